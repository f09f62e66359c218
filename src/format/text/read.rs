//! Tells the notation of each part of a text, and calls its reader.

use super::book::{expression, grammar, moves, table};
use super::container::{self, Display, PICTURE, Section};
use super::headers::{Headers, Subject};
use super::line::{Line, span_in};
use super::reader::Reader;
use super::tool::{
    Drawing, Styles, dot, doty, morphett, tikz, turingmachine_io, turingmachinesimulator,
};
use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::format::context::Context;
use crate::format::document::{Definition, Document};
use crate::format::notes::Notes;
use crate::limits;
use crate::machine::Slips;
use crate::text::grouped;
use std::cell::OnceCell;
use std::sync::Arc;

struct Parts<'a> {
    source: &'a Arc<Source>,
    slips: &'a Slips,
    context: &'a Context,
    styles: OnceCell<Styles>,
}

/// `None` if the text holds no machine. That depends on neither the slips nor the context.
pub fn read(source: &Arc<Source>, slips: &Slips, context: &Context) -> Option<Document> {
    let text = source.text.as_str();
    let document = |definitions, diagnostics| Document {
        source: source.clone(),
        definitions,
        diagnostics,
        is_text: true,
    };
    let too_large = |message: String| {
        let error = Diagnostic::error(Code::Limit, message).in_file(&source.name);
        Some(document(Vec::new(), vec![error]))
    };
    if text.len() > limits::NOTATION_BYTES || text.lines().nth(limits::MOVES).is_some() {
        let [bytes, lines] = [limits::NOTATION_BYTES, limits::MOVES].map(grouped);
        return too_large(format!("a text may have {bytes} bytes and {lines} lines"));
    }
    let parts = Parts {
        source,
        slips,
        context,
        styles: OnceCell::new(),
    };
    let is_contained = container::is_latex(text) || text.contains("```");
    let mut definitions = Vec::from_iter((!is_contained).then(|| parts.of_tool(text)).flatten());
    if definitions.is_empty() {
        for section in container::sections(text) {
            definitions.extend(parts.of_section(&section));
            if definitions.len() > limits::DEFINITIONS {
                return too_large(format!("a file may hold {} machines", limits::DEFINITIONS));
            }
        }
    }
    (!definitions.is_empty()).then(|| document(definitions, Vec::new()))
}

/// One of the textbook's notations. It leaves the reader alone unless the lines are its own.
type Book = fn(&[Line], &dyn Fn() -> Reader) -> Option<Definition>;

impl Parts<'_> {
    fn reader(&self, form: Span) -> Reader {
        Reader::new(Notes::new(self.source, self.slips), self.context, form)
    }

    fn of_section(&self, section: &Section) -> Vec<Definition> {
        // The text around a table or a formula may name its start and accept states.
        let is_header = |line: &&Line| {
            Headers::split(std::slice::from_ref(line), Subject::Automaton)
                .1
                .is_empty()
        };
        let around = section
            .lines
            .iter()
            .filter(|_| !section.displays.is_empty());
        let headers: Vec<Line> = around.filter(is_header).take(20).cloned().collect();
        let displayed = section
            .displays
            .iter()
            .filter_map(|display| Some((display.span, self.of_display(display, &headers)?)));
        let mut found: Vec<(Span, Definition)> = displayed.take(limits::DEFINITIONS + 1).collect();
        let undisplayed = self.of_book(&section.lines);
        match undisplayed {
            Some(definition) if found.is_empty() => found.push((section.lines[0].span, definition)),
            // It may be the answer, and the display only a step towards it.
            Some(_) => found
                .iter_mut()
                .for_each(|(_, definition)| definition.is_doubtful = true),
            None => {}
        }
        let is_alone = found.len() == 1;
        let named = |(span, mut definition): (Span, Definition)| {
            let line = self.source.line(span.start as usize).0;
            definition.name = match &section.title {
                Some(title) if is_alone => Some(title.clone()),
                Some(title) => Some(format!("{title} line {line}")),
                None => (!is_alone).then(|| format!("line {line}")),
            };
            definition
        };
        found.into_iter().map(named).collect()
    }

    fn of_display(&self, display: &Display, headers: &[Line]) -> Option<Definition> {
        let text = self.source.slice(display.span);
        if text.contains(PICTURE) {
            let styles = self.styles.get_or_init(|| Styles::of(&self.source.text));
            return self.of_drawing(tikz::read(
                text,
                styles,
                self.reader(self.first_line(text)),
            )?);
        }
        let with_headers = || {
            // An expression is recognised by standing alone, so headers must not make one of a word.
            self.of_book(&[headers, &display.lines].concat())
                .filter(|_| !display.lines.is_empty())
        };
        self.of_tool(text)
            .or_else(with_headers)
            .or_else(|| self.of_book(&display.lines))
    }

    fn first_line(&self, text: &str) -> Span {
        span_in(
            &self.source.text,
            text.trim_start().lines().next().unwrap_or(text),
        )
    }

    /// `text` is a slice of the source.
    fn of_tool(&self, text: &str) -> Option<Definition> {
        let reader = || self.reader(self.first_line(text));
        if dot::is_graph(text) {
            return self.of_drawing(dot::read(text, reader()));
        }
        turingmachine_io::read(text, &reader)
            .or_else(|| turingmachinesimulator::read(text, &reader))
            .or_else(|| doty::read(text, &reader))
            .or_else(|| morphett::read(text, &reader))
    }

    fn of_drawing(&self, drawing: Drawing) -> Option<Definition> {
        match drawing {
            Drawing::Machine(definition) => Some(definition),
            Drawing::Text(lines) => self.of_book(&lines),
        }
    }

    fn of_book(&self, lines: &[Line]) -> Option<Definition> {
        const BOOKS: [Book; 4] = [moves::read, table::read, grammar::read, expression::read];
        let form = lines.first()?.span;
        BOOKS
            .iter()
            .find_map(|read| read(lines, &|| self.reader(form)))
    }
}
