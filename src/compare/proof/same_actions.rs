//! Whether a sequence of actions on a stack or on tapes is a legal run does not depend on the
//! states. So two machines that reach acceptance by the same sequences accept the same words.

use super::forms;
use super::renaming::{Action, Actions, equal_up_to_renaming};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::limits;
use crate::machine::Symbol;
use crate::machine::context_free::pda::Sipser;
use crate::machine::turing::tm::{Read, Tm};
use crate::question::Compare;

const NAME: &str = "same-actions";

pub fn of_pdas(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    forms::on_pdas(pair, &[forms::as_written], budget, |pdas, budget| {
        Proof::given(
            equal_up_to_renaming(pdas.each_ref().map(stack_actions), budget),
            NAME,
        )
    })
}

fn stack_actions(pda: &Sipser) -> Actions {
    const POP: usize = 0;
    const PUSH: usize = 1;
    /// Symbols that nothing pops only block the stack, so they are all alike.
    const BLOCK: usize = 2;
    /// Each input symbol has a kind of its own, from this one on.
    const READ: usize = 3;
    let mut is_popped = vec![false; pda.stack_symbols];
    for symbol in pda.moves().filter_map(|(_, step)| step.pop) {
        is_popped[symbol] = true;
    }
    let mut actions = Actions::new(pda.start, pda.accept.clone());
    for (from, step) in pda.moves() {
        let read = step.read.map(|symbol| (READ + symbol, None));
        let pop = step.pop.map(|symbol| (POP, Some(symbol)));
        let push = step.push.map(|symbol| {
            if is_popped[symbol] {
                (PUSH, Some(symbol))
            } else {
                (BLOCK, None)
            }
        });
        actions.add(from, [read, pop, push].into_iter().flatten(), step.to);
    }
    actions
}

/// It allows any number of tapes, and choices.
pub fn of_turing_machines(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    if pair.compare() != Compare::Accept {
        return None;
    }
    let [reference, submission] = pair
        .machines()
        .ok()?
        .map(|machine| tape_actions(machine.tm()?));
    Proof::given(
        equal_up_to_renaming([reference?, submission?], budget),
        NAME,
    )
}

/// The parts of what a move does on one tape.
#[derive(Clone, Copy)]
enum Part {
    Read,
    Write,
    Move,
}

/// A number for each tape, part and value.
fn kind(tape: usize, part: Part, value: usize) -> usize {
    (value * 3 + part as usize) * limits::TAPES + tape
}

/// The blank and the input symbols keep their names. Work symbols may be renamed.
fn on_symbol(tm: &Tm, tape: usize, part: Part, symbol: Symbol) -> Action {
    match symbol <= tm.inputs {
        true => (kind(tape, part, symbol + 1), None),
        false => (kind(tape, part, 0), Some(symbol)),
    }
}

/// `None` for wildcards, variables and blocks.
fn tape_actions(tm: &Tm) -> Option<Actions> {
    if tm.nesting.iter().any(|nesting| nesting.entry.is_some()) {
        return None;
    }
    let mut actions = Actions::new(tm.start, tm.accept.clone());
    for step in tm.moves.iter().filter(|step| !tm.halts_in(step.from)) {
        let mut parts = Vec::new();
        for (tape, action) in step.actions.iter().enumerate() {
            let (&Read::Symbol(read), None) = (&action.read, action.bind) else {
                return None;
            };
            let direction = (action.direction.offset() + 1) as usize;
            parts.push(on_symbol(tm, tape, Part::Read, read));
            parts.push(on_symbol(
                tm,
                tape,
                Part::Write,
                action.write.unwrap_or(read),
            ));
            parts.push((kind(tape, Part::Move, direction), None));
        }
        actions.add(step.from, parts, step.to);
    }
    Some(actions)
}
