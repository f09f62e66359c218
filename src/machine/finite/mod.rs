//! Machines with finitely many states.
//!
//! A `dfa`, an `nfa` and a `regex` are as their authors wrote them. The last two run as an
//! `automaton`, and a DFA's table is what `minimize` works on. A `word_set` is a minimal DFA that
//! lists and counts its words. `regex_edit` has the single edits of an expression, and
//! `elimination` makes one from an automaton. A `transducer` is a Mealy or Moore machine, which
//! `transducer_forms` converts and minimizes.

pub mod automaton;
pub mod dfa;
mod elimination;
pub mod minimize;
pub mod nfa;
pub mod regex;
pub(super) mod regex_edit;
pub mod transducer;
mod transducer_forms;
pub(super) mod word_set;
