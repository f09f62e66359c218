//! `smt` and the slices for any pair: each length is encoded anew, and solved by Z3 or carried out
//! on decision diagrams.

use super::difference::Encoder;
use super::strategy::{Finding, Strategy, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::encode::reordered::{Order, Reordered};
use crate::encode::slices::Slices;
use crate::smt::{Circuit, Gates, Logic};

#[derive(Clone, Copy)]
pub enum Backend {
    Smt,
    Slices,
    Reordered(Order),
}

struct Symbolic {
    backend: Backend,
    encoder: Encoder,
    size: usize,
}

pub fn start(pair: &Pair, backend: Backend) -> Result<Box<dyn Strategy>, String> {
    let encoder = Encoder::new(pair)?.impatient();
    Ok(Box::new(Symbolic {
        backend,
        encoder,
        size: 0,
    }))
}

impl Strategy for Symbolic {
    fn name(&self) -> &str {
        match self.backend {
            Backend::Smt => "smt",
            Backend::Slices => "slice",
            Backend::Reordered(Order::Mirror) => "slice-mirror",
            Backend::Reordered(Order::Halves) => "slice-halves",
        }
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        let mut logic: Box<dyn Logic> = match self.backend {
            Backend::Smt => Box::new(Circuit::new(pair.symbols())),
            Backend::Slices => Box::new(Slices::new(pair.symbols())),
            Backend::Reordered(order) => Box::new(Reordered::new(pair.symbols(), length, order)),
        };
        let gates = &mut Gates {
            logic: &mut *logic,
            budget,
        };
        let difference = self.encoder.difference(pair, length, gates);
        self.size = self.size.max(gates.logic.nodes());
        let difference = difference?;
        if let Some(witness) = difference.witness {
            return Ok(Finding::Differ(vec![witness]));
        }
        Ok(match gates.example(difference.differ, length)? {
            Some(word) => confirm(pair, vec![word]),
            None => difference
                .undecided
                .map_or(Finding::Clear, Finding::Undecided),
        })
    }

    fn size(&self) -> Option<usize> {
        Some(self.size)
    }
}
