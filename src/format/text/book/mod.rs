//! The textbook's notations: a `grammar`, an `expression`, and an automaton as `moves` or as a
//! `table`. Those two read their lines by `one_move` and `row`, and both come to a list of
//! `equation`s of δ.

mod equation;
pub mod expression;
pub mod grammar;
pub mod moves;
mod one_move;
mod row;
pub mod table;
