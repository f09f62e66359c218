//! A set as it has been read.

use crate::machine::{Names, Symbol, Word};
use std::cmp::Ordering;
use std::collections::BTreeMap;

/// The number of an exponent, or of a word variable. The value of the latter is its length.
pub type Unknown = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    Value(Unknown),
    /// How often a symbol is in a word variable.
    Count(Unknown, Symbol),
}

/// No coefficient is 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Linear {
    pub constant: i64,
    pub coefficients: BTreeMap<Term, i64>,
}

/// A word variable, or its reversal.
#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    pub variable: Unknown,
    pub is_reversed: bool,
}

#[derive(Clone, Debug)]
pub enum Block {
    /// A word that is not empty, and an exponent without counts.
    Power(Word, Linear),
    Variable(Occurrence),
}

/// `sum`, or its remainder, stands to `bound` in one of the `orders`.
#[derive(Clone, Debug)]
pub struct Comparison {
    pub sum: Linear,
    pub modulus: Option<i64>,
    pub orders: &'static [Ordering],
    pub bound: i64,
}

#[derive(Clone, Debug)]
pub enum Condition {
    Compare(Comparison),
    /// A word variable has only these symbols.
    Within(Unknown, Vec<Symbol>),
    Same(Occurrence, Occurrence),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

/// The words that the blocks spell, for some values of the unknowns that meet the condition.
#[derive(Debug)]
pub struct Set {
    pub alphabet: Names,
    pub blocks: Vec<Block>,
    pub condition: Condition,
    pub unknowns: usize,
}

impl Linear {
    pub fn constant(constant: i64) -> Linear {
        Linear {
            constant,
            ..Linear::default()
        }
    }

    pub fn of(term: Term) -> Linear {
        Linear {
            constant: 0,
            coefficients: BTreeMap::from([(term, 1)]),
        }
    }

    pub fn as_constant(&self) -> Option<i64> {
        self.coefficients.is_empty().then_some(self.constant)
    }

    pub fn coefficient(&self, term: Term) -> i64 {
        self.coefficients.get(&term).copied().unwrap_or(0)
    }

    /// Adds `factor` times `other`.
    pub fn plus(mut self, factor: i64, other: &Linear) -> Linear {
        self.constant += factor * other.constant;
        for (&term, coefficient) in &other.coefficients {
            *self.coefficients.entry(term).or_default() += factor * coefficient;
        }
        self.coefficients.retain(|_, coefficient| *coefficient != 0);
        self
    }

    /// Its value without the counts.
    pub fn at(&self, values: &[usize]) -> i64 {
        let part = |(term, coefficient): (&Term, &i64)| match *term {
            Term::Value(unknown) => coefficient * values[unknown] as i64,
            Term::Count(..) => 0,
        };
        self.constant + self.coefficients.iter().map(part).sum::<i64>()
    }

    /// Each variable and symbol that is counted, with its coefficient.
    pub fn counts(&self) -> impl Iterator<Item = (Unknown, Symbol, i64)> {
        let count = |(term, &coefficient): (&Term, &i64)| match *term {
            Term::Count(variable, symbol) => Some((variable, symbol, coefficient)),
            Term::Value(_) => None,
        };
        self.coefficients.iter().filter_map(count)
    }
}

impl Block {
    pub fn length(&self) -> Linear {
        match self {
            Block::Power(word, exponent) => Linear::default().plus(word.len() as i64, exponent),
            Block::Variable(copy) => Linear::of(Term::Value(copy.variable)),
        }
    }
}

impl Comparison {
    pub fn holds_of(&self, sum: i64) -> bool {
        let value = self.modulus.map_or(sum, |modulus| sum.rem_euclid(modulus));
        self.orders.contains(&value.cmp(&self.bound))
    }
}

impl Condition {
    pub fn negated_if(self, negate: bool) -> Condition {
        if negate {
            Condition::Not(Box::new(self))
        } else {
            self
        }
    }

    /// Its parts that are no connectives, from left to right.
    pub fn atoms(&self) -> Vec<&Condition> {
        match self {
            Condition::Not(inner) => inner.atoms(),
            Condition::All(parts) | Condition::Any(parts) => {
                parts.iter().flat_map(Condition::atoms).collect()
            }
            atom => vec![atom],
        }
    }

    /// `atom` is asked of each of [`Condition::atoms`], in order.
    pub fn holds(&self, atom: &mut impl FnMut(&Condition) -> bool) -> bool {
        let mut true_ones =
            |parts: &[Condition]| parts.iter().filter(|part| part.holds(atom)).count();
        match self {
            Condition::All(parts) => true_ones(parts) == parts.len(),
            Condition::Any(parts) => true_ones(parts) > 0,
            Condition::Not(inner) => !inner.holds(atom),
            _ => atom(self),
        }
    }
}

impl Set {
    pub fn has_word_variable(&self) -> bool {
        let mut blocks = self.blocks.iter();
        blocks.any(|block| matches!(block, Block::Variable(_)))
    }

    /// For each unknown that some block's length grows with and shrinks with no other: by how much
    /// it can exceed the length of the word.
    pub fn slack(&self, unknown: Unknown) -> Option<usize> {
        let lengths = self.blocks.iter().map(Block::length);
        let bounding = lengths.filter(|length| {
            length.coefficient(Term::Value(unknown)) > 0
                && length.coefficients.values().all(|&other| other > 0)
        });
        bounding
            .map(|length| (-length.constant).max(0) as usize)
            .min()
    }
}
