//! Errors and warnings that name their cause and their place.

use crate::text::clipped;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::OnceLock;

/// Whether a [`Diagnostic`] stops the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Severity {
    /// The input cannot be used.
    Error,
    /// The input is used, but probably does not mean what its author thinks.
    Warning,
}

/// The kind of a diagnostic. docs/formats.md lists them for users.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Code {
    Syntax,
    NoMachine,
    MissingComponent,
    UnknownState,
    UnknownSymbol,
    MissingTransition,
    DuplicateTransition,
    DuplicateName,
    BlankMissing,
    BlankInAlphabet,
    AlphabetNotOnTape,
    AlphabetMismatch,
    WrongModel,
    WrongForm,
    UnknownName,
    Unsupported,
    Limit,
    StartTransition,
    UnreachableState,
    HaltingMove,
    NoFinalState,
    NoRules,
    Notation,
    NeverPushed,
    Encoding,
    Ambiguous,
    Unmatched,
    Doubt,
    Type,
    Assignment,
    Record,
    Usage,
    Io,
    Internal,
}

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl From<std::ops::Range<usize>> for Span {
    fn from(range: std::ops::Range<usize>) -> Self {
        Span {
            start: range.start as u32,
            end: range.end as u32,
        }
    }
}

/// What the author of a drawing knows a place by, who never saw the text of its file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Part {
    /// `the arrow from q0 to q1`. Empty for the drawing as a whole.
    pub name: String,
    /// States are numbered in the order of the file.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub state: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arrow: Option<(usize, usize)>,
    /// The author typed it as it stands in the file.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_typed: bool,
}

impl Part {
    pub fn named(name: String) -> Part {
        Part {
            name,
            ..Part::default()
        }
    }
}

/// Each with its place, in order.
type Parts = Vec<(Span, Part)>;

/// The decoded text of a file.
#[derive(Debug, Default)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
    line_starts: OnceLock<Vec<u32>>,
    /// For a drawing. Its parts are looked for only when a message needs them.
    find_parts: OnceLock<fn(&str) -> Parts>,
    parts: OnceLock<Parts>,
}

impl Source {
    pub fn new(name: &str, text: String) -> Self {
        Source {
            name: name.to_string(),
            text,
            ..Source::default()
        }
    }

    pub fn is_drawn_as(&self, find_parts: fn(&str) -> Parts) {
        self.find_parts.get_or_init(|| find_parts);
    }

    /// Whether JFLAP's reader has taken it.
    pub fn is_drawn(&self) -> bool {
        self.find_parts.get().is_some()
    }

    /// For a drawing: the part at a byte, and the text that it stands for.
    fn part_at(&self, offset: usize) -> Option<(Span, Part)> {
        let find_parts = self.find_parts.get()?;
        let parts = self.parts.get_or_init(|| find_parts(&self.text));
        let before = parts.partition_point(|(span, _)| span.start as usize <= offset);
        let holds =
            |(span, part): &&(Span, Part)| offset < span.end as usize + usize::from(part.is_typed);
        Some(
            parts[..before]
                .last()
                .filter(holds)
                .cloned()
                .unwrap_or_default(),
        )
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.start as usize..span.end as usize]
    }

    /// The line of a byte, counted from 1, and where that line starts.
    pub fn line(&self, offset: usize) -> (usize, usize) {
        // One start in every 64 keeps the index small, even for a file of empty lines.
        const STRIDE: usize = 64;
        let starts = self.line_starts.get_or_init(|| {
            let breaks = self.text.match_indices('\n').map(|(at, _)| at as u32 + 1);
            std::iter::once(0).chain(breaks).step_by(STRIDE).collect()
        });
        let block = starts.partition_point(|&start| start as usize <= offset) - 1;
        let from = starts[block] as usize;
        let breaks = self.text[from..offset].match_indices('\n');
        breaks.fold((block * STRIDE + 1, from), |(line, _), (at, _)| {
            (line + 1, from + at + 1)
        })
    }
}

/// An error or a warning, with its place in a file where it has one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Details {
    severity: Severity,
    code: Code,
    message: String,
    file: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    help: Option<String>,
    /// The source line, and under it the carets.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    excerpt: Option<[String; 2]>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    part: Option<Part>,
}

impl Diagnostic {
    pub(crate) fn error(code: Code, message: impl AsRef<str>) -> Self {
        let (severity, message) = (Severity::Error, clipped(message.as_ref(), 1_000));
        let (file, line, column, help, excerpt) = (None, None, None, None, None);
        Diagnostic(Box::new(Details {
            severity,
            code,
            message,
            file,
            line,
            column,
            help,
            excerpt,
            part: None,
        }))
    }

    pub(crate) fn warning(code: Code, message: impl AsRef<str>) -> Self {
        Self::error(code, message).with_severity(Severity::Warning)
    }

