//! Text to symbols, where a name may have several characters.

use crate::machine::{Body, Machine, Names};
use std::sync::Arc;

/// Splits `text` into names of `names` where it can, longest first, and otherwise into characters.
pub fn split_symbols<'a>(text: &'a str, names: &Names, longest: usize) -> Vec<&'a str> {
    split_by(text, longest, |name| names.find(name).is_some())
}

/// Likewise, where letter case counts.
pub fn split_exactly<'a>(text: &'a str, names: &Names, longest: usize) -> Vec<&'a str> {
    split_by(text, longest, |name| names.exact(name).is_some())
}

fn split_by(mut text: &str, longest: usize, is_name: impl Fn(&str) -> bool) -> Vec<&str> {
    let mut symbols = Vec::new();
    while let Some(first) = text.chars().next() {
        let known = |&end: &usize| text.is_char_boundary(end) && is_name(&text[..end]);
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

impl Machine {
    /// A transducer with `symbols` among its outputs. JFLAP writes text where Lisp writes names,
    /// so a string with other symbols is cut anew: `e`, `v`, `e`, `n` may be the one name `even`.
    pub(crate) fn writing(&self, symbols: &Names) -> Machine {
        let Some(old) = self.transducer() else {
            return self.clone();
        };
        let longest = longest_name(symbols);
        let mut outputs = symbols.clone();
        let mut new = old.clone();
        for string in new.strings_mut() {
            let known = string
                .iter()
                .map(|&symbol| old.outputs.counterpart(symbol, symbols));
            *string = known.collect::<Option<_>>().unwrap_or_else(|| {
                let text = old.outputs.spell(string).concat();
                // Of two names that differ only in letter case, one at most is the other side's.
                let may_fold = |name: &str| old.outputs.exact(name).is_none();
                let place = |name| {
                    let known = symbols.find(name).filter(|_| may_fold(name));
                    known.unwrap_or_else(|| outputs.add(name))
                };
                split_symbols(&text, symbols, longest)
                    .into_iter()
                    .map(place)
                    .collect()
            });
        }
        new.outputs = outputs;
        Machine {
            body: Arc::new(Body::Transducer(new)),
            ..self.clone()
        }
    }
}
