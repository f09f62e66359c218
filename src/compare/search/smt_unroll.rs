//! `smt-unroll`: Z3 finds a word that one PDA accepts within a depth. The word is replayed on the other, and
//! blocked if that accepts it too. An unrolled run can show acceptance only, so this is a baseline, and a length
//! that it clears is clear only up to the depth.

use super::strategy::{Finding, Strategy, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::options::Options;
use crate::compare::pair::{Pair, Replay};
use crate::encode::pda_steps::accepts;
use crate::machine::all_words;
use crate::machine::pda::Sipser;
use crate::machine::pda_run::Runs;
use crate::smt::{Circuit, Gates, Logic};

struct Unroll {
    pdas: [Sipser; 2],
    depth: Option<usize>,
    /// The most moves for each symbol that a run on a short word needed.
    pace: usize,
    size: usize,
}

pub fn start(pair: &Pair, options: &Options) -> Result<Box<dyn Strategy>, String> {
    super::charts::applies(pair)?;
    let [Some(reference), Some(submission)] = pair
        .machines()?
        .map(|machine| machine.sipser(pair.semantics().accept_by))
    else {
        return Err("a machine has no PDA".to_string());
    };
    let pdas = [reference, submission];
    let mut budget = Budget::new(2_000_000);
    let runs = all_words(pair.symbols()).take(500).flat_map(|word| {
        pdas.each_ref()
            .map(|pda| (word.len(), Runs::new(pda, &word)))
    });
    let affordable = runs.map_while(|(length, runs)| {
        Some((
            length,
            runs.ok().filter(|runs| budget.spend(runs.work()).is_ok())?,
        ))
    });
    let paces = affordable
        .filter(|(_, runs)| runs.accepted)
        .filter_map(|(length, runs)| Some(runs.best(|_| true, 1_000)?.len().div_ceil(length + 2)));
    let pace = paces.max().map_or(4, |pace| pace + 1);
    Ok(Box::new(Unroll {
        pdas,
        depth: options.max_steps.map(|steps| steps as usize),
        pace,
        size: 0,
    }))
}

impl Strategy for Unroll {
    fn name(&self) -> &str {
        "smt-unroll"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        let depth = self.depth.unwrap_or(self.pace * (length + 2));
        let mut agreed = Vec::<crate::machine::Word>::new();
        for pda in &self.pdas {
            let mut circuit = Circuit::new(pair.symbols());
            let mut open = accepts(pda, length, depth, &mut circuit, budget)?;
            self.size = self.size.max(circuit.nodes());
            let gates = &mut Gates {
                logic: &mut circuit,
                budget,
            };
            for blocked in 0.. {
                if blocked == agreed.len() {
                    let Some(word) = gates.example(open, length)? else {
                        break;
                    };
                    if pair.replay(&word, gates.budget)? != Replay::Same {
                        return Ok(confirm(pair, vec![word]));
                    }
                    agreed.push(word);
                }
                let is_word = gates.starts_with(&agreed[blocked])?;
                open = gates.and(open, !is_word)?;
            }
        }
        Ok(Finding::ClearToDepth(depth))
    }

    fn size(&self) -> Option<usize> {
        Some(self.size)
    }
}
