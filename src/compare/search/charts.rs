//! The charts of both grammars, for the strategies that work on grammars.

use crate::budget::Exhausted;
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use crate::encode::chart::{Algebra, Chart};

/// The charts of the reference and the submission, made when first needed.
pub struct Charts<V>(pub Vec<Chart<V>>);

impl<V: Copy + PartialEq> Charts<V> {
    pub fn whole<A: Algebra<Value = V>>(
        &mut self,
        pair: &crate::compare::pair::Pair,
        length: usize,
        algebra: &mut A,
    ) -> Result<[V; 2], Exhausted> {
        while self.0.len() < 2 {
            self.0.push(Chart::new(
                pair.normal(Side::BOTH[self.0.len()], algebra.budget())?,
            ));
        }
        Ok([
            self.0[0].whole(length, algebra)?,
            self.0[1].whole(length, algebra)?,
        ])
    }
}

/// The error says why no strategy for grammars applies.
pub fn applies(pair: &Pair) -> Result<(), String> {
    pair.machines()?;
    if pair.has_tm() {
        Err("it is for PDAs and grammars, not for Turing machines".to_string())
    } else {
        Ok(())
    }
}
