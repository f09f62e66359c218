//! Invariants that remember how two counts of the input compare, for machines that settle one
//! comparison, clear their marks, and go on to the next.
//!
//! Each lemma starts with every candidate, and loses those that some edge into it does not keep
//! (Flanagan and Leino's Houdini).

use super::flow::{self, Edge};
use crate::arithmetic::{Formula, Sum};
use crate::budget::{Budget, Exhausted, within};
use crate::compare::proof::turing::symbolic::draft::Draft;
use std::collections::BTreeSet;

const MOST_GHOSTS: usize = 6;

/// One count exceeds another by at least a small number.
fn candidates(ghosts: usize) -> Vec<Formula> {
    let mut candidates = Vec::new();
    for (more, fewer) in (0..ghosts).flat_map(|i| (0..ghosts).map(move |j| (i, j))) {
        for margin in (-1..=2).filter(|_| more != fewer) {
            let mut excess = Sum::constant(-margin);
            excess.add_term(more, 1);
            excess.add_term(fewer, -1);
            candidates.push(Formula::Natural(excess));
        }
    }
    candidates
}

/// Those of `wanted` that hold after `edge`. `None` if `known` rules the edge out.
fn kept(
    edge: &Edge,
    known: &[Formula],
    wanted: &[Formula],
    budget: &mut Budget,
) -> Result<Option<Vec<Formula>>, Exhausted> {
    let mut system = edge.system.clone();
    system.narrow(&Formula::All(known.to_vec()), budget)?;
    if system.is_empty(budget)? {
        return Ok(None);
    }
    let mut kept = Vec::new();
    for candidate in wanted {
        budget.spend(4 * system.values().len())?;
        if known.contains(candidate)
            || system
                .clone()
                .refutes(&candidate.clone().negated(), budget)?
        {
            kept.push(candidate.clone());
        }
    }
    Ok(Some(kept))
}

pub fn strengthen(draft: &mut Draft, budget: &mut Budget) -> Result<(), Exhausted> {
    within(draft.ghosts, MOST_GHOSTS)?;
    let (edges, candidates) = (flow::edges(draft, budget)?, candidates(draft.ghosts));
    let mut known: Vec<Option<Vec<Formula>>> = vec![None; draft.nodes.len()];
    let mut todo = BTreeSet::from([0]);
    while let Some(node) = todo.pop_first() {
        let own = known[node].clone().unwrap_or_default();
        for (edge, to) in edges
            .iter()
            .filter(|it| it.from == node)
            .filter_map(|it| Some((it, it.to?)))
        {
            let kept = kept(
                edge,
                &own,
                known[to].as_ref().unwrap_or(&candidates),
                budget,
            )?;
            if kept.is_some() && kept != known[to] {
                known[to] = kept;
                todo.insert(to);
            }
        }
    }
    for (node, known) in draft.nodes.iter_mut().zip(known).skip(1) {
        let known = known.map_or(Formula::Any(Vec::new()), Formula::All);
        node.invariant = Formula::All(vec![node.invariant.clone(), known]);
    }
    Ok(())
}
