//! JFLAP's files, versions 4 to 8. A file means what JFLAP means by it, less JFLAP's defects.
//!
//! `read` parses the XML, in which `element` finds things, and sets up a `reader`. Its methods for
//! each model are in `automata`, `transducer`, `turing` and `grammar`; all but the last take their
//! states and arrows from `drawing`. `blocks` lays out the building blocks of version 8.
//! `write` goes the other way.

mod automata;
mod blocks;
mod drawing;
mod element;
mod grammar;
mod read;
mod reader;
mod transducer;
mod turing;
mod write;

pub(super) use read::read;
pub use write::write;
