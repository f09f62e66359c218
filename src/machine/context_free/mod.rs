//! Context-free languages.
//!
//! A `pda` is put in Sipser's form, which `pda_run` simulates and `triples` turns into a grammar.
//! A grammar (`cfg`) is parsed by `earley` and shrunk by `simplify`, and `normal` brings it to the
//! form that searches use. `normal_form` has the stricter forms of the textbook.

pub mod cfg;
pub mod earley;
pub mod normal;
pub mod normal_form;
pub mod pda;
pub mod pda_run;
mod simplify;
pub mod triples;
