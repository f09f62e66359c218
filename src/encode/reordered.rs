//! Decision diagrams as a logic, reading the positions of a word from left to right or in another
//! order.
//!
//! From left to right, a diagram for palindromes must remember half the word. With the symbols
//! that are compared next to each other, it has to remember one.

use super::slices::Slices;
use crate::budget::{Budget, Exhausted};
use crate::machine::{Symbol, Word, Words};
use crate::smt::{Bit, Logic};
use rustc_hash::FxHashMap;

/// From left to right.
impl Logic for Slices {
    fn and(&mut self, a: Bit, b: Bit, budget: &mut Budget) -> Result<Bit, Exhausted> {
        budget.spend(2)?;
        self.intersection(a, b, budget)
    }

    fn symbol(
        &mut self,
        position: usize,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted> {
        self.with_symbol_at(position, symbol, budget)
    }

    fn example(
        &mut self,
        bit: Bit,
        length: usize,
        _: &mut Budget,
    ) -> Result<Option<Word>, Exhausted> {
        Ok(self.words(bit, length, 1).pop())
    }

    fn nodes(&self) -> usize {
        Slices::nodes(self)
    }

    /// The diagram is the DFA itself, unrolled.
    fn one_of(&mut self, words: &Words, budget: &mut Budget) -> Result<Option<Bit>, Exhausted> {
        if words.is_empty() {
            return Ok(Some(Bit::FALSE));
        }
        let layers = words.states();
        let mut rest: FxHashMap<_, _> = layers[words.length()]
            .iter()
            .map(|&state| (state, Bit::TRUE))
            .collect();
        for position in (0..words.length()).rev() {
            let mut here = FxHashMap::default();
            for &state in &layers[position] {
                let mut set = Bit::FALSE;
                for (symbol, to) in words.moves(position, state) {
                    let first = self.with_symbol_at(0, symbol, budget)?;
                    let part = self.concatenation(first, 1, rest[&to], budget)?;
                    set = self.union(set, part, budget)?;
                }
                here.insert(state, set);
            }
            rest = here;
        }
        Ok(rest.into_values().next())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// First, last, second, last but one, and so on: for mirror images.
    Mirror,
    /// The two halves in step: for copies.
    Halves,
}

pub struct Reordered {
    slices: Slices,
    /// The depth in the diagram of each position.
    levels: Vec<usize>,
}

impl Reordered {
    pub fn new(symbols: usize, length: usize, order: Order) -> Self {
        let half = length.div_ceil(2);
        let level = |position: usize| match order {
            _ if position < half => 2 * position,
            Order::Mirror => 2 * (length - 1 - position) + 1,
            Order::Halves => 2 * (position - half) + 1,
        };
        Reordered {
            slices: Slices::new(symbols),
            levels: (0..length).map(level).collect(),
        }
    }
}

impl Logic for Reordered {
    fn and(&mut self, a: Bit, b: Bit, budget: &mut Budget) -> Result<Bit, Exhausted> {
        self.slices.and(a, b, budget)
    }

    fn symbol(
        &mut self,
        position: usize,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted> {
        self.slices.symbol(self.levels[position], symbol, budget)
    }

    fn example(
        &mut self,
        bit: Bit,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Exhausted> {
        let path = self.slices.example(bit, length, budget)?;
        Ok(path.map(|path| self.levels.iter().map(|&level| path[level]).collect()))
    }

    fn nodes(&self) -> usize {
        self.slices.nodes()
    }
}
