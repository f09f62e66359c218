//! The charts of both grammars, for the strategies that work on grammars.

use crate::budget::Exhausted;
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use crate::encode::chart::{Algebra, Chart};
use crate::machine::context_free::normal::Cnf;

/// The charts of the reference and the submission, in that order. Each is made when first needed,
/// so there may be fewer than two.
pub struct Charts<V>(pub Vec<Chart<V>>);

impl<V: Copy + PartialEq> Charts<V> {
    /// For each side, the value of "its grammar derives the whole word" of `length` symbols.
    pub fn whole<A: Algebra<Value = V>>(
        &mut self,
        pair: &Pair,
        length: usize,
        algebra: &mut A,
    ) -> Result<[V; 2], Exhausted> {
        let Charts(charts) = self;
        for &side in &Side::BOTH[charts.len()..] {
            let normal = pair.normal(side, algebra.budget())?;
            charts.push(Chart::new(normal));
        }
        let mut values = [A::ZERO; 2];
        for (value, chart) in values.iter_mut().zip(charts) {
            *value = chart.whole(length, algebra)?;
        }
        Ok(values)
    }

    /// [`Chart::forget_from`] on each chart. Returns the work.
    pub fn forget_from(&mut self, position: usize) -> usize {
        let Charts(charts) = self;
        charts
            .iter_mut()
            .map(|chart| chart.forget_from(position))
            .sum()
    }

    pub fn grammars(&self) -> impl Iterator<Item = &Cnf> {
        let Charts(charts) = self;
        charts.iter().map(|chart| &chart.normal().cnf)
    }
}

/// The error says why no strategy for grammars applies.
pub fn applies(pair: &Pair) -> Result<(), String> {
    pair.machines()?;
    if pair.has_output() {
        Err("it is for PDAs and grammars, not for Turing machines".to_string())
    } else {
        Ok(())
    }
}
