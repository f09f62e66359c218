//! Reads the files that an assignment names, and keeps them for packages and records.

use super::section::Section;
use crate::diagnostic::Diagnostic;
use crate::format::{Context, Document, decode, split_name};
use crate::limits;
use crate::machine::Machine;
use std::path::{Path, PathBuf};

/// Reads the files that an assignment names, and keeps them.
pub struct Loader {
    pub folder: PathBuf,
    pub files: Vec<(PathBuf, Vec<u8>)>,
    pub errors: Vec<Diagnostic>,
}

impl Loader {
    pub fn read(&mut self, relative: &Path) -> Result<(String, Vec<u8>), Diagnostic> {
        let path = self.folder.join(relative);
        let bytes = decode::read_file(&path, limits::FILE_BYTES)?;
        if !self.files.iter().any(|(known, _)| known == relative) {
            self.files.push((relative.to_path_buf(), bytes.clone()));
        }
        Ok((path.display().to_string(), bytes))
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
        let path = self.folder.join(written.replace('\\', "/"));
        // A colon in the name of the folder is no part of what was written.
        let (relative, name) = match (split_name(&path), written.rsplit_once(':')) {
            ((_, Some(_)), Some((file, name))) => (file, Some(name)),
            _ => (written, None),
        };
        let inline = || {
            Document::inline(
                &section.source.name,
                section.inline("reference", written).text.clone(),
            )
        };
        let document = match (name.is_none() && !path.exists()).then(inline).flatten() {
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
