//! Sound and incomplete arguments that two PDAs or grammars are equivalent. docs/strategies.md explains each.

use super::bounded_stack;
use super::renaming::{Actions, equal_up_to_renaming};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::regular::{self, Finite};
use crate::compare::report::{Argument, Proof};
use crate::compare::side::Side;
use crate::machine::normal::without_empty_rules;
use crate::machine::pda::Sipser;
use crate::machine::triples::Triples;

pub(in crate::compare) const ARGUMENTS: &[Argument] =
    &[same_actions, grammar_cover, visibly_pushdown, finite_state];

/// The two PDAs without the moves that no accepting run takes, if finding those is affordable.
fn pdas(pair: &Pair, budget: &mut Budget) -> Option<[Sipser; 2]> {
    let share = budget.left() / 4;
    let [reference, submission] = pair.machines().ok()?.map(|machine| {
        let pda = machine.sipser(pair.semantics().accept_by)?;
        Some(
            budget
                .share(share, |budget| Triples::new(&pda, budget))
                .map_or_else(|_| pda.clone(), |triples| triples.useful_part(&pda)),
        )
    });
    Some([reference?, submission?])
}

fn same_actions(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    Proof::given(
        equal_up_to_renaming(pdas(pair, budget)?.each_ref().map(actions), budget),
        "same-actions",
    )
}

fn grammar_cover(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let reference = pair.normal(Side::Reference, budget).ok()?;
    let submission = pair.normal(Side::Submission, budget).ok()?;
    Proof::given(
        super::grammar_cover::equivalent([&reference, &submission], budget),
        "grammar-cover",
    )
}

/// A rule such as `S -> S S` lets a PDA push without end, so the PDA of the regrouped grammar stands in for it.
fn tamed_pdas(pair: &Pair, budget: &mut Budget) -> Option<[Sipser; 2]> {
    let mut pdas = pdas(pair, budget)?;
    for (side, pda) in Side::BOTH.into_iter().zip(&mut pdas) {
        let Ok(normal) = budget.share(budget.left() / 4, |budget| pair.normal(side, budget)) else {
            continue;
        };
        if let Some(Ok(grammar)) = normal
            .regrouped
            .as_ref()
            .map(|grammar| without_empty_rules(grammar, budget))
        {
            *pda = grammar.trimmed().top_down(pair.symbols());
            pda.accept[pda.start] = normal.cnf.empty;
        }
    }
    Some(pdas)
}

/// Tries `argument` on the PDAs as they are, and then on tamed ones.
fn on_pdas(
    pair: &Pair,
    budget: &mut Budget,
    argument: impl Fn(&[Sipser; 2], &mut Budget) -> Option<Proof>,
) -> Option<Proof> {
    [pdas, tamed_pdas].iter().find_map(|form| {
        budget.share(budget.left() / 2, |budget| {
            argument(&form(pair, budget)?, budget)
        })
    })
}

fn visibly_pushdown(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    on_pdas(pair, budget, |pdas, budget| {
        Proof::given(
            super::visibly_pushdown::equivalent(pdas, pair.symbols(), budget),
            "visibly-pushdown",
        )
    })
}

/// Whether a sequence of reads, pops and pushes is a legal run does not depend on the states.
/// So two PDAs that allow the same sequences accept the same words.
fn actions(pda: &Sipser) -> Actions {
    let mut actions = Actions::new(pda.start, pda.accept.clone());
    let mut popped = vec![false; pda.stack_symbols];
    pda.moves()
        .filter_map(|(_, step)| step.pop)
        .for_each(|symbol| popped[symbol] = true);
    for (from, step) in pda.moves() {
        // Symbols that nothing pops only block the stack, so they are all alike.
        let push = step.push.map(|symbol| {
            if popped[symbol] {
                (1, Some(symbol))
            } else {
                (2, None)
            }
        });
        let parts = [
            step.read.map(|a| (3 + a, None)),
            step.pop.map(|symbol| (0, Some(symbol))),
            push,
        ];
        actions.add(from, parts.into_iter().flatten(), step.to);
    }
    actions
}

fn finite_state(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let machines = pair.machines().ok()?;
    on_pdas(pair, budget, |pdas, budget| {
        let mut side = |side: usize| {
            machines[side]
                .automaton()
                .or_else(|| bounded_stack::automaton(&pdas[side], budget).ok())
                .map(Finite::Automaton)
        };
        let words = regular::differences(&[side(0)?, side(1)?], pair.symbols(), budget).ok()?;
        Some(if words.is_empty() {
            Proof::Equal("bounded-stack")
        } else {
            Proof::Differ(words)
        })
    })
}
