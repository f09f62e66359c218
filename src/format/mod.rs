//! Text to machines and back.
//!
//! `open` has `decode` turn a file's bytes into text, and hands that to `jflap`, `lisp` or
//! `text`, which has the loose notations and reads them in the `context` of a question. Each
//! gathers its complaints in `notes`, has `lint` add the warnings that hold in any format, and
//! gives a `document`: the file's machines, or what is wrong with each. `regex` and `word` read
//! expressions and words, which `symbols` splits into the names of an alphabet. `notation` has the
//! readings of other books, and `html` finds the text of a typed answer.

mod context;
pub mod decode;
mod document;
mod html;
pub mod jflap;
mod lint;
pub mod lisp;
mod notation;
mod notes;
mod open;
pub mod regex;
mod symbols;
pub mod text;
pub mod word;

pub use context::Context;
pub use document::{Definition, Document};
pub use open::split_name;
