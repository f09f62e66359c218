//! Machines as people write them: the textbook's notations, and other tools' files.
//!
//! `container` cuts a file into the parts that may hold a machine, with `latex` turned into the
//! signs that it prints, and `beside` looks at what stands around them.
//! `read` offers each part to the notations in `tool` and `book`, which
//! find their `extent` among the `prose` and the `headers`. Those of
//! automata gather a `sketch`, which settles the model and builds it. All share one `reader`, which
//! keeps the rule of these loose notations: a line is understood or named in an error, and where
//! two readings differ a warning names the one taken. `write` gives the plain notation.

mod beside;
mod book;
mod container;
mod extent;
mod fields;
mod headers;
pub mod latex;
mod line;
mod prose;
mod read;
mod reader;
mod signs;
mod sketch;
mod tool;
pub mod write;

pub use read::read;
