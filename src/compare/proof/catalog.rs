//! The arguments that are built in, in the order in which they are tried.

use super::{bounded_stack, grammar_cover, lockstep, right_moving, same_actions, visibly_pushdown};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::report::Proof;

/// A sound and incomplete test of all inputs at once.
type Argument = fn(&Pair, &mut Budget) -> Option<Proof>;

pub fn arguments(pair: &Pair) -> &'static [Argument] {
    match pair.has_tm() {
        _ if pair.transducer_side().is_some() => &[],
        true => &[
            lockstep::prove,
            same_actions::of_turing_machines,
            right_moving::prove,
        ],
        false => &[
            same_actions::of_pdas,
            grammar_cover::prove,
            visibly_pushdown::prove,
            bounded_stack::prove,
        ],
    }
}

pub fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let [reference, submission] = pair.machines().ok()?;
    let run_alike = pair.question.reference.runner()?.semantics == pair.semantics();
    if run_alike && reference.body == submission.body {
        return Some(Proof::Equal("identical"));
    }
    let share = budget.left() / 3;
    arguments(pair)
        .iter()
        .find_map(|argument| budget.share(share, |budget| argument(pair, budget)))
}
