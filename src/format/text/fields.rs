//! Cuts text into fields. What stands in quotes is never cut, and is taken literally.

use std::ops::Range;

/// So that an unmatched quote costs no more than this many characters.
const LONGEST_QUOTE: usize = 200;

fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '\'' | '"' => Some(opening),
        '“' => Some('”'),
        '‘' => Some('’'),
        _ => None,
    }
}

/// The quotation at the start of `text`, with its quotes.
pub fn quotation(text: &str) -> Option<&str> {
    let mut characters = text.char_indices();
    let close = closing_quote(characters.next()?.1)?;
    let (end, _) = characters.take(LONGEST_QUOTE).find(|&(_, c)| c == close)?;
    Some(&text[..end + close.len_utf8()])
}

/// What stands between the quotes, if `field` is in quotes.
pub fn unquoted(field: &str) -> Option<&str> {
    let mut characters = field.chars();
    let close = closing_quote(characters.next()?)?;
    characters.as_str().strip_suffix(close)
}

pub fn bare(field: &str) -> &str {
    unquoted(field).unwrap_or(field)
}

/// A field that means `text` and nothing else.
pub fn literal(text: &str) -> String {
    match text.contains('\'') {
        true => format!("\"{text}\""),
        false => format!("'{text}'"),
    }
}

/// The characters outside quotes. After a name, `'` is a prime.
pub fn unquoted_characters(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quoted_until, mut follows_name) = (0, false);
    text.char_indices().filter(move |&(at, c)| {
        if at >= quoted_until && !follows_name {
            quoted_until = quotation(&text[at..]).map_or(0, |quoted| at + quoted.len());
        }
        follows_name = at >= quoted_until && (c.is_alphanumeric() || c == '\'' && follows_name);
        at >= quoted_until
    })
}

/// The first of `signs` outside quotes, none of which starts with a letter. Of two
/// at one place, that is the one listed first.
pub fn find(text: &str, signs: &[&str]) -> Option<Range<usize>> {
    signs.iter().find(|sign| text.contains(**sign))?;
    let mut starts = unquoted_characters(text).filter(|found| !found.1.is_ascii_alphanumeric());
    starts.find_map(|(at, c)| {
        let sign = signs
            .iter()
            .find(|sign| sign.starts_with(c) && text[at..].starts_with(**sign))?;
        Some(at..at + sign.len())
    })
}

/// What stands before and after the first of `signs`, trimmed.
pub fn cut<'a>(text: &'a str, signs: &[&str]) -> Option<(&'a str, &'a str)> {
    let sign = find(text, signs)?;
    Some((text[..sign.start].trim(), text[sign.end..].trim()))
}

pub fn split_where(text: &str, mut separates: impl FnMut(char) -> bool) -> Vec<&str> {
    let (mut fields, mut start) = (Vec::new(), 0);
    for (at, c) in unquoted_characters(text) {
        if separates(c) {
            fields.push(text[start..at].trim());
            start = at + c.len_utf8();
        }
    }
    fields.push(text[start..].trim());
    fields
}

/// Brackets are symbols like any other. Empty fields are kept.
pub fn split<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    split_where(text, |c| separators.contains(&c))
}

/// Nothing is cut inside brackets. Empty fields are kept.
pub fn split_outside_brackets<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let mut depth = 0usize;
    split_where(text, |c| {
        match c {
            '(' | '{' | '[' => depth += 1,
            ')' | '}' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && separators.contains(&c)
    })
}

pub fn filled(mut fields: Vec<&str>) -> Vec<&str> {
    fields.retain(|field| !field.is_empty());
    fields
}

/// What stands between the two characters of `pair`, trimmed.
pub fn inside(text: &str, [open, close]: [char; 2]) -> Option<&str> {
    Some(text.strip_prefix(open)?.strip_suffix(close)?.trim())
}

pub const PARENTHESES: [char; 2] = ['(', ')'];
pub const BRACES: [char; 2] = ['{', '}'];
pub const BRACKETS: [char; 2] = ['[', ']'];
/// Between the members of a set.
pub const GAPS: &[char] = &[',', ' ', '\t', '\n'];
