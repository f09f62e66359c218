//! The words that a problem promises, read from a regular expression.

use crate::budget::Budget;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::regex::{self, Dialect};
use crate::limits;
use crate::machine::finite::dfa::Dfa;
use crate::machine::finite::regex::Node;
use crate::machine::{AcceptBy, BLANK_SIGN, Body, Machine, Model, Names, WordSet};
use crate::text::{clipped, grouped};
use std::collections::BTreeSet;
use std::sync::Arc;

const WORK: u64 = 20_000_000;

/// The symbols that `text` uses, a blank last, and its words. Where the problem has an alphabet
/// already, that is `known`: it spells and orders the symbols, and there may be no others.
pub fn parse(text: &str, known: Option<&Names>) -> Result<(Arc<Names>, WordSet), Diagnostic> {
    if text.len() > limits::INPUT_BYTES {
        let message = format!("inputs may have {} bytes", grouped(limits::INPUT_BYTES));
        return Err(Diagnostic::error(Code::Limit, message));
    }
    if let Some(sign) = other_notation(text, known) {
        let message = format!("in inputs, `{sign}` looks meant as an operator, and is none here");
        let help = format!(
            "the operators are | * + ? and parentheses, as in (0|1)*; the symbol is \\{sign}"
        );
        return Err(Diagnostic::error(Code::Notation, message).help(help));
    }
    let mut names = known.cloned().unwrap_or_else(|| {
        let characters: BTreeSet<char> = text.chars().collect();
        characters.into_iter().map(String::from).collect()
    });
    let blank = names.add(BLANK_SIGN);
    let (expression, _) = regex::parse(text, Dialect::Lisp, &mut names).map_err(|fault| {
        let place = text[..text.floor_char_boundary(fault.offset)]
            .chars()
            .count()
            + 1;
        Diagnostic::error(
            fault.code,
            format!("in inputs, at character {place}: {}", fault.message),
        )
        .help(fault.help)
    })?;
    if unescaped(text).any(|(at, sign)| sign == '+' && looks_like_union(text, at)) {
        let message =
            "in inputs, `+` repeats what stands before it, and this one looks meant as union";
        let help = "write | for union, \\+ for the symbol, or xx* for one or more x";
        return Err(Diagnostic::error(Code::Notation, message).help(help));
    }
    let symbol = |node: &Node| {
        if let Node::Symbol(symbol) = *node {
            Some(symbol)
        } else {
            None
        }
    };
    let mut used: Vec<usize> = expression.nodes.iter().filter_map(symbol).collect();
    used.sort_unstable_by_key(|&symbol| (symbol == blank, symbol));
    let alphabet: Arc<Names> = Arc::new(used.iter().map(|&symbol| &names[symbol]).collect());
    if alphabet.len() > limits::SYMBOLS {
        return Err(too_large());
    }
    let machine = Machine::new(names, Body::Regex(expression)).over(&alphabet);
    let table = machine
        .total_table(&mut Budget::new(WORK))
        .ok_or_else(too_large)?;
    let words = WordSet::new(&table);
    if words.table().len() > limits::INPUT_STATES
        || words.table().len() * alphabet.len() > limits::INPUT_MOVES
    {
        return Err(too_large());
    }
    if words.shortest().is_none() {
        return Err(Diagnostic::error(
            Code::Usage,
            "inputs matches no word, so every answer would pass",
        ));
    }
    Ok((alphabet, words))
}

fn unescaped(text: &str) -> impl Iterator<Item = (usize, char)> {
    text.char_indices()
        .filter(|&(at, _)| !text[..at].ends_with('\\'))
}

/// The first character that stands as an operator of another dialect does, and is no known symbol.
fn other_notation(text: &str, known: Option<&Names>) -> Option<char> {
    let is_operator = |&(at, sign): &(usize, char)| {
        let before = text[..at].trim_end();
        let after = text[at + sign.len_utf8()..].trim_start();
        let follows_symbol = before.ends_with(char::is_alphanumeric);
        let encloses = |close: char| {
            let rest = after.trim_start_matches(|c: char| c.is_alphanumeric() || "-, ".contains(c));
            rest.len() < after.len() && rest.starts_with(close)
        };
        match sign {
            '[' => encloses(']'),
            '{' => encloses('}'),
            '^' => before.is_empty() || follows_symbol || before.ends_with(')'),
            '.' => after.starts_with(['*', '+']),
            ',' | '/' | 'U' => {
                let outside = before.trim_end_matches(char::is_alphanumeric);
                let opens_group = outside.ends_with('(') && !outside.ends_with("\\(");
                follows_symbol && opens_group && after.starts_with(char::is_alphanumeric)
            }
            _ => "Σ⁺⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵐ".contains(sign),
        }
    };
    let is_known = |sign: char| known.is_some_and(|known| known.iter().any(|it| it.contains(sign)));
    let mut operators = unescaped(text).filter(is_operator).map(|(_, sign)| sign);
    operators.find(|&sign| !is_known(sign))
}

/// `(0+1)*` is union in JFLAP's dialect, and `1*+1*` has a plus sign. `1+#1+` is what it seems.
fn looks_like_union(text: &str, plus: usize) -> bool {
    let (before, after) = (&text[..plus], &text[plus + 1..]);
    let is_bracketed = before.matches('(').count() > before.matches(')').count();
    before.trim_end().ends_with('*') && !after.is_empty()
        || is_bracketed && after.trim_start().starts_with(char::is_alphanumeric)
}

fn too_large() -> Diagnostic {
    let (states, moves) = (grouped(limits::INPUT_STATES), grouped(limits::INPUT_MOVES));
    Diagnostic::error(Code::Limit, "the automaton of inputs is too large").help(format!(
        "its minimal DFA may have {states} states and {moves} moves"
    ))
}

/// An expression for `words` that `parse` reads, if there is a short one.
pub fn write(words: &WordSet, alphabet: &Names) -> Option<String> {
    words.shortest()?;
    let dfa = Machine::new(
        alphabet.clone(),
        Body::Dfa(Dfa::numbered(words.table().clone())),
    );
    let converted = dfa.convert(Model::Regex, AcceptBy::default()).ok()?;
    let Body::Regex(expression) = &*converted.body else {
        return None;
    };
    let text = regex::print(expression, alphabet, Dialect::Lisp).ok()?;
    (clipped(&text, 200) == text).then_some(text)
}
