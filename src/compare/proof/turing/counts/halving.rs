//! Invariants for machines that scale their counts, such as by crossing off every second letter.
//!
//! No linear relation ties such counts to the input. But the inputs that are accepted may make a
//! lattice. Then a run from within it keeps further relations, and a run from outside never reaches
//! counts from which it could be accepted.

use super::flow::{self, Edge, Facts};
use crate::arithmetic::{Formula, Sum};
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::turing::control::Control;
use crate::compare::proof::turing::symbolic::draft::Draft;

fn spread(
    facts: &mut Facts,
    edges: &[Edge],
    is_forwards: bool,
    budget: &mut Budget,
) -> Result<(), Exhausted> {
    while let Some(node) = facts.next() {
        budget.spend(edges.len())?;
        let known = facts.formula(node, budget)?;
        for (edge, to) in edges.iter().filter_map(|edge| Some((edge, edge.to?))) {
            let [from, to] = if is_forwards {
                [edge.from, to]
            } else {
                [to, edge.from]
            };
            if from == node
                && let Some(values) = edge.image(&known, is_forwards, budget)?
            {
                facts.join(to, &values, budget)?;
            }
        }
    }
    Ok(())
}

pub fn strengthen(
    draft: &mut Draft,
    control: &Control,
    budget: &mut Budget,
) -> Result<(), Exhausted> {
    let edges = flow::edges(draft, budget)?;
    let mut hopeful = Facts::default();
    for edge in edges
        .iter()
        .filter(|it| it.to.is_none() && control.accept[it.state])
    {
        if let Some(values) = edge.image(&Formula::TRUE, false, budget)? {
            hopeful.join(edge.from, &values, budget)?;
        }
    }
    spread(&mut hopeful, &edges, false, budget)?;
    // The initial node has each counter of the input twice.
    let ghosts: Vec<Sum> = (0..draft.ghosts).map(Sum::variable).collect();
    let at_first = hopeful.formula(0, budget)?;
    let is_hopeful = at_first.at(&[&ghosts[..], &ghosts].concat(), budget)?;
    let mut from_hopeful = Facts::default();
    for edge in edges.iter().filter(|edge| edge.from == 0) {
        if let Some((to, values)) = edge.to.zip(edge.image(&at_first, true, budget)?) {
            from_hopeful.join(to, &values, budget)?;
        }
    }
    spread(&mut from_hopeful, &edges, true, budget)?;
    for (number, node) in draft.nodes.iter_mut().enumerate().skip(1) {
        let inside = vec![is_hopeful.clone(), from_hopeful.formula(number, budget)?];
        let outside = [is_hopeful.clone(), hopeful.formula(number, budget)?].map(Formula::negated);
        let either = Formula::Any(vec![Formula::All(inside), Formula::All(outside.into())]);
        node.invariant = Formula::All(vec![node.invariant.clone(), either]);
    }
    Ok(())
}
