//! Decides the `check=`, `property` and `test?` forms of a compiled program.
//!
//! `monoid` proves claims about finite automata for all words. `search` tries any other claim on
//! all values in order of size, and then on longer samples. `verdict` runs one test with either,
//! and words its result.

mod monoid;

mod search;
mod verdict;

pub use verdict::{Status, TestResult};
