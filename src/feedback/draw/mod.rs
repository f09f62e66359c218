//! Pictures of machines, laid out here and written as SVG, PNG, TikZ or DOT.
//!
//! `build` makes a `picture` of a machine: `place` chooses where the states go, on a `grid` unless
//! the author has, and `route` where the arrows and labels go, all in the terms of `geometry`.
//! `svg`, `png` and `export` write it out. `tree` draws a parse tree.

mod build;
mod export;
mod geometry;
mod grid;
mod picture;
mod place;
#[cfg(not(target_family = "wasm"))]
mod png;
mod route;
mod svg;
mod tree;

pub use picture::Picture;
pub use place::Screen;
