//! What a move of a finite automaton or a PDA reads.

use crate::diagnostic::Span;
use crate::format::decode::is_space;
use crate::format::text::fields::{self, BRACES, BRACKETS};
use crate::format::text::reader::{Reader, shown};
use crate::format::text::signs;
use crate::limits;
use crate::machine::{Names, Slip, Word};

/// How the fields of one machine are read.
pub struct Inputs {
    /// The fields of one character.
    singles: Names,
    /// What stands for ε in a text that has none.
    stand_in: Option<&'static str>,
    /// The fields whose reading has been named.
    told: Names,
}

/// `0-9`, `[a-z]` or `a..z`.
fn range(field: &str) -> Option<std::ops::RangeInclusive<char>> {
    let inside = fields::inside(field, BRACKETS).unwrap_or(field);
    let (first, last) = ["...", "..", "…", "-"]
        .into_iter()
        .find_map(|sign| inside.split_once(sign))?;
    let [first, last] = [first, last].map(|end| {
        end.trim()
            .parse::<char>()
            .ok()
            .filter(char::is_ascii_alphanumeric)
    });
    Some(first?..=last?).filter(|range| !range.is_empty())
}

/// The symbols that `Σ`, `a ∈ Σ`, `Σ ∖ {a, b}` or `!a` leaves out of the alphabet.
fn exceptions(field: &str) -> Option<Vec<&str>> {
    let field = field
        .split_once('∈')
        .filter(|cut| cut.0.trim().chars().count() == 1)
        .map_or(field, |cut| cut.1.trim());
    let rest = match field.strip_prefix(signs::SIGMAS).map(str::trim) {
        Some("") => return Some(Vec::new()),
        Some(rest) => rest.strip_prefix(['∖', '\\', '-', '−'])?,
        None => field
            .strip_prefix(['!', '¬'])
            .or(field.strip_prefix("not "))
            .filter(|rest| rest.trim().chars().count() == 1)?,
    };
    let rest = rest.trim();
    Some(fields::filled(fields::split(
        fields::inside(rest, BRACES).unwrap_or(rest),
        fields::GAPS,
    )))
}

impl Inputs {
    /// `reads` are the fields that moves read, and `stacks` those that they pop and push.
    pub fn new(reads: &[(&str, Span)], stacks: &[(&str, Span)], reader: &mut Reader) -> Inputs {
        let singles = reads
            .iter()
            .map(|read| fields::bare(read.0))
            .filter(|read| read.chars().count() == 1)
            .collect();
        let has_epsilon = reads
            .iter()
            .chain(stacks)
            .any(|field| signs::is_epsilon(field.0));
        let mut inputs = Inputs {
            singles,
            stand_in: None,
            told: Names::default(),
        };
        for &sign in signs::EPSILON_STAND_INS {
            let [read, stacked] = [reads, stacks].map(|all| {
                all.iter()
                    .find(|field| field.0 == sign)
                    .map(|field| field.1)
            });
            let stacked = stacked.filter(|_| !"$#@E".contains(sign));
            let Some(span) = read.or(stacked).filter(|_| !reader.has(sign)) else {
                continue;
            };
            let is_in_string = stacks
                .iter()
                .any(|field| field.0.len() > sign.len() && field.0.contains(sign));
            let is_likely = match (read, stacked) {
                (Some(_), None) => reader.suggests_epsilon(sign) || inputs.is_odd_one(sign),
                _ => !is_in_string,
            };
            let is_usual =
                "#$@-".contains(sign) || sign == "e" && inputs.singles.exact("d").is_some();
            if inputs.stand_in.is_none()
                && (is_likely && !has_epsilon || reader.notes.takes(Slip::SpelledEpsilon))
            {
                inputs.stand_in = Some(sign);
                reader.took(
                    span,
                    format!("`{sign}` was read as the empty string"),
                    "write ε or eps, or put a symbol in quotes",
                );
            } else if !has_epsilon && !is_usual {
                reader.took(
                    span,
                    format!("`{sign}` was read as a symbol, and not as the empty string"),
                    "the empty string is written ε or eps",
                );
            }
        }
        inputs
    }

