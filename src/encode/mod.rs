//! Machines as formulas and diagrams over one unknown word of a fixed length.
//!
//! An encoding is written against the connectives of `smt::Gates`, so that the same code builds a
//! circuit for Z3 or a decision diagram (`slices`, `reordered`). `chart` encodes a grammar,
//! `pda_steps` a run of a PDA, and `unrolled` all runs of a Turing machine.

pub mod chart;
pub mod language;
pub mod pda_steps;
pub mod reordered;
pub mod slices;
pub mod unrolled;
