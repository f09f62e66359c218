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
pub fn left_unread(section: &Section, read: &[Span], source: &Source) -> Option<Diagnostic> {
    let (span, message) = unread_line(section, source).or_else(|| {
        let is_drawn = |span: &Span| {
            let text = source.slice(*span);
            text.starts_with(PICTURE) || text.starts_with("\\begin{tabular")
        };
        let spans = section.displays.iter().map(|display| display.span);
        let mut others = spans.filter(|span| !read.contains(span));
        let message = "no machine could be read from this table or picture";
        Some((others.find(is_drawn)?, message))
    })?;
    let warning = Diagnostic::warning(Code::Unmatched, message).at(source, span);
    Some(warning.help("put the whole machine in one block, with each header on one line"))
}

fn unread_line(section: &Section, source: &Source) -> Option<(Span, &'static str)> {
    let fault = |(index, line): (usize, &Line)| {
        let is_open = line.text.ends_with([',', ':']) || line.text.ends_with(" and");
        let next = section.lines.get(index + 1..index + 2);
        let message = if line.text.contains("δ(") && line.text.contains('=') {
            "this move stands outside the machine, and was not read"
        } else if is_open && next.is_some_and(|next| !are_headers(next)) && is_header(line) {
            "this header may go on in the next line, which was not read"
        } else if IMAGES
            .iter()
            .any(|sign| source.slice(line.span).contains(sign))
        {
            "this picture was not read"
        } else {
            return None;
        };
        Some((line.span, message))
    };
    section.lines.iter().enumerate().find_map(fault)
}

fn is_header(line: &Line) -> bool {
    are_headers(std::slice::from_ref(line))
}
