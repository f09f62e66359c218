//! The relation between states that proves two finite automata equal, as evidence for a record.

use super::equality::{WORK, settle, sides};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use crate::machine::finite::automaton::Automaton;
use crate::machine::{Machine, Model, Names, State, WordSet};

/// Pairs of a set of the reference's states and a set of the submission's that accept the same
/// words.
pub type Relation = Vec<[Vec<String>; 2]>;

/// An automaton with the names that a relation calls its states by: the author's, and numbers for
/// those inside a label or an expression. In a product with the inputs, `q@2` is `q` with their
/// state 2.
pub struct Named {
    pub automaton: Automaton,
    pub states: Names,
}

impl Named {
    fn new(machine: &Machine, inputs: &WordSet) -> Option<Named> {
        let automaton = machine.automaton()?;
        let mut states = match machine.states() {
            Some(states) if machine.model() != Model::Cfg => states.clone(),
            _ => Names::default(),
        };
        while states.len() < automaton.len() {
            states.fresh(&format!("#{}", states.len()));
        }
        if inputs.is_everything() {
            return Some(Named { automaton, states });
        }
        let (automaton, pairs) = automaton
            .intersection(inputs, &mut Budget::new(WORK))
            .ok()?;
        let states = pairs
            .iter()
            .map(|&(own, other)| format!("{}@{other}", &states[own]))
            .collect();
        Some(Named { automaton, states })
    }

    /// `None` unless both are finite automata.
    pub fn both(pair: &Pair) -> Option<[Named; 2]> {
        let [reference, submission] = pair.machines().ok()?;
        Some([
            Named::new(reference, pair.inputs())?,
            Named::new(submission, pair.inputs())?,
        ])
    }
}

/// `None` unless both are finite automata, and equal.
pub fn relation(pair: &Pair) -> Option<Relation> {
    let budget = &mut Budget::new(WORK);
    let named = Named::both(pair)?;
    let finite = sides(pair, budget).ok()?;
    let mut lazy = finite.each_ref().map(|side| side.lazy(pair.symbols()));
    let visits = settle(&mut lazy, budget).ok()?.ok()?;
    let spell = |side: Side, state: u32| {
        let members = lazy[side].members(state as State);
        members
            .iter()
            .map(|&member| named[side].states[member as State].to_string())
            .collect()
    };
    Some(
        visits
            .iter()
            .map(|visit| Side::BOTH.map(|side| spell(side, visit.states[side])))
            .collect(),
    )
}
