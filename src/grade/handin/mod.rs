//! What the students handed in.
//!
//! `listing` has the entries of a class's folder or zip, and `roster` gathers them by student, as
//! the platform's `export` names them. `files` reads one student's files within limits, also out of
//! an `archive`, and `reading` makes documents of them. `answers` finds the `answer` to each
//! problem, by the `naming` of its file.

pub mod answer;
#[cfg(not(target_family = "wasm"))]
pub mod answers;
#[cfg(not(target_family = "wasm"))]
mod archive;
#[cfg(not(target_family = "wasm"))]
pub mod export;
#[cfg(not(target_family = "wasm"))]
pub mod files;
#[cfg(not(target_family = "wasm"))]
pub mod listing;
#[cfg(not(target_family = "wasm"))]
pub mod naming;
#[cfg(not(target_family = "wasm"))]
pub mod reading;
#[cfg(not(target_family = "wasm"))]
pub mod roster;
