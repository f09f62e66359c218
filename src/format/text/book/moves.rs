//! An automaton as a list of moves: `δ(q, a) = p`, `q, a -> p` or `q -a-> p`.

use super::equation::{self, Equation};
use crate::diagnostic::Code;
use crate::format::document::Definition;
use crate::format::text::fields::{self, BRACKETS, GAPS, PARENTHESES};
use crate::format::text::headers::{Headers, Key, Subject};
use crate::format::text::line::Line;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::{Drawn, Sketch};
use crate::format::text::{prose, signs};
use crate::machine::{Body, Syntax};

const DELTAS: &[&str] = &[
    "δ", "𝛿", "Δ", "∂", "delta", "Delta", "d", "D", "f", "t", "T", "",
];
const OUTPUTS: &[&str] = &["λ", "ω", "output", "out"];

enum Move<'a> {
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
    /// That of a state of a Moore machine.
    Output { state: &'a str, output: &'a str },
}

/// `δ(q, a) = p`: the function, its arguments and its value.
fn application(text: &str) -> Option<(&str, &str, &str)> {
    let (function, rest) = text.split_once('(')?;
    let function = function.trim().split(['_', '\'', '₁', '₂']).next()?;
    let signs = [signs::ARROWS, &[":=", "=", "∋", ":"]].concat();
    let mut ends = fields::unquoted_characters(rest).filter(|found| found.1 == ')');
    ends.find_map(|(at, _)| {
        let after = rest[at + 1..].trim_start();
        let right = signs.iter().find_map(|sign| after.strip_prefix(sign))?;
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

/// `q -> p : a`, `q -> p [a]`, `q -> p on a` and `q a p`, which only headers tell from other text.
fn loose_move(text: &str) -> Option<Move<'_>> {
    let Some((left, right)) = fields::cut(text, signs::ARROWS) else {
        let inside = fields::inside(text, PARENTHESES).unwrap_or(text);
        let [from, label, to] = fields::filled(fields::split(inside, GAPS))[..] else {
            return None;
        };
        let is_symbol = label.chars().count() == 1 || signs::is_epsilon(label);
        return (is_symbol && prose::count_words(text) < 2).then_some(Move::Arrow {
            from,
            label,
            to,
        });
    };
    if let [from, label] = fields::filled(fields::split(left, &[' ', '\t']))[..] {
        return Sketch::is_name(right).then_some(Move::Arrow {
            from,
            label,
            to: right,
        });
    }
    let in_brackets = || right.strip_suffix([']', ')'])?.split_once(['[', '(']);
    let (to, label) = fields::cut(right, &[":", " on "]).or_else(in_brackets)?;
    let to = to.trim();
    (Sketch::is_name(left) && Sketch::is_name(to)).then_some(Move::Arrow {
        from: left,
        label,
        to,
    })
}

fn parse(text: &str, is_automaton: bool) -> Option<Move<'_>> {
    let ended = text.strip_suffix([',', ';', '.']).filter(|rest| {
        rest.trim_end()
            .ends_with(|c| signs::is_in_name(c) || ")}".contains(c))
    });
    let text = ended.unwrap_or(text).trim_end();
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
        Some((function, state, output)) if OUTPUTS.contains(&function) && !state.contains(',') => {
            Some(Move::Output { state, output })
        }
        _ => labelled_arrow(text)
            .or_else(|| {
                fields::cut(text, signs::ARROWS).and_then(|(left, right)| equation(left, right))
            })
            .or_else(|| loose_move(text).filter(|_| is_automaton)),
    }
}

/// A line may hold several moves.
fn parse_line(line: &Line, is_automaton: bool) -> Option<Vec<Move<'_>>> {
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
    if pieces.len() == 1 && text.contains(';') {
        let statements = fields::filled(fields::split_outside_brackets(text, &[';']));
        if statements.len() > 1
            && statements
                .iter()
                .all(|statement| parse(statement, is_automaton).is_some())
        {
            pieces = statements;
        }
    }
    pieces
        .into_iter()
        .map(|piece| parse(piece, is_automaton))
        .collect()
}

pub fn read(lines: &[Line], reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let (headers, others) = Headers::split(lines, Subject::Automaton);
    let is_automaton = headers.has(Key::Start) && headers.has(Key::Accept);
    let sorted = match prose::sort(&Vec::from_iter(&others), |line| {
        parse_line(line, is_automaton).is_some()
    }) {
        None if is_automaton && others.is_empty() => prose::Sorted {
            machine: Vec::new(),
            remarks: Vec::new(),
        },
        sorted => sorted?,
    };
    let mut reader = reader();
    let lines = reader.open(headers, sorted);
    let mut sketch = Sketch::declared(&reader);
    let (mut equations, mut drawn) = (Vec::new(), Vec::new());
    for line in &lines {
        let Some(moves) = parse_line(line, is_automaton) else {
            let help = "a move looks like `δ(q, a) = p` or `q -a-> p`, a header like `start: q`, and a comment starts with #";
            reader.unread(line.span, format!("{} is no move", shown(&line.text)), help);
            continue;
        };
        let span = line.span;
        for found in moves {
            match found {
                Move::Equation {
                    state,
                    reads,
                    right,
                } => equations.push(Equation {
                    state: sketch.state(state, span),
                    reads,
                    right: right.to_string(),
                    span,
                }),
                Move::Arrow { from, label, to } => {
                    let [from, to] = [from, to].map(|name| sketch.state(name, span));
                    drawn.push(Drawn {
                        from,
                        to,
                        label: label.to_string(),
                        span,
                    });
                }
                Move::Output { state, output } => {
                    let state = sketch.state(state, span);
                    sketch.outputs.push((state, output.to_string()));
                }
            }
        }
    }
    let syntax = if equations.len() >= drawn.len() {
        Syntax::Delta
    } else {
        Syntax::Arrows
    };
    doubt_columns(&drawn, &sketch, &mut reader);
    equation::add(&equations, &mut sketch, &mut reader);
    sketch.add_drawn(&drawn, &mut reader);
    let body = sketch.build(&mut reader);
    if matches!(body, Some(Body::Dfa(_) | Body::Nfa(_))) && !reader.headers.has(Key::Accept) {
        reader.notes.error(
            Code::MissingComponent,
            reader.origin.form,
            "no line names the accept states",
            "add one such as `accept: q1 q2`, or `accept:` for none",
        );
    }
    Some(reader.finish(body, syntax))
}

/// `p q a` has the same three fields as `p a q`.
fn doubt_columns(drawn: &[Drawn], sketch: &Sketch, reader: &mut Reader) {
    let mut has_moves = vec![false; sketch.states.len()];
    drawn.iter().for_each(|arrow| has_moves[arrow.from] = true);
    let is_source = |name: &str| {
        sketch
            .states
            .exact(name)
            .is_some_and(|state| has_moves[state])
    };
    let labels_are_states = drawn.iter().filter(|arrow| is_source(&arrow.label)).count();
    let targets_are_states = drawn.iter().filter(|arrow| has_moves[arrow.to]).count();
    if labels_are_states > targets_are_states && !drawn.iter().all(|arrow| reader.has(&arrow.label))
    {
        reader.guessed(
            drawn[0].span,
            "the middle of each move was read as its symbol, though it names a state",
            "write a move as `q -a-> p`",
        );
    }
}
