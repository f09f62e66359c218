//! The plain notation, which reads back as the same machine. `machine` writes all of one, from the
//! fields and lines of `moves`.

mod machine;
mod moves;

pub use machine::{beside_a_picture, lines, text};
pub use moves::{Move, state, string};
