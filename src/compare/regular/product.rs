//! The shortest witnesses in each direction, by breadth-first search of the product automaton.

use super::lazy::{Lazy, Visit, word_of};
use crate::budget::Budget;
use crate::compare::search::strategy::WITNESSES;
use crate::machine::Word;
use rustc_hash::FxHashMap;

/// In order of length, then of the dictionary. If the budget runs out, those found so far.
pub(super) fn witnesses(sides: &mut [Lazy; 2], budget: &mut Budget) -> Vec<Word> {
    let mut visits = vec![Visit::first(sides)];
    // The k shortest words to anywhere enter each pair of states at most k times.
    let mut entered = FxHashMap::from_iter([(visits[0].states, 1)]);
    let (mut words, mut found, mut index) = (Vec::new(), [0, 0], 0);
    while let Some(&visit) = visits.get(index).filter(|_| found != [WITNESSES; 2]) {
        let [reference, submission] = visit.accepts(sides);
        if reference != submission && found[usize::from(reference)] < WITNESSES {
            found[usize::from(reference)] += 1;
            words.push(word_of(&visits, index));
        }
        for symbol in 0..sides[0].table().symbols {
            let Ok(next) = budget
                .spend(10)
                .and_then(|()| visit.next(index, symbol, sides, budget))
            else {
                return words;
            };
            let times = entered.entry(next.states).or_insert(0);
            if *times < WITNESSES {
                *times += 1;
                visits.push(next);
            }
        }
        index += 1;
    }
    words
}
