//! Entries to a zip or a tar. The same entries give the same bytes.

use super::target::Entry;
use std::io::{self, Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

fn mode(path: &str) -> u32 {
    const EXECUTABLES: [&str; 3] = ["setup.sh", "run_autograder", "bin/counterword"];
    if EXECUTABLES.iter().any(|name| path.ends_with(name)) {
        0o755
    } else {
        0o644
    }
}

pub fn zip(entries: impl IntoIterator<Item = Entry>) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for Entry { path, bytes } in entries {
        let options =
            SimpleFileOptions::default().compression_method(zip::CompressionMethod::Deflated);
        zip.start_file(&path, options.unix_permissions(mode(&path)))?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

/// Its first member is the folder that holds the entries.
pub fn tar(folder: &str, entries: Vec<Entry>) -> io::Result<Vec<u8>> {
    let mut tar = tar::Builder::new(Vec::new());
    let mut append = |path: &str, kind, mode, bytes: &[u8]| {
        let mut header = tar::Header::new_gnu();
        header.set_entry_type(kind);
        header.set_mode(mode);
        header.set_uid(0);
        header.set_gid(0);
        header.set_mtime(1_000_000_000);
        header.set_size(bytes.len() as u64);
        tar.append_data(&mut header, path, bytes)
    };
    append(&format!("{folder}/"), tar::EntryType::Directory, 0o755, &[])?;
    for Entry { path, bytes } in entries.into_iter().map(|entry| entry.within(folder)) {
        append(&path, tar::EntryType::Regular, mode(&path), &bytes)?;
    }
    tar.into_inner()
}
