//! Tells the notation of each part of a text, and calls its reader.

use super::beside::{self, are_headers};
use super::book::{expression, grammar, moves, table};
use super::container::{self, Display, PICTURE, Section};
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

/// In one section.
const MOST_DISPLAYS: usize = 500;

struct Parts<'a> {
    source: &'a Arc<Source>,
    slips: &'a Slips,
    context: &'a Context,
    styles: OnceCell<Styles>,
}

fn exceeded_limit(text: &str) -> Option<String> {
    if text.len() > limits::NOTATION_BYTES || text.lines().nth(limits::NOTATION_MOVES).is_some() {
        let [bytes, lines] = [limits::NOTATION_BYTES, limits::NOTATION_MOVES].map(grouped);
        return Some(format!("a text may have {bytes} bytes and {lines} lines"));
    }
    let is_too_long = |line: &str| line.len() > limits::NOTATION_LINE_BYTES;
    let line = text.lines().position(is_too_long)? + 1;
    let bytes = grouped(limits::NOTATION_LINE_BYTES);
    Some(format!("line {line} has more than {bytes} bytes"))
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
    if let Some(limit) = exceeded_limit(text) {
        return too_large(limit);
    }
    let parts = Parts {
        source,
        slips,
        context,
        styles: OnceCell::new(),
    };
    let is_contained = container::is_latex(text) || text.contains("```");
    let mut definitions = Vec::from_iter((!is_contained).then(|| parts.of_tool(text)).flatten());
    let mut unread = Vec::new();
    if definitions.is_empty() {
        for section in container::sections(text) {
            let (found, warning) = parts.of_section(&section);
            unread.extend(warning.filter(|_| unread.len() < limits::DIAGNOSTICS));
            definitions.extend(found);
            if definitions.len() > limits::DEFINITIONS {
                return too_large(format!("a file may hold {} machines", limits::DEFINITIONS));
            }
        }
    }
    (!definitions.is_empty()).then(|| document(definitions, unread))
}

/// One of the textbook's notations. It leaves the reader alone unless the lines are its own.
type Book = fn(&[Line], &dyn Fn() -> Reader) -> Option<Definition>;

impl Parts<'_> {
    fn reader(&self, form: Span) -> Reader {
        Reader::new(Notes::new(self.source, self.slips), self.context, form)
    }

    /// A warning, if there is something under a title and it is no machine.
    fn unread(&self, section: &Section) -> Option<Diagnostic> {
        let lines = section.lines.iter().map(|line| line.span);
        let first = lines
            .chain(section.displays.iter().map(|display| display.span))
            .next()?;
        let message = format!(
            "no machine could be read under `{}`",
            section.title.as_ref()?
        );
        Some(Diagnostic::warning(Code::Unmatched, message).at(self.source, first))
    }

    /// Its machines, and a warning if some part of it went unread.
    fn of_section(&self, section: &Section) -> (Vec<Definition>, Option<Diagnostic>) {
        let headers = beside::headers(section);
        let displays = section
            .displays
            .iter()
            .take(MOST_DISPLAYS)
            .filter(|display| !are_headers(&display.lines));
        let displayed = displays
            .filter_map(|display| Some((display.span, self.of_display(display, &headers)?)));
        let mut found: Vec<(Span, Definition)> = displayed.take(limits::DEFINITIONS + 1).collect();
        if beside::may_hold_answer(section) || section.displays.len() > MOST_DISPLAYS {
            found
                .iter_mut()
                .for_each(|(_, definition)| definition.is_doubtful = true);
        }
        let read = Vec::from_iter(found.iter().map(|(span, _)| *span));
        if found.is_empty() {
            let displayed = section
                .displays
                .iter()
                .filter(|display| are_headers(&display.lines));
            let lines = Vec::from_iter(
                displayed
                    .flat_map(|display| &display.lines)
                    .chain(&section.lines)
                    .cloned(),
            );
            found.extend(
                self.of_book(&lines)
                    .map(|definition| (lines[0].span, definition)),
            );
        }
        let warning = match (&found[..], &read[..]) {
            ([], _) => self.unread(section),
            (_, []) => None,
            _ => beside::left_unread(section, &read, self.source),
        };
        for (_, definition) in &mut found {
            definition.is_doubtful |= warning.is_some();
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
        (found.into_iter().map(named).collect(), warning)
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
            self.of_book(&[headers, &display.lines].concat())
                .filter(|_| !display.lines.is_empty())
        };
        let alone = || self.of_book(&display.lines).filter(|_| !headers.is_empty());
        self.of_tool(text).or_else(with_headers).or_else(alone)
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
        const BOOKS: [Book; 4] = [table::read, moves::read, grammar::read, expression::read];
        let form = lines.first()?.span;
        BOOKS
            .iter()
            .find_map(|read| read(lines, &|| self.reader(form)))
    }
}
