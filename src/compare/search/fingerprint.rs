//! `fingerprint`: a grammar's words of one length are a polynomial, with a variable for each position and symbol
//! and with each word's number of derivations as its coefficient. Two such polynomials are compared at a random
//! point modulo a random prime (the Schwartz-Zippel test). Equal polynomials have the same words.

use super::charts::Charts;
use super::strategy::{Finding, Strategy, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::options::Options;
use crate::compare::pair::{Pair, Replay};
use crate::encode::chart::Algebra;
use crate::machine::{Symbol, Word};

/// Arithmetic modulo a prime of 62 bits.
///
/// A product is Montgomery's, `ab / 2^64`. Every derivation of a word of n symbols has n - 1 products,
/// so the extra factor is the same on both sides and needs no undoing.
#[derive(Clone, Copy)]
struct Field {
    prime: u64,
    /// The inverse of the prime modulo 2^64.
    inverse: u64,
}

impl Field {
    fn random(rng: &mut fastrand::Rng) -> Field {
        let prime = std::iter::repeat_with(|| rng.u64(1 << 61..1 << 62) | 1)
            .find(|&n| is_prime(n))
            .unwrap_or_default();
        let inverse = (0..6).fold(prime, |x, _| {
            x.wrapping_mul(2u64.wrapping_sub(prime.wrapping_mul(x)))
        });
        Field { prime, inverse }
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
    let times = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(n)) as u64;
    let twos = (n - 1).trailing_zeros();
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]
        .into_iter()
        .all(|base| {
            let power = (twos..64).rev().fold(1, |x, bit| {
                times(times(x, x), if (n - 1) >> bit & 1 == 1 { base } else { 1 })
            });
            power == 1
                || std::iter::successors(Some(power), |&x| Some(times(x, x)))
                    .take(twos as usize)
                    .any(|x| x == n - 1)
        })
}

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
        Ok((a + b).min((a + b).wrapping_sub(self.field.prime)))
    }

    #[inline]
    fn product(&mut self, a: u64, _: usize, b: u64) -> Result<u64, Exhausted> {
        Ok(self.field.product(a, b))
    }
}

const SCREENED: usize = 20;

struct Fingerprint {
    /// Drawn at the first turn, which most comparisons never reach.
    drawn: Option<(Field, fastrand::Rng)>,
    values: Vec<Vec<u64>>,
    charts: Charts<u64>,
    screened: usize,
    /// The sums differed at this length, and are being narrowed to a word.
    narrowing: Option<Narrowing>,
}

/// The last symbols of the word so far, backwards, and the symbols that the position before them may still hold.
struct Narrowing {
    length: usize,
    suffix: Word,
    candidates: std::ops::Range<Symbol>,
    /// The values of that position, while half of them are set to zero for a trial.
    saved: Option<Vec<u64>>,
}

pub fn start(pair: &Pair, _: &Options) -> Result<Box<dyn Strategy>, String> {
    super::charts::applies(pair)?;
    Ok(Box::new(Fingerprint {
        drawn: None,
        values: Vec::new(),
        charts: Charts(Vec::new()),
        screened: 0,
        narrowing: None,
    }))
}

