//! `slice`: the words of each length that a grammar derives, as an acyclic DFA. Equal languages are equal pointers.

use super::chart::{Algebra, Chart, Charts};
use super::normal::Normal;
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::slices::Slices;
use crate::compare::strategy::{Finding, Strategy, WITNESSES, confirm};
use crate::machine::{AcceptBy, Machine, Symbol, Word};
use crate::smt::Bit;

struct Sets<'a> {
    slices: &'a mut Slices,
    budget: &'a mut Budget,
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
        Ok(Language {
            slices: Slices::new(machine.alphabet.len()),
            chart: Chart::new(Normal::new(machine, accept_by, budget)?.into()),
        })
    }

    /// A random accepted word of this length, if there is one.
    pub fn sample(
        &mut self,
        length: usize,
        rng: &mut fastrand::Rng,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Exhausted> {
        let words = self.chart.whole(
            length,
            &mut Sets {
                slices: &mut self.slices,
                budget,
            },
        )?;
        Ok((words != Bit::FALSE).then(|| self.slices.sample(words, length, rng)))
    }
}

pub struct Sliced {
    pub slices: Slices,
    charts: Charts<Bit>,
}

impl Sliced {
    pub fn new(symbols: usize) -> Self {
        Sliced {
            slices: Slices::new(symbols),
            charts: Charts(Vec::new()),
        }
    }

    /// The words of this length that the reference accepts, and those that the submission does.
    pub fn both(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<[Bit; 2], Exhausted> {
        self.charts.whole(
            pair,
            length,
            &mut Sets {
                slices: &mut self.slices,
                budget,
            },
        )
    }
}

pub fn start(pair: &Pair) -> Result<Box<dyn Strategy>, String> {
    super::applies(pair)?;
    Ok(Box::new(Sliced::new(pair.symbols())))
}

impl Strategy for Sliced {
    fn name(&self) -> &str {
        "slice"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        let both = self.both(pair, length, budget);
        if both == Err(Exhausted::Size) {
            // The strategies that go on need the memory.
            *self = Sliced::new(pair.symbols());
        }
        let [reference, submission] = both?;
        let mut words = Vec::new();
        for (a, b) in [(reference, submission), (submission, reference)] {
            let only = self.slices.intersection(a, !b, budget)?;
            words.extend(self.slices.words(only, length, WITNESSES));
        }
        Ok(confirm(pair, words))
    }

    fn size(&self) -> Option<usize> {
        Some(self.slices.nodes())
    }
}
