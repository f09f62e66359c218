//! The record of an exam.
//!
//! `stored` is its format. `verify` rechecks one against its inputs, and `evidence` works out the
//! mark that each piece of evidence supports. `version1` keeps the rules that made the records of
//! that version, so that they verify whatever is changed elsewhere.

mod evidence;
mod stored;
mod verify;
mod version1;

pub use stored::{Entry, Record};
pub use verify::verify;
