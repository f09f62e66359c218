//! The ways to write one move on a line.

use super::equation;
use crate::format::text::fields::{self, BRACKETS, GAPS, PARENTHESES};
use crate::format::text::line::{Line, offset_in};
use crate::format::text::sketch::Sketch;
use crate::format::text::{prose, signs};

const DELTAS: &[&str] = &[
    "δ", "𝛿", "𝛅", "σ", "Δ", "∂", "delta", "Delta", "d", "D", "f", "t", "T", "",
];
const OUTPUTS: &[&str] = &["λ", "ω", "g", "output", "out"];

pub enum Move<'a> {
    Equation {
        state: &'a str,
        reads: Vec<String>,
        right: &'a str,
    },
    Arrow {
        from: &'a str,
        label: &'a str,
        to: &'a str,
    },
    /// A state, and its symbol and its target in either order.
    Triple([&'a str; 3]),
    /// That of a Moore machine's state, or with a symbol that of a Mealy machine's move.
    Output {
        state: &'a str,
        read: Option<String>,
        output: &'a str,
    },
}

/// `δ(q, a) = p`: the function, its arguments and its value.
fn application(text: &str) -> Option<(&str, &str, &str)> {
    let (function, rest) = text.split_once('(')?;
    let function = function.trim().split(['_', '\'', '₁', '₂']).next()?;
    let signs = || signs::ARROWS.iter().chain(&[":=", "=", "∋", ":"]);
    let mut ends = fields::unquoted_characters(rest).filter(|found| found.1 == ')');
    ends.find_map(|(at, _)| {
        let after = rest[at + 1..].trim_start();
        let right = signs().find_map(|sign| after.strip_prefix(sign))?;
        Some((function, rest[..at].trim(), right.trim()))
    })
}

/// `q -a-> p`, also with the label in brackets. The last arrow counts, since a label may hold one.
fn labelled_arrow(text: &str) -> Option<Move<'_>> {
    let tip = fields::unquoted_characters(text)
        .filter(|found| ">→⟶".contains(found.1))
        .last()?;
    let (before, to) = (&text[..tip.0], text[tip.0 + tip.1.len_utf8()..].trim());
    let dashes = ['-', '–', '—'];
    let shaft = fields::find(before, &[" -", " –", " —"])
        .or_else(|| fields::find(before, &["-", "–", "—"]))?;
    let (from, between) = (
        before[..shaft.start].trim(),
        before[shaft.start..].trim_start(),
    );
    let is_rule =
        !before[shaft.start..].starts_with(' ') && between.trim_end_matches(dashes).ends_with(' ');
    let label = between.trim_matches(dashes).trim();
    // In `q -[a]-> p` the brackets only hold the label, but in `q -[0-9]-> p` they are a range.
    let is_range = |inside: &str| inside.chars().count() == 3 && inside.chars().nth(1) == Some('-');
    let inside =
        fields::inside(label, BRACKETS).filter(|inside| !inside.is_empty() && !is_range(inside));
    let is_whole = tip.1 != '>' || between.ends_with(dashes);
    let is_move = is_whole
        && !is_rule
        && !label.is_empty()
        && !label.starts_with('>')
        && Sketch::is_name(from)
        && Sketch::is_name(to);
    is_move.then_some(Move::Arrow {
        from,
        label: inside.unwrap_or(label),
        to,
    })
}

/// `q -> p : a`, `q -> p [a]`, `q -->|a| p`, `q: a -> p` and `q a p`, which only headers tell from
/// other text.
fn loose_move(text: &str) -> Option<Move<'_>> {
    let arrow = |from, label, to| {
        (Sketch::is_name(from) && Sketch::is_name(to)).then_some(Move::Arrow { from, label, to })
    };
    let Some((left, right)) = fields::cut(text, signs::ARROWS) else {
        let inside = fields::inside(text, PARENTHESES).unwrap_or(text);
        let triple: [&str; 3] = fields::filled(fields::split(inside, GAPS))
            .try_into()
            .ok()?;
        let is_symbol = |field: &&str| field.chars().count() == 1 || signs::is_epsilon(field);
        return (Sketch::is_name(triple[0]) && triple[1..].iter().any(is_symbol))
            .then_some(Move::Triple(triple));
    };
    if let [from, label] = fields::filled(fields::split(left, &[' ', '\t', ':']))[..] {
        return arrow(from, label, right);
    } else if let Some((label, to)) = right
        .strip_prefix('|')
        .and_then(|rest| rest.rsplit_once('|'))
    {
        return arrow(left, label, to.trim());
    }
    let in_brackets = || right.strip_suffix([']', ')'])?.split_once(['[', '(']);
    let (to, label) = fields::cut(right, &[":", " on "]).or_else(in_brackets)?;
    arrow(left, label, to.trim())
}

