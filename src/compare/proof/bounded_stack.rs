//! A PDA with finitely many configurations is a finite automaton.

use super::forms;
use crate::budget::{Budget, Exhausted, within};
use crate::compare::pair::Pair;
use crate::compare::regular::{self, Finite};
use crate::compare::report::Proof;
use crate::compare::side::Side;
use crate::machine::context_free::pda::Sipser;
use crate::machine::finite::automaton::Automaton;
use crate::machine::{Numbering, State, Symbol};
use rustc_hash::FxHashSet;

const MOST_HEIGHT: usize = 200;
const MOST_CONFIGURATIONS: usize = 30_000;

/// The stack has its top last, and holds only symbols that some move pops.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Configuration {
    state: State,
    stack: Vec<Symbol>,
}

pub fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let machines = pair.machines().ok()?;
    forms::on_pdas(
        pair,
        &[forms::as_written, forms::regrouped],
        budget,
        |pdas, budget| {
            let mut finite = |side: Side| {
                let whole = machines[side]
                    .automaton()
                    .or_else(|| automaton(&pdas[side], budget).ok())?;
                Finite::within(whole, pair.inputs(), budget).ok()
            };
            let sides = [finite(Side::Reference)?, finite(Side::Submission)?];
            let words = regular::differences(&sides, pair.symbols(), budget).ok()?;
            Some(Proof::unless(words, "bounded-stack"))
        },
    )
}

/// The automaton whose states are the reachable configurations, in the order they are met.
fn automaton(pda: &Sipser, budget: &mut Budget) -> Result<Automaton, Exhausted> {
    let ever_popped: FxHashSet<Symbol> = pda.moves().filter_map(|(_, step)| step.pop).collect();
    let mut configurations = Numbering::default();
    configurations.number(Configuration {
        state: pda.start,
        stack: Vec::new(),
    });
    let mut automaton = Automaton::default();
    while let Some(now) = configurations.get(automaton.len()).cloned() {
        within(now.stack.len(), MOST_HEIGHT)?;
        within(configurations.len(), MOST_CONFIGURATIONS)?;
        let from = automaton.add_state(pda.accept[now.state]);
        for step in &pda.steps[now.state] {
            budget.spend(10 + now.stack.len())?;
            let mut stack = now.stack.clone();
            if step.pop.is_some() && stack.pop() != step.pop {
                continue;
            }
            match step.push {
                Some(symbol) if ever_popped.contains(&symbol) => stack.push(symbol),
                // Nothing under a symbol that is never popped can matter again, and it blocks pops
                // as the bottom does.
                Some(_) => stack.clear(),
                None => {}
            }
            let to = configurations.number(Configuration {
                state: step.to,
                stack,
            });
            automaton.edges[from].push((step.read, to));
        }
    }
    Ok(automaton)
}
