//! A grade as a page, and its pictures.

use super::result::{Mark, fraction};
use super::submission::Graded;
use crate::compare::Pair;
use crate::diagnostic::Diagnostic;
use crate::feedback::draw::Picture;
use crate::feedback::page::{Exhibit, Notice, Page};
use crate::feedback::trace::Trace;
use crate::grade::assignment::Assignment;

use base64::Engine;

impl Graded {
    /// The student's page. Hidden checks show their score alone.
    pub fn html(&self, assignment: &Assignment) -> Result<String, Diagnostic> {
        let grade = self.grade.after_the_deadline();
        let mut sections = Vec::new();
        for (index, result) in grade.problems.iter().enumerate() {
            let written = self.machines[index].as_ref();
            let runner = written.map(|machine| assignment.problems[index].runner(machine));
            sections.push(result.section(Exhibit {
                source: self.sources.get(index).and_then(Option::as_deref),
                written,
                runner: runner.as_deref(),
            }));
        }
        let subtitle = format!("{}: {}", grade.id, fraction(grade.score, grade.max_score));
        Page {
            title: assignment.title.clone(),
            subtitle,
            sections,
            notices: grade.diagnostics.iter().map(Notice::from).collect(),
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
        const MOST_STATES: usize = 60;
        const MOST_STEPS: usize = 2_000;
        // Only an equivalence check gets a picture.
        mark.comparison.as_ref()?;
        let example = mark.feedback.examples.first()?;
        let word = example.word.as_ref()?;
        let machine = self.machines[problem].as_ref()?;
        let states = machine.drawn_states()?.len();
        if states > MOST_STATES {
            return None;
        }
        let pair = Pair::new(&assignment.problems[problem].question, machine).ok()?;
        let runner = pair.submission;
        let mut picture = Picture::new(machine).ok()?;
        let word = runner.machine.word(word).ok()?;
        picture.highlight(&Trace::new(&runner, &word, MOST_STEPS));
        let png = picture.png(MOST_PIXELS).ok()?;
        let encoded = base64::engine::general_purpose::STANDARD.encode(png);
        let url = format!("data:image/png;base64,{encoded}");
        (url.len() <= most_bytes).then_some(url)
    }
}
