//! Results in the forms that grading platforms read.

pub mod autolab;
pub mod gradescope;
pub mod prairielearn;

use crate::compare::Verdict;
use crate::grade::result::{Mark, ProblemGrade};
use crate::text::{clipped, printable};

/// Characters of feedback on one check.
const MOST_TEXT: usize = 12_000;

/// Gives the picture for a mark of a problem as a `data:` URL of at most so many bytes, if there is one.
pub type Pictures<'a> = dyn Fn(usize, &Mark, usize) -> Option<String> + 'a;

/// What concerns no one problem.
fn general_remarks(grade: &crate::grade::result::Grade) -> String {
    clipped(
        &printable(
            &grade
                .diagnostics
                .iter()
                .map(|diagnostic| format!("{diagnostic}\n"))
                .collect::<String>(),
        ),
        MOST_TEXT,
    )
}

/// A check as the platforms list it.
struct Entry<'a> {
    name: String,
    mark: &'a Mark,
    text: String,
}

/// A problem's diagnostics come with its first check, and with every check that they fail.
fn entries(problem: &ProblemGrade) -> impl Iterator<Item = Entry<'_>> {
    problem.checks.iter().enumerate().map(|(index, mark)| {
        let name = if problem.checks.len() > 1 {
            format!("{} ({})", problem.heading(), mark.name)
        } else {
            problem.heading()
        };
        let diagnostics = if index == 0 || problem.verdict == Verdict::Invalid && !mark.passed {
            problem.diagnostics_text()
        } else {
            String::new()
        };
        Entry {
            name: printable(&name),
            mark,
            text: clipped(
                &printable(&(mark.feedback.text() + &diagnostics)),
                MOST_TEXT,
            ),
        }
    })
}
