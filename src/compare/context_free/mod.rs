//! PDAs and grammars, against each other or against finite automata.

pub mod chart;
pub mod fingerprint;
mod normal;
mod proof;
pub mod slice;
pub mod smt;
pub mod unroll;

pub use normal::Normal;
pub(super) use proof::ARGUMENTS;

use crate::compare::pair::Pair;

/// The error says why no strategy for grammars applies.
fn applies(pair: &Pair) -> Result<(), String> {
    pair.machines()?;
    if pair.has_tm() {
        Err("it is for PDAs and grammars, not for Turing machines".to_string())
    } else {
        Ok(())
    }
}
