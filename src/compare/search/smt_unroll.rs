//! `smt-unroll`: Z3 finds a word that one PDA accepts within a depth. The word is replayed on the
//! other, and blocked if that accepts it too. An unrolled run can show acceptance only, so this is
//! a baseline, and a length that it clears is clear only up to the depth.

use super::charts;
use super::strategy::{Finding, Strategy, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use crate::compare::witness::Replay;
use crate::encode::input::promised;
use crate::encode::pda_steps::accepts;
use crate::machine::context_free::pda::Sipser;
use crate::machine::context_free::pda_run::Runs;
use crate::machine::{Word, WordSet};
use crate::question::Options;
use crate::smt::{Circuit, Gates, Logic};

struct Unroll {
    pdas: [Sipser; 2],
    /// Without one, the depth follows from the pace.
    depth: Option<usize>,
    pace: usize,
    size: usize,
}

pub fn start(pair: &Pair, options: &Options) -> Result<Box<dyn Strategy>, String> {
    charts::applies(pair)?;
    let pda = |side| {
        pair.runner(side)
            .and_then(|runner| runner.sipser())
            .ok_or("a machine has no PDA")
    };
    let pdas = [pda(Side::Reference)?, pda(Side::Submission)?];
    Ok(Box::new(Unroll {
        pace: pace(&pdas, pair.inputs()),
        depth: options.max_steps.map(|steps| steps as usize),
        size: 0,
        pdas,
    }))
}

/// One more than the most moves for each symbol that an accepting run on a short word needs.
fn pace(pdas: &[Sipser; 2], inputs: &WordSet) -> usize {
    let mut budget = Budget::new(2_000_000);
    let mut slowest = None;
    'words: for word in inputs.iter().take(500) {
        for pda in pdas {
            let Ok(runs) = Runs::new(pda, &word, &mut budget) else {
                break 'words;
            };
            if runs.accepted {
                let moves = runs.best(|_| true, 1_000).map(|run| run.len());
                slowest = slowest.max(moves.map(|moves| moves.div_ceil(word.len() + 2)));
            }
        }
    }
    slowest.map_or(4, |pace| pace + 1)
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
        let mut agreed = Vec::<Word>::new();
        for pda in &self.pdas {
            let mut circuit = Circuit::new(pair.symbols());
            let accepted = accepts(pda, length, depth, &mut circuit, budget)?;
            self.size = self.size.max(circuit.nodes());
            let gates = &mut Gates {
                logic: &mut circuit,
                budget,
            };
            let promised = promised(pair.inputs(), length, gates)?;
            let mut open = gates.and(accepted, promised)?;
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
