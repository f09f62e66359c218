//! Assignments and students' files to scores and feedback.
//!
//! Each folder uses only those before it: `assignment` (what the instructor wrote), `handin` (what
//! the students did), `mark` (the one against the other), and then what is made of marks: `audit`,
//! `class`, `record`, `platform` and `package`.

pub mod assignment;
pub mod audit;
pub mod class;
pub mod handin;
pub mod mark;
pub mod package;
pub mod platform;
pub mod record;

pub use assignment::Assignment;
pub use mark::result::Grade;
