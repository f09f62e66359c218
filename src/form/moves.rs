//! The forms of an automaton that its moves show.

use super::finding::{Finding, Subject};
use crate::budget::{Budget, Exhausted};
use crate::machine::context_free::pda::{self, Pda};
use crate::machine::turing::tm::{self, Tm};
use crate::machine::{Body, Machine, Names, State, Symbol, next_word};
use std::collections::HashSet;

fn show(machine: &Machine, index: usize) -> String {
    let arrow = machine.arrow(index);
    arrow
        .map(|arrow| machine.show_arrow(arrow))
        .unwrap_or_default()
}

fn unless(machine: &Machine, index: Option<usize>, fault: &str) -> Finding {
    match index {
        Some(index) => Finding::failed_at(index, format!("{} {fault}", show(machine, index))),
        None => Finding::holds(),
    }
}

pub fn epsilon(machine: &Machine) -> Finding {
    let index = machine.reads().iter().position(|(_, read)| read.is_empty());
    unless(machine, index, "reads nothing")
}

/// A PDA may still push several symbols, as most books let it.
pub fn long_label(machine: &Machine) -> Finding {
    let is_long = |step: &pda::Move| step.read.len() > 1 || step.pop.len() > 1;
    let index = match &*machine.body {
        Body::Pda(pda) => pda.moves.iter().position(is_long),
        _ => machine.reads().iter().position(|(_, read)| read.len() > 1),
    };
    unless(machine, index, "takes several")
}

/// A move that a deterministic machine could not have.
pub fn choice(subject: &Subject, budget: &mut Budget) -> Result<Finding, Exhausted> {
    // A Turing machine keeps its moves over another alphabet, and its wildcards read that one.
    let machine = match subject.written.tm() {
        Some(_) => &subject.runner.machine,
        None => subject.written,
    };
    let rivals = match &*machine.body {
        Body::Nfa(nfa) => {
            if let Some(fault) = nfa.several_starts() {
                return Ok(Finding::failed(fault));
            }
            let (index, fault) = nfa.nondeterministic_moves().into_iter().next().unzip();
            return Ok(unless(machine, index, fault.unwrap_or_default()));
        }
        Body::Pda(pda) => {
            budget.spend(pda.moves.len().saturating_pow(2) / 8)?;
            pda.conflicts().next()
        }
        Body::Tm(tm) => rival_moves(tm, budget)?,
        _ => None,
    };
    let Some((first, second)) = rivals else {
        return Ok(Finding::holds());
    };
    let [one, other] = [first, second].map(|index| show(machine, index));
    Ok(Finding::failed_at(
        second,
        format!("both {one} and {other} can apply"),
    ))
}

/// Inside a building block the first move wins, so there is no choice there.
fn rival_moves(tm: &Tm, budget: &mut Budget) -> Result<Option<(usize, usize)>, Exhausted> {
    let overlap = |(a, b): (&tm::Action, &tm::Action)| {
        (0..tm.tape.len()).any(|symbol| a.read.matches(symbol) && b.read.matches(symbol))
    };
    let mut earlier = vec![Vec::<usize>::new(); tm.states.len()];
    for (index, step) in tm.moves.iter().enumerate() {
        if tm.halts_in(step.from) || tm.nesting[step.from].parent.is_some() {
            continue;
        }
        budget.spend(earlier[step.from].len() * tm.tape.len())?;
        let is_rival = |&other: &usize| {
            let other = &tm.moves[other];
            other != step && other.actions.iter().zip(&step.actions).all(overlap)
        };
        if let Some(other) = earlier[step.from].iter().copied().find(is_rival) {
            return Ok(Some((other, index)));
        }
        earlier[step.from].push(index);
    }
    Ok(None)
}

/// A state and a symbol for which there is no move.
pub fn gap(machine: &Machine, budget: &mut Budget) -> Result<Finding, Exhausted> {
    let alphabet = &machine.alphabet;
    let states = machine.states().map_or(0, Names::len);
    budget.spend(states * alphabet.len())?;
    let mut pairs = (0..states).flat_map(|state| (0..alphabet.len()).map(move |a| (state, a)));
    let named = |(state, symbol): (State, Symbol)| (state, alphabet[symbol].to_string());
    let gap = match &*machine.body {
        Body::Dfa(dfa) => pairs
            .find(|&(state, symbol)| dfa.table.next(state, symbol).is_none())
            .map(named),
        Body::Transducer(transducer) => {
            let steps = transducer.steps();
            let is_gap = |&(state, symbol): &(State, Symbol)| steps.next(state, symbol).is_none();
            let inside =
                (states..steps.states).flat_map(|q| (0..alphabet.len()).map(move |a| (q, a)));
            match pairs.chain(inside).find(is_gap) {
                Some((state, _)) if !transducer.is_own(state) => {
                    return Ok(Finding::failed("it can be stuck halfway through a label"));
                }
                gap => gap.map(named),
            }
        }
        // The state inside a label has a move on one symbol only.
        Body::Nfa(nfa)
            if alphabet.len() > 1
                && let Some(long) = nfa.moves.iter().position(|step| step.read.len() > 1) =>
        {
            return Ok(Finding::failed(format!(
                "{} is stuck halfway on any other symbol",
                show(machine, long)
            )));
        }
        Body::Nfa(nfa) => {
            let firsts = nfa
                .moves
                .iter()
                .filter_map(|step| Some((step.from, *step.read.first()?)));
            let present: HashSet<(State, Symbol)> = firsts.collect();
            pairs.find(|pair| !present.contains(pair)).map(named)
        }
        Body::Pda(pda) => gap_of_pda(pda, alphabet, budget)?,
        Body::Tm(tm) => gap_of_tm(tm, budget)?,
        Body::Regex(_) | Body::Cfg(_) => None,
    };
    Ok(match (gap, machine.states()) {
        (Some((state, on)), Some(names)) => {
            Finding::failed(format!("{} has none on {on}", &names[state]))
        }
        _ => Finding::holds(),
    })
}

fn gap_of_pda(
    pda: &Pda,
    alphabet: &Names,
    budget: &mut Budget,
) -> Result<Option<(State, String)>, Exhausted> {
    let fits = |part: &[Symbol], symbol| part.first().is_none_or(|&first| first == symbol);
    for state in 0..pda.states.len() {
        for symbol in 0..alphabet.len() {
            budget.spend(pda.moves.len() * pda.stack.len())?;
            let has_move = |top| {
                let mut moves = pda.moves.iter().filter(|step| step.from == state);
                moves.any(|step| fits(&step.read, symbol) && fits(&step.pop, top))
            };
            if let Some(top) = (0..pda.stack.len()).find(|&top| !has_move(top)) {
                let on = format!(
                    "{} with {} on the stack",
                    &alphabet[symbol], &pda.stack[top]
                );
                return Ok(Some((state, on)));
            }
        }
    }
    Ok(None)
}

fn gap_of_tm(tm: &Tm, budget: &mut Budget) -> Result<Option<(State, String)>, Exhausted> {
    let index = tm.index();
    let mut found = Vec::new();
    for state in (0..tm.states.len()).filter(|&state| !tm.halts_in(state)) {
        let mut scanned = vec![0; tm.tapes];
        loop {
            budget.spend(4 + tm.applicable(&index, state, &scanned, &mut found))?;
            if found.is_empty() {
                let names: Vec<&str> = scanned.iter().map(|&cell| tm.symbol_name(cell)).collect();
                return Ok(Some((state, names.join(" and "))));
            }
            if !next_word(&mut scanned, tm.tapes, tm.tape.len()) {
                break;
            }
        }
    }
    Ok(None)
}
