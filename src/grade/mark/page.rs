//! A grade as a page, and its pictures.

use super::grader::Graded;
use super::result::{Mark, fraction};
use crate::compare::{Pair, Verdict};
use crate::diagnostic::Diagnostic;
use crate::feedback::draw::Picture;
use crate::feedback::page::{Page, Part, Section};
use crate::feedback::trace::Trace;
use crate::grade::assignment::Assignment;
use base64::Engine;

impl Graded {
    /// The student's page. Hidden checks show their score alone.
    pub fn html(&self, assignment: &Assignment) -> Result<String, Diagnostic> {
        let grade = self.grade.after_the_deadline();
        let section = |index: usize| {
            let (result, machine) = (&grade.problems[index], self.machines[index].as_ref());
            let part = |mark: &Mark| Part {
                name: mark.name.clone(),
                score: fraction(mark.score, mark.max_score),
                feedback: mark.feedback.clone(),
            };
            let parts = result
                .checks
                .iter()
                .filter(|_| result.verdict != Verdict::Invalid)
                .map(part)
                .collect();
            let aligned = machine
                .and_then(|machine| Pair::new(&assignment.problems[index].question, machine).ok())
                .map(|pair| pair.submission);
            let runner = aligned
                .or_else(|| Some(crate::machine::Runner::new(machine?, Default::default()).into()));
            let mut section = Section::new(
                result.heading(),
                result.verdict,
                parts,
                &result.diagnostics,
                runner.as_deref(),
            );
            (section.score, section.needs_review) = (
                fraction(result.score, result.max_score),
                result.needs_review,
            );
            section
        };
        let subtitle = format!("{}: {}", grade.id, fraction(grade.score, grade.max_score));
        let diagnostics = grade
            .diagnostics
            .iter()
            .map(Diagnostic::to_string)
            .collect();
        Page {
            title: assignment.title.clone(),
            subtitle,
            sections: (0..grade.problems.len()).map(section).collect(),
            diagnostics,
        }
        .html()
    }

    /// The student's diagram with the path of a mark's first example, as a `data:` URL of at most
    /// `most_bytes`.
    pub fn picture(
        &self,
        assignment: &Assignment,
        problem: usize,
        mark: &Mark,
        most_bytes: usize,
    ) -> Option<String> {
        const MOST_PIXELS: f64 = 600_000.0;
        let word = mark
            .feedback
            .examples
            .first()
            .filter(|_| mark.comparison.is_some())?
            .word
            .as_ref()?;
        let machine = self.machines[problem]
            .as_ref()
            .filter(|machine| machine.accept().is_some_and(|states| states.len() <= 60))?;
        let runner = Pair::new(&assignment.problems[problem].question, machine)
            .ok()?
            .submission;
        let mut picture = Picture::new(&runner.machine).ok()?;
        picture.highlight(&Trace::new(
            &runner,
            &runner.machine.word(word).ok()?,
            2_000,
        ));
        let url = format!(
            "data:image/png;base64,{}",
            base64::engine::general_purpose::STANDARD.encode(picture.png(MOST_PIXELS).ok()?)
        );
        (url.len() <= most_bytes).then_some(url)
    }
}
