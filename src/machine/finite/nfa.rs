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
    /// At least one, in order.
    pub starts: Vec<State>,
    pub accept: Vec<bool>,
    pub moves: Vec<Move>,
}

impl Nfa {
    /// The automaton has the NFA's states first, then one inside each longer label, and last one
    /// before the start states if there are several.
    pub fn automaton(&self) -> Automaton {
        let mut automaton = Automaton::new(self.starts[0], self.accept.clone());
        self.moves
            .iter()
            .for_each(|step| automaton.add_path(step.from, &step.read, step.to));
        if self.starts.len() > 1 {
            automaton.start = automaton.add_state(false);
            for &start in &self.starts {
                automaton.add_path(automaton.start, &[], start);
            }
        }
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
            starts: vec![automaton.start],
            accept: automaton.accept.clone(),
            moves,
        }
    }

    /// The same with a state inside each longer label.
    pub fn with_single_symbols(&self) -> Nfa {
        let one_start = Nfa {
            starts: vec![self.starts[0]],
            ..self.clone()
        };
        Nfa {
            starts: self.starts.clone(),
            ..Nfa::from_automaton(&one_start.automaton(), self.states.clone())
        }
    }

    /// A start state from which `word` is accepted, if it is. It is found by halving.
    pub fn start_for(&self, word: &[Symbol]) -> State {
        let mut part = self.clone();
        while part.starts.len() > 1 {
            let others = part.starts.split_off(part.starts.len() / 2);
            let automaton = part.automaton();
            let last = automaton.path(word).nth(word.len());
            if !last.is_some_and(|set| automaton.accepts_in(&set)) {
                part.starts = others;
            }
        }
        part.starts[0]
    }

    /// Why a DFA could not start as it does.
    pub fn several_starts(&self) -> Option<String> {
        let [first, second, ..] = self.starts[..] else {
            return None;
        };
        let (first, second) = (&self.states[first], &self.states[second]);
        Some(format!("both {first} and {second} are start states"))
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
            starts: self.starts.clone(),
            accept: self.accept.clone(),
            moves: moves.collect(),
        }
    }
}
