//! The result of a comparison, and the guarantee that comes with it.

use super::certificate::{self, Certificate, Verified};
use super::pair::Pair;
use super::witness::Witness;
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::Diagnostic;
use crate::machine::{Word, WordSet, quote_word};
use crate::question::Compare;
use crate::text::{counted, grouped};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The answer to "are these two machines the same?"
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// Proved for every word.
    Equivalent,
    /// No word up to [`Report::checked_length`] tells them apart.
    Bounded,
    /// A witness tells them apart.
    Different,
    /// A limit was reached before the required length was cleared.
    Unknown,
    /// A definition has errors, or the two cannot be compared.
    Invalid,
}

impl Verdict {
    /// Whether it is `Equivalent` or `Bounded`.
    pub fn passes(self) -> bool {
        matches!(self, Verdict::Equivalent | Verdict::Bounded)
    }
}

/// A verdict with its evidence. It serializes as `check --json` prints it, less the explanations.
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    pub(crate) verdict: Verdict,
    pub(crate) strategy: String,
    pub(crate) checked_length: Option<usize>,
    pub(crate) witnesses: Vec<Witness>,
    /// No shorter word than the first witness tells the machines apart.
    pub(crate) shortest: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) proof: Option<&'static str>,
    #[serde(skip)]
    pub(crate) certificate: Option<Arc<Verified>>,
    /// A PDA that may accept either way is right in the way that seemed the less likely.
    #[serde(skip)]
    pub(crate) is_of_other_way: bool,
    pub(crate) guarantee: String,
    /// Where the last lengths rest on chance: the length up to which nothing does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) exact_length: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) error_probability: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) depth: Option<usize>,
    /// Why the search went no further.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) limit: Option<String>,
    /// A word on which a run neither ended nor provably loops.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) undecided_word: Option<Vec<String>>,
    /// The clock or the memory ended the search, so another machine might have got further.
    pub(crate) timed_out: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) compare: Option<Compare>,
    pub(crate) alphabet: Vec<String>,
    /// The question promises only some words.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) inputs_only: bool,
    pub(crate) notes: Vec<String>,
    pub(crate) work: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) formula_size: Option<usize>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// The seconds after which each length was clear. Only benchmarks look at it.
    #[serde(skip)]
    pub(crate) timeline: Vec<f64>,
}

impl Report {
    pub(crate) fn blank(verdict: Verdict) -> Report {
        Report {
            verdict,
            strategy: String::new(),
            checked_length: None,
            witnesses: Vec::new(),
            shortest: false,
            proof: None,
            certificate: None,
            is_of_other_way: false,
            guarantee: String::new(),
            exact_length: None,
            error_probability: None,
            depth: None,
            limit: None,
            undecided_word: None,
            timed_out: false,
            compare: None,
            alphabet: Vec::new(),
            inputs_only: false,
            notes: Vec::new(),
            work: 0,
            formula_size: None,
            diagnostics: Vec::new(),
            timeline: Vec::new(),
        }
    }

    pub(crate) fn invalid(diagnostics: Vec<Diagnostic>) -> Report {
        let guarantee = "the machines were not compared".to_string();
        Report {
            diagnostics,
            guarantee,
            strategy: "none".to_string(),
            ..Report::blank(Verdict::Invalid)
        }
    }

    pub(crate) fn unknown(strategy: &str, limit: String) -> Report {
        Report {
            strategy: strategy.to_string(),
            limit: Some(limit),
            ..Report::blank(Verdict::Unknown)
        }
    }

    pub(crate) fn unknown_for(strategy: &str, cause: Diagnostic) -> Report {
        let report = Report::unknown(strategy, cause.message().to_string());
        Report {
            diagnostics: vec![cause],
            ..report
        }
    }

    /// A pass that a person need not look at: the clock did not end it, and every run tried did
    /// end.
    pub(crate) fn is_clean_pass(&self) -> bool {
        self.verdict.passes() && !self.timed_out && self.undecided_word.is_none()
    }

    pub(crate) fn proved(strategy: &str, proof: &'static str) -> Report {
        Report {
            strategy: strategy.to_string(),
            proof: Some(proof),
            ..Report::blank(Verdict::Equivalent)
        }
    }

    /// The first of `witnesses` must be a shortest one.
    pub(crate) fn refuted(strategy: &str, witnesses: Vec<Witness>) -> Report {
        let checked_length = witnesses
            .first()
            .and_then(|first| first.word().len().checked_sub(1));
        Report {
            strategy: strategy.to_string(),
            checked_length,
            witnesses,
            shortest: true,
            ..Report::blank(Verdict::Different)
        }
    }

