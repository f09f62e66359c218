//! The conventions that a run depends on, and how it can end.

use super::word::Symbol;
use crate::limits;
use clap::ValueEnum;
use serde::{Deserialize, Serialize};

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// It accepts.
    Accept,
    /// It halts and does not accept.
    Reject,
    /// It is proved never to halt.
    Loop,
    /// It reached its limit. That is no evidence of anything.
    Running,
}

/// The tape of a Turing machine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TapeKind {
    /// Infinite in both directions.
    #[default]
    TwoWay,
    /// The head stays put at the left end.
    OneWay,
}

impl TapeKind {
    #[inline]
    pub(crate) fn moved(self, head: isize, by: isize) -> isize {
        if self == TapeKind::OneWay {
            (head + by).max(0)
        } else {
            head + by
        }
    }
}

/// When a PDA accepts, once it has read the whole word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum AcceptBy {
    /// In an accept state, whatever the stack holds.
    #[default]
    FinalState,
    /// With an empty stack, in any state.
    EmptyStack,
    /// In whichever of the two ways makes an answer right.
    Either,
}

impl AcceptBy {
    /// One of the two ways. For `Either`, it is the one that a PDA with these states seems built for.
    pub(crate) fn settled(self, accept: Option<&[bool]>) -> AcceptBy {
        match self {
            AcceptBy::Either if accept.is_some_and(|accept| !accept.contains(&true)) => {
                AcceptBy::EmptyStack
            }
            AcceptBy::Either => AcceptBy::FinalState,
            stated => stated,
        }
    }

    pub(crate) fn other(self) -> AcceptBy {
        match self {
            AcceptBy::EmptyStack => AcceptBy::FinalState,
            _ => AcceptBy::EmptyStack,
        }
    }

    /// `by final state`.
    pub(crate) fn phrase(self) -> &'static str {
        match self {
            AcceptBy::EmptyStack => "by empty stack",
            _ => "by final state",
        }
    }
}

/// What the output of a Turing machine is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OutputRule {
    /// The tape left of the head, without the blanks at its ends.
    #[default]
    LeftOfHead,
    /// The whole tape, without the blanks at its ends.
    WholeTape,
    /// From the head up to the first blank, and only on acceptance.
    Jflap,
}

/// Which tape holds the output of a Turing machine with several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputTape {
    /// Counted from 1.
    Number(usize),
    /// Whichever is the machine's last.
    Last,
}

impl OutputTape {
    /// Its place among `tapes` tapes, if it is one of them. A lone tape always holds the output.
    pub(crate) fn among(self, tapes: usize) -> Option<usize> {
        match self {
            OutputTape::Number(number) if tapes > 1 => {
                (1..=tapes).contains(&number).then(|| number - 1)
            }
            _ => Some(tapes - 1),
        }
    }
}

impl std::str::FromStr for OutputTape {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse() {
            Ok(number @ 1..=limits::TAPES) => Ok(OutputTape::Number(number)),
            _ if text.eq_ignore_ascii_case("last") => Ok(OutputTape::Last),
            _ => Err(format!(
                "expected a number from 1 to {}, or last",
                limits::TAPES
            )),
        }
    }
}

impl Serialize for OutputTape {
    fn serialize<S: serde::Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        match self {
            OutputTape::Number(number) => number.serialize(output),
            OutputTape::Last => "last".serialize(output),
        }
    }
}

impl<'de> Deserialize<'de> for OutputTape {
    fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let value = serde_json::Value::deserialize(input)?;
        let text = value
            .as_str()
            .map_or_else(|| value.to_string(), String::from);
        text.parse().map_err(serde::de::Error::custom)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Semantics {
    pub tape: TapeKind,
    pub accept_by: AcceptBy,
    pub output: OutputRule,
    pub output_tape: OutputTape,
    /// The input is cut at this symbol, and each part starts on a tape of its own. The last tape
    /// gets all that remains, so a machine with one tape gets the whole input.
    pub split_at: Option<Symbol>,
    pub max_steps: u64,
    /// The output of a Moore machine leaves out that of its initial state.
    pub skips_initial_output: bool,
}

impl Default for Semantics {
    fn default() -> Self {
        Semantics {
            tape: TapeKind::default(),
            accept_by: AcceptBy::default(),
            output: OutputRule::default(),
            output_tape: OutputTape::Number(1),
            split_at: None,
            max_steps: 1_000_000,
            skips_initial_output: false,
        }
    }
}
