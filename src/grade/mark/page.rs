//! A grade as a page, and its pictures.

use super::result::{Mark, ProblemGrade, fraction};
use super::submission::Graded;
use crate::compare::Pair;
use crate::diagnostic::Diagnostic;
use crate::feedback::draw::Picture;
use crate::feedback::page::{Page, Part, Section};
use crate::feedback::trace::Trace;
use crate::grade::assignment::Assignment;
use crate::grade::assignment::problem::Problem;
use crate::machine::{Machine, Runner};
use base64::Engine;

impl Graded {
    /// The student's page. Hidden checks show their score alone.
    pub fn html(&self, assignment: &Assignment) -> Result<String, Diagnostic> {
        let grade = self.grade.after_the_deadline();
        let mut sections = Vec::new();
        for (index, result) in grade.problems.iter().enumerate() {
            let machine = self.machines[index].as_ref();
            sections.push(section(&assignment.problems[index], result, machine));
        }
        let subtitle = format!("{}: {}", grade.id, fraction(grade.score, grade.max_score));
        let diagnostics = grade
            .diagnostics
            .iter()
            .map(Diagnostic::to_string)
            .collect();
        Page {
            title: assignment.title.clone(),
            subtitle,
            sections,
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
        let mut picture = Picture::new(&runner.machine).ok()?;
        let word = runner.machine.word(word).ok()?;
        picture.highlight(&Trace::new(&runner, &word, MOST_STEPS));
        let png = picture.png(MOST_PIXELS).ok()?;
        let encoded = base64::engine::general_purpose::STANDARD.encode(png);
        let url = format!("data:image/png;base64,{encoded}");
        (url.len() <= most_bytes).then_some(url)
    }
}

fn section(problem: &Problem, result: &ProblemGrade, machine: Option<&Machine>) -> Section {
    let parts = if result.has_feedback() {
        result.checks.iter().map(part).collect()
    } else {
        Vec::new()
    };
    // An answer that does not fit the question is still shown, under the default semantics.
    let runner = machine.map(|machine| match Pair::new(&problem.question, machine) {
        Ok(pair) => pair.submission,
        Err(_) => Runner::new(machine, Default::default()).into(),
    });
    let mut section = Section::new(
        result.heading(),
        result.verdict,
        parts,
        &result.diagnostics,
        runner.as_deref(),
    );
    section.score = fraction(result.score, result.max_score);
    section.needs_review = result.needs_review;
    section
}

fn part(mark: &Mark) -> Part {
    Part {
        name: mark.name.clone(),
        score: fraction(mark.score, mark.max_score),
        feedback: mark.feedback.clone(),
    }
}
