//! Text to symbols, where a name may have several characters.

use crate::machine::Names;

/// Splits `text` into names of `names` where it can, longest first, and otherwise into characters.
pub fn split_symbols<'a>(mut text: &'a str, names: &Names, longest: usize) -> Vec<&'a str> {
    let mut symbols = Vec::new();
    while let Some(first) = text.chars().next() {
        let known = |&end: &usize| text.is_char_boundary(end) && names.find(&text[..end]).is_some();
        let end = (first.len_utf8() + 1..=longest.min(text.len()))
            .rfind(known)
            .unwrap_or(first.len_utf8());
        symbols.push(&text[..end]);
        text = &text[end..];
    }
    symbols
}

/// The length in bytes of the longest name that [`split_symbols`] looks for.
pub fn longest_name(names: &Names) -> usize {
    names.iter().map(str::len).max().unwrap_or(0).min(64)
}
