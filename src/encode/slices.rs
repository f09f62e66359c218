//! Sets of words of one length, as one shared acyclic DFA. Equal sets are equal [`Bit`]s.
//!
//! A node has a child for each symbol. `TRUE` is every word of whatever length remains, and a negated bit is the
//! complement. A node's first child is never negated, which keeps the form unique.

use crate::budget::{Budget, Exhausted, within};
use crate::machine::{Symbol, Word};
use crate::smt::Bit;
use hashbrown::HashTable;
use num_bigint::BigUint;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;

/// In units of four bytes: about 160 MB.
const MOST_MEMORY: usize = 32_000_000;
const MOST_CACHED: usize = 1 << 21;

pub struct Slices {
    symbols: usize,
    children: Vec<Bit>,
    unique: HashTable<u32>,
    /// Recent results by operands and, for a concatenation, the first length. An entry may be overwritten.
    cache: Vec<([u32; 3], Bit)>,
    misses: usize,
    /// The children of the nodes under construction.
    stack: Vec<Bit>,
}

impl Slices {
    pub fn new(symbols: usize) -> Self {
        let (children, cache) = (vec![Bit::FALSE; symbols], vec![([0; 3], Bit::FALSE); 256]);
        Slices {
            symbols,
            children,
            unique: HashTable::new(),
            cache,
            misses: 0,
            stack: Vec::new(),
        }
    }

    #[inline]
    pub fn child(&self, set: Bit, symbol: Symbol) -> Bit {
        self.children[set.node() * self.symbols + symbol].negated_if(set.is_negated())
    }

    /// The set whose words start with each symbol and go on as `child` says.
    #[inline]
    fn build(
        &mut self,
        mut child: impl FnMut(&mut Self, Symbol) -> Result<Bit, Exhausted>,
    ) -> Result<Bit, Exhausted> {
        let (base, k) = (self.stack.len(), self.symbols);
        for symbol in 0..k {
            let set = child(self, symbol).inspect_err(|_| self.stack.truncate(base))?;
            self.stack.push(set);
        }
        let Slices {
            children,
            unique,
            stack,
            ..
        } = self;
        let row = &mut stack[base..];
        let negated = row[0].is_negated();
        row.iter_mut()
            .for_each(|set| *set = set.negated_if(negated));
        let (hash, of) = (FxBuildHasher.hash_one(&*row), |node: u32| {
            node as usize * k..(node as usize + 1) * k
        });
        let known = if row.iter().all(|&set| set == Bit::FALSE) {
            Some(0)
        } else {
            unique
                .find(hash, |&node| children[of(node)] == *row)
                .copied()
        };
        let node = known.unwrap_or_else(|| {
            let node = (children.len() / k) as u32;
            children.extend_from_slice(row);
            unique.insert_unique(hash, node, |&node| {
                FxBuildHasher.hash_one(&children[of(node)])
            });
            node
        });
        stack.truncate(base);
        within(children.len() + 3 * unique.len(), MOST_MEMORY)?;
        Ok(Bit::of(node as usize).negated_if(negated))
    }

    #[inline]
    fn cached(
        &mut self,
        key: [u32; 3],
        budget: &mut Budget,
        child: impl Fn(&mut Self, Symbol, &mut Budget) -> Result<Bit, Exhausted>,
    ) -> Result<Bit, Exhausted> {
        let slot = |cache: &[([u32; 3], Bit)], key: [u32; 3]| {
            FxBuildHasher.hash_one((key[0], key[1], key[2])) as usize & (cache.len() - 1)
        };
        let entry = self.cache[slot(&self.cache, key)];
        if entry.0 == key {
            return Ok(entry.1);
        }
        // A table that has outgrown the processor's caches is several times slower.
        budget.spend(
            self.symbols
                + (self.cache.len().ilog2() as usize)
                    .saturating_sub(14)
                    .max(1)
                    * 5,
        )?;
        let set = self.build(|this, symbol| child(this, symbol, budget))?;
        self.misses += 1;
        if self.misses > 2 * self.cache.len() && self.cache.len() < MOST_CACHED {
            // An entry's slot in the doubled table is one of its two copies.
            self.cache.extend_from_within(..);
        }
        let place = slot(&self.cache, key);
        self.cache[place] = (key, set);
        Ok(set)
    }

