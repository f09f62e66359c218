//! Checks that a relation between the states of two finite automata is a bisimulation up to
//! congruence.

use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::regular::relation::{Named, Relation};
use crate::compare::regular::{WORK, follows};
use crate::compare::side::Side;
use crate::machine::Numbering;
use crate::machine::finite::automaton::StateSet;
use petgraph::unionfind::UnionFind;

/// The related sets, closed under transitivity and union.
struct Closure<'a> {
    rows: &'a [[StateSet; 2]],
    numbers: Numbering<(Side, StateSet)>,
    classes: UnionFind<usize>,
    budget: Budget,
}

impl<'a> Closure<'a> {
    fn new(rows: &'a [[StateSet; 2]]) -> Self {
        let mut numbers = Numbering::default();
        let mut classes = UnionFind::new(2 * rows.len());
        for sets in rows {
            let [p, q] = Side::BOTH.map(|side| numbers.number((side, sets[side].clone())));
            classes.union(p, q);
        }
        Closure {
            rows,
            numbers,
            classes,
            budget: Budget::new(4 * WORK),
        }
    }

    fn relates(&mut self, sets: [StateSet; 2]) -> bool {
        let [p, q] = Side::BOTH.map(|side| self.numbers.find(&(side, sets[side].clone())));
        let by_transitivity = p.zip(q).is_some_and(|(p, q)| self.classes.equiv(p, q));
        by_transitivity || follows(self.rows, &sets, &mut self.budget) == Ok(true)
    }
}

fn parse(named: &Named, names: &[String]) -> Result<StateSet, String> {
    let mut set = StateSet::new();
    for name in names {
        let state = named
            .states
            .exact(name)
            .ok_or(format!("there is no state {name}"))?;
        set.push(state as u32);
    }
    set.sort_unstable();
    set.dedup();
    Ok(set)
}

/// Checks with the plain simulator's step that the start states are related, that related sets
/// agree on acceptance, and that each symbol leads from related sets to related sets.
pub fn verify(pair: &Pair, relation: &Relation) -> Result<(), String> {
    let named = Named::both(pair).ok_or("the machines are not both finite automata")?;
    let automata = named.each_ref().map(|side| &side.automaton);
    let mut rows = Vec::new();
    for [reference, submission] in relation {
        rows.push([
            parse(&named[Side::Reference], reference)?,
            parse(&named[Side::Submission], submission)?,
        ]);
    }
    let mut closure = Closure::new(&rows);
    if !closure.relates(automata.map(|automaton| automaton.initial())) {
        return Err("the start states are not related".to_string());
    }
    for (sets, row) in rows.iter().zip(1..) {
        let [reference, submission] = Side::BOTH.map(|side| automata[side].accepts_in(&sets[side]));
        if reference != submission {
            return Err(format!(
                "pair {row} relates an accepting state to a rejecting one"
            ));
        }
        for symbol in 0..pair.symbols() {
            if !closure.relates(Side::BOTH.map(|side| automata[side].step(&sets[side], symbol))) {
                return Err(format!(
                    "`{}` leads from pair {row} to states that are not related",
                    &pair.alphabet()[symbol]
                ));
            }
        }
    }
    Ok(())
}
