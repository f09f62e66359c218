//! Grammars: `S -> aSb | ε`, packed or spaced, and BNF.
//!
//! `read` finds one among some lines, and `rules` its heads and bodies. `body` cuts those into
//! symbols, and `build` makes the grammar. `second` says where it may be two.

mod body;
mod build;
mod read;
mod rules;
mod second;

pub use read::read;
