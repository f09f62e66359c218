//! JFLAP's Mealy and Moore machines.

use super::drawing::{Drawing, id};
use super::element::{Element, child, children, field, part, place};
use super::reader::Reader;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::finite::transducer::{Move, Transducer};
use crate::machine::{Body, Model, Names, Word};
use rustc_hash::FxHashSet;
use std::collections::HashMap;

/// JFLAP 8 keeps the outputs apart from the drawing: by the id of a state, and in a Mealy machine
/// by the input too.
type Listed<'a> = HashMap<(Option<i64>, &'a str), &'a str>;

impl<'a> Reader<'a> {
    pub(super) fn transducer(&mut self, model: Model) -> Option<Body> {
        let mut states = Names::default();
        let (drawing, start) = self.drawing(&mut states)?;
        let listed = self.listed_outputs();
        let mut outputs = Names::default();
        let state_outputs = (model == Model::Moore)
            .then(|| self.state_outputs(&drawing, &listed, &states, &mut outputs));
        let (mut moves, mut seen) = (Vec::new(), FxHashSet::default());
        let mut size = state_outputs.iter().flatten().map(Word::len).sum();
        for arrow in &drawing.arrows {
            let span = place(arrow.element, self.read_tag());
            let key = (
                id(drawing.elements[arrow.from]),
                field(arrow.element, self.read_tag()),
            );
            let write = match model {
                Model::Moore => "".into(),
                _ if self.version8 => listed.get(&key).copied().unwrap_or("").into(),
                _ => self.label(arrow, "transout", &states),
            };
            for read in self.inputs(arrow, &states) {
                size += read.len() + write.len();
                self.notes
                    .limit(size, limits::MOVES, "symbols in the moves", span)?;
                let step = Move {
                    from: arrow.from,
                    read: self.input(&read),
                    write: self.string(&write, &mut outputs),
                    to: arrow.to,
                };
                if step.read.is_empty() {
                    let (from, to) = (&states[arrow.from], &states[arrow.to]);
                    let message = format!("the arrow from {from} to {to} reads nothing");
                    let help = format!("each move of {} reads a symbol", model.with_article());
                    self.notes.error(Code::Syntax, span, message, help);
                } else if seen.insert(step.clone()) {
                    moves.push(step);
                    self.origin.moves.push(span);
                }
            }
        }
        self.notes.limit(
            outputs.len(),
            limits::SYMBOLS,
            "output symbols",
            self.origin.form,
        )?;
        Some(Body::Transducer(Transducer {
            states,
            outputs,
            start,
            moves,
            state_outputs,
        }))
    }

    fn listed_outputs(&self) -> Listed<'a> {
        let list = part(self.root, "output_set").into_iter();
        let entry = |entry: Element<'a>| {
            let state = child(entry, "state").and_then(id);
            ((state, field(entry, "input")), field(entry, "output"))
        };
        list.flat_map(|list| children(list, "output_func"))
            .map(entry)
            .collect()
    }

    fn state_outputs(
        &mut self,
        drawing: &Drawing<'a>,
        listed: &Listed,
        states: &Names,
        outputs: &mut Names,
    ) -> Vec<Word> {
        let output = |(&element, name): (&Element<'a>, &str)| {
            let own = field(element, "output");
            let text = &self
                .notes
                .string(listed.get(&(id(element), "")).unwrap_or(&own));
            let context = || format!("`{text}`, the output of {name}");
            self.check_notation(text, place(element, "output"), context);
            self.string(text, outputs)
        };
        drawing
            .elements
            .iter()
            .zip(states.iter())
            .map(output)
            .collect()
    }
}
