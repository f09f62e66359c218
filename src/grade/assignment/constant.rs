//! A doubt about a predicate that holds of every input, or of none. It takes a search, so a question
//! cannot raise it by itself.

use crate::compare::{Pair, Verdict, decide};
use crate::machine::finite::dfa::{Dfa, Table};
use crate::machine::{Body, Machine, Outcome};
use crate::question::{Doubt, Options, Question, Role, Setting, Stake};
use std::sync::Arc;

pub fn doubt(question: &Question, options: &Options) -> Option<Doubt> {
    const WORDS: usize = 200;
    let formula = question.reference.formula()?;
    if formula.role != Role::Predicate || options.confirmed {
        return None;
    }
    let words = question.inputs.iter().take(WORDS);
    let mut values =
        words.map(|word| question.reference.expected(&word, 0).outcome() == Outcome::Accept);
    let holds = values.next()?;
    if values.any(|value| value != holds) {
        return None;
    }
    let pair = Pair::new(&Arc::new(question.clone()), &constant(question, holds)).ok()?;
    let is_constant = matches!(
        decide(&pair, options).verdict(),
        Verdict::Equivalent | Verdict::Bounded
    );
    is_constant.then(|| Doubt {
        topic: "which words are to be accepted",
        message: format!(
            "the predicate is {holds} on every input tried; a symbol is written 'a or 0, and \"a\" is a word"
        ),
        remedies: vec![vec![Setting::new("confirmed", true)]],
        stake: Stake::EveryMark,
    })
}

/// The DFA that accepts every word, or none.
fn constant(question: &Question, accepts: bool) -> Machine {
    let symbols = question.symbols();
    let mut table = Table::new(symbols.len(), 0, vec![accepts]);
    for symbol in 0..symbols.len() {
        table.set(0, symbol, Some(0));
    }
    Machine::new((**symbols).clone(), Body::Dfa(Dfa::numbered(table)))
}
