//! The files of other tools, each with the meaning that the tool gives it.
//!
//! `dot` and `tikz` are drawings, and share `drawing`. `dot_syntax` parses the former, and
//! `designer` rebuilds the pictures of bare circles and arcs that one popular editor exports as
//! TikZ. The others are the inputs of simulators.

mod designer;
pub mod dot;
mod dot_syntax;
pub mod doty;
mod drawing;
pub mod morphett;
pub mod tikz;
mod tikz_path;
mod tikz_style;
pub mod turingmachine_io;
pub mod turingmachinesimulator;
mod yaml;

pub use drawing::Drawing;
pub use tikz_style::Styles;
