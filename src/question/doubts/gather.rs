//! A question with all its doubts.

use super::{acceptance, computes, idle, output, symbols, tapes, transducer, vacuous};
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
        question.needs_several_tapes = tapes::is_copying(&question);
        let mut doubts = Vec::new();
        doubts.extend(guess.and_then(|guess| symbols::work_symbols(statement, options, &guess)));
        doubts.extend(symbols::other_symbols(&question));
        let misspelt = symbols::misspelt(statement, &question, options);
        doubts.extend(misspelt.or_else(|| symbols::left_out(statement, &question, options)));
        doubts.extend(symbols::blank_like(statement, &question, options));
        doubts.extend(acceptance::by_final_state(&question, options));
        doubts.extend(tapes::other_tapes(&question, options));
        doubts.extend(transducer::missing_moves(&question, options));
        doubts.extend(transducer::initial_output(&question));
        let studied = samples
            .as_ref()
            .and_then(|samples| output::Studied::new(&question, options, samples));
        if let Some(doubt) = vacuous::doubt(statement, &question, options, samples.as_ref()) {
            doubts.push(doubt);
        } else if let Some(studied) = studied {
            if question.compare.sees_output() {
                doubts.extend(studied.doubts());
            } else {
                doubts.extend(computes::unobserved(&studied));
            }
            doubts.extend(idle::doubt(statement, &studied, &doubts));
        }
        question.doubts = doubts;
        Ok(question)
    }
}
