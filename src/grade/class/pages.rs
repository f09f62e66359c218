//! Where each student's feedback is written.

use crate::grade::assignment::paths::sha256;

/// A name for a student's feedback that is safe on any file system, and that no other id has.
pub fn file_stem(id: &str) -> String {
    let safe = |c: char| {
        if c.is_ascii_alphanumeric() || c == '_' {
            c.to_ascii_lowercase()
        } else {
            '-'
        }
    };
    let replaced: String = id.chars().take(60).map(safe).collect();
    let stem = replaced.trim_matches('-');
    if stem == id && !stem.is_empty() {
        return stem.to_string();
    }
    // Other ids may have the same stem, so a hash tells them apart.
    let hash = sha256(id.as_bytes());
    format!("{stem}_{}", &hash[..8])
}
