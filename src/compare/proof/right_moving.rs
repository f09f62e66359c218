//! A Turing machine that reads its input once from left to right is a finite automaton with output.

use crate::budget::Budget;
use crate::compare::options::Compare;
use crate::compare::pair::Pair;
use crate::compare::regular::{self, Finite};
use crate::compare::report::Proof;
use crate::machine::tm::{BLANK, Direction, Table};
use crate::machine::{Numbering, Outcome, OutputRule, State, Symbol, Word, dfa};

/// Steps and output symbols that are followed after the end of the input.
const MOST_TAIL: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Control {
    Reading(State),
    Ended(Outcome),
}

struct Transducer<'a> {
    table: &'a Table,
    /// A last step to the left takes a symbol off the output, so it is allowed only where output does not count.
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
        (!self.output_counts
            && (0..self.table.symbols).all(|symbol| self.table.entry(state, symbol).is_none()))
        .then(|| self.verdict(state))
    }

    /// What follows on one input symbol, and what is left behind on the tape. `None` if the head turns back.
    fn step(&self, control: Control, input: Symbol) -> Option<(Control, Option<Symbol>)> {
        let Control::Reading(mut state) = control else {
            return Some((control, None));
        };
        let mut scanned = input + 1;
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
        // The states in which a run that has only gone right has met a fresh blank.
        let (mut tape, mut head, mut fresh) = (Word::new(), 0, Some(Vec::new()));
        for _ in 0..MOST_TAIL {
            if head == tape.len() {
                if fresh.as_ref().is_some_and(|states| states.contains(&state)) {
                    return Some((Outcome::Loop, Word::new()));
                }
                fresh.iter_mut().for_each(|states| states.push(state));
                tape.push(BLANK);
            }
            let Some(entry) = self.table.entry(state, tape[head]) else {
                return Some((self.verdict(state), tape[..head].to_vec()));
            };
            (state, tape[head], fresh) = (
                entry.to,
                entry.write,
                fresh.filter(|_| entry.direction != Direction::Left),
            );
            let Some(next) = head.checked_add_signed(entry.direction.offset()) else {
                return Some((self.last_step(state)?, Word::new()));
            };
            head = next;
        }
        None
    }

    /// The DFA for the words on which the run ends in `outcome`.
    fn words(&self, outcome: Outcome, symbols: usize, budget: &mut Budget) -> Option<dfa::Table> {
        let (mut controls, mut table) = (
            Numbering::default(),
            dfa::Table::new(symbols, 0, Vec::new()),
        );
        controls.number(Control::Reading(0));
        while let Some(&control) = controls.get(table.len()) {
            budget.spend(MOST_TAIL + 10 * symbols).ok()?;
            let from = table.add_state(self.end(control)?.0 == outcome);
            for symbol in 0..symbols {
                table.set(
                    from,
                    symbol,
                    Some(controls.number(self.step(control, symbol)?.0)),
                );
            }
        }
        Some(table)
    }
}

pub fn decide(pair: &Pair, tables: &[Option<Table>; 2], budget: &mut Budget) -> Option<Proof> {
    let (machines, symbols, output_counts) = (
        pair.machines().ok()?,
        pair.symbols(),
        pair.compare.sees_output(),
    );
    let sides = tables.each_ref().map(|table| {
        table.as_ref().map(|table| Transducer {
            table,
            output_counts,
        })
    });
    let mut differences = |outcome: Outcome| {
        let [reference, submission] = [0, 1].map(|side| match &sides[side] {
            Some(transducer) => transducer.words(outcome, symbols, budget),
            None if outcome == Outcome::Accept => machines[side].total_table(budget),
            None => machines[side]
                .tm()
                .is_none()
                .then(|| dfa::Table::new(symbols, 0, vec![false])),
        });
        regular::differences(
            &[Finite::Table(&reference?), Finite::Table(&submission?)],
            symbols,
            budget,
        )
        .ok()
    };
    let words = if pair.compare.sees_language() {
        differences(Outcome::Accept)?
    } else {
        Vec::new()
    };
    if !words.is_empty() {
        return (pair.compare == Compare::Accept).then_some(Proof::Differ(words));
    }
    if pair.compare != Compare::Accept && !differences(Outcome::Loop)?.is_empty() {
        return None;
    }
    if output_counts {
        let [Some(reference), Some(submission)] = &sides else {
            return None;
        };
        (pair.semantics().output == OutputRule::LeftOfHead).then_some(())?;
        same_output(pair, [reference, submission], budget)?;
    }
    Some(Proof::Equal("right-moving"))
}

/// Output that one machine has written and the other has yet to, in the reference's symbols.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Lag {
    pending: [Vec<Option<Symbol>>; 2],
    /// Blanks before the first other symbol are no part of the output.
    started: [bool; 2],
}

impl Lag {
    fn write(&mut self, pair: &Pair, side: usize, symbols: impl IntoIterator<Item = Symbol>) {
        for symbol in symbols {
            self.started[side] |= symbol != BLANK;
            self.pending[side].extend(self.started[side].then(|| {
                if side == 0 {
                    Some(symbol)
                } else {
                    pair.in_reference(symbol)
                }
            }));
        }
    }

    /// Cancels what both have written. A machine that has ended goes on with blanks. `None` at a difference.
    fn settle(mut self, ended: [bool; 2]) -> Option<Lag> {
        let longest = self.pending[0].len().max(self.pending[1].len());
        crate::machine::marked(&ended)
            .for_each(|side| self.pending[side].resize(longest, Some(BLANK)));
        let common = self.pending[0].len().min(self.pending[1].len());
        let [first, second] = &mut self.pending;
        (first.drain(..common).eq(second.drain(..common)) && longest - common <= 8).then_some(self)
    }
}

/// The machines are known to loop on the same words.
fn same_output(pair: &Pair, sides: [&Transducer; 2], budget: &mut Budget) -> Option<()> {
    let mut reached = Numbering::default();
    reached.number(([Control::Reading(0); 2], Lag::default()));
    let mut done = 0;
    while let Some((controls, lag)) = reached.get(done).cloned() {
        budget.spend(2 * MOST_TAIL + 40 * pair.symbols()).ok()?;
        let ends = [sides[0].end(controls[0])?, sides[1].end(controls[1])?];
        if ends[0].0 != Outcome::Loop {
            let mut lag = lag.clone();
            ends.into_iter()
                .enumerate()
                .for_each(|(side, end)| lag.write(pair, side, end.1));
            lag.settle([true; 2])?;
        }
        for symbol in 0..pair.symbols() {
            let (steps, mut lag) = (
                [
                    sides[0].step(controls[0], symbol)?,
                    sides[1].step(controls[1], symbol)?,
                ],
                lag.clone(),
            );
            (0..2).for_each(|side| lag.write(pair, side, steps[side].1));
            let controls = steps.map(|step| step.0);
            reached.number((
                controls,
                lag.settle(controls.map(|control| matches!(control, Control::Ended(_))))?,
            ));
        }
        done += 1;
    }
    Some(())
}
