//! JFLAP's finite and pushdown automata.

use super::drawing::Arrow;
use super::element::{field, part, place};
use super::reader::Reader;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::context_free::pda;

use crate::machine::finite::nfa;
use crate::machine::{Body, Names, Word};
use rustc_hash::FxHashSet;
use std::borrow::Cow;

impl<'a> Reader<'a> {
    pub(super) fn read_tag(&self) -> &'static str {
        if self.version8 { "input" } else { "read" }
    }

    /// The text of one field of an arrow.
    pub(super) fn label(
        &mut self,
        arrow: &Arrow<'a>,
        tag: &'static str,
        states: &Names,
    ) -> Cow<'a, str> {
        self.checked(field(arrow.element, tag), arrow, tag, states)
    }

    /// What an arrow reads. It is one string, unless lists are taken for the notation.
    pub(super) fn inputs(&mut self, arrow: &Arrow<'a>, states: &Names) -> Vec<Cow<'a, str>> {
        let tag = self.read_tag();
        let choices = self.notes.choices(field(arrow.element, tag)).into_iter();
        choices
            .map(|text| self.checked(text, arrow, tag, states))
            .collect()
    }

    /// With warnings about its notation.
    fn checked(
        &mut self,
        text: &'a str,
        arrow: &Arrow<'a>,
        tag: &str,
        states: &Names,
    ) -> Cow<'a, str> {
        let (text, span) = (self.notes.string(text), place(arrow.element, tag));
        let context = || {
            format!(
                "`{text}` on the arrow from {} to {}",
                &states[arrow.from], &states[arrow.to]
            )
        };
        if text.len() > 1 && text.contains([',', '|']) && !text.contains('[') {
            let message = format!(
                "{} is one string of {} characters, not a choice",
                context(),
                text.chars().count()
            );
            self.notes.warn(
                Code::Notation,
                span,
                message,
                "draw a separate transition for each symbol",
            );
        } else if text.len() > 1 && text.starts_with('!') && tag == self.read_tag() {
            let message = format!("{} is a string that starts with the symbol `!`", context());
            self.notes.warn(
                Code::Notation,
                span,
                message,
                "only in a Turing machine does it mean any other symbol",
            );
        } else {
            self.check_notation(&text, span, context);
        }
        text
    }

    /// The strings that a label stands for: one, or each character of a range such as `[0-9]`.
    fn readings(&mut self, text: &str, arrow: &Arrow<'a>, states: &Names) -> Option<Vec<Word>> {
        let span = place(arrow.element, self.read_tag());
        let Some((before, range)) = text.split_once('[').filter(|_| !self.version8) else {
            return Some(vec![self.input(text)]);
        };
        let (Some(first), Some(last)) = (range.chars().next(), range.chars().nth(2)) else {
            let message = format!(
                "JFLAP takes `{text}`, from {}, for a range, and it is incomplete",
                &states[arrow.from]
            );
            self.notes.error(
                Code::Syntax,
                span,
                message,
                "a range looks like [0-9], and the symbol [ is the range [[-[]",
            );
            return Some(Vec::new());
        };
        if !before.is_empty() || range != format!("{first}-{last}]") {
            let message = format!(
                "JFLAP takes `{text}`, from {}, for the range of `{first}` to `{last}`",
                &states[arrow.from]
            );
            self.notes.warn(
                Code::Notation,
                span,
                message,
                "draw a separate transition for each symbol",
            );
        }
        self.notes.limit(
            (first..=last).count(),
            limits::SYMBOLS,
            "symbols in a range",
            span,
        )?;
        Some(
            (first..=last)
                .map(|c| vec![self.alphabet.add(c.encode_utf8(&mut [0; 4]))])
                .collect(),
        )
    }

    /// A DFA, perhaps partial, if the drawing is deterministic.
    pub(super) fn finite_automaton(&mut self) -> Option<Body> {
        let mut states = Names::default();
        let (drawing, start) = self.drawing(&mut states)?;
        let (mut moves, mut size) = (Vec::new(), 0);
        for arrow in &drawing.arrows {
            let span = place(arrow.element, self.read_tag());
            for text in self.inputs(arrow, &states) {
                for read in self.readings(&text, arrow, &states)? {
                    size += 1 + read.len();
                    moves.push(nfa::Move {
                        from: arrow.from,
                        read,
                        to: arrow.to,
                    });
                    self.origin.moves.push(span);
                }
                self.notes
                    .limit(size, limits::MOVES, "moves and symbols in them", span)?;
            }
        }
        let nfa = nfa::Nfa {
            states,
            starts: vec![start],
            accept: drawing.accept,
            moves,
        };
        Some(nfa.or_dfa(self.alphabet.len()))
    }

    pub(super) fn pda(&mut self) -> Option<Body> {
        let (mut states, mut stack) = (Names::default(), Names::default());
        let (drawing, start) = self.drawing(&mut states)?;
        let bottom = part(self.root, "BOS_symbol")
            .map(|symbol| field(symbol, "value"))
            .filter(|value| !value.is_empty());
        let bottom = Some(stack.add(bottom.unwrap_or("Z")));
        let (mut moves, mut seen, mut size) = (Vec::new(), FxHashSet::default(), 0);
        for arrow in &drawing.arrows {
            let [pop, push] = ["pop", "push"].map(|tag| {
                let text = self.label(arrow, tag, &states);
                let text = self.notes.stack_string(text);
                self.string(&text, &mut stack)
            });
            let span = place(arrow.element, self.read_tag());
            for text in self.inputs(arrow, &states) {
                size += 1 + text.len() + pop.len() + push.len();
                self.notes
                    .limit(size, limits::MOVES, "moves and symbols in them", span)?;
                let step = pda::Move {
                    from: arrow.from,
                    read: self.input(&text),
                    pop: pop.clone(),
                    push: push.clone(),
                    to: arrow.to,
                };
                if seen.insert(step.clone()) {
                    moves.push(step);
                    self.origin.moves.push(span);
                }
            }
        }
        self.notes.limit(
            stack.len(),
            limits::SYMBOLS,
            "stack symbols",
            self.origin.form,
        )?;
        Some(Body::Pda(pda::Pda {
            states,
            stack,
            start,
            accept: drawing.accept,
            bottom,
            by_empty_stack: false,
            moves,
        }))
    }
}
