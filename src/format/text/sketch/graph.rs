//! States, and arrows with the fields of their labels. A field in quotes is taken literally.

use crate::diagnostic::Span;
use crate::format::text::fields::{self, BRACES, GAPS};
use crate::format::text::headers::{Header, Key};
use crate::format::text::reader::Reader;
use crate::format::text::signs;
use crate::machine::turing::tm::Direction;
use crate::machine::{Names, State, marked};
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

/// What a move of a Turing machine asks of a cell.
#[derive(Clone, PartialEq)]
pub enum Scan {
    One(String),
    AnyBut(Vec<String>),
}

#[derive(Clone, PartialEq)]
pub struct Cell {
    pub read: Scan,
    /// `None` leaves the cell as it is.
    pub write: Option<String>,
    pub direction: Direction,
}

impl Cell {
    /// With JFLAP's `~` for any symbol or for no change, and `!a` for any but `a`.
    pub fn new(read: &str, write: Option<&str>, direction: Direction) -> Cell {
        let excepted = |field: &str| {
            Some(
                field
                    .trim()
                    .strip_prefix('!')
                    .filter(|rest| !rest.is_empty())?
                    .to_string(),
            )
        };
        let exceptions: Option<Vec<String>> = fields::split(read, &[' '])
            .into_iter()
            .map(excepted)
            .collect();
        Cell {
            read: match exceptions {
                Some(symbols) => Scan::AnyBut(symbols),
                None if read == "~" => Scan::AnyBut(Vec::new()),
                None => Scan::One(read.to_string()),
            },
            write: write.filter(|&write| write != "~").map(String::from),
            direction,
        }
    }
}

#[derive(Clone)]
pub enum Label {
    Read(String),
    /// Read, pop and push.
    Stack([String; 3]),
    /// Read and write.
    Output([String; 2]),
    Tape(Vec<Cell>),
}

pub struct Arrow {
    pub from: State,
    pub label: Label,
    pub to: State,
    pub span: Span,
}

#[derive(Default)]
pub struct Sketch {
    pub states: Names,
    pub places: Vec<Span>,
    /// The states that are not in quotes, by their plainest spelling.
    pub(super) spellings: HashMap<String, State>,
    /// If the text lists its states: how many. Any after those is a mistake.
    pub listed: Option<usize>,
    pub starts: Vec<State>,
    pub accept: Vec<State>,
    pub arrows: Vec<Arrow>,
    /// Those of the states of a Moore machine.
    pub outputs: Vec<(State, String)>,
    /// It is a picture, which has no place to name the first stack symbol.
    pub is_picture: bool,
}

impl Sketch {
    pub fn picture() -> Sketch {
        Sketch {
            is_picture: true,
            ..Sketch::default()
        }
    }
}

/// The one spelling of a name: `{q1, q0}` is `{q0,q1}`.
fn state_name(field: &str) -> Cow<'_, str> {
    if let Some(name) = fields::unquoted(field) {
        return name.into();
    } else if let Some(inside) = fields::inside(field, BRACES) {
        let mut members = fields::filled(fields::split_outside_brackets(inside, GAPS));
        members.sort_unstable();
        return format!("{{{}}}", members.join(",")).into();
    }
    match field.starts_with(['(', '[']) {
        true => field.replace(' ', "").into(),
        false => field.into(),
    }
}

/// `q0` for `q_0` and `q₀`, which are the same state.
pub fn respelled(name: &str) -> String {
    let digit = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c,
    };
    let is_indexed =
        |cut: &(&str, &str)| cut.0.chars().all(char::is_alphabetic) && cut.1.parse::<u32>().is_ok();
    match name.split_once('_').filter(is_indexed) {
        Some((stem, index)) => format!("{stem}{index}"),
        None => name.chars().map(digit).collect(),
    }
}

/// Without letter case, and marks such as those of `*q0` and `(q0)`.
fn simplified(name: &str) -> String {
    respelled(name.trim_matches(['*', '(', ')'])).to_lowercase()
}

/// What names of one family share: `q` for `q3`, and nothing for a letter or a number.
fn stem(name: &str) -> String {
    let name = respelled(name);
    match name.parse::<char>() {
        Ok(c) if c.is_alphabetic() && !"xX".contains(c) => {
            if c.is_uppercase() { "A" } else { "a" }.to_string()
        }
        _ => name
            .trim_end_matches(|c: char| c.is_numeric() || c == '\'')
            .to_string(),
    }
}

