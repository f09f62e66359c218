//! Summaries that keep the input beside the tape.
//!
//! `explore` follows a run until `matching` finds it to be an instance of a lemma, or one of its
//! `rounds` suggests a new one.

mod explore;
mod matching;
pub mod rounds;

pub use explore::{Style, search};
