//! The arguments that are built in, and the order in which they are tried.

use super::context_free::{self, Way};
use super::turing::{self, Ways};
use super::{bounded_stack, grammar_cover, lockstep, right_moving, same_actions, visibly_pushdown};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::question::{DEFAULT_EFFORT, Options};

/// A sound and incomplete test of all inputs at once.
pub struct Argument {
    pub name: &'static str,
    pub prove: fn(&Pair, &mut Budget) -> Option<Proof>,
    /// It is tried early, on a small share. The others are tried last and together, since each
    /// inclusion, or each machine, may need another of them.
    is_quick: bool,
}

const fn quick(name: &'static str, prove: fn(&Pair, &mut Budget) -> Option<Proof>) -> Argument {
    Argument {
        name,
        prove,
        is_quick: true,
    }
}

const fn joint(name: &'static str, prove: fn(&Pair, &mut Budget) -> Option<Proof>) -> Argument {
    Argument {
        name,
        prove,
        is_quick: false,
    }
}

const FOR_TURING_MACHINES: &[Argument] = &[
    quick("lockstep", lockstep::prove),
    quick("same-actions", same_actions::of_turing_machines),
    quick("right-moving", right_moving::prove),
    quick("bounded-visits", turing::by_visits),
    joint("word-patterns", |pair, budget| {
        turing::by_summaries(Ways::Patterns, pair, budget)
    }),
    joint("counts", |pair, budget| {
        turing::by_summaries(Ways::Counts, pair, budget)
    }),
    joint("joint-counts", |pair, budget| {
        turing::by_summaries(Ways::JointCounts, pair, budget)
    }),
];

const FOR_GRAMMARS: &[Argument] = &[
    quick("same-actions", same_actions::of_pdas),
    quick("grammar-cover", grammar_cover::prove),
    quick("visibly-pushdown", visibly_pushdown::prove),
    quick("bounded-stack", bounded_stack::prove),
    joint("regular-grammar", |pair, budget| {
        context_free::prove(&[Way::Regular], pair, budget)
    }),
    joint("folding", |pair, budget| {
        context_free::prove(&[Way::Folding], pair, budget)
    }),
    joint("bounded-language", |pair, budget| {
        context_free::prove(&[Way::Blocks], pair, budget)
    }),
    joint("induction", |pair, budget| {
        context_free::prove(&[Way::Induction], pair, budget)
    }),
    joint("counter", |pair, budget| {
        context_free::prove(&[Way::Counter], pair, budget)
    }),
];

pub fn arguments(pair: &Pair) -> &'static [Argument] {
    match pair.has_tm() {
        _ if pair.transducer_side().is_some() => &[],
        true => FOR_TURING_MACHINES,
        false => FOR_GRAMMARS,
    }
}

/// What all proofs together may take.
pub fn effort(options: &Options) -> u64 {
    options.effort.unwrap_or(DEFAULT_EFFORT) / 2
}

fn are_identical(pair: &Pair) -> Option<bool> {
    let [reference, submission] = pair.machines().ok()?;
    let run_alike = pair.question.reference.runner()?.semantics == pair.semantics();
    Some(run_alike && reference.body == submission.body)
}

/// By the arguments that take little work, whether or not they succeed.
pub fn prove_quickly(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    if are_identical(pair) == Some(true) {
        return Some(Proof::Equal("identical"));
    }
    let share = budget.left() / 16;
    let mut quick = arguments(pair).iter().filter(|argument| argument.is_quick);
    quick.find_map(|argument| budget.share(share, |it| (argument.prove)(pair, it)))
}

/// By the other arguments together.
pub fn prove_jointly(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    match pair.has_tm() {
        _ if pair.transducer_side().is_some() => None,
        true => turing::by_summaries(Ways::All, pair, budget),
        false => context_free::prove(&Way::ALL, pair, budget),
    }
}
