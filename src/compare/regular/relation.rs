//! The relation between states that proves two finite automata equal, as evidence that anyone can recheck.

use super::congruence;
use super::equality::{WORK, settle, sides};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::machine::automaton::{Automaton, StateSet};
use crate::machine::{Body, Machine, Names, Numbering, State};
use petgraph::unionfind::UnionFind;

/// Pairs of a set of the reference's states and a set of the submission's that accept the same words.
pub type Relation = Vec<[Vec<String>; 2]>;

/// The author's names, and numbers for the states inside a label or an expression.
fn names(machine: &Machine, count: usize) -> Names {
    let mut names = machine
        .states()
        .filter(|_| !matches!(*machine.body, Body::Cfg(_)))
        .cloned()
        .unwrap_or_default();
    while names.len() < count {
        names.fresh(&format!("#{}", names.len()));
    }
    names
}

fn automata(pair: &Pair) -> Option<[(Automaton, Names); 2]> {
    let [reference, submission] = pair.machines().ok()?.map(|machine| {
        let automaton = machine.automaton()?;
        let names = names(machine, automaton.len());
        Some((automaton, names))
    });
    Some([reference?, submission?])
}

/// `None` unless both are finite automata, and equal.
pub fn relation(pair: &Pair) -> Option<Relation> {
    let (finite, automata) = (sides(pair)?, automata(pair)?);
    let mut lazy = finite.each_ref().map(|side| side.lazy(pair.symbols()));
    let visits = settle(&mut lazy, &mut Budget::new(WORK)).ok()?.ok()?;
    let spell = |side: usize, state: u32| {
        lazy[side]
            .members(state as State)
            .iter()
            .map(|&member| automata[side].1[member as usize].to_string())
            .collect()
    };
    Some(
        visits
            .iter()
            .map(|visit| [0, 1].map(|side| spell(side, visit.states[side])))
            .collect(),
    )
}

/// Checks with the plain simulator's step that the start states are related, that related sets agree on
/// acceptance, and that each symbol leads from related sets to related sets, up to transitivity and union.
pub fn verify(pair: &Pair, relation: &Relation) -> Result<(), String> {
    let automata = automata(pair).ok_or("the machines are not both finite automata")?;
    let parse = |side: usize, names: &[String]| -> Result<StateSet, String> {
        let state = |name: &String| {
            automata[side]
                .1
                .exact(name)
                .map(|state| state as u32)
                .ok_or(format!("there is no state {name}"))
        };
        Ok(names
            .iter()
            .map(state)
            .collect::<Result<std::collections::BTreeSet<u32>, _>>()?
            .into_iter()
            .collect())
    };
    let known: Vec<[StateSet; 2]> = relation
        .iter()
        .map(|row| Ok([parse(0, &row[0])?, parse(1, &row[1])?]))
        .collect::<Result<_, String>>()?;
    let (mut numbers, mut classes) = (Numbering::default(), UnionFind::new(2 * known.len()));
    for sets in &known {
        let [p, q] = [0, 1].map(|side| numbers.number((side, sets[side].clone())));
        classes.union(p, q);
    }
    let budget = &mut Budget::new(4 * WORK);
    let mut related = |sets: [StateSet; 2]| {
        let [p, q] = [0, 1].map(|side| numbers.find(&(side, sets[side].clone())));
        p.zip(q).is_some_and(|(p, q)| classes.equiv(p, q))
            || congruence::follows(&known, &sets, budget) == Ok(true)
    };
    if !related([0, 1].map(|side| automata[side].0.initial())) {
        return Err("the start states are not related".to_string());
    }
    for (sets, row) in known.iter().zip(1..) {
        if automata[0].0.accepts_in(&sets[0]) != automata[1].0.accepts_in(&sets[1]) {
            return Err(format!(
                "pair {row} relates an accepting state to a rejecting one"
            ));
        }
        if let Some(symbol) = (0..pair.symbols())
            .find(|&a| !related([0, 1].map(|side| automata[side].0.step(&sets[side], a))))
        {
            return Err(format!(
                "`{}` leads from pair {row} to states that are not related",
                &pair.alphabet()[symbol]
            ));
        }
    }
    Ok(())
}
