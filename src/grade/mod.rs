//! Assignments and students' files to scores and feedback.
//!
//! Each folder uses only those before it: `assignment` (what the instructor wrote), `handin` (what
//! the students did), `mark` (the one against the other), and then what is made of marks: `audit`,
//! `class`, `record`, `platform` and `package`.

pub mod assignment;
#[cfg(not(target_family = "wasm"))]
pub mod audit;
#[cfg(not(target_family = "wasm"))]
pub mod class;
pub mod handin;
pub mod mark;
#[cfg(not(target_family = "wasm"))]
pub mod package;
#[cfg(not(target_family = "wasm"))]
pub mod platform;
#[cfg(not(target_family = "wasm"))]
pub mod record;

pub use assignment::Assignment;
pub use mark::result::Grade;
