//! The signs of a regular expression, as any book writes them.

use super::sign::{Conventions, MOST_TOKENS, Sign};
use crate::diagnostic::Span;
use crate::format::regex::Token;
use crate::format::text::line::Line;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::{fields, signs};
use crate::limits;
use crate::machine::finite::regex::Node;
use crate::machine::{Names, Slip};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

const EPSILON: Sign = Sign::Token(Token::Leaf(Node::Epsilon));

pub struct Scanner<'a> {
    pub reader: &'a mut Reader,
    pub conventions: &'a mut Conventions,
    pub names: &'a Names,
    pub signs: Vec<(Sign, Span)>,
    /// The braces that are open. In them, a comma is union.
    pub open: usize,
    /// Braces stand around sets, and so not around counts.
    pub has_sets: bool,
    pub has_union: bool,
    /// Some star has no backslash, so one that has is a symbol and not Markdown's.
    pub has_bare_star: bool,
    pub has_epsilon: bool,
}

/// `2`, `2,` or `2,5`.
fn counts(text: &str) -> Option<Sign> {
    let number = |text: &str| text.trim().parse::<usize>().ok();
    Some(match text.split_once(',') {
        None => Sign::Repeat(number(text)?, number(text)),
        Some((least, "")) => Sign::Repeat(number(least)?, None),
        Some((least, most)) => Sign::Repeat(
            number(least)?,
            Some(number(most).filter(|&most| Some(most) >= number(least))?),
        ),
    })
}

/// What stands before `close`, if that comes soon.
fn up_to(text: &str, close: char) -> Option<&str> {
    let (end, _) = text
        .char_indices()
        .take(200)
        .find(|found| found.1 == close)?;
    Some(&text[..end])
}

/// A sign, and how many bytes it takes. `None` after an error.
type Scanned = Option<(Sign, usize)>;

