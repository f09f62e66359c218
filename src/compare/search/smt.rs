//! `smt`: asks Z3 for a word that one grammar derives and the other does not. Each length adds to
//! one formula.

use super::charts::Charts;
use super::strategy::{Finding, Strategy, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::encode::input::promised;
use crate::smt::{Bit, Circuit, Gates, Logic};

struct Smt {
    circuit: Circuit,
    charts: Charts<Bit>,
}

pub fn start(pair: &Pair) -> Result<Box<dyn Strategy>, String> {
    super::charts::applies(pair)?;
    Ok(Box::new(Smt {
        circuit: Circuit::new(pair.symbols()),
        charts: Charts(Vec::new()),
    }))
}

impl Strategy for Smt {
    fn name(&self) -> &str {
        "smt"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        let gates = &mut Gates {
            logic: &mut self.circuit,
            budget,
        };
        let [reference, submission] = self.charts.whole(pair, length, gates)?;
        let differ = gates.xor(reference, submission)?;
        let promised = promised(pair.inputs(), length, gates)?;
        let is_witness = gates.and(differ, promised)?;
        let example = gates.example(is_witness, length)?;
        Ok(confirm(pair, Vec::from_iter(example)))
    }

    fn size(&self) -> Option<usize> {
        Some(self.circuit.nodes())
    }
}
