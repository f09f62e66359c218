//! Formulas without quantifiers.

use super::sum::Sum;
use crate::budget::Exhausted;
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

    /// With a sum in place of each variable. It fails if one has none.
    pub fn at(&self, values: &[Sum]) -> Result<Formula, Exhausted> {
        let each = |parts: &[Formula]| {
            parts
                .iter()
                .map(|part| part.at(values))
                .collect::<Result<_, _>>()
        };
        Ok(match self {
            Formula::Zero(sum) => Formula::Zero(sum.at(values)?),
            Formula::Natural(sum) => Formula::Natural(sum.at(values)?),
            Formula::Multiple(sum, modulus) => Formula::Multiple(sum.at(values)?, *modulus),
            Formula::Products(products) => {
                let product = |[x, y]: &[Sum; 2]| Ok([x.at(values)?, y.at(values)?]);
                Formula::Products(products.iter().map(product).collect::<Result<_, _>>()?)
            }
            Formula::Not(inner) => inner.at(values)?.negated(),
            Formula::All(parts) => Formula::All(each(parts)?),
            Formula::Any(parts) => Formula::Any(each(parts)?),
        })
    }
}
