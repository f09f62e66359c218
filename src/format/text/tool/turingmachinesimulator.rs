//! turingmachinesimulator.com: the headers `init:` and `accept:`, and two lines for each move,
//! `state,read` and `next,write,move`, with a field for each tape.

use crate::diagnostic::{Code, Span};
use crate::format::document::Definition;
use crate::format::text::fields::literal;
use crate::format::text::headers::Key;
use crate::format::text::line::span_in;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::{Cell, Label, Scan, Sketch};
use crate::machine::Syntax;
use crate::machine::turing::tm::Direction;
use std::collections::HashMap;

fn header<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    line.strip_prefix(name)?.trim_start().strip_prefix(':')
}

/// Spaces mean nothing.
fn fields(line: &str) -> Vec<String> {
    line.split(',')
        .map(|field| field.replace(char::is_whitespace, ""))
        .collect()
}

fn direction(field: &str) -> Option<Direction> {
    [
        ("<", Direction::Left),
        (">", Direction::Right),
        ("-", Direction::Stay),
    ]
    .into_iter()
    .find(|known| known.0 == field)
    .map(|known| known.1)
}

/// What the fields of a move's two lines do on each tape.
fn cells(left: &[String], right: &[String]) -> Option<Vec<Cell>> {
    let tapes = Some(left.len() - 1).filter(|&tapes| tapes > 0 && right.len() == 1 + 2 * tapes)?;
    let symbol = |field: &String| (field.chars().count() == 1).then(|| literal(field));
    let cell = |tape: usize| {
        Some(Cell {
            read: Scan::One(symbol(&left[tape])?),
            write: Some(symbol(&right[tape])?),
            direction: direction(&right[tapes + tape])?,
        })
    };
    (1..=tapes).map(cell).collect()
}

pub fn read(text: &str, reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let lines = || {
        text.lines()
            .map(|line| line.split("//").next().unwrap_or("").trim())
            .filter(|line| !line.is_empty())
    };
    let ends_in_direction = |line: &str| {
        line.rsplit_once(',')
            .is_some_and(|cut| direction(cut.1.trim()).is_some())
    };
    (lines().any(|line| header(line, "init").is_some()) && lines().any(ends_in_direction))
        .then_some(())?;
    let mut reader = reader();
    let (mut sketch, mut moves) = (Sketch::default(), Vec::<(&str, Span)>::new());
    for line in lines().filter(|line| header(line, "name").is_none()) {
        let span = span_in(&reader.notes.source.text, line);
        let mut states = |list: &str| {
            Vec::from_iter(
                fields(list)
                    .iter()
                    .filter(|name| !name.is_empty())
                    .map(|name| sketch.state(&literal(name), span)),
            )
        };
        match [header(line, "init"), header(line, "accept")].map(|list| list.map(&mut states)) {
            [Some(starts), _] => sketch.starts.extend(starts),
            [_, Some(accept)] => sketch.accept.extend(accept),
            _ => moves.push((line, span)),
        }
    }
    let mut results = HashMap::new();
    for pair in moves.chunks(2) {
        let (left, right, span) = (
            fields(pair[0].0),
            pair.get(1).map(|line| fields(line.0)).unwrap_or_default(),
            pair[0].1,
        );
        let Some(cells) = cells(&left, &right) else {
            reader.unread(
                span,
                format!("{} and the line after it are no move", shown(pair[0].0)),
                "a move is `state,read` and then `next,write,>`",
            );
            break;
        };
        let [from, to] = [&left, &right].map(|fields| sketch.state(&literal(&fields[0]), span));
        match results.insert(left, right.clone()) {
            None => sketch.add(from, Label::Tape(cells), to, span),
            Some(earlier) if earlier == right => {}
            Some(_) => reader.notes.error(
                Code::DuplicateTransition,
                span,
                format!("there is already another move for {}", shown(pair[0].0)),
                "remove one of the two",
            ),
        }
    }
    sketch.accept_where_stuck(&mut reader);
    reader.headers.add(Key::Blank, "'_'", reader.origin.form);
    reader.headers.add(Key::Accept, "", reader.origin.form);
    let body = sketch.build(&mut reader);
    Some(reader.finish(body, Syntax::TuringMachineSimulator))
}
