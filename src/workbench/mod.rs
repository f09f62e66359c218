//! The workbench: one page in which a student draws, runs and checks a machine.
//!
//! `pack` makes a `sheet` of what is `public` in an assignment, and puts it into the page that
//! `make workbench` built from `web/`. In that page this crate runs as WebAssembly. There a
//! `session` answers the script's requests about the student's `work`, and `convert` turns one kind
//! of work into another.

mod convert;
#[cfg(not(target_family = "wasm"))]
pub mod pack;
#[cfg(not(target_family = "wasm"))]
mod public;
mod session;
mod sheet;
mod work;

pub use session::Workbench;
