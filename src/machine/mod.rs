//! The models of computation, each with one plain simulator, and the conversions between them.
//!
//! A `Machine` is immutable, and its `Body` is `finite`, `context_free` or `turing`, as its author
//! wrote it. The algorithms work on nameless forms: a DFA's `Table`, an `Automaton`, a PDA in
//! Sipser's form, a `Grammar` and a TM's `Table`. A `Runner` runs any machine on a word, and is
//! what every witness is replayed by. `edit` lists the single changes of a machine.

pub mod context_free;
pub mod convert;
mod definition;
pub mod edit;
mod explore;
pub mod finite;
mod intersection;
mod model;
mod names;
mod run;
mod semantics;
mod slips;
mod syntax;
pub mod turing;
mod word;

pub use definition::{Body, Machine, Origin};
pub use explore::{Numbering, all_words, components, marked, next_word, reachable};
pub use finite::word_set::{WordSet, Words};
pub use model::Model;
pub use names::{BLANK_SIGN, Names, quote_output, quote_word, show_output, show_word};
pub use run::{Run, Runner, run_budget};
pub use semantics::{AcceptBy, Outcome, OutputRule, OutputTape, Semantics, TapeKind};
pub use slips::{Slip, Slips, readings};
pub use syntax::Syntax;
pub use word::{State, Symbol, Word};
