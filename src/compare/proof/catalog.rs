//! The arguments that are built in, in the order in which they are tried.

use super::{pushdown, turing};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::report::{Argument, Proof};

pub(crate) fn arguments(pair: &Pair) -> &'static [Argument] {
    if pair.has_tm() {
        turing::ARGUMENTS
    } else {
        pushdown::ARGUMENTS
    }
}

pub fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let [reference, submission] = pair.machines().ok()?;
    if reference.body == submission.body {
        return Some(Proof::Equal("identical"));
    }
    let share = budget.left() / 3;
    arguments(pair)
        .iter()
        .find_map(|argument| budget.share(share, |budget| argument(pair, budget)))
}
