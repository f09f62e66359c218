//! Files and bytes to documents: tells the encoding and the format, and calls that format's reader.

use super::context::Context;
use super::document::{Document, is_xml};
use super::{decode, html, jflap, lisp, text};
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::limits;
use crate::machine::{Machine, Model, Slips};
use std::path::Path;
use std::sync::Arc;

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
            document.diagnostics.push(decode::guessed(name, encoding));
            document
        };
        let is_valid =
            |document: &Document| !document.all_diagnostics().any(|found| found.is_error());
        // Text takes any character for a symbol, so there the right code page leaves no odd one.
        let is_plain = |document: &Document| {
            let mut machines = document.definitions.iter().flat_map(|found| &found.machine);
            is_valid(document)
                && (!document.is_text
                    || machines.all(|machine| machine.alphabet.iter().all(str::is_ascii)))
        };
        let [first, others @ ..] = decode::code_pages();
        let first = guess(first);
        // Signs that were decoded wrongly may hide that there is a machine at all.
        let is_unknown = first.definitions.is_empty() && bytes.len() < 10_000;
        if is_plain(&first) && !is_unknown || bytes.len() as u64 > limits::SUBMISSION_BYTES {
            return first;
        }
        let is_same_kind = |other: &Document| {
            (!first.is_text || other.is_text) && !(is_unknown && other.definitions.is_empty())
        };
        others
            .into_iter()
            .map(guess)
            .find(|other| is_plain(other) && is_same_kind(other))
            .unwrap_or(first)
    }

    pub fn open(path: &Path) -> Document {
        let name = path.display().to_string();
        match decode::read_file(path, limits::FILE_BYTES) {
            Ok(bytes) => Document::read(&name, bytes),
            Err(error) => Document::failed(&name, error),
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
        let Some(typed) = html::text_of(&text) else {
            return Document::of(Source::new(name, text));
        };
        let mut document = Document::of(Source::new(name, typed));
        for definition in &mut document.definitions {
            definition.is_newer = true;
        }
        let machines = document.definitions.iter().flat_map(|found| &found.machine);
        let has_expression = machines
            .map(Machine::model)
            .any(|model| model == Model::Regex);
        if has_expression && html::may_have_lost_stars(&text) {
            let warning = Diagnostic::warning(Code::Unmatched, "its italics may have been stars");
            let help = "write the star as ^*, or the expression as code";
            document.diagnostics.push(warning.in_file(name).help(help));
        }
        if document.definitions.is_empty() && document.diagnostics.is_empty() {
            let error = Diagnostic::error(Code::NoMachine, "the web page holds no machine");
            document.diagnostics.push(error.in_file(name));
        }
        document
    }

    /// Text that stands where the name of a file could. `None` if it is likelier such a name, so that
    /// a missing file is never taken for an expression.
    pub fn inline(name: &str, text: String) -> Option<Document> {
        let written = text.trim();
        let is_extension = |end: &str| {
            (2..=5).contains(&end.len())
                && end.chars().all(char::is_alphanumeric)
                && end.contains(|c| !"ab01".contains(c))
        };
        let is_path = written.contains('/')
            || written
                .rsplit_once('.')
                .is_some_and(|cut| is_extension(cut.1));
        let is_sentence = written.contains(['\n', '→', '='])
            || written.contains("->")
            || written.contains("(gen-");
        let is_expression =
            written.contains(['*', '|', '+', '∪', '^', '?', '[', '{', 'ε', 'λ', '∅']);
        let document =
            (is_sentence || is_expression && !is_path).then(|| Document::parse(name, text))?;
        (!document.definitions.is_empty()).then_some(document)
    }

    fn of(source: Source) -> Document {
        Document::reread(&Arc::new(source), &Slips::new(), &Context::default())
    }

    /// The source of a document, with `slips` taken for the notation. Its definitions are in the same
    /// places, whatever the slips and the context.
    pub fn reread(source: &Arc<Source>, slips: &Slips, context: &Context) -> Document {
        let is_strict = if is_xml(source) {
            has_xml_prolog(source)
        } else {
            has_lisp_form(source)
        };
        if !is_strict && let Some(document) = text::read(source, slips, context) {
            return document;
        }
        let mut document = Document::as_lisp_or_xml(source, slips);
        // An open parenthesis in prose is no mistake in a machine.
        let is_lisp = is_strict
            || source.text.trim_start().starts_with(['(', ';', '<', '\''])
            || source.text.starts_with("#|");
        if !is_lisp && document.definitions.is_empty() {
            document
                .diagnostics
                .retain(|found| found.is(Code::NoMachine));
        }
        document
    }

    /// As the release of version 1 records read it, and as a file of properties is read.
    pub fn as_lisp_or_xml(source: &Arc<Source>, slips: &Slips) -> Document {
        if is_xml(source) {
            jflap::read(source.clone(), slips)
        } else {
            lisp::read(source.clone(), slips)
        }
    }

    /// The same file as Lisp, though it looked like text: `(+ 1 2)` is no regular expression.
    pub fn into_program(self) -> Document {
        let is_unknown = self.definitions.is_empty() && self.diagnostics.is_empty();
        if self.is_text || is_unknown {
            Document::as_lisp_or_xml(&self.source, &Slips::new())
        } else {
            self
        }
    }

    /// The same file, read as a question would have it.
    pub fn in_context(self, context: &Context) -> Document {
        if !self.is_text {
            return self;
        }
        Document {
            diagnostics: self.diagnostics,
            ..Document::reread(&self.source, &Slips::new(), context)
        }
    }
}

/// A rule of BNF starts with `<` too.
fn has_xml_prolog(source: &Source) -> bool {
    let text = source.text.trim_start_matches(decode::is_space);
    text.starts_with("<?")
        || text.starts_with("<!")
        || text.contains("</")
        || text.contains("<type>") && !text.contains("::=")
}

fn has_lisp_form(source: &Source) -> bool {
    let starts_form = |(at, _): (usize, &str)| {
        source.text[at + 1..]
            .trim_start()
            .get(..4)
            .is_some_and(|head| head.eq_ignore_ascii_case("gen-"))
    };
    source.text.match_indices('(').any(starts_form)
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
    /// Reads a file in any notation that counterword knows. `FILE:NAME` picks one machine of several.
    ///
    /// # Errors
    /// Every mistake in the definition, or why the file cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Machine, Error> {
        let (file, name) = split_name(path.as_ref());
        Document::open(file).select(name)
    }

    /// Reads the contents of a file that holds one machine, such as `S -> aSb | ε`. Messages call the
    /// file `name`.
    ///
    /// # Errors
    /// Every mistake in the definition.
    pub fn parse(name: &str, contents: impl AsRef<[u8]>) -> Result<Machine, Error> {
        Document::read(name, contents.as_ref().to_vec()).select(None)
    }
}
