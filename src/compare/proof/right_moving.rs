//! A Turing machine that reads its input once from left to right is a finite automaton with output.

use super::forms;
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::regular::{self, Finite};
use crate::compare::report::Proof;
use crate::compare::side::Side;
use crate::machine::finite::dfa;
use crate::machine::turing::tm::{BLANK, Direction, Table};
use crate::machine::{Numbering, Outcome, OutputRule, State, Symbol, Word, WordSet};
use crate::question::Compare;

/// Steps and output symbols that are followed after the end of the input.
const MOST_TAIL: usize = 256;
/// Symbols by which one machine's output may be ahead of the other's.
const MOST_LAG: usize = 8;

pub fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let compare = pair.compare();
    let tables = forms::tables(pair)?;
    let transducer = |table| Transducer {
        table,
        output_counts: compare.sees_output(),
    };
    let transducers = tables
        .each_ref()
        .map(|table| table.as_ref().map(transducer));
    if compare.sees_language() {
        let words = differences(pair, &transducers, Outcome::Accept, budget)?;
        if !words.is_empty() {
            // Under another comparison, a shorter word might differ in another way.
            return (compare == Compare::Accept).then_some(Proof::Differ(words));
        }
    }
    if compare != Compare::Accept
        && !differences(pair, &transducers, Outcome::Loop, budget)?.is_empty()
    {
        return None;
    }
    if compare.sees_output() {
        let (OutputRule::LeftOfHead, [Some(reference), Some(submission)]) =
            (pair.semantics().output, &transducers)
        else {
            return None;
        };
        same_output(pair, [reference, submission], budget)?;
    }
    Some(Proof::Equal("right-moving"))
}

/// The shortest inputs on which only one side ends in `outcome`. A side that is no transducer has
/// to be a finite automaton.
fn differences(
    pair: &Pair,
    transducers: &[Option<Transducer>; 2],
    outcome: Outcome,
    budget: &mut Budget,
) -> Option<Vec<Word>> {
    let machines = pair.machines().ok()?;
    let mut words = |side: Side| match &transducers[side] {
        Some(transducer) => transducer.words(outcome, pair.inputs(), budget),
        None if outcome == Outcome::Accept => {
            let (product, _) = machines[side]
                .automaton()?
                .intersection(pair.inputs(), budget)
                .ok()?;
            product.determinize(pair.symbols(), budget).ok()
        }
        None if machines[side].tm().is_none() => {
            Some(dfa::Table::new(pair.symbols(), 0, vec![false]))
        }
        None => None,
    };
    let tables = [words(Side::Reference)?, words(Side::Submission)?];
    regular::differences(
        &tables.each_ref().map(Finite::Table),
        pair.symbols(),
        budget,
    )
    .ok()
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Control {
    Reading(State),
    Ended(Outcome),
}

/// Each method gives `None` where the machine does something that a transducer cannot.
struct Transducer<'a> {
    table: &'a Table,
    /// A last step to the left takes a symbol off the output, so it is allowed only where output
    /// does not count.
    output_counts: bool,
}

