//! The tests of a problem: words to accept and reject, inputs with their outputs, and properties.

use super::assignment::Loader;
use super::problem::{Check, Kind, POINTS, Problem, are_points};
use super::result::Mark;
use super::settings::{Section, TestKeys};
use crate::compare::{Options, Pair};
use crate::diagnostic::{Diagnostic, Error, Source, name_of};
use crate::expression::{Named, Program, World, aliases};
use crate::feedback::explain::show_output;
use crate::feedback::{Example, Reveal};
use crate::format::{Document, word};
use crate::machine::tm::BLANK_NAME;
use crate::machine::{Machine, Outcome, Run, show_word};
use crate::property::Status;
use crate::text::counted;
use std::sync::Arc;

/// Failures that one test shows.
const MOST_SHOWN: usize = 5;

enum Expected {
    Accepts(bool),
    Output(String),
}

pub struct Unit {
    words: Vec<(Vec<String>, Expected)>,
    sources: Vec<Arc<Source>>,
    /// Those that the files of properties define.
    machines: Vec<Machine>,
}

impl Unit {
    /// `pair` has the reference on both sides.
    pub fn read(
        section: Section,
        number: usize,
        problem: &Problem,
        pair: &Pair,
        loader: &mut Loader,
    ) -> Option<Check> {
        let before = loader.errors.len();
        let keys: TestKeys = section.read(&mut loader.errors);
        let mut unit = Unit {
            words: Vec::new(),
            sources: Vec::from_iter(keys.check.map(|text| section.inline("check", &text))),
            machines: Vec::new(),
        };
        let plain = [
            ("accept", keys.accept, true),
            ("reject", keys.reject, false),
        ];
        let plain = plain.into_iter().flat_map(|(key, words, accepted)| {
            words
                .into_iter()
                .map(move |word| (key, word, Expected::Accepts(accepted)))
        });
        for (key, text, expected) in plain.chain(
            keys.outputs
                .into_iter()
                .map(|(word, output)| ("outputs", word, Expected::Output(output))),
        ) {
            let symbols = word::split(&text, pair.alphabet());
            if let (Err(symbol), true) = (pair.reference.machine.word(&symbols), key != "reject") {
                loader.errors.push(section.error(
                    key,
                    format!("`{symbol}`, in the word {text}, is not in the alphabet"),
                ));
            }
            let by_reference = pair
                .reference
                .machine
                .word(&symbols)
                .ok()
                .map(|word| pair.run_reference(&word, pair.semantics().max_steps));
            if by_reference.is_some()
                && Self::fault(
                    &pair.reference.machine,
                    by_reference,
                    pair,
                    &symbols,
                    &expected,
                )
                .is_ok_and(|fault| fault.is_some())
            {
                loader.errors.push(section.error(
                    key,
                    format!(
                        "the reference itself fails this test on {}",
                        show_word(&symbols)
                    ),
                ));
            }
            unit.words.push((symbols, expected));
        }
        if let Some((name, bytes)) = keys
            .properties
            .and_then(|file| loader.file(section, "properties", &file))
        {
            let document = Document::read(&name, bytes);
            loader.errors.extend(
                document
                    .all_diagnostics()
                    .filter(|found| found.is_error())
                    .cloned(),
            );
            unit.machines.extend(
                document
                    .definitions
                    .iter()
                    .filter_map(|found| found.machine.clone().ok()),
            );
            unit.sources.push(document.source);
        }
        loader
            .errors
            .extend((!are_points(keys.points)).then(|| section.error("points", POINTS)));
        if loader.errors.len() > before {
            return None;
        }
        let program = unit
            .program(problem, pair)
            .map_err(|error| loader.errors.extend(error.0))
            .ok()?;
        if unit.words.is_empty() && program.tests.is_empty() {
            loader.errors.push(
                section
                    .error("", "this test checks nothing")
                    .help("give it accept, reject, outputs, check or properties"),
            );
        }
        let name = if keys.name.is_empty() {
            format!("test {number}")
        } else {
            keys.name
        };
        Some(Check {
            name,
            points: keys.points,
            visibility: keys.visibility.unwrap_or(problem.keys.visibility),
            kind: Kind::Unit(unit),
        })
    }

