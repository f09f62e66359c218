//! Files that are written whole or not at all, and never over a file that the command has read.

use crate::diagnostic::{Code, Diagnostic};
use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock, RwLock};

/// Held for reading while a file is written, so that an interruption can wait for that to end.
static WRITING: RwLock<()> = RwLock::new(());

/// The files that have been read, once [`guard_inputs`] has been called.
static INPUTS: OnceLock<Mutex<HashSet<PathBuf>>> = OnceLock::new();

/// For a process that runs one command. A program that uses the library keeps no list.
pub fn guard_inputs() {
    INPUTS.get_or_init(Mutex::default);
}

pub fn note_input(path: &Path) {
    if let Some(inputs) = INPUTS.get()
        && let Ok(path) = path.canonicalize()
        && let Ok(mut inputs) = inputs.lock()
    {
        inputs.insert(path);
    }
}

pub fn forget_input(path: &Path) {
    if let Some(inputs) = INPUTS.get()
        && let Ok(path) = path.canonicalize()
        && let Ok(mut inputs) = inputs.lock()
    {
        inputs.remove(&path);
    }
}

pub fn is_input(path: &Path) -> bool {
    let is_listed = || {
        Some(
            INPUTS
                .get()?
                .lock()
                .ok()?
                .contains(&path.canonicalize().ok()?),
        )
    };
    path.is_file() && is_listed() == Some(true)
}

pub fn must_be_no_input(path: &Path) -> Result<(), Diagnostic> {
    if !is_input(path) {
        return Ok(());
    }
    let error = Diagnostic::error(Code::Usage, "the output would replace this input");
    Err(error
        .in_file(&path.display().to_string())
        .help("choose another name for the output"))
}

/// Writes beside `path` and renames, so that a full disk or a kill leaves the old file as it was.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Diagnostic> {
    must_be_no_input(path)?;
    let _writing = WRITING.read();
    let attempt = || -> std::io::Result<()> {
        // Renaming would replace a device or a pipe.
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return std::fs::write(path, contents.as_ref());
        }
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        let mut file = tempfile::Builder::new()
            .prefix(".counterword-")
            .make_in(folder, |path| std::fs::File::create_new(path))?;
        file.as_file_mut().write_all(contents.as_ref())?;
        file.persist(path).map(drop).map_err(|error| error.error)
    };
    attempt().map_err(|error| Diagnostic::io(path, "write the file", error))
}

/// Ends the process once no file is half written.
pub fn exit(status: i32) -> ! {
    let _quiet = WRITING.write();
    std::process::exit(status)
}
