//! Linear arithmetic over the natural numbers, for the invariants of Turing machines.
//!
//! A `Formula` joins comparisons of `Sum`s. A `System` solves equations exactly and refutes
//! inequalities by elimination. It may fail to refute a formula that has no solution, and never
//! refutes one that has. A proof asks thousands of tiny questions, which Z3 would take seconds over.

mod formula;
mod monomials;
mod sum;
mod system;

pub use formula::Formula;
pub use monomials::Monomials;
pub use sum::Sum;
pub use system::System;
