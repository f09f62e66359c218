//! A question and an answer to a verdict.
//!
//! A `Pair` holds the two, and only its `replay`, which runs the plain simulators, can make a
//! `Witness`. `decide` turns a pair into a `Report`. Finite automata go to `regular`, which is
//! exact. For any other pair, `search` clears one length after another, and `proof` tries
//! arguments that hold for every length. `count` says how many words of each length are wrong.

mod alphabet;
pub mod count;
mod decide;
mod options;
mod pair;
pub mod proof;
mod query;
pub mod regular;
mod report;
pub mod search;
mod side;

pub use decide::{compare, compare_with};
pub(crate) use decide::{decide, search};
pub use options::{Compare, DEFAULT_EFFORT, Options, REQUIRED_LENGTH, parse_effort};
pub use pair::{Pair, Replay, Witness};
pub(crate) use pair::{Predicate, default_comparison};
pub(crate) use query::smt_query;
pub(crate) use report::Proof;
pub use report::{Report, Verdict};
pub use search::strategy::{Finding, Strategy};
