//! The members of zips and tars. Nothing is ever extracted to disk, and no link is followed.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use std::io::{Read, Seek};
use std::path::Path;
use zip::{CompressionMethod, ZipArchive};

/// A file's contents, or why they are not to be had.
pub type Contents = Result<Vec<u8>, Diagnostic>;

/// How files are found.
#[derive(Clone, Copy, PartialEq)]
pub enum Rules {
    Current,
    /// Those of version 1 records, which opened only a plain zip, and none inside it.
    Version1,
}

impl Rules {
    /// What file managers and editors leave behind.
    pub fn is_litter(self, path: &str) -> bool {
        const ENDINGS: [&str; 5] = [".swp", "Thumbs.db", "desktop.ini", "~", ".bak"];
        // A backup may be all that there is.
        let endings = &ENDINGS[..if self == Rules::Version1 { 5 } else { 3 }];
        let is_hidden_answer = |name: &str| {
            let is_companion = name.starts_with("._") || name.starts_with(".#");
            // A registrar may give a dot as a first name, and iCloud leaves a stub for a file.
            let is_wanted = name.starts_with(". ")
                || [".jff", ".lisp", ".icloud"]
                    .iter()
                    .any(|end| name.ends_with(end));
            self == Rules::Current && !is_companion && is_wanted
        };
        let is_hidden = |part: &str| match part {
            "." | ".." => false,
            "__MACOSX" => true,
            _ => part.starts_with('.') && !is_hidden_answer(part),
        };
        path.split('/').any(is_hidden) || endings.iter().any(|ending| path.ends_with(ending))
    }

    /// Whether it may be as large as an archive.
    pub fn is_named_as_archive(self, path: &str) -> bool {
        const ENDINGS: [&str; 4] = [".zip", ".tar", ".tgz", ".gz"];
        let endings = &ENDINGS[..if self == Rules::Version1 { 1 } else { 4 }];
        let path = path.to_lowercase();
        endings.iter().any(|ending| path.ends_with(ending))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Zip,
    Tar,
    Gzip,
}

/// By content, since Autolab gives every hand-in the same name.
pub fn kind(bytes: &[u8]) -> Option<Kind> {
    match bytes {
        [0x1f, 0x8b, ..] => Some(Kind::Gzip),
        _ if decode::foreign_kind(bytes) == Some(decode::ZIP) => Some(Kind::Zip),
        _ if bytes.get(257..262) == Some(b"ustar") => Some(Kind::Tar),
        _ => None,
    }
}

/// Whether a path in a zip is absolute, names a drive, or goes up.
pub fn leads_out(name: &str) -> bool {
    name.starts_with('/')
        || name
            .split('/')
            .any(|part| part == ".." || part.ends_with(':'))
}

pub fn refused(name: &str, why: &str) -> Diagnostic {
    Diagnostic::error(
        Code::Unsupported,
        format!("this entry {why}, so it was not read"),
    )
    .in_file(name)
}

/// With `/` between its parts.
pub fn tidy(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches("./").to_string()
}

pub fn read_member(
    member: impl Read,
    size: u64,
    is_link: bool,
    name: &str,
    limit: u64,
) -> Contents {
    if is_link {
        Err(refused(name, "is a link"))
    } else if leads_out(name) {
        Err(refused(name, "has a path that leads out of its folder"))
    } else if size > limit {
        Err(decode::too_large(name, limit))
    } else {
        decode::read_limited(member, name, limit)
    }
}

pub fn unzip(
    archive: &mut ZipArchive<impl Read + Seek>,
    index: usize,
    name: &str,
    limit: u64,
    rules: Rules,
) -> Contents {
    let member = archive
        .by_index(index)
        .map_err(|error| Diagnostic::io(Path::new(name), "unpack the file", error))?;
    let is_plain =
        [CompressionMethod::Stored, CompressionMethod::Deflated].contains(&member.compression());
    if rules == Rules::Version1 && !is_plain {
        return Err(refused(name, "is compressed in another way"));
    }
    let (size, is_link) = (member.size(), member.is_symlink());
    read_member(member, size, is_link, name, limit)
}

/// How many entries a zip says that it has. The reader keeps only the last of each name.
pub fn listed_entries(zip: &[u8]) -> Option<usize> {
    let end = zip.windows(4).rposition(|sign| sign == b"PK\x05\x06")?;
    let count = u16::from_le_bytes(*zip.get(end + 10..)?.first_chunk()?);
    (count < u16::MAX).then_some(count.into())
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
pub fn entries(archive: &ZipArchive<impl Read + Seek>, rules: Rules) -> Vec<ZipEntry> {
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let path = match archive.name_for_index(index) {
            Some(Ok(name)) => tidy(&name),
            _ if rules == Rules::Version1 => continue,
            _ => format!("entry {index}"),
        };
        if !path.is_empty() && !rules.is_litter(&path) {
            entries.push(ZipEntry { index, path });
        }
    }
    entries.sort_by(|a, b| a.path.cmp(&b.path));
    entries
}
