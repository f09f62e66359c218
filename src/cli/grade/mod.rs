//! `grade`.
//!
//! `flags` holds the arguments. `run` opens the assignment, and leaves the rest to `student` or to
//! `class`, which writes a `folder`.

mod class;
mod flags;
mod folder;
mod run;
mod student;

pub use flags::Grade;
