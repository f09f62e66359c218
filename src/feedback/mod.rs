//! A verdict to something that teaches.
//!
//! `compose` makes the `parts` of a student's feedback from a report, and `cause` puts a slip of
//! notation before them. `explain` says why each witness is wrong, by a `trace` of the student's own
//! machine, a `parse_tree` or the `matching` parts of an expression. `pattern` says what the wrong
//! words share, and `describe` what the machine does accept. `repair` looks for the fewest edits
//! that mend it. `draw` and `page` show the same as pictures and as HTML. `outline` tells an
//! instructor how a proof went. `check` gathers all of that for two machines.

mod cause;
pub mod check;
mod compose;
mod describe;
pub mod draw;
mod explain;
mod matching;
pub mod outline;
pub mod page;
mod parse_tree;
mod parts;
mod pattern;
pub mod repair;
pub mod trace;

pub use parts::{Example, Feedback, Reveal};
