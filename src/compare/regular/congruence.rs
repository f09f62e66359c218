//! Equality of NFAs by bisimulation up to congruence (Bonchi and Pous, 2013).
//! A pair of sets is skipped if it follows from earlier pairs by unions and transitivity.

use super::lazy::{Lazy, Outcome, Visit, word_of};
use crate::budget::{Budget, Exhausted};
use crate::machine::State;
use crate::machine::automaton::StateSet;
use rustc_hash::FxHashSet;

/// Whether `goal` follows from `known`: each of its sets, saturated by them, must take in the other.
pub(super) fn follows(
    known: &[[StateSet; 2]],
    goal: &[StateSet; 2],
    budget: &mut Budget,
) -> Result<bool, Exhausted> {
    for side in [0, 1] {
        let mut held: [FxHashSet<u32>; 2] = Default::default();
        held[side].extend(&goal[side]);
        let mut unused: Vec<&[StateSet; 2]> = known.iter().collect();
        while !goal[1 - side]
            .iter()
            .all(|state| held[1 - side].contains(state))
        {
            let (before, mut work) = (unused.len(), 0);
            unused.retain(|sets| {
                let applies = (0..2).any(|side| {
                    sets[side]
                        .iter()
                        .inspect(|_| work += 1)
                        .all(|state| held[side].contains(state))
                });
                if applies {
                    work += sets[0].len() + sets[1].len();
                    (0..2).for_each(|side| held[side].extend(&sets[side]));
                }
                !applies
            });
            budget.spend(work + 1)?;
            if unused.len() == before {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

pub(super) fn search(sides: &mut [Lazy; 2], budget: &mut Budget) -> Result<Outcome, Exhausted> {
    let (mut visits, mut proof, mut known) = (vec![Visit::first(sides)], Vec::new(), Vec::new());
    let mut index = 0;
    while let Some(&visit) = visits.get(index) {
        let sets = [0, 1].map(|side| sides[side].members(visit.states[side] as State));
        budget.spend(10 + known.len() + sets[0].len() + sets[1].len())?;
        if !follows(&known, &sets, budget)? {
            let [reference, submission] = visit.accepts(sides);
            if reference != submission {
                return Ok(Err(word_of(&visits, index)));
            }
            for symbol in 0..sides[0].table().symbols {
                budget.spend(10)?;
                visits.push(visit.next(index, symbol, sides, budget)?);
            }
            known.push(sets);
            proof.push(visit);
        }
        index += 1;
    }
    Ok(Ok(proof))
}
