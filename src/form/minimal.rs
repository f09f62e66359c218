//! Whether a machine has the fewest states. A DFA may have a dead state, or do without.

use super::finding::Finding;
use crate::budget::{Exhausted, within};
use crate::limits;
use crate::machine::finite::dfa::{Dfa, Table};
use crate::machine::finite::minimize::minimize;
use crate::machine::finite::nfa::Nfa;
use crate::machine::finite::transducer::Transducer;

pub fn judge(dfa: &Dfa) -> Finding {
    let table = &dfa.table;
    let minimal = minimize(table);
    // The state of the minimal DFA that the same words lead to.
    let mut image = vec![None; table.len()];
    image[table.start] = Some(minimal.start);
    let mut todo = vec![(table.start, minimal.start)];
    while let Some((state, twin)) = todo.pop() {
        for symbol in 0..table.symbols {
            if let (Some(next), Some(next_twin)) =
                (table.next(state, symbol), minimal.next(twin, symbol))
                && image[next].replace(next_twin).is_none()
            {
                todo.push((next, next_twin));
            }
        }
    }
    let mut first_with_image = vec![None; minimal.len()];
    for (state, image) in image.into_iter().enumerate() {
        let name = &dfa.states[state];
        let Some(image) = image else {
            return Finding::failed(format!("no word leads to {name}"));
        };
        if let Some(other) = first_with_image[image].replace(name) {
            return Finding::failed(format!(
                "{other} and {name} could merge: the same words are accepted from both"
            ));
        }
    }
    Finding::holds()
}

/// `None` unless it is a DFA in all but name.
pub fn of_nfa(nfa: &Nfa, symbols: usize) -> Result<Option<Finding>, Exhausted> {
    if nfa.starts.len() > 1 || !nfa.nondeterministic_moves().is_empty() {
        return Ok(None);
    }
    within(nfa.states.len() * symbols, limits::TABLE)?;
    let mut table = Table::new(symbols, nfa.starts[0], nfa.accept.clone());
    for step in &nfa.moves {
        table.set(step.from, step.read[0], Some(step.to));
    }
    let states = nfa.states.clone();
    Ok(Some(judge(&Dfa { states, table })))
}

pub fn of_transducer(transducer: &Transducer, symbols: usize) -> Result<Finding, Exhausted> {
    for (state, representative) in transducer.representatives(symbols)?.into_iter().enumerate() {
        let name = &transducer.states[state];
        let fault = match representative {
            Some(other) if other == state => continue,
            Some(other) => {
                let other = &transducer.states[other];
                format!("{other} and {name} could merge: every word has the same output from both")
            }
            None => format!("no word leads to {name}"),
        };
        return Ok(Finding::failed(fault));
    }
    Ok(Finding::holds())
}
