//! The six models of computation, each with one plain simulator, and the conversions between them.
//!
//! A `Machine` is immutable, and its `Body` is one of `dfa`, `nfa`, `regex`, `pda`, `cfg` and `tm`,
//! as its author wrote it. The algorithms work on nameless forms: a DFA's `Table`, an `Automaton`,
//! a PDA in Sipser's form, a `Grammar` and a TM's `Table`. A `Runner` runs any machine on a word,
//! and is what every witness is replayed by. `edit` lists the single changes of a machine.

pub mod automaton;
pub mod cfg;
pub mod convert;
mod definition;
pub mod dfa;
pub mod edit;
mod explore;
mod intersection;
pub mod minimize;
mod model;
mod names;
pub mod nfa;
pub mod normal;
pub mod pda;
pub mod pda_run;
pub mod regex;
mod regex_edit;
mod run;
mod semantics;
mod simplify;
pub mod tape;
pub mod tm;
pub mod tm_run;
pub mod triples;
mod word;
mod word_set;

pub use definition::{Body, Machine, Origin};
pub use explore::{Numbering, all_words, marked, next_word, reachable};
pub use model::Model;
pub use names::{BLANK_SIGN, Names, show_output, show_word};
pub use run::{Run, Runner};
pub use semantics::{AcceptBy, Outcome, OutputRule, OutputTape, Semantics, TapeKind};
pub use word::{State, Symbol, Word};
pub use word_set::{WordSet, Words};
