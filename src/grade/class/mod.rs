//! A whole class: who is in it, what they scored, and what they got wrong.

pub mod gradebook;
mod names;
pub mod roster;
pub mod summary;

use crate::grade::assignment::Assignment;
use crate::grade::grader::Hints;
use crate::grade::result::Grade;
use std::collections::BTreeSet;

/// Words for each problem that are tried on the answers that passed.
const MOST_HINTS: usize = 500;

/// The witnesses of the whole class. The longest are kept, since a bounded pass has cleared the short ones.
pub fn hints(assignment: &Assignment, grades: &[&Grade]) -> Hints {
    let of_problem = |problem: usize| {
        let evidence = grades
            .iter()
            .flat_map(|grade| &grade.problems[problem].checks)
            .filter_map(|mark| mark.evidence.as_ref());
        let words: BTreeSet<_> = evidence
            .flat_map(|evidence| &evidence.witnesses)
            .map(|witness| (witness.word.len(), &witness.word))
            .collect();
        words
            .iter()
            .skip(words.len().saturating_sub(MOST_HINTS))
            .map(|word| word.1.clone())
            .collect()
    };
    (0..assignment.problems.len()).map(of_problem).collect()
}

/// A name for a student's feedback that is safe on any file system, and that no other id has.
pub fn file_stem(id: &str) -> String {
    let safe = |c: char| {
        if c.is_ascii_alphanumeric() || c == '_' {
            c.to_ascii_lowercase()
        } else {
            '-'
        }
    };
    let stem = id
        .chars()
        .take(60)
        .map(safe)
        .collect::<String>()
        .trim_matches('-')
        .to_string();
    if stem == id && !stem.is_empty() {
        stem
    } else {
        format!("{stem}_{}", &super::files::sha256(id.as_bytes())[..8])
    }
}
