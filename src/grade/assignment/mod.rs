//! What the instructor wrote.
//!
//! `open` reads an assignment from TOML (`keys`, through `section`, which locates mistakes), from
//! an instructor's file for A2C, or from a lone machine. It holds a `Problem` for each question,
//! with the checks that earn points. `constant` doubts a predicate with one value. Nothing here
//! knows of any student. `template` writes a new one.

mod a2c;
mod constant;
pub mod keys;
mod loader;
mod open;
pub mod paths;
pub mod problem;
mod read_problem;
mod read_unit;
mod section;
pub mod template;
pub mod unit;

pub use open::Assignment;
