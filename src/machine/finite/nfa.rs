//! Nondeterministic finite automata, as their authors wrote them.

use super::automaton::Automaton;
use crate::machine::names::Names;
use crate::machine::word::{State, Symbol, Word, renumber};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    pub from: State,
    /// Empty for an epsilon move. JFLAP also allows several symbols, read in sequence.
    pub read: Word,
    pub to: State,
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Nfa {
    pub states: Names,
    pub start: State,
    pub accept: Vec<bool>,
    pub moves: Vec<Move>,
}

impl Nfa {
    /// The automaton has the NFA's states first, then one inside each longer label.
    pub fn automaton(&self) -> Automaton {
        let mut automaton = Automaton::new(self.start, self.accept.clone());
        self.moves
            .iter()
            .for_each(|step| automaton.add_path(step.from, &step.read, step.to));
        automaton
    }

    /// Names the states of `automaton`, beginning with `states`.
    pub fn from_automaton(automaton: &Automaton, mut states: Names) -> Nfa {
        while states.len() < automaton.len() {
            states.fresh(&format!("q{}", states.len()));
        }
        let moves = automaton
            .moves()
            .map(|(from, read, to)| Move {
                from,
                read: Word::from_iter(read),
                to,
            })
            .collect();
        Nfa {
            states,
            start: automaton.start,
            accept: automaton.accept.clone(),
            moves,
        }
    }

    /// The moves that a DFA could not have, each with the reason.
    pub fn nondeterministic_moves(&self) -> Vec<(usize, &'static str)> {
        let mut targets = rustc_hash::FxHashMap::default();
        let fault = |(index, step): (usize, &Move)| match step.read[..] {
            [] => Some((index, "reads nothing")),
            [a] if *targets.entry((step.from, a)).or_insert(step.to) == step.to => None,
            [_] => Some((
                index,
                "reads the same symbol as another move from its state",
            )),
            _ => Some((index, "reads several symbols in a row")),
        };
        self.moves.iter().enumerate().filter_map(fault).collect()
    }

    pub fn renumbered(&self, map: &[Option<Symbol>]) -> Nfa {
        let moves = self.moves.iter().filter_map(|step| {
            Some(Move {
                read: renumber(&step.read, map)?,
                ..*step
            })
        });
        Nfa {
            states: self.states.clone(),
            start: self.start,
            accept: self.accept.clone(),
            moves: moves.collect(),
        }
    }
}
