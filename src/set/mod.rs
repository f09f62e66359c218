//! A language in set-builder notation, as a problem sheet writes it: `{ a^n b^m | n >= m }`.
//!
//! A `Set` is a pattern with unknowns, and a condition on them. `cursor` reads the characters,
//! `terms` the arithmetic, and `pattern` and `condition` the two halves, which `read` puts together.
//! For each length, `layout` lists the ways to give the unknowns values; that decides membership,
//! and is what `encode::set` turns into a formula. A set that is `regular` gets an automaton.

mod condition;
mod cursor;
mod definition;
mod layout;
mod pattern;
mod read;
mod regular;
mod terms;

pub use definition::{Block, Comparison, Condition, Linear, Occurrence, Set, Term};
pub use layout::Layout;