impl Transducer<'_> {
    fn verdict(&self, state: State) -> Outcome {
        if self.table.accept[state] {
            Outcome::Accept
        } else {
            Outcome::Reject
        }
    }

    /// The outcome of a step to the left into `state`, if the machine halts there.
    fn last_step(&self, state: State) -> Option<Outcome> {
        let halts = (0..self.table.symbols).all(|symbol| self.table.entry(state, symbol).is_none());
        (halts && !self.output_counts).then(|| self.verdict(state))
    }

    /// What follows on one input symbol, and what is left behind on the tape.
    fn step(&self, control: Control, input: Symbol) -> Option<(Control, Option<Symbol>)> {
        let Control::Reading(mut state) = control else {
            return Some((control, None));
        };
        let mut scanned = self.table.cell(input);
        for _ in 0..MOST_TAIL {
            let Some(entry) = self.table.entry(state, scanned) else {
                return Some((Control::Ended(self.verdict(state)), None));
            };
            match entry.direction {
                Direction::Right => return Some((Control::Reading(entry.to), Some(entry.write))),
                Direction::Left => return Some((Control::Ended(self.last_step(entry.to)?), None)),
                Direction::Stay => (state, scanned) = (entry.to, entry.write),
            }
        }
        None
    }

    /// How the run ends once the input has, and what it adds left of the head.
    fn end(&self, control: Control) -> Option<(Outcome, Word)> {
        let mut state = match control {
            Control::Reading(state) => state,
            Control::Ended(outcome) => return Some((outcome, Word::new())),
        };
        let mut tape = Word::new();
        let mut head = 0;
        // A run that has only gone right loops if it meets a fresh blank twice in the same state.
        let mut on_fresh_blanks = Vec::new();
        let mut has_turned = false;
        for _ in 0..MOST_TAIL {
            if head == tape.len() {
                if !has_turned && on_fresh_blanks.contains(&state) {
                    return Some((Outcome::Loop, Word::new()));
                }
                on_fresh_blanks.push(state);
                tape.push(BLANK);
            }
            let Some(entry) = self.table.entry(state, tape[head]) else {
                return Some((self.verdict(state), tape[..head].to_vec()));
            };
            state = entry.to;
            tape[head] = entry.write;
            has_turned |= entry.direction == Direction::Left;
            let Some(next) = head.checked_add_signed(entry.direction.offset()) else {
                return Some((self.last_step(state)?, Word::new()));
            };
            head = next;
        }
        None
    }

    /// The DFA for the inputs on which the run ends in `outcome`.
    fn words(&self, outcome: Outcome, inputs: &WordSet, budget: &mut Budget) -> Option<dfa::Table> {
        let inputs = inputs.table();
        let mut table = dfa::Table::new(inputs.symbols, 0, Vec::new());
        let mut states = Numbering::default();
        states.number((Control::Reading(0), inputs.start));
        while let Some(&(control, input_state)) = states.get(table.len()) {
            budget.spend(MOST_TAIL + 10 * inputs.symbols).ok()?;
            let from =
                table.add_state(inputs.accept[input_state] && self.end(control)?.0 == outcome);
            for symbol in 0..inputs.symbols {
                if let Some(next) = inputs.next(input_state, symbol) {
                    let (control, _) = self.step(control, symbol)?;
                    table.set(from, symbol, Some(states.number((control, next))));
                }
            }
        }
        Some(table)
    }
}

/// Output that one machine has written and the other has yet to, in the reference's symbols.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Lag {
    /// `None` is a symbol that the reference does not have.
    pending: [Vec<Option<Symbol>>; 2],
    /// Blanks before the first other symbol are no part of the output.
    started: [bool; 2],
}

impl Lag {
    fn write(&mut self, pair: &Pair, side: Side, symbols: impl IntoIterator<Item = Symbol>) {
        for symbol in symbols {
            self.started[side] |= symbol != BLANK;
            if self.started[side] {
                self.pending[side].push(match side {
                    Side::Reference => Some(symbol),
                    Side::Submission => pair.in_reference(symbol),
                });
            }
        }
    }

    /// Cancels what both have written. A machine that has ended goes on with blanks. `None` at a
    /// difference.
    fn settle(mut self, ended: [bool; 2]) -> Option<Lag> {
        let longest = self.pending.iter().map(Vec::len).max()?;
        for side in Side::BOTH.into_iter().filter(|&side| ended[side]) {
            self.pending[side].resize(longest, Some(BLANK));
        }
        let [reference, submission] = &mut self.pending;
        let common = reference.len().min(submission.len());
        let agree = reference.drain(..common).eq(submission.drain(..common));
        (agree && longest - common <= MOST_LAG).then_some(self)
    }
}

/// The machines are known to loop on the same inputs.
fn same_output(pair: &Pair, sides: [&Transducer; 2], budget: &mut Budget) -> Option<()> {
    let inputs = pair.inputs().table();
    let mut reached = Numbering::default();
    reached.number(([Control::Reading(0); 2], inputs.start, Lag::default()));
    let mut done = 0;
    while let Some((controls, input_state, lag)) = reached.get(done).cloned() {
        done += 1;
        budget.spend(2 * MOST_TAIL + 40 * pair.symbols()).ok()?;
        if inputs.accept[input_state] {
            let (mut last, mut loops) = (lag.clone(), false);
            for side in Side::BOTH {
                let (outcome, tail) = sides[side].end(controls[side])?;
                loops |= outcome == Outcome::Loop;
                last.write(pair, side, tail);
            }
            if !loops {
                last.settle([true; 2])?;
            }
        }
        for symbol in 0..pair.symbols() {
            let Some(next) = inputs.next(input_state, symbol) else {
                continue;
            };
            let (mut controls, mut lag) = (controls, lag.clone());
            for side in Side::BOTH {
                let (control, written) = sides[side].step(controls[side], symbol)?;
                controls[side] = control;
                lag.write(pair, side, written);
            }
            let ended = controls.map(|control| matches!(control, Control::Ended(_)));
            reached.number((controls, next, lag.settle(ended)?));
        }
    }
    Some(())
}
