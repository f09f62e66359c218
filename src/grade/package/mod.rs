//! An autograder as a zip. `archive` packs the assignment with the scripts that a platform calls,
//! and `program` chooses the build of counterword that goes with them.

mod archive;
mod program;
mod target;

pub use archive::package;
pub use program::Program;
pub use target::Platform;
