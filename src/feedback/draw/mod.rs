//! Pictures of machines, laid out here and written as SVG, PNG, TikZ or DOT.
//!
//! `build` makes a `picture` of a machine: `place` chooses where the states go, and `route` where
//! the arrows and labels go, both in the terms of `geometry`. `svg`, `png` and `export` write it out.

mod build;
mod export;
mod geometry;
mod picture;
mod place;
#[cfg(not(target_family = "wasm"))]
mod png;
mod route;
mod svg;

pub use picture::Picture;
