//! Cuts plain text, Markdown or LaTeX into the parts that may each hold a machine.

use super::line::{Line, span_in};
use super::{latex, prose};
use crate::diagnostic::Span;

/// Environments whose rows end in `\\`, whatever the lines of the source.
const ROWS: &[&str] = &[
    "align",
    "aligned",
    "alignat",
    "flalign",
    "array",
    "tabular",
    "eqnarray",
    "gather",
    "gathered",
    "equation",
    "displaymath",
    "split",
    "cases",
];
const LISTINGS: &[&str] = &["verbatim", "Verbatim", "lstlisting"];
pub const PICTURE: &str = "\\begin{tikzpicture}";

/// A code block, a picture or a formula.
pub struct Display {
    pub span: Span,
    pub lines: Vec<Line>,
}

/// From one title such as `Problem 2` to the next.
#[derive(Default)]
pub struct Section {
    pub title: Option<String>,
    pub displays: Vec<Display>,
    /// Those outside its displays.
    pub lines: Vec<Line>,
}

struct Sections<'a> {
    file: &'a str,
    done: Vec<Section>,
    current: Section,
}

pub fn is_latex(text: &str) -> bool {
    let starts_line = |line: &str| {
        ["\\begin{", "\\documentclass"].iter().any(|sign| {
            line.trim_start_matches([' ', '\t', '$', '>'])
                .starts_with(sign)
        })
    };
    text.contains(PICTURE) || text.lines().any(starts_line)
}

fn fence(line: &str) -> Option<&'static str> {
    ["```", "~~~", "$$"].into_iter().find(|sign| {
        let rest = line.trim().strip_prefix(sign);
        rest.is_some_and(|rest| !rest.contains(sign) && (*sign != "$$" || rest.is_empty()))
    })
}

pub fn sections(file: &str) -> Vec<Section> {
    let mut sections = Sections {
        file,
        done: Vec::new(),
        current: Section::default(),
    };
    match is_latex(file) && !file.contains("```") {
        true => sections.latex(),
        false => sections.markdown(),
    }
    sections.done.push(sections.current);
    sections.done
}

/// The rows of `text`, a slice of `file`, which is LaTeX without comments.
fn rows(file: &str, text: &str) -> Vec<Line> {
    let row = |raw: &str| {
        let raw = latex::after_line_break(raw);
        Line::new(
            file,
            raw,
            prose::unlabelled(&latex::plain(&raw.replace("\n>", "\n")).replace('\n', " ")),
        )
    };
    text.split("\\\\").filter_map(row).collect()
}

impl Sections<'_> {
    /// Starts a section if `text` is its title, and gives what else the line holds.
    fn title<'t>(&mut self, text: &'t str) -> Option<&'t str> {
        let (title, rest) = prose::numbered_title(text)?;
        self.done.push(std::mem::take(&mut self.current));
        self.current.title = Some(title.to_string());
        Some(rest)
    }

    /// Plain text is Markdown without code blocks.
    fn markdown(&mut self) {
        let file = self.file;
        let mut lines = file.lines();
        while let Some(line) = lines.next() {
            let Some(sign) = fence(line) else {
                let rest = self.title(line).unwrap_or(line);
                self.current.lines.extend(Line::typed(file, rest));
                continue;
            };
            let start = span_in(file, line).end;
            let inside = lines
                .by_ref()
                .take_while(|line| !line.trim().starts_with(sign));
            let end = inside.last().map_or(start, |last| span_in(file, last).end);
            let text = &file[start as usize..end as usize];
            self.display(
                Span { start, end },
                match sign == "$$" || is_latex(text) {
                    true => rows(file, text),
                    false => listing(file, text),
                },
            );
        }
    }

    fn display(&mut self, span: Span, lines: Vec<Line>) {
        self.current.displays.push(Display { span, lines });
    }

    fn latex(&mut self) {
        let file = &latex::without_comments(self.file);
        let mut rest = file
            .split_once("\\begin{document}")
            .map_or(&file[..], |cut| cut.1);
        while let Some((start, kind, closer)) = next_display(rest) {
            self.paragraphs(file, &rest[..start]);
            let opener = 2;
            let length = rest[start + opener..]
                .find(&closer)
                .map(|at| opener + at + closer.len());
            let text = &rest[start..length.map_or(rest.len(), |length| start + length)];
            let span = span_in(file, text);
            let lines = match kind {
                Kind::Picture => Vec::new(),
                Kind::Rows => rows(file, text),
                Kind::Listing => {
                    let text = &self.file[span.start as usize..span.end as usize];
                    let inside = text.split_once('\n').map_or("", |cut| cut.1);
                    listing(self.file, inside.trim_end_matches(&closer))
                }
            };
            // Formulas with nothing between them are the rules of one grammar.
            let goes_on = rest[..start].trim().is_empty() && !lines.is_empty();
            match self
                .current
                .displays
                .last_mut()
                .filter(|last| goes_on && !last.lines.is_empty())
            {
                Some(last) => last.lines.extend(lines),
                None => self.display(span, lines),
            }
            rest = &rest[start + text.len()..];
        }
        self.paragraphs(file, rest);
    }

    fn paragraphs(&mut self, file: &str, text: &str) {
        for line in text
            .lines()
            .flat_map(|line| rows(file, line.trim_start_matches(['>', ' '])))
        {
            match self.title(&line.text) {
                Some("") => {}
                Some(rest) => self.current.lines.push(line.part(prose::unlabelled(rest))),
                None => self.current.lines.push(line),
            }
        }
    }
}

fn listing(file: &str, text: &str) -> Vec<Line> {
    text.lines()
        .filter_map(|line| Line::typed(file, line))
        .collect()
}

enum Kind {
    Picture,
    Rows,
    Listing,
}

/// Where it starts, and what ends it.
fn next_display(text: &str) -> Option<(usize, Kind, String)> {
    text.match_indices(['\\', '$']).find_map(|(at, _)| {
        let rest = &text[at..];
        if rest.starts_with("$$") {
            return Some((at, Kind::Rows, "$$".to_string()));
        } else if rest.starts_with("\\[") && !text[..at].ends_with('\\') {
            return Some((at, Kind::Rows, "\\]".to_string()));
        }
        let rest = rest.strip_prefix("\\begin{")?;
        let name = latex::name(rest);
        let star = if rest[name.len()..].starts_with('*') {
            "*"
        } else {
            ""
        };
        let kind = match name {
            "tikzpicture" => Kind::Picture,
            _ if ROWS.contains(&name) => Kind::Rows,
            _ if LISTINGS.contains(&name) => Kind::Listing,
            _ => return None,
        };
        Some((at, kind, format!("\\end{{{name}{star}}}")))
    })
}
