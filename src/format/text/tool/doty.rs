//! David Doty's simulators: `states = {…}` and other settings, and after `delta =` moves that end
//! in `;`. Line breaks mean nothing.

use crate::diagnostic::{Code, Span};
use crate::format::document::Definition;
use crate::format::text::fields::literal;
use crate::format::text::headers::{Headers, Key};
use crate::format::text::line::{offset_in, span_in};
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::{Cell, Label, Scan, Sketch};
use crate::limits;
use crate::machine::turing::tm::Direction;
use crate::machine::{State, Syntax};
use std::collections::BTreeMap;

const SETTINGS: &[(&str, Option<Key>)] = &[
    ("states", Some(Key::States)),
    ("input_alphabet", Some(Key::Alphabet)),
    ("tape_alphabet_extra", Some(Key::WorkSymbols)),
    ("start_state", Some(Key::Start)),
    ("accept_states", Some(Key::Accept)),
    ("accept_state", Some(Key::Accept)),
    ("reject_state", Some(Key::Reject)),
    ("num_tapes", None),
];

/// A copy of the same length, with spaces for the comments.
fn without_comments(text: &str) -> String {
    let blanked = |line: &str| match line.split_once("//") {
        Some((code, comment)) => format!(
            "{code}{}{}",
            " ".repeat(2 + comment.trim_end_matches('\n').len()),
            &comment[comment.trim_end_matches('\n').len()..]
        ),
        None => line.to_string(),
    };
    text.split_inclusive('\n').map(blanked).collect()
}

fn members(set: &str) -> impl Iterator<Item = &str> {
    let inside = set
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'));
    inside
        .unwrap_or(set)
        .split(',')
        .map(str::trim)
        .filter(|member| !member.is_empty())
}

/// The name and the value of the setting at the start of `text`, and what follows it.
fn setting(text: &str) -> Option<(&str, &str, &str)> {
    let (name, rest) = text.split_once('=')?;
    let rest = rest.trim_start();
    let end = match name.trim() {
        "delta" => 0,
        _ if rest.starts_with('{') => rest.find('}')? + 1,
        _ => rest.find(char::is_whitespace)?,
    };
    Some((name.trim(), &rest[..end], rest[end..].trim_start()))
}

/// `q, ab -> r, cd, RS`.
struct TapeMove {
    to: State,
    writes: Vec<char>,
    directions: Vec<Direction>,
    span: Span,
}

fn tape_move(reads: &[char], right: &str, span: Span, sketch: &mut Sketch) -> Option<TapeMove> {
    let [to, writes, directions] = Vec::from_iter(right.split(',').map(str::trim))
        .try_into()
        .ok()?;
    let writes: Vec<char> = writes.chars().collect();
    let directions: Vec<Direction> = directions
        .chars()
        .map(|letter| Direction::from_letter(&letter.to_string()))
        .collect::<Option<_>>()?;
    let fits = (1..=limits::TAPES).contains(&reads.len())
        && writes.len() == reads.len()
        && directions.len() == reads.len();
    fits.then(|| TapeMove {
        to: sketch.state(&literal(to), span),
        writes,
        directions,
        span,
    })
}

/// `?` reads any symbol and writes it back. A move without one comes first.
fn spell_out(
    moves: BTreeMap<(State, Vec<char>), TapeMove>,
    sketch: &mut Sketch,
    reader: &mut Reader,
) -> Option<()> {
    let declared = [Key::Alphabet, Key::WorkSymbols]
        .into_iter()
        .flat_map(|key| reader.headers.symbols(key));
    let symbols: Vec<char> = declared
        .filter_map(|symbol| symbol.parse().ok())
        .chain(['_'])
        .collect();
    let mut size = 0usize;
    for ((from, pattern), step) in &moves {
        let mut all = vec![Vec::new()];
        for read in pattern {
            let choices = if *read == '?' {
                &symbols[..]
            } else {
                std::slice::from_ref(read)
            };
            size += all.len() * choices.len();
            reader.notes.limit(
                size,
                limits::NOTATION_MOVES,
                "moves once `?` is written out",
                step.span,
            )?;
            all = all
                .iter()
                .flat_map(|reads: &Vec<char>| {
                    choices
                        .iter()
                        .map(|&symbol| [&reads[..], &[symbol]].concat())
                })
                .collect();
        }
        for reads in all
            .into_iter()
            .filter(|reads| reads == pattern || !moves.contains_key(&(*from, reads.clone())))
        {
            let field = |symbol: char| literal(&symbol.to_string());
            let cell = |tape: usize| Cell {
                read: Scan::One(field(reads[tape])),
                write: Some(step.writes[tape])
                    .filter(|&write| write != '?')
                    .map(field),
                direction: step.directions[tape],
            };
            sketch.add(
                *from,
                Label::Tape((0..reads.len()).map(cell).collect()),
                step.to,
                step.span,
            );
        }
    }
    Some(())
}

