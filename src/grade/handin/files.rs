//! The files that one student handed in, within limits on their number and their size.

use super::archive::{self, Contents, Kind, refused};
use super::naming;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::paths::{FileHash, sha256};
use crate::text::{clipped, grouped};
use std::io::Cursor;
use std::path::Path;
use walkdir::{DirEntry, WalkDir};
use zip::ZipArchive;

pub use super::archive::Rules;

/// For one student. An archive counts as a file, and so do its bytes.
const MOST_FILES: usize = 500;
const MOST_BYTES: u64 = 32 << 20;
/// Archives inside each other. A `.tgz` is two.
const MOST_DEPTH: usize = 6;

#[derive(Clone)]
pub struct File {
    /// Within the submission.
    pub path: String,
    pub contents: Contents,
}

/// Once there are [`MOST_FILES`] files or no bytes are left, no more are read.
#[derive(Clone)]
pub struct Files {
    pub files: Vec<File>,
    pub diagnostics: Vec<Diagnostic>,
    /// Some files were left unread, so an answer may have been missed.
    pub incomplete: bool,
    /// The files of earlier attempts, which may hold an answer that the latest lacks.
    pub replaced: Vec<String>,
    rules: Rules,
    max_file_bytes: u64,
    bytes_left: u64,
    archives: usize,
    depth: usize,
}

/// A folder's name, or a file's without its extensions.
pub fn student_id(path: &Path) -> String {
    let path = match path.file_name() {
        Some(_) => path.to_path_buf(),
        None => path.canonicalize().unwrap_or_default(),
    };
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    if path.is_dir() {
        &name
    } else {
        naming::stem(&name)
    }
    .to_string()
}

/// `path` as seen from `folder`, with `/` between its parts on every system.
fn path_within(folder: &Path, path: &Path) -> String {
    let relative = path.strip_prefix(folder).unwrap_or(path);
    let parts: Vec<_> = relative.iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/")
}

/// Every entry under `folder` but litter, in order, with its path from there.
pub fn walk(
    folder: &Path,
    rules: Rules,
) -> impl Iterator<Item = (String, Result<DirEntry, String>)> {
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
        .filter_entry(move |entry| !rules.is_litter(&entry.file_name().to_string_lossy()))
        .map(with_path)
}

impl Files {
    pub fn new(max_file_bytes: u64, rules: Rules) -> Files {
        Files {
            files: Vec::new(),
            diagnostics: Vec::new(),
            incomplete: false,
            replaced: Vec::new(),
            rules,
            max_file_bytes,
            bytes_left: MOST_BYTES.max(2 * max_file_bytes),
            archives: 0,
            depth: 0,
        }
    }