    /// Adds what follows from the pair and from the other fields.
    pub(crate) fn finished(mut self, pair: &Pair) -> Report {
        self.alphabet = pair.alphabet().iter().map(String::from).collect();
        self.inputs_only = !pair.inputs().is_everything();
        self.compare = pair.has_output().then_some(pair.compare());
        self.notes = [&pair.question.notes[..], &pair.notes, &self.notes].concat();
        self.guarantee = self.word_guarantee(pair.inputs());
        self
    }

    fn noun(&self) -> &'static str {
        if self.inputs_only { "input" } else { "word" }
    }

    fn word_guarantee(&self, inputs: &WordSet) -> String {
        let noun = self.noun();
        if let Some(first) = self.witnesses.first() {
            let shorter = if self.shortest {
                "on no"
            } else {
                "perhaps on a"
            };
            return format!(
                "wrong on {}, and {shorter} shorter {noun}",
                quote_word(first.word())
            );
        }
        let limit = self.limit.as_deref().unwrap_or("a limit was reached");
        match (self.verdict, self.checked_length) {
            (Verdict::Equivalent, _) => format!("correct for every {noun}"),
            (Verdict::Bounded, Some(length)) => self.agreement(inputs, length),
            (_, Some(length)) if inputs.shortest() <= Some(length) => {
                format!("{limit}; it {}", self.agreement(inputs, length))
            }
            _ => limit.to_string(),
        }
    }

    /// `all 511 words up to length 8`.
    pub(crate) fn words_up_to(&self, inputs: &WordSet, length: usize) -> String {
        let noun = self.noun();
        let count = inputs
            .counts()
            .take(length + 1)
            .sum::<BigUint>()
            .to_string();
        match count.len() {
            _ if count == "1" && inputs.shortest() == Some(0) => "the empty word".to_string(),
            _ if count == "1" => format!("the one {noun} up to length {length}"),
            ..=15 => format!("all {} up to length {length}", counted(&count, noun)),
            digits => format!(
                "all {noun}s up to length {length} (more than 10^{} of them)",
                digits - 1
            ),
        }
    }

    fn agreement(&self, inputs: &WordSet, length: usize) -> String {
        let noun = self.noun();
        if let Some(depth) = self.depth {
            return format!(
                "agrees on the {noun}s up to length {length} that either machine accepts within {} moves",
                grouped(depth)
            );
        }
        let all = self.words_up_to(inputs, length);
        let Some(error) = self.error_probability else {
            return format!("agrees on {all}");
        };
        let certain = self
            .exact_length
            .map(|exact| format!("certainly up to length {exact}, and beyond that "));
        format!(
            "agrees on {all}: {}with a chance of error below 10^{}",
            certain.unwrap_or_default(),
            error.log10().ceil()
        )
    }

    /// The verdict.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The words that tell the machines apart, shortest first.
    pub fn witnesses(&self) -> &[Witness] {
        &self.witnesses
    }

    /// The length up to which the machines agree. `None` if they are equivalent, or if no length
    /// was cleared.
    pub fn checked_length(&self) -> Option<usize> {
        self.checked_length
    }

    /// What the verdict promises, in words, with the chance or the depth that it rests on.
    pub fn guarantee(&self) -> &str {
        &self.guarantee
    }

    /// The errors behind an `Invalid` verdict, and any warnings about the machines.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

/// What an argument about all words at once has shown.
pub(crate) enum Proof {
    /// Equivalence, by the argument of this name.
    Equal(&'static str),
    Certified(Arc<Verified>),
    /// These words differ, and the first is a shortest.
    Differ(Vec<Word>),
}

impl Proof {
    /// Equivalence, if the checker accepts `certificate`. Checking has a limit of its own, so that
    /// it does not depend on what the search has left.
    pub fn certified(certificate: Certificate, pair: &Pair, budget: &mut Budget) -> Option<Proof> {
        let mut meter = Budget::new(certificate::WORK).until(budget.deadline());
        let verified = Verified::new(serde_json::to_string(&certificate).ok()?, pair, &mut meter);
        budget.spend(meter.spent() as usize).ok();
        Some(Proof::Certified(Arc::new(verified.ok()?)))
    }

    /// Equivalence by `argument`, unless there are `differences`.
    pub fn unless(differences: Vec<Word>, argument: &'static str) -> Proof {
        if differences.is_empty() {
            Proof::Equal(argument)
        } else {
            Proof::Differ(differences)
        }
    }

    /// Equivalence by `argument`, if the test of that name ran to its end and held.
    pub fn given(test: Result<bool, Exhausted>, argument: &'static str) -> Option<Proof> {
        (test == Ok(true)).then_some(Proof::Equal(argument))
    }
}
