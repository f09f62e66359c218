//! Text to machines and back.

pub mod decode;
pub mod jflap;
mod lint;
pub mod lisp;
pub mod regex;
pub mod word;

use crate::diagnostic::{Code, Diagnostic, Error, Source, Span};
use crate::limits;
use crate::machine::{Machine, Names, Origin};
use crate::text::{counted, grouped, listed, suggestion};
use std::path::Path;
use std::sync::Arc;

/// One machine of a file, or everything that is wrong with it.
#[derive(Clone, Debug)]
pub struct Definition {
    pub name: Option<String>,
    pub machine: Result<Machine, Error>,
}

impl Definition {
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.machine
            .as_ref()
            .map_or_else(Error::diagnostics, Machine::warnings)
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.name
            .as_ref()
            .is_some_and(|own| own.to_lowercase() == name.trim_matches('*').to_lowercase())
    }
}

/// What a file holds.
#[derive(Clone, Debug, Default)]
pub struct Document {
    pub source: Arc<Source>,
    pub definitions: Vec<Definition>,
    /// Those that concern no one machine.
    pub diagnostics: Vec<Diagnostic>,
}

impl Document {
    /// Recognises the format and the encoding by content.
    pub fn read(name: &str, bytes: Vec<u8>) -> Document {
        if let Some(kind) = decode::foreign_kind(&bytes) {
            return Document::failed(name, decode::not_a_machine(name, kind));
        }
        let bytes = match decode::unicode(bytes) {
            Ok(text) => return Document::parse(name, text),
            Err(bytes) => bytes,
        };
        let guess = |encoding: &'static encoding_rs::Encoding| {
            let mut document = Document::parse(name, decode::from_code_page(&bytes, encoding));
            let warning = format!(
                "the file is not UTF-8, so it was read as {}",
                encoding.name()
            );
            document.diagnostics.push(
                Diagnostic::warning(Code::Encoding, warning)
                    .in_file(name)
                    .help("save it as UTF-8"),
            );
            document
        };
        let is_valid =
            |document: &Document| !document.all_diagnostics().any(|found| found.is_error());
        let [first, others @ ..] = decode::code_pages();
        let first = guess(first);
        if is_valid(&first) || bytes.len() as u64 > limits::SUBMISSION_BYTES {
            return first;
        }
        others
            .into_iter()
            .map(guess)
            .find(is_valid)
            .unwrap_or(first)
    }

    pub fn open(path: &Path) -> Document {
        let name = path.display().to_string();
        match decode::read_file(path, limits::FILE_BYTES) {
            Ok(bytes) => Document::read(&name, bytes),
            Err(error) => Document::failed(&name, error),
        }
    }

    pub fn failed(name: &str, error: Diagnostic) -> Document {
        Document {
            source: Arc::new(Source::new(name, String::new())),
            diagnostics: vec![error],
            ..Document::default()
        }
    }

    pub fn parse(name: &str, text: String) -> Document {
        if text.len() as u64 > limits::FILE_BYTES {
            return Document::failed(name, decode::too_large(name, limits::FILE_BYTES));
        }
        if text
            .bytes()
            .take(1024)
            .filter(|byte| matches!(byte, 0..=8 | 14..=25))
            .count()
            > 8
        {
            return Document::failed(name, decode::not_a_machine(name, "a binary file"));
        }
        let source = Arc::new(Source::new(name, text));
        if is_xml(&source) {
            jflap::read(source)
        } else {
            lisp::read(source)
        }
    }

    pub fn is_jflap(&self) -> bool {
        is_xml(&self.source)
    }

    pub fn all_diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        self.definitions
            .iter()
            .flat_map(Definition::diagnostics)
            .chain(&self.diagnostics)
    }

    /// Everything to say about the file, where a machine is expected of it.
    pub fn report(&self) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<Diagnostic> = self
            .all_diagnostics()
            .take(4 * limits::DIAGNOSTICS)
            .cloned()
            .collect();
        if !diagnostics.iter().any(Diagnostic::is_error) {
            diagnostics.extend(
                self.all_diagnostics()
                    .find(|found| found.is_error())
                    .cloned(),
            );
        }
        if self.definitions.is_empty() && !diagnostics.iter().any(Diagnostic::is_error) {
            let message = if self.source.text.trim().is_empty() {
                "the file is empty"
            } else {
                "the file holds no machine"
            };
            let help = "a machine is a JFLAP file, or a form that starts with (gen-dfa, (gen-nfa, (gen-regex, (gen-pda, (gen-cfg or (gen-tm";
            diagnostics.push(
                Diagnostic::error(Code::NoMachine, message)
                    .in_file(&self.source.name)
                    .help(help),
            );
        }
        diagnostics
    }

    /// The machine called `name`, or the only one. The warnings about the file join its own.
    pub fn select(&self, name: Option<&str>) -> Result<Machine, Error> {
        let file = &self.source.name;
        if self.definitions.is_empty() || self.diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Error(self.report()));
        }
        let names: Vec<&str> = self
            .definitions
            .iter()
            .filter_map(|found| found.name.as_deref())
            .collect();
        let chosen = match (name, &self.definitions[..]) {
            (None, [only]) => only,
            (None, all) if all.iter().any(|found| found.machine.is_err()) => {
                return Err(Error(self.report()));
            }
            (None, all) => {
                let help = format!(
                    "choose one as {file}:NAME; the names are {}",
                    listed(&names, names.len(), 10)
                );
                let message = format!("the file holds {}", counted(all.len(), "machine"));
                return Err(Diagnostic::error(Code::Ambiguous, message)
                    .in_file(file)
                    .help(help)
                    .into());
            }
            // A name that is used twice is an error of its second user.
            (Some(name), all) => {
                all.iter()
                    .rfind(|found| found.is_named(name))
                    .ok_or_else(|| {
                        let error = Diagnostic::error(
                            Code::UnknownName,
                            format!("the file has no machine named `{name}`"),
                        );
                        error
                            .in_file(file)
                            .help(suggestion(name, names.iter().copied()))
                    })?
            }
        };
        let mut machine = chosen.machine.clone()?;
        if !self.diagnostics.is_empty() {
            Arc::make_mut(&mut machine.origin)
                .warnings
                .extend_from_slice(&self.diagnostics);
        }
        Ok(machine)
    }
}

