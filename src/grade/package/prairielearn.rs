//! A question for PrairieLearn, laid out as in a course.

use super::target::Entry;
use crate::grade::assignment::Assignment;
use crate::text::escaped;
use serde_json::{Value, json};

/// The folder in `serverFilesCourse` with the program, which the questions of one version share.
pub const SHARED: &str = concat!("counterword-", env!("CARGO_PKG_VERSION"));

/// `info.json`.
fn question_info(assignment: &Assignment) -> Value {
    json!({
        "uuid": assignment.uuid,
        "title": assignment.title,
        "topic": "Automata",
        "type": "v3",
        "singleVariant": true,
        "gradingMethod": "External",
        "externalGradingOptions": {
            "enabled": true,
            "image": "ubuntu:24.04",
            "entrypoint": ["/bin/bash", "/grade/tests/run_autograder"],
            "serverFilesCourse": [format!("{SHARED}/")],
    "timeout": 120,
        },
    })
}

/// `question.html`.
fn question_page(assignment: &Assignment) -> String {
    // The page is a Mustache template too.
    let literal = |text: &str| escaped(text).replace('{', "&#123;");
    let mut items = String::new();
    let mut file_names = Vec::new();
    for problem in &assignment.problems {
        let id = literal(&problem.keys.id);
        let title = literal(&problem.keys.title);
        items += &format!("    <li><code>{id}</code> {title}</li>\n");
        let stem = problem.keys.id.replace(',', "\\,");
        file_names.extend(["jff", "lisp", "txt"].map(|ending| format!("{stem}.{ending}")));
    }
    let names = literal(&file_names.join(", "));
    format!(include_str!("question.html"), items = items, names = names)
}

pub fn course(
    assignment: &Assignment,
    name: &str,
    tests: Vec<Entry>,
    program: Vec<Entry>,
) -> Vec<Entry> {
    let info = question_info(assignment);
    let pages = [
        Entry::new("info.json", format!("{info:#}\n")),
        Entry::new("question.html", question_page(assignment)),
    ];
    let question = pages
        .into_iter()
        .chain(tests.into_iter().map(|entry| entry.within("tests")));
    let question = question.map(|entry| entry.within(&format!("questions/{name}")));
    let shared = program
        .into_iter()
        .map(|entry| entry.within(&format!("serverFilesCourse/{SHARED}")));
    question.chain(shared).collect()
}
