//! Turing machines, against each other or against any acceptor.

mod lockstep;
mod proof;
mod right_moving;
pub mod unrolled;

pub(super) use proof::ARGUMENTS;
