//! Seeded wrong answers.

use super::case::Case;
use crate::budget::Budget;
use crate::compare::Pair;
use crate::encode::language::Language;
use crate::machine::context_free::pda::{Pda, Sipser, Step};
use crate::machine::finite::dfa::{Dfa, Table};
use crate::machine::turing::tm::{Action, BLANK, Direction, Move, Nesting, Tm};
use crate::machine::{AcceptBy, Body, Machine, Model, Names, Runner, Symbol, Word};
use fastrand::Rng;

/// One random edit, which adds something one time in six.
pub fn slip(machine: &Machine, rng: &mut Rng) -> Option<Machine> {
    let machine = if machine.model() == Model::Regex {
        machine.convert(Model::Nfa, AcceptBy::default()).ok()?
    } else {
        machine.clone()
    };
    let from = rng.u32(..machine.states()?.len() as u32) as usize;
    let mut edits: Vec<_> = machine
        .additions(from)
        .take(if rng.u32(..6) == 0 { 100_000 } else { 0 })
        .collect();
    if edits.is_empty() {
        edits.extend(machine.alterations().take(100_000));
    }
    Some(machine.edited(edits.get(rng.u32(..edits.len().max(1) as u32) as usize)?))
}

/// The submission, changed on one word of 16 to 32 symbols (for a TM, 9 to 12), and that word's
/// length.
pub fn needle(case: &Case, rng: &mut Rng) -> Option<(Machine, usize)> {
    let pair = Pair::of(&case.submission, &case.submission, &case.options).ok()?;
    let (machine, semantics, symbols) = (
        &pair.submission.machine,
        pair.semantics(),
        pair.symbols() as u32,
    );
    let budget = &mut Budget::new(200_000_000);
    let mut language = Language::new(machine, semantics.accept_by, budget).ok();
    (0..20).filter(|_| symbols > 0).find_map(|_| {
        let length = rng.u32(if pair.has_tm() { 9..=12 } else { 16..=32 }) as usize;
        let mut word: Word = (0..length).map(|_| rng.u32(..symbols) as usize).collect();
        let body = match &*machine.body {
            Body::Tm(tm) => Body::Tm(guarded(
                tm,
                &word,
                !Runner::new(machine, semantics).accepts(&word),
            )?),
            _ if machine.model().is_regular() => {
                Body::Dfa(Dfa::numbered(flipped(&machine.total_table(budget)?, &word)))
            }
            _ if semantics.accept_by == AcceptBy::EmptyStack => return None,
            _ => {
                word = language.as_mut()?.sample(length, rng, budget).ok()??;
                Body::Pda(Pda::from_sipser(
                    &without(&machine.sipser(semantics.accept_by)?, &word),
                    Names::default(),
                    Names::default(),
                ))
            }
        };
        let needle = machine.with_body(body);
        Pair::of(&case.reference, &needle, &case.options)
            .ok()?
            .witness(&word)
            .map(|_| (needle, length))
    })
}

/// A tracker is in state i after the first i symbols of `word`, and in the last state after any
/// other prefix.
fn track(word: &[Symbol], at: usize, read: Symbol) -> usize {
    if word.get(at) == Some(&read) {
        at + 1
    } else {
        word.len() + 1
    }
}

fn flipped(table: &Table, word: &[Symbol]) -> Table {
    let width = word.len() + 2;
    let accept = (0..table.len() * width)
        .map(|state| table.accept[state / width] != (state % width == word.len()));
    let mut product = Table::new(table.symbols, table.start * width, accept.collect());
    for (p, a, q) in table.moves() {
        (0..width)
            .for_each(|at| product.set(p * width + at, a, Some(q * width + track(word, at, a))));
    }
    product
}

fn without(pda: &Sipser, word: &[Symbol]) -> Sipser {
    let width = word.len() + 2;
    let accept = (0..pda.len() * width)
        .map(|state| pda.accept[state / width] && state % width != word.len());
    let mut product = Sipser::new(pda.start * width, accept.collect(), pda.stack_symbols);
    for (from, step) in pda.moves() {
        let to = |at| step.to * width + step.read.map_or(at, |a| track(word, at, a));
        (0..width).for_each(|at| {
            product.steps[from * width + at].push(Step {
                to: to(at),
                ..*step
            })
        });
    }
    product
}

/// First scans the input. On `word` it adds a symbol and halts; on any other it rewinds and starts
/// `tm`.
fn guarded(tm: &Tm, word: &[Symbol], accept: bool) -> Option<Tm> {
    let mut tm = Some(tm).filter(|tm| tm.tapes == 1)?.clone();
    let scan: Vec<_> = (0..word.len() + 2)
        .map(|at| tm.states.fresh(&format!("scan{at}")))
        .collect();
    let (rewind, stop) = (tm.states.fresh("rewind"), tm.states.fresh("stop"));
    tm.accept.resize(tm.states.len(), false);
    tm.nesting.resize(tm.states.len(), Nesting::default());
    tm.accept[stop] = accept;
    let mut add = |from, read, write, direction, to| {
        tm.moves.push(Move {
            from,
            actions: vec![Action::plain(read, write, direction)],
            to,
        })
    };
    for (at, &state) in scan.iter().enumerate() {
        (0..tm.inputs).for_each(|a| {
            add(
                state,
                a + 1,
                a + 1,
                Direction::Right,
                scan[track(word, at, a)],
            )
        });
        if at == word.len() {
            add(state, BLANK, 1, Direction::Right, stop)
        } else {
            add(state, BLANK, BLANK, Direction::Left, rewind)
        }
    }
    (1..=tm.inputs).for_each(|symbol| add(rewind, symbol, symbol, Direction::Left, rewind));
    add(rewind, BLANK, BLANK, Direction::Right, tm.start);
    Some(Tm {
        start: scan[0],
        ..tm
    })
}
