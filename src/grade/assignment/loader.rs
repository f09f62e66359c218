//! Reads the files that an assignment names, and keeps them for packages and records.

use super::section::Section;
use crate::diagnostic::Diagnostic;
use crate::format::{Context, Document, decode};
use crate::limits;
use crate::machine::Machine;
use std::path::{Path, PathBuf};

/// Reads the files that an assignment names, and keeps them.
pub struct Loader {
    pub folder: PathBuf,
    /// Where there is no file system: the files that there are.
    pub given: Option<Vec<(PathBuf, Vec<u8>)>>,
    pub files: Vec<(PathBuf, Vec<u8>)>,
    pub errors: Vec<Diagnostic>,
}

impl Loader {
    pub fn read(&mut self, relative: &Path) -> Result<(String, Vec<u8>), Diagnostic> {
        let path = self.folder.join(relative);
        let bytes = match &self.given {
            None => decode::read_file(&path, limits::FILE_BYTES)?,
            Some(files) => match files.iter().find(|(known, _)| known == relative) {
                Some((_, bytes)) => bytes.clone(),
                None => return Err(Diagnostic::io(&path, "read the file", "it was not given")),
            },
        };
        if !self.files.iter().any(|(known, _)| known == relative) {
            self.files.push((relative.to_path_buf(), bytes.clone()));
        }
        Ok((path.display().to_string(), bytes))
    }

    /// Whether a given file has this path, or the file system has something there that passes `test`.
    fn has(&self, written: &str, test: fn(&Path) -> bool) -> bool {
        let relative = PathBuf::from(written.replace('\\', "/"));
        match &self.given {
            Some(files) => files.iter().any(|(known, _)| *known == relative),
            None => test(&self.folder.join(relative)),
        }
    }

    /// The file that a key names.
    pub fn file(
        &mut self,
        section: Section,
        key: &str,
        relative: &str,
    ) -> Option<(String, Vec<u8>)> {
        let relative = relative.replace('\\', "/");
        match self.read(Path::new(&relative)) {
            Ok(file) => Some(file),
            Err(error) => {
                let located = error
                    .at(section.source, section.place(key))
                    .help("paths are relative to the assignment file");
                self.errors.push(located);
                None
            }
        }
    }

    /// The reference that is `written` as `FILE` or `FILE:NAME`, or is that text itself.
    pub fn machine(
        &mut self,
        section: Section,
        written: &str,
        context: &Context,
    ) -> Option<Machine> {
        let exists = self.has(written, Path::exists);
        let (relative, name) = match written.rsplit_once(':') {
            Some((file, name)) if !exists && self.has(file, Path::is_file) => (file, Some(name)),
            _ => (written, None),
        };
        let inline = || {
            Document::inline(
                &section.source.name,
                section.inline("reference", written).text.clone(),
            )
        };
        let document = match (name.is_none() && !exists).then(inline).flatten() {
            Some(document) => document,
            None => {
                let (file, bytes) = self.file(section, "reference", relative)?;
                Document::read(&file, bytes)
            }
        };
        match document.in_context(context).select(name) {
            Ok(machine) => Some(machine),
            Err(error) => {
                self.errors.extend(error.0);
                None
            }
        }
    }
}
