//! Whole numbers as vectors of bits, in two's complement. They grow as needed, and never wrap.

use crate::budget::{Exhausted, within};
use crate::smt::{Bit, Gates};
use std::rc::Rc;

/// The evaluator has no larger numbers.
const MOST_BITS: usize = 64;
/// Values that a number is split into.
const MOST_CASES: usize = 2_000;

/// The low bit comes first. The last is the sign, and differs from the one before it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Bits(Rc<[Bit]>);

impl Bits {
    fn trimmed(mut bits: Vec<Bit>) -> Bits {
        while matches!(bits[..], [.., below, sign] if below == sign) {
            bits.pop();
        }
        Bits(bits.into())
    }

    fn checked(bits: Vec<Bit>) -> Result<Bits, Exhausted> {
        let number = Bits::trimmed(bits);
        within(number.width(), MOST_BITS)?;
        Ok(number)
    }

    pub fn constant(number: i64) -> Bits {
        Bits::trimmed(
            (0..64)
                .map(|place| Bit::TRUE.negated_if(number >> place & 1 == 0))
                .collect(),
        )
    }

    /// The natural number with these digits, the low one first.
    pub fn natural(digits: impl IntoIterator<Item = Bit>) -> Result<Bits, Exhausted> {
        Bits::checked(digits.into_iter().chain([Bit::FALSE]).collect())
    }

    pub fn width(&self) -> usize {
        self.0.len()
    }

    pub fn bit(&self, place: usize) -> Bit {
        self.0[place.min(self.width() - 1)]
    }

    pub fn is_negative(&self) -> Bit {
        self.bit(usize::MAX)
    }

    pub fn as_constant(&self) -> Option<i64> {
        let digit = |place: usize| {
            (self.bit(place).node() == 0).then(|| i64::from(self.bit(place) == Bit::TRUE) << place)
        };
        (0..64)
            .map(digit)
            .try_fold(0, |number, digit| Some(number | digit?))
    }

    fn complement(&self) -> Bits {
        Bits(self.0.iter().map(|&bit| !bit).collect())
    }

    /// Ripple-carry addition, one bit wider than the operands.
    fn sum(&self, other: &Bits, mut carry: Bit, gates: &mut Gates) -> Result<Vec<Bit>, Exhausted> {
        let mut sum = Vec::new();
        for place in 0..=self.width().max(other.width()) {
            let (a, b) = (self.bit(place), other.bit(place));
            let differ = gates.xor(a, b)?;
            sum.push(gates.xor(differ, carry)?);
            let both = gates.and(a, b)?;
            carry = gates.and(differ, carry)?;
            carry = gates.or(carry, both)?;
        }
        Ok(sum)
    }

    pub fn add(&self, other: &Bits, gates: &mut Gates) -> Result<Bits, Exhausted> {
        Bits::checked(self.sum(other, Bit::FALSE, gates)?)
    }

    pub fn subtract(&self, other: &Bits, gates: &mut Gates) -> Result<Bits, Exhausted> {
        Bits::checked(self.sum(&other.complement(), Bit::TRUE, gates)?)
    }

    /// How many of `bits` hold.
    pub fn count(bits: &[Bit], gates: &mut Gates) -> Result<Bits, Exhausted> {
        let mut digits = Vec::new();
        // From the right, so that in a decision diagram each bit only adds a level above the
        // others.
        for (counted, &bit) in (1usize..).zip(bits.iter().rev()) {
            digits.resize(counted.ilog2() as usize + 1, Bit::FALSE);
            let mut all_ones = Bit::TRUE;
            for digit in &mut digits {
                let increased = gates.xor(*digit, all_ones)?;
                all_ones = gates.and(all_ones, *digit)?;
                *digit = gates.select(bit, increased, *digit)?;
            }
        }
        Bits::natural(digits)
    }

    pub fn multiply(&self, other: &Bits, gates: &mut Gates) -> Result<Bits, Exhausted> {
        let mut product = Bits::constant(0);
        for (place, &digit) in other.0.iter().enumerate() {
            let mut row = vec![Bit::FALSE; place];
            for &bit in self.0.iter() {
                row.push(gates.and(bit, digit)?);
            }
            // The sign has a negative weight.
            product = match place + 1 == other.width() {
                true => product.subtract(&Bits::checked(row)?, gates)?,
                false => product.add(&Bits::checked(row)?, gates)?,
            };
        }
        Ok(product)
    }

    /// The quotient, rounded down, and the remainder, by long division. `divisor` is positive.
    pub fn divide(&self, divisor: i64, gates: &mut Gates) -> Result<(Bits, Bits), Exhausted> {
        // The sign stands for -1 times its weight, which is `divisor - 1` with a quotient of -1.
        let sign = self.is_negative();
        let mut remainder = Bits::select(
            sign,
            &Bits::constant(divisor - 1),
            &Bits::constant(0),
            gates,
        )?;
        let mut quotient = vec![sign; self.width()];
        for place in (0..self.width() - 1).rev() {
            let doubled = Bits::checked([&[self.bit(place)], &remainder.0[..]].concat())?;
            let reduced = doubled.subtract(&Bits::constant(divisor), gates)?;
            quotient[place] = !reduced.is_negative();
            let kept = Bits::select(quotient[place], &reduced, &doubled, gates)?;
            remainder = Bits::natural((0..=divisor.ilog2() as usize).map(|place| kept.bit(place)))?;
        }
        Ok((Bits::trimmed(quotient), remainder))
    }

    pub fn select(
        condition: Bit,
        a: &Bits,
        b: &Bits,
        gates: &mut Gates,
    ) -> Result<Bits, Exhausted> {
        let bits = (0..a.width().max(b.width()))
            .map(|place| gates.select(condition, a.bit(place), b.bit(place)));
        Ok(Bits::trimmed(bits.collect::<Result<_, _>>()?))
    }

    pub fn equals(&self, other: &Bits, gates: &mut Gates) -> Result<Bit, Exhausted> {
        let mut equal = Bit::TRUE;
        for place in 0..self.width().max(other.width()) {
            let differ = gates.xor(self.bit(place), other.bit(place))?;
            equal = gates.and(equal, !differ)?;
        }
        Ok(equal)
    }

    pub fn is_less(&self, other: &Bits, gates: &mut Gates) -> Result<Bit, Exhausted> {
        let width = self.width().max(other.width());
        let mut less = Bit::FALSE;
        for place in 0..width {
            let (a, b) = (self.bit(place), other.bit(place));
            let differ = gates.xor(a, b)?;
            less = gates.select(differ, if place + 1 == width { a } else { b }, less)?;
        }
        Ok(less)
    }

    /// The values that it can have where `guard` holds, each with its condition.
    pub fn cases(&self, guard: Bit, gates: &mut Gates) -> Result<Vec<(Bit, i64)>, Exhausted> {
        let mut cases = vec![(guard, 0)];
        for place in (0..self.width()).rev() {
            let weight: i64 = if place + 1 == self.width() {
                -1 << place
            } else {
                1 << place
            };
            for (guard, value) in std::mem::take(&mut cases) {
                cases.push((gates.and(guard, !self.bit(place))?, value));
                cases.push((gates.and(guard, self.bit(place))?, value + weight));
            }
            cases.retain(|&(guard, _)| guard != Bit::FALSE);
            within(cases.len(), MOST_CASES)?;
        }
        Ok(cases)
    }
}
