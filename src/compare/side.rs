//! The two sides of a comparison.

use serde::{Deserialize, Serialize};
use std::ops::{Index, IndexMut};

/// Picks one of two values that stand for the reference and the submission, in that order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    Reference,
    Submission,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Reference, Side::Submission];

    pub fn other(self) -> Side {
        match self {
            Side::Reference => Side::Submission,
            Side::Submission => Side::Reference,
        }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Side::Reference => "reference",
            Side::Submission => "submission",
        }
    }
}

impl<T> Index<Side> for [T; 2] {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

impl<T> IndexMut<Side> for [T; 2] {
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self[side as usize]
    }
}
