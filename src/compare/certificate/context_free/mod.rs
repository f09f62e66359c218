//! Certificates that one context-free language lies within another.
//!
//! `language` turns each side of a pair into a grammar or a set of blocks, and `inclusion` picks the
//! checker for a certificate. `cyclic` checks an induction over derivations. The others decide a
//! class of inclusions outright: `regular` those in a finite automaton, `fold` those between
//! even-linear grammars, `counter` those in a language of weights, and `blocks` those between
//! bounded languages, through their `parikh` images and automata on `numerals`. A `wildcard` makes more
//! languages bounded.

pub mod blocks;
pub mod counter;
pub mod cyclic;
mod fold;
pub mod inclusion;
pub mod language;
mod numerals;
mod parikh;
mod regular;
pub mod wildcard;
