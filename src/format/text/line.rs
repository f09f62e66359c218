//! The lines of a text, without their comments and decoration.

use super::{latex, prose, signs};
use crate::diagnostic::Span;
use crate::format::decode::is_space;

#[derive(Clone)]
pub struct Line {
    /// Without white space at its ends, but for the tabs of empty cells.
    pub text: String,
    pub span: Span,
    /// The text is byte for byte that of the file.
    is_verbatim: bool,
    /// It ended in a `#` and a word or two, which were taken for a comment.
    pub is_cut_at_hash: bool,
}

/// Where `part`, a slice of `whole`, starts in it.
pub fn offset_in(whole: &str, part: &str) -> Option<usize> {
    let offset = (part.as_ptr() as usize).checked_sub(whole.as_ptr() as usize)?;
    (offset + part.len() <= whole.len()).then_some(offset)
}

/// The place of `part`, a slice of the text of a file.
pub fn span_in(file: &str, part: &str) -> Span {
    let start = offset_in(file, part).unwrap_or(0);
    Span::from(start..start + part.len())
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|c| is_space(c) && c != '\t')
}

impl Line {
    /// `text` is what `raw`, a slice of `file`, comes to. `None` if that is nothing.
    pub fn new(file: &str, raw: &str, text: &str) -> Option<Line> {
        let raw = trimmed(raw);
        let plain = |c: char| {
            if is_space(c) && c != '\t' {
                ' '
            } else {
                signs::upright(c)
            }
        };
        let text: String = trimmed(text).chars().map(plain).collect();
        (!text.trim().is_empty()).then(|| Line {
            span: span_in(file, raw),
            is_verbatim: raw.starts_with(&text),
            is_cut_at_hash: false,
            text,
        })
    }

    /// A line of plain text or Markdown. `None` for a comment.
    pub fn typed(file: &str, raw: &str) -> Option<Line> {
        let raw = prose::unlabelled(raw);
        let text = without_comment(raw);
        let comment = &raw[text.len()..];
        let line = match text.contains(['\\', '$', '`', '*', '{']) {
            true => Line::new(file, raw, &without_emphasis(&latex::typed(text))),
            false => Line::new(file, raw, text),
        };
        let is_cut_at_hash =
            comment.trim_start().starts_with('#') && comment.split_whitespace().count() <= 3;
        Some(Line {
            is_cut_at_hash,
            ..line?
        })
    }

    /// The place of a slice of the text, or of the whole line where that is not known.
    pub fn place(&self, part: &str) -> Span {
        match offset_in(&self.text, part).filter(|_| self.is_verbatim) {
            Some(offset) => {
                let start = self.span.start as usize + offset;
                Span::from(start..start + part.len())
            }
            None => self.span,
        }
    }

    /// A slice of the text as a line of its own.
    pub fn part(&self, part: &str) -> Line {
        let part = part.trim();
        Line {
            text: part.to_string(),
            span: self.place(part),
            ..*self
        }
    }

    /// Without a bullet, or a number such as `1.`, `(2)` or `b)`.
    pub fn item(&self) -> &str {
        let text = self.text.trim();
        match text.split_once([' ', '\t']) {
            Some((mark, rest)) if is_number(mark) || BULLETS.contains(&mark) => rest.trim_start(),
            _ => text,
        }
    }

    pub fn is_numbered(&self) -> bool {
        self.text.split_whitespace().next().is_some_and(is_number)
    }
}

const BULLETS: &[&str] = &["-", "*", "•", ">"];

fn is_number(mark: &str) -> bool {
    let number = mark.trim_start_matches('(').strip_suffix(['.', ')']);
    let is_plain = number.is_some_and(|number| {
        number.parse::<u16>().is_ok() || number.len() == 1 && "abcdefgh".contains(number)
    });
    // In `1a)` or `ii)`, the bracket closes nothing.
    let before_bracket = mark.strip_suffix(')').unwrap_or("");
    is_plain
        || (1..=3).contains(&before_bracket.len())
            && before_bracket.chars().all(|c| c.is_ascii_alphanumeric())
}

fn without_comment(raw: &str) -> &str {
    let text = raw.trim_start_matches(is_space);
    // A table's first column may be headed by the symbol `#`.
    let is_heading_row = text.len() < raw.len()
        && text.len() > 2
        && text
            .split_whitespace()
            .all(|cell| cell.chars().count() == 1);
    let is_comment = match text.as_bytes() {
        [b'#', ..] => !is_heading_row,
        [b'%', ..] => !text.starts_with("%start"),
        [b';', b';' | b' ', ..] => text.contains(char::is_alphabetic),
        [b'/', b'/', ..] | [b'-', b'-', b' ', ..] => true,
        [b'/', b'*', ..] => text.trim_end().ends_with("*/"),
        _ => false,
    };
    if is_comment {
        return "";
    }
    let cut = [" //", "\t//", ";//"]
        .iter()
        .filter_map(|sign| raw.find(sign))
        .min();
    let raw = cut.map_or(raw, |at| &raw[..at + 1]);
    // These signs are also symbols, so only words after them make a comment.
    let is_complete = |before: &str| {
        let before = before.trim_end();
        !before.ends_with(['|', ',', '=', ':', '(', '{'])
            && !signs::ARROWS.iter().any(|arrow| before.ends_with(arrow))
    };
    let starts_remark = |&at: &usize| prose::is_remark(&raw[at + 2..]) && is_complete(&raw[..at]);
    let signs = [" # ", "\t# ", " % ", " /*"]
        .iter()
        .filter_map(|sign| raw.rfind(sign));
    signs
        .filter(starts_remark)
        .min()
        .map_or(raw, |at| &raw[..at])
}

/// Without the backticks and the double stars that Markdown puts around words.
fn without_emphasis(text: &str) -> String {
    let mut text = text.to_string();
    if text.matches('`').count().is_multiple_of(2) && !text.contains("'`'") {
        text = text.replace('`', "");
    }
    let opens = text
        .find("**")
        .is_some_and(|at| at == 0 || text[..at].ends_with([' ', '|', '>', '→']));
    match opens && text.matches("**").count().is_multiple_of(2) {
        true => text.replace("**", ""),
        false => text,
    }
}