    pub fn open(path: &Path, max_file_bytes: u64, rules: Rules) -> Result<Files, Diagnostic> {
        let metadata = path
            .metadata()
            .map_err(|error| Diagnostic::io(path, "open the submission", error))?;
        let mut files = Files::new(max_file_bytes, rules);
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
        let files =
            walk(folder, self.rules).filter(|(_, entry)| !entry.as_ref().is_ok_and(is_folder));
        for (name, entry) in files {
            if !self.has_room_for(&name) {
                return;
            }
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

    /// `read` is given the most bytes that it may return.
    pub fn add(&mut self, name: &str, read: impl FnOnce(u64) -> Contents) {
        if !self.has_room_for(name) {
            return;
        }
        let may_open = self.depth
            < if self.rules == Rules::Version1 {
                1
            } else {
                MOST_DEPTH
            };
        // JFLAP itself is a zip of more files than a submission may hold.
        let may_open = may_open && !name.ends_with(".jar");
        let is_named_so = may_open && self.rules.is_named_as_archive(name);
        let limit = if is_named_so {
            MOST_BYTES
        } else {
            self.max_file_bytes
        };
        let contents = read(limit).map_err(|error| error.in_file(name));
        let spent = match &contents {
            Ok(bytes) => bytes.len() as u64,
            // An archive may lie about a size, and so cost that much before it is refused.
            Err(_) if is_named_so && self.depth > 0 => limit / 8,
            Err(_) => 0,
        };
        self.bytes_left = self.bytes_left.saturating_sub(spent);
        let kind = match (&contents, self.rules) {
            (Ok(_), Rules::Version1) => is_named_so.then_some(Kind::Zip),
            (Ok(bytes), Rules::Current) => archive::kind(bytes).filter(|_| may_open),
            (Err(_), _) => None,
        };
        let contents = match (contents, kind) {
            (Ok(bytes), Some(kind)) => match self.unpack(name, kind, &bytes) {
                Ok(()) => return,
                Err(error) => Err(error),
            },
            (Ok(bytes), None) if bytes.len() as u64 > self.max_file_bytes => {
                Err(decode::too_large(name, self.max_file_bytes))
            }
            (contents, _) => contents,
        };
        self.incomplete |= is_named_so && contents.is_err();
        let path = clipped(name, 1_000);
        self.files.push(File { path, contents });
    }

    fn unpack(&mut self, name: &str, kind: Kind, bytes: &[u8]) -> Result<(), Diagnostic> {
        self.archives += usize::from(self.rules == Rules::Current);
        self.depth += 1;
        let unpacked = match kind {
            Kind::Zip => self.add_zip(name, bytes),
            Kind::Tar => self.add_tar(name, bytes),
            Kind::Gzip => {
                let plain = flate2::read::MultiGzDecoder::new(bytes);
                self.add(name, |limit| decode::read_limited(plain, name, limit));
                Ok(())
            }
        };
        self.depth -= 1;
        unpacked.map_err(|error| Diagnostic::io(Path::new(name), "open the archive", error))
    }

    fn add_zip(&mut self, name: &str, bytes: &[u8]) -> std::io::Result<()> {
        let (mut zip, rules) = (ZipArchive::new(Cursor::new(bytes))?, self.rules);
        for entry in archive::entries(&zip, rules)
            .iter()
            .filter(|entry| !entry.is_folder())
        {
            let unzip = |limit| archive::unzip(&mut zip, entry.index, &entry.path, limit, rules);
            self.add(&format!("{name}/{}", entry.path), unzip);
        }
        if rules == Rules::Current && archive::listed_entries(bytes) > Some(zip.len()) {
            let twin = format!("{name}/…");
            self.add(&twin, |_| {
                Err(refused(&twin, "has the name of a later one"))
            });
        }
        Ok(())
    }

    fn add_tar(&mut self, name: &str, bytes: &[u8]) -> std::io::Result<()> {
        let mut tar = tar::Archive::new(bytes);
        // Another archive may follow the end of this one.
        tar.set_ignore_zeros(true);
        for member in tar.entries()? {
            let member = member?;
            let path = archive::tidy(&String::from_utf8_lossy(&member.path_bytes()));
            let kind = member.header().entry_type();
            if kind.is_dir() || kind.is_pax_global_extensions() || self.rules.is_litter(&path) {
                continue;
            }
            let size = member.size();
            let read = |limit| archive::read_member(member, size, !kind.is_file(), &path, limit);
            self.add(&format!("{name}/{path}"), read);
        }
        Ok(())
    }

    /// Warns of the first file that there is no room for.
    fn has_room_for(&mut self, name: &str) -> bool {
        if self.files.len() + self.archives < MOST_FILES && self.bytes_left > 0 {
            return true;
        }
        self.incomplete = true;
        if !self.diagnostics.iter().any(|known| known.is(Code::Limit)) {
            let bytes = grouped(MOST_BYTES);
            let limits = format!("a submission may hold {MOST_FILES} files and {bytes} bytes");
            let message = "this file and those after it were not read";
            let warning = Diagnostic::warning(Code::Limit, message).in_file(&clipped(name, 1_000));
            self.diagnostics.push(warning.help(limits));
        }
        false
    }
}
