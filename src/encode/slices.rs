//! Sets of words of one length, as one shared acyclic DFA. Equal sets are equal [`Bit`]s.
//!
//! A node has a child for each symbol. `TRUE` is every word of whatever length remains, and a
//! negated bit is the complement. A node's first child is never negated, which keeps the form
//! unique.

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

/// An operation on two sets: their intersection if `length` is 0, and otherwise their
/// concatenation, where the words of `a` have `length` symbols.
#[derive(Clone, Copy, PartialEq, Hash)]
struct Operation {
    a: Bit,
    b: Bit,
    length: u32,
}

#[derive(Clone, Copy)]
struct Computed {
    operation: Operation,
    result: Bit,
}

/// What an unused slot of the cache holds. It is true, so it needs no mark.
const VACANT: Computed = Computed {
    operation: Operation {
        a: Bit::FALSE,
        b: Bit::FALSE,
        length: 0,
    },
    result: Bit::FALSE,
};

/// No two nodes have the same children. Node 0 is the empty set, and is its own every child.
pub struct Slices {
    symbols: usize,
    /// By node and symbol.
    children: Vec<Bit>,
    /// Every node but 0, by the hash of its children.
    unique: HashTable<u32>,
    /// Recent results, any of which may be overwritten. Its length is a power of two.
    cache: Vec<Computed>,
    misses: usize,
    /// The children of the nodes under construction.
    stack: Vec<Bit>,
}

impl Slices {
    pub fn new(symbols: usize) -> Self {
        Slices {
            symbols,
            children: vec![Bit::FALSE; symbols],
            unique: HashTable::new(),
            cache: vec![VACANT; 256],
            misses: 0,
            stack: Vec::new(),
        }
    }

    /// The words that follow `symbol` in `set`: its derivative.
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
        let base = self.stack.len();
        for symbol in 0..self.symbols {
            let set = child(self, symbol).inspect_err(|_| self.stack.truncate(base))?;
            self.stack.push(set);
        }
        let negated = self.stack[base].is_negated();
        for set in &mut self.stack[base..] {
            *set = set.negated_if(negated);
        }
        let node = self.find_or_add_node(base);
        self.stack.truncate(base);
        within(self.children.len() + 3 * self.unique.len(), MOST_MEMORY)?;
        Ok(Bit::of(node as usize).negated_if(negated))
    }

    /// The node whose children are on the stack from `base` up.
    #[inline]
    fn find_or_add_node(&mut self, base: usize) -> u32 {
        let row = &self.stack[base..];
        if row.iter().all(|&set| set == Bit::FALSE) {
            return 0;
        }
        let symbols = self.symbols;
        let row_of = |node: u32| node as usize * symbols..(node as usize + 1) * symbols;
        let hash = FxBuildHasher.hash_one(row);
        let is_same = |&node: &u32| self.children[row_of(node)] == *row;
        if let Some(&node) = self.unique.find(hash, is_same) {
            return node;
        }
        let node = (self.children.len() / symbols) as u32;
        self.children.extend_from_slice(row);
        let rehash = |&node: &u32| FxBuildHasher.hash_one(&self.children[row_of(node)]);
        self.unique.insert_unique(hash, node, rehash);
        node
    }

    #[inline]
    fn slot(&self, operation: Operation) -> usize {
        FxBuildHasher.hash_one(operation) as usize & (self.cache.len() - 1)
    }

    /// A table that has outgrown the processor's caches is several times slower.
    #[inline]
    fn work_of_a_miss(&self) -> usize {
        let doublings = (self.cache.len().ilog2() as usize).saturating_sub(14);
        self.symbols + 5 * doublings.max(1)
    }

    /// The result of `operation`: from the cache, or else built from each `child`.
    #[inline]
    fn cached(
        &mut self,
        operation: Operation,
        budget: &mut Budget,
        child: impl Fn(&mut Self, Symbol, &mut Budget) -> Result<Bit, Exhausted>,
    ) -> Result<Bit, Exhausted> {
        let known = self.cache[self.slot(operation)];
        if known.operation == operation {
            return Ok(known.result);
        }
        budget.spend(self.work_of_a_miss())?;
        let result = self.build(|this, symbol| child(this, symbol, budget))?;
        self.misses += 1;
        if self.misses > 2 * self.cache.len() && self.cache.len() < MOST_CACHED {
            // An entry's slot in the doubled table is one of its two copies.
            self.cache.extend_from_within(..);
        }
        let slot = self.slot(operation);
        self.cache[slot] = Computed { operation, result };
        Ok(result)
    }

    pub fn intersection(&mut self, a: Bit, b: Bit, budget: &mut Budget) -> Result<Bit, Exhausted> {
        if let Some(set) = Bit::fold(a, b) {
            return Ok(set);
        }
        let operation = Operation {
            a: a.min(b),
            b: a.max(b),
            length: 0,
        };
        self.cached(operation, budget, |this, symbol, budget| {
            this.intersection(this.child(a, symbol), this.child(b, symbol), budget)
        })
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
            _ => {
                let operation = Operation {
                    a,
                    b,
                    length: length as u32,
                };
                self.cached(operation, budget, |this, symbol, budget| {
                    this.concatenation(this.child(a, symbol), length - 1, b, budget)
                })
            }
        }
    }

    /// The first `most` words of a set, in dictionary order.
    pub fn words(&self, set: Bit, length: usize, most: usize) -> Vec<Word> {
        let mut listing = Listing {
            slices: self,
            length,
            most,
            prefix: Word::new(),
            words: Vec::new(),
        };
        listing.walk(set);
        listing.words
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

    /// The number of words in a set.
    pub fn count(
        &self,
        set: Bit,
        length: usize,
        budget: &mut Budget,
    ) -> Result<BigUint, Exhausted> {
        // For each set, the number of prefixes so far that lead to it.
        let mut layer = FxHashMap::from_iter([(set, BigUint::from(1u8))]);
        for _ in 0..length {
            budget.spend(8 * layer.len() * self.symbols)?;
            let mut next = FxHashMap::<Bit, BigUint>::default();
            for (&set, prefixes) in &layer {
                if set == Bit::FALSE {
                    continue;
                }
                for symbol in 0..self.symbols {
                    *next.entry(self.child(set, symbol)).or_default() += prefixes;
                }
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

/// A depth-first walk that gathers up to `most` words of `length` symbols.
struct Listing<'a> {
    slices: &'a Slices,
    length: usize,
    most: usize,
    prefix: Word,
    words: Vec<Word>,
}

impl Listing<'_> {
    /// `set` holds what may follow the prefix.
    fn walk(&mut self, set: Bit) {
        if set == Bit::FALSE || self.words.len() == self.most {
            return;
        }
        if self.prefix.len() == self.length {
            self.words.push(self.prefix.clone());
            return;
        }
        for symbol in 0..self.slices.symbols {
            self.prefix.push(symbol);
            self.walk(self.slices.child(set, symbol));
            self.prefix.pop();
        }
    }
}

/// Diagrams recurse once for each symbol of a word.
pub(crate) fn with_deep_stack<T>(task: impl FnOnce() -> T) -> T {
    crate::stack::with_room(6 << 20, 8 << 20, task)
}
