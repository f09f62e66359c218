//! Affine lattices of integer vectors: Karr's affine relations, with Granger's congruences.

use crate::arithmetic::{Formula, Sum};
use crate::budget::{Budget, Exhausted};

/// A point plus the integer combinations of a basis. A vector is the coefficients of a sum.
pub struct Lattice {
    point: Sum,
    /// In echelon form: the vector, if any, whose first entry is at each place.
    basis: Vec<Option<Sum>>,
}

/// The point and the directions of all values that these sums of parameters take.
fn generators(values: &[Sum]) -> (Sum, Vec<Sum>) {
    let (mut point, mut directions) = (Sum::default(), Vec::new());
    for (place, value) in values.iter().enumerate() {
        point.add_term(place, value.offset());
        for (parameter, coefficient) in value.terms() {
            directions.resize(directions.len().max(parameter + 1), Sum::default());
            directions[parameter].add_term(place, coefficient);
        }
    }
    (point, directions)
}

impl Lattice {
    pub fn of(values: &[Sum], budget: &mut Budget) -> Result<Lattice, Exhausted> {
        let mut lattice = Lattice {
            point: generators(values).0,
            basis: vec![None; values.len()],
        };
        lattice.join(values, budget)?;
        Ok(lattice)
    }

    /// Says whether the lattice has grown.
    fn insert(&mut self, mut vector: Sum, budget: &mut Budget) -> Result<bool, Exhausted> {
        let mut has_grown = false;
        loop {
            let Some((place, entry)) = vector.terms().next() else {
                return Ok(has_grown);
            };
            budget.spend(3 + self.basis.len() / 4)?;
            let Some(known) = &mut self.basis[place] else {
                self.basis[place] = Some(vector);
                return Ok(true);
            };
            vector.add(-(entry / known.coefficient(place)), known)?;
            if vector.coefficient(place) != 0 {
                std::mem::swap(known, &mut vector);
                has_grown = true;
            }
        }
    }

    /// Hermite's form, which keeps the numbers small.
    fn reduce(&mut self, budget: &mut Budget) -> Result<(), Exhausted> {
        for place in 0..self.basis.len() {
            let Some(vector) = &self.basis[place] else {
                continue;
            };
            budget.spend(5 + self.basis.len())?;
            let pivot = vector.times(vector.coefficient(place).signum())?;
            for other in self.basis[..place]
                .iter_mut()
                .flatten()
                .chain([&mut self.point])
            {
                let times = other
                    .coefficient(place)
                    .div_euclid(pivot.coefficient(place));
                if times != 0 {
                    other.add(-times, &pivot)?;
                }
            }
            self.basis[place] = Some(pivot);
        }
        Ok(())
    }

    /// Takes in all values of these sums of parameters. Says whether the lattice has grown.
    pub fn join(&mut self, values: &[Sum], budget: &mut Budget) -> Result<bool, Exhausted> {
        budget.spend(20 + 10 * values.len())?;
        let (point, directions) = generators(values);
        let mut has_grown = self.insert(point.minus(&self.point)?, budget)?;
        for direction in directions {
            has_grown |= self.insert(direction, budget)?;
        }
        if has_grown {
            self.reduce(budget)?;
        }
        Ok(has_grown)
    }

    /// The places whose entries determine the others.
    pub fn free(&self) -> Vec<usize> {
        (0..self.basis.len())
            .filter(|&place| self.basis[place].is_some())
            .collect()
    }

    pub fn formula(&self, budget: &mut Budget) -> Result<Formula, Exhausted> {
        self.constraints(budget).map(Formula::All)
    }

    /// The sums that are 0.
    pub fn equations(&self, budget: &mut Budget) -> Result<Vec<Sum>, Exhausted> {
        let sum = |constraint| match constraint {
            Formula::Zero(sum) => Some(sum),
            _ => None,
        };
        Ok(self
            .constraints(budget)?
            .into_iter()
            .filter_map(sum)
            .collect())
    }

    /// Takes each basis vector off in turn. What is taken must be a whole multiple, and what is left
    /// must be zero.
    fn constraints(&self, budget: &mut Budget) -> Result<Vec<Formula>, Exhausted> {
        budget.spend(20 * self.basis.len())?;
        let from_point =
            |place| Sum::variable(place).minus(&Sum::constant(self.point.coefficient(place)));
        // Each is a fraction.
        let mut left = Vec::new();
        for place in 0..self.basis.len() {
            left.push((from_point(place)?, 1i64));
        }
        let mut parts = Vec::new();
        for (place, vector) in self.basis.iter().enumerate() {
            let (times, denominator) = left[place].clone();
            let Some(vector) = vector else {
                parts.push(Formula::Zero(times.trimmed()));
                continue;
            };
            let product = |x: i64, y: i64| {
                x.checked_mul(y)
                    .filter(|it| it.abs() < 1 << 30)
                    .ok_or(Exhausted::Size)
            };
            let modulus = product(denominator, vector.coefficient(place))?;
            for (later, entry) in vector.terms().skip(1) {
                let (numerator, denominator) = &mut left[later];
                *numerator = numerator.times(modulus)?;
                numerator.add(-product(entry, *denominator)?, &times)?;
                *denominator = product(*denominator, modulus)?;
                numerator.cancel_with(denominator);
            }
            parts.extend((modulus > 1).then(|| Formula::Multiple(times.trimmed(), modulus as u32)));
        }
        Ok(parts)
    }
}
