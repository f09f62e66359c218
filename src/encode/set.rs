//! "The word is in this set": for some layout, it fits the pattern and meets the condition.

use super::input::{Input, promised};
use crate::budget::{Budget, Exhausted, within};
use crate::machine::finite::dfa::Table;
use crate::machine::{Symbol, WordSet};
use crate::set::{Comparison, Condition, Layout, Set};
use crate::smt::{Bit, Gates};
use std::collections::BTreeMap;

/// Entries of the table that holds the members of one length.
const MOST_ENTRIES: usize = 4_000_000;
/// Layouts of one length.
const MOST_LAYOUTS: usize = 200_000;

pub fn contains(set: &Set, input: &Input, gates: &mut Gates) -> Result<Bit, Exhausted> {
    let length = input.symbols.len();
    if !set.has_word_variable() {
        return promised(&members(set, length, gates.budget)?, length, gates);
    }
    let mut layouts = Vec::new();
    set.each_layout(length, gates.budget, &mut |layout, _| {
        layouts.push(layout.values.to_vec());
        within(layouts.len(), MOST_LAYOUTS).map(|()| true)
    })?;
    let mut member = Bit::FALSE;
    for values in &layouts {
        let mut formula = Formula {
            layout: set.layout(values),
            input,
            gates,
        };
        let meets = formula.condition(&set.condition)?;
        if meets != Bit::FALSE {
            let fits = formula.pattern()?;
            gates.add(&mut member, fits, meets)?;
        }
    }
    Ok(member)
}

/// Without word variables each layout is one word, so the members of a length are few. They go
/// into a trie.
fn members(set: &Set, length: usize, budget: &mut Budget) -> Result<WordSet, Exhausted> {
    let symbols = set.alphabet.len();
    let mut trie = Table::new(symbols, 0, vec![false]);
    set.each_layout(length, budget, &mut |layout, budget| {
        budget.spend(10)?;
        if layout.meets_condition(&[]) {
            budget.spend(length)?;
            let mut state = trie.start;
            for symbol in layout.cells().filter_map(|cell| cell.symbol) {
                let next = trie
                    .next(state, symbol)
                    .unwrap_or_else(|| trie.add_state(false));
                trie.set(state, symbol, Some(next));
                state = next;
            }
            trie.accept[state] = true;
        }
        within(trie.len() * symbols, MOST_ENTRIES).map(|()| true)
    })?;
    budget.spend(4 * trie.len() * symbols)?;
    Ok(WordSet::new(&trie))
}

/// Each conjunction is built from the last position on, which is the cheap way for slices.
struct Formula<'a, 'b> {
    layout: Layout<'a>,
    input: &'a Input,
    gates: &'a mut Gates<'b>,
}

impl Formula<'_, '_> {
    fn pattern(&mut self) -> Result<Bit, Exhausted> {
        let cells: Vec<_> = self.layout.cells().collect();
        self.gates.budget.spend(cells.len())?;
        let mut fits = Bit::TRUE;
        for (position, cell) in cells.iter().enumerate().rev() {
            let here = match cell.symbol {
                Some(symbol) => self.input.symbols[position][symbol],
                None => self.agree(position, cell.source)?,
            };
            fits = self.gates.and(here, fits)?;
        }
        Ok(fits)
    }

    fn agree(&mut self, one: usize, other: usize) -> Result<Bit, Exhausted> {
        if one == other {
            return Ok(Bit::TRUE);
        }
        let mut agree = Bit::FALSE;
        for (&a, &b) in self.input.symbols[one]
            .iter()
            .zip(&self.input.symbols[other])
        {
            self.gates.add(&mut agree, a, b)?;
        }
        Ok(agree)
    }

    fn condition(&mut self, condition: &Condition) -> Result<Bit, Exhausted> {
        self.gates.budget.spend(1 + self.input.symbols.len() / 8)?;
        match condition {
            Condition::Not(inner) => Ok(!self.condition(inner)?),
            Condition::All(parts) => self.all(parts, false),
            Condition::Any(parts) => Ok(!self.all(parts, true)?),
            Condition::Compare(comparison) => self.comparison(comparison),
            Condition::Within(variable, symbols) => {
                self.within(self.layout.positions_of(*variable), symbols)
            }
            Condition::Same(left, right) => {
                let [left, right] = [left, right].map(|&copy| self.layout.positions(copy));
                let mut same = Bit::TRUE.negated_if(left.len() != right.len());
                for (one, other) in left.into_iter().zip(right).rev() {
                    let here = self.agree(one, other)?;
                    same = self.gates.and(here, same)?;
                }
                Ok(same)
            }
        }
    }

    /// "All of them hold", or "none does" if they are `negated`.
    fn all(&mut self, parts: &[Condition], negated: bool) -> Result<Bit, Exhausted> {
        let mut all = Bit::TRUE;
        for part in parts {
            if all == Bit::FALSE {
                break;
            }
            let holds = self.condition(part)?;
            all = self.gates.and(all, holds.negated_if(negated))?;
        }
        Ok(all)
    }

    fn within(&mut self, positions: Vec<usize>, symbols: &[Symbol]) -> Result<Bit, Exhausted> {
        let mut strays = Bit::FALSE;
        for position in positions.into_iter().rev() {
            let bits = self.input.symbols[position].iter().enumerate();
            let others = bits.filter(|(symbol, _)| !symbols.contains(symbol));
            let here = self.gates.any(others.map(|(_, &bit)| bit))?;
            strays = self.gates.or(here, strays)?;
        }
        Ok(!strays)
    }

    /// Keeps a bit for each value that the sum can have over the positions so far.
    fn comparison(&mut self, comparison: &Comparison) -> Result<Bit, Exhausted> {
        let symbols = self.input.symbols.first().map_or(0, Vec::len);
        let mut weights = BTreeMap::<usize, Vec<i64>>::new();
        for (variable, symbol, coefficient) in comparison.sum.counts() {
            for position in self.layout.positions_of(variable) {
                weights.entry(position).or_insert_with(|| vec![0; symbols])[symbol] += coefficient;
            }
        }
        let reduced = |sum: i64| {
            comparison
                .modulus
                .map_or(sum, |modulus| sum.rem_euclid(modulus))
        };
        let mut sums = BTreeMap::from([(comparison.sum.at(self.layout.values), Bit::TRUE)]);
        for (position, weights) in weights.into_iter().rev() {
            self.gates.budget.spend(sums.len() * symbols)?;
            let mut next = BTreeMap::new();
            for (sum, is_sum) in sums {
                for (weight, &reads) in weights.iter().zip(&self.input.symbols[position]) {
                    let is_next = next.entry(reduced(sum + weight)).or_insert(Bit::FALSE);
                    self.gates.add(is_next, reads, is_sum)?;
                }
            }
            sums = next;
        }
        sums.retain(|&sum, _| comparison.holds_of(sum));
        self.gates.any(sums.into_values())
    }
}
