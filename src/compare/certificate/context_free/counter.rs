//! Languages of one counter: each symbol has a weight, and a word must have a certain total.
//!
//! Whether a grammar lies within one follows from a summary of each variable: the totals of its
//! words, and the least weight of their prefixes. Both are least fixed points, rounded outwards.

use super::regular;
use crate::budget::{Budget, within};
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::context_free::cfg::{Grammar, Item};
use crate::machine::context_free::pda::Sipser;
use crate::machine::context_free::triples::Triples;
use crate::machine::finite::dfa::Table;
use crate::machine::{State, Symbol, WordSet};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;
use std::collections::BTreeSet;

/// In a summary this stands for itself and all larger numbers, and its negation likewise.
const FAR: i64 = 16;
const MOST_SHAPE_STATES: usize = 64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counter {
    pub weights: Vec<i64>,
    /// No prefix but the empty one weighs less.
    pub floor: Option<i64>,
    pub bound: i64,
    /// Whether the total may be less than the bound, equal to it, and greater.
    pub allows: [bool; 3],
    /// A DFA that starts in state 0, and accepts every word of the language.
    pub shape: Vec<ShapeState>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShapeState {
    pub accepts: bool,
    pub next: Vec<Option<State>>,
}

/// The shape that every word has.
pub fn any_shape(symbols: usize) -> Vec<ShapeState> {
    vec![ShapeState {
        accepts: true,
        next: vec![Some(0); symbols],
    }]
}

#[derive(Clone, Default, PartialEq)]
struct Summary {
    totals: BTreeSet<i64>,
    /// Of the prefixes that are not empty.
    lowest: Option<i64>,
}

/// All that a sum of two rounded numbers may round to.
fn sums(x: i64, y: i64) -> std::ops::RangeInclusive<i64> {
    let sum = (x + y).clamp(-FAR, FAR);
    let least = if x.min(y) == -FAR { -FAR } else { sum };
    let most = if x.max(y) == FAR { FAR } else { sum };
    least..=most
}

impl Summary {
    fn followed_by(&self, next: &Summary) -> Summary {
        let mut totals = BTreeSet::new();
        for &x in &self.totals {
            totals.extend(next.totals.iter().flat_map(|&y| sums(x, y)));
        }
        let later = self.totals.first().zip(next.lowest);
        let later = later.map(|(&total, lowest)| *sums(total, lowest).start());
        let lowest = self.lowest.into_iter().chain(later).min();
        Summary { totals, lowest }
    }
}

/// The stack symbols of the counter's PDA, in the order of `Counter::allows`.
const NEGATIVE: Symbol = 0;
const ZERO: Symbol = 1;
const POSITIVE: Symbol = 2;

/// Adds states that change the counter by `change`, and gives the last.
fn count(pda: &mut Sipser, mut from: State, change: i64) -> State {
    let (same, opposite) = if change > 0 {
        (POSITIVE, NEGATIVE)
    } else {
        (NEGATIVE, POSITIVE)
    };
    for _ in 0..change.abs() {
        let to = pda.add_state(false);
        pda.add_move(from, [&[], &[opposite], &[]], to, None);
        for top in [same, ZERO] {
            pda.add_move(from, [&[], &[top], &[same, top]], to, None);
        }
        from = to;
    }
    from
}

impl Counter {
    /// The DFA of the shape, once everything is known to be in range.
    fn checked_shape(&self, symbols: usize) -> Checked<Table> {
        let mut numbers = self.weights.iter().chain(&self.floor).chain([&self.bound]);
        let is_near = numbers.all(|number| (1 - FAR..FAR).contains(number));
        ensure(
            is_near && self.weights.len() == symbols,
            "the weights do not fit",
        )?;
        within(self.shape.len(), MOST_SHAPE_STATES)?;
        ensure(!self.shape.is_empty(), "a shape has no state")?;
        let accept = self.shape.iter().map(|state| state.accepts).collect();
        let mut table = Table::new(symbols, 0, accept);
        for (from, state) in self.shape.iter().enumerate() {
            for (symbol, &to) in (0..symbols).zip(&state.next) {
                ensure(to < Some(self.shape.len()), "a shape leads to no state")?;
                table.set(from, symbol, to);
            }
        }
        Ok(table)
    }

    pub fn allows_total(&self, total: i64) -> bool {
        match total.cmp(&self.bound) {
            Ordering::Less => self.allows[0],
            Ordering::Equal => self.allows[1],
            Ordering::Greater => self.allows[2],
        }
    }

    /// By way of the deterministic PDA that holds the weight so far, less the floor or the bound.
    pub fn grammar(&self, symbols: usize, budget: &mut Budget) -> Checked<Grammar> {
        let shape = WordSet::new(&self.checked_shape(symbols)?);
        budget.spend(500 * symbols)?;
        let (start, first, reading, last, done) = (0, 1, 2, 3, 4);
        let mut pda = Sipser::new(start, vec![false, false, false, false, true], 3);
        let origin = self.floor.unwrap_or(self.bound);
        pda.add_move(start, [&[], &[], &[ZERO]], first, None);
        let ready = count(&mut pda, first, -origin);
        pda.add_move(ready, [&[], &[], &[]], reading, None);
        for (symbol, &weight) in self.weights.iter().enumerate() {
            let read = pda.add_state(false);
            pda.add_move(reading, [&[symbol], &[], &[]], read, None);
            let counted = count(&mut pda, read, weight);
            let tops: &[&[Symbol]] = match self.floor {
                Some(_) => &[&[ZERO], &[POSITIVE]],
                None => &[&[]],
            };
            for top in tops {
                pda.add_move(counted, [&[], top, top], reading, None);
            }
        }
        pda.add_move(reading, [&[], &[], &[]], last, None);
        let compared = count(&mut pda, last, origin - self.bound);
        for top in crate::machine::marked(&self.allows) {
            pda.add_move(compared, [&[], &[top], &[]], done, None);
        }
        let grammar = Triples::new(&pda, budget)?.grammar.simplified(budget)?;
        match shape.is_everything() {
            true => Ok(grammar),
            false => regular::restricted(&grammar, &shape, budget),
        }
    }

    fn summary(&self, grammar: &Grammar, budget: &mut Budget) -> Checked<Summary> {
        let only = |total, lowest| Summary {
            totals: BTreeSet::from([total]),
            lowest,
        };
        let of_terminals: Vec<_> = self.weights.iter().map(|&it| only(it, Some(it))).collect();
        let mut summaries = vec![Summary::default(); grammar.variables];
        loop {
            let before = summaries.clone();
            for rule in &grammar.rules {
                let mut whole = only(0, None);
                for item in &rule.right {
                    let part = match *item {
                        Item::Terminal(symbol) => &of_terminals[symbol],
                        Item::Variable(variable) => &summaries[variable],
                    };
                    budget.spend(20 + 3 * whole.totals.len() * part.totals.len())?;
                    whole = whole.followed_by(part);
                }
                let known = &mut summaries[rule.left];
                known.totals.extend(whole.totals);
                known.lowest = known.lowest.into_iter().chain(whole.lowest).min();
            }
            if summaries == before {
                return Ok(summaries.swap_remove(grammar.start));
            }
        }
    }

    /// Checks that every word of `grammar` is in the counter's language.
    pub fn includes(&self, grammar: &Grammar, symbols: usize, budget: &mut Budget) -> Checked {
        let shape = self.checked_shape(symbols)?;
        let Summary { totals, lowest } = self.summary(grammar, budget)?;
        let is_allowed = totals.iter().all(|&total| self.allows_total(total));
        ensure(is_allowed, "a word has another weight")?;
        let is_above = lowest.is_none() || lowest >= self.floor;
        ensure(is_above, "a prefix weighs too little")?;
        regular::lies_within(grammar, &shape, budget)
    }
}
