//! The files that one student handed in. Nothing is ever extracted to disk, and no link is followed.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::paths::{FileHash, sha256};
use crate::text::{clipped, grouped};
use std::io::{Read, Seek};
use std::path::Path;

/// For one student.
const MOST_FILES: usize = 500;
const MOST_BYTES: u64 = 32 << 20;

/// A file's contents, or why they are not to be had.
pub type Contents = Result<Vec<u8>, Diagnostic>;

pub fn leads_out(name: &str) -> bool {
    name.starts_with('/')
        || name
            .split('/')
            .any(|part| part == ".." || part.ends_with(':'))
}

pub struct Files {
    /// By path within the submission.
    pub files: Vec<(String, Contents)>,
    pub diagnostics: Vec<Diagnostic>,
    /// Some files were left unread, so an answer may have been missed.
    pub incomplete: bool,
    max_file_bytes: u64,
    bytes_left: u64,
}

/// What file managers and editors leave behind.
pub fn is_litter(path: &str) -> bool {
    let hidden = path
        .split('/')
        .any(|part| part.starts_with('.') && part != "." && part != ".." || part == "__MACOSX");
    hidden
        || ["~", ".bak", ".swp", "Thumbs.db", "desktop.ini"]
            .iter()
            .any(|ending| path.ends_with(ending))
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
    (if path.is_dir() {
        path.file_name()
    } else {
        path.file_stem()
    })
    .unwrap_or_default()
    .to_string_lossy()
    .into_owned()
}

/// Every entry under `folder` but litter, in order, with its path from there.
pub fn walk(folder: &Path) -> impl Iterator<Item = (String, Result<walkdir::DirEntry, String>)> {
    let relative = move |path: &Path| {
        let parts = path
            .strip_prefix(folder)
            .unwrap_or(path)
            .iter()
            .map(|part| part.to_string_lossy());
        parts.collect::<Vec<_>>().join("/")
    };
    let entries = walkdir::WalkDir::new(folder)
        .min_depth(1)
        .sort_by_file_name()
        .into_iter();
    entries
        .filter_entry(|entry| !is_litter(&entry.file_name().to_string_lossy()))
        .map(move |entry| match entry {
            Ok(entry) => (relative(entry.path()), Ok(entry)),
            Err(error) => (
                relative(error.path().unwrap_or(folder)),
                Err(error.to_string()),
            ),
        })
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
            files.add(
                &path.file_name().unwrap_or_default().to_string_lossy(),
                |limit| decode::read_file(path, limit),
            );
        }
        Ok(files)
    }

    pub fn hashes(&self) -> Vec<FileHash> {
        self.files
            .iter()
            .map(|(path, contents)| FileHash {
                path: path.clone(),
                sha256: contents.as_deref().ok().map(sha256),
            })
            .collect()
    }

    fn add_folder(&mut self, folder: &Path) {
        let files = walk(folder)
            .filter(|(_, entry)| !entry.as_ref().is_ok_and(|entry| entry.file_type().is_dir()));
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
        archive: &mut zip::ZipArchive<impl Read + Seek>,
        index: usize,
    ) {
        self.add(name, |limit| Self::unzip(name, archive, index, limit));
    }

    fn unzip(
        name: &str,
        archive: &mut zip::ZipArchive<impl Read + Seek>,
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

    /// `read` is given the most bytes that it may return. A zip is opened, but not a zip inside that.
    fn add(&mut self, name: &str, read: impl FnOnce(u64) -> Contents) {
        if !is_zip(name) {
            return self.add_plain(name, read);
        }
        let Some(bytes) = self.take(name, MOST_BYTES, read) else {
            return;
        };
        let unreadable = |error| Diagnostic::io(Path::new(name), "open the zip", error);
        match bytes
            .and_then(|bytes| zip::ZipArchive::new(std::io::Cursor::new(bytes)).map_err(unreadable))
        {
            Ok(mut archive) => {
                for (index, inner) in entries(&archive)
                    .into_iter()
                    .filter(|entry| !entry.1.ends_with('/'))
                {
                    let path = format!("{name}/{inner}");
                    self.add_plain(&path, |limit| {
                        Self::unzip(&inner, &mut archive, index, limit)
                    });
                }
            }
            Err(error) => {
                self.incomplete = true;
                self.files.push((name.to_string(), Err(error)));
            }
        }
    }

    fn add_plain(&mut self, name: &str, read: impl FnOnce(u64) -> Contents) {
        if let Some(contents) = self.take(name, self.max_file_bytes, read) {
            self.files.push((clipped(name, 1_000), contents));
        }
    }

    fn take(
        &mut self,
        name: &str,
        limit: u64,
        read: impl FnOnce(u64) -> Contents,
    ) -> Option<Contents> {
        if self.files.len() >= MOST_FILES || self.bytes_left == 0 {
            if !self.diagnostics.iter().any(|known| known.is(Code::Limit)) {
                let limits = format!(
                    "a submission may hold {MOST_FILES} files and {} bytes",
                    grouped(MOST_BYTES)
                );
                self.diagnostics.push(
                    Diagnostic::warning(Code::Limit, "this file and those after it were not read")
                        .in_file(name)
                        .help(limits),
                );
            }
            self.incomplete = true;
            return None;
        }
        let contents = read(limit).map_err(|error| error.in_file(name));
        self.bytes_left = self
            .bytes_left
            .saturating_sub(contents.as_ref().map_or(0, |bytes| bytes.len() as u64));
        Some(contents)
    }
}

/// The entries of a zip but its litter, in order of their paths.
pub fn entries(archive: &zip::ZipArchive<impl Read + Seek>) -> Vec<(usize, String)> {
    let name = |index| {
        Some((
            index,
            archive
                .name_for_index(index)?
                .ok()?
                .replace('\\', "/")
                .trim_start_matches("./")
                .to_string(),
        ))
    };
    let mut entries: Vec<(usize, String)> = (0..archive.len())
        .filter_map(name)
        .filter(|entry| !is_litter(&entry.1) && !entry.1.is_empty())
        .collect();
    entries.sort_by(|a, b| a.1.cmp(&b.1));
    entries
}
