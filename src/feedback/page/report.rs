//! The page that shows a student's results.

use super::template::render;
use crate::compare::Verdict;
use crate::diagnostic::Diagnostic;
use crate::feedback::draw::Picture;
use crate::feedback::parts::{Example, Feedback};
use crate::feedback::trace::Trace;
use crate::machine::{Runner, show_word};
use serde::Serialize;
use serde_json::json;

/// Steps of one run in the player.
const MOST_STEPS: usize = 300;

/// One check of a problem.
#[derive(Serialize)]
pub struct Part {
    pub name: String,
    pub score: String,
    pub feedback: Feedback,
}

/// One problem.
#[derive(Serialize)]
pub struct Section {
    pub heading: String,
    pub score: String,
    pub verdict: Verdict,
    pub needs_review: bool,
    pub parts: Vec<Part>,
    pub diagnostics: Vec<String>,
    picture: Option<String>,
    /// The player's runs, as JSON.
    runs: Option<String>,
}

impl Section {
    /// `runner` is the student's machine, which is drawn and run on each example.
    pub fn new(
        heading: String,
        verdict: Verdict,
        parts: Vec<Part>,
        diagnostics: &[Diagnostic],
        runner: Option<&Runner>,
    ) -> Section {
        let picture = runner
            .and_then(|runner| Picture::new(&runner.machine).ok())
            .map(|picture| picture.svg());
        let run = |example: &Example| {
            let (runner, symbols) = runner.zip(example.word.as_ref())?;
            let word = runner.machine.word(symbols).ok()?;
            let (trace, outcome) = (
                Trace::new(runner, &word, MOST_STEPS),
                runner.run(&word).outcome,
            );
            (!trace.steps.is_empty())
                .then(|| json!({"name": show_word(symbols), "word": symbols, "outcome": outcome, "steps": trace}))
        };
        let runs: Vec<_> = parts
            .iter()
            .flat_map(|part| &part.feedback.examples)
            .take(8)
            .filter_map(run)
            .collect();
        let (runs, diagnostics) = (
            (!runs.is_empty()).then(|| json!(runs).to_string()),
            diagnostics.iter().map(Diagnostic::to_string).collect(),
        );
        Section {
            heading,
            score: String::new(),
            verdict,
            needs_review: false,
            parts,
            diagnostics,
            picture,
            runs,
        }
    }
}

#[derive(Serialize)]
pub struct Page {
    pub title: String,
    pub subtitle: String,
    pub sections: Vec<Section>,
    pub diagnostics: Vec<String>,
}

impl Page {
    pub fn html(&self) -> Result<String, Diagnostic> {
        render(include_str!("report.html"), self)
    }
}
