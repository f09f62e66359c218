//! Pushdown automata as their authors wrote them, and in Sipser's one-symbol form.

use crate::machine::finite::automaton::Automaton;
use crate::machine::names::Names;
use crate::machine::semantics::AcceptBy;
use crate::machine::word::{State, Symbol, Word, renumber};

/// Stack strings have the top first. An empty string skips that part of the move.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    pub from: State,
    pub read: Word,
    pub pop: Word,
    pub push: Word,
    pub to: State,
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Pda {
    pub states: Names,
    pub stack: Names,
    pub start: State,
    pub accept: Vec<bool>,
    /// What the stack starts with: JFLAP's `Z`, or nothing.
    pub bottom: Option<Symbol>,
    /// It accepts by empty stack, whatever it is asked to do.
    pub by_empty_stack: bool,
    pub moves: Vec<Move>,
}

impl Pda {
    /// Sipser's form has this PDA's states and stack symbols first.
    pub fn sipser(&self, accept_by: AcceptBy) -> Sipser {
        let mut pda = Sipser::new(self.start, self.accept.clone(), self.stack.len());
        for (index, step) in self.moves.iter().enumerate() {
            pda.add_move(
                step.from,
                [&step.read, &step.pop, &step.push],
                step.to,
                Some(index),
            );
        }
        let mut initial = Word::from_iter(self.bottom);
        if self.by_empty_stack || accept_by == AcceptBy::EmptyStack {
            let marker = pda.stack_symbols;
            pda.stack_symbols += 1;
            initial.push(marker);
            pda.accept.fill(false);
            let done = pda.add_state(true);
            (0..self.states.len())
                .for_each(|state| pda.add_move(state, [&[], &[marker], &[]], done, None));
        }
        if !initial.is_empty() {
            pda.start = pda.add_state(false);
            pda.add_move(pda.start, [&[], &[], &initial], self.start, None);
        }
        pda
    }

    /// The symbols that can be on the stack, by moves that pop only such symbols.
    pub fn stackable(&self) -> Vec<bool> {
        let mut lacking: Vec<usize> = self.moves.iter().map(|step| step.pop.len()).collect();
        let mut poppers = vec![Vec::new(); self.stack.len()];
        let mut todo = Word::from_iter(self.bottom);
        for (index, step) in self.moves.iter().enumerate() {
            step.pop
                .iter()
                .for_each(|&symbol| poppers[symbol].push(index));
            todo.extend(step.push.iter().filter(|_| step.pop.is_empty()));
        }
        let mut stackable = vec![false; self.stack.len()];
        while let Some(symbol) = todo.pop() {
            stackable[symbol] = true;
            for index in std::mem::take(&mut poppers[symbol]) {
                lacking[index] -= 1;
                if lacking[index] == 0 {
                    todo.extend(&self.moves[index].push);
                }
            }
        }
        stackable
    }

    /// `read, pop -> push`.
    pub fn label(&self, step: &Move, alphabet: &Names) -> String {
        format!(
            "{}, {} -> {}",
            alphabet.show(&step.read),
            self.stack.show(&step.pop),
            self.stack.show(&step.push)
        )
    }

    /// Pairs of moves that can both apply, which a deterministic PDA may not have.
    pub fn conflicts(&self) -> impl Iterator<Item = (usize, usize)> {
        let overlap = |x: &[Symbol], y: &[Symbol]| x.iter().zip(y).all(|(a, b)| a == b);
        let mut earlier = vec![Vec::<usize>::new(); self.states.len()];
        self.moves
            .iter()
            .enumerate()
            .filter_map(move |(index, step)| {
                let clash = |other: &Move| {
                    other != step
                        && overlap(&other.read, &step.read)
                        && overlap(&other.pop, &step.pop)
                };
                let first = earlier[step.from]
                    .iter()
                    .copied()
                    .find(|&other| clash(&self.moves[other]));
                earlier[step.from].push(index);
                Some((first?, index))
            })
    }

    pub fn renumbered(&self, map: &[Option<Symbol>]) -> Pda {
        let step = |step: &Move| {
            Some(Move {
                read: renumber(&step.read, map)?,
                ..step.clone()
            })
        };
        Pda {
            moves: self.moves.iter().filter_map(step).collect(),
            ..self.clone()
        }
    }
}

/// A move that reads, pops and pushes at most one symbol each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub read: Option<Symbol>,
    pub pop: Option<Symbol>,
    pub push: Option<Symbol>,
    pub to: State,
    /// The author's move or rule that this step completes.
    pub origin: Option<usize>,
}

/// A nameless PDA that starts on an empty stack and accepts by final state.
#[derive(Clone, Debug)]
pub struct Sipser {
    pub start: State,
    pub accept: Vec<bool>,
    pub stack_symbols: usize,
    /// The steps from each state.
    pub steps: Vec<Vec<Step>>,
}

impl Sipser {
    pub fn new(start: State, accept: Vec<bool>, stack_symbols: usize) -> Self {
        Sipser {
            start,
            steps: vec![Vec::new(); accept.len()],
            accept,
            stack_symbols,
        }
    }

    pub fn from_automaton(automaton: &Automaton) -> Self {
        let mut pda = Sipser::new(automaton.start, automaton.accept.clone(), 0);
        for (from, read, to) in automaton.moves() {
            pda.steps[from].push(Step {
                read,
                pop: None,
                push: None,
                to,
                origin: None,
            });
        }
        pda
    }

    pub fn len(&self) -> usize {
        self.accept.len()
    }

    pub fn add_state(&mut self, accept: bool) -> State {
        self.accept.push(accept);
        self.steps.push(Vec::new());
        self.len() - 1
    }

    pub fn moves(&self) -> impl Iterator<Item = (State, &Step)> + Clone {
        self.steps
            .iter()
            .enumerate()
            .flat_map(|(from, steps)| steps.iter().map(move |step| (from, step)))
    }

    /// Adds a move on strings as a chain of steps. The step that pops last also pushes first.
    pub fn add_move(
        &mut self,
        mut from: State,
        [read, pop, push]: [&[Symbol]; 3],
        to: State,
        origin: Option<usize>,
    ) {
        let first_push = pop.len().saturating_sub(1);
        let length = read.len().max(first_push + push.len().max(1));
        for index in 0..length {
            let last = index + 1 == length;
            let next = if last { to } else { self.add_state(false) };
            let push = index
                .checked_sub(first_push)
                .and_then(|place| push.iter().rev().nth(place))
                .copied();
            let (read, pop) = (read.get(index).copied(), pop.get(index).copied());
            self.steps[from].push(Step {
                read,
                pop,
                push,
                to: next,
                origin: origin.filter(|_| last),
            });
            from = next;
        }
    }
}
