//! Strategies measured side by side on a suite of pairs.
//!
//! `suite` reads each `case` from files or from a class, and has `generate` make wrong answers from
//! them. `measure` runs the strategies, and `summary` and `plot` show what the rows add up to.
//! `arguments` does the same for each proof argument alone.

pub mod arguments;
pub mod case;
mod generate;
mod measure;
pub mod plot;
pub mod suite;
pub mod summary;

pub use measure::{Row, measure};
