//! Sound and incomplete arguments that the reference and the answer agree on inputs of every
//! length.
//!
//! `catalog` lists them. Those in a file of the name that reports give them are decision procedures:
//! `forms` has the shapes of the machines that they work on, and `renaming` compares two automata up
//! to the names of stack or work symbols. `context_free` and `turing` guess, and hand a certificate
//! to a checker. docs/strategies.md says when each argument applies, and why it is sound.

mod bounded_stack;
mod catalog;
mod context_free;
mod forms;
mod grammar_cover;
mod lockstep;
mod renaming;
mod right_moving;
mod same_actions;
pub mod turing;
mod visibly_pushdown;

pub(super) use catalog::Prover;
pub(crate) use catalog::{Argument, arguments, effort};
pub use context_free::fitting_blocks;
