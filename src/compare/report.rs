//! The result of a comparison, and the guarantee that comes with it.

use super::options::Compare;
use super::pair::{Pair, Witness};
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::Diagnostic;
use crate::machine::{Word, show_word};
use crate::text::{counted, grouped};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) undecided_word: Option<Vec<String>>,
    /// The clock ended the search, so another machine might have got further.
    pub(crate) timed_out: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) compare: Option<Compare>,
    pub(crate) alphabet: Vec<String>,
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
            guarantee: String::new(),
            exact_length: None,
            error_probability: None,
            depth: None,
            limit: None,
            undecided_word: None,
            timed_out: false,
            compare: None,
            alphabet: Vec::new(),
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
        self.compare = pair.has_tm().then_some(pair.compare);
        self.notes.splice(..0, pair.notes.iter().cloned());
        let agreement = self.checked_length.map(|length| self.agreement(length));
        let first = self
            .witnesses
            .first()
            .map(|first| show_word(first.word()))
            .unwrap_or_default();
        let limit = self.limit.as_deref().unwrap_or("a limit was reached");
        self.guarantee = match (self.verdict, agreement) {
            (Verdict::Equivalent, _) => "correct for every word".to_string(),
            (Verdict::Bounded, Some(agreement)) => agreement,
            (Verdict::Different, _) if self.shortest => {
                format!("wrong on {first}, and on no shorter word")
            }
            (Verdict::Different, _) => format!("wrong on {first}, and perhaps on a shorter word"),
            (_, Some(agreement)) => format!("{limit}; it {agreement}"),
            (_, None) => limit.to_string(),
        };
        self
    }

    fn agreement(&self, length: usize) -> String {
        let words = (0..length)
            .fold(BigUint::from(1u8), |sum, _| sum * self.alphabet.len() + 1u8)
            .to_string();
        let all = match words.len() {
            _ if words == "1" => "the empty word".to_string(),
            ..=15 => format!("all {} up to length {length}", counted(&words, "word")),
            digits => format!(
                "all words up to length {length} (more than 10^{} of them)",
                digits - 1
            ),
        };
        match (self.depth, self.error_probability) {
            (Some(depth), _) => format!(
                "agrees on the words up to length {length} that either machine accepts within {} moves",
                grouped(depth)
            ),
            (_, Some(error)) => {
                let exact = self
                    .exact_length
                    .map(|exact| format!("certainly up to length {exact}, and beyond that "))
                    .unwrap_or_default();
                format!(
                    "agrees on {all}: {exact}with a chance of error below 10^{}",
                    error.log10().ceil()
                )
            }
            _ => format!("agrees on {all}"),
        }
    }

    /// The verdict.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The words that tell the machines apart, shortest first.
    pub fn witnesses(&self) -> &[Witness] {
        &self.witnesses
    }

    /// The length up to which the machines agree. `None` if they are equivalent, or if no length was cleared.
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
    /// These words differ, and the first is a shortest.
    Differ(Vec<Word>),
}

impl Proof {
    /// Equivalence by `argument`, if the test of that name ran to its end and held.
    pub(super) fn given(test: Result<bool, Exhausted>, argument: &'static str) -> Option<Proof> {
        (test == Ok(true)).then_some(Proof::Equal(argument))
    }
}

/// A sound and incomplete test of all words at once.
pub(crate) type Argument = fn(&Pair, &mut Budget) -> Option<Proof>;
