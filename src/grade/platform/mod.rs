//! Results in the forms that grading platforms read: a file for each, over the shared `entries`.

pub mod autolab;
mod entries;
pub mod gradescope;
pub mod prairielearn;