/// The sum is linear in each position's values. So if it differs with all of them, it differs with one of two halves.
fn narrow(
    pair: &Pair,
    field: Field,
    values: &mut [Vec<u64>],
    charts: &mut Charts<u64>,
    state: &mut Narrowing,
    budget: &mut Budget,
) -> Result<Word, Exhausted> {
    while let Some(position) = state.length.checked_sub(state.suffix.len() + 1) {
        let std::ops::Range { start, end } = state.candidates;
        if end - start == 1 {
            state.suffix.push(start);
            state.candidates = 0..pair.symbols();
            continue;
        }
        let middle = start.midpoint(end);
        let forget = |charts: &mut Charts<u64>| {
            charts
                .0
                .iter_mut()
                .map(|chart| chart.forget_from(position))
                .sum::<usize>()
                / 4
        };
        if state.saved.is_none() {
            state.saved = Some(values[position].clone());
            values[position][middle..end].fill(0);
            budget.spend(forget(charts))?;
        }
        let [reference, submission] = charts.whole(
            pair,
            state.length,
            &mut Point {
                field,
                values,
                budget,
            },
        )?;
        state.candidates = if reference == submission {
            middle..end
        } else {
            start..middle
        };
        if let Some(saved) = state.saved.take().filter(|_| reference == submission) {
            values[position] = saved;
            values[position][start..middle].fill(0);
            budget.spend(forget(charts))?;
        }
    }
    Ok(state.suffix.iter().rev().copied().collect())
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
        let ambiguous = || {
            Finding::GiveUp(
                "the machines differ in ambiguity, which it cannot tell from a difference in language".to_string(),
            )
        };
        let (field, rng) = self.drawn.get_or_insert_with(|| {
            let mut rng = fastrand::Rng::with_seed(pair.seed());
            (Field::random(&mut rng), rng)
        });
        let (field, values) = (*field, &mut self.values);
        while values.len() < length {
            values.push(
                (0..pair.symbols())
                    .map(|_| rng.u64(1..field.prime))
                    .collect(),
            );
        }
        // A difference in ambiguity shows cheaply at the short lengths that other strategies have cleared.
        while self.screened < length.min(SCREENED) {
            let [reference, submission] = self.charts.whole(
                pair,
                self.screened,
                &mut Point {
                    field,
                    values,
                    budget,
                },
            )?;
            if reference != submission {
                return Ok(ambiguous());
            }
            self.screened += 1;
        }
        if self.narrowing.is_none() {
            let [reference, submission] = self.charts.whole(
                pair,
                length,
                &mut Point {
                    field,
                    values,
                    budget,
                },
            )?;
            if reference == submission {
                return Ok(if length == 0 {
                    Finding::Clear
                } else {
                    Finding::ProbablyClear(self.error(length))
                });
            }
        }
        let state = self.narrowing.get_or_insert(Narrowing {
            length,
            suffix: Word::new(),
            candidates: 0..pair.symbols(),
            saved: None,
        });
        if state.length != length {
            // Another strategy has cleared the length at which the sums differed.
            return Ok(ambiguous());
        }
        let word = narrow(pair, field, values, &mut self.charts, state, budget)?;
        Ok(if pair.replay(&word, budget)? == Replay::Same {
            ambiguous()
        } else {
            confirm(pair, vec![word])
        })
    }
}

impl Fingerprint {
    /// The chance that the prime divides a witness's number of derivations, or that the point is a root.
    ///
    /// A derivation has fewer than 2n nodes that are no unit steps, each with a chain of unit steps above it.
    /// That bounds the bits of the number. It has at most one prime factor of our size for every 61 bits,
    /// out of more than 2^55 such primes.
    fn error(&self, length: usize) -> f64 {
        let bits = |rules: &[crate::machine::normal::Rules]| {
            rules
                .iter()
                .map(|rules| {
                    ((1 + rules.terminals.len() + rules.units.len() + rules.pairs.len()) as f64)
                        .log2()
                })
                .sum::<f64>()
        };
        let per_node = self
            .charts
            .0
            .iter()
            .map(|chart| bits(&chart.normal().cnf.rules))
            .fold(0.0, f64::max);
        (2.0 * length as f64 * per_node / 61.0).floor() / 2f64.powi(55)
            + length as f64 / 2f64.powi(61)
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
            let (a, b, prime) = (
                rng.u64(..field.prime),
                rng.u64(..field.prime),
                u128::from(field.prime),
            );
            assert_eq!(
                (u128::from(field.product(a, b)) << 64) % prime,
                u128::from(a) * u128::from(b) % prime
            );
        }
    }
}
