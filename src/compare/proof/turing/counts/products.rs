//! Invariants of degree two, for machines that multiply (Müller-Olm and Seidl).
//!
//! It is Karr's analysis again, with a counter for each product of two counters. Only those are
//! multiplied that the linear invariant leaves free.

use super::flow::{self, Edge, Facts};
use crate::arithmetic::{Formula, Monomials, Sum, System};
use crate::budget::{Budget, Exhausted, within};
use crate::compare::proof::turing::symbolic::draft::Draft;

const MOST_FREE: usize = 8;

/// The factors of each monomial of a node, lowest degree first.
type Factors = Vec<[Sum; 2]>;

fn factors(free: &[usize]) -> Factors {
    let variables = free.iter().map(|&counter| Sum::variable(counter));
    let all: Vec<Sum> = [Sum::constant(1)].into_iter().chain(variables).collect();
    let pairs = (0..all.len()).flat_map(|i| (i.max(1)..all.len()).map(move |j| [i, j]));
    pairs.map(|pair| pair.map(|it| all[it].clone())).collect()
}

/// An edge between the monomials of its two nodes.
fn lifted(
    edge: &Edge,
    to: usize,
    factors: &[Factors],
    budget: &mut Budget,
) -> Result<Edge, Exhausted> {
    let mut monomials = Monomials::after(edge.system.parameters());
    let mut lift = |node: usize, counters: &[Sum]| -> Result<Vec<Sum>, Exhausted> {
        let counters = edge.system.values_of(counters)?;
        factors[node]
            .chunks(1)
            .map(|it| monomials.polynomial(it, &counters, budget))
            .collect()
    };
    let mut sums = [lift(edge.from, &edge.before)?, lift(to, &edge.after)?];
    // Only the parameters that occur become variables.
    let mut numbers = crate::machine::Numbering::default();
    for sum in sums.iter_mut().flatten() {
        let mut compact = Sum::constant(sum.offset());
        sum.terms()
            .for_each(|(it, factor)| compact.add_term(numbers.number(it), factor));
        *sum = compact;
    }
    let [before, after] = sums;
    Ok(Edge {
        system: System::new(numbers.len(), budget)?,
        before,
        after,
        facts: Formula::TRUE,
        entered: Vec::new(),
        ..*edge
    })
}

pub fn strengthen(draft: &mut Draft, budget: &mut Budget) -> Result<(), Exhausted> {
    let mut of_nodes = Vec::new();
    for node in &draft.nodes {
        within(node.free.len(), MOST_FREE)?;
        of_nodes.push(factors(&node.free));
    }
    let mut edges = Vec::new();
    for edge in flow::edges(draft, budget)? {
        if let Some(to) = edge.to {
            edges.push((to, lifted(&edge, to, &of_nodes, budget)?));
        }
    }
    let mut facts = Facts::default();
    let mut known = vec![Vec::new(); draft.nodes.len()];
    let mut next = Some(0);
    while let Some(node) = next {
        if let Some(lattice) = facts.lattice(node) {
            known[node] = lattice.equations(budget)?;
        }
        let formula = Formula::All(known[node].iter().cloned().map(Formula::Zero).collect());
        for (to, edge) in edges.iter().filter(|it| it.1.from == node) {
            budget.spend(10 * edge.before.len() * (1 + known[node].len()))?;
            // A product of parameters may be negative, so only the equations count.
            let mut system = edge.system.clone();
            system.narrow(&formula.at(&edge.before, budget)?, budget)?;
            facts.join(*to, &system.values_of(&edge.after)?, budget)?;
        }
        next = facts.next();
    }
    for ((node, factors), equations) in draft.nodes.iter_mut().zip(of_nodes).zip(known) {
        let mut parts = vec![node.invariant.clone()];
        for equation in equations {
            let mut products = vec![[Sum::constant(equation.offset()), Sum::constant(1)]];
            for (monomial, coefficient) in equation.terms() {
                let [x, y] = &factors[monomial];
                products.push([x.times(coefficient)?, y.clone()]);
            }
            parts.push(Formula::Products(products));
        }
        node.invariant = Formula::All(parts);
    }
    Ok(())
}
