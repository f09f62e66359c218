//! A PDA with finitely many configurations is a finite automaton.

use crate::budget::{Budget, Exhausted, within};
use crate::machine::automaton::Automaton;
use crate::machine::pda::Sipser;
use crate::machine::{Numbering, Symbol};

const MOST_HEIGHT: usize = 200;
const MOST_CONFIGURATIONS: usize = 30_000;

pub fn automaton(pda: &Sipser, budget: &mut Budget) -> Result<Automaton, Exhausted> {
    let popped: rustc_hash::FxHashSet<Symbol> =
        pda.moves().filter_map(|(_, step)| step.pop).collect();
    let mut configurations = Numbering::default();
    configurations.number((pda.start, Vec::<Symbol>::new()));
    let mut automaton = Automaton::default();
    while let Some((state, stack)) = configurations.get(automaton.len()).cloned() {
        within(stack.len(), MOST_HEIGHT).and(within(configurations.len(), MOST_CONFIGURATIONS))?;
        let from = automaton.add_state(pda.accept[state]);
        for step in &pda.steps[state] {
            budget.spend(10 + stack.len())?;
            let mut next = stack.clone();
            if step.pop.is_some() && next.pop() != step.pop {
                continue;
            }
            match step.push {
                // Nothing under a symbol that is never popped can matter again, and it blocks pops as the bottom does.
                Some(symbol) if !popped.contains(&symbol) => next.clear(),
                push => next.extend(push),
            }
            automaton.edges[from].push((step.read, configurations.number((step.to, next))));
        }
    }
    Ok(automaton)
}
