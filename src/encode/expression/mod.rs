//! An expression evaluated on all words of one length at once.
//!
//! This is symbolic execution with state merging, as in Rosette (Torlak and Bodik, 2014). A `term`
//! is a value that depends on the word. `eval` follows both branches of a condition and merges what
//! they give. `lists` has the built-in functions on lists, and `numbers` those on numbers, which
//! are vectors of `bits`. The plain twin of all this is `crate::expression::Evaluator`.
//!
//! What has no small encoding, such as a number past 64 bits, is a size limit: the words of that
//! length are then left to other strategies.

mod bits;
mod eval;
mod formula;
mod lists;
mod numbers;
mod term;

pub use formula::{Truth, accepts, outputs};
