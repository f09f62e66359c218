//! The hashes and the relative paths by which assignments and records name files.

use crate::text::hex;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::path::Path;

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
    let [path, folder] = [path, file].map(|path| {
        let absolute = std::path::absolute(path).unwrap_or_default();
        // Links and `..` are resolved as far as the path exists.
        let real = absolute.ancestors().skip(1).find_map(|above| {
            Some(
                above
                    .canonicalize()
                    .ok()?
                    .join(absolute.strip_prefix(above).ok()?),
            )
        });
        real.unwrap_or(absolute)
    });
    let way = folder
        .parent()
        .and_then(|folder| pathdiff::diff_paths(&path, folder))
        .unwrap_or(path);
    way.to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/")
}
