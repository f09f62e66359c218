//! A lab for Autolab to import.

use super::pack;
use super::target::Entry;
use crate::grade::assignment::Assignment;
use crate::grade::mark::result::number;
use crate::grade::platform::autolab::score_names;
use serde_json::json;

/// Only the scores may be on the last line of the output, so no command is echoed.
const MAKEFILE: &str = "all:\n\t@tar -xf autograde.tar\n\t@bash autograder/run_autograder\n";

/// Its texts are in JSON's quotes, which are YAML's too.
fn settings(assignment: &Assignment, name: &str) -> String {
    let (name, title) = (json!(name), json!(assignment.title));
    let mut yaml = format!(
        "---\ngeneral:\n  name: {name}\n  display_name: {title}\n  category_name: Homework\n  \
        handin_filename: handin.zip\n  handin_directory: handin\n  max_size: 2\nproblems:\n"
    );
    let ids = assignment
        .problems
        .iter()
        .map(|problem| problem.keys.id.as_str());
    for (problem, name) in assignment.problems.iter().zip(score_names(ids)) {
        let (name, title, most) = (
            json!(name),
            json!(problem.keys.title),
            number(problem.max_score()),
        );
        yaml += &format!("- name: {name}\n  description: {title}\n  max_score: {most}\n");
    }
    yaml + "autograder:\n  autograde_image: autograding_image\n  autograde_timeout: 180\n  release_score: true\n"
}

pub fn lab(
    assignment: &Assignment,
    name: &str,
    autograder: Vec<Entry>,
) -> std::io::Result<Vec<u8>> {
    let entries = vec![
        Entry::new(format!("{name}.yml"), settings(assignment, name)),
        Entry::new("autograde-Makefile", MAKEFILE),
        Entry::new("autograde.tar", pack::tar("autograder", autograder)?),
    ];
    pack::tar(name, entries)
}
