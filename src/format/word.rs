//! Words as people type them.

use super::decode;
use super::symbols::{longest_name, split_symbols};
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::machine::{BLANK_SIGN, Machine, Names, Word};
use std::path::Path;
use std::sync::Arc;

pub fn is_epsilon(text: &str) -> bool {
    matches!(text, ":e" | ":E" | "ε" | "λ" | "ϵ" | "Ε" | "Λ")
}

/// The symbols of `0110`, `0 1 1 0` or `(0 1 1 0)`. `alphabet` settles what is ambiguous.
pub fn split(text: &str, alphabet: &Names) -> Vec<String> {
    let has = |symbol| alphabet.exact(symbol).is_some();
    let longest = longest_name(alphabet);
    if has(" ") {
        return split_symbols(text, alphabet, longest)
            .into_iter()
            .map(String::from)
            .collect();
    }
    let text = text.trim();
    let list = text
        .strip_prefix('\'')
        .unwrap_or(text)
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    let text = list
        .filter(|inner| !has("(") && !has(")") || inner.starts_with("#\\"))
        .unwrap_or(text);
    let symbols = text
        .split_whitespace()
        .flat_map(|token| match token.strip_prefix("#\\") {
            Some(character) if !character.is_empty() => vec![character],
            _ if is_epsilon(token) && !has(token) => Vec::new(),
            _ if alphabet.find(token).is_some() => vec![token],
            _ => split_symbols(token, alphabet, longest),
        });
    symbols.map(String::from).collect()
}

/// The value of `--alphabet`: symbols between spaces.
pub fn alphabet(text: &str) -> Result<Names, Diagnostic> {
    let symbols = text.split_whitespace().map(|token| {
        token
            .strip_prefix("#\\")
            .filter(|rest| !rest.is_empty())
            .unwrap_or(token)
    });
    let names: Names = symbols
        .map(|symbol| if symbol == "␣" { " " } else { symbol })
        .collect();
    if let Some(blank) = names
        .iter()
        .find(|name| name.eq_ignore_ascii_case("nil") || *name == "□")
    {
        return Err(Diagnostic::error(
            Code::BlankInAlphabet,
            format!("the blank `{blank}` cannot be an input symbol"),
        ));
    }
    if names.len() > limits::SYMBOLS {
        return Err(Diagnostic::error(
            Code::Limit,
            format!("an alphabet has at most {} symbols", limits::SYMBOLS),
        ));
    }
    Ok(names)
}

/// A text file with one word a line, or a JSON array of arrays of symbols.
pub fn read_list(path: &Path, alphabet: &Names) -> Result<Vec<Vec<String>>, Diagnostic> {
    let text = decode::text(decode::read_file(path, limits::TEXT_BYTES)?);
    if !path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
    {
        return Ok(text.lines().map(|line| split(line, alphabet)).collect());
    }
    let fault = |what: String| {
        let error = Diagnostic::error(Code::Syntax, what).in_file(&path.display().to_string());
        error.help(r#"the file must be an array of words, such as [[], ["0", "1"]]"#)
    };
    let symbol = |value: &serde_json::Value| match value {
        serde_json::Value::String(symbol) => Some(symbol.clone()),
        other => other.as_i64().map(|number| number.to_string()),
    };
    let words: Vec<serde_json::Value> =
        serde_json::from_str(&text).map_err(|error| fault(error.to_string()))?;
    let word = |(index, value): (usize, &serde_json::Value)| match value {
        serde_json::Value::String(text) => Ok(split(text, alphabet)),
        other => (other
            .as_array()
            .and_then(|symbols| symbols.iter().map(symbol).collect()))
        .ok_or_else(|| fault(format!("item {} is not a word", index + 1))),
    };
    words.iter().enumerate().map(word).collect()
}

impl Machine {
    /// The numbers of the symbols, or the first that is outside the alphabet. JFLAP tells letter
    /// cases apart.
    pub(crate) fn word<'a>(&self, symbols: &'a [String]) -> Result<Word, &'a str> {
        let find = |symbol: &'a String| {
            if self.declared {
                self.alphabet.find(symbol)
            } else {
                self.alphabet.exact(symbol)
            }
        };
        symbols
            .iter()
            .map(|symbol| find(symbol).ok_or(symbol.as_str()))
            .collect()
    }

    /// A machine that declares no alphabet takes any symbol, if only by a wildcard.
    pub(crate) fn widened<'a>(&'a self, symbols: impl Iterator<Item = &'a str>) -> Machine {
        if self.declared {
            return self.clone();
        }
        let mut alphabet = self.alphabet.without_blank();
        let mut has_blank = alphabet.len() < self.alphabet.len();
        for symbol in symbols {
            if symbol == BLANK_SIGN {
                has_blank = true;
            } else if alphabet.len() < 2 * limits::SYMBOLS
                && symbol != crate::machine::turing::tm::BLANK_NAME
            {
                alphabet.add(symbol);
            }
        }
        if has_blank {
            alphabet.add(BLANK_SIGN);
        }
        self.over(&Arc::new(alphabet))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_word() {
        let words = |symbols, text| split(text, &alphabet(symbols).unwrap()).join("/");
        for text in ["0110", "0 1 1 0", "(0 1 1 0)", "'(#\\0 #\\1 1 0)"] {
            assert_eq!(words("0 1", text), "0/1/1/0");
        }
        for text in ["", ":e", "ε", "()"] {
            assert_eq!(words("0 1", text), "");
        }
        assert_eq!(words("( )", "(())"), "(/(/)/)");
        assert_eq!(words("if i x", "ifix"), "if/i/x");
    }
}
