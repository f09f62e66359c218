//! The nameless NFA that every regular model reduces to: its simulator and the subset construction.

use super::dfa::Table;
use crate::budget::{Budget, Exhausted, within};
use crate::limits;
use crate::machine::explore::Numbering;
use crate::machine::word::{State, Symbol};
use rustc_hash::FxHashSet;

/// A sorted set of states.
pub type StateSet = Vec<u32>;

#[derive(Clone, Debug, Default)]
pub struct Automaton {
    pub start: State,
    pub accept: Vec<bool>,
    /// The moves from each state, with `None` for epsilon.
    pub edges: Vec<Vec<(Option<Symbol>, State)>>,
}

impl Automaton {
    pub fn new(start: State, accept: Vec<bool>) -> Self {
        Automaton {
            start,
            edges: vec![Vec::new(); accept.len()],
            accept,
        }
    }

    pub fn from_table(table: &Table) -> Self {
        let mut automaton = Automaton::new(table.start, table.accept.clone());
        table
            .moves()
            .for_each(|(p, a, q)| automaton.edges[p].push((Some(a), q)));
        automaton
    }

    pub fn len(&self) -> usize {
        self.accept.len()
    }

    pub fn add_state(&mut self, accept: bool) -> State {
        self.accept.push(accept);
        self.edges.push(Vec::new());
        self.len() - 1
    }

    /// Joins two states by a path that reads `word`.
    pub fn add_path(&mut self, mut from: State, word: &[Symbol], to: State) {
        for &a in &word[..word.len().saturating_sub(1)] {
            let inner = self.add_state(false);
            self.edges[from].push((Some(a), inner));
            from = inner;
        }
        self.edges[from].push((word.last().copied(), to));
    }

    pub fn moves(&self) -> impl Iterator<Item = (State, Option<Symbol>, State)> + Clone {
        self.edges
            .iter()
            .enumerate()
            .flat_map(|(p, edges)| edges.iter().map(move |&(read, q)| (p, read, q)))
    }

    /// The states that epsilon moves lead to from `seeds`.
    fn closure(&self, seeds: impl Iterator<Item = State>) -> StateSet {
        let mut seen = FxHashSet::default();
        let mut todo: Vec<State> = seeds.collect();
        let mut set = StateSet::new();
        while let Some(state) = todo.pop() {
            if seen.insert(state) {
                set.push(state as u32);
                todo.extend(self.targets(state, None));
            }
        }
        set.sort_unstable();
        set
    }

    fn targets(&self, from: State, read: Option<Symbol>) -> impl Iterator<Item = State> {
        self.edges[from]
            .iter()
            .filter(move |edge| edge.0 == read)
            .map(|edge| edge.1)
    }

    pub fn initial(&self) -> StateSet {
        self.closure(std::iter::once(self.start))
    }

    pub fn step(&self, set: &[u32], read: Symbol) -> StateSet {
        self.closure(
            set.iter()
                .flat_map(|&state| self.targets(state as State, Some(read))),
        )
    }

    /// The work of looking at every move from `set`.
    pub fn weight(&self, set: &[u32]) -> usize {
        set.iter()
            .map(|&state| 2 + self.edges[state as usize].len() / 4)
            .sum::<usize>()
            + 8
    }

    pub fn accepts_in(&self, set: &[u32]) -> bool {
        set.iter().any(|&state| self.accept[state as usize])
    }

    /// The set of states after each prefix of `word`, until it is empty.
    pub fn path<'a>(&'a self, word: &'a [Symbol]) -> impl Iterator<Item = StateSet> + 'a {
        let mut symbols = word.iter();
        let next = move |set: &StateSet| {
            Some(self.step(set, *symbols.next()?)).filter(|set| !set.is_empty())
        };
        std::iter::successors(Some(self.initial()), next)
    }

    pub fn determinize(&self, symbols: usize, budget: &mut Budget) -> Result<Table, Exhausted> {
        let mut subsets = Subsets::new(self, symbols);
        let mut state = 0;
        while state < subsets.table.len() {
            (0..symbols).try_for_each(|a| subsets.next(state, a, budget).map(drop))?;
            state += 1;
        }
        Ok(subsets.table)
    }
}

/// The subset construction, carried out only as far as it is asked. State 0 is the start.
pub struct Subsets<'a> {
    automaton: &'a Automaton,
    pub sets: Numbering<StateSet>,
    pub table: Table,
    members: usize,
}

impl<'a> Subsets<'a> {
    pub fn new(automaton: &'a Automaton, symbols: usize) -> Self {
        let table = Table::new(symbols, 0, Vec::new());
        let mut subsets = Subsets {
            automaton,
            sets: Numbering::default(),
            table,
            members: 0,
        };
        subsets.number(automaton.initial());
        subsets
    }

    fn number(&mut self, set: StateSet) -> State {
        let state = self.sets.number(set);
        if state == self.table.len() {
            self.members += self.sets[state].capacity() + self.table.symbols;
            self.table
                .add_state(self.automaton.accepts_in(&self.sets[state]));
        }
        state
    }

    pub fn next(
        &mut self,
        from: State,
        read: Symbol,
        budget: &mut Budget,
    ) -> Result<State, Exhausted> {
        if let Some(to) = self.table.next(from, read) {
            return Ok(to);
        }
        within(self.table.len(), limits::SUBSETS)?;
        within(self.members, limits::SUBSET_MEMBERS)?;
        let mut set = self.automaton.step(&self.sets[from], read);
        set.shrink_to_fit();
        budget.spend(self.automaton.weight(&self.sets[from]) + self.automaton.weight(&set))?;
        let to = self.number(set);
        self.table.set(from, read, Some(to));
        Ok(to)
    }
}
