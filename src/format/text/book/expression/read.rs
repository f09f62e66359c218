//! A regular expression: alone on its line, after definitions as in Doty's tool, or before a line
//! that lists its alphabet.

use super::expand;
use super::sign::Conventions;
use crate::diagnostic::Code;
use crate::format::document::Definition;
use crate::format::regex;
use crate::format::text::headers::{Headers, Key, Subject};
use crate::format::text::latex;
use crate::format::text::line::Line;
use crate::format::text::reader::Reader;
use crate::format::text::{extent, fields, prose, signs};
use crate::machine::{Body, Syntax};

const OPERATORS: &[char] = &['*', '∗', '+', '⁺', '|', '∪', '⋃', '^', '?', '∘', '·'];
/// What may stand before `=` or `:` in front of an expression.
const LABELS: &[&str] = &[
    "r",
    "re",
    "e",
    "l",
    "regex",
    "regexp",
    "regular expression",
    "expression",
    "answer",
    "solution",
];

fn without_label(line: &Line) -> &str {
    let text = line.item();
    let text = prose::aside(text).map_or(text, |cut| cut.0);
    let is_label = |name: &str| {
        LABELS.contains(
            &name
                .trim_end_matches(|c: char| c.is_numeric() || c == '_')
                .to_lowercase()
                .as_str(),
        )
    };
    fields::cut(text, &["=", ":"])
        .filter(|cut| is_label(cut.0) && !cut.1.is_empty())
        .map_or(text, |cut| cut.1)
}

fn has_operator(text: &str) -> bool {
    text.contains(OPERATORS)
        || [" u ", " U ", "{", "["]
            .iter()
            .any(|sign| text.contains(sign))
}

/// Prose and programs have words side by side, or signs that no expression has.
fn looks_like_expression(text: &str) -> bool {
    let words = prose::count_words(text);
    let has_operand = text.contains(char::is_alphanumeric)
        || text.contains(signs::EMPTY_SETS)
        || text.contains(['(', '[', '.', '\\', '∑']);
    let is_program = text.ends_with([';', '{', ':'])
        || fields::find(text, &["="]).is_some() && !text.contains(['|', '*'])
        || text.contains(" = ")
        || fields::inside(text, fields::BRACKETS)
            .is_some_and(|inside| inside.contains(char::is_uppercase))
        || text.contains("://")
        || text.starts_with(['*', '<'])
        || text.contains(['"', '`']) && words > 0;
    // Other mathematics has macros that we do not know.
    if !has_operand || is_program || latex::unknown_macro(text).is_some_and(|name| name.len() > 2) {
        return false;
    }
    if !has_operator(text) {
        let is_usual = |c: char| {
            "abcd012() ".contains(c)
                || signs::EPSILONS.contains(&c)
                || signs::EMPTY_SETS.contains(&c)
                || signs::SIGMAS.contains(&c)
        };
        return text
            .chars()
            .all(|c| is_usual(c) || c == 'U' && text.contains('('))
            || signs::is_epsilon(text);
    }
    let is_spelled = |piece: &str| {
        piece.len() > 1
            && piece != "or"
            && piece
                .trim_matches(|c: char| c.is_ascii_punctuation())
                .chars()
                .all(char::is_alphabetic)
            && piece.ends_with(|c: char| !OPERATORS.contains(&c))
    };
    let pieces: Vec<&str> = text.split_whitespace().collect();
    let has_phrase = pieces
        .windows(2)
        .any(|two| two.iter().all(|piece| is_spelled(piece)));
    let chooses_words = text.contains(['|', '∪']) || text.contains(")*");
    words == 0 || chooses_words && !has_phrase
}

/// `a b c`, as the second line of a `.rex` file.
fn is_alphabet(line: &Line) -> bool {
    let is_symbol =
        |symbol: &str| symbol.chars().count() == 1 && symbol.chars().all(char::is_alphanumeric);
    line.text.split(' ').all(is_symbol)
}

/// `Name = expression;`.
fn definition(line: &Line) -> Option<(&str, Line)> {
    let (name, body) = fields::cut(&line.text, &["="])?;
    let is_name = name.starts_with(char::is_alphabetic) && name.chars().all(signs::is_in_name);
    is_name.then_some((name, line.part(body.strip_suffix(';')?)))
}

