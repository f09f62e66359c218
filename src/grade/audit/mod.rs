//! Checks an assignment before it is released.
//!
//! `findings` says what each problem asks, what is in doubt, and what is wrong with its reference.
//! `slips` grades single edits of the reference, to see whether the problem's bounds catch them.

mod findings;
mod slips;

pub use findings::Audit;
pub use slips::Slips;
