//! The fewest edits that make the student's own machine right.
//!
//! `search` tries every single edit and then pairs of them, and for a `dfa` has Z3 propose a few
//! more. `screen` judges each candidate, by the same `Standard` as an answer. `change` words the
//! edits.

mod change;
mod dfa;
mod screen;
mod search;

pub use change::{Change, Repair};
pub use screen::Standard;
pub use search::repair;
