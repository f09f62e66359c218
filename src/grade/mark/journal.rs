//! Marks that have been worked out, kept on disk so that a run can be resumed and shards can be
//! merged. A key covers everything that a mark depends on, so a stale line is never used.

use super::result::Mark;
use crate::diagnostic::Diagnostic;
use std::collections::HashMap;
use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

/// A file that only grows, by one line of JSON for each key with its marks.
pub struct Journal {
    path: PathBuf,
    file: Mutex<File>,
}

fn is_journal(path: &Path) -> bool {
    let name = path.file_name().and_then(|name| name.to_str());
    let is_named_so = |name: &str| name.starts_with("journal") && name.ends_with(".jsonl");
    name.is_some_and(is_named_so) && path.is_file()
}

/// Adds the entries of every journal in `folder`. A line that an interruption cut short is passed
/// over.
pub fn read_all(folder: &Path, entries: &mut HashMap<String, Vec<Mark>>) -> Result<(), Diagnostic> {
    let failed = |error| Diagnostic::io(folder, "read the journals", error);
    for entry in std::fs::read_dir(folder).map_err(failed)? {
        let path = entry.map_err(failed)?.path();
        if !is_journal(&path) {
            continue;
        }
        let file = BufReader::new(File::open(&path).map_err(failed)?);
        for line in file.split(b'\n').map_while(Result::ok) {
            if let Ok((key, marks)) = serde_json::from_slice(&line) {
                entries.insert(key, marks);
            }
        }
    }
    Ok(())
}

impl Journal {
    pub fn open(folder: &Path, name: &str) -> Result<Journal, Diagnostic> {
        let path = folder.join(name);
        let failed = |error| Diagnostic::io(&path, "open the journal", error);
        std::fs::create_dir_all(folder).map_err(failed)?;
        let file = File::options().create(true).append(true).open(&path);
        let file = Mutex::new(file.map_err(failed)?);
        Ok(Journal { path, file })
    }

    pub fn append(&self, key: &str, marks: &[Mark]) -> Result<(), Diagnostic> {
        // The line break comes first, to end whatever an interruption left unfinished.
        let line = format!("\n{}", serde_json::json!([key, marks]));
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.write_all(line.as_bytes())
            .map_err(|error| Diagnostic::io(&self.path, "write the journal", error))
    }
}
