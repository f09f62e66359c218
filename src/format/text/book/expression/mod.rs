//! Regular expressions.
//!
//! `read` finds one among some lines, and `scan` cuts it into `sign`s. `infix` settles what `+` and
//! `.` mean, and `expand` gives the tokens that all dialects share.

mod expand;
mod infix;
mod read;
mod scan;
mod sign;

pub use read::read;
