//! A test of a problem: words to accept and reject, inputs with their outputs, and properties.

use crate::diagnostic::{Error, Source};
use crate::expression::{Named, Program, World, aliases};
use crate::format::word;
use crate::machine::turing::tm::BLANK_NAME;
use crate::machine::{BLANK_SIGN, Machine, Names, Outcome, quote_output, quote_word};
use crate::question::Question;
use std::sync::Arc;

pub struct Unit {
    pub cases: Vec<Case>,
    /// Of its `check=` and `property` forms.
    pub sources: Vec<Arc<Source>>,
    /// Those that the files of properties define.
    pub machines: Vec<Machine>,
}

/// One word, and what a machine should do with it.
pub struct Case {
    /// As it was typed.
    pub word: String,
    pub wanted: Wanted,
}

pub enum Wanted {
    Acceptance(bool),
    /// As it was typed.
    Output(String),
}

/// What a machine or a function did with a word.
pub struct Seen {
    pub outcome: Outcome,
    pub output: Option<Vec<String>>,
    /// The names in which the output is to be read: those of a machine's tape.
    pub symbols: Names,
}

impl Case {
    pub fn key(&self) -> &'static str {
        match self.wanted {
            Wanted::Acceptance(true) => "accept",
            Wanted::Acceptance(false) => "reject",
            Wanted::Output(_) => "outputs",
        }
    }

    pub fn symbols(&self, question: &Question) -> Vec<String> {
        word::split(&self.word, question.symbols())
    }

    /// What is wrong with a run that has ended, of a machine that a sentence calls `noun`.
    pub fn fault(&self, question: &Question, noun: &str, seen: &Seen) -> Option<String> {
        let word = quote_word(&self.symbols(question));
        match &self.wanted {
            Wanted::Acceptance(wanted) => {
                let should = if *wanted { "accepted" } else { "rejected" };
                let does = match seen.outcome {
                    Outcome::Accept => "accepts it",
                    Outcome::Loop => "never halts on it",
                    _ => "rejects it",
                };
                (*wanted != (seen.outcome == Outcome::Accept))
                    .then(|| format!("{word} should be {should}, but your {noun} {does}"))
            }
            Wanted::Output(text) => {
                let wanted = cells(text, question);
                let gives = match &seen.output {
                    Some(output)
                        if output
                            .iter()
                            .map(|cell| seen.symbols.exact(cell))
                            .eq(wanted.iter().map(|cell| seen.symbols.find(cell))) =>
                    {
                        return None;
                    }
                    Some(output) => format!("outputs {}", quote_output(output)),
                    None => "has no output".to_string(),
                };
                Some(format!(
                    "On {word} the output should be {}, but your {noun} {gives}",
                    quote_output(&wanted)
                ))
            }
        }
    }
}

/// An output as it was typed, in the names that tapes use.
fn cells(text: &str, question: &Question) -> Vec<String> {
    let symbols = question
        .reference
        .machine()
        .and_then(Machine::output_symbols);
    let cells = word::split(text, symbols.unwrap_or(question.symbols()));
    let name = |cell: String| {
        if cell == BLANK_SIGN {
            BLANK_NAME.to_string()
        } else {
            cell
        }
    };
    cells.into_iter().map(name).collect()
}

impl Unit {
    /// Its forms, about a `student`'s machine that is over the question's alphabet.
    pub fn program(&self, question: &Question, student: &Machine) -> Result<Program, Error> {
        // A test may not assume a model, since students may hand in any.
        let in_role = |names, machine: &Machine, semantics, secret| Named {
            inputs: question.inputs.clone(),
            typed: false,
            secret,
            ..Named::new(names, machine.clone(), semantics)
        };
        let mut machines = vec![in_role(
            aliases("student").collect(),
            student,
            question.semantics,
            false,
        )];
        if let Some(reference) = question.reference.runner() {
            let own_name = reference.machine.name().map(str::to_lowercase);
            let names = aliases("reference")
                .chain(aliases("instructor"))
                .chain(own_name);
            machines.push(in_role(
                names.collect(),
                &reference.machine,
                reference.semantics,
                true,
            ));
        }
        for helper in &self.machines {
            let Some(name) = helper.name() else { continue };
            let named = Named::new(
                vec![name.to_lowercase()],
                helper.clone(),
                question.semantics,
            );
            machines.push(Named {
                secret: true,
                ..named
            });
        }
        Program::compile(&self.sources, World::new(machines), &[])
    }
}
