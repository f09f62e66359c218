//! Sound and incomplete arguments that two PDAs or grammars are equivalent. docs/strategies.md explains each.

mod bounded;
mod cover;
mod visibly;

use crate::budget::{Budget, Exhausted};
use crate::compare::regular::{self, Finite};
use crate::compare::renaming::{Actions, equal_up_to_renaming};
use crate::compare::{Pair, Proof};
use crate::machine::pda::Sipser;
use crate::machine::triples::Triples;

pub(in crate::compare) fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let share = budget.left() / 5;
    let [reference, submission] = pair.machines().ok()?.map(|machine| {
        let pda = machine.sipser(pair.semantics().accept_by)?;
        Some(
            budget
                .share(share / 2, |budget| Triples::new(&pda, budget))
                .map_or_else(|_| pda.clone(), |triples| triples.useful_part(&pda)),
        )
    });
    let pdas = [reference?, submission?];
    let mut attempt = |name, test: &dyn Fn(&mut Budget) -> Result<bool, Exhausted>| {
        (budget.share(share, test) == Ok(true)).then_some(Proof::Equal(name))
    };
    let proof = attempt("same-actions", &|budget| equal_up_to_renaming(pdas.each_ref().map(actions), budget))
        .or_else(|| attempt("grammar-cover", &|budget| cover::equivalent(pair, budget)))
        .or_else(|| attempt("visibly-pushdown", &|budget| visibly::equivalent(&pdas, pair.symbols(), budget)));
    proof.or_else(|| budget.share(2 * share, |budget| finite_state(pair, &pdas, budget)))
}

/// Whether a sequence of reads, pops and pushes is a legal run does not depend on the states.
/// So two PDAs that allow the same sequences accept the same words.
fn actions(pda: &Sipser) -> Actions {
    let mut actions = Actions::new(pda.start, pda.accept.clone());
    let mut popped = vec![false; pda.stack_symbols];
    pda.moves().filter_map(|(_, step)| step.pop).for_each(|symbol| popped[symbol] = true);
    for (from, step) in pda.moves() {
        // Symbols that nothing pops only block the stack, so they are all alike.
        let push = step.push.map(|symbol| if popped[symbol] { (1, Some(symbol)) } else { (2, None) });
        let parts = [step.read.map(|a| (3 + a, None)), step.pop.map(|symbol| (0, Some(symbol))), push];
        actions.add(from, parts.into_iter().flatten(), step.to);
    }
    actions
}

fn finite_state(pair: &Pair, pdas: &[Sipser; 2], budget: &mut Budget) -> Option<Proof> {
    let machines = pair.machines().ok()?;
    let mut side = |side: usize| {
        machines[side].automaton().or_else(|| bounded::automaton(&pdas[side], budget).ok()).map(Finite::Automaton)
    };
    let sides = [side(0)?, side(1)?];
    let words = regular::differences(&sides, pair.symbols(), budget).ok()?;
    Some(if words.is_empty() { Proof::Equal("bounded-stack") } else { Proof::Differ(words) })
}
