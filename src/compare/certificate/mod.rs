//! Checkers for the evidence that a record keeps of a proof. They do not search again.

pub mod relation;
