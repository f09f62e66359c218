//! `grade`.
//!
//! `flags` holds the arguments. `run` opens the assignment, and leaves the rest to `student` or to
//! `class`.

mod class;
mod flags;
mod run;
mod student;

pub use flags::Grade;
