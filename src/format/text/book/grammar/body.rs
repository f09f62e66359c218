//! Cuts the body of a rule into variables, terminals and bars, whether packed or spaced.

use super::rules::{self, BARS};
use crate::diagnostic::Span;
use crate::format::text::headers::Key;
use crate::format::text::line::Line;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::{fields, prose, signs};
use crate::limits;
use crate::machine::{Names, Slip};

/// The name of a variable, without BNF's brackets.
pub fn variable_name(head: &str) -> &str {
    rules::bracketed(head).map_or(head, |found| found.0)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    Variable(usize),
    /// It stands in quotes.
    Literal(&'a str),
    Symbol(&'a str),
    Epsilon,
    Bar,
}

pub struct Builder<'r> {
    pub reader: &'r mut Reader,
    pub variables: Names,
    /// Those that are written without brackets, and the length of the longest.
    pub plain: Names,
    pub longest: usize,
    /// Terminals stand in quotes, so that all else is a variable or an operator.
    pub is_quoted: bool,
    pub has_brackets: bool,
    pub has_epsilon: bool,
    pub slash_is_bar: bool,
    /// The signs that might stand for ε, and are in longer alternatives. Also any `d`.
    pub in_strings: String,
    /// The signs whose reading has been named.
    pub told: Names,
}

impl<'r> Builder<'r> {
    pub fn new(reader: &'r mut Reader, rules: &[rules::Rule]) -> Self {
        let declared = reader.headers.all(Key::Variables).flat_map(|header| {
            let names = fields::filled(fields::split(header.members(), fields::GAPS));
            names.into_iter().map(|name| (name, header.span))
        });
        let heads = rules
            .iter()
            .map(|rule| (rule.head.text.as_str(), rule.head.span));
        let (mut variables, mut plain, mut places) =
            (Names::default(), Names::default(), Vec::new());
        // In Rosen's book, V holds the terminals too.
        let declared =
            declared.filter(|(name, _)| !(reader.headers.has(Key::Alphabet) && reader.has(name)));
        for (name, span) in heads.chain(declared) {
            variables.add(variable_name(name));
            places.resize(variables.len(), span);
            if variable_name(name) == name {
                plain.add(name);
            }
        }
        reader.places = places;
        let mut pieces = rules
            .iter()
            .flat_map(|rule| &rule.body)
            .map(|piece| piece.text.as_str());
        let words = pieces
            .clone()
            .flat_map(|text| text.split([' ', '\t', '|', '/']));
        let has_bar = pieces.clone().any(|text| text.contains(BARS));
        let is_divider = |text: &str| {
            text.split('/')
                .skip(1)
                .any(|after| signs::is_epsilon(after.trim()))
        };
        let has_slash =
            !has_bar && !reader.has("/") && pieces.clone().any(|text| text.contains('/'));
        let slash_is_bar = has_slash
            && (reader.lacks("/")
                || pieces.clone().any(is_divider)
                || reader.notes.takes(Slip::Slash));
        let alternatives = pieces
            .clone()
            .flat_map(|text| text.split(BARS))
            .map(str::trim);
        let is_in_string = |sign: &char| {
            alternatives
                .clone()
                .any(|text| text.contains(*sign) && (text.len() > 1 || *sign == 'd'))
        };
        Builder {
            in_strings: "de&^!~".chars().filter(is_in_string).collect(),
            is_quoted: words
                .clone()
                .any(|word| fields::unquoted(word).is_some_and(|inside| !inside.is_empty())),
            has_epsilon: words.clone().any(signs::is_epsilon)
                || pieces.any(|text| text.contains(signs::EPSILONS)),
            has_brackets: plain.len() < variables.len(),
            longest: plain.iter().map(str::len).max().unwrap_or(0).min(64),
            slash_is_bar,
            told: Names::default(),
            reader,
            variables,
            plain,
        }
    }

    pub fn is_news(&mut self, topic: &str) -> bool {
        self.told.len() == self.told.add(topic)
    }

    pub fn variable(&mut self, name: &str, span: Span) -> Token<'static> {
        let variable = self.variables.add(name);
        self.reader.places.resize(self.variables.len(), span);
        Token::Variable(variable)
    }

    /// The variables without brackets that `text` starts with, the longest first.
    fn variables_at<'t>(&self, text: &'t str) -> impl Iterator<Item = &'t str> {
        let prefixes = (1..=self.longest.min(text.len()))
            .rev()
            .filter_map(|end| text.get(..end));
        prefixes.filter(|name| self.plain.exact(name).is_some())
    }

    /// The token that `text` starts with, and its length. `starts_piece` holds after a space.
    pub fn token<'t>(
        &mut self,
        text: &'t str,
        starts_piece: bool,
        span: Span,
    ) -> (Token<'t>, usize) {
        let symbol = self.reader.first_symbol(text);
        let name_end = text
            .char_indices()
            .take(65)
            .find(|&(_, c)| !signs::is_in_name(c))
            .map_or(text.floor_char_boundary(64), |found| found.0);
        let word = &text[..name_end];
        let variable = self.variables_at(text).next();
        let bracketed = rules::bracketed(text).filter(|(name, _)| {
            self.has_brackets
                && (self.variables.exact(name).is_some()
                    || !name.contains(' ') && !self.reader.has("<"))
        });
        if text.starts_with(BARS) || self.slash_is_bar && symbol == "/" {
            (Token::Bar, symbol.len())
        } else if let Some(quotation) =
            fields::quotation(text).filter(|quotation| starts_piece || !quotation.contains(' '))
        {
            (Token::Literal(fields::bare(quotation)), quotation.len())
        } else if let Some((name, length)) = bracketed {
            let is_epsilon =
                self.variables.exact(name).is_none() && signs::is_epsilon(&text[..length]);
            (
                if is_epsilon {
                    Token::Epsilon
                } else {
                    self.variable(name, span)
                },
                length,
            )
        } else if starts_piece
            && signs::is_epsilon(word)
            && variable != Some(word)
            && !self.reader.has(word)
        {
            (Token::Epsilon, word.len())
        } else if text.starts_with("%empty") {
            (Token::Epsilon, "%empty".len())
        } else if self.is_quoted
            && starts_piece
            && prose::is_word(word)
            && variable.is_none_or(|name| name.len() < word.len())
            && !self.reader.has(word)
        {
            (self.variable(word, span), word.len())
        } else if let Some(name) = variable.filter(|name| name.len() >= symbol.len()) {
            self.doubt_shorter_variable(text, name, starts_piece && name == word, span);
            (self.variable(name, span), name.len())
        } else if symbol.starts_with(signs::EPSILONS) && !self.reader.has(symbol) {
            (Token::Epsilon, symbol.len())
        } else if symbol.starts_with(char::is_uppercase) && self.reader.lacks(symbol) && word != "E"
        {
            (self.variable(symbol, span), symbol.len())
        } else {
            (Token::Symbol(symbol), symbol.len())
        }
    }

    /// In `0A1`, `A1` may be a variable, or `A` and then `1`.
    fn doubt_shorter_variable(&mut self, text: &str, name: &str, stands_alone: bool, span: Span) {
        let Some(shorter) = self.variables_at(text).nth(1).filter(|_| !stands_alone) else {
            return;
        };
        let rest = &name[shorter.len()..];
        if (self.reader.has(rest) || self.reader.alphabet.exact(rest).is_some())
            && self.is_news(name)
        {
            let message =
                format!("`{name}` was read as one variable, and not as `{shorter}` and `{rest}`");
            self.reader
                .guessed(span, message, "put spaces between the symbols");
        }
    }

    pub fn tokens<'t>(&mut self, body: &'t [Line]) -> Vec<(Token<'t>, Span)> {
        let mut tokens = Vec::new();
        for line in body {
            let (mut rest, mut starts_piece) = (line.text.as_str(), true);
            while !rest.is_empty() && tokens.len() <= limits::MOVES {
                let span = line.place(&rest[..rest.ceil_char_boundary(1)]);
                let (token, length) = self.token(rest, starts_piece, span);
                tokens.push((token, line.place(&rest[..length])));
                starts_piece = [Token::Bar, Token::Symbol(",")].contains(&token)
                    || rest[length..].starts_with([' ', '\t']);
                rest = rest[length..].trim_start();
            }
            self.doubt_words(line);
        }
        tokens
    }

    /// `id` is two terminals, unless the alphabet says that it is one.
    fn doubt_words(&mut self, line: &Line) {
        let is_name = |piece: &&str| {
            let name = fields::bare(piece);
            let is_spelled = (prose::is_word(name) || ["id", "if"].contains(&name))
                && name.chars().all(char::is_lowercase);
            is_spelled && self.variables.exact(piece).is_none()
        };
        if self.reader.known.is_none()
            && let Some(word) = line.text.split([' ', '|']).find(is_name)
            && self.is_news("words")
        {
            let message = format!(
                "a word such as {} was read as a terminal for each letter",
                shown(word)
            );
            self.reader.took(
                line.place(word),
                message,
                "to make it one terminal, list it in a line such as `alphabet: id + *`",
            );
        }
    }
}
