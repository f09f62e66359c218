//! An answer to a mark.
//!
//! `admission` says whether a problem takes a machine at all. `judge` marks it on each check, with
//! `unit` for tests and `credit` for a wrong answer. `grader` does so for all of a student's files,
//! each distinct machine once: in a `worker` process, and kept in a `journal`. The marks are the
//! types of `result`, and `page` shows them.

mod admission;
mod credit;
pub mod grader;
pub mod journal;
pub mod judge;
mod page;
pub mod result;
mod unit;
pub mod worker;
