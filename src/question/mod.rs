//! What is asked, settled once from the instructor's side alone.
//!
//! A `Statement` (a reference machine or a `formula`) and the `options` make a `Question`: the
//! `reference`, the `alphabet`, the `inputs`, and what is observed of a run. Where an option is
//! missing, `settle` takes the likeliest reading, by a `study` of the reference's runs. `doubts`
//! lists the other likely readings, so that no guess has to decide a mark. `lone` gives the same
//! conventions to a machine that is run by itself.

pub mod alphabet;
mod definition;
mod doubts;
mod formula;
mod inputs;
pub mod lone;
mod options;
mod reference;
mod settle;
mod study;
mod trials;

pub use definition::{Doubt, Question, Setting, Stake};
pub use formula::{Formula, Role};
pub use options::{Compare, DEFAULT_EFFORT, Options, REQUIRED_LENGTH, parse_effort};
pub use reference::{Expected, Reference, Statement};
