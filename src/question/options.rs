//! The settings of a comparison. Each is a flag of `check` and a key of a problem.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::{Context, word};
use crate::limits;
use crate::machine::{AcceptBy, Machine, Names, OutputRule, OutputTape, Semantics, TapeKind};
use crate::machine::{Body, Syntax};
use crate::text::grouped;
use clap::{Args, ValueEnum};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// About a second of work.
pub const DEFAULT_EFFORT: u64 = 60_000_000;
/// The length that must be cleared for a pass, unless `max_length` or the inputs call for another.
pub const REQUIRED_LENGTH: usize = 8;

/// What is compared of two Turing machines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Compare {
    /// The language.
    Accept,
    /// The language and halting.
    Halt,
    /// The output.
    Output,
    /// The language and the output.
    Both,
}

impl Compare {
    pub(crate) fn sees_output(self) -> bool {
        matches!(self, Compare::Output | Compare::Both)
    }

    pub(crate) fn sees_language(self) -> bool {
        self != Compare::Output
    }
}

/// How to compare. What is `None` takes its default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Args)]
#[serde(rename_all = "kebab-case", default)]
#[non_exhaustive]
pub struct Options {
    /// auto, or alone and with no proof attempted one of: enumerate, slice, slice-mirror,
    /// slice-halves, fingerprint, smt, smt-unroll, random
    #[arg(long, value_name = "S")]
    pub strategy: Option<String>,
    /// Clear every word up to this length, however much work that takes
    #[arg(long, value_name = "N")]
    pub max_length: Option<usize>,
    /// The budget in units of work, such as 500M; the default of 60M takes about a second
    #[arg(long, value_name = "UNITS", value_parser = parse_effort)]
    #[serde(deserialize_with = "deserialize_effort")]
    pub effort: Option<u64>,
    /// A safety net only; the default is 60, or 300 with a length or an effort
    #[arg(long, value_name = "SECONDS")]
    pub timeout: Option<f64>,
    /// Steps of one TM run (default 1000000); for smt-unroll, the depth of a PDA run
    #[arg(long, value_name = "N")]
    pub max_steps: Option<u64>,
    /// For TMs; the default is output if the reference accepts every word tried, and otherwise
    /// accept
    #[arg(long, value_name = "WHAT")]
    pub compare: Option<Compare>,
    /// The tape of a TM; the default is two-way
    #[arg(long, value_name = "KIND")]
    pub tape: Option<TapeKind>,
    /// What counts as the output of a TM; the default follows the format of the reference
    #[arg(long, value_name = "RULE")]
    pub output_rule: Option<OutputRule>,
    /// When a PDA accepts; the default is final-state
    #[arg(long, value_name = "MODE")]
    pub accept_by: Option<AcceptBy>,
    /// The input symbols, between spaces, for files that declare none
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    #[serde(deserialize_with = "deserialize_symbols")]
    pub alphabet: Option<String>,
    /// The words that the problem promises, as a regular expression such as 1*#1*, in which □ is a
    /// blank. It also gives the alphabet
    #[arg(long, value_name = "REGEX", allow_hyphen_values = true)]
    pub inputs: Option<String>,
    /// The tape that holds the output of a TM with several; the default is 1
    #[arg(long, value_name = "N|last")]
    pub output_tape: Option<OutputTape>,
    /// Cut the input at this symbol, and start each part on a tape of its own
    #[arg(long, value_name = "SYMBOL", allow_hyphen_values = true)]
    #[serde(deserialize_with = "deserialize_symbols")]
    pub split_at: Option<String>,
    /// Leave the output of its initial state out of the output of a Moore machine
    #[arg(long)]
    pub skip_initial_output: bool,
    /// The reference is meant as it stands, though it accepts nothing or an idle machine matches it
    #[arg(long)]
    pub confirmed: bool,
    /// Words that the problem's tests use. Their symbols are inputs, whatever else is guessed.
    #[arg(skip)]
    #[serde(skip)]
    pub(crate) examples: Vec<String>,
}

/// `5000`, `20k`, `1.5M` or `2G`.
pub fn parse_effort(text: &str) -> Result<u64, String> {
    let scale = [('k', 1e3), ('m', 1e6), ('g', 1e9)]
        .into_iter()
        .find(|unit| text.to_lowercase().ends_with(unit.0));
    let digits = if scale.is_some() {
        text.get(..text.len() - 1).unwrap_or("")
    } else {
        text
    };
    let number = digits
        .replace(['_', ','], "")
        .parse::<f64>()
        .ok()
        .filter(|number| *number >= 0.0);
    number
        .map(|number| (number * scale.map_or(1.0, |unit| unit.1)) as u64)
        .ok_or("expected an amount such as 500M".to_string())
}

