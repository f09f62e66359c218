//! Gradescope's `results.json`.

use super::entries::{Entry, Pictures, entries, general_remarks};
use crate::grade::mark::result::{Grade, number};
use crate::text::escaped;
use serde_json::{Value, json};

const PICTURE_BYTES: usize = 200_000;

pub fn results(grade: &Grade, pictures: &Pictures) -> Value {
    let grade = grade.without_evidence();
    let mut tests = Vec::new();
    for (index, problem) in grade.problems.iter().enumerate() {
        for (entry, check) in entries(problem).zip(1..) {
            let picture = pictures(index, entry.mark, PICTURE_BYTES);
            tests.push(test(entry, &format!("{}.{check}", index + 1), picture));
        }
    }
    json!({
        "score": number(grade.score),
        "output": general_remarks(&grade),
        // The default would interpret a student's names as HTML.
        "output_format": "text",
        "stdout_visibility": "hidden",
        "extra_data": {"needs_review": grade.needs_review},
        "tests": tests,
    })
}

fn test(entry: Entry, numbering: &str, picture: Option<String>) -> Value {
    let Entry { name, mark, text } = entry;
    let (format, output) = match picture {
        Some(url) => {
            let image = format!(r#"<img src="{url}" alt="Your machine on the first word">"#);
            ("html", format!("<pre>{}</pre>{image}", escaped(&text)))
        }
        None => ("text", text),
    };
    let tags: &[&str] = if mark.needs_review {
        &["needs-review"]
    } else {
        &[]
    };
    json!({
        "name": name,
        "name_format": "text",
        "number": numbering,
        "score": number(mark.score),
        "max_score": number(mark.max_score),
        "status": if mark.passed { "passed" } else { "failed" },
        "visibility": mark.visibility,
        "output": output,
        "output_format": format,
        "tags": tags,
    })
}