impl Sketch {
    /// It has the states that a header lists, if one does.
    pub fn declared(reader: &Reader) -> Sketch {
        let mut sketch = Sketch::default();
        for header in reader.headers.all(Key::States) {
            let names = fields::filled(fields::split_outside_brackets(header.members(), GAPS));
            // `q0, …, q5` is no list, and `states: 6` is a count.
            if names
                .iter()
                .any(|name| name.contains('…') || name.contains(".."))
                || header.value.parse::<usize>().is_ok()
            {
                return Sketch::default();
            }
            names
                .into_iter()
                .for_each(|name| _ = sketch.state(name, header.span));
            sketch.listed = Some(sketch.states.len());
        }
        sketch
    }

    /// Whether `field` can name a state.
    pub fn is_name(field: &str) -> bool {
        let pairs = [BRACES, fields::PARENTHESES, fields::BRACKETS];
        let is_plain = field.starts_with(|c: char| c.is_alphanumeric() || c == '_')
            && field
                .chars()
                .all(|c| signs::is_in_name(c) || "-.#+".contains(c));
        is_plain
            || fields::unquoted(field).is_some()
            || pairs
                .iter()
                .any(|&pair| fields::inside(field, pair).is_some())
            || signs::is_one_of(field, signs::EMPTY_SETS)
    }

    /// The state that `field` names, if it is known.
    pub fn find(&self, field: &str) -> Option<State> {
        let by_spelling = || self.spellings.get(&respelled(field)).copied();
        self.states.exact(&state_name(field)).or_else(by_spelling)
    }

    /// The state that `field` names, which is added if it is new.
    pub fn state(&mut self, field: &str, span: Span) -> State {
        self.find(field).unwrap_or_else(|| {
            self.places.push(span);
            if fields::unquoted(field).is_none() {
                self.spellings.insert(respelled(field), self.states.len());
            }
            self.states.add(&state_name(field))
        })
    }

    /// Those of `states` whose names are like that of no state with moves. `X`, `null` or `q0q1`
    /// may not be meant as a state at all.
    pub(super) fn strangers(&self, states: impl Iterator<Item = State>) -> Vec<State> {
        let has_moves = self.has_moves();
        let stems: Names = marked(&has_moves)
            .map(|state| stem(&self.states[state]))
            .collect();
        states
            .filter(|&state| stems.exact(&stem(&self.states[state])).is_none())
            .collect()
    }

    pub fn add(&mut self, from: State, label: Label, to: State, span: Span) {
        self.arrows.push(Arrow {
            from,
            label,
            to,
            span,
        });
    }

    /// There are no states but those so far, and those that a header names.
    pub fn close(&mut self, reader: &Reader) {
        for key in [Key::Accept, Key::Reject] {
            self.named_by(key, reader);
        }
        self.listed = self.listed.or(Some(self.states.len()));
    }

    /// The states that the headers of one kind name.
    pub fn named_by(&mut self, key: Key, reader: &Reader) -> Vec<State> {
        // What stands in quotes is part of the name, and no mark.
        let unquoted: HashSet<State> = self.spellings.values().copied().collect();
        let plainest = |(state, name): (State, &str)| match unquoted.contains(&state) {
            true => (simplified(name), state),
            false => (respelled(name).to_lowercase(), state),
        };
        let similar: HashMap<String, State> =
            self.states.iter().enumerate().map(plainest).collect();
        let mut states = Vec::new();
        for header in reader.headers.all(key) {
            for name in self.members(header) {
                let known = self
                    .find(name)
                    .or_else(|| similar.get(&simplified(name)).copied());
                states.push(known.unwrap_or_else(|| self.state(name, header.span)));
            }
        }
        states
    }

    /// A set may be the name of one state.
    fn members<'h>(&self, header: &'h Header) -> Vec<&'h str> {
        let is_state = |text: &str| self.find(text).is_some();
        let listed = fields::filled(fields::split_outside_brackets(&header.value, GAPS));
        match listed.iter().all(|name| is_state(name))
            && (header.key == Key::Start || !header.members().is_empty())
        {
            true => listed,
            false => fields::filled(fields::split_outside_brackets(header.members(), GAPS)),
        }
    }

    /// For each state, whether some arrow leaves it.
    pub fn has_moves(&self) -> Vec<bool> {
        let mut has_moves = vec![false; self.states.len()];
        self.arrows
            .iter()
            .for_each(|arrow| has_moves[arrow.from] = true);
        has_moves
    }
}
