//! What a whole class comes to: its `gradebook`, its `summary`, the names of its `pages`, and the
//! words that a `cross_check` tries on those who passed.

mod cross_check;
pub mod gradebook;
mod pages;
pub mod summary;

pub use cross_check::hints;
pub use pages::file_stem;
