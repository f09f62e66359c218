//! What a package is made for, and of.

#[derive(Clone, Copy, PartialEq)]
pub enum Platform {
    Gradescope,
    Prairielearn,
    Autolab,
}

/// A file of the package.
pub(super) struct Entry {
    pub path: String,
    pub bytes: Vec<u8>,
}

impl Entry {
    pub fn new(path: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Entry {
        Entry {
            path: path.into(),
            bytes: bytes.into(),
        }
    }

    pub fn within(self, folder: &str) -> Entry {
        Entry::new(format!("{folder}/{}", self.path), self.bytes)
    }
}
