//! The `results.json` of a PrairieLearn external grader.

use super::entries::{Pictures, entries, general_remarks};
use crate::grade::mark::result::{Grade, number};
use crate::text::clipped;
use serde_json::{Value, json};

/// Above 1 MiB the whole job fails. Half is for pictures and a third for text.
const PICTURE_BYTES: usize = 500_000;
const TEXT_BYTES: usize = 330_000;
/// The most bytes that JSON needs for one character.
const CHARACTER_BYTES: usize = 6;

pub fn results(grade: &Grade, pictures: &Pictures) -> Value {
    let grade = grade.before_the_deadline();
    let checks: usize = grade
        .problems
        .iter()
        .map(|problem| problem.checks.len())
        .sum();
    let mut picture_bytes_left = PICTURE_BYTES;
    let mut tests = Vec::new();
    for (index, problem) in grade.problems.iter().enumerate() {
        for entry in entries(problem) {
            let mut images = Vec::new();
            if let Some(url) = pictures(index, entry.mark, picture_bytes_left) {
                picture_bytes_left -= url.len();
                images.push(json!({"url": url, "label": "Your machine on the first word"}));
            }
            tests.push(json!({
                "name": clipped(&entry.name, 100),
                "points": number(entry.mark.score),
                "max_points": number(entry.mark.max_score),
                "output": clipped(&entry.text, TEXT_BYTES / CHARACTER_BYTES / checks),
                "images": images,
            }));
        }
    }
    let score = if grade.max_score > 0.0 {
        grade.score / grade.max_score
    } else {
        0.0
    };
    let message = if grade.needs_review {
        "This score is provisional: ask the course staff to review it."
    } else {
        ""
    };
    json!({
        "gradable": true,
        "score": number(score),
        "message": message,
        "output": general_remarks(&grade),
        "tests": tests,
    })
}
