//! JFLAP's files, versions 4 to 8. A file means what JFLAP means by it, less JFLAP's defects.
//!
//! `read` parses the XML, in which `element` finds things, and sets up a `reader`. Its methods for
//! each model are in `automata`, `transducer`, `turing` and `grammar`; all but the last take their
//! states and arrows from `drawing`. `blocks` lays out the building blocks of version 8.
//! `parts` names a place as its author sees it. `write` goes the other way, and a `diagram` goes
//! both ways without a machine between.

mod automata;
mod blocks;
pub mod diagram;
mod drawing;
mod element;
mod grammar;
mod parts;
mod read;
mod reader;
mod transducer;
mod turing;
mod write;

pub(super) use read::read;
pub use write::write;
