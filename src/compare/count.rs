//! How many words of each length the submission gets wrong.

use super::pair::Pair;
use super::search::enumerate::{STEPS_WHEN_STUCK, settled_prefix};
use super::search::slice::Sliced;
use crate::budget::{Budget, Exhausted};
use crate::encode::slices::with_deep_stack;
use crate::machine::{Outcome, next_word};
use num_bigint::BigUint;

/// The words of one length, by what the reference does with them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tally {
    pub accepted: BigUint,
    pub rejected: BigUint,
    /// Of those that the reference accepts, the words on which the submission does not agree.
    pub missed: BigUint,
    /// The same, of those that it does not accept.
    pub extra: BigUint,
}

/// Exact counts for each length from 0 to `longest`, or for as many as `work` pays for.
/// A run that does not end counts as a disagreement.
pub fn tallies(pair: &Pair, longest: usize, work: u64) -> Vec<Tally> {
    let budget = &mut Budget::new(work);
    let lengths = 0..=if pair.symbols() == 0 { 0 } else { longest };
    if pair.has_tm() || pair.machines().is_err() {
        return lengths
            .map_while(|length| by_running(pair, length, budget).ok())
            .collect();
    }
    let mut sliced = Sliced::new(pair.symbols());
    with_deep_stack(|| {
        lengths
            .map_while(|length| by_slices(pair, &mut sliced, length, budget).ok())
            .collect()
    })
}

fn by_slices(
    pair: &Pair,
    sliced: &mut Sliced,
    length: usize,
    budget: &mut Budget,
) -> Result<Tally, Exhausted> {
    let [reference, submission] = sliced.both(pair, length, budget)?;
    let slices = &mut sliced.slices;
    let sets = [
        reference,
        !reference,
        slices.intersection(reference, !submission, budget)?,
        slices.intersection(!reference, submission, budget)?,
    ];
    let [accepted, rejected, missed, extra] = sets.map(|set| slices.count(set, length, budget));
    Ok(Tally {
        accepted: accepted?,
        rejected: rejected?,
        missed: missed?,
        extra: extra?,
    })
}

pub(super) fn by_running(
    pair: &Pair,
    length: usize,
    budget: &mut Budget,
) -> Result<Tally, Exhausted> {
    let (mut tally, mut word) = (Tally::default(), vec![0; length]);
    loop {
        let runs = pair.runs(&word, pair.semantics().max_steps.min(STEPS_WHEN_STUCK));
        budget.spend(runs[0].work + runs[1].work + 10)?;
        let prefix = settled_prefix(pair, &runs, length);
        let words = BigUint::from(pair.symbols()).pow((length - prefix) as u32);
        let (all, wrong) = if runs[0].outcome == Outcome::Accept {
            (&mut tally.accepted, &mut tally.missed)
        } else {
            (&mut tally.rejected, &mut tally.extra)
        };
        *all += &words;
        if pair.agree(&runs[0], &runs[1]) != Some(true) {
            *wrong += words;
        }
        if !next_word(&mut word, prefix, pair.symbols()) {
            return Ok(tally);
        }
    }
}
