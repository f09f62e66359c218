//! An answer to a mark.
//!
//! `admission` says whether a problem takes a machine at all. `judge` marks it on each check: by
//! `equivalence` with the reference, with `credit` for a wrong answer, or by a `unit` test.
//! `review` then flags what a doubt about the question could change. `grader` does so for all of a
//! student's files, each distinct machine once: in a `worker` process, and kept in a `journal`. The
//! marks are the types of `result`, and `page` shows them.

mod admission;
mod credit;
pub mod equivalence;
mod forms;
pub mod grader;
pub mod journal;
mod judge;
mod page;
pub mod request;
pub mod result;
mod review;
mod unit;
pub mod worker;
