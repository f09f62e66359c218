//! An autograder to upload. `archive` gathers the assignment with the scripts that a platform calls,
//! and `program` chooses the build of counterword that goes with them. `prairielearn` and `autolab`
//! lay them out as those platforms want, and `pack` makes one file of them.

mod archive;
mod autolab;
mod pack;
mod prairielearn;
mod program;
mod target;

pub use archive::package;
pub use program::Program;
pub use target::Platform;
