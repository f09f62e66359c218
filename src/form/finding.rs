//! What is judged, and what is found of one form.

use crate::budget::Budget;
use crate::compare::Pair;
use crate::diagnostic::{Code, Diagnostic};
use crate::machine::{Machine, Runner, WordSet};
use crate::property::Status;
use crate::question::{DEFAULT_EFFORT, Options, REQUIRED_LENGTH};
use serde::{Deserialize, Serialize};

/// An answer, with as much of its question as a form can depend on.
pub struct Subject<'a> {
    /// As it was written, so that a fault has a place in its file.
    pub written: &'a Machine,
    /// The same over the question's alphabet, and under its conventions.
    pub runner: &'a Runner,
    pub inputs: &'a WordSet,
    pub reference: Option<&'a Machine>,
    pub options: &'a Options,
    /// Whether a finding may tell what the reference does with a word.
    pub may_quote_reference: bool,
}

impl<'a> Subject<'a> {
    pub fn of(pair: &'a Pair, written: &'a Machine, options: &'a Options) -> Self {
        Subject {
            written,
            runner: &pair.submission,
            inputs: pair.inputs(),
            reference: pair.question.reference.machine(),
            options,
            may_quote_reference: true,
        }
    }

    pub fn budget(&self) -> Budget {
        Budget::new(self.options.effort.unwrap_or(DEFAULT_EFFORT))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    /// The name of the form, or of the key that sets a limit.
    pub form: String,
    pub status: Status,
    /// The evidence of a fault, or how far a pass is sure.
    pub message: String,
    pub checked_length: Option<usize>,
    /// The number of the move or rule at fault.
    pub place: Option<usize>,
}

impl Finding {
    fn new(status: Status, message: impl Into<String>) -> Finding {
        Finding {
            form: String::new(),
            status,
            message: message.into(),
            checked_length: None,
            place: None,
        }
    }

    /// A form that can be read off the definition needs no reason.
    pub fn holds() -> Finding {
        Finding::new(Status::Proved, "")
    }

    pub fn proved(reason: &str) -> Finding {
        Finding::new(Status::Proved, format!("this is proved, since {reason}"))
    }

    pub fn failed(evidence: impl Into<String>) -> Finding {
        Finding::new(Status::Failed, evidence)
    }

    pub fn failed_at(place: usize, evidence: String) -> Finding {
        Finding {
            place: Some(place),
            ..Finding::failed(evidence)
        }
    }

    pub fn unknown(cause: impl Into<String>) -> Finding {
        Finding::new(Status::Unknown, cause)
    }

    /// The end of a search that found no fault up to `length`, and stopped for `cause`.
    pub fn cleared(length: Option<usize>, cause: &str) -> Finding {
        let finding = match length {
            Some(length) if length >= REQUIRED_LENGTH => Finding::new(
                Status::Bounded,
                format!("this holds of all words up to length {length}"),
            ),
            _ => Finding::unknown(format!(
                "{cause} before length {REQUIRED_LENGTH} was cleared"
            )),
        };
        Finding {
            checked_length: length,
            ..finding
        }
    }

    pub fn is_met(&self) -> bool {
        matches!(self.status, Status::Proved | Status::Bounded)
    }

    /// The error for a fault, at its place in the file of `machine`.
    pub fn error(&self, machine: &Machine) -> Option<Diagnostic> {
        let error = Diagnostic::error(Code::WrongForm, &self.message);
        (self.status == Status::Failed).then(|| machine.locate_move(error, self.place))
    }

    /// A line on a form that has no fault.
    pub fn remark(&self) -> Option<String> {
        let Finding { form, message, .. } = self;
        match self.status {
            Status::Failed => None,
            Status::Proved if message.is_empty() => Some(format!("It has the form `{form}`.")),
            Status::Proved | Status::Bounded => {
                Some(format!("It has the form `{form}`: {message}."))
            }
            Status::Unknown => Some(format!("The form `{form}` is not decided: {message}.")),
        }
    }
}