impl Scanner<'_> {
    fn follows_operand(&self) -> bool {
        self.signs.last().is_some_and(|last| last.0.ends_operand())
    }

    pub fn symbol(&mut self, name: &str, span: Span) -> Sign {
        Sign::Token(Token::Leaf(Node::Symbol(self.reader.symbol(name, span))))
    }

    pub fn union(&mut self, sign: char) -> Sign {
        self.has_union = true;
        self.conventions.union = if sign == '|' { '|' } else { '∪' };
        Sign::Token(Token::Union)
    }

    fn refuse(&mut self, span: Span, sign: &str, help: &str) -> Scanned {
        self.reader.unsupported(
            span,
            format!("{} is no part of a regular expression", shown(sign)),
            help,
        );
        None
    }

    /// What follows `^`.
    fn exponent(&mut self, text: &str, span: Span) -> Scanned {
        let braced = text.strip_prefix('{').and_then(|rest| up_to(rest, '}'));
        let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        // In `0^21^3`, the `1` is the operand of the second power.
        let digits = digits - usize::from(digits > 1 && text[digits..].starts_with(['^', '*']));
        let (power, length) = match braced {
            Some(inside) => (inside.trim(), inside.len() + 2),
            None if digits > 0 => (&text[..digits], digits),
            None => (
                &text[..text.ceil_char_boundary(1)],
                text.ceil_char_boundary(1),
            ),
        };
        if braced.is_none() && digits > 1 && !self.reader.lacks(&power[digits - 1..]) {
            self.reader.guessed(
                span,
                format!("`^{power}` was read as one number"),
                "write a power in braces, as in a^{12}",
            );
        }
        let sign = match power {
            "*" | "∗" => Sign::Token(Token::Postfix('*')),
            "+" => Sign::Token(Token::Postfix('+')),
            "?" => Sign::Token(Token::Postfix('?')),
            _ => match counts(power) {
                Some(sign) => sign,
                None => {
                    return self.refuse(span, &format!("^{power}"), "a power is a number, * or +");
                }
            },
        };
        Some((sign, 1 + length))
    }

    /// `[ab]`, `[a-z]` or `[^a]`, without its brackets.
    fn class(&mut self, inside: &str, span: Span) -> Option<Sign> {
        let excepted = inside.strip_prefix('^').filter(|rest| !rest.is_empty());
        let members: Vec<char> = excepted
            .unwrap_or(inside)
            .chars()
            .filter(|&c| c != ' ' && (c != ',' || self.reader.has(",")))
            .collect();
        let (mut names, mut rest) = (Vec::new(), &members[..]);
        while !rest.is_empty() {
            let (range, length) = match *rest {
                [first, '-', last, ..] if first <= last => (first..=last, 3),
                _ => (rest[0]..=rest[0], 1),
            };
            names.extend(
                range
                    .take(limits::SYMBOLS + 1)
                    .map(String::from)
                    .filter(|name| length == 1 || !self.reader.lacks(name)),
            );
            self.reader
                .notes
                .limit(names.len(), limits::SYMBOLS, "symbols in a class", span)?;
            rest = &rest[length..];
        }
        let symbols = match excepted {
            Some(_) => self.reader.any_symbol(
                "[^",
                &Vec::from_iter(names.iter().map(String::as_str)),
                span,
            )?,
            None => names
                .iter()
                .map(|name| self.reader.symbol(name, span))
                .collect(),
        };
        Some(Sign::OneOf(symbols))
    }

    /// `{` starts a count after an operand, and else a set such as `{0,1}`.
    fn brace(&mut self, rest: &str, span: Span) -> (Sign, usize) {
        let follows_star = self
            .signs
            .last()
            .is_some_and(|last| last.0 == Sign::Token(Token::Postfix('*')));
        let may_count = self.follows_operand() && !follows_star && !self.has_sets;
        let inside = up_to(rest, '}').filter(|_| may_count);
        let count = inside
            .filter(|inside| !rest[inside.len() + 1..].starts_with(['*', '^']))
            .and_then(|inside| Some((inside, counts(inside)?)));
        let Some((inside, sign)) = count else {
            self.open += 1;
            self.has_sets = true;
            return (Sign::Token(Token::Open), 1);
        };
        let is_symbol =
            |name: &str| self.reader.has(name) || self.reader.alphabet.exact(name).is_some();
        if inside.matches(char::is_numeric).all(is_symbol) {
            self.reader.guessed(
                span,
                format!("`{{{inside}}}` was read as a number of times, and not as a set"),
                "write a choice as (0|1)",
            );
        }
        (sign, inside.len() + 2)
    }

    /// `!a` is any symbol but `a`, and JFLAP's `!` alone is ε.
    fn negation(&mut self, rest: &str, span: Span) -> Scanned {
        let operand = self.reader.first_symbol(rest);
        if !operand.starts_with(char::is_alphanumeric) {
            return self.stand_in("!", rest, span).map(|sign| (sign, 1));
        } else if self.reader.known.is_none() {
            self.reader.took(
                span,
                format!("`!` was read as a symbol, and not as any symbol but `{operand}`"),
                "give an alphabet, or write out the choice",
            );
            return Some((self.symbol("!", span), 1));
        }
        self.reader.guessed(
            span,
            format!("`!{operand}` was read as any one symbol but `{operand}`"),
            "write out the choice",
        );
        Some((
            Sign::OneOf(self.reader.any_symbol("!", &[operand], span)?),
            1 + operand.len(),
        ))
    }

    /// A sign that is ε to some, and a symbol to others.
    fn stand_in(&mut self, sign: &str, rest: &str, span: Span) -> Option<Sign> {
        let is_alternative = !self.follows_operand()
            && !rest
                .trim_start()
                .starts_with(|c: char| c == '(' || c.is_alphanumeric() && !"uUo".contains(c));
        let is_likely = is_alternative && !self.has_epsilon && (self.reader.suggests_epsilon(sign));
        if is_likely || self.reader.notes.takes(Slip::SpelledEpsilon) {
            self.reader.took(
                span,
                format!("`{sign}` was read as the empty string"),
                "write ε or eps",
            );
            return Some(EPSILON);
        }
        if self.reader.alphabet.exact(sign).is_none()
            && !self.conventions.is_doty
            && !"e#$@".contains(sign)
        {
            self.reader.took(
                span,
                format!("`{sign}` was read as a symbol"),
                "the empty string is written ε or eps",
            );
        }
        Some(self.symbol(sign, span))
    }

    /// Whether the letter is union: it stands between spaces, or is a capital among small letters.
    fn is_lettered_union(&self, line: &str, text: &str, length: usize) -> bool {
        let (before, after) = (&line[..line.len() - text.len()], &text[length..]);
        let is_spaced = before.ends_with([' ', ')']) && after.starts_with([' ', '(']);
        let is_packed = length == 1 && self.reader.lacks(&text[..1])
            || text.starts_with('U')
                && !before.ends_with(char::is_uppercase)
                && !after.starts_with(char::is_uppercase);
        let has_operand = after
            .trim_start()
            .starts_with(|c: char| !")*+|?^".contains(c));
        (is_spaced || is_packed) && has_operand && self.follows_operand()
    }

    /// A name or a word at the start of `text`.
    fn word(&mut self, line: &str, text: &str) -> Scanned {
        let prefixes = || {
            (1..=text.len().min(64))
                .rev()
                .filter_map(|end| text.get(..end))
        };
        if self.names.len() > 0
            && let Some((name, number)) =
                prefixes().find_map(|name| Some((name, self.names.exact(name)?)))
        {
            return Some((Sign::Defined(number), name.len()));
        }
        let starts = |word: &str| {
            text.get(..word.len())
                .is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        let is_spelled = |word: &str| {
            word.matches(char::is_alphabetic)
                .all(|letter| self.reader.has(letter))
        };
        if let Some(word) = signs::EPSILON_WORDS
            .iter()
            .find(|word| starts(word) && !is_spelled(&text[..word.len()]))
        {
            return Some((EPSILON, word.len()));
        }
        let union = ["or", "OR", "u", "U"].into_iter().find(|word| {
            text.starts_with(word)
                && !is_spelled(word)
                && self.is_lettered_union(line, text, word.len())
        })?;
        Some((self.union('∪'), union.len()))
    }

    /// The sign at the start of `text`, which is the rest of `line`.
    pub fn sign(&mut self, line: &str, text: &str, span: Span) -> Scanned {
        let symbol = self.reader.first_symbol(text);
        let (first, rest) = (text.chars().next()?, &text[text.ceil_char_boundary(1)..]);
        let is_known = self.reader.has(symbol);
        if !(is_known && symbol.len() > 1)
            && let Some(found) = self.word(line, text)
        {
            return Some(found);
        }
        let token = |token| Sign::Token(token);
        let sign = match first {
            _ if is_known && symbol.len() > first.len_utf8() => self.symbol(symbol, span),
            '(' if rest.starts_with("?:") => return Some((token(Token::Open), 3)),
            '(' => token(Token::Open),
            ')' => token(Token::Close),
            '*' | '∗' | '⋆' => token(Token::Postfix('*')),
            '|' | '∣' | '∪' | '⋃' | '∨' => self.union(first),
            '+' => Sign::Plus {
                is_spaced: rest.starts_with(' ') && line[..line.len() - text.len()].ends_with(' '),
            },
            '\\' => return self.escape(rest, span),
            '\'' | '"' if let Some(quotation) = fields::quotation(text) => {
                let name = fields::bare(quotation);
                return Some((
                    if name.is_empty() {
                        EPSILON
                    } else {
                        self.symbol(name, span)
                    },
                    quotation.len(),
                ));
            }
            _ if is_known => self.symbol(symbol, span),
            '?' => token(Token::Postfix('?')),
            '⁺' => token(Token::Postfix('+')),
            '^' if self.follows_operand() => {
                return self
                    .exponent(rest.trim_start(), span)
                    .map(|(sign, length)| (sign, length + rest.len() - rest.trim_start().len()));
            }
            _ if let Some(power) = SUPERSCRIPTS.iter().position(|&digit| digit == first) => {
                if rest.starts_with(SUPERSCRIPTS) {
                    return self.refuse(span, symbol, "write a long power as a^{12}");
                }
                Sign::Repeat(power, Some(power))
            }
            '[' => match up_to(rest, ']').filter(|inside| {
                !inside.contains(['(', '[', '|', '∪', '*'])
                    && !inside.trim_matches(['+', '-']).contains('+')
                    && !inside.contains(" U ")
            }) {
                Some(inside) => return Some((self.class(inside, span)?, inside.len() + 2)),
                None => token(Token::Open),
            },
            ']' => token(Token::Close),
            '{' => return Some(self.brace(rest, span)),
            '}' => {
                self.open = self.open.saturating_sub(1);
                token(Token::Close)
            }
            ',' if self.open > 0 || self.reader.lacks(",") => self.union('∪'),
            '.' if !self.conventions.is_doty => Sign::Dot,
            '!' => return self.negation(rest, span),
            '∩' | '¬' | '∖' | '…' => {
                return self.refuse(
                    span,
                    symbol,
                    "the operators are union, concatenation and star",
                );
            }
            _ if signs::EPSILONS.contains(&first) => EPSILON,
            _ if signs::EMPTY_SETS.contains(&first) => token(Token::Leaf(Node::Empty)),
            _ if signs::SIGMAS.contains(&first) => {
                Sign::OneOf(self.reader.any_symbol(symbol, &[], span)?)
            }
            _ if signs::EPSILON_STAND_INS.contains(&symbol) && symbol != "-" || symbol == "," => {
                self.stand_in(symbol, rest, span)?
            }
            _ => self.symbol(symbol, span),
        };
        Some((sign, symbol.len()))
    }

    /// What follows a backslash.
    fn escape(&mut self, rest: &str, span: Span) -> Scanned {
        let escaped = &rest[..rest.ceil_char_boundary(1)];
        let sign = match escaped {
            "" => return self.refuse(span, "\\", "a backslash makes the next character a symbol"),
            "*" if !self.has_bare_star && !self.reader.has("*") => Sign::Token(Token::Postfix('*')),
            _ => self.symbol(escaped, span),
        };
        Some((sign, 1 + escaped.len()))
    }

    pub fn scan(&mut self, line: &Line) -> Option<()> {
        // A programmer anchors an expression, which here always matches the whole word.
        let anchored = line
            .text
            .strip_prefix('^')
            .and_then(|rest| rest.strip_suffix('$'));
        let whole = anchored.unwrap_or(&line.text);
        let unended = whole
            .strip_suffix(['.', ',', ';'])
            .filter(|rest| !rest.is_empty() && !self.reader.has(&whole[rest.len()..]));
        let has_wildcards = |rest: &str| {
            whole.ends_with('.') && (rest.contains(".*") || rest.ends_with(['.', '\\']))
        };
        let is_full_stop = |rest: &&str| {
            !has_wildcards(rest)
                && !self.conventions.is_doty
                && !self.reader.notes.takes(Slip::DotIsAny)
        };
        let whole = unended.filter(is_full_stop).unwrap_or(whole);
        let mut text = whole;
        loop {
            text = text.trim_start_matches([' ', '\t', '∘', '·', '⋅', '•', '◦']);
            if text.is_empty() {
                return Some(());
            }
            let span = line.place(&text[..text.ceil_char_boundary(1)]);
            self.reader.notes.limit(
                self.signs.len(),
                MOST_TOKENS,
                "symbols in the expression",
                span,
            )?;
            let (sign, length) = self.sign(whole, text, span)?;
            let size = if let Sign::OneOf(symbols) = &sign {
                symbols.len()
            } else {
                0
            };
            self.reader.notes.limit(
                size * self.signs.len() / 8,
                MOST_TOKENS,
                "symbols in the expression",
                span,
            )?;
            self.signs.push((sign, span));
            text = &text[length..];
        }
    }
}
