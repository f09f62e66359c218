//! An automaton whose symbols are still text.
//!
//! Every notation of states and moves fills a `graph`. `label` reads what stands on the arrows of
//! a drawing, where only all labels together tell the model. `build` makes the machine: `finite`,
//! `pushdown` or `turing`, with `input` for what a move reads.

mod build;
mod finite;
mod graph;
mod input;
mod label;
mod pushdown;
mod turing;

pub use graph::{Cell, Label, Scan, Sketch, respelled};
pub use label::Drawn;
