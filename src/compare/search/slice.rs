//! `slice`: the words of each length that a grammar derives, as an acyclic DFA. Equal languages are equal pointers.

use super::charts::Charts;
use super::strategy::{Finding, Strategy, WITNESSES, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::encode::language::Sets;
use crate::encode::slices::Slices;
use crate::smt::Bit;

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
    super::charts::applies(pair)?;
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
