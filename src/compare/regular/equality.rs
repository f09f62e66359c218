//! Decides whether two finite automata are equal, and finds the shortest words on which they are not.

use super::lazy::{Finite, Lazy, Outcome};
use super::{congruence, hopcroft_karp, product};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::machine::Word;
use crate::machine::dfa::Table;

/// The work that determinizing may take. Two DFAs need none of it.
pub const WORK: u64 = 400_000_000;

pub(super) fn sides(pair: &Pair) -> Option<[Finite<'_>; 2]> {
    let [reference, submission] = pair.machines().ok()?.map(|machine| match machine.dfa() {
        Some(dfa) => Some(Finite::Table(&dfa.table)),
        None => machine.automaton().map(Finite::Automaton),
    });
    Some([reference?, submission?])
}

/// Union-find is fastest while the subsets are few. Where they are not, working up to congruence may need far fewer.
pub(super) fn settle(sides: &mut [Lazy; 2], budget: &mut Budget) -> Result<Outcome, Exhausted> {
    let left = budget.left();
    let quick = budget.share(left / 100, |budget| hopcroft_karp::search(sides, budget));
    let clever =
        quick.or_else(|_| budget.share(left / 8, |budget| congruence::search(sides, budget)));
    clever.or_else(|_| hopcroft_karp::search(sides, budget))
}

pub fn shortest_difference(tables: [&Table; 2]) -> Option<Word> {
    // Tables charge no work, so the search cannot run out.
    hopcroft_karp::search(&mut tables.map(Lazy::Table), &mut Budget::new(u64::MAX))
        .map_or(Some(Word::new()), Result::err)
}

/// Up to three shortest witnesses in each direction, the shortest of all first. None if the languages are equal.
pub fn differences(
    finite: &[Finite; 2],
    symbols: usize,
    budget: &mut Budget,
) -> Result<Vec<Word>, Exhausted> {
    let mut sides = finite.each_ref().map(|side| side.lazy(symbols));
    let Err(shortest) = settle(&mut sides, budget)? else {
        return Ok(Vec::new());
    };
    let minimal = budget.share(WORK / 40, |budget| {
        finite.each_ref().map(|side| side.minimal(symbols, budget))
    });
    if let [Ok(reference), Ok(submission)] = &minimal {
        sides = [Lazy::Table(reference), Lazy::Table(submission)];
    }
    let words = budget.share(WORK / 10, |budget| product::witnesses(&mut sides, budget));
    Ok(if words.is_empty() {
        vec![shortest]
    } else {
        words
    })
}

pub fn decide(pair: &Pair, budget: &mut Budget) -> Result<Proof, Exhausted> {
    let words = differences(&sides(pair).ok_or(Exhausted::Size)?, pair.symbols(), budget)?;
    Ok(if words.is_empty() {
        Proof::Equal("finite-automata")
    } else {
        Proof::Differ(words)
    })
}
