//! Passes facts along the edges of a finished draft, forwards or backwards, until nothing changes.

use super::lattice::Lattice;
use crate::arithmetic::{Formula, Sum, System};
use crate::budget::{Budget, Exhausted};
use crate::compare::proof::turing::symbolic::draft::{Draft, Fate};
use std::collections::BTreeSet;

/// A case that has been reached.
pub struct Edge {
    pub from: usize,
    /// `None` if it halts.
    pub to: Option<usize>,
    pub state: usize,
    pub entered: Vec<usize>,
    /// What the invariant of its node allows, as a formula and solved.
    pub facts: Formula,
    pub system: System,
    /// The counters of the two nodes, by the variables of the system. After a halt they are its own.
    pub before: Vec<Sum>,
    pub after: Vec<Sum>,
}

pub fn edges(draft: &Draft, budget: &mut Budget) -> Result<Vec<Edge>, Exhausted> {
    let mut edges = Vec::new();
    for (from, node) in draft.nodes.iter().enumerate() {
        for leaf in &node.leaves {
            let tape = &leaf.tape;
            let counters = draft.ghosts + tape.letters.iter().sum::<usize>();
            let (to, after) = match &leaf.fate {
                Fate::Unreached => continue,
                Fate::Halts => (None, (0..counters).map(Sum::variable).collect()),
                Fate::Reaches(to, values) => (Some(*to), draft.counters(*to, values, tape)),
            };
            let before = draft.counters(from, &tape.values, tape);
            budget.spend(30 * before.len())?;
            let mut system = System::new(counters, budget)?;
            let facts = node.invariant.at(&before, budget)?;
            system.narrow(&facts, budget)?;
            edges.push(Edge {
                from,
                to,
                state: tape.state,
                entered: tape.entered.clone(),
                facts,
                system,
                before,
                after,
            });
        }
    }
    Ok(edges)
}

impl Edge {
    /// The values of the counters at one end, if `known` holds at the other.
    pub fn image(
        &self,
        known: &Formula,
        is_forwards: bool,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Sum>>, Exhausted> {
        let [given, wanted] = if is_forwards {
            [&self.before, &self.after]
        } else {
            [&self.after, &self.before]
        };
        budget.spend(20 * (given.len() + wanted.len()))?;
        let mut system = self.system.clone();
        system.narrow(&known.at(given, budget)?, budget)?;
        if system.is_empty(budget)? {
            return Ok(None);
        }
        system.values_of(wanted).map(Some)
    }
}

/// A lattice for each node, and the nodes whose lattice has grown since they were last looked at.
#[derive(Default)]
pub struct Facts {
    lattices: Vec<Option<Lattice>>,
    todo: BTreeSet<usize>,
}

impl Facts {
    pub fn join(
        &mut self,
        node: usize,
        values: &[Sum],
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        if node >= self.lattices.len() {
            self.lattices.resize_with(node + 1, || None);
        }
        let has_grown = match &mut self.lattices[node] {
            Some(lattice) => lattice.join(values, budget)?,
            unknown => unknown.replace(Lattice::of(values, budget)?).is_none(),
        };
        self.todo.extend(has_grown.then_some(node));
        Ok(())
    }

    pub fn next(&mut self) -> Option<usize> {
        self.todo.pop_first()
    }

    pub fn lattice(&self, node: usize) -> Option<&Lattice> {
        self.lattices.get(node)?.as_ref()
    }

    /// It is false for a node that nothing has reached.
    pub fn formula(&self, node: usize, budget: &mut Budget) -> Result<Formula, Exhausted> {
        self.lattice(node)
            .map_or(Ok(Formula::Any(Vec::new())), |it| it.formula(budget))
    }
}
