//! Where each student's feedback is written.

use crate::grade::assignment::paths::sha256;
use crate::grade::handin::export::is_number;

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
    let looks_hashed = stem.rsplit_once('_').is_some_and(|(_, end)| {
        end.len() == 8 && !is_number(end) && u32::from_str_radix(end, 16).is_ok()
    });
    if stem == id && !stem.is_empty() && !looks_hashed {
        return stem.to_string();
    }
    // Other ids may have the same stem, so a hash tells them apart.
    let hash = sha256(id.as_bytes());
    // A letter in it sets it apart from the numbers of students.
    let letter = hash
        .find(char::is_alphabetic)
        .unwrap_or(0)
        .saturating_sub(7);
    format!("{stem}_{}", &hash[letter..letter + 8])
}
