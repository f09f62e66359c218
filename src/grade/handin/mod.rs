//! What the students handed in.
//!
//! `listing` has the entries of a class's folder or zip, and `roster` gathers them by student, as
//! the platform's `export` names them. `files` reads one student's files within limits, also out of
//! an `archive`, and `reading` makes documents of them. `answers` finds the `answer` to each
//! problem, by the `naming` of its file.

pub mod answer;
pub mod answers;
mod archive;
pub mod export;
pub mod files;
pub mod listing;
mod naming;
pub mod reading;
pub mod roster;
