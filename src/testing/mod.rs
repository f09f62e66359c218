//! Seeded property tests: random small machines, held against simulators that share no code with the product.

mod conversions;
mod forms;
mod formulas;
mod generate;
mod monoid;
mod notations;
mod oracle;
mod sets;
mod soundness;
mod spec;
mod transducers;

pub use generate::random;
pub use spec::Kind;
