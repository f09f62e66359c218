//! Bits, and the connectives that build them in any logic.

use crate::budget::{Budget, Exhausted};
use crate::machine::{Symbol, Word, Words};

/// A node of some [`Logic`], and in the lowest bit whether it is negated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bit(pub u32);

impl Bit {
    pub const FALSE: Bit = Bit(0);
    pub const TRUE: Bit = Bit(1);

    pub fn of(node: usize) -> Bit {
        Bit((node as u32) << 1)
    }

    pub fn node(self) -> usize {
        (self.0 >> 1) as usize
    }

    pub fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn negated_if(self, negate: bool) -> Bit {
        Bit(self.0 ^ u32::from(negate))
    }

    /// The conjunction, where it needs no new node.
    #[inline]
    pub fn fold(a: Bit, b: Bit) -> Option<Bit> {
        match (a.min(b), a.max(b)) {
            (Bit::FALSE, _) => Some(Bit::FALSE),
            (Bit::TRUE, other) => Some(other),
            (a, b) if a.node() == b.node() => Some(if a == b { a } else { Bit::FALSE }),
            _ => None,
        }
    }
}

impl std::ops::Not for Bit {
    type Output = Bit;

    fn not(self) -> Bit {
        self.negated_if(true)
    }
}

/// A way to represent statements about one unknown word: a circuit for Z3, or a decision diagram.
pub trait Logic {
    /// Called only where [`Bit::fold`] does not apply.
    fn and(&mut self, a: Bit, b: Bit, budget: &mut Budget) -> Result<Bit, Exhausted>;
    /// "The word has `symbol` at `position`."
    fn symbol(
        &mut self,
        position: usize,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted>;
    /// A word of `length` symbols for which `bit` holds.
    fn example(
        &mut self,
        bit: Bit,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Exhausted>;
    fn nodes(&self) -> usize;

    /// "The word is one of `words`", if the logic has a quicker way to it than by connectives.
    fn one_of(&mut self, _words: &Words, _budget: &mut Budget) -> Result<Option<Bit>, Exhausted> {
        Ok(None)
    }
}

/// The connectives of a logic, charged to a budget.
pub struct Gates<'a> {
    pub logic: &'a mut dyn Logic,
    pub budget: &'a mut Budget,
}

impl Gates<'_> {
    #[inline]
    pub fn and(&mut self, a: Bit, b: Bit) -> Result<Bit, Exhausted> {
        Bit::fold(a, b).map_or_else(|| self.logic.and(a, b, self.budget), Ok)
    }

    #[inline]
    pub fn or(&mut self, a: Bit, b: Bit) -> Result<Bit, Exhausted> {
        Ok(!self.and(!a, !b)?)
    }

    pub fn xor(&mut self, a: Bit, b: Bit) -> Result<Bit, Exhausted> {
        let (only_a, only_b) = (self.and(a, !b)?, self.and(!a, b)?);
        self.or(only_a, only_b)
    }

    /// `a` where `condition` holds, and elsewhere `b`.
    pub fn select(&mut self, condition: Bit, a: Bit, b: Bit) -> Result<Bit, Exhausted> {
        if a == b {
            return Ok(a);
        }
        let (then, otherwise) = (self.and(condition, a)?, self.and(!condition, b)?);
        self.or(then, otherwise)
    }

    /// `sum |= a & b`.
    #[inline]
    pub fn add(&mut self, sum: &mut Bit, a: Bit, b: Bit) -> Result<(), Exhausted> {
        let term = self.and(a, b)?;
        *sum = self.or(*sum, term)?;
        Ok(())
    }

    pub fn any(&mut self, bits: impl IntoIterator<Item = Bit>) -> Result<Bit, Exhausted> {
        bits.into_iter()
            .try_fold(Bit::FALSE, |sum, bit| self.or(sum, bit))
    }

    pub fn symbol(&mut self, position: usize, symbol: Symbol) -> Result<Bit, Exhausted> {
        self.logic.symbol(position, symbol, self.budget)
    }

    /// "The word starts with `prefix`."
    pub fn starts_with(&mut self, prefix: &[Symbol]) -> Result<Bit, Exhausted> {
        prefix
            .iter()
            .enumerate()
            .try_rfold(Bit::TRUE, |rest, (position, &symbol)| {
                let here = self.symbol(position, symbol)?;
                self.and(here, rest)
            })
    }

    pub fn example(&mut self, bit: Bit, length: usize) -> Result<Option<Word>, Exhausted> {
        self.logic.example(bit, length, self.budget)
    }
}
