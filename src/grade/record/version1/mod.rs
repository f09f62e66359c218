//! The rules under which records of version 1 were made. They are here only to verify those
//! records, and must not be improved: `tests/stored/v1` holds them in place.
//!
//! There the `question` was guessed anew for each answer, and `credit` by words was Youden's index.
//! The `roster` knew fewer exports, and `answers` were found by exact names.

mod answers;
mod credit;
mod question;
mod roster;

pub use answers::find;
pub use credit::credit;
pub use question::grade;
pub use roster::open as roster;
