//! A doubt about how a PDA that answers has to accept.

use crate::machine::{AcceptBy, Semantics};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::options::Options;
use std::sync::Arc;

/// Only the reference's own file says that it accepts by empty stack. Students may have been told
/// to accept in the usual way.
pub fn by_final_state(question: &Question, options: &Options) -> Option<Doubt> {
    let is_guess =
        options.accept_by.is_none() && question.semantics.accept_by == AcceptBy::EmptyStack;
    is_guess.then(|| Doubt {
        topic: "how a PDA accepts",
        message: "the answer is right by final state, and not by empty stack".to_string(),
        remedies: ["empty-stack", "either"]
            .map(|way| vec![Setting::new("accept-by", way)])
            .to_vec(),
        stake: Stake::Leniency(Arc::new(Question {
            semantics: Semantics {
                accept_by: AcceptBy::FinalState,
                ..question.semantics
            },
            ..question.clone()
        })),
    })
}
