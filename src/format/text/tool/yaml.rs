//! YAML as a tree in which every scalar is text, and a key may be a list.

use crate::limits;
use yaml_rust2::parser::{Event, Parser};

pub enum Value {
    Text(String),
    List(Vec<Yaml>),
    Map(Vec<(Yaml, Yaml)>),
}

pub struct Yaml {
    pub value: Value,
    /// Counted from 0.
    pub line: usize,
}

impl Yaml {
    pub fn text(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value {
            Some(text)
        } else {
            None
        }
    }

    /// None unless it is a map.
    pub fn entries(&self) -> &[(Yaml, Yaml)] {
        if let Value::Map(entries) = &self.value {
            entries
        } else {
            &[]
        }
    }

    pub fn get(&self, key: &str) -> Option<&Yaml> {
        self.entries()
            .iter()
            .find(|entry| entry.0.text() == Some(key))
            .map(|entry| &entry.1)
    }
}

fn map(items: Vec<Yaml>) -> Value {
    let mut items = items.into_iter();
    Value::Map(std::iter::from_fn(|| items.next().zip(items.next())).collect())
}

pub enum Fault {
    Syntax(String),
    /// What there is too much of, and how much there may be.
    Limit(&'static str, usize),
}

/// `text` starts on `first_line` of its file. The error has the line of the fault.
pub fn parse(text: &str, first_line: usize) -> Result<Yaml, (usize, Fault)> {
    let mut parser = Parser::new_from_str(text);
    // The line of each collection that is open, and its items so far.
    let mut open: Vec<(usize, Vec<Yaml>)> = Vec::new();
    for _ in 0..limits::MOVES {
        let (event, marker) = parser.next_token().map_err(|error| {
            (
                first_line + error.marker().line().saturating_sub(1),
                Fault::Syntax(error.info().to_string()),
            )
        })?;
        let line = first_line + marker.line().saturating_sub(1);
        let (line, value) = match event {
            Event::Scalar(text, ..) => (line, Value::Text(text)),
            Event::SequenceStart(..) | Event::MappingStart(..)
                if open.len() < limits::BLOCK_NESTING =>
            {
                open.push((line, Vec::new()));
                continue;
            }
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                return Err((
                    line,
                    Fault::Limit("levels in the YAML", limits::BLOCK_NESTING),
                ));
            }
            Event::SequenceEnd if let Some((line, items)) = open.pop() => {
                (line, Value::List(items))
            }
            Event::MappingEnd if let Some((line, items)) = open.pop() => (line, map(items)),
            Event::Alias(_) => {
                return Err((
                    line,
                    Fault::Syntax("an alias is not read; use a synonym".into()),
                ));
            }
            Event::StreamEnd => return Err((line, Fault::Syntax("it is empty".into()))),
            _ => continue,
        };
        match open.last_mut() {
            Some((_, items)) => items.push(Yaml { value, line }),
            None => return Ok(Yaml { value, line }),
        }
    }
    Err((first_line, Fault::Limit("parts in the YAML", limits::MOVES)))
}
