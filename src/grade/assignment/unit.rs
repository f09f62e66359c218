//! The tests of a problem: words to accept and reject, inputs with their outputs, and properties.

use crate::compare::Pair;
use crate::diagnostic::Source;
use crate::feedback::explain::show_output;
use crate::format::word;
use crate::machine::tm::BLANK_NAME;
use crate::machine::{Machine, Outcome, Run, show_word};
use std::sync::Arc;

pub enum Expected {
    Accepts(bool),
    Output(String),
}

pub struct Unit {
    pub words: Vec<(Vec<String>, Expected)>,
    pub sources: Vec<Arc<Source>>,
    /// Those that the files of properties define.
    pub machines: Vec<Machine>,
}

impl Unit {
    /// What is wrong on one word, if anything. The error is that its run does not end.
    pub fn fault(
        machine: &Machine,
        run: Option<Run>,
        pair: &Pair,
        symbols: &[String],
        expected: &Expected,
    ) -> Result<Option<String>, String> {
        let (shown, noun) = (show_word(symbols), machine.model().noun());
        let outcome = run.as_ref().map_or(Outcome::Reject, |run| run.outcome);
        let does = match outcome {
            Outcome::Accept => "accepts it",
            Outcome::Reject => "rejects it",
            Outcome::Loop => "never halts on it",
            Outcome::Running => {
                return Err(format!(
                    "On {shown} your {noun} neither halts nor provably loops within its limit"
                ));
            }
        };
        Ok(match expected {
            Expected::Accepts(wanted) if *wanted == (outcome == Outcome::Accept) => None,
            Expected::Accepts(wanted) => Some(format!(
                "{shown} should be {}, but your {noun} {does}",
                if *wanted { "accepted" } else { "rejected" }
            )),
            Expected::Output(text) => {
                let tape = pair
                    .reference
                    .machine
                    .tm()
                    .map_or(pair.alphabet(), |tm| &tm.tape);
                let wanted: Vec<String> = word::split(text, tape)
                    .into_iter()
                    .map(|cell| {
                        if cell == "□" {
                            BLANK_NAME.to_string()
                        } else {
                            cell
                        }
                    })
                    .collect();
                let actual = run.and_then(|run| run.output).zip(machine.tm());
                let same = actual.as_ref().is_some_and(|(cells, tm)| {
                    cells
                        .iter()
                        .map(|&cell| Some(cell))
                        .eq(wanted.iter().map(|name| tm.tape.find(name)))
                });
                let gives = actual.map_or("has no output".to_string(), |(cells, tm)| {
                    format!("outputs {}", show_output(&tm.tape.spell(&cells)))
                });
                (!same).then(|| {
                    format!(
                        "On {shown} the output should be {}, but your {noun} {gives}",
                        show_output(&wanted)
                    )
                })
            }
        })
    }
}
