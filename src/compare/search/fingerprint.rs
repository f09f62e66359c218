//! `fingerprint`: a grammar's words of one length are a polynomial, with a variable for each
//! position and symbol and with each word's number of derivations as its coefficient. Two such
//! polynomials are compared at a random point modulo a random prime (the Schwartz-Zippel test).
//! Equal polynomials have the same words.

use super::charts::Charts;
use super::strategy::{Finding, Strategy, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::witness::Replay;
use crate::encode::chart::Algebra;
use crate::machine::context_free::normal::{Cnf, Rules};
use crate::machine::{Symbol, Word};
use crate::question::Options;
use std::ops::Range;

/// Arithmetic modulo a prime of 62 bits.
///
/// A product is Montgomery's, `ab / 2^64`. Every derivation of a word of n symbols has n - 1
/// products, so the extra factor is the same on both sides and needs no undoing.
#[derive(Clone, Copy)]
struct Field {
    prime: u64,
    /// The inverse of the prime modulo 2^64.
    inverse: u64,
}

impl Field {
    fn random(rng: &mut fastrand::Rng) -> Field {
        let prime = loop {
            let odd = rng.u64(1 << 61..1 << 62) | 1;
            if is_prime(odd) {
                break odd;
            }
        };
        // Newton's iteration: each step doubles the number of low bits that are right.
        let mut inverse = prime;
        for _ in 0..6 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(prime.wrapping_mul(inverse)));
        }
        Field { prime, inverse }
    }

    /// Of the two candidates the wrong one is the larger, so `min` reduces without a branch.
    #[inline]
    fn sum(self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline]
    fn product(self, a: u64, b: u64) -> u64 {
        let wide = u128::from(a) * u128::from(b);
        let multiple =
            u128::from((wide as u64).wrapping_mul(self.inverse)) * u128::from(self.prime);
        let difference = ((wide >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        difference.min(difference.wrapping_add(self.prime))
    }
}

/// Miller and Rabin's test, with bases that make it exact below 2^64, for an odd `n` above 37.
fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    let times = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(n)) as u64;
    // n - 1 = d * 2^s, with d odd.
    let s = (n - 1).trailing_zeros();
    let d = (n - 1) >> s;
    let to_the_d = |base: u64| {
        let mut power = 1;
        for bit in (0..=d.ilog2()).rev() {
            power = times(power, power);
            if (d >> bit) & 1 == 1 {
                power = times(power, base);
            }
        }
        power
    };
    let is_strong_probable_prime = |base: u64| {
        let power = to_the_d(base);
        let squares = std::iter::successors(Some(power), |&x| Some(times(x, x)));
        power == 1 || squares.take(s as usize).any(|x| x == n - 1)
    };
    BASES.into_iter().all(is_strong_probable_prime)
}

/// Evaluates a chart at one point.
struct Point<'a> {
    field: Field,
    /// By position and symbol.
    values: &'a [Vec<u64>],
    budget: &'a mut Budget,
}

impl Algebra for Point<'_> {
    type Value = u64;
    const ZERO: u64 = 0;
    const ONE: u64 = 1;
    const UNKNOWN: u64 = u64::MAX;
    const POSITIONAL: bool = true;

    fn budget(&mut self) -> &mut Budget {
        self.budget
    }

    fn terminal(&mut self, position: usize, symbol: Symbol) -> Result<u64, Exhausted> {
        Ok(self.values[position][symbol])
    }

    #[inline]
    fn sum(&mut self, a: u64, b: u64) -> Result<u64, Exhausted> {
        Ok(self.field.sum(a, b))
    }

    #[inline]
    fn product(&mut self, a: u64, _: usize, b: u64) -> Result<u64, Exhausted> {
        Ok(self.field.product(a, b))
    }
}

/// The polynomials of both grammars, at a random point that gains coordinates as the words grow.
/// Whoever changes a coordinate must have the charts forget what depended on it.
struct Polynomials {
    field: Field,
    rng: fastrand::Rng,
    /// The point, by position and symbol.
    values: Vec<Vec<u64>>,
    charts: Charts<u64>,
}

impl Polynomials {
    fn new(seed: u64) -> Polynomials {
        let mut rng = fastrand::Rng::with_seed(seed);
        Polynomials {
            field: Field::random(&mut rng),
            rng,
            values: Vec::new(),
            charts: Charts(Vec::new()),
        }
    }

    fn draw_values(&mut self, length: usize, symbols: usize) {
        while self.values.len() < length {
            let nonzero = |_| self.rng.u64(1..self.field.prime);
            self.values.push((0..symbols).map(nonzero).collect());
        }
    }

    /// Whether the two polynomials for `length` have the same value at the point.
    fn agree(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        let mut point = Point {
            field: self.field,
            values: &self.values,
            budget,
        };
        let [reference, submission] = self.charts.whole(pair, length, &mut point)?;
        Ok(reference == submission)
    }

    /// Takes the words that have one of `symbols` at `position` out of both sums.
    fn exclude(
        &mut self,
        position: usize,
        symbols: Range<Symbol>,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        self.values[position][symbols].fill(0);
        budget.spend(self.charts.forget_from(position) / 4)
    }

