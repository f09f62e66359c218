//! An automaton as a list of moves: `δ(q, a) = p`, `q, a -> p` or `q -a-> p`.

use super::equation::{self, Equation};
use super::one_move::{Move, parse_line};
use crate::diagnostic::{Code, Span};
use crate::format::document::Definition;
use crate::format::text::headers::{Headers, Key, Subject};
use crate::format::text::line::Line;
use crate::format::text::prose;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::{Drawn, Sketch};
use crate::format::text::{extent, signs};
use crate::machine::{Body, State, Syntax};
use std::collections::HashMap;

/// The moves of a text, by their kind.
#[derive(Default)]
struct Moves<'a> {
    equations: Vec<Equation>,
    drawn: Vec<Drawn>,
    triples: Vec<([&'a str; 3], Span)>,
    /// Those of a Mealy machine whose outputs have a function of their own.
    outputs: HashMap<(State, String), &'a str>,
}

impl<'a> Moves<'a> {
    fn add(&mut self, found: Move<'a>, span: Span, sketch: &mut Sketch) {
        let mut state = |name| sketch.state(name, span);
        match found {
            Move::Equation {
                state: from,
                reads,
                right,
            } => self.equations.push(Equation {
                state: state(from),
                reads,
                right: right.to_string(),
                span,
            }),
            Move::Arrow { from, label, to } => self.drawn.push(Drawn {
                from: state(from),
                to: state(to),
                label: label.to_string(),
                span,
            }),
            Move::Triple(triple) => {
                state(triple[0]);
                self.triples.push((triple, span));
            }
            Move::Output {
                state: from,
                read: Some(read),
                output,
            } => _ = self.outputs.insert((state(from), read), output),
            Move::Output {
                state: name,
                read: None,
                output,
            } => {
                let output = (state(name), output.to_string());
                sketch.outputs.push(output);
            }
        }
    }

    /// `p q a` has the same three fields as `p a q`. The target is the one that more often names
    /// a state.
    fn settle_triples(&mut self, sketch: &mut Sketch, reader: &mut Reader) {
        let is_target = |field: &str| {
            i64::from(sketch.find(field).is_some()) - i64::from(reader.has(field))
                + i64::from(field.len() > 1 && !signs::is_epsilon(field))
        };
        let lead: i64 = self
            .triples
            .iter()
            .map(|(triple, _)| is_target(triple[2]) - is_target(triple[1]))
            .sum();
        if let Some(&(_, span)) = self.triples.first().filter(|_| lead == 0) {
            reader.guessed(
                span,
                "the middle of each move was read as its symbol, and not as its target",
                "write a move as `q -a-> p`",
            );
        }
        for ([from, second, third], span) in std::mem::take(&mut self.triples) {
            let (label, to) = if lead >= 0 {
                (second, third)
            } else {
                (third, second)
            };
            self.add(Move::Arrow { from, label, to }, span, sketch);
        }
    }

    fn join_outputs(&mut self, reader: &mut Reader) {
        for equation in &mut self.equations {
            if let Some(output) = self
                .outputs
                .remove(&(equation.state, equation.reads.join(",")))
            {
                equation.right = format!("({}, {output})", equation.right);
            }
        }
        if !self.outputs.is_empty() {
            reader.unread(
                reader.origin.form,
                "an output belongs to no move",
                "write a move with its output, as in δ(q, a) = (p, 0)",
            );
        }
    }
}

pub fn read(lines: &[Line], reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let (headers, others) = Headers::split(lines, Subject::Automaton);
    let is_automaton = headers.has(Key::Start) && headers.has(Key::Accept);
    let others = Vec::from_iter(&others);
    let sorted = match extent::sort(&others, |line| parse_line(line, is_automaton).is_some()) {
        Some(sorted) if sorted.is_convincing || is_automaton => sorted,
        None if is_automaton || headers.has(Key::Start) && headers.has(Key::Model) => {
            extent::sort(&others, |_| true).unwrap_or_default()
        }
        _ => return None,
    };
    let mut reader = reader();
    let lines = reader.open(headers, sorted);
    let (mut sketch, mut moves) = (Sketch::declared(&reader), Moves::default());
    for line in &lines {
        let Some(found) = parse_line(line, is_automaton) else {
            let help = "a move looks like `δ(q, a) = p` or `q -a-> p`, with one target to an arrow; a header looks like `start: q`, and a comment starts with #";
            reader.unread(line.span, format!("{} is no move", shown(&line.text)), help);
            continue;
        };
        found
            .into_iter()
            .for_each(|found| moves.add(found, line.span, &mut sketch));
    }
    // A remark such as `(same for 1)` may stand for more moves.
    if lines.iter().any(|line| prose::aside(&line.text).is_some()) {
        reader.doubt();
    }
    moves.settle_triples(&mut sketch, &mut reader);
    moves.join_outputs(&mut reader);
    let syntax = if moves.equations.len() >= moves.drawn.len() {
        Syntax::Delta
    } else {
        Syntax::Arrows
    };
    equation::add(&moves.equations, &mut sketch, &mut reader);
    sketch.add_drawn(&moves.drawn, &mut reader);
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
