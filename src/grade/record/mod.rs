//! The record of an exam. `stored` is its format, and `verify` rechecks one against its inputs.

mod stored;
mod verify;

pub use stored::{Entry, Record};
pub use verify::verify;
