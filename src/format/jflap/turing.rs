//! JFLAP's Turing machines: several tapes, wildcards, variables and building blocks.

use super::drawing::{Arrow, Drawing};
use super::element::{Element, child, children, field, part, place};
use super::reader::Reader;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::turing::tm::{Action, BLANK, BLANK_NAME, Direction, Move, Nesting, Read, Tm};
use crate::machine::{Body, Names, State, Symbol};
use rustc_hash::FxHashSet;
use std::collections::HashMap;

/// Blocks multiply what a small file holds, so the total is bounded well below that of a machine
/// written out.
const MOST_ELEMENTS: usize = 500_000;

pub struct Builder<'a, 'r> {
    pub reader: &'r mut Reader<'a>,
    pub tm: Tm,
    blank: &'a str,
    /// The first element of each name, where a block's `<tag>` leads.
    tagged: HashMap<&'a str, Element<'a>>,
    seen: FxHashSet<Move>,
    size: usize,
}

impl Reader<'_> {
    pub(super) fn turing_machine(&mut self) -> Option<Body> {
        let tapes = match field(self.root, "tapes").trim() {
            "" => Some(1),
            count => count
                .parse()
                .ok()
                .filter(|count| (1..=limits::TAPES).contains(count)),
        };
        let Some(tapes) = tapes else {
            return self.unsupported(
                place(self.root, "tapes"),
                "JFLAP allows 1 to 5 tapes",
                "save the file again from JFLAP",
            );
        };
        let mut states = Names::default();
        let (drawing, start) = self.drawing(&mut states)?;
        let blank = part(self.root, "blank_symbol").map_or("□", |symbol| field(symbol, "value"));
        let mut tagged = HashMap::new();
        for element in self.root.descendants().filter(|node| node.is_element()) {
            tagged.entry(element.tag_name().name()).or_insert(element);
        }
        let (tape, accept) = (Names::from_iter([BLANK_NAME]), drawing.accept.clone());
        let tm = Tm {
            states,
            tape,
            inputs: 0,
            tapes,
            start,
            accept,
            reject: None,
            nesting: Vec::new(),
            moves: Vec::new(),
        };
        let mut builder = Builder {
            reader: self,
            tm,
            blank,
            tagged,
            seen: FxHashSet::default(),
            size: 0,
        };
        match builder.reader.root.attribute("type") {
            Some("block_tm") => {
                builder.reader.origin.is_newer_syntax = true;
                builder.blocks(&drawing, 0)?;
            }
            _ => builder.level(&drawing, None, 0)?,
        }
        let tm = builder.tm;
        self.notes.limit(
            tm.tape.len(),
            limits::SYMBOLS,
            "tape symbols",
            self.origin.form,
        )?;
        self.alphabet = tm.symbols_read();
        Some(Body::Tm(tm.with_inputs(&self.alphabet)))
    }
}

