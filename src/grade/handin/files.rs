//! The files that one student handed in. Nothing is ever extracted to disk, and no link is
//! followed.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::paths::{FileHash, sha256};
use crate::text::{clipped, grouped};
use std::io::{Cursor, Read, Seek};
use std::path::Path;
use walkdir::{DirEntry, WalkDir};
use zip::ZipArchive;

/// For one student.
const MOST_FILES: usize = 500;
const MOST_BYTES: u64 = 32 << 20;

/// A file's contents, or why they are not to be had.
pub type Contents = Result<Vec<u8>, Diagnostic>;

pub struct File {
    /// Within the submission.
    pub path: String,
    pub contents: Contents,
}

/// Whether a path in a zip is absolute, names a drive, or goes up.
pub fn leads_out(name: &str) -> bool {
    name.starts_with('/')
        || name
            .split('/')
            .any(|part| part == ".." || part.ends_with(':'))
}

/// Once there are [`MOST_FILES`] files or no bytes are left, no more are read.
pub struct Files {
    pub files: Vec<File>,
    pub diagnostics: Vec<Diagnostic>,
    /// Some files were left unread, so an answer may have been missed.
    pub incomplete: bool,
    max_file_bytes: u64,
    bytes_left: u64,
}

/// What file managers and editors leave behind.
pub fn is_litter(path: &str) -> bool {
    const ENDINGS: [&str; 5] = ["~", ".bak", ".swp", "Thumbs.db", "desktop.ini"];
    let is_hidden = |part: &str| match part {
        "." | ".." => false,
        "__MACOSX" => true,
        _ => part.starts_with('.'),
    };
    path.split('/').any(is_hidden) || ENDINGS.iter().any(|ending| path.ends_with(ending))
}

pub fn is_zip(path: &str) -> bool {
    path.to_lowercase().ends_with(".zip")
}

/// A folder's name, or a file's without its extension.
pub fn student_id(path: &Path) -> String {
    let path = if path.file_name().is_some() {
        path.to_path_buf()
    } else {
        path.canonicalize().unwrap_or_default()
    };
    let name = if path.is_dir() {
        path.file_name()
    } else {
        path.file_stem()
    };
    name.unwrap_or_default().to_string_lossy().into_owned()
}

/// `path` as seen from `folder`, with `/` between its parts on every system.
fn path_within(folder: &Path, path: &Path) -> String {
    let relative = path.strip_prefix(folder).unwrap_or(path);
    let parts: Vec<_> = relative.iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/")
}

/// Every entry under `folder` but litter, in order, with its path from there.
pub fn walk(folder: &Path) -> impl Iterator<Item = (String, Result<DirEntry, String>)> {
    let with_path = move |entry: Result<DirEntry, walkdir::Error>| {
        let path = match &entry {
            Ok(entry) => entry.path(),
            Err(error) => error.path().unwrap_or(folder),
        };
        (
            path_within(folder, path),
            entry.map_err(|error| error.to_string()),
        )
    };
    WalkDir::new(folder)
        .min_depth(1)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| !is_litter(&entry.file_name().to_string_lossy()))
        .map(with_path)
}

fn refused(name: &str, why: &str) -> Diagnostic {
    Diagnostic::error(
        Code::Unsupported,
        format!("this entry {why}, so it was not read"),
    )
    .in_file(name)
}

impl Files {
    pub fn new(max_file_bytes: u64) -> Files {
        Files {
            files: Vec::new(),
            diagnostics: Vec::new(),
            incomplete: false,
            max_file_bytes,
            bytes_left: MOST_BYTES.max(2 * max_file_bytes),
        }
    }

    pub fn open(path: &Path, max_file_bytes: u64) -> Result<Files, Diagnostic> {
        let metadata = path
            .metadata()
            .map_err(|error| Diagnostic::io(path, "open the submission", error))?;
        let mut files = Files::new(max_file_bytes);
        if metadata.is_dir() {
            files.add_folder(path);
        } else {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            files.add(&name, |limit| decode::read_file(path, limit));
        }
        Ok(files)
    }

    pub fn hashes(&self) -> Vec<FileHash> {
        let hash = |file: &File| FileHash {
            path: file.path.clone(),
            sha256: file.contents.as_deref().ok().map(sha256),
        };
        self.files.iter().map(hash).collect()
    }

    fn add_folder(&mut self, folder: &Path) {
        let is_folder = |entry: &DirEntry| entry.file_type().is_dir();
        let files = walk(folder).filter(|(_, entry)| !entry.as_ref().is_ok_and(is_folder));
        // The one past the limit is what brings the warning.
        for (name, entry) in files.take(MOST_FILES + 1) {
            match entry {
                Ok(entry) => self.add_path(&name, entry.path()),
                Err(error) => self.add(&name, |_| {
                    Err(Diagnostic::io(Path::new(&name), "read the folder", error))
                }),
            }
        }
    }

