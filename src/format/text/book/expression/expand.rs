//! Signs to the tokens of one dialect, with classes, powers and names spelled out.

use super::scan::Scanner;
use super::sign::{Conventions, MOST_TOKENS, Sign};
use crate::diagnostic::Span;
use crate::format::regex::Token;
use crate::format::text::line::Line;
use crate::format::text::reader::Reader;
use crate::format::text::signs;
use crate::machine::Names;
use crate::machine::finite::regex::Node;

type Tokens = Vec<(usize, Token)>;

/// `operand` so many times, in parentheses.
fn repeated(operand: &[(usize, Token)], least: usize, most: Option<usize>, at: usize) -> Tokens {
    let mut tokens = vec![(at, Token::Open)];
    for copy in 0..most.unwrap_or(least + 1) {
        tokens.extend_from_slice(operand);
        tokens.extend(
            (copy >= least).then_some((at, Token::Postfix(if most.is_some() { '?' } else { '*' }))),
        );
    }
    tokens.push((at, Token::Close));
    tokens
}

/// Spells out classes, powers and names.
fn expanded(signs: Vec<(Sign, Span)>, defined: &[Tokens], reader: &mut Reader) -> Option<Tokens> {
    // Where the last operand starts, and where each open group does.
    let (mut tokens, mut operand, mut groups) = (Tokens::new(), None, Vec::new());
    let mut work = 0usize;
    for (sign, span) in signs {
        let (at, here) = (span.start as usize, tokens.len());
        match sign {
            Sign::Token(token) => {
                let lacks_operand =
                    matches!(tokens.last(), None | Some((_, Token::Open | Token::Union)));
                let follows_bar = matches!(tokens.last(), Some((_, Token::Union)));
                if token == Token::Union && lacks_operand || token == Token::Close && follows_bar {
                    tokens.push((at, Token::Leaf(Node::Epsilon)));
                    reader.took(
                        span,
                        "an empty alternative was read as the empty string",
                        "write ε",
                    );
                }
                match token {
                    Token::Open => groups.push(here),
                    Token::Close => operand = groups.pop(),
                    Token::Leaf(_) => operand = Some(here),
                    _ => {}
                }
                operand = operand.filter(|_| !matches!(token, Token::Open | Token::Union));
                tokens.push((at, token));
            }
            Sign::OneOf(symbols) => {
                let leaves = symbols
                    .iter()
                    .flat_map(|&symbol| [Token::Union, Token::Leaf(Node::Symbol(symbol))])
                    .skip(1);
                let nothing = symbols.is_empty().then_some(Token::Leaf(Node::Empty));
                tokens.extend(
                    [Token::Open]
                        .into_iter()
                        .chain(leaves)
                        .chain(nothing)
                        .chain([Token::Close])
                        .map(|token| (at, token)),
                );
                operand = Some(here);
            }
            Sign::Defined(number) => {
                tokens.extend(repeated(&defined[number], 1, Some(1), at));
                operand = Some(here);
            }
            Sign::Repeat(least, most) => {
                let Some(start) = operand else {
                    reader.unread(
                        span,
                        "this power has no operand",
                        "it repeats what stands before it",
                    );
                    return None;
                };
                work = work.saturating_add(
                    (here - start + 1).saturating_mul(most.unwrap_or(least).saturating_add(1)),
                );
                reader.notes.limit(
                    work,
                    4 * MOST_TOKENS,
                    "symbols once the powers are written out",
                    span,
                )?;
                let copies = repeated(&tokens.split_off(start), least, most, at);
                tokens.extend(copies);
            }
            Sign::Plus { .. } | Sign::Dot => {}
        }
        reader.notes.limit(
            tokens.len(),
            MOST_TOKENS,
            "symbols once the expression is written out",
            span,
        )?;
    }
    Some(tokens)
}

/// Each token with its place in the file. `None` after an error.
pub fn tokens(
    definitions: &[(&str, Line)],
    pieces: &[Line],
    conventions: &mut Conventions,
    reader: &mut Reader,
) -> Option<Tokens> {
    let (mut names, mut defined, mut size) = (Names::default(), Vec::new(), 0);
    let bodies = definitions
        .iter()
        .map(|(name, body)| (*name, std::slice::from_ref(body)));
    for (name, lines) in bodies.chain([("", pieces)]) {
        let mut texts = lines.iter().map(|line| line.text.as_str());
        let mut scanner = Scanner {
            has_bare_star: texts
                .clone()
                .any(|text| text.matches('*').count() > text.matches("\\*").count()),
            has_epsilon: texts.any(|text| text.contains(signs::EPSILONS) || text.contains("eps")),
            reader,
            conventions,
            names: &names,
            signs: Vec::new(),
            open: 0,
            has_sets: false,
            has_union: false,
        };
        lines.iter().try_for_each(|line| scanner.scan(line))?;
        scanner.settle_dots()?;
        scanner.settle_pluses();
        let tokens = expanded(scanner.signs, &defined, reader)?;
        size += tokens.len();
        reader.notes.limit(
            size,
            MOST_TOKENS,
            "symbols once the names are written out",
            lines.first()?.span,
        )?;
        match names.add(name) {
            again if again < defined.len() => defined[again] = tokens,
            _ => defined.push(tokens),
        }
    }
    defined.pop()
}
