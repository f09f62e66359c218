//! Equality of NFAs by bisimulation up to congruence (Bonchi and Pous, 2013).
//! A pair of sets is skipped if it follows from earlier pairs by unions and transitivity.

use super::lazy::{Lazy, Outcome, Visit, alphabet_size, word_of};
use crate::budget::{Budget, Exhausted};
use crate::compare::side::Side;
use crate::machine::State;
use crate::machine::finite::automaton::StateSet;
use rustc_hash::FxHashSet;

/// A set of the reference's states and a set of the submission's.
type Sets = [StateSet; 2];

fn size([reference, submission]: &Sets) -> usize {
    reference.len() + submission.len()
}

/// States of both automata, on the way to their normal form. Each known pair is a rewriting rule:
/// whatever includes one of its sets takes in the other.
#[derive(Default)]
struct Saturation {
    states: [FxHashSet<u32>; 2],
}

impl Saturation {
    fn includes(&self, side: Side, set: &StateSet) -> bool {
        set.iter().all(|state| self.states[side].contains(state))
    }

    /// Applies `rule` if it can, and says whether it did. Each state looked at counts as `work`.
    fn rewrite(&mut self, rule: &Sets, work: &mut usize) -> bool {
        let applies = Side::BOTH.into_iter().any(|side| {
            rule[side].iter().all(|state| {
                *work += 1;
                self.states[side].contains(state)
            })
        });
        if applies {
            *work += size(rule);
            for side in Side::BOTH {
                self.states[side].extend(&rule[side]);
            }
        }
        applies
    }
}

/// Whether `goal` follows from `known`: each of its sets, saturated by them, must take in the
/// other.
pub fn follows(known: &[Sets], goal: &Sets, budget: &mut Budget) -> Result<bool, Exhausted> {
    for side in Side::BOTH {
        let mut saturation = Saturation::default();
        saturation.states[side].extend(&goal[side]);
        let mut unused: Vec<&Sets> = known.iter().collect();
        while !saturation.includes(side.other(), &goal[side.other()]) {
            let unused_before = unused.len();
            let mut work = 0;
            unused.retain(|rule| !saturation.rewrite(rule, &mut work));
            budget.spend(work + 1)?;
            if unused.len() == unused_before {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

pub(super) fn search(sides: &mut [Lazy; 2], budget: &mut Budget) -> Result<Outcome, Exhausted> {
    let mut visits = vec![Visit::first(sides)];
    // The pairs that were not skipped, and the sets that they stand for.
    let mut relation = Vec::new();
    let mut known = Vec::new();
    let mut index = 0;
    while let Some(&visit) = visits.get(index) {
        let sets = Side::BOTH.map(|side| sides[side].members(visit.states[side] as State));
        budget.spend(10 + known.len() + size(&sets))?;
        if !follows(&known, &sets, budget)? {
            if visit.sole_acceptor(sides).is_some() {
                return Ok(Err(word_of(&visits, index)));
            }
            for symbol in 0..alphabet_size(sides) {
                budget.spend(10)?;
                visits.push(visit.next(index, symbol, sides, budget)?);
            }
            known.push(sets);
            relation.push(visit);
        }
        index += 1;
    }
    Ok(Ok(relation))
}
