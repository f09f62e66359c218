//! Decides whether two finite automata are equal, and finds the shortest words on which they are
//! not.

use super::lazy::{Finite, Lazy, Outcome};
use super::{congruence, hopcroft_karp, product};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::machine::finite::dfa::Table;
use crate::machine::{Machine, Word};

/// The work that determinizing may take. Two DFAs need none of it.
pub const WORK: u64 = 400_000_000;

/// Each side as it is, or where only some words are promised, in a product with those.
pub(super) fn sides<'a>(pair: &'a Pair, budget: &mut Budget) -> Result<[Finite<'a>; 2], Exhausted> {
    let [reference, submission] = pair.machines().map_err(|_| Exhausted::Size)?;
    let mut side = |machine: &'a Machine| match machine.dfa() {
        Some(dfa) if pair.inputs().is_everything() => Ok(Finite::Table(&dfa.table)),
        _ => {
            let automaton = machine.automaton().ok_or(Exhausted::Size)?;
            Finite::within(automaton, pair.inputs(), budget)
        }
    };
    Ok([side(reference)?, side(submission)?])
}

/// Union-find is fastest while the subsets are few. Where they are not, working up to congruence
/// may need far fewer. If that fails too, union-find gets all that is left.
pub(super) fn settle(sides: &mut [Lazy; 2], budget: &mut Budget) -> Result<Outcome, Exhausted> {
    let left = budget.left();
    budget
        .share(left / 100, |budget| hopcroft_karp::search(sides, budget))
        .or_else(|_| budget.share(left / 8, |budget| congruence::search(sides, budget)))
        .or_else(|_| hopcroft_karp::search(sides, budget))
}

pub fn shortest_difference(tables: [&Table; 2]) -> Option<Word> {
    let mut sides = tables.map(Lazy::Table);
    match hopcroft_karp::search(&mut sides, &mut Budget::new(u64::MAX)) {
        Ok(outcome) => outcome.err(),
        // Tables charge no work, so the search cannot run out.
        Err(_) => Some(Word::new()),
    }
}

/// Up to three shortest witnesses in each direction, the shortest of all first. None if the
/// languages are equal.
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
    if words.is_empty() {
        return Ok(vec![shortest]);
    }
    Ok(words)
}

pub fn decide(pair: &Pair, budget: &mut Budget) -> Result<Proof, Exhausted> {
    let finite = sides(pair, budget)?;
    let words = differences(&finite, pair.symbols(), budget)?;
    Ok(Proof::unless(words, "finite-automata"))
}
