//! A question and an answer to a verdict.
//!
//! A `Pair` holds the two, and only its `replay`, which runs the plain simulators, can make a
//! `Witness`. `decide` turns a pair into a `Report`. Finite automata go to `regular`, which is
//! exact. For any other pair, `search` clears one length after another, and `proof` tries arguments
//! that hold for every length. `certificate` checks what those find and what a record keeps, and `count`
//! says how many words of each length are wrong. `library` is the way in for two machines.

pub mod certificate;
pub mod count;
mod decide;
mod library;
mod pair;
pub mod proof;
mod query;
pub mod regular;
pub mod report;
pub mod search;
pub mod side;
mod witness;

pub(crate) use decide::{decide, search, seems_right};
pub use library::{compare, compare_with};
pub use pair::Pair;
pub(crate) use query::smt_query;
pub use report::{Report, Verdict};
pub use search::strategy::{Finding, Strategy};
pub use witness::{Replay, Witness};
