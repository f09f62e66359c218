//! What DOT and TikZ share: circles with a text in them, and arrows between those.

use crate::diagnostic::Span;
use crate::format::document::Definition;
use crate::format::text::fields;
use crate::format::text::headers::{Headers, Key, Subject};
use crate::format::text::line::Line;
use crate::format::text::reader::Reader;
use crate::format::text::sketch::{Drawn, Sketch};
use crate::machine::{Model, Names, Syntax};

pub enum Drawing {
    Machine(Definition),
    /// It is one block of text, as a grammar or an expression is drawn.
    Text(Vec<Line>),
}

impl Drawing {
    /// `raw` is the slice of `file` that holds `text`.
    pub fn of_text(file: &str, raw: &str, text: &str) -> Drawing {
        Drawing::Text(
            text.lines()
                .filter_map(|line| Line::new(file, raw, line))
                .collect(),
        )
    }
}

pub struct Circle {
    pub id: String,
    pub text: String,
    pub is_start: bool,
    pub accepts: bool,
    pub span: Span,
}

/// An arrow from what is no state.
pub struct Pointer {
    pub state: usize,
    /// It comes from a text other than `start`.
    pub is_note: bool,
    pub span: Span,
}

pub fn is_start_label(label: &str) -> bool {
    ["", "start", "init", "initial"].contains(&label.trim().to_lowercase().as_str())
}

/// A note marks the start only where nothing else does.
pub fn mark_starts(circles: &mut [Circle], pointers: &[Pointer], reader: &mut Reader) {
    for pointer in pointers.iter().filter(|pointer| !pointer.is_note) {
        circles[pointer.state].is_start = true;
    }
    let has_start = circles.iter().any(|circle| circle.is_start);
    let notes = Vec::from_iter(pointers.iter().filter(|pointer| pointer.is_note));
    for note in &notes {
        circles[note.state].is_start |= !has_start;
    }
    let reading = match has_start {
        true => "this arrow was taken for that of a note, and marks no start state",
        false => "each arrow from a text was taken to mark a start state",
    };
    if let Some(note) = notes.first().filter(|_| has_start || notes.len() > 1) {
        reader.guessed(
            note.span,
            reading,
            "let a start arrow come from nowhere, or from `start`",
        );
    }
}

/// What a picture cannot show stands in comments such as `% counterword stack: Z`.
pub fn read_comments(text: &str, sign: &str, reader: &mut Reader) {
    let source = reader.notes.source.clone();
    let comments = text.lines().filter_map(|line| {
        line.trim()
            .strip_prefix(sign)?
            .trim_start()
            .strip_prefix("counterword ")
    });
    let lines: Vec<Line> = comments
        .filter_map(|comment| Line::new(&source.text, comment, comment))
        .collect();
    let (headers, others) = Headers::split(&lines, Subject::Automaton);
    for line in others {
        reader.unsupported(
            line.span,
            format!("the picture is not the whole machine: {}", line.text),
            "use the file that it was drawn from",
        );
    }
    reader.declare(headers);
}

/// A state has the name that it shows, or else its id, unless that would make two states one.
fn names(texts: &[&str], circles: &[Circle]) -> Names {
    let ids = Vec::from_iter(circles.iter().map(|circle| circle.id.as_str()));
    let is_plain = |text: &&&str| !text.is_empty() && !text.contains(['\\', '\n']);
    let mut choices = [texts, &ids]
        .into_iter()
        .map(|names| names.iter().filter(is_plain).collect::<Names>());
    choices
        .find(|names| names.len() == circles.len())
        .unwrap_or_else(|| Names::numbered("s", circles.len()))
}

/// The ends of `arrows` are places in `circles`.
pub fn machine(
    circles: &[Circle],
    arrows: &[Drawn],
    syntax: Syntax,
    mut reader: Reader,
) -> Drawing {
    let mut sketch = Sketch::picture();
    // In a Moore machine each state shows its output, as in `q0/1`.
    let halves: Option<Vec<(&str, &str)>> = circles
        .iter()
        .map(|circle| fields::cut(&circle.text, &["/"]).filter(|_| !circle.accepts))
        .collect();
    let halves =
        halves.filter(|_| !reader.headers.has(Key::Accept) && reader.model != Some(Model::Mealy));
    let texts: Vec<&str> = match &halves {
        Some(halves) => halves.iter().map(|half| fields::bare(half.0)).collect(),
        None => circles.iter().map(|circle| circle.text.trim()).collect(),
    };
    for (circle, name) in circles.iter().zip(names(&texts, circles).iter()) {
        let state = sketch.state(&fields::literal(name), circle.span);
        sketch.starts.extend(circle.is_start.then_some(state));
        sketch.accept.extend(circle.accepts.then_some(state));
    }
    sketch.outputs = halves
        .into_iter()
        .flatten()
        .map(|half| half.1.to_string())
        .enumerate()
        .collect();
    sketch.listed = Some(circles.len());
    sketch.add_drawn(arrows, &mut reader);
    let body = sketch.build(&mut reader);
    Drawing::Machine(reader.finish(body, syntax))
}
