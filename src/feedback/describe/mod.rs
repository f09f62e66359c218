//! What a student's machine does accept, where that can be said in a line.
//!
//! `expression` guesses short regular expressions, which `simplify` tidies. `powers` guesses a set
//! such as `{ aⁿbᵐ | n ≥ m }`, whose `condition` is learnt from runs. Neither is trusted: `checked`
//! reads each guess from its text and compares it with the machine, as it would an answer.

mod checked;
mod condition;
mod expression;
mod powers;
mod simplify;

pub use checked::describe;
