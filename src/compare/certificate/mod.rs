//! Certificates of equivalence, and their checkers, which do not search.
//!
//! The provers may guess as they like: a verdict comes only from `Verified::new`, in `whole`.
//! Nothing here imports a prover. `context_free` checks inclusions between grammars, `turing` the runs of
//! Turing machines, and `relation` what a record keeps for two finite automata.

pub mod context_free;
pub mod refusal;
pub mod relation;
pub mod turing;
mod whole;

pub use whole::{Certificate, Verified, WORK};
