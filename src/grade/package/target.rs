//! What a package is made for, and of.

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Platform {
    Gradescope,
    Prairielearn,
}

/// Paths in the zip, with their contents.
pub(super) type Entries = Vec<(String, Vec<u8>)>;
