//! Grades automata. Given a reference machine and a student's, counterword proves them equivalent,
//! or shows the shortest word that tells them apart, or says exactly how far it checked.
//!
//! ```
//! use counterword::{Machine, Options, Verdict, compare};
//!
//! let reference = Machine::open("assignments/first/odd.txt")?;
//! let submission = Machine::parse("answer", r#"(gen-regex :alphabet (0 1) :regex "0*1(0|10*1)*")"#)?;
//! let report = compare(&reference, &submission, &Options::default());
//! assert_eq!(report.verdict(), Verdict::Equivalent);
//! # Ok::<(), counterword::Error>(())
//! ```
//!
//! [`Assignment`] grades a student's files, and [`compare_with`] runs a [`Strategy`] of your own.

#![warn(missing_docs)]
#![forbid(unsafe_code)]
// The workbench uses only part of the crate.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

mod arithmetic;
#[cfg(not(target_family = "wasm"))]
mod atomic;
#[cfg(not(target_family = "wasm"))]
mod bench;
mod budget;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod clock;
mod compare;
mod diagnostic;
mod encode;
mod expression;
mod feedback;
mod form;
mod format;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
mod grade;
mod limits;
mod machine;
mod property;
mod question;
mod set;
mod smt;
mod stack;
#[cfg(test)]
mod testing;
mod text;
mod workbench;

pub use budget::{Budget, Exhausted};
#[doc(hidden)]
#[cfg(not(target_family = "wasm"))]
pub use cli::main;
pub use compare::{
    Finding, Pair, Replay, Report, Strategy, Verdict, Witness, compare, compare_with,
};
pub use diagnostic::{Diagnostic, Error, Severity};
pub use grade::{Assignment, Grade};
pub use machine::{AcceptBy, Machine, Outcome, OutputRule, OutputTape, TapeKind};
pub use question::{Compare, Options};
#[doc(hidden)]
pub use workbench::Workbench;
