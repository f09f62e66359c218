//! Seeded property tests: random small machines, held against simulators that share no code with the product.

mod arithmetic;
pub mod checkers;
mod conversions;
mod forms;
mod formulas;
mod generate;
mod inclusions;
mod late_faults;
mod monoid;
mod notations;
mod oracle;
mod provers;
mod round;
mod sets;
mod soundness;
mod spec;
mod transducers;

pub use arithmetic::holds;
pub use generate::random;
pub use spec::Kind;
