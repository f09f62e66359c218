//! What one student handed in for one problem.

use crate::diagnostic::{Code, Diagnostic, Severity, Source};
use crate::format::{Context, Definition, Document};
use crate::machine::{Machine, Slips};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Answer {
    pub file: Option<String>,
    /// `None` if there is no valid one.
    pub machine: Option<Machine>,
    pub diagnostics: Vec<Diagnostic>,
    /// It may be another than the one meant, or only counterword may be unable to read it.
    pub doubtful: bool,
    /// Why it may mean something else than was read, in a loose notation.
    pub guess: Option<String>,
    /// The student handed in some file.
    pub submitted: bool,
    /// Nothing was handed in for this problem.
    pub is_missing: bool,
    /// Why a person should look, whatever the score.
    pub rivals: Option<String>,
    /// Where it stands, to be read again: its text, and its place among the definitions there.
    pub place: Option<(Arc<Source>, usize)>,
    pub slips: Slips,
    pub context: Context,
}

impl Answer {
    pub fn of(file: &Document, definition: &Definition) -> Answer {
        let mut diagnostics = definition.diagnostics().to_vec();
        // A broken form elsewhere in the file does not spoil this machine.
        for elsewhere in &file.diagnostics {
            diagnostics.push(elsewhere.clone().with_severity(Severity::Warning));
        }
        let index = file
            .definitions
            .iter()
            .position(|other| std::ptr::eq(other, definition));
        Answer {
            file: Some(file.source.name.clone()),
            guess: definition.is_doubtful.then(|| guess(definition)),
            machine: definition.machine.clone().ok(),
            diagnostics,
            submitted: true,
            place: index.map(|index| (file.source.clone(), index)),
            slips: definition.slips.clone(),
            ..Answer::default()
        }
    }

    /// As the problem with this `context` reads it.
    pub fn in_context(file: &Document, definition: &Definition, context: Context) -> Answer {
        let mut answer = Answer {
            context,
            ..Answer::of(file, definition)
        };
        if file.is_text {
            answer = answer.reread(&Slips::new()).unwrap_or(answer);
        }
        let is_beyond_us =
            |error: &Diagnostic| error.is(Code::Limit) || error.is(Code::Unsupported);
        answer.doubtful = answer
            .diagnostics
            .iter()
            .any(|found| found.is_error() && is_beyond_us(found));
        answer
    }

    pub fn source(&self) -> Option<Arc<Source>> {
        self.place.as_ref().map(|(source, _)| source.clone())
    }

    /// The same text, with `slips` taken for the notation.
    pub fn reread(&self, slips: &Slips) -> Option<Answer> {
        let (source, index) = self.place.as_ref()?;
        let document = Document::reread(source, slips, &self.context);
        let answer = Answer::of(&document, document.definitions.get(*index)?);
        Some(Answer {
            context: self.context.clone(),
            ..answer
        })
    }
}

fn guess(definition: &Definition) -> String {
    let is_of_reading = |found: &&Diagnostic| found.is_error() || found.is(Code::Notation);
    let reasons: Vec<&str> = definition
        .diagnostics()
        .iter()
        .filter(is_of_reading)
        .take(3)
        .map(Diagnostic::message)
        .collect();
    let colon = if reasons.is_empty() { "" } else { ": " };
    format!(
        "its text may mean something else than was read{colon}{}",
        reasons.join("; ")
    )
}
