//! Sound and incomplete arguments that the reference and the answer agree on words of every length.
//!
//! Each argument has a file of the name that reports give it, and `catalog` lists them.
//! docs/strategies.md says when each applies.

mod bounded_stack;
mod catalog;
mod grammar_cover;
mod lockstep;
mod pushdown;
mod renaming;
mod right_moving;
mod turing;
mod visibly_pushdown;

#[cfg(test)]
pub(crate) use catalog::arguments;
pub(super) use catalog::prove;
