//! Gradescope's `results.json`.

use super::entries;
use crate::grade::Grade;
use crate::grade::result::number;
use crate::text::printable;
use serde_json::{Value, json};

pub fn results(grade: &Grade) -> Value {
    let tests = grade.problems.iter().zip(1..).flat_map(|(problem, major)| {
        entries(problem).zip(1..).map(move |(entry, minor)| {
            json!({
                "name": entry.name,
                "name_format": "text",
                "number": format!("{major}.{minor}"),
                "score": number(entry.mark.score),
                "max_score": number(entry.mark.max_score),
                "status": if entry.mark.passed { "passed" } else { "failed" },
                "visibility": entry.mark.visibility,
                "output": entry.text,
                "output_format": "text",
                "tags": Vec::from_iter(entry.mark.needs_review.then_some("needs-review")),
            })
        })
    });
    let output: String = grade.diagnostics.iter().map(|diagnostic| format!("{diagnostic}\n")).collect();
    json!({
        "score": number(grade.score),
        "output": printable(&output),
        // The default would interpret a student's names as HTML.
        "output_format": "text",
        "stdout_visibility": "hidden",
        "extra_data": {"needs_review": grade.needs_review},
        "tests": tests.collect::<Vec<_>>(),
    })
}
