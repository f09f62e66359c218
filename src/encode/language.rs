//! The words of each length that a grammar derives, as sets of `Slices`.

use super::chart::{Algebra, Chart};
use super::slices::Slices;
use crate::budget::{Budget, Exhausted};
use crate::machine::context_free::normal::Normal;
use crate::machine::{AcceptBy, Machine, Symbol, Word, WordSet};
use crate::smt::Bit;

pub struct Sets<'a> {
    pub slices: &'a mut Slices,
    pub budget: &'a mut Budget,
}

impl Algebra for Sets<'_> {
    type Value = Bit;
    const ZERO: Bit = Bit::FALSE;
    const ONE: Bit = Bit::TRUE;
    const UNKNOWN: Bit = Bit(u32::MAX);
    const POSITIONAL: bool = false;

    fn budget(&mut self) -> &mut Budget {
        self.budget
    }

    fn terminal(&mut self, _: usize, symbol: Symbol) -> Result<Bit, Exhausted> {
        self.slices.with_symbol_at(0, symbol, self.budget)
    }

    fn sum(&mut self, a: Bit, b: Bit) -> Result<Bit, Exhausted> {
        self.slices.union(a, b, self.budget)
    }

    fn product(&mut self, a: Bit, length: usize, b: Bit) -> Result<Bit, Exhausted> {
        self.slices.concatenation(a, length, b, self.budget)
    }
}

/// One machine's language, to draw words from.
pub struct Language {
    slices: Slices,
    chart: Chart<Bit>,
}

impl Language {
    /// For anything but a Turing machine.
    pub fn new(
        machine: &Machine,
        accept_by: AcceptBy,
        budget: &mut Budget,
    ) -> Result<Self, Exhausted> {
        let symbols = machine.alphabet.len();
        let slices = Slices::new(symbols);
        let normal = Normal::new(machine, accept_by, &WordSet::everything(symbols), budget)?;
        let chart = Chart::new(normal.into());
        Ok(Language { slices, chart })
    }

    /// A random accepted word of this length, if there is one.
    pub fn sample(
        &mut self,
        length: usize,
        rng: &mut fastrand::Rng,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Exhausted> {
        let mut sets = Sets {
            slices: &mut self.slices,
            budget,
        };
        let words = self.chart.whole(length, &mut sets)?;
        Ok((words != Bit::FALSE).then(|| self.slices.sample(words, length, rng)))
    }
}
