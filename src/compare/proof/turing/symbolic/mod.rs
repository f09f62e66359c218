//! The search's own symbolic execution, which shares nothing with the checker's.
//!
//! A `line` is a word with variables, and a `tape` a configuration of such. The `stepper` runs a
//! machine on one. A `draft` holds the lemmas found so far.

pub mod draft;
pub mod line;
pub mod stepper;
pub mod tape;
