//! Decision diagrams that read the positions of a word in another order.
//!
//! From left to right, a diagram for palindromes must remember half the word. With the symbols that are compared
//! next to each other, it has to remember one.

use super::slices::Slices;
use crate::budget::{Budget, Exhausted};
use crate::machine::{Symbol, Word};
use crate::smt::{Bit, Logic};

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Forward,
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
            Order::Forward => position,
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
        budget.spend(2)?;
        self.slices.intersection(a, b, budget)
    }

    fn symbol(
        &mut self,
        position: usize,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted> {
        self.slices
            .with_symbol_at(self.levels[position], symbol, budget)
    }

    fn example(
        &mut self,
        bit: Bit,
        length: usize,
        _: &mut Budget,
    ) -> Result<Option<Word>, Exhausted> {
        Ok(self
            .slices
            .words(bit, length, 1)
            .pop()
            .map(|path| self.levels.iter().map(|&level| path[level]).collect()))
    }

    fn nodes(&self) -> usize {
        self.slices.nodes()
    }
}