impl<'a> Builder<'a, '_> {
    /// Adds the moves of one level, and then the levels inside its blocks. Each use of a block gets
    /// its own copy.
    fn level(&mut self, drawing: &Drawing<'a>, parent: Option<State>, depth: usize) -> Option<()> {
        self.tm.nesting.resize(
            self.tm.states.len(),
            Nesting {
                parent,
                entry: None,
            },
        );
        // Final states inside a block mean nothing.
        self.tm.accept.resize(self.tm.states.len(), false);
        self.add_moves(drawing);
        for (block, &element) in (drawing.first..).zip(&drawing.elements) {
            let inner = self.tagged.get(field(element, "tag").trim()).copied();
            let inner = inner.map(|inner| child(inner, "automaton").unwrap_or(inner));
            let Some(inner) = inner.filter(|inner| inner.first_element_child().is_some()) else {
                continue;
            };
            let prefix = crate::text::clipped(&self.tm.states[block], 100) + "/";
            // Each state inside takes a copy of the prefix.
            self.size += (inner.range().len() + inner.children().count() * prefix.len()) / 16 + 1;
            let notes = &mut self.reader.notes;
            notes.limit(
                depth + 1,
                limits::BLOCK_NESTING,
                "building blocks inside each other",
                place(element, "tag"),
            )?;
            notes.limit(
                self.size,
                MOST_ELEMENTS,
                "states and moves in building blocks",
                place(element, "tag"),
            )?;
            let inner = self.reader.level(inner, &prefix, &mut self.tm.states)?;
            if inner.start.is_none() && !inner.elements.is_empty() {
                let message = format!(
                    "the block {} has no initial state, so it does nothing",
                    &self.tm.states[block]
                );
                self.reader.notes.warn(
                    Code::MissingComponent,
                    place(element, "tag"),
                    message,
                    "edit the block and mark a state as initial",
                );
            }
            self.tm.nesting[block].entry = inner.start;
            self.level(&inner, Some(block), depth + 1)?;
        }
        Some(())
    }

    pub(super) fn add_moves(&mut self, drawing: &Drawing<'a>) {
        for arrow in &drawing.arrows {
            let of_tape = |tape| ["read", "write", "move"].map(|tag| self.field(arrow, tag, tape));
            let fields: Vec<[&str; 3]> = (0..self.tm.tapes).map(of_tape).collect();
            for choice in self.choices(fields) {
                let actions = choice.into_iter().map(|fields| self.action(arrow, fields));
                if let Some(actions) = actions.collect() {
                    let (from, to) = (arrow.from, arrow.to);
                    self.add(Move { from, actions, to }, arrow.element);
                }
            }
        }
    }

    /// The moves that an arrow stands for: one, unless lists are taken for the notation.
    fn choices(&mut self, fields: Vec<[&'a str; 3]>) -> Vec<Vec<[&'a str; 3]>> {
        let [[read, write, letter]] = fields[..] else {
            return vec![fields];
        };
        if read.contains('}') {
            return vec![fields];
        }
        let [reads, writes] = [read, write].map(|text| self.reader.notes.choices(text));
        let paired = (writes.len() == reads.len()).then_some(&writes);
        let written = |index: usize| paired.map_or(write, |writes| writes[index]);
        (0..reads.len())
            .map(|index| vec![[reads[index], written(index), letter]])
            .collect()
    }

    pub(super) fn add(&mut self, step: Move, element: Element) {
        if self.seen.insert(step.clone()) {
            self.tm.moves.push(step);
            self.reader.origin.moves.push(place(element, "read"));
        }
    }

    /// The text of the field `tag` for one tape.
    fn field(&self, arrow: &Arrow<'a>, tag: &'static str, tape: usize) -> &'a str {
        let element = match self.reader.version8 {
            true => arrow
                .element
                .children()
                .find(|child| child.has_tag_name(format!("{tag}{tape}").as_str())),
            false => children(arrow.element, tag).find(|child| {
                child.attribute("tape").unwrap_or("1").trim().parse() == Ok(tape + 1)
            }),
        };
        element.and_then(|element| element.text()).unwrap_or("")
    }

    /// A blank or one character. In JFLAP 8 a symbol may be longer.
    pub(super) fn symbol(&mut self, text: &str) -> Option<Symbol> {
        if text.is_empty() || text == self.blank || self.reader.notes.is_blank(text) {
            return Some(BLANK);
        }
        (text.chars().count() == 1 || self.reader.version8).then(|| self.tm.tape.add(text))
    }

    fn read(&mut self, text: &str) -> Option<(Read, Option<Symbol>)> {
        let single = self.tm.tapes == 1;
        if text == "~" {
            return Some((Read::Any, None));
        }
        if let Some((choices, variable)) = text
            .split_once('}')
            .filter(|parts| single && !parts.0.is_empty() && parts.0 != "!")
        {
            let mut listed = FxHashSet::default();
            let choices: Vec<&str> = choices
                .split(',')
                .filter(|&choice| listed.insert(choice))
                .collect();
            let symbols = choices
                .iter()
                .filter(|&&choice| choice != "~")
                .map(|choice| self.symbol(choice))
                .collect::<Option<_>>()?;
            let read = if choices.contains(&"~") {
                Read::Any
            } else {
                Read::OneOf(symbols)
            };
            return Some((
                read,
                Some(
                    self.symbol(variable)
                        .filter(|&variable| variable != BLANK)?,
                ),
            ));
        }
        match text.strip_prefix('!').filter(|_| single) {
            Some(rest) => Some((
                Read::Not(self.symbol(&rest[..rest.chars().next().map_or(0, char::len_utf8)])?),
                None,
            )),
            None => Some((Read::Symbol(self.symbol(text)?), None)),
        }
    }

    fn action(&mut self, arrow: &Arrow<'a>, fields: [&'a str; 3]) -> Option<Action> {
        let [read_text, mut write_text, mut letter] = fields;
        if arrow.element.attribute("block") == Some("true") {
            (write_text, letter) = ("~", "S");
        }
        let read = self.read(read_text);
        let write = if write_text == "~" {
            Some(None)
        } else {
            self.symbol(write_text).map(Some)
        };
        let direction = Direction::from_letter(if letter.trim().is_empty() {
            "R"
        } else {
            letter.trim()
        });
        let context = || {
            format!(
                "the arrow from {} to {}",
                &self.tm.states[arrow.from], &self.tm.states[arrow.to]
            )
        };
        let (tag, text, help) = match (read, write, direction) {
            (Some((read, bind)), Some(write), Some(direction)) => {
                for (tag, text) in [("read", read_text), ("write", write_text)] {
                    self.reader
                        .check_notation(text, place(arrow.element, tag), context);
                }
                return Some(Action {
                    read,
                    bind,
                    write,
                    direction,
                });
            }
            (None, ..) => (
                "read",
                read_text,
                "a move reads one character or ~; on one tape also !x or a,b}w",
            ),
            (_, None, _) => ("write", write_text, "a move writes one character or ~"),
            _ => ("move", letter, "the head moves L, R or S"),
        };
        self.reader.notes.error(
            Code::Syntax,
            place(arrow.element, tag),
            format!("{} cannot {tag} `{text}`", context()),
            help,
        );
        None
    }
}