    /// The chance that the prime divides a witness's number of derivations, or that the point is a
    /// root.
    ///
    /// A derivation has fewer than 2n nodes that are no unit steps, each with a chain of unit steps
    /// above it. That bounds the bits of the number. It has at most one prime factor of our size
    /// for every 61 bits, out of more than 2^55 such primes.
    fn chance_of_error(&self, length: usize) -> f64 {
        let per_node = self
            .charts
            .grammars()
            .map(bits_per_node)
            .fold(0.0, f64::max);
        let prime_factors = (2.0 * length as f64 * per_node / 61.0).floor();
        let unlucky_prime = prime_factors / 2f64.powi(55);
        let unlucky_point = length as f64 / 2f64.powi(61);
        unlucky_prime + unlucky_point
    }
}

/// Enough bits to say, for every variable, which of its rules is used, if any.
fn bits_per_node(cnf: &Cnf) -> f64 {
    let bits = |rules: &Rules| {
        let choices = 1 + rules.terminals.len() + rules.units.len() + rules.pairs.len();
        (choices as f64).log2()
    };
    cnf.rules.iter().map(bits).sum()
}

/// A binary search for a word on which the polynomials differ, from its last symbol to its first.
/// It can go on after the budget has run out at any point.
///
/// A polynomial is linear in each position's values. So if the two differ with all the candidates
/// for a position, they differ with one of two halves.
struct Narrowing {
    length: usize,
    /// The last symbols of the word, backwards.
    suffix: Word,
    /// The symbols that the position before them may still hold.
    candidates: Range<Symbol>,
    /// The values of that position, while the upper half of the candidates is excluded for a trial.
    saved: Option<Vec<u64>>,
}

impl Narrowing {
    fn finish(
        &mut self,
        polynomials: &mut Polynomials,
        pair: &Pair,
        budget: &mut Budget,
    ) -> Result<Word, Exhausted> {
        while self.suffix.len() < self.length {
            if self.candidates.len() == 1 {
                self.suffix.push(self.candidates.start);
                self.candidates = 0..pair.symbols();
            } else {
                self.halve(polynomials, pair, budget)?;
            }
        }
        Ok(self.suffix.iter().rev().copied().collect())
    }

    fn halve(
        &mut self,
        polynomials: &mut Polynomials,
        pair: &Pair,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let position = self.length - self.suffix.len() - 1;
        let Range { start, end } = self.candidates;
        let middle = start.midpoint(end);
        if self.saved.is_none() {
            self.saved = Some(polynomials.values[position].clone());
            polynomials.exclude(position, middle..end, budget)?;
        }
        let lower_half_agrees = polynomials.agree(pair, self.length, budget)?;
        match self.saved.take() {
            Some(saved) if lower_half_agrees => {
                self.candidates = middle..end;
                polynomials.values[position] = saved;
                polynomials.exclude(position, start..middle, budget)?;
            }
            _ => self.candidates = start..middle,
        }
        Ok(())
    }
}

/// Lengths below this are compared even if other strategies have cleared them, since a difference
/// in ambiguity shows cheaply there.
const SCREENED: usize = 20;

#[derive(Default)]
struct Fingerprint {
    /// Drawn at the first turn, which most comparisons never reach.
    polynomials: Option<Polynomials>,
    /// The polynomials agree at all lengths below this.
    screened: usize,
    /// Begun once the polynomials have differed.
    narrowing: Option<Narrowing>,
}

pub fn start(pair: &Pair, _: &Options) -> Result<Box<dyn Strategy>, String> {
    super::charts::applies(pair)?;
    Ok(Box::new(Fingerprint::default()))
}

fn ambiguous() -> Finding {
    let why =
        "the machines differ in ambiguity, which it cannot tell from a difference in language";
    Finding::GiveUp(why.to_string())
}

impl Strategy for Fingerprint {
    fn name(&self) -> &str {
        "fingerprint"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        let polynomials = self
            .polynomials
            .get_or_insert_with(|| Polynomials::new(pair.seed()));
        polynomials.draw_values(length, pair.symbols());
        while self.screened < length.min(SCREENED) {
            if !polynomials.agree(pair, self.screened, budget)? {
                return Ok(ambiguous());
            }
            self.screened += 1;
        }
        if self.narrowing.is_none() && polynomials.agree(pair, length, budget)? {
            return Ok(match length {
                0 => Finding::Clear,
                _ => Finding::ProbablyClear(polynomials.chance_of_error(length)),
            });
        }
        let narrowing = self.narrowing.get_or_insert(Narrowing {
            length,
            suffix: Word::new(),
            candidates: 0..pair.symbols(),
            saved: None,
        });
        if narrowing.length != length {
            // Another strategy has cleared the length at which the polynomials differed.
            return Ok(ambiguous());
        }
        let word = narrowing.finish(polynomials, pair, budget)?;
        if pair.replay(&word, budget)? == Replay::Same {
            return Ok(ambiguous());
        }
        Ok(confirm(pair, vec![word]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primes_agree_with_trial_division() {
        assert!(
            (39..5_000u64)
                .step_by(2)
                .all(|n| is_prime(n) == (3..n).all(|d| n % d != 0))
        );
        assert!(is_prime((1 << 61) - 1) && !is_prime(3_215_031_751));
    }

    #[test]
    fn products_agree_with_plain_arithmetic() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let field = Field::random(&mut rng);
            let a = rng.u64(..field.prime);
            let b = rng.u64(..field.prime);
            let prime = u128::from(field.prime);
            assert_eq!(
                (u128::from(field.product(a, b)) << 64) % prime,
                u128::from(a) * u128::from(b) % prime
            );
        }
    }
}