    pub(crate) fn io(path: &std::path::Path, action: &str, error: impl fmt::Display) -> Self {
        Self::error(Code::Io, format!("cannot {action}: {error}"))
            .in_file(&path.display().to_string())
    }

    pub(crate) fn with_severity(mut self, severity: Severity) -> Self {
        self.0.severity = severity;
        self
    }

    pub(crate) fn help(mut self, help: impl AsRef<str>) -> Self {
        self.0.help = Some(clipped(help.as_ref(), 1_000));
        self
    }

    pub(crate) fn in_file(mut self, name: &str) -> Self {
        self.0.file = Some(name.to_string());
        self
    }

    pub(crate) fn at(mut self, source: &Source, span: Span) -> Self {
        const CONTEXT: usize = 70;
        let start = source.text.floor_char_boundary(span.start as usize);
        let (line, line_start) = source.line(start);
        let column = source.text[line_start..start].chars().count();
        let part = source.part_at(start);
        let visible = match &part {
            Some((typed, part)) if part.is_typed => {
                line_start.max(typed.start as usize)..typed.end as usize
            }
            _ => line_start..source.text.len(),
        };
        self.0.part = part.map(|(_, part)| part);
        let before = &source.text[visible.start..start];
        let lead = match before.char_indices().nth_back(CONTEXT) {
            Some((cut, _)) => format!("…{}", &before[cut..]),
            None => before.to_string(),
        };
        let rest: String = source.text[start..visible.end]
            .chars()
            .take_while(|&c| c != '\n')
            .take(CONTEXT + 1)
            .collect();
        let length = (span.end as usize).saturating_sub(start);
        let marked = rest
            .char_indices()
            .take_while(|&(at, _)| at < length)
            .count()
            .clamp(1, CONTEXT);
        let shown = format!("{lead}{}", clipped(&rest, CONTEXT)).replace(char::is_control, " ");
        let carets = " ".repeat(lead.chars().count()) + &"^".repeat(marked);
        (self.0.line, self.0.column, self.0.excerpt) =
            (Some(line), Some(column + 1), Some([shown, carets]));
        self.in_file(&source.name)
    }

    pub(crate) fn advice(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    pub(crate) fn part(&self) -> Option<&Part> {
        self.0.part.as_ref()
    }

    /// The text at fault and the carets under it, unless its author never saw that.
    pub(crate) fn excerpt(&self) -> Option<&[String; 2]> {
        let is_seen = self.part().is_none_or(|part| part.is_typed);
        self.0.excerpt.as_ref().filter(|_| is_seen)
    }

    pub(crate) fn is(&self, code: Code) -> bool {
        self.0.code == code
    }

    pub(crate) fn is_error(&self) -> bool {
        self.0.severity == Severity::Error
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// The kind of mistake, as in JSON: `unknown-state`, `syntax` and so on.
    pub fn code(&self) -> String {
        name_of(self.0.code)
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The name of the file that it concerns.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line and the column, both counted from 1.
    pub fn position(&self) -> Option<(usize, usize)> {
        self.0.line.zip(self.0.column)
    }
}

/// How a variant without fields is spelled in JSON.
pub(crate) fn name_of(variant: impl Serialize) -> String {
    serde_json::to_value(variant)
        .ok()
        .and_then(|value| value.as_str().map(str::to_string))
        .unwrap_or_default()
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let details = &self.0;
        write!(
            f,
            "{}[{}]: {}",
            name_of(details.severity),
            self.code(),
            details.message
        )?;
        let position = self.position().filter(|_| self.part().is_none());
        let number = position.map_or(String::new(), |(line, _)| line.to_string());
        let margin = " ".repeat(number.len());
        if let Some(file) = &details.file {
            write!(f, "\n{margin}--> {file}")?;
        }
        if let Some((line, column)) = position {
            write!(f, ":{line}:{column}")?;
        }
        if let Some(part) = self.part().filter(|part| !part.name.is_empty()) {
            write!(f, ", at {}", part.name)?;
        }
        if let Some([shown, carets]) = self.excerpt() {
            write!(f, "\n{number} | {shown}\n{margin} | {carets}")?;
        }
        details
            .help
            .iter()
            .try_for_each(|help| write!(f, "\n{margin} = help: {help}"))
    }
}

/// Every mistake in some input, with the warnings that came with them.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct Error(pub(crate) Vec<Diagnostic>);

impl Error {
    /// The errors and warnings, in the order found.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Error(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .iter()
            .try_for_each(|diagnostic| writeln!(f, "{diagnostic}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn points_at_the_place_on_a_late_line() {
        let source = Source::new("f", "\n".repeat(199) + "é bad ok");
        let shown = Diagnostic::error(Code::Syntax, "no")
            .at(&source, (202..205).into())
            .help("fix")
            .to_string();
        assert_eq!(
            shown,
            "error[syntax]: no\n   --> f:200:3\n200 | é bad ok\n    |   ^^^\n    = help: fix"
        );
    }
}
