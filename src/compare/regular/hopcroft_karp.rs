//! Equality by union-find (Hopcroft and Karp, 1971), in nearly linear time.
//!
//! A pair is skipped only if a chain of pairs no deeper than itself links it. So searching
//! breadth-first, the first pair that disagrees gives a shortest witness.

use super::lazy::{Lazy, Outcome, Visit, alphabet_size, word_of};
use crate::budget::{Budget, Exhausted};
use crate::compare::side::Side;
use petgraph::unionfind::UnionFind;

/// So many visits take their moves before any is merged. No move then waits for another, and the
/// cache misses of a large table overlap.
const BATCH: usize = 256;

/// The classes of states that are taken to be equivalent. The reference's states have the even
/// numbers and the submission's the odd ones, so that either automaton can grow.
struct Classes(UnionFind<u32>);

impl Classes {
    fn new(sides: &[Lazy; 2]) -> Classes {
        let [reference, submission] = Side::BOTH.map(|side| sides[side].table().len());
        let with_dead_state = reference.max(submission) + 1;
        Classes(UnionFind::new(2 * with_dead_state))
    }

    /// Merges the classes of the two states, and says whether they were apart.
    #[inline]
    fn unite(&mut self, visit: Visit) -> bool {
        let Classes(classes) = self;
        let p = 2 * visit.states[Side::Reference];
        let q = 2 * visit.states[Side::Submission] + 1;
        while classes.len() <= p.max(q) as usize {
            classes.new_set();
        }
        classes.union(p, q)
    }
}

pub(super) fn search(sides: &mut [Lazy; 2], budget: &mut Budget) -> Result<Outcome, Exhausted> {
    let symbols = alphabet_size(sides);
    let first = Visit::first(sides);
    let mut classes = Classes::new(sides);
    classes.unite(first);
    // Each visit merges two classes, so for two tables this list is never copied.
    let mut visits = Vec::with_capacity(sides.iter().map(|side| side.table().len() + 1).sum());
    visits.push(first);
    let mut successors = Vec::new();
    let mut done = 0;
    while done < visits.len() {
        let batch = done..visits.len().min(done + BATCH);
        done = batch.end;
        let disagrees = |&index: &usize| visits[index].sole_acceptor(sides).is_some();
        if let Some(index) = batch.clone().find(disagrees) {
            return Ok(Err(word_of(&visits, index)));
        }
        for index in batch {
            for symbol in 0..symbols {
                successors.push(visits[index].next(index, symbol, sides, budget)?);
            }
        }
        visits.extend(successors.drain(..).filter(|&next| classes.unite(next)));
    }
    Ok(Ok(visits))
}
