//! Sound and incomplete arguments that a Turing machine is equivalent to another machine.

use super::renaming::{Actions, equal_up_to_renaming};
use super::{lockstep, right_moving};
use crate::budget::Budget;
use crate::compare::options::Compare;
use crate::compare::pair::Pair;
use crate::compare::report::{Argument, Proof};
use crate::machine::tm::{Read, Table, Tm};

pub(in crate::compare) const ARGUMENTS: &[Argument] = &[in_lockstep, same_actions, finite_state];

fn tables(pair: &Pair) -> Option<[Option<Table>; 2]> {
    Some(
        pair.machines()
            .ok()?
            .map(|machine| machine.tm()?.table().ok()),
    )
}

fn in_lockstep(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let [reference, submission] = tables(pair)?;
    Proof::given(
        lockstep::equivalent(pair, [&reference?, &submission?], budget),
        "lockstep",
    )
}

fn same_actions(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let [reference, submission] = pair
        .machines()
        .ok()
        .filter(|_| pair.compare == Compare::Accept)?
        .map(|machine| actions(machine.tm()?));
    Proof::given(
        equal_up_to_renaming([reference?, submission?], budget),
        "same-actions",
    )
}

fn finite_state(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    right_moving::decide(pair, &tables(pair)?, budget)
}

/// Two machines that reach acceptance by the same sequences of reads, writes and head moves accept the same words,
/// with any number of tapes and choices. `None` for wildcards, variables and blocks.
fn actions(tm: &Tm) -> Option<Actions> {
    let mut actions = Actions::new(tm.start, tm.accept.clone());
    // Kinds tell apart the tape, the part of the move, and the symbols that keep their names.
    let kind =
        |tape: usize, part: usize, value: usize| (value * 3 + part) * crate::limits::TAPES + tape;
    let symbol = |tape, part, symbol: usize| {
        if symbol <= tm.inputs {
            (kind(tape, part, symbol + 1), None)
        } else {
            (kind(tape, part, 0), Some(symbol))
        }
    };
    for step in tm.moves.iter().filter(|step| !tm.halts_in(step.from)) {
        let mut parts = Vec::new();
        for (tape, action) in step.actions.iter().enumerate() {
            let (&Read::Symbol(read), None) = (&action.read, action.bind) else {
                return None;
            };
            let direction = (
                kind(tape, 2, (action.direction.offset() + 1) as usize),
                None,
            );
            parts.extend([
                symbol(tape, 0, read),
                symbol(tape, 1, action.write.unwrap_or(read)),
                direction,
            ]);
        }
        actions.add(step.from, parts, step.to);
    }
    tm.nesting
        .iter()
        .all(|nesting| nesting.entry.is_none())
        .then_some(actions)
}
