//! What a mark keeps of a comparison: the part that a student may see, and the evidence.

use crate::compare::regular::relation::Relation;
use crate::compare::{Report, Verdict, Witness};
use crate::machine::Outcome;
use serde::{Deserialize, Serialize};

/// A witness as it is stored. Unlike a `Witness`, it proves nothing until it is replayed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StoredWitness {
    pub word: Vec<String>,
    pub reference: Outcome,
    pub submission: Outcome,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reference_output: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub submission_output: Option<Vec<String>>,
}

impl From<&Witness> for StoredWitness {
    fn from(witness: &Witness) -> Self {
        StoredWitness {
            word: witness.word().to_vec(),
            reference: witness.reference(),
            submission: witness.submission(),
            reference_output: witness.reference_output.clone(),
            submission_output: witness.submission_output.clone(),
        }
    }
}

/// The verdict of an equivalence check.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub verdict: Verdict,
    pub strategy: String,
    pub proof: Option<String>,
    pub checked_length: Option<usize>,
    pub error_probability: Option<f64>,
    pub witnesses: Vec<StoredWitness>,
    /// For the instructor, where there is no witness: what the verdict promises, and what it rests
    /// on.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub guarantee: Option<String>,
    /// For the instructor: how the question was read.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
}

impl Comparison {
    /// Where it keeps back the witnesses, it also keeps back the length of the shortest.
    pub fn new(report: &Report, show_witnesses: bool) -> Self {
        let shown = show_witnesses || report.witnesses().is_empty();
        let witnesses = if shown { report.witnesses() } else { &[] };
        Comparison {
            verdict: report.verdict(),
            strategy: report.strategy.clone(),
            proof: report.proof.map(String::from),
            checked_length: report.checked_length().filter(|_| shown),
            error_probability: report.error_probability.filter(|_| shown),
            witnesses: witnesses.iter().map(StoredWitness::from).collect(),
            guarantee: report
                .witnesses()
                .is_empty()
                .then(|| report.guarantee().to_string()),
            notes: if show_witnesses {
                report.notes.clone()
            } else {
                Vec::new()
            },
        }
    }
}

/// What backs a verdict, whatever the student is shown of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Evidence {
    pub witnesses: Vec<StoredWitness>,
    pub checked_length: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub relation: Option<Relation>,
    /// For a proof that was found by a search: what its checker accepted, in JSON.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
    /// For a wrong answer: the same for all that are wrong in the same way.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    /// For a pass: a longer word on which a run neither ended nor provably loops.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub undecided_word: Option<Vec<String>>,
}
