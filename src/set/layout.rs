//! The values of the unknowns that give a word of one length, and membership by trying each.

use super::definition::{Block, Condition, Linear, Occurrence, Set, Term, Unknown};
use crate::budget::{Budget, Exhausted};
use crate::machine::{Symbol, Word};

/// A value for each unknown.
pub struct Layout<'a> {
    set: &'a Set,
    pub values: &'a [usize],
}

/// What `Set::each_layout` calls. It says whether to go on.
type Visitor<'a> = dyn FnMut(&Layout, &mut Budget) -> Result<bool, Exhausted> + 'a;

struct Search<'a> {
    set: &'a Set,
    length: usize,
    /// Each unknown with what it adds to the length. Those that add something come last.
    order: Vec<(Unknown, i64)>,
    values: Vec<usize>,
}

impl Search<'_> {
    /// Tries the unknowns from `depth` on, which have to add `left` symbols.
    fn extend(
        &mut self,
        depth: usize,
        left: i64,
        budget: &mut Budget,
        visit: &mut Visitor,
    ) -> Result<bool, Exhausted> {
        budget.spend(2)?;
        let Some(&(unknown, growth)) = self.order.get(depth) else {
            let layout = self.set.layout(&self.values);
            budget.spend(2 * self.set.blocks.len())?;
            return Ok(left != 0 || !layout.has_natural_exponents() || visit(&layout, budget)?);
        };
        let values = match growth {
            ..=0 => 0..=(self.length + self.set.slack(unknown).unwrap_or(0)) as i64,
            _ if left < 0 => return Ok(true),
            _ if depth + 1 == self.order.len() => left / growth..=left / growth,
            _ => 0..=left / growth,
        };
        for value in values {
            self.values[unknown] = value as usize;
            if !self.extend(depth + 1, left - growth * value, budget, visit)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Set {
    pub fn layout<'a>(&'a self, values: &'a [usize]) -> Layout<'a> {
        Layout { set: self, values }
    }

    /// Says whether `visit` went on to the end.
    pub fn each_layout(
        &self,
        length: usize,
        budget: &mut Budget,
        visit: &mut Visitor,
    ) -> Result<bool, Exhausted> {
        let add = |total: Linear, block: &Block| total.plus(1, &block.length());
        let total = self.blocks.iter().fold(Linear::default(), add);
        let growth = |unknown| (unknown, total.coefficient(Term::Value(unknown)));
        let mut order: Vec<(Unknown, i64)> = (0..self.unknowns).map(growth).collect();
        order.sort_by_key(|&(_, growth)| growth > 0);
        budget.spend(10 * self.blocks.len())?;
        let mut search = Search {
            set: self,
            length,
            order,
            values: vec![0; self.unknowns],
        };
        search.extend(0, length as i64 - total.constant, budget, visit)
    }

    pub fn contains(&self, word: &[Symbol], budget: &mut Budget) -> Result<bool, Exhausted> {
        let mut misses = |layout: &Layout, budget: &mut Budget| {
            budget.spend(word.len() / 4)?;
            Ok(!layout.spells(word))
        };
        Ok(!self.each_layout(word.len(), budget, &mut misses)?)
    }

    /// Some members, shortest first: those in which each word variable repeats the first symbol.
    pub fn examples(&self, most: usize, budget: &mut Budget) -> Vec<Word> {
        const LONGEST: usize = 200;
        let mut words = Vec::new();
        for length in 0..=LONGEST {
            let mut collect = |layout: &Layout, budget: &mut Budget| {
                budget.spend(length)?;
                let word: Word = layout
                    .cells()
                    .map(|cell| cell.symbol.unwrap_or(0))
                    .collect();
                if layout.spells(&word) && !words.contains(&word) {
                    words.push(word);
                }
                Ok(words.len() < most)
            };
            if self.each_layout(length, budget, &mut collect) != Ok(true) {
                break;
            }
        }
        words
    }
}

/// One position of a word.
pub struct Cell {
    /// What a power puts there.
    pub symbol: Option<Symbol>,
    /// The position that it must agree with, which may be itself.
    pub source: usize,
}

impl Layout<'_> {
    fn has_natural_exponents(&self) -> bool {
        self.set.blocks.iter().all(|block| match block {
            Block::Power(_, exponent) => exponent.at(self.values) >= 0,
            Block::Variable(_) => true,
        })
    }

    /// Each block, with its first position and its length.
    fn spans(&self) -> impl Iterator<Item = (&Block, usize, usize)> {
        self.set.blocks.iter().scan(0, |end, block| {
            let length = match block {
                Block::Power(word, exponent) => word.len() * exponent.at(self.values) as usize,
                Block::Variable(copy) => self.values[copy.variable],
            };
            *end += length;
            Some((block, *end - length, length))
        })
    }

    /// Where the symbols of `copy` are found: in the variable's first block.
    pub fn positions(&self, copy: Occurrence) -> Vec<usize> {
        for (block, start, length) in self.spans() {
            if let Block::Variable(first) = block
                && first.variable == copy.variable
            {
                let mut positions: Vec<usize> = (start..start + length).collect();
                if first.is_reversed != copy.is_reversed {
                    positions.reverse();
                }
                return positions;
            }
        }
        unreachable!("each word variable is in the pattern")
    }

    pub fn positions_of(&self, variable: Unknown) -> Vec<usize> {
        self.positions(Occurrence {
            variable,
            is_reversed: false,
        })
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.spans().flat_map(|(block, start, length)| {
            let sources = match block {
                Block::Variable(copy) => self.positions(*copy),
                Block::Power(..) => Vec::new(),
            };
            (0..length).map(move |offset| match block {
                Block::Power(word, _) => Cell {
                    symbol: Some(word[offset % word.len()]),
                    source: start + offset,
                },
                Block::Variable(_) => Cell {
                    symbol: None,
                    source: sources[offset],
                },
            })
        })
    }

    fn spells(&self, word: &[Symbol]) -> bool {
        let fits =
            |(cell, &symbol): (Cell, &Symbol)| cell.symbol.unwrap_or(word[cell.source]) == symbol;
        self.cells().zip(word).all(fits) && self.meets_condition(word)
    }

    /// Only the symbols of word variables are read, so without those any `word` will do.
    pub fn meets_condition(&self, word: &[Symbol]) -> bool {
        let read = |positions: Vec<usize>| positions.into_iter().map(|position| word[position]);
        self.set.condition.holds(&mut |atom| match atom {
            Condition::Compare(comparison) => {
                let counted = comparison
                    .sum
                    .counts()
                    .map(|(variable, symbol, coefficient)| {
                        let own = read(self.positions_of(variable));
                        coefficient * own.filter(|&other| other == symbol).count() as i64
                    });
                comparison.holds_of(comparison.sum.at(self.values) + counted.sum::<i64>())
            }
            Condition::Within(variable, symbols) => {
                read(self.positions_of(*variable)).all(|symbol| symbols.contains(&symbol))
            }
            Condition::Same(left, right) => {
                read(self.positions(*left)).eq(read(self.positions(*right)))
            }
            _ => unreachable!("it is an atom"),
        })
    }
}
