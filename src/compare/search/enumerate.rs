//! `enumerate`: runs both machines on every word. Words that differ only in symbols that neither machine
//! looked at are settled together, which prunes dead prefixes and tape cells that no head reaches.

use super::strategy::{Finding, Strategy, WITNESSES};
use crate::budget::{Budget, Exhausted};
use crate::compare::options::Options;
use crate::compare::pair::{Pair, Replay, Witness};
use crate::machine::{OutputRule, Run, Word, next_word};

/// Once one run has reached the step limit no length can be cleared any more, and other long runs are cut short.
pub const STEPS_WHEN_STUCK: u64 = 20_000;
/// The work spent on looking for more witnesses after the first.
const MORE_WORK: u64 = 100_000;

#[derive(Default)]
struct Enumerate {
    /// The next word to try, so that a later turn goes on from here.
    next: Word,
    undecided: Option<Word>,
    stuck: bool,
}

pub fn start(_: &Pair, _: &Options) -> Result<Box<dyn Strategy>, String> {
    Ok(Box::<Enumerate>::default())
}

/// All words of the same length that share this many first symbols compare alike.
pub fn settled_prefix(pair: &Pair, runs: &[Run; 2], length: usize) -> usize {
    let shows_unread_cells =
        pair.compare.sees_output() && pair.semantics().output != OutputRule::LeftOfHead;
    if shows_unread_cells {
        length
    } else {
        runs[0].reach.max(runs[1].reach)
    }
}

impl Enumerate {
    fn search(
        &mut self,
        pair: &Pair,
        found: &mut Vec<Witness>,
        wanted: usize,
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        while found.len() < wanted {
            let steps = pair.semantics().max_steps.min(if self.stuck {
                STEPS_WHEN_STUCK
            } else {
                u64::MAX
            });
            // The word is settled even if it overdraws the budget, or a costly one would be run again and again.
            let mut meter = Budget::new(u64::MAX);
            let (replay, runs) = pair.replay_within(&self.next, steps, &mut meter)?;
            let mut prefix = settled_prefix(pair, &runs, self.next.len());
            match replay {
                Replay::Differ(witness) => {
                    found.push(witness);
                    prefix = self.next.len();
                }
                Replay::Undecided => {
                    self.undecided.get_or_insert_with(|| self.next.clone());
                    self.stuck = true;
                }
                Replay::Same => {}
            }
            let charged = budget.spend(meter.spent() as usize);
            if !next_word(&mut self.next, prefix, pair.symbols()) {
                return Ok(false);
            }
            if found.len() < wanted {
                charged?;
            }
        }
        Ok(true)
    }
}

impl Strategy for Enumerate {
    fn name(&self) -> &str {
        "enumerate"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        if self.next.len() != length {
            (self.next, self.undecided) = (vec![0; length], None);
        }
        let mut found = Vec::new();
        if self.search(pair, &mut found, 1, budget)? {
            self.search(pair, &mut found, WITNESSES, &mut Budget::new(MORE_WORK))
                .ok();
        }
        Ok(if found.is_empty() {
            self.undecided
                .take()
                .map_or(Finding::Clear, Finding::Undecided)
        } else {
            Finding::Differ(found)
        })
    }
}
