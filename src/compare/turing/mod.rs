//! Turing machines, against each other or against any acceptor.

mod lockstep;
mod proof;
mod right_moving;
mod search;
mod unrolled;

pub(super) use proof::ARGUMENTS;
pub use search::{Backend, Progress, Sides, start};
