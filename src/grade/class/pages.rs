//! Where each student's feedback is written.

/// A name for a student's feedback that is safe on any file system, and that no other id has.
pub fn file_stem(id: &str) -> String {
    let safe = |c: char| {
        if c.is_ascii_alphanumeric() || c == '_' {
            c.to_ascii_lowercase()
        } else {
            '-'
        }
    };
    let stem = id
        .chars()
        .take(60)
        .map(safe)
        .collect::<String>()
        .trim_matches('-')
        .to_string();
    if stem == id && !stem.is_empty() {
        stem
    } else {
        format!(
            "{stem}_{}",
            &crate::grade::assignment::paths::sha256(id.as_bytes())[..8]
        )
    }
}
