//! Machines and expressions as formulas and diagrams over one unknown word of a fixed length.
//!
//! An encoding is written against the connectives of `smt::Gates`, so that the same code builds a
//! circuit for Z3 or a decision diagram (`slices`, `reordered`). `input` is the word itself, kept
//! within a question's inputs. `chart` encodes a grammar, `pda_steps` a run of a PDA, `unrolled`
//! all runs of a Turing machine, `expression` a predicate or a function, and `set` a language in
//! set-builder notation. `predicate` chooses between the last two.

pub mod chart;
pub mod expression;
pub mod input;
pub mod language;
pub mod pda_steps;
pub mod predicate;
pub mod reordered;
mod set;
pub mod slices;
mod tape;
pub mod unrolled;
