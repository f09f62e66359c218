//! Formulas without quantifiers.

use super::sum::Sum;
use crate::budget::{Budget, Exhausted};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Formula {
    Zero(Sum),
    /// The sum is at least 0.
    Natural(Sum),
    /// The sum is a multiple of a positive number.
    Multiple(Sum, u32),
    /// These products add up to 0.
    Products(Vec<[Sum; 2]>),
    Not(Box<Formula>),
    All(Vec<Formula>),
    Any(Vec<Formula>),
}

impl Formula {
    pub const TRUE: Formula = Formula::All(Vec::new());

    pub fn equal(left: &Sum, right: &Sum) -> Result<Formula, Exhausted> {
        left.minus(right).map(Formula::Zero)
    }

    pub fn negated(self) -> Formula {
        Formula::Not(Box::new(self))
    }

    /// The room that it takes, counted in numbers.
    pub fn size(&self) -> usize {
        const NODE: usize = 6;
        match self {
            Formula::Zero(sum) | Formula::Natural(sum) | Formula::Multiple(sum, _) => {
                NODE + sum.len()
            }
            Formula::Products(products) => {
                NODE + products
                    .iter()
                    .flatten()
                    .map(|it| NODE + it.len())
                    .sum::<usize>()
            }
            Formula::Not(inner) => NODE + inner.size(),
            Formula::All(parts) | Formula::Any(parts) => {
                NODE + parts.iter().map(Formula::size).sum::<usize>()
            }
        }
    }

    /// With a sum in place of each variable. It fails if one has none.
    pub fn at(&self, values: &[Sum], budget: &mut Budget) -> Result<Formula, Exhausted> {
        budget.spend(self.size() / 6)?;
        let mut value = |sum: &Sum| {
            let work: usize = sum
                .terms()
                .filter_map(|term| values.get(term.0))
                .map(Sum::len)
                .sum();
            let value = sum.at(values)?;
            budget.spend(2 + work / 16 + value.len() / 2)?;
            Ok(value)
        };
        self.map(&mut value)
    }

    fn map(
        &self,
        value: &mut impl FnMut(&Sum) -> Result<Sum, Exhausted>,
    ) -> Result<Formula, Exhausted> {
        let mut each = |parts: &[Formula]| {
            parts
                .iter()
                .map(|part| part.map(value))
                .collect::<Result<_, _>>()
        };
        Ok(match self {
            Formula::All(parts) => Formula::All(each(parts)?),
            Formula::Any(parts) => Formula::Any(each(parts)?),
            Formula::Not(inner) => inner.map(value)?.negated(),
            Formula::Zero(sum) => Formula::Zero(value(sum)?),
            Formula::Natural(sum) => Formula::Natural(value(sum)?),
            Formula::Multiple(sum, modulus) => Formula::Multiple(value(sum)?, *modulus),
            Formula::Products(products) => {
                let product = |[x, y]: &[Sum; 2]| Ok([value(x)?, value(y)?]);
                Formula::Products(products.iter().map(product).collect::<Result<_, _>>()?)
            }
        })
    }
}
