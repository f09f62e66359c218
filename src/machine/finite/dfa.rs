//! Deterministic finite automata.

use crate::machine::names::Names;
use crate::machine::word::{State, Symbol};

/// A transition table without names. `next[q * symbols + a]` is the target, and a missing move
/// rejects.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Table {
    pub symbols: usize,
    pub start: State,
    pub accept: Vec<bool>,
    next: Vec<u32>,
}

const MISSING: u32 = u32::MAX;

impl Table {
    /// A table without moves.
    pub fn new(symbols: usize, start: State, accept: Vec<bool>) -> Self {
        Table {
            symbols,
            start,
            next: vec![MISSING; accept.len() * symbols],
            accept,
        }
    }

    pub fn len(&self) -> usize {
        self.accept.len()
    }

    pub fn add_state(&mut self, accept: bool) -> State {
        self.accept.push(accept);
        self.next.resize(self.len() * self.symbols, MISSING);
        self.len() - 1
    }

    #[inline]
    pub fn next(&self, from: State, read: Symbol) -> Option<State> {
        let to = self.next[from * self.symbols + read];
        (to != MISSING).then_some(to as State)
    }

    pub fn set(&mut self, from: State, read: Symbol, to: Option<State>) {
        self.next[from * self.symbols + read] = to.map_or(MISSING, |to| to as u32);
    }

    pub fn moves(&self) -> impl Iterator<Item = (State, Symbol, State)> + Clone {
        (0..self.len()).flat_map(move |p| {
            (0..self.symbols).filter_map(move |a| Some((p, a, self.next(p, a)?)))
        })
    }

    /// The states on `word`, from the start, until the word ends or a move is missing.
    pub fn path<'a>(&'a self, word: &'a [Symbol]) -> impl Iterator<Item = State> + 'a {
        let mut symbols = word.iter();
        std::iter::successors(Some(self.start), move |&state| {
            self.next(state, *symbols.next()?)
        })
    }

    /// The state after the whole word.
    pub fn run(&self, word: &[Symbol]) -> Option<State> {
        self.path(word).nth(word.len())
    }

    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.run(word).is_some_and(|state| self.accept[state])
    }

    pub fn is_total(&self) -> bool {
        !self.next.contains(&MISSING)
    }

    /// Sends the missing moves, if there are any, to a new dead state.
    pub fn completed(&self) -> Table {
        let mut table = self.clone();
        if !self.is_total() {
            let dead = table.add_state(false) as u32;
            table
                .next
                .iter_mut()
                .filter(|to| **to == MISSING)
                .for_each(|to| *to = dead);
        }
        table
    }

    /// The states that some word leads to, in breadth-first order.
    pub fn reachable(&self) -> Vec<State> {
        let mut seen = vec![false; self.len()];
        let (mut order, mut done) = (vec![self.start], 0);
        seen[self.start] = true;
        while let Some(&state) = order.get(done) {
            let targets = (0..self.symbols).filter_map(|a| self.next(state, a));
            order.extend(targets.filter(|&to| !std::mem::replace(&mut seen[to], true)));
            done += 1;
        }
        order
    }
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Dfa {
    pub states: Names,
    pub table: Table,
}

impl Dfa {
    pub fn numbered(table: Table) -> Self {
        Dfa {
            states: Names::numbered("q", table.len()),
            table,
        }
    }

    pub fn completed(&self) -> Dfa {
        let mut dfa = Dfa {
            states: self.states.clone(),
            table: self.table.completed(),
        };
        if dfa.table.len() > dfa.states.len() {
            dfa.states.fresh("dead");
        }
        dfa
    }

    pub fn renumbered(&self, map: &[Option<Symbol>], symbols: usize) -> Dfa {
        let mut table = Table::new(symbols, self.table.start, self.table.accept.clone());
        for (from, read, to) in self.table.moves() {
            map[read]
                .into_iter()
                .for_each(|read| table.set(from, read, Some(to)));
        }
        Dfa {
            states: self.states.clone(),
            table,
        }
    }
}
