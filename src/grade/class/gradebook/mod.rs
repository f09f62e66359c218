//! Scores as CSV.
//!
//! `fresh` writes a gradebook of its own. A `worksheet` is one that a platform gave out, to be
//! filled in: its `layout` says where the grades go, and `rows` which row is whose.

mod fresh;
mod layout;
mod rows;
mod worksheet;

pub use fresh::{Results, canvas, plain};
pub use layout::Columns;
pub use worksheet::{Scaling, Worksheet};
