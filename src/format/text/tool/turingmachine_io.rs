//! turingmachine.io: YAML with `blank`, `start state` and a `table` of each state's instructions.
//! An export holds that document as a string under `source code`.

use super::yaml::{self, Fault, Value, Yaml};
use crate::diagnostic::{Code, Span};
use crate::format::document::Definition;
use crate::format::text::fields::literal;
use crate::format::text::headers::Key;
use crate::format::text::line::span_in;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::{Cell, Label, Scan, Sketch};
use crate::limits;
use crate::machine::turing::tm::Direction;
use crate::machine::{Body, Names, State, Syntax};
use std::collections::HashMap;

struct Instruction<'a> {
    write: Option<&'a str>,
    direction: Direction,
    next: Option<&'a str>,
}

fn direction(key: &str) -> Option<Direction> {
    [("L", Direction::Left), ("R", Direction::Right)]
        .into_iter()
        .find(|known| known.0 == key)
        .map(|known| known.1)
}

/// `R`, or `{write: x, R: next}`.
fn instruction(yaml: &Yaml) -> Option<Instruction<'_>> {
    if let Some(text) = yaml.text() {
        return Some(Instruction {
            write: None,
            direction: direction(text)?,
            next: None,
        });
    }
    let (mut write, mut moves) = (None, Vec::new());
    for (key, value) in yaml.entries() {
        let value = Some(value.text()?).filter(|text| !text.is_empty());
        match key.text()? {
            "write" => write = Some(value.filter(|symbol| symbol.chars().count() == 1)?),
            key => moves.push((direction(key)?, value)),
        }
    }
    let [(direction, next)] = moves[..] else {
        return None;
    };
    Some(Instruction {
        write,
        direction,
        next,
    })
}

/// `a`, `[a, b]` or `'a,b'`.
fn symbols(key: &Yaml) -> Option<Vec<&str>> {
    let symbols: Vec<&str> = match &key.value {
        Value::Text(text) if text == "," => vec![","],
        Value::Text(text) => text.split(',').collect(),
        Value::List(items) => items.iter().map(Yaml::text).collect::<Option<_>>()?,
        Value::Map(_) => return None,
    };
    symbols
        .iter()
        .all(|symbol| symbol.chars().count() == 1)
        .then_some(symbols)
}

struct Builder<'a> {
    sketch: Sketch,
    synonyms: HashMap<&'a str, &'a Yaml>,
    /// The place of each line.
    lines: &'a [Span],
    reader: &'a mut Reader,
}

impl Builder<'_> {
    fn place(&self, yaml: &Yaml) -> Span {
        self.lines
            .get(yaml.line)
            .copied()
            .unwrap_or(self.reader.origin.form)
    }

    fn row(&mut self, state: State, row: &Yaml) {
        let mut seen = Names::default();
        if row
            .text()
            .is_some_and(|text| !["", "~", "null"].contains(&text))
            || matches!(row.value, Value::List(_))
        {
            self.reader.unread(
                self.place(row),
                "this is no row of symbols and instructions",
                "a row looks like `0: {write: 1, R: next}`",
            );
        }
        for (key, value) in row.entries() {
            let span = self.place(key);
            let value = value
                .text()
                .and_then(|name| self.synonyms.get(name).copied())
                .unwrap_or(value);
            let Some((symbols, instruction)) = symbols(key).zip(instruction(value)) else {
                self.reader.unread(span, "this is no symbol with its instruction", "an instruction is L, R, a synonym or `{write: 1, R: next}`, and a symbol is one character");
                continue;
            };
            let to = instruction
                .next
                .map_or(state, |name| self.sketch.state(&literal(name), span));
            for symbol in symbols {
                if seen.len() > seen.add(symbol) {
                    self.reader.notes.error(
                        Code::DuplicateTransition,
                        span,
                        format!("there is already an instruction for {}", shown(symbol)),
                        "remove one of the two",
                    );
                }
                let cell = Cell {
                    read: Scan::One(literal(symbol)),
                    write: instruction.write.map(literal),
                    direction: instruction.direction,
                };
                self.sketch.add(state, Label::Tape(vec![cell]), to, span);
            }
        }
    }

    fn machine(mut self, document: &Yaml) -> Option<Body> {
        let form = self.reader.origin.form;
        let [blank, start] =
            ["blank", "start state"].map(|key| document.get(key).and_then(Yaml::text));
        let (Some(blank), Some(start), Some(table)) = (
            blank.filter(|blank| blank.chars().count() == 1),
            start,
            document.get("table"),
        ) else {
            self.reader.notes.error(
                Code::MissingComponent,
                form,
                "the machine needs a `blank` of one character, a `start state` and a `table`",
                "for instance, `blank: ' '`",
            );
            return None;
        };
        let mut rows = Vec::new();
        for (name, row) in table.entries() {
            let (span, name) = (self.place(name), name.text().unwrap_or(""));
            if self.sketch.state(&literal(name), span) < rows.len() {
                self.reader.notes.error(
                    Code::DuplicateName,
                    span,
                    format!("there is already a row for {}", shown(name)),
                    "join the two",
                );
                return None;
            }
            rows.push(row);
        }
        self.sketch.listed = Some(rows.len());
        for (state, row) in rows.iter().enumerate() {
            self.row(state, row);
            self.reader.notes.limit(
                self.sketch.arrows.len(),
                limits::NOTATION_MOVES,
                "moves",
                form,
            )?;
        }
        let Builder {
            mut sketch, reader, ..
        } = self;
        sketch.starts = vec![sketch.state(&literal(start), form)];
        match sketch.states.exact("accept") {
            Some(state) => sketch.accept.push(state),
            None => sketch.accept_by_name(
                &Vec::from_iter((0..rows.len()).filter(|&state| rows[state].entries().is_empty())),
                reader,
            ),
        }
        sketch.accept_where_stuck(reader);
        reader.headers.add(Key::Blank, &literal(blank), form);
        reader.headers.add(Key::Accept, "", form);
        sketch.build(reader)
    }
}

pub fn read(text: &str, reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let has = |key: &str| text.lines().any(|line| line.trim_start().starts_with(key));
    (has("start state:") && has("table:")).then_some(())?;
    let mut reader = reader();
    let source = reader.notes.source.clone();
    let lines: Vec<Span> = text
        .lines()
        .map(|line| span_in(&source.text, line.trim()))
        .collect();
    let first_of_export = text
        .lines()
        .position(|line| line.starts_with("source code:"))
        .map_or(0, |line| line + 1);
    let document = yaml::parse(text, 0).and_then(|outer| {
        match outer.get("source code").and_then(Yaml::text) {
            Some(inner) => yaml::parse(inner, first_of_export),
            None => Ok(outer),
        }
    });
    let body = match document {
        Ok(document) => {
            let named = document
                .get("synonyms")
                .map_or(&[][..], Yaml::entries)
                .iter();
            let synonyms = named
                .filter_map(|(name, value)| Some((name.text()?, value)))
                .collect();
            Builder {
                sketch: Sketch::default(),
                synonyms,
                lines: &lines,
                reader: &mut reader,
            }
            .machine(&document)
        }
        Err((line, fault)) => {
            let span = lines.get(line).or(lines.last()).copied()?;
            match fault {
                Fault::Syntax(message) => reader.unread(
                    span,
                    format!("the YAML cannot be read: {message}"),
                    "see whether turingmachine.io loads it",
                ),
                Fault::Limit(what, most) => _ = reader.notes.limit(most + 1, most, what, span),
            }
            None
        }
    };
    Some(reader.finish(body, Syntax::TuringMachineIo))
}
