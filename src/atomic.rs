//! Files that are written whole or not at all.

use crate::diagnostic::Diagnostic;
use std::io::Write;
use std::path::Path;
use std::sync::RwLock;

/// Held for reading while a file is written, so that an interruption can wait for that to end.
static WRITING: RwLock<()> = RwLock::new(());

/// Writes beside `path` and renames, so that a full disk or a kill leaves the old file as it was.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Diagnostic> {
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
