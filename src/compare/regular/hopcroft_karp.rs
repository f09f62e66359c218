//! Equality by union-find (Hopcroft and Karp, 1971), in nearly linear time.
//!
//! A pair is skipped only if a chain of pairs no deeper than itself links it. So searching breadth-first,
//! the first pair that disagrees gives a shortest witness.

use super::lazy::{Lazy, Outcome, Visit, word_of};
use crate::budget::{Budget, Exhausted};
use petgraph::unionfind::UnionFind;

pub(super) fn search(sides: &mut [Lazy; 2], budget: &mut Budget) -> Result<Outcome, Exhausted> {
    let symbols = sides[0].table().symbols;
    let mut classes =
        UnionFind::<u32>::new(2 * sides[0].table().len().max(sides[1].table().len()) + 2);
    let mut unite = |visit: Visit| {
        let [p, q] = [2 * visit.states[0], 2 * visit.states[1] + 1];
        while classes.len() <= p.max(q) as usize {
            classes.new_set();
        }
        classes.union(p, q)
    };
    let mut visits = vec![Visit::first(sides)];
    unite(visits[0]);
    let mut index = 0;
    while let Some(&visit) = visits.get(index) {
        let [reference, submission] = visit.accepts(sides);
        if reference != submission {
            return Ok(Err(word_of(&visits, index)));
        }
        for symbol in 0..symbols {
            let next = visit.next(index, symbol, sides, budget)?;
            if unite(next) {
                visits.push(next);
            }
        }
        index += 1;
    }
    Ok(Ok(visits))
}
