//! Boolean formulas over the symbols of a word, and Z3 to solve them. No other module touches Z3.
//!
//! `logic` has the connectives that every encoding is written against. A `Circuit` is the logic
//! that goes to Z3, which `solver` runs on a thread of its own.

mod circuit;
mod logic;
mod solver;

pub use circuit::{Circuit, Solution};
pub use logic::{Bit, Gates, Logic};
pub use solver::z3_version;
