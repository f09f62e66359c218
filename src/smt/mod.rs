//! Boolean formulas over the symbols of a word, and Z3 to solve them. No other module touches Z3.
//!
//! `logic` has the connectives that every encoding is written against. A `Circuit` is the logic
//! that goes to Z3, as a `query`. `solver` runs Z3 on a thread of its own, and `no_solver` takes
//! its place in WebAssembly.

mod circuit;
mod logic;
mod query;
#[cfg_attr(target_family = "wasm", path = "no_solver.rs")]
mod solver;

pub use circuit::{Circuit, Solution};
pub use logic::{Bit, Gates, Logic};
pub use query::HAS_SOLVER;
#[cfg(not(target_family = "wasm"))]
pub use solver::z3_version;
