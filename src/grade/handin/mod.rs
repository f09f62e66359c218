//! What the students handed in.
//!
//! `roster` finds the students in a folder or in a platform's export, by the `names` that it gives
//! them. `files` reads one student's files within limits, and `answers` says which machine answers
//! which problem.

pub mod answers;
pub mod files;
pub mod names;
pub mod roster;