    /// Whether it stands out from two or more symbols that are all digits, or all of `a`, `b`, `c`.
    fn is_odd_one(&self, sign: &str) -> bool {
        let others = || self.singles.iter().filter(|&other| other != sign);
        let are_usual = ["0123456789", "abc"]
            .iter()
            .any(|usual| others().all(|other| usual.contains(other)));
        "eE&".contains(sign) && are_usual && others().count() > 1
    }

    pub fn is_epsilon(&self, field: &str) -> bool {
        field.is_empty() || signs::is_epsilon(field) || self.stand_in == Some(field)
    }

    fn is_news(&mut self, field: &str) -> bool {
        self.told.len() == self.told.add(field)
    }

    /// The words that `field` stands for: mostly one, of one symbol.
    pub fn words(&mut self, field: &str, span: Span, reader: &mut Reader) -> Vec<Word> {
        let is_name = field
            .chars()
            .all(|c| signs::is_in_name(c) || "#$".contains(c));
        let one_each =
            |symbols: Vec<usize>| symbols.into_iter().map(|symbol| vec![symbol]).collect();
        if reader.has(field) {
            vec![vec![reader.symbol(field, span)]]
        } else if self.is_epsilon(field) {
            vec![Word::new()]
        } else if let Some(name) = fields::unquoted(field) {
            vec![vec![reader.symbol(name, span)]]
        } else if let Some(excepted) = exceptions(field) {
            if !field.contains(signs::SIGMAS) && reader.known.is_some() && self.is_news(field) {
                reader.took(
                    span,
                    format!(
                        "{} was read as any other symbol of the alphabet",
                        shown(field)
                    ),
                    "to be sure, list the symbols",
                );
            }
            one_each(
                reader
                    .any_symbol(field, &excepted, span)
                    .unwrap_or_default(),
            )
        } else if let Some(range) = range(field) {
            let names: Vec<String> = range
                .map(String::from)
                .filter(|name| !reader.lacks(name))
                .collect();
            one_each(names.iter().map(|name| reader.symbol(name, span)).collect())
        } else if field.chars().count() == 1 && !"…⋯".contains(field) {
            if "*.".contains(field) && self.is_news(field) {
                reader.guessed(
                    span,
                    format!("`{field}` was read as a symbol, and not as any symbol"),
                    "write Σ for any symbol",
                );
            }
            vec![vec![reader.symbol(field, span)]]
        } else if !is_name || ["else", "other", "otherwise", "any", "all"].contains(&field) {
            let message = format!("{} is neither a symbol nor a list of symbols", shown(field));
            reader.unread(
                span,
                message,
                "an expression cannot be a label; put a symbol with such a name in quotes",
            );
            Vec::new()
        } else {
            self.several_characters(field, span, reader)
        }
    }

    /// `ab` is one symbol, two in a row, or a choice of two.
    fn several_characters(&mut self, field: &str, span: Span, reader: &mut Reader) -> Vec<Word> {
        let parts = reader.symbols(field);
        let is_string = parts.iter().all(|part| {
            reader.has(part) || reader.known.is_none() && self.singles.exact(part).is_some()
        });
        if self.is_news(if is_string { field } else { "" }) {
            let (taken, other) = if is_string {
                ("symbols in a row", "a choice")
            } else {
                ("one symbol", "several")
            };
            reader.took(span, format!("{} was read as {taken}, and not as {other}", shown(field)), "write a choice as `a, b`, and declare the symbols in a line such as `alphabet: a b`");
        }
        if !is_string {
            return vec![vec![reader.symbol(field, span)]];
        }
        let symbols: Word = parts
            .iter()
            .take(limits::MOVES)
            .map(|part| reader.symbol(part, span))
            .collect();
        match reader.notes.takes(Slip::List) {
            true => symbols.into_iter().map(|symbol| vec![symbol]).collect(),
            false => vec![symbols],
        }
    }
}

/// The symbols of a string for a stack or an output. `names` are those of several characters.
pub fn string<'a>(field: &'a str, names: &Names, longest: usize) -> Vec<&'a str> {
    let pieces = fields::filled(fields::split_where(field, |c| c == '·' || is_space(c)));
    let symbols = |piece: &'a str| match fields::unquoted(piece) {
        Some(name) => vec![name],
        None => crate::format::symbols::split_exactly(piece, names, longest),
    };
    pieces.into_iter().flat_map(symbols).collect()
}