    pub fn intersection(&mut self, a: Bit, b: Bit, budget: &mut Budget) -> Result<Bit, Exhausted> {
        if let Some(set) = Bit::fold(a, b) {
            return Ok(set);
        }
        self.cached(
            [a.min(b).0, a.max(b).0, 0],
            budget,
            |this, symbol, budget| {
                this.intersection(this.child(a, symbol), this.child(b, symbol), budget)
            },
        )
    }

    pub fn union(&mut self, a: Bit, b: Bit, budget: &mut Budget) -> Result<Bit, Exhausted> {
        Ok(!self.intersection(!a, !b, budget)?)
    }

    /// The words of `a` have `length` symbols.
    pub fn concatenation(
        &mut self,
        a: Bit,
        length: usize,
        b: Bit,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted> {
        match (a, b) {
            (Bit::FALSE, _) | (_, Bit::FALSE) => Ok(Bit::FALSE),
            (_, Bit::TRUE) => Ok(a),
            _ if length == 0 => Ok(b),
            _ => self.cached([a.0, b.0, length as u32], budget, |this, symbol, budget| {
                this.concatenation(this.child(a, symbol), length - 1, b, budget)
            }),
        }
    }

    /// The first `most` words of a set, in dictionary order.
    pub fn words(&self, set: Bit, length: usize, most: usize) -> Vec<Word> {
        fn walk(
            slices: &Slices,
            set: Bit,
            length: usize,
            most: usize,
            prefix: &mut Word,
            words: &mut Vec<Word>,
        ) {
            if set == Bit::FALSE || words.len() == most {
                return;
            } else if prefix.len() == length {
                return words.push(prefix.clone());
            }
            for symbol in 0..slices.symbols {
                prefix.push(symbol);
                walk(
                    slices,
                    slices.child(set, symbol),
                    length,
                    most,
                    prefix,
                    words,
                );
                prefix.pop();
            }
        }
        let mut words = Vec::new();
        walk(self, set, length, most, &mut Word::new(), &mut words);
        words
    }

    /// A word of a set that is not empty, by a random choice at each position.
    pub fn sample(&self, mut set: Bit, length: usize, rng: &mut fastrand::Rng) -> Word {
        let step = |_| {
            let choices: Vec<Symbol> = (0..self.symbols)
                .filter(|&symbol| self.child(set, symbol) != Bit::FALSE)
                .collect();
            let symbol = choices[rng.u32(..choices.len() as u32) as usize];
            set = self.child(set, symbol);
            symbol
        };
        (0..length).map(step).collect()
    }

    pub fn count(
        &self,
        set: Bit,
        length: usize,
        budget: &mut Budget,
    ) -> Result<BigUint, Exhausted> {
        let mut layer = FxHashMap::from_iter([(set, BigUint::from(1u8))]);
        for _ in 0..length {
            budget.spend(8 * layer.len() * self.symbols)?;
            let mut next = FxHashMap::<Bit, BigUint>::default();
            for (&set, paths) in layer.iter().filter(|entry| *entry.0 != Bit::FALSE) {
                (0..self.symbols)
                    .for_each(|symbol| *next.entry(self.child(set, symbol)).or_default() += paths);
            }
            layer = next;
        }
        Ok(layer.remove(&Bit::TRUE).unwrap_or_default())
    }

    /// The words that have `symbol` at `position`.
    pub fn with_symbol_at(
        &mut self,
        position: usize,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted> {
        budget.spend(self.symbols)?;
        let first = self.build(|_, other| Ok(Bit::TRUE.negated_if(other != symbol)))?;
        self.concatenation(Bit::TRUE, position, first, budget)
    }

    pub fn nodes(&self) -> usize {
        self.unique.len()
    }
}

/// Diagrams recurse once for each symbol of a word.
pub(crate) fn with_deep_stack<T>(task: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(6 << 20, 8 << 20, task)
}
