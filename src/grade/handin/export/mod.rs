//! How the platforms name students and their files: a file for each, over the shared `upload`.

pub mod autolab;
pub mod blackboard;
pub mod brightspace;
pub mod canvas;
pub mod gradescope;
pub mod moodle;
mod upload;

pub use upload::{Export, Person, Upload, Uploads, is_number};