/// Kozen's `((q, a, X), (p, Y))`, or Rosen's `(q, a, p, b, R)`: the two sides.
fn tuple_move(text: &str) -> Option<(&str, &str)> {
    let inside = fields::inside(text, PARENTHESES)?;
    let parts = fields::split_outside_brackets(inside, &[',']);
    match parts[..] {
        [left, right] if left.starts_with('(') => Some((left, right)),
        [_, _, next, _, direction] if signs::direction(direction).is_some() => {
            let (left, right) = inside.split_at(offset_in(inside, next)?);
            Some((left.trim_end().strip_suffix(',')?, right))
        }
        _ => None,
    }
}

fn parse(text: &str, is_automaton: bool) -> Option<Move<'_>> {
    let ended = text.strip_suffix([',', ';', '.']).filter(|rest| {
        rest.trim_end()
            .ends_with(|c| signs::is_in_name(c) || ")}".contains(c))
    });
    let text = ended.unwrap_or(text).trim_end();
    let text = prose::aside(text)
        .filter(|cut| !cut.1.contains(',') && !cut.0.ends_with(['=', '>', '→']))
        .map_or(text, |cut| cut.0);
    let equation = |left, right| {
        let (state, reads) = equation::left_side(left)?;
        Some(Move::Equation {
            state,
            reads,
            right,
        })
    };
    match application(text) {
        Some((function, left, right)) if DELTAS.contains(&function) && left.contains(',') => {
            equation(left, right)
        }
        Some((function, state, output)) if OUTPUTS.contains(&function) => {
            match equation::left_side(state) {
                Some((state, mut reads)) => Some(Move::Output {
                    state,
                    read: reads.pop().filter(|_| reads.is_empty()),
                    output,
                }),
                None => Some(Move::Output {
                    state,
                    read: None,
                    output,
                }),
            }
        }
        _ => labelled_arrow(text)
            .or_else(|| {
                fields::cut(text, signs::ARROWS)
                    .or_else(|| tuple_move(text))
                    .and_then(|(left, right)| equation(left, right))
            })
            .or_else(|| loose_move(text).filter(|_| is_automaton)),
    }
}

/// A line may hold several moves.
pub fn parse_line(line: &Line, is_automaton: bool) -> Option<Vec<Move<'_>>> {
    let text = line.item();
    let deltas = fields::unquoted_characters(text).filter(|&(at, _)| text[at..].starts_with("δ("));
    let starts: Vec<usize> = std::iter::once(0)
        .chain(deltas.map(|found| found.0).filter(|&at| at > 0))
        .collect();
    let ends = starts[1..].iter().copied().chain([text.len()]);
    let mut pieces: Vec<&str> = starts
        .iter()
        .zip(ends)
        .map(|(&start, end)| text[start..end].trim())
        .collect();
    if pieces.len() == 1 && (text.contains(';') || text.starts_with('(') && text.contains("), (")) {
        let statements = fields::filled(fields::split_outside_brackets(
            text,
            if text.contains(';') { &[';'] } else { &[','] },
        ));
        if statements.len() > 1
            && statements
                .iter()
                .all(|statement| parse(statement, is_automaton).is_some())
        {
            pieces = statements;
        }
    }
    let mut moves: Vec<Move> = pieces
        .into_iter()
        .map(|piece| parse(piece, is_automaton))
        .collect::<Option<_>>()?;
    // In `δ(q, a) = δ(q, b) = p`, both have the last value.
    let mut value = "";
    for found in moves.iter_mut().rev() {
        if let Move::Equation { right, .. } = found {
            value = if right.is_empty() { value } else { right };
            *right = value;
        }
    }
    Some(moves)
}
