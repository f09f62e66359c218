//! What the readers of all models share.

use super::element::{Element, children, part};
use crate::diagnostic::{Code, Span};
use crate::format::notation::TYPED_EPSILON;
use crate::format::notes::Notes;
use crate::format::symbols::split_symbols;
use crate::machine::{Names, Origin, Word};

pub fn split<'t>(text: &'t str, listed: &Names, longest: usize) -> Vec<&'t str> {
    let mut symbols = split_symbols(text, listed, longest);
    // Where symbols are words, JFLAP 8 puts spaces between them.
    symbols.retain(|&symbol| symbol != " " || longest == 0);
    symbols
}

/// One machine on its way from XML.
pub struct Reader<'a> {
    /// The element that holds the machine.
    pub root: Element<'a>,
    pub version8: bool,
    /// JFLAP 8 lists its symbols, which may have several characters.
    pub listed: Names,
    pub longest: usize,
    pub notes: Notes,
    pub alphabet: Names,
    pub origin: Origin,
    /// The place of each state or variable.
    pub places: Vec<Span>,
}

impl<'a> Reader<'a> {
    pub fn symbols<'t>(&self, text: &'t str) -> Vec<&'t str> {
        split(text, &self.listed, self.longest)
    }

    /// The symbols of `text`, which are added to `names`.
    pub fn string(&self, text: &str, names: &mut Names) -> Word {
        let symbols = self.symbols(text).into_iter();
        symbols.map(|symbol| names.add(symbol)).collect()
    }

    /// Likewise, in the input alphabet.
    pub fn input(&mut self, text: &str) -> Word {
        let symbols = self.symbols(text).into_iter();
        symbols.map(|symbol| self.alphabet.add(symbol)).collect()
    }

    pub fn listed_in(&self, kind: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        part(self.root, kind)
            .into_iter()
            .flat_map(|list| children(list, "symbol"))
            .filter_map(|symbol| symbol.text())
    }

    /// Warns of labels that JFLAP takes more literally than their authors expect.
    pub fn check_notation(&mut self, text: &str, span: Span, context: impl Fn() -> String) {
        let (message, help) = if let Some(letter) = text.chars().find(|c| TYPED_EPSILON.contains(c))
        {
            (
                format!("the typed `{letter}` is an ordinary symbol"),
                "for the empty string, leave the field empty",
            )
        } else if text.contains(' ') && self.longest == 0 {
            (
                "the space is an ordinary symbol".to_string(),
                "remove it, unless the words really hold spaces",
            )
        } else {
            return;
        };
        self.notes.warn(
            Code::Notation,
            span,
            format!("{}: {message}", context()),
            help,
        );
    }

    pub fn unsupported(
        &mut self,
        span: Span,
        message: &str,
        help: &str,
    ) -> Option<crate::machine::Body> {
        self.notes.error(Code::Unsupported, span, message, help);
        None
    }
}
