//! Sound and incomplete arguments that the reference and the answer agree on inputs of every
//! length.
//!
//! Each argument has a file of the name that reports give it, and `catalog` lists them. `forms` has
//! the shapes of the machines that they work on, and `renaming` compares two automata up to the
//! names of stack or work symbols. docs/strategies.md says when each argument applies.

mod bounded_stack;
mod catalog;
mod forms;
mod grammar_cover;
mod lockstep;
mod renaming;
mod right_moving;
mod same_actions;
mod visibly_pushdown;

#[cfg(test)]
pub(crate) use catalog::arguments;
pub(super) use catalog::prove;