/// Whether an expression that ends in `before` goes on in `next`.
fn goes_on(before: &Line, next: &Line) -> bool {
    const JOINS: &[char] = &['|', '∪', '+', '∘', '·'];
    before.text.ends_with(['|', '∪', '∘', '·', '('])
        || before.text.ends_with(" +")
        || next.text.starts_with(JOINS)
        || next.text.starts_with(')')
}

pub fn read(lines: &[Line], reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let (mut headers, mut lines) = Headers::split(lines, Subject::Expression);
    let mut conventions = Conventions::default();
    if let [first, second] = &lines[..]
        && is_alphabet(second)
        && (has_operator(&first.text) || second.text.len() > 1)
        && !is_alphabet(first)
    {
        headers.add(Key::Alphabet, &second.text, second.span);
        lines.pop();
    }
    let definitions: Vec<_> = lines[..lines.len().saturating_sub(1)]
        .iter()
        .map_while(definition)
        .collect();
    conventions.is_doty = !definitions.is_empty();
    let rest: Vec<&Line> = lines[definitions.len()..].iter().collect();
    // With an alphabet, nothing has to show that the line is an expression.
    let is_declared = headers.has(Key::Alphabet) && rest.len() == 1;
    let is_own = |line: &Line| {
        let text = without_label(line);
        is_declared
            && fields::find(text, signs::ARROWS).is_none()
            && fields::find(text, &["="]).is_none()
            || looks_like_expression(text)
                && (rest.len() == 1
                    || has_operator(text)
                    || conventions.is_doty
                    || text != line.text)
            || conventions.is_doty
                && text
                    .chars()
                    .all(|c| signs::is_in_name(c) || c == ' ' || "()|*+.@".contains(c))
    };
    let sorted = extent::sort(&rest, is_own).filter(|sorted| sorted.is_convincing)?;
    let is_one =
        conventions.is_doty || sorted.machine.windows(2).all(|two| goes_on(two[0], two[1]));
    let is_amid_prose = sorted.remarks.len() > 3
        && !sorted
            .machine
            .iter()
            .any(|line| line.text.contains(['*', '∪']));
    if !is_one || is_amid_prose || conventions.is_doty && !sorted.remarks.is_empty() {
        return None;
    }
    let mut reader = reader();
    let lines = reader.open(headers, sorted);
    let pieces: Vec<Line> = lines
        .iter()
        .map(|line| line.part(without_label(line)))
        .collect();
    if !pieces.iter().any(|piece| has_operator(&piece.text)) && !conventions.is_doty {
        // One word may as well be a test input.
        reader.doubt();
    }
    if let Some(line) = lines
        .iter()
        .find(|line| line.item().len() < line.text.len() && line.text.starts_with('('))
    {
        reader.guessed(
            line.span,
            "the letter or number in front was taken for that of an exercise",
            "if it is part of the expression, leave out the space",
        );
    }
    // The `1.` of `1. 0*` may be a symbol and a dot for concatenation.
    let starts_with_symbol = |line: &&Line| {
        let number = line.text.split_once(". ").filter(|_| line.is_numbered());
        number.is_some_and(|(number, _)| reader.has(number))
    };
    if lines.iter().any(starts_with_symbol) {
        reader.doubt();
    }
    let body = expression(&definitions, &pieces, &mut conventions, &mut reader);
    Some(reader.finish(body, Syntax::Expression(conventions.union)))
}

fn expression(
    definitions: &[(&str, Line)],
    pieces: &[Line],
    conventions: &mut Conventions,
    reader: &mut Reader,
) -> Option<Body> {
    let end = pieces.last()?.span.end as usize;
    let tokens = expand::tokens(definitions, pieces, conventions, reader)?;
    match regex::tree(&tokens, true, end) {
        Ok(regex) => Some(Body::Regex(regex)),
        Err(fault) => {
            let span = (fault.offset..fault.offset + 1).into();
            match fault.code == Code::Syntax && fault.message.contains("operand") {
                true => reader.unread(
                    span,
                    fault.message,
                    "the operators are | * + ? and parentheses, and the empty string is ε",
                ),
                false => reader
                    .notes
                    .error(fault.code, span, fault.message, fault.help),
            }
            None
        }
    }
}
