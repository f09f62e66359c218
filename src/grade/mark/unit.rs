//! Marks an answer on one of the problem's tests.

use super::result::Mark;
use crate::compare::{Options, Pair};
use crate::diagnostic::{Diagnostic, name_of};
use crate::feedback::{Example, Reveal};
use crate::grade::assignment::problem::{Check, Problem};
use crate::grade::assignment::unit::Unit;
use crate::property::Status;
use crate::text::counted;

impl Unit {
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

/// Failures that one test shows.
const MOST_SHOWN: usize = 5;
