//! Pictures of machines, laid out here and written as SVG, PNG, TikZ or DOT.
//!
//! `build` makes a `picture` of a machine: `place` chooses where the states go, on a `grid` unless
//! the author has, and `route` where the arrows and labels go, all in the terms of `geometry`.
//! `svg` and `png` write its `shapes`, the second with its own `lettering`, and `export` writes it
//! for other programs. `tree` draws a parse tree.

mod build;
mod export;
mod geometry;
mod grid;
#[cfg(not(target_family = "wasm"))]
mod lettering;
mod picture;
mod place;
#[cfg(not(target_family = "wasm"))]
mod png;
mod route;
mod shapes;
mod svg;
mod tree;

pub use picture::Picture;
pub use place::Screen;