    fn program(&self, problem: &Problem, pair: &Pair) -> Result<Program, Error> {
        let role = |stems: &[&str], machine: &Machine, secret: bool| {
            let own = machine.name().filter(|_| secret).map(str::to_lowercase);
            Named {
                names: stems
                    .iter()
                    .flat_map(|stem| aliases(stem))
                    .chain(own)
                    .collect(),
                machine: machine.clone(),
                typed: false,
                secret,
            }
        };
        let reference = problem
            .predicate
            .is_none()
            .then(|| role(&["reference", "instructor"], &pair.reference.machine, true));
        let helper = |machine: &Machine| {
            Some(Named {
                names: vec![machine.name()?.to_lowercase()],
                machine: machine.clone(),
                typed: true,
                secret: true,
            })
        };
        let machines = std::iter::once(role(&["student"], &pair.submission.machine, false))
            .chain(reference)
            .chain(self.machines.iter().filter_map(helper));
        let options = Options {
            output_rule: Some(pair.semantics().output),
            ..problem.keys.options.clone()
        };
        Program::compile(&self.sources, World::new(machines.collect(), &options), &[])
    }

    /// What is wrong on one word, if anything. The error is that its run does not end.
    fn fault(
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

    /// All or nothing. `timeout` is the safety net of each property.
    pub fn mark(
        &self,
        check: &Check,
        problem: &Problem,
        pair: &Pair,
        timeout: Option<f64>,
    ) -> Result<Mark, Diagnostic> {
        let (mut failed, mut undecided, mut remarks) = (Vec::new(), Vec::new(), Vec::new());
        for (symbols, expected) in &self.words {
            let example = |sentence| Example {
                word: Some(symbols.clone()),
                sentence,
                details: Vec::new(),
            };
            let run = pair
                .submission
                .machine
                .word(symbols)
                .ok()
                .map(|word| pair.submission.run(&word));
            match Self::fault(&pair.submission.machine, run, pair, symbols, expected) {
                Ok(fault) => failed.extend(fault.map(example)),
                Err(reason) => undecided.push(example(reason)),
            }
        }
        let program = self
            .program(problem, pair)
            .map_err(|mut error| error.0.swap_remove(0))?;
        for result in program.tests.iter().map(|test| {
            program.run(
                test,
                &Options {
                    timeout,
                    ..Options::default()
                },
            )
        }) {
            let example = Example {
                word: None,
                sentence: result.headline(),
                details: result.details(),
            };
            match result.status {
                Status::Failed => failed.push(example),
                Status::Unknown => undecided.push(example),
                _ if result.message.is_empty() => {}
                _ => remarks.push(format!(
                    "{} is {}: {}.",
                    result.name,
                    name_of(result.status),
                    result.message.replace('\n', "; ")
                )),
            }
        }
        let total = counted(self.words.len() + program.tests.len(), "test");
        let mut mark = match (failed.len(), undecided.len()) {
            (0, 0) => Mark::new(check, true, format!("passed: {total}.")),
            (0, open) => Mark::new(
                check,
                false,
                format!("unknown: {open} of {total} could not be decided."),
            )
            .undecided(problem.keys.unknown_credit),
            (wrong, _) => Mark::new(check, false, format!("failed: {wrong} of {total}.")),
        };
        if problem.keys.reveal >= Reveal::Witnesses {
            mark.feedback.examples = failed
                .into_iter()
                .chain(undecided)
                .take(MOST_SHOWN)
                .collect();
            mark.feedback
                .remarks
                .splice(..0, remarks.into_iter().take(2 * MOST_SHOWN));
        }
        Ok(mark)
    }
}