    /// A file under `name`, or all that a folder holds.
    pub fn add_path(&mut self, name: &str, path: &Path) {
        match path.symlink_metadata() {
            Ok(found) if found.is_dir() => self.add_folder(path),
            Ok(found) if !found.is_file() => {
                self.add(name, |_| Err(refused(name, "is a link or a device")))
            }
            _ => self.add(name, |limit| decode::read_file(path, limit)),
        }
    }

    pub fn add_zip_entry(
        &mut self,
        name: &str,
        archive: &mut ZipArchive<impl Read + Seek>,
        index: usize,
    ) {
        self.add(name, |limit| Self::unzip(name, archive, index, limit));
    }

    fn unzip(
        name: &str,
        archive: &mut ZipArchive<impl Read + Seek>,
        index: usize,
        limit: u64,
    ) -> Contents {
        let entry = archive
            .by_index(index)
            .map_err(|error| Diagnostic::io(Path::new(name), "unpack the file", error))?;
        if entry.is_symlink() {
            Err(refused(name, "is a link"))
        } else if leads_out(name) {
            Err(refused(name, "has a path that leads out of its folder"))
        } else if entry.size() > limit {
            Err(decode::too_large(name, limit))
        } else {
            decode::read_limited(entry, name, limit)
        }
    }

    /// `read` is given the most bytes that it may return.
    fn add(&mut self, name: &str, read: impl FnOnce(u64) -> Contents) {
        if is_zip(name) {
            self.add_zip(name, read);
        } else {
            self.add_plain(name, read);
        }
    }

    /// A zip inside this one is not opened.
    fn add_zip(&mut self, name: &str, read: impl FnOnce(u64) -> Contents) {
        let Some(contents) = self.read_within_limits(name, MOST_BYTES, read) else {
            return;
        };
        let open = |bytes| {
            ZipArchive::new(Cursor::new(bytes))
                .map_err(|error| Diagnostic::io(Path::new(name), "open the zip", error))
        };
        let mut archive = match contents.and_then(open) {
            Ok(archive) => archive,
            Err(error) => {
                self.incomplete = true;
                self.files.push(File {
                    path: name.to_string(),
                    contents: Err(error),
                });
                return;
            }
        };
        for entry in entries(&archive) {
            if !entry.is_folder() {
                let unzip = |limit| Self::unzip(&entry.path, &mut archive, entry.index, limit);
                self.add_plain(&format!("{name}/{}", entry.path), unzip);
            }
        }
    }

    fn add_plain(&mut self, name: &str, read: impl FnOnce(u64) -> Contents) {
        if let Some(contents) = self.read_within_limits(name, self.max_file_bytes, read) {
            let path = clipped(name, 1_000);
            self.files.push(File { path, contents });
        }
    }

    /// `None` if the submission already holds all that it may.
    fn read_within_limits(
        &mut self,
        name: &str,
        limit: u64,
        read: impl FnOnce(u64) -> Contents,
    ) -> Option<Contents> {
        if self.files.len() >= MOST_FILES || self.bytes_left == 0 {
            self.leave_unread(name);
            return None;
        }
        let contents = read(limit).map_err(|error| error.in_file(name));
        if let Ok(bytes) = &contents {
            self.bytes_left = self.bytes_left.saturating_sub(bytes.len() as u64);
        }
        Some(contents)
    }

    /// Warns only of the first such file.
    fn leave_unread(&mut self, name: &str) {
        self.incomplete = true;
        if self.diagnostics.iter().any(|known| known.is(Code::Limit)) {
            return;
        }
        let bytes = grouped(MOST_BYTES);
        let limits = format!("a submission may hold {MOST_FILES} files and {bytes} bytes");
        let message = "this file and those after it were not read";
        let warning = Diagnostic::warning(Code::Limit, message).in_file(name);
        self.diagnostics.push(warning.help(limits));
    }
}

pub struct ZipEntry {
    pub index: usize,
    /// With `/` between its parts, and after the last if it is a folder.
    pub path: String,
}

impl ZipEntry {
    pub fn is_folder(&self) -> bool {
        self.path.ends_with('/')
    }
}

/// The entries of a zip but its litter, in order of their paths.
pub fn entries(archive: &ZipArchive<impl Read + Seek>) -> Vec<ZipEntry> {
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let Some(Ok(name)) = archive.name_for_index(index) else {
            continue;
        };
        let path = name.replace('\\', "/").trim_start_matches("./").to_string();
        if !path.is_empty() && !is_litter(&path) {
            entries.push(ZipEntry { index, path });
        }
    }
    entries.sort_by(|a, b| a.path.cmp(&b.path));
    entries
}