fn deserialize_effort<'de, D: serde::Deserializer<'de>>(input: D) -> Result<Option<u64>, D::Error> {
    match serde_json::Value::deserialize(input)? {
        serde_json::Value::Null => Ok(None),
        value => parse_effort(&scalar(&value))
            .map(Some)
            .map_err(serde::de::Error::custom),
    }
}

fn deserialize_symbols<'de, D: serde::Deserializer<'de>>(
    input: D,
) -> Result<Option<String>, D::Error> {
    Ok(match serde_json::Value::deserialize(input)? {
        serde_json::Value::Null => None,
        serde_json::Value::Array(symbols) => {
            Some(symbols.iter().map(scalar).collect::<Vec<_>>().join(" "))
        }
        value => Some(scalar(&value)),
    })
}

fn scalar(value: &serde_json::Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), str::to_string)
}

impl Options {
    /// Checks the limits. The name of the strategy is for `compare` to check.
    pub(crate) fn validate(&self) -> Result<(), Diagnostic> {
        let over = |name, most: u64| {
            Diagnostic::error(
                Code::Limit,
                format!("{name} can be at most {}", grouped(most)),
            )
        };
        if self.max_length > Some(limits::LENGTH) {
            return Err(over("max-length", limits::LENGTH as u64));
        }
        if self.max_steps > Some(limits::STEPS) {
            return Err(over("max-steps", limits::STEPS));
        }
        if self
            .timeout
            .is_some_and(|seconds| seconds.is_nan() || seconds <= 0.0)
        {
            return Err(Diagnostic::error(
                Code::Usage,
                "timeout must be a positive number of seconds",
            ));
        }
        Ok(())
    }

    /// The conventions that are set, with the plain default for the others.
    pub(crate) fn semantics(&self, alphabet: &Names) -> Result<Semantics, Diagnostic> {
        let place = |text: &String| {
            let symbol = text.trim();
            let message = format!("`{symbol}`, of split-at, is not in the alphabet");
            alphabet
                .find(symbol)
                .ok_or_else(|| Diagnostic::error(Code::UnknownSymbol, message))
        };
        let default = Semantics::default();
        Ok(Semantics {
            tape: self.tape.unwrap_or(default.tape),
            accept_by: self.accept_by.unwrap_or_default().settled(None),
            output: self.output_rule.unwrap_or(default.output),
            output_tape: self.output_tape.unwrap_or(default.output_tape),
            split_at: self.split_at.as_ref().map(place).transpose()?,
            max_steps: self.max_steps.unwrap_or(default.max_steps),
            skips_initial_output: self.skip_initial_output,
        })
    }

    /// How this machine accepts, if it is a PDA that is run by itself or as the reference.
    pub(crate) fn accept_by(&self, machine: &Machine) -> AcceptBy {
        match (self.accept_by, &*machine.body) {
            (None, Body::Pda(pda)) if pda.by_empty_stack => AcceptBy::EmptyStack,
            (stated, _) => stated.unwrap_or_default().settled(machine.accept()),
        }
    }

    /// What they say of a machine that is run by itself, or is the reference.
    pub(crate) fn context(&self) -> Context {
        let alphabet = self
            .alphabet
            .as_deref()
            .and_then(|text| word::alphabet(text).ok());
        Context {
            alphabet: alphabet.map(Arc::new),
            ..Context::default()
        }
    }

    /// The conventions of the tool that `machine` was written for, where these set none.
    pub(crate) fn semantics_of(&self, machine: &Machine) -> Result<Semantics, Diagnostic> {
        let mut semantics = self.semantics(&machine.alphabet)?;
        semantics.accept_by = self.accept_by(machine);
        if machine.syntax == Syntax::Doty && machine.tm().is_some() {
            semantics.tape = self.tape.unwrap_or(TapeKind::OneWay);
            semantics.output_tape = self.output_tape.unwrap_or(OutputTape::Last);
        }
        Ok(semantics)
    }

    /// The one strategy to use, if not `auto`.
    pub(crate) fn only(&self) -> Option<&str> {
        self.strategy.as_deref().filter(|&name| name != "auto")
    }

    pub(crate) fn seconds(&self) -> f64 {
        self.timeout
            .unwrap_or(if self.max_length.is_some() || self.effort.is_some() {
                300.0
            } else {
                60.0
            })
    }

    pub(crate) fn deadline(&self) -> Option<Instant> {
        crate::clock::now()?.checked_add(Duration::try_from_secs_f64(self.seconds()).ok()?)
    }
}
