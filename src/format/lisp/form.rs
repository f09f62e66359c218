//! Lisp forms as they were read, with their spellings and places.

use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::format::decode::is_space;
use std::borrow::Cow;

pub(super) const LIST: u32 = 1 << 31;
/// It follows a dot.
pub(super) const TAIL: u32 = 1 << 30;
pub(super) const QUOTED: u32 = 1 << 29;
/// A string, a character or a name between bars.
pub(super) const ESCAPED: u32 = 1 << 28;
pub(super) const FLAGS: u32 = LIST | TAIL | QUOTED | ESCAPED;

/// `bits` holds the flags, and the number of the first node after this one's descendants.
#[derive(Clone, Copy)]
pub(super) struct Node {
    pub span: Span,
    pub bits: u32,
}

/// All forms of a file, as nodes in the order of the text.
pub struct Forms<'a> {
    pub source: &'a Source,
    pub(super) nodes: Vec<Node>,
    /// Syntax errors, each with the number of the top-level form that it spoils, if there is one.
    pub(super) faults: Vec<(Option<u32>, Diagnostic)>,
}

#[derive(Clone, Copy)]
pub struct Form<'a> {
    pub(super) forms: &'a Forms<'a>,
    pub(super) index: u32,
}

pub fn is_double_quote(c: char) -> bool {
    matches!(c, '"' | '“' | '”' | '„')
}

pub fn ends_atom(c: char) -> bool {
    matches!(c, '(' | ')' | ';') || is_double_quote(c) || is_space(c)
}

impl<'a> Form<'a> {
    fn node(self) -> Node {
        self.forms.nodes[self.index as usize]
    }

    fn has(self, flag: u32) -> bool {
        self.node().bits & flag != 0
    }

    pub fn span(self) -> Span {
        self.node().span
    }

    /// The opening parenthesis and the head of a list, or all of an atom.
    pub fn head_span(self) -> Span {
        Span {
            end: self.items().next().unwrap_or(self).span().end,
            ..self.span()
        }
    }

    pub fn text(self) -> &'a str {
        self.forms.source.slice(self.span())
    }

    pub fn error(self, code: Code, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::error(code, message).at(self.forms.source, self.span())
    }

    pub fn is_list(self) -> bool {
        self.has(LIST)
    }

    pub fn is_quoted(self) -> bool {
        self.has(QUOTED)
    }

    pub fn follows_dot(self) -> bool {
        self.has(TAIL)
    }

    pub fn is_string(self) -> bool {
        self.text().starts_with(is_double_quote)
    }

    /// The text of an atom that has no escapes, and so may have a meaning of its own.
    pub fn plain(self) -> Option<&'a str> {
        (!self.has(LIST | ESCAPED)).then(|| self.text())
    }

    /// `nil` or `()`.
    pub fn is_nil(self) -> bool {
        if self.is_list() {
            self.items().next().is_none()
        } else {
            self.name()
                .is_some_and(|name| name.eq_ignore_ascii_case("nil"))
        }
    }

    /// A plain atom in lower case, without a package prefix, and with the hyphens that word
    /// processors replace.
    pub fn word(self) -> Option<String> {
        let text = self.plain()?;
        Some(
            text.rsplit("::")
                .next()
                .unwrap_or(text)
                .to_lowercase()
                .replace(['‐', '‑', '–', '—', '−'], "-"),
        )
    }

    /// The [`Form::word`] that a list starts with.
    pub fn head(self) -> Option<String> {
        self.items().next()?.word()
    }

    /// The spelling of an atom, without `#\`, bars or quotes.
    #[inline]
    pub fn name(self) -> Option<Cow<'a, str>> {
        let text = self.text();
        if !self.has(ESCAPED) {
            return (!self.is_list()).then_some(Cow::Borrowed(text));
        }
        if let Some(character) = text.strip_prefix("#\\") {
            let named = [("space", " "), ("tab", "\t"), ("newline", "\n")].into_iter();
            return Some(
                named
                    .filter(|pair| pair.0.eq_ignore_ascii_case(character))
                    .map(|pair| pair.1)
                    .next()
                    .unwrap_or(character)
                    .into(),
            );
        }
        let mut inner = text.chars();
        let (delimiter, _) = (inner.next(), inner.next_back());
        let closes = |c| Some(c) == delimiter || self.is_string() && is_double_quote(c);
        let mut name = String::new();
        while let Some(c) = inner.next() {
            // Other backslashes stay, so that a regular expression can say `\(`.
            let escaped = inner
                .clone()
                .next()
                .filter(|&next| c == '\\' && (next == '\\' || closes(next)));
            name.push(escaped.and_then(|_| inner.next()).unwrap_or(c));
        }
        Some(name.into())
    }

    /// The items of a list, where `(a . (b c))` is `(a b c)`. An atom has none.
    pub fn items(self) -> Items<'a> {
        Items {
            forms: self.forms,
            next: self.index + 1,
            end: self.node().bits & !FLAGS,
        }
    }

    /// This form and everything inside it, in the order of the text.
    pub fn descendants(self) -> impl Iterator<Item = Form<'a>> {
        (self.index..self.node().bits & !FLAGS).map(move |index| Form { index, ..self })
    }
}

#[derive(Clone)]
pub struct Items<'a> {
    pub(super) forms: &'a Forms<'a>,
    pub(super) next: u32,
    pub(super) end: u32,
}

impl<'a> Iterator for Items<'a> {
    type Item = Form<'a>;

    #[inline]
    fn next(&mut self) -> Option<Form<'a>> {
        while self.next < self.end {
            let form = Form {
                forms: self.forms,
                index: self.next,
            };
            if form.has(LIST) && form.has(TAIL) {
                self.next += 1;
            } else {
                self.next = form.node().bits & !FLAGS;
                return Some(form);
            }
        }
        None
    }
}

impl<'a> Forms<'a> {
    pub fn top(&'a self) -> Items<'a> {
        Items {
            forms: self,
            next: 0,
            end: self.nodes.len() as u32,
        }
    }

    /// The syntax errors, each with the top-level form that it spoils.
    pub fn faults(&'a self) -> impl Iterator<Item = (Option<Form<'a>>, &'a Diagnostic)> {
        self.faults
            .iter()
            .map(|(top, fault)| (top.map(|index| Form { forms: self, index }), fault))
    }
}
