//! A grade as the list of checks that most platforms show.

use crate::compare::Verdict;
use crate::diagnostic::Severity;
use crate::grade::mark::result::{Grade, Mark, ProblemGrade};
use crate::text::{clipped, printable};

/// Characters of feedback on one check.
const MOST_TEXT: usize = 12_000;

/// Gives the picture for a mark of a problem as a `data:` URL of at most so many bytes, if there
/// is one.
pub type Pictures<'a> = dyn Fn(usize, &Mark, usize) -> Option<String> + 'a;

fn shown(text: &str) -> String {
    clipped(&printable(text), MOST_TEXT)
}

/// What concerns no one problem.
pub fn general_remarks(grade: &Grade) -> String {
    let diagnostics = grade.diagnostics.iter();
    let lines: String = diagnostics.map(|remark| format!("{remark}\n")).collect();
    shown(&lines)
}

/// A check as the platforms list it.
pub struct Entry<'a> {
    pub name: String,
    pub mark: &'a Mark,
    pub text: String,
}

/// A problem's diagnostics come with its first check, and with every check that they fail.
pub fn entries(problem: &ProblemGrade) -> impl Iterator<Item = Entry<'_>> {
    problem.checks.iter().enumerate().map(|(index, mark)| {
        let name = if problem.checks.len() > 1 {
            format!("{} ({})", problem.heading(), mark.name)
        } else {
            problem.heading()
        };
        let failed_as_invalid = problem.verdict == Verdict::Invalid && !mark.passed;
        let mut text = mark.feedback.text();
        if index == 0 || failed_as_invalid {
            text.insert_str(0, &problem.diagnostics_text(Severity::Error));
            text += &problem.diagnostics_text(Severity::Warning);
        }
        Entry {
            name: printable(&name),
            mark,
            text: shown(&text),
        }
    })
}
