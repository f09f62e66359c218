//! `enumerate`: runs both machines on every input. Words that differ only in symbols that neither
//! machine looked at are settled together, which prunes dead prefixes and cells that no head
//! reaches.

use super::strategy::{Finding, STEPS_WHEN_STUCK, Strategy, WITNESSES};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::witness::{Replay, Witness};
use crate::machine::{Word, Words};
use crate::question::Options;

/// The work spent on looking for more witnesses after the first.
const MORE_WORK: u64 = 100_000;

#[derive(Default)]
struct Enumerate {
    /// The next word to try, so that a later turn goes on from here.
    next: Option<Word>,
    /// The first word of this length on which a run did not end.
    undecided: Option<Word>,
    /// There has been such a word at some length.
    stuck: bool,
}

pub fn start(_: &Pair, _: &Options) -> Result<Box<dyn Strategy>, String> {
    Ok(Box::<Enumerate>::default())
}

impl Enumerate {
    /// The next witness among `words`, or `None` after the last word.
    fn next_witness(
        &mut self,
        pair: &Pair,
        words: &Words,
        budget: &mut Budget,
    ) -> Result<Option<Witness>, Exhausted> {
        while let Some(mut word) = self.next.take() {
            let steps = pair.semantics().max_steps.min(if self.stuck {
                STEPS_WHEN_STUCK
            } else {
                u64::MAX
            });
            // The word is settled even if it overdraws the budget, or a costly one would be run
            // again and again.
            let (replay, runs) = pair.replay_within(&word, steps, &mut Budget::new(u64::MAX))?;
            let charged = budget.spend(runs.work);
            let mut prefix = pair.settled_prefix(&runs, word.len());
            match replay {
                Replay::Differ(_) => prefix = word.len(),
                Replay::Undecided => {
                    self.undecided.get_or_insert_with(|| word.clone());
                    self.stuck = true;
                }
                Replay::Same => {}
            }
            self.next = words.advance(&mut word, prefix).then_some(word);
            if let Replay::Differ(witness) = replay {
                return Ok(Some(witness));
            }
            if self.next.is_some() {
                charged?;
            }
        }
        Ok(None)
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
        let words = pair.inputs().of_length(length);
        if self.next.as_ref().is_none_or(|word| word.len() != length) {
            self.next = words.first();
            self.undecided = None;
        }
        let Some(first) = self.next_witness(pair, &words, budget)? else {
            return Ok(self
                .undecided
                .take()
                .map_or(Finding::Clear, Finding::Undecided));
        };
        let more = &mut Budget::new(MORE_WORK);
        let mut found = vec![first];
        while found.len() < WITNESSES && more.left() > 0 {
            let Ok(Some(witness)) = self.next_witness(pair, &words, more) else {
                break;
            };
            found.push(witness);
        }
        Ok(Finding::Differ(found))
    }
}
