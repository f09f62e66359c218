//! Searches for certificates that two context-free languages are equal.
//!
//! `plan` tries the arguments for each inclusion. They guess from `samples` of the grammars:
//! `blocks` the shape of a bounded language, and `weights` a counter. `goals` lays out the moves of
//! a cyclic proof, `induction` explores them, and `parity` finds a strategy that wins.

mod blocks;
mod goals;
mod induction;
mod parity;
mod plan;
mod samples;
mod weights;

pub use blocks::fitting as fitting_blocks;
pub use plan::{Way, prove};
