//! Regular languages.
//!
//! A `dfa`, an `nfa` and a `regex` are as their authors wrote them. The last two run as an
//! `automaton`, and a DFA's table is what `minimize` works on. A `word_set` is a minimal DFA that
//! lists and counts its words. `regex_edit` has the single edits of an expression, and
//! `elimination` makes one from an automaton.

pub mod automaton;
pub mod dfa;
mod elimination;
pub mod minimize;
pub mod nfa;
pub mod regex;
pub(super) mod regex_edit;
pub(super) mod word_set;