fn is_xml(source: &Source) -> bool {
    source
        .text
        .trim_start_matches(decode::is_space)
        .starts_with('<')
}

/// Splits `FILE:NAME`, unless a file has that very name.
pub fn split_name(path: &Path) -> (&Path, Option<&str>) {
    let parts = path.to_str().and_then(|text| text.rsplit_once(':'));
    match parts.filter(|(file, _)| !path.exists() && Path::new(file).is_file()) {
        Some((file, name)) => (Path::new(file), Some(name)),
        None => (path, None),
    }
}

impl Machine {
    /// Reads a Lisp or JFLAP file. `FILE:NAME` picks one machine of several.
    ///
    /// # Errors
    /// Every mistake in the definition, or why the file cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Machine, Error> {
        let (file, name) = split_name(path.as_ref());
        Document::open(file).select(name)
    }

    /// Reads the contents of a Lisp or JFLAP file that holds one machine. Messages call the file `name`.
    ///
    /// # Errors
    /// Every mistake in the definition.
    pub fn parse(name: &str, contents: impl AsRef<[u8]>) -> Result<Machine, Error> {
        Document::read(name, contents.as_ref().to_vec()).select(None)
    }
}

/// Collects what is wrong with one definition. Past a limit it only counts, since each message scans its line.
pub struct Notes {
    pub source: Arc<Source>,
    list: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Notes {
    pub fn new(source: &Arc<Source>) -> Self {
        Notes {
            source: source.clone(),
            list: Vec::new(),
            errors: 0,
            warnings: 0,
        }
    }

    pub fn failed(&self) -> bool {
        self.errors > 0
    }

    /// Whether another error would still be shown, and so is worth wording.
    pub fn listening(&self) -> bool {
        self.errors < limits::DIAGNOSTICS
    }

    pub fn error(
        &mut self,
        code: Code,
        span: Span,
        message: impl AsRef<str>,
        help: impl AsRef<str>,
    ) {
        if self.listening() {
            self.list.push(
                Diagnostic::error(code, message)
                    .at(&self.source, span)
                    .help(help),
            );
        }
        self.errors += 1;
    }

    pub fn warn(
        &mut self,
        code: Code,
        span: Span,
        message: impl AsRef<str>,
        help: impl AsRef<str>,
    ) {
        if self.warnings < limits::DIAGNOSTICS {
            self.list.push(
                Diagnostic::warning(code, message)
                    .at(&self.source, span)
                    .help(help),
            );
        }
        self.warnings += 1;
    }

    /// `None`, with an error, if `count` is over `limit`.
    pub fn limit(&mut self, count: usize, limit: usize, what: &str, span: Span) -> Option<()> {
        if count > limit {
            self.error(
                Code::Limit,
                span,
                format!("too many {what}"),
                format!("the limit is {}", grouped(limit)),
            );
        }
        (count <= limit).then_some(())
    }

    pub fn into_list(mut self) -> Vec<Diagnostic> {
        self.list
            .sort_by_key(|diagnostic| (!diagnostic.is_error(), diagnostic.position()));
        let hidden = [self.errors, self.warnings]
            .map(|count| count.saturating_sub(limits::DIAGNOSTICS))
            .iter()
            .sum();
        if let 1usize.. = hidden {
            let message = format!("{} not shown", counted(hidden, "more message"));
            self.list
                .push(Diagnostic::warning(Code::Limit, message).in_file(&self.source.name));
        }
        self.list
    }

    /// Adds the warnings that hold in any format, and gives the machine its origin.
    fn finish(
        mut self,
        draft: Option<Machine>,
        mut origin: Origin,
        states: &[Span],
    ) -> Result<Machine, Error> {
        let Some(machine) = draft.filter(|_| !self.failed()) else {
            return Err(Error(self.into_list()));
        };
        lint::lint(&machine, &origin, states, &mut self);
        (origin.source, origin.warnings) = (self.source.clone(), self.into_list());
        Ok(Machine {
            origin: Arc::new(origin),
            ..machine
        })
    }
}

/// Splits `text` into names of `names` where it can, longest first, and otherwise into characters.
fn split_symbols<'a>(mut text: &'a str, names: &Names, longest: usize) -> Vec<&'a str> {
    let mut symbols = Vec::new();
    while let Some(first) = text.chars().next() {
        let known = |&end: &usize| text.is_char_boundary(end) && names.find(&text[..end]).is_some();
        let end = (first.len_utf8() + 1..=longest.min(text.len()))
            .rfind(known)
            .unwrap_or(first.len_utf8());
        symbols.push(&text[..end]);
        text = &text[end..];
    }
    symbols
}

/// The length in bytes of the longest name that [`split_symbols`] looks for.
fn longest_name(names: &Names) -> usize {
    names.iter().map(str::len).max().unwrap_or(0).min(64)
}
