//! The marks of one problem, as a page shows them.

use super::result::{Mark, ProblemGrade, fraction};
use crate::compare::Pair;
use crate::feedback::page::{Exhibit, Part, Section};
use crate::grade::assignment::problem::Problem;
use crate::machine::{Machine, Runner};
use std::sync::Arc;

impl Problem {
    /// An answer that does not fit the question is still run, under the default semantics.
    pub fn runner(&self, machine: &Machine) -> Arc<Runner> {
        match Pair::new(&self.question, machine) {
            Ok(pair) => pair.submission,
            Err(_) => Runner::new(machine, Default::default()).into(),
        }
    }
}

impl ProblemGrade {
    pub fn section(&self, exhibit: Exhibit) -> Section {
        let shown = self.checks.iter().filter(|_| self.has_feedback());

        let parts = shown.map(part).collect();
        let mut section = Section::new(
            self.name().to_string(),
            self.verdict,
            parts,
            &self.diagnostics,
            exhibit,
        );
        section.score = fraction(self.score, self.max_score);
        section.needs_review = self.needs_review;
        section.is_missing = self.missing;
        section
    }
}

fn part(mark: &Mark) -> Part {
    Part {
        name: mark.name.clone(),
        score: fraction(mark.score, mark.max_score),
        feedback: mark.feedback.clone(),
    }
}
