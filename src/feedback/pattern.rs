//! What the wrong words have in common. Nothing here names a state of the reference.

use crate::budget::Budget;
use crate::compare::count::Tally;
use crate::compare::regular::shortest_difference;
use crate::compare::{Pair, Witness};
use crate::machine::finite::minimize::minimize;
use crate::machine::{Numbering, Outcome, Word};
use crate::question::Compare;
use crate::text::grouped;
use num_bigint::BigUint;

/// Whether it accepts too much or too little, and the wrong words of each length.
pub fn extent(pair: &Pair, witnesses: &[Witness], tallies: &[Tally]) -> Vec<String> {
    let (noun, zero) = (pair.submission.machine.model().noun(), BigUint::default());
    let too_little = tallies.iter().any(|tally| tally.missed > zero)
        || witnesses
            .iter()
            .any(|found| found.reference() == Outcome::Accept);
    let too_much = tallies.iter().any(|tally| tally.extra > zero)
        || witnesses
            .iter()
            .any(|found| found.reference() != Outcome::Accept);
    let wrong: Vec<_> = tallies
        .iter()
        .enumerate()
        .filter(|(_, tally)| tally.missed > zero || tally.extra > zero)
        .collect();
    let mut lines = Vec::new();
    let scope = if wrong.is_empty() {
        "On these words".to_string()
    } else {
        format!("Up to length {}", tallies.len() - 1)
    };
    if pair.compare() == Compare::Accept {
        lines.push(match (too_little, too_much) {
            (true, true) => format!("Your {noun} accepts too much and too little: it takes some words that it should not, and misses others."),
            (true, false) => {
                format!("{scope}, your {noun} accepts too little: it misses some words, and takes no wrong one.")
            }
            _ => format!("{scope}, your {noun} accepts too much: it takes some words that it should not, and misses none."),
        });
    }
    let count = |(length, tally): &(usize, &Tally)| {
        format!(
            "{} of {} at length {length}",
            grouped(&tally.missed + &tally.extra),
            grouped(&tally.accepted + &tally.rejected)
        )
    };
    if !wrong.is_empty() {
        lines.push(format!(
            "Words that it gets wrong: {}.",
            wrong
                .iter()
                .take(4)
                .map(count)
                .collect::<Vec<_>>()
                .join("; ")
        ));
    }
    lines
}

/// Two prefixes that a DFA confuses: they reach one of its states, yet some suffix must separate
/// them.
pub fn confusion(pair: &Pair) -> Option<String> {
    const MOST_STATES: usize = 2_000;
    // Where only some words are promised, prefixes that the reference tells apart may share a
    // state.
    let [reference, submission] = pair
        .machines()
        .ok()
        .filter(|_| pair.inputs().is_everything())?;
    let dfa = submission.dfa().filter(|dfa| {
        dfa.table.len() <= MOST_STATES
            && reference
                .dfa()
                .is_none_or(|dfa| dfa.table.len() <= MOST_STATES)
    })?;
    let minimal = minimize(&reference.total_table(&mut Budget::new(2_000_000))?);
    // Until two prefixes collide, each state of the submission has one partner.
    let (mut pairs, mut prefixes, mut first) = (
        Numbering::default(),
        vec![Word::new()],
        vec![None; dfa.table.len()],
    );
    pairs.number((dfa.table.start, minimal.start));
    for index in 0.. {
        let &(state, partner) = pairs.get(index)?;
        let earlier = *first[state].get_or_insert(index);
        if earlier != index {
            let starting = |start| {
                let mut table = minimal.clone();
                table.start = start;
                table
            };
            let suffix = shortest_difference([&starting(pairs[earlier].1), &starting(partner)])?;
            let [u, v] = [earlier, index].map(|prefix| [&prefixes[prefix][..], &suffix].concat());
            let (yes, no) = if minimal.accepts(&u) { (u, v) } else { (v, u) };
            let [u, v, yes, no] = [&prefixes[earlier], &prefixes[index], &yes, &no]
                .map(|word| pair.alphabet().quote(word));
            let state = &dfa.states[state];
            return Some(format!(
                "{u} and {v} both lead to state {state}, but they need different states: {yes} must be accepted, and {no} rejected."
            ));
        }
        for symbol in 0..pair.symbols() {
            if let Some(next) = dfa
                .table
                .next(state, symbol)
                .zip(minimal.next(partner, symbol))
                && pairs.number(next) == prefixes.len()
            {
                prefixes.push([&prefixes[index][..], &[symbol]].concat());
            }
        }
    }
    None
}
