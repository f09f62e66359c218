//! The Lisp forms: `gen-dfa` and its like, one for each model.
//!
//! `reader` turns text into the trees of `form`, and `balance` guesses where a stray or missing
//! parenthesis belongs. `read` picks out the forms whose `head` names a model, and `models` builds
//! a machine from the `components` of each, with the methods of a `builder` that are in `finite`,
//! `transducer`, `context_free` and `turing`. `write` goes the other way.

mod balance;
mod builder;
mod components;
mod context_free;
mod finite;
mod form;
mod head;
mod models;
mod read;
mod reader;
mod transducer;
mod turing;
mod write;

pub use form::{Form, Forms};
pub use head::model_of;
pub(super) use read::read;
pub use write::write;
