//! An answer to a mark.
//!
//! `admission` says whether a problem takes a machine at all. `judge` marks it on each check: by
//! `equivalence` with the reference, with `credit` for a wrong answer, or by a `unit` test.
//! `review` then flags what a doubt about the question could change. `notation` tries other readings
//! of a wrong answer, and `submission` flags what the student's other files could change. `grader`
//! has each distinct machine judged once: in a `worker` process, and kept in a `journal`. The marks
//! are the types of `result` and `comparison`, and `page` shows them, with a `section` for each
//! problem. `overrides`, a `table`, replace them by hand.

mod admission;
pub mod comparison;
mod credit;
pub mod equivalence;
mod forms;
#[cfg(not(target_family = "wasm"))]
pub mod grader;
#[cfg(not(target_family = "wasm"))]
pub mod journal;
mod judge;
mod notation;
pub mod overrides;
#[cfg(not(target_family = "wasm"))]
mod page;
pub mod request;
pub mod result;
mod review;
mod section;
#[cfg(not(target_family = "wasm"))]
pub mod submission;
pub mod table;
mod unit;
#[cfg(not(target_family = "wasm"))]
pub mod worker;
