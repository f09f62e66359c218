//! Reads the files that an assignment names, and keeps them for packages and records.

use super::section::Section;
use crate::diagnostic::Diagnostic;
use crate::format::{Document, decode, split_name};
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
        if !self.files.iter().any(|known| known.0 == relative) {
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
        let read = self.read(Path::new(&relative.replace('\\', "/")));
        let locate = |error: Diagnostic| {
            error
                .at(section.source, section.place(key))
                .help("paths are relative to the assignment file")
        };
        read.map_err(|error| self.errors.push(locate(error))).ok()
    }

    pub fn machine(&mut self, section: Section, written: &str) -> Option<Machine> {
        let name = split_name(&self.folder.join(written)).1.map(str::to_string);
        let (file, bytes) = self.file(
            section,
            "reference",
            &written[..written.len() - name.as_ref().map_or(0, |name| name.len() + 1)],
        )?;
        Document::read(&file, bytes)
            .select(name.as_deref())
            .map_err(|error| self.errors.extend(error.0))
            .ok()
    }
}
