//! A question with all its doubts.

use super::{computes, output, symbols, vacuous};
use crate::diagnostic::Error;
use crate::question::definition::Question;
use crate::question::options::Options;
use crate::question::reference::Statement;
use crate::question::settle::{Settled, settle};

impl Question {
    /// Nothing of any answer goes into it.
    pub fn new(statement: &Statement, options: &Options) -> Result<Question, Error> {
        let Settled {
            mut question,
            guess,
            samples,
        } = settle(statement, options)?;
        let mut doubts = Vec::new();
        doubts.extend(guess.and_then(|guess| symbols::work_symbols(statement, options, &guess)));
        doubts.extend(symbols::other_symbols(&question));
        let vacuous = vacuous::doubt(&question, options, samples.as_ref());
        let machine = samples
            .as_ref()
            .and_then(|samples| output::Studied::new(&question, options, samples));
        match (vacuous, machine) {
            (Some(doubt), _) => doubts.push(doubt),
            (None, Some(machine)) if question.compare.sees_output() => {
                doubts.extend(machine.doubts())
            }
            (None, Some(machine)) => doubts.extend(computes::unobserved(&machine)),
            (None, None) => {}
        }
        question.doubts = doubts;
        Ok(question)
    }
}
