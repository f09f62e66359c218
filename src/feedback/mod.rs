//! A verdict to something that teaches.
//!
//! `compose` makes the `parts` of a student's feedback from a report. It has `explain` say why each
//! witness is wrong, by a `trace` of the student's own machine, and `repair` looks for the fewest
//! edits that mend it. `draw` and `page` show the same as pictures and as HTML. `outline` tells
//! an instructor how a proof went.

mod compose;
pub mod draw;
mod explain;
pub mod outline;
pub mod page;
mod parts;
pub mod repair;
pub mod trace;

pub use parts::{Example, Feedback, Reveal};
