//! Files and bytes to documents: tells the encoding and the format, and calls that format's reader.

use super::document::{Document, is_xml};
use super::{decode, html, jflap, lisp};
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::limits;
use crate::machine::{Machine, Slips};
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
            return Document::reread(&Arc::new(Source::new(name, text)), &Slips::new());
        };
        let mut document = Document::reread(&Arc::new(Source::new(name, typed)), &Slips::new());
        for definition in &mut document.definitions {
            definition.is_newer = true;
        }
        if document.definitions.is_empty() && document.diagnostics.is_empty() {
            let error = Diagnostic::error(Code::NoMachine, "the web page holds no machine");
            document.diagnostics.push(error.in_file(name));
        }
        document
    }

    /// The source of a document, with `slips` taken for the notation.
    pub fn reread(source: &Arc<Source>, slips: &Slips) -> Document {
        if is_xml(source) {
            jflap::read(source.clone(), slips)
        } else {
            lisp::read(source.clone(), slips)
        }
    }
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

    /// Reads the contents of a Lisp or JFLAP file that holds one machine. Messages call the file
    /// `name`.
    ///
    /// # Errors
    /// Every mistake in the definition.
    pub fn parse(name: &str, contents: impl AsRef<[u8]>) -> Result<Machine, Error> {
        Document::read(name, contents.as_ref().to_vec()).select(None)
    }
}
