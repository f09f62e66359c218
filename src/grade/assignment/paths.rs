//! The hashes and the relative paths by which assignments and records name files.

use crate::text::hex;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileHash {
    pub path: String,
    /// `None` for a file that was not read.
    pub sha256: Option<String>,
}

pub fn sha256(bytes: &[u8]) -> String {
    hex(&Sha256::digest(bytes))
}

/// The way to `path` from the folder of `file`, with forward slashes.
pub fn relative(path: &Path, file: &Path) -> String {
    let path = resolved(path);
    let file = resolved(file);
    let way = file
        .parent()
        .and_then(|folder| pathdiff::diff_paths(&path, folder))
        .unwrap_or(path);
    way.to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/")
}

/// Whether `path` is `folder` or is inside it, however either is spelled.
pub fn lies_in(path: &Path, folder: &Path) -> bool {
    let [path, folder] =
        [path, folder].map(|it| it.canonicalize().unwrap_or_else(|_| resolved(it)));
    path.starts_with(folder)
}

/// The absolute path, with links and `..` resolved in as many of its folders as exist.
fn resolved(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_default();
    for folder in absolute.ancestors().skip(1) {
        if let Ok(real) = folder.canonicalize()
            && let Ok(rest) = absolute.strip_prefix(folder)
        {
            return real.join(rest);
        }
    }
    absolute
}
