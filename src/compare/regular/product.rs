//! The shortest witnesses in each direction, by breadth-first search of the product automaton.

use super::lazy::{Lazy, Visit, alphabet_size, word_of};
use crate::budget::Budget;
use crate::compare::search::strategy::WITNESSES;
use crate::machine::Word;
use rustc_hash::FxHashMap;

/// In order of length, then of the dictionary. If the budget runs out, those found so far.
pub(super) fn witnesses(sides: &mut [Lazy; 2], budget: &mut Budget) -> Vec<Word> {
    let first = Visit::first(sides);
    let mut visits = vec![first];
    // The k shortest words to anywhere enter each pair of states at most k times.
    let mut times_entered = FxHashMap::from_iter([(first.states, 1)]);
    let mut words = Vec::new();
    let mut accepted_only_by = [0; 2];
    let mut index = 0;
    while index < visits.len() && accepted_only_by != [WITNESSES; 2] {
        let visit = visits[index];
        if let Some(side) = visit.sole_acceptor(sides)
            && accepted_only_by[side] < WITNESSES
        {
            accepted_only_by[side] += 1;
            words.push(word_of(&visits, index));
        }
        for symbol in 0..alphabet_size(sides) {
            if budget.spend(10).is_err() {
                return words;
            }
            let Ok(next) = visit.next(index, symbol, sides, budget) else {
                return words;
            };
            let times = times_entered.entry(next.states).or_insert(0);
            if *times < WITNESSES {
                *times += 1;
                visits.push(next);
            }
        }
        index += 1;
    }
    words
}