fn add_moves(
    text: &str,
    place: &dyn Fn(&str) -> Span,
    sketch: &mut Sketch,
    reader: &mut Reader,
) -> Option<()> {
    let mut tape_moves = BTreeMap::new();
    for statement in text
        .split(';')
        .map(str::trim)
        .filter(|statement| !statement.is_empty())
    {
        let span = place(statement);
        reader.notes.limit(
            sketch.arrows.len() + tape_moves.len(),
            limits::NOTATION_MOVES,
            "moves",
            span,
        )?;
        let parts = statement
            .rsplit_once("->")
            .and_then(|(left, right)| Some((left.split_once(',')?, right.trim())));
        let mut add = |((from, read), right): ((&str, &str), &str)| {
            let (from, reads) = (
                sketch.state(&literal(from.trim()), span),
                Vec::from_iter(read.trim().chars()),
            );
            if !reader.headers.has(Key::Blank) {
                for to in members(right) {
                    let to = sketch.state(&literal(to), span);
                    sketch.add(from, Label::Read(literal(read.trim())), to, span);
                }
                return (reads.len() <= 1).then_some(());
            }
            let step = tape_move(&reads, right, span, sketch)?;
            if tape_moves.insert((from, reads), step).is_some() {
                reader.notes.error(
                    Code::DuplicateTransition,
                    span,
                    "there is already a move for this state and these symbols",
                    "remove one of the two",
                );
            }
            Some(())
        };
        if parts.and_then(&mut add).is_none() {
            reader.unread(
                span,
                format!("{} is no move", shown(statement)),
                "a move looks like `q,0 -> r;`, or in a Turing machine `q,0 -> r,1,R;`",
            );
        }
    }
    spell_out(tape_moves, sketch, reader)
}

pub fn read(text: &str, reader: &dyn Fn() -> Reader) -> Option<Definition> {
    text.contains("input_alphabet").then_some(())?;
    let copy = without_comments(text);
    let (mut rest, mut settings) = (copy.trim_start(), Vec::new());
    loop {
        let (name, value, after) = setting(rest)?;
        rest = after;
        match name {
            "delta" => break,
            _ => settings.push((
                SETTINGS.iter().find(|known| known.0 == name)?.1,
                name,
                value,
            )),
        }
    }
    (!rest.starts_with('{') && (rest.contains(';') || rest.is_empty())).then_some(())?;
    let mut reader = reader();
    let start = span_in(&reader.notes.source.text, text).start as usize;
    let place = |part: &str| {
        let at = start + offset_in(&copy, part).unwrap_or(0);
        Span::from(at..at + part.len())
    };
    let mut headers = Headers::default();
    for (key, name, value) in settings {
        let fields = Vec::from_iter(members(value).map(literal)).join(" ");
        key.into_iter()
            .for_each(|key| headers.add(key, &fields, place(name)));
    }
    if headers.has(Key::Reject) {
        headers.add(Key::Blank, "'_'", reader.origin.form);
    }
    reader.declare(headers);
    let mut sketch = Sketch::declared(&reader);
    let body =
        add_moves(rest, &place, &mut sketch, &mut reader).and_then(|()| sketch.build(&mut reader));
    Some(reader.finish(body, Syntax::Doty))
}
