//! Gradescope's `results.json`.

use super::entries::{Pictures, entries, general_remarks};
use crate::grade::mark::result::{Grade, number};
use crate::text::escaped;
use serde_json::{Value, json};

const PICTURE_BYTES: usize = 200_000;

pub fn results(grade: &Grade, pictures: &Pictures) -> Value {
    let tests = grade
        .problems
        .iter()
        .enumerate()
        .flat_map(|(index, problem)| {
            entries(problem).zip(1..).map(move |(entry, minor)| {
            let (format, output) = match pictures(index, entry.mark, PICTURE_BYTES) {
                Some(url) => (
                    "html",
                    format!(
                        r#"<pre>{}</pre><img src="{url}" alt="Your machine on the first word">"#,
                        escaped(&entry.text)
                    ),
                ),
                None => ("text", entry.text),
            };
            json!({
                "name": entry.name,
                "name_format": "text",
                "number": format!("{}.{minor}", index + 1),
                "score": number(entry.mark.score),
                "max_score": number(entry.mark.max_score),
                "status": if entry.mark.passed { "passed" } else { "failed" },
                "visibility": entry.mark.visibility,
                "output": output,
                "output_format": format,
                "tags": Vec::from_iter(entry.mark.needs_review.then_some("needs-review")),
            })
        })
        });
    json!({
        "score": number(grade.score),
        "output": general_remarks(grade),
        // The default would interpret a student's names as HTML.
        "output_format": "text",
        "stdout_visibility": "hidden",
        "extra_data": {"needs_review": grade.needs_review},
        "tests": tests.collect::<Vec<_>>(),
    })
}
