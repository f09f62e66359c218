//! A word that tells the reference and the submission apart.

use crate::machine::{Outcome, Word};
use serde::Serialize;

/// A word on which the two machines differ. Only [`Pair::replay`](crate::Pair::replay) makes one.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Witness {
    #[serde(skip)]
    pub(crate) symbols: Word,
    pub(super) word: Vec<String>,
    pub(super) reference: Outcome,
    pub(super) submission: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) reference_output: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) submission_output: Option<Vec<String>>,
}

impl Witness {
    /// The symbols of the word, spelled as declared.
    pub fn word(&self) -> &[String] {
        &self.word
    }

    /// What the reference does on the word.
    pub fn reference(&self) -> Outcome {
        self.reference
    }

    /// What the submission does on the word.
    pub fn submission(&self) -> Outcome {
        self.submission
    }
}

/// What the plain simulators say of one word.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Replay {
    /// The machines agree on it.
    Same,
    /// It tells them apart.
    Differ(Witness),
    /// A run neither halted nor provably loops.
    Undecided,
}
