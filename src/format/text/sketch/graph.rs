//! States, and arrows with the fields of their labels. A field in quotes is taken literally.

use crate::diagnostic::Span;
use crate::format::text::fields::{self, BRACES, GAPS};
use crate::format::text::headers::{Header, Key};
use crate::format::text::reader::Reader;
use crate::format::text::signs;
use crate::machine::turing::tm::Direction;
use crate::machine::{Names, State};
use std::borrow::Cow;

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

/// The one spelling of a name: `{q1, q0}` is `{q0,q1}`.
pub fn state_name(field: &str) -> Cow<'_, str> {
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

/// Without what tells `q_0`, `q₀` and `Q0` apart.
fn simplified(name: &str) -> String {
    let digit = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c,
    };
    name.to_lowercase()
        .chars()
        .filter(|&c| c != '_')
        .map(digit)
        .collect()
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

    /// The state that `field` names, which is added if it is new.
    pub fn state(&mut self, field: &str, span: Span) -> State {
        let state = self.states.add(&state_name(field));
        self.places.resize(self.states.len(), span);
        state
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
        let mut spellings = None;
        let mut states = Vec::new();
        for header in reader.headers.all(key) {
            for name in self.members(header) {
                let by_spelling = || {
                    let all = spellings.get_or_insert_with(|| {
                        Vec::from_iter(self.states.iter().map(simplified).zip(0..))
                            .into_iter()
                            .collect::<std::collections::HashMap<_, _>>()
                    });
                    all.get(&simplified(name)).copied()
                };
                let known = self.states.exact(&state_name(name)).or_else(by_spelling);
                states.push(known.unwrap_or_else(|| self.state(name, header.span)));
            }
        }
        states
    }

    /// A set may be the name of one state.
    fn members<'h>(&self, header: &'h Header) -> Vec<&'h str> {
        let is_state = |text: &str| self.states.exact(&state_name(text)).is_some();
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
