//! The textbook's notations: a `grammar`, an `expression`, and an automaton as `moves` or as a
//! `table`. The last two both come to a list of `equation`s of δ. `rules` finds a grammar's rules,
//! and `operators` the parts of an expression.

mod equation;
pub mod expression;
pub mod grammar;
pub mod moves;
mod operators;
mod rules;
pub mod table;
