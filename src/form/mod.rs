//! The form that an answer must have, apart from its language.
//!
//! The `requirements` name the forms, and `judge` gives a `Finding` for each. Most are read off the
//! `rules` of a grammar or the `moves` of an automaton, or decided exactly: `minimal`, and `ll1`
//! from the FIRST and FOLLOW sets of `lookahead`. The others are undecidable, and so are proved,
//! refuted or cleared to a length, as equivalence is: `ambiguity` (with `lr1` as its proof, and
//! `trees` to replay its witness), `same_trees`, and where a Turing machine's `head` goes.

mod ambiguity;
mod finding;
mod head;
mod judge;
mod ll1;
mod lookahead;
mod lr1;
mod minimal;
mod moves;
mod requirements;
mod rules;
mod same_trees;
mod trees;

pub use finding::{Finding, Subject};
pub use requirements::{Form, Requirements};
