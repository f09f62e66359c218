//! The words that a class failed on, to try on the answers that passed.

use crate::grade::assignment::Assignment;
use crate::grade::mark::grader::Hints;
use crate::grade::mark::result::Grade;
use std::collections::BTreeSet;

/// Words for each problem that are tried on the answers that passed.
const MOST_HINTS: usize = 500;

/// The witnesses of the whole class. The longest are kept, since a bounded pass has cleared the
/// short ones.
pub fn hints(assignment: &Assignment, grades: &[&Grade]) -> Hints {
    (0..assignment.problems.len())
        .map(|problem| longest_witnesses(problem, grades))
        .collect()
}

/// Each word once, the shorter first.
fn longest_witnesses(problem: usize, grades: &[&Grade]) -> Vec<Vec<String>> {
    let evidence = grades
        .iter()
        .flat_map(|grade| &grade.problems[problem].checks)
        .filter_map(|mark| mark.evidence.as_ref());
    let by_length: BTreeSet<_> = evidence
        .flat_map(|evidence| &evidence.witnesses)
        .map(|witness| (witness.word.len(), &witness.word))
        .collect();
    let surplus = by_length.len().saturating_sub(MOST_HINTS);
    let longest = by_length.into_iter().skip(surplus);
    longest.map(|(_, word)| word.clone()).collect()
}
