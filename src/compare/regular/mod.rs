//! Exact comparison of finite automata.
//!
//! `equality` decides by `hopcroft_karp`, on subsets that `lazy` builds on demand, and by
//! `congruence` where those are too many. Of unequal machines, `product` finds the shortest
//! witnesses. Of equal ones, `relation` writes down the related states for a record.
//! `transducers` compares Mealy and Moore machines.

mod congruence;
mod equality;
mod hopcroft_karp;
mod lazy;
mod product;
pub mod relation;
pub mod transducers;

pub use congruence::follows;
pub use equality::{WORK, decide, differences, shortest_difference};
pub use lazy::Finite;
