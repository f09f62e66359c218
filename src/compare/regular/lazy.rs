//! Deterministic automata whose states appear on demand, and breadth-first searches of two of them.

use crate::budget::{Budget, Exhausted};
use crate::compare::side::Side;
use crate::machine::finite::automaton::{Automaton, StateSet, Subsets};
use crate::machine::finite::dfa::Table;
use crate::machine::finite::minimize::minimize;
use crate::machine::{State, Symbol, Word, WordSet};

/// A total deterministic automaton whose states appear as they are asked for.
pub(super) enum Lazy<'a> {
    /// The state after the last is dead.
    Table(&'a Table),
    Subsets(Box<Subsets<'a>>),
}

impl Lazy<'_> {
    pub(super) fn start(&self) -> State {
        match self {
            Lazy::Table(table) => table.start,
            Lazy::Subsets(_) => 0,
        }
    }

    /// The states and moves that have appeared so far.
    pub(super) fn table(&self) -> &Table {
        match self {
            Lazy::Table(table) => table,
            Lazy::Subsets(subsets) => &subsets.table,
        }
    }

    #[inline]
    pub(super) fn accepts(&self, state: State) -> bool {
        self.table().accept.get(state) == Some(&true)
    }

    #[inline]
    pub(super) fn next(
        &mut self,
        state: State,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<State, Exhausted> {
        match self {
            Lazy::Table(table) if state == table.len() => Ok(state),
            Lazy::Table(table) => Ok(table.next(state, symbol).unwrap_or(table.len())),
            Lazy::Subsets(subsets) => subsets.next(state, symbol, budget),
        }
    }

    /// The states of the original automaton that `state` stands for.
    pub(super) fn members(&self, state: State) -> StateSet {
        match self {
            Lazy::Table(table) if state < table.len() => vec![state as u32],
            Lazy::Table(_) => StateSet::new(),
            Lazy::Subsets(subsets) => subsets.sets[state].clone(),
        }
    }
}

/// A pair of states in a breadth-first search, and the visit and symbol that led to it.
///
/// A search keeps its visits in one list, which is also its queue. `parent` is an earlier place in
/// that list, for every visit but the first.
#[derive(Clone, Copy)]
pub(super) struct Visit {
    pub states: [u32; 2],
    parent: u32,
    symbol: u32,
}

impl Visit {
    pub(super) fn first(sides: &[Lazy; 2]) -> Visit {
        Visit {
            states: Side::BOTH.map(|side| sides[side].start() as u32),
            parent: 0,
            symbol: 0,
        }
    }

    /// The visit after `symbol`. `index` is this one's place in the list.
    #[inline(always)]
    pub(super) fn next(
        self,
        index: usize,
        symbol: Symbol,
        sides: &mut [Lazy; 2],
        budget: &mut Budget,
    ) -> Result<Visit, Exhausted> {
        let [p, q] = self.states.map(|state| state as State);
        let states = [
            sides[Side::Reference].next(p, symbol, budget)? as u32,
            sides[Side::Submission].next(q, symbol, budget)? as u32,
        ];
        Ok(Visit {
            states,
            parent: index as u32,
            symbol: symbol as u32,
        })
    }

    /// The side that accepts here, if the other rejects.
    #[inline]
    pub(super) fn sole_acceptor(self, sides: &[Lazy; 2]) -> Option<Side> {
        let accepts = |side: Side| sides[side].accepts(self.states[side] as State);
        match (accepts(Side::Reference), accepts(Side::Submission)) {
            (true, false) => Some(Side::Reference),
            (false, true) => Some(Side::Submission),
            _ => None,
        }
    }
}

/// The size of the alphabet, which both sides share.
pub(super) fn alphabet_size(sides: &[Lazy; 2]) -> usize {
    sides[Side::Reference].table().symbols
}

/// The word that leads to the visit at `index`.
pub(super) fn word_of(visits: &[Visit], mut index: usize) -> Word {
    let mut word = Word::new();
    while index > 0 {
        word.push(visits[index].symbol as Symbol);
        index = visits[index].parent as usize;
    }
    word.reverse();
    word
}

/// Pairs of states that prove equality, or a shortest word that refutes it.
pub(super) type Outcome = Result<Vec<Visit>, Word>;

/// One side of a comparison.
pub enum Finite<'a> {
    Table(&'a Table),
    Automaton(Automaton),
}

impl Finite<'_> {
    /// The part of an automaton's language that lies in `inputs`.
    pub fn within(
        automaton: Automaton,
        inputs: &WordSet,
        budget: &mut Budget,
    ) -> Result<Self, Exhausted> {
        Ok(Finite::Automaton(match inputs.is_everything() {
            true => automaton,
            false => automaton.intersection(inputs, budget)?.0,
        }))
    }

    pub(super) fn lazy(&self, symbols: usize) -> Lazy<'_> {
        match self {
            Finite::Table(table) => Lazy::Table(table),
            Finite::Automaton(automaton) => {
                Lazy::Subsets(Box::new(Subsets::new(automaton, symbols)))
            }
        }
    }

    /// The minimal DFA.
    pub(super) fn minimal(&self, symbols: usize, budget: &mut Budget) -> Result<Table, Exhausted> {
        match self {
            Finite::Table(table) => Ok(minimize(table)),
            Finite::Automaton(automaton) => Ok(minimize(&automaton.determinize(symbols, budget)?)),
        }
    }
}
