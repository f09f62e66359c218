//! The rules under which records of version 1 were made. They are here only to verify those
//! records, and must not be improved: `tests/stored/v1` holds them in place.
//!
//! There the `question` was guessed anew for each answer, and `credit` by words was Youden's index.

mod credit;
mod question;

pub use credit::credit;
pub use question::grade;
