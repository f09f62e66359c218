//! What stands beside the code blocks, formulas and pictures of a section, and may belong to its
//! machine.

use super::container::{PICTURE, Section};
use super::headers::{Headers, Subject};
use super::line::Line;
use crate::diagnostic::{Code, Diagnostic, Source, Span};

/// How LaTeX and Markdown include one.
const IMAGES: [&str; 2] = ["\\includegraphics", "!["];

pub fn are_headers(lines: &[Line]) -> bool {
    !lines.is_empty() && Headers::split(lines, Subject::Automaton).1.is_empty()
}

/// The text around a table or a formula may name its start and accept states.
pub fn headers(section: &Section) -> Vec<Line> {
    let displayed = section.displays.iter().map(|display| &display.lines[..]);
    let others = section
        .lines
        .chunks(1)
        .filter(|_| !section.displays.is_empty());
    let headers = others
        .chain(displayed)
        .filter(|lines| are_headers(lines))
        .flatten();
    headers
        .filter(|line| line.text.len() < 500)
        .take(10)
        .cloned()
        .collect()
}

/// Whether the prose may hold the answer, and a display only a step towards it.
pub fn may_hold_answer(section: &Section) -> bool {
    let has_sign = |line: &Line| line.text.contains(['→', '*', '∪']) || line.text.contains("->");
    section.lines.iter().any(has_sign)
}

/// A warning of the first part of a machine that went unread. `read` are the displays that were.
/// A table or a picture may also answer another problem, and so is `Unmatched`.
pub fn left_unread(section: &Section, read: &[Span], source: &Source) -> Option<Diagnostic> {
    let (code, span, message) = if let Some(span) = unread_figure(section, read, source) {
        (
            Code::Unmatched,
            span,
            "no machine could be read from this table or picture",
        )
    } else if let Some(line) = section.lines.iter().find(|line| is_move(line)) {
        (
            Code::Notation,
            line.span,
            "this move stands outside the machine, and was not read",
        )
    } else {
        (
            Code::Notation,
            open_header(section)?,
            "this header may go on in the next line, which was not read",
        )
    };
    let warning = Diagnostic::warning(code, message).at(source, span);
    Some(warning.help("put the whole machine in one block, with each header on one line"))
}

fn unread_figure(section: &Section, read: &[Span], source: &Source) -> Option<Span> {
    let is_drawn = |span: &Span| {
        let text = source.slice(*span);
        !read.contains(span) && (text.starts_with(PICTURE) || text.starts_with("\\begin{tabular"))
    };
    let is_image = |span: &Span| IMAGES.iter().any(|sign| source.slice(*span).contains(sign));
    let mut displays = section.displays.iter().map(|display| display.span);
    let mut lines = section.lines.iter().map(|line| line.span);
    displays.find(is_drawn).or_else(|| lines.find(is_image))
}

fn is_move(line: &Line) -> bool {
    let packed = line.text.replace(' ', "");
    let has_delta = ["δ(", "delta(", "d("]
        .iter()
        .any(|sign| packed.contains(sign));
    has_delta && packed.contains(',') && packed.contains(")=")
}

/// One that ends in a comma or a colon, right before more prose.
fn open_header(section: &Section) -> Option<Span> {
    let goes_on = |two: &&[Line]| {
        let (header, next) = two.split_at(1);
        let text = &header[0].text;
        let is_open = text.ends_with([',', ':']) || text.ends_with(" and");
        let displays = &section.displays;
        let [before, after] = [header, next]
            .map(|line| displays.partition_point(|it| it.span.start < line[0].span.start));
        is_open && before == after && are_headers(header) && !are_headers(next)
    };
    Some(section.lines.windows(2).find(goes_on)?[0].span)
}
