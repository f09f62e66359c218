//! Bounded languages: those within `w1* … wk*` (Ginsburg and Spanier).
//!
//! Exponents name a word. The smaller side gives some exponents for each of its words, and the
//! larger side gives only exponents of its own words. So it is enough to compare the exponents.

use super::language::Language;
use super::numerals::{self, Family};
use super::parikh::{self, LinearSet};
use super::regular;
use crate::budget::{Budget, within};
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::context_free::cfg::{Grammar, Item, Rule};
use crate::machine::finite::automaton::Automaton;
use crate::machine::finite::dfa::Table;
use crate::machine::{State, Word, WordSet};
use crate::set::{Block, Comparison, Condition, Linear, Set, Term};
use std::cmp::Ordering;

pub const MOST_BLOCKS: usize = 12;
const MOST_PLACES: usize = 64;

pub struct Blocks<'a> {
    words: &'a [Word],
    symbols: usize,
    /// Each symbol of each word, as the block and the offset in it.
    places: Vec<(usize, usize)>,
}

impl<'a> Blocks<'a> {
    pub fn new(words: &'a [Word], symbols: usize) -> Checked<Self> {
        within(words.len(), MOST_BLOCKS)?;
        within(words.iter().map(Vec::len).sum(), MOST_PLACES)?;
        let is_word = |word: &Word| !word.is_empty() && word.iter().all(|&it| it < symbols);
        ensure(words.iter().all(is_word), "a block is no word")?;
        let places_of = |block: usize| (0..words[block].len()).map(move |offset| (block, offset));
        let places: Vec<_> = (0..words.len()).flat_map(places_of).collect();

        Ok(Blocks {
            words,
            symbols,
            places,
        })
    }

    /// A power goes into the first block that can take it, so that both sides choose alike.
    fn first_for(&self, word: &Word, from: usize) -> Option<usize> {
        (from..self.words.len()).find(|&block| self.words[block] == *word)
    }

    /// It reads places. Its state is 0, or one more than the last place.
    fn order(&self) -> Table {
        let mut table = Table::new(self.places.len(), 0, vec![false; 1 + self.places.len()]);
        for state in 0..table.len() {
            let last = state.checked_sub(1).map(|place| self.places[place]);
            if last.is_some_and(|(block, offset)| offset + 1 < self.words[block].len()) {
                table.set(state, state, Some(state + 1));
                continue;
            }
            table.accept[state] = true;
            let current = last.map_or(0, |(block, _)| block);
            for (place, &(block, offset)) in self.places.iter().enumerate() {
                if offset == 0 && self.first_for(&self.words[block], current) == Some(block) {
                    table.set(state, place, Some(place + 1));
                }
            }
        }
        table
    }

    fn symbol(&self, place: usize) -> usize {
        let (block, offset) = self.places[place];
        self.words[block][offset]
    }

    /// Accepts `w1* … wk*`.
    pub fn shape(&self, budget: &mut Budget) -> Checked<Table> {
        let order = self.order();
        let mut automaton = Automaton::new(0, order.accept.clone());
        for (from, place, to) in order.moves() {
            let edge: (_, State) = (Some(self.symbol(place)), to);
            automaton.edges[from].push(edge);
        }
        Ok(automaton.determinize(self.symbols, budget)?)
    }

    /// For the words of that shape: a terminal for each power, which is the number of its block.
    fn powers(&self, grammar: &Grammar, budget: &mut Budget) -> Checked<Grammar> {
        let mut placed = grammar.clone();
        for item in placed.rules.iter_mut().flat_map(|rule| &mut rule.right) {
            if let Item::Terminal(symbol) = *item {
                *item = Item::Variable(grammar.variables + symbol);
            }
        }
        placed.variables += self.symbols;
        placed
            .rules
            .extend((0..self.places.len()).map(|place| Rule {
                left: grammar.variables + self.symbol(place),
                right: vec![Item::Terminal(place)],
            }));
        let mut powers = regular::restricted(&placed, &WordSet::new(&self.order()), budget)?;
        let counted = |&item: &Item| match item.terminal().map(|place| self.places[place]) {
            Some((block, offset)) => (offset == 0).then_some(Item::Terminal(block)),
            None => Some(item),
        };
        for rule in &mut powers.rules {
            rule.right = rule.right.iter().filter_map(counted).collect();
        }
        Ok(powers)
    }

    /// A family for each choice of the powers that are not empty.
    fn families_of_set(&self, set: &Set, budget: &mut Budget) -> Checked<Vec<Family>> {
        within(set.blocks.len(), MOST_BLOCKS)?;
        let mut families = Vec::new();
        'choices: for choice in 0..1usize << set.blocks.len() {
            budget.spend(200)?;
            let mut counts = vec![Linear::default(); self.words.len()];
            let (mut conditions, mut current) = (vec![set.condition.clone()], 0);
            for (number, block) in set.blocks.iter().enumerate() {
                let Block::Power(word, exponent) = block else {
                    return Err("a set has a word variable".into());
                };
                let is_there = choice >> number & 1 == 1;
                let sign = Comparison {
                    sum: exponent.clone(),
                    modulus: None,
                    orders: if is_there {
                        &[Ordering::Greater]
                    } else {
                        &[Ordering::Equal]
                    },
                    bound: 0,
                };
                if exponent.as_constant().is_some_and(|it| !sign.holds_of(it)) {
                    continue 'choices;
                }
                conditions.push(Condition::Compare(sign));
                if is_there {
                    current = self
                        .first_for(word, current)
                        .ok_or("a set has other blocks")?;
                    counts[current] = counts[current].clone().plus(1, exponent);
                }
            }
            families.push(Family {
                counts,
                unknowns: set.unknowns,
                condition: Condition::All(conditions),
            });
        }
        Ok(families)
    }

    fn families(&self, language: &Language, budget: &mut Budget) -> Checked<Vec<Family>> {
        match language {
            Language::Powers(set) => self.families_of_set(set, budget),
            Language::Grammar(grammar) => {
                let image =
                    parikh::image(&self.powers(grammar, budget)?, self.words.len(), budget)?;
                Ok(image.iter().map(family).collect())
            }
        }
    }

    /// Checks the inclusion for the words that have the shape of the blocks.
    pub fn verify(&self, [small, large]: [&Language; 2], budget: &mut Budget) -> Checked {
        let (small, large) = (self.families(small, budget)?, self.families(large, budget)?);
        numerals::verify([&small, &large], budget)
    }
}

fn family(set: &LinearSet) -> Family {
    let mut counts: Vec<Linear> = set.base.iter().copied().map(Linear::constant).collect();
    for (unknown, period) in set.periods.iter().enumerate() {
        for (count, &step) in counts.iter_mut().zip(period) {
            *count = count.clone().plus(step, &Linear::of(Term::Value(unknown)));
        }
    }
    Family {
        counts,
        unknowns: set.periods.len(),
        condition: Condition::All(Vec::new()),
    }
}
