//! The text of a set to a `Set`. What could be read in two ways is an error.

use super::cursor::{Cursor, Fault};
use super::definition::{Block, Condition, Set};
use super::pattern::Pattern;
use crate::diagnostic::{Code, Diagnostic, Source};
use crate::machine::Names;

const LONGEST: usize = 2_000;

impl Set {
    /// Where the problem has an `alphabet`, the set may use no other symbols.
    pub fn read(source: &Source, alphabet: Option<&Names>) -> Result<Set, Diagnostic> {
        let text = source.text.trim_start();
        let margin = source.text.len() - text.len();
        let read = if text.len() <= LONGEST {
            whole(&mut Cursor::new(text, alphabet))
        } else {
            Err(Fault {
                offset: 0,
                message: format!("it may have {LONGEST} bytes"),
            })
        };
        read.map_err(|Fault { offset, message }| {
            let start = margin + offset;
            let width = source.text[start..]
                .chars()
                .next()
                .map_or(0, char::len_utf8);
            Diagnostic::error(Code::Syntax, format!("in the language, {message}"))
                .at(source, (start..start + width).into())
                .help("for example { a^n b^(2m) | n >= m } or { w w^R | w in {a,b}* }")
        })
    }
}

fn whole(cursor: &mut Cursor) -> Result<Set, Fault> {
    cursor.expect("{")?;
    let mut pattern = Pattern::read(cursor)?;
    let bar = cursor.at;
    if cursor.eat("|") || cursor.eat(":") {
        pattern.conditions.push(cursor.condition()?);
    }
    cursor.expect("}")?;
    if cursor.peek().is_some() {
        return Err(cursor.expected("the end"));
    }
    let has_digits = cursor
        .alphabet
        .iter()
        .any(|name| name.parse::<u8>().is_ok());
    if let Some(&start) = pattern.bare_numbers.first().filter(|_| has_digits) {
        let message = "digits are symbols here, so an exponent of several needs brackets, and a symbol after it a space";
        return Err(cursor.fault_at(start, message));
    }
    let stray = stray_symbol(&pattern, cursor);
    cursor.must_have_few_unknowns()?;
    let set = Set {
        alphabet: cursor.alphabet.clone(),
        blocks: pattern.blocks,
        condition: Condition::All(pattern.conditions),
        unknowns: cursor.unknowns.len(),
    };
    match misused_letter(&set, cursor) {
        Some(message) => Err(cursor.fault_at(bar, message)),
        None if set.alphabet.len() == 0 => Err(cursor.fault_at(0, "there is no symbol")),
        None => stray.map_or(Ok(set), Err),
    }
}

/// Notation that is not understood, such as the `+` of `(0+1)*` or the `m` of `b^2m`, must not pass
/// for a symbol. One that is not customary needs some other sign of being one.
fn stray_symbol(pattern: &Pattern, cursor: &Cursor) -> Option<Fault> {
    if cursor.is_closed {
        return None;
    }
    let is_equation = cursor.alphabet.exact("=").is_some();
    let is_customary = |name: &str| {
        "0123456789abcdefgh#$@&=".contains(name) || is_equation && "+-×".contains(name)
    };
    let is_always_bare = |symbol| {
        let bare = pattern.bare_symbols.iter().filter(|bare| bare.0 == symbol);
        bare.count()
            == cursor
                .mentions
                .iter()
                .filter(|&&other| other == symbol)
                .count()
    };
    let mut bare = pattern.bare_symbols.iter();
    let &(symbol, start) = bare
        .find(|&&(symbol, _)| !is_customary(&cursor.alphabet[symbol]) && is_always_bare(symbol))?;
    let name = &cursor.alphabet[symbol];
    Some(cursor.fault_at(
        start,
        format!("`{name}` is not understood; if it is a symbol, write \\{name} or set `alphabet`"),
    ))
}

fn misused_letter(set: &Set, cursor: &Cursor) -> Option<String> {
    for (unknown, &(letter, _)) in cursor.unknowns.iter().enumerate() {
        let Some(letter) = letter else {
            continue;
        };
        if set.alphabet.exact(&letter.to_string()).is_some() {
            return Some(format!(
                "`{letter}` is both a symbol and a variable; a long exponent needs brackets, as in a^(2n)"
            ));
        }
        let is_spelled =
            |block: &Block| matches!(block, Block::Variable(copy) if copy.variable == unknown);
        let is_missing =
            cursor.word_variables.contains(&letter) && !set.blocks.iter().any(is_spelled);
        if is_missing || set.slack(unknown).is_none() {
            return Some(format!(
                "the pattern must have `{letter}`, and not only in a difference; for n = 2k, write a^(2k)"
            ));
        }
    }
    None
}
