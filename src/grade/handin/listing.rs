//! The entries at the top of a class, which is a folder or a zip.

use super::archive::{self, Rules, ZipEntry, leads_out};
use super::files::Files;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::limits;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use zip::ZipArchive;

pub enum Place {
    /// A file, or a folder that is read when its turn comes.
    Disk(PathBuf),
    /// An index into the class's archive.
    Zip(usize),
    /// What a platform holds of a text box.
    Typed(String),
    /// The platform lists the file, and the export lacks it.
    Lost,
}

/// Something that was handed in, and is not read yet.
pub struct Item {
    /// Within its entry, or within its student's submission.
    pub path: String,
    pub place: Place,
}

impl Item {
    /// The folders at the top of its entry that it lies in or holds. `None` if a file is there.
    pub fn top_folders(&self) -> Option<Vec<String>> {
        match &self.place {
            Place::Disk(folder) if self.path.is_empty() => {
                let top = list_folder(folder, Rules::Current).ok()?.into_iter();
                top.map(|(name, entry)| entry.is_folder.then_some(name))
                    .collect()
            }
            _ => Some(vec![self.path.split_once('/')?.0.to_string()]),
        }
    }
}

#[derive(Default)]
pub struct Entry {
    pub is_folder: bool,
    pub items: Vec<Item>,
}

impl Entry {
    /// `file` is the student's own name for an entry that is no folder.
    pub fn items_as(mut self, file: &str) -> Vec<Item> {
        if !self.is_folder {
            self.items
                .iter_mut()
                .for_each(|item| item.path = file.to_string());
        }
        self.items
    }
}

/// By name.
pub type Listing = BTreeMap<String, Entry>;

/// Where the items are read from.
pub struct Class {
    rules: Rules,
    archive: Option<Mutex<ZipArchive<BufReader<File>>>>,
    /// About entries that belong to nobody.
    pub strays: Vec<Diagnostic>,
}

fn list_folder(folder: &Path, rules: Rules) -> std::io::Result<Listing> {
    let mut top = Listing::new();
    for found in std::fs::read_dir(folder)? {
        let found = found?;
        let name = found.file_name().to_string_lossy().into_owned();
        if !rules.is_litter(&name) {
            let entry = top.entry(name).or_default();
            entry.is_folder = found.file_type()?.is_dir();
            entry.items.push(Item {
                path: String::new(),
                place: Place::Disk(found.path()),
            });
        }
    }
    let is_gradescope_export =
        |name: &str| name.starts_with("assignment_") && name.ends_with("_export");
    match top.first_key_value() {
        Some((name, only)) if top.len() == 1 && only.is_folder && is_gradescope_export(name) => {
            list_folder(&folder.join(name), rules)
        }
        _ => Ok(top),
    }
}

/// Zipping a folder wraps the class in it: this is that folder, with its `/`.
fn wrapper(listed: &[ZipEntry], is_student: impl Fn(&str, &[&str]) -> bool) -> Option<String> {
    let (name, _) = listed.first()?.path.split_once('/')?;
    let folder = format!("{name}/");
    let inside = listed.iter().map(|entry| entry.path.strip_prefix(&folder));
    let mut files: Vec<&str> = inside.collect::<Option<_>>()?;
    files.retain(|path| !path.is_empty() && !path.contains('/'));
    (!is_student(name, &files)).then_some(folder)
}

fn list_zip(listed: &[ZipEntry], wrapper: &str) -> Listing {
    let mut top = Listing::new();
    for zipped in listed.iter().filter(|zipped| zipped.path != wrapper) {
        let path = &zipped.path[wrapper.len()..];
        let (name, rest) = path.split_once('/').unwrap_or((path, ""));
        let is_folder = path.contains('/');
        let entry = top.entry(name.to_string()).or_insert(Entry {
            is_folder,
            items: Vec::new(),
        });
        if !zipped.is_folder() {
            entry.items.push(Item {
                path: rest.to_string(),
                place: Place::Zip(zipped.index),
            });
        }
    }
    top
}

/// A path that leads out only further down belongs to a student, and is refused among their files.
fn lies_outside(entry: &ZipEntry) -> bool {
    let first_part = entry.path.split_inclusive('/').next().unwrap_or("");
    leads_out(first_part)
}

impl Class {
    /// `is_student` says, of the sole folder of a zip and the files right in it, whether that is
    /// one student and not the class.
    pub fn open(
        path: &Path,
        rules: Rules,
        is_student: impl Fn(&str, &[&str]) -> bool,
    ) -> Result<(Class, Listing), Diagnostic> {
        let mut class = Class {
            rules,
            archive: None,
            strays: Vec::new(),
        };
        if path.is_dir() {
            let top = list_folder(path, rules);
            return Ok((
                class,
                top.map_err(|error| Diagnostic::io(path, "read the class", error))?,
            ));
        }
        crate::atomic::note_input(path);
        let file =
            File::open(path).map_err(|error| Diagnostic::io(path, "open the class", error))?;
        let zip = ZipArchive::new(BufReader::new(file))
            .map_err(|error| Diagnostic::io(path, "open the class as a zip", error))?;
        let (strays, inside): (Vec<_>, _) = archive::entries(&zip, rules)
            .into_iter()
            .partition(lies_outside);
        for stray in strays.iter().take(limits::DIAGNOSTICS) {
            let message = "this entry lies outside the class, so it was not read";
            let warning = Diagnostic::warning(Code::Unmatched, message);
            class.strays.push(warning.in_file(&stray.path));
        }
        class.archive = Some(Mutex::new(zip));
        Ok((
            class,
            list_zip(&inside, &wrapper(&inside, is_student).unwrap_or_default()),
        ))
    }

    pub fn files(&self, items: &[Item], max_file_bytes: u64) -> Files {
        let mut files = Files::new(max_file_bytes, self.rules);
        for Item { path, place } in items {
            match (place, &self.archive) {
                (Place::Disk(disk), _) => files.add_path(path, disk),
                (&Place::Zip(index), Some(zip)) => files.add(path, |limit| {
                    let mut zip = zip.lock().unwrap_or_else(PoisonError::into_inner);
                    archive::unzip(&mut zip, index, path, limit, self.rules)
                }),
                (Place::Typed(text), _) => files.add(path, |limit| {
                    decode::read_limited(text.as_bytes(), path, limit)
                }),
                (Place::Lost, _) => files.add(path, |_| {
                    Err(archive::refused(path, "is missing from the export"))
                }),
                (Place::Zip(_), None) => {}
            }
        }
        files
    }

    /// Hands `read` an entry that is one file, and may be too large to hold.
    pub fn stream<T>(
        &self,
        entry: &Entry,
        read: impl FnOnce(&mut dyn Read) -> T,
    ) -> std::io::Result<T> {
        match (entry.items.first().map(|item| &item.place), &self.archive) {
            (Some(Place::Disk(path)), _) if path.symlink_metadata()?.is_file() => {
                Ok(read(&mut File::open(path)?))
            }
            (Some(&Place::Zip(index)), Some(zip)) => {
                let mut zip = zip.lock().unwrap_or_else(PoisonError::into_inner);
                Ok(read(&mut zip.by_index(index)?))
            }
            _ => Err(std::io::Error::other("it is no file")),
        }
    }

    /// The same items, one for each file of a folder on the disk.
    pub fn itemized(&self, item: Item) -> Vec<Item> {
        let Place::Disk(folder) = &item.place else {
            return vec![item];
        };
        if !item.path.is_empty() {
            return vec![item];
        }
        let listing =
            super::files::walk(folder, self.rules).map(|(path, entry)| Some((path, entry.ok()?)));
        let Some(all) = listing
            .take(10_000)
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() < 10_000)
        else {
            return vec![item];
        };
        let files = all
            .into_iter()
            .filter(|(_, entry)| !entry.file_type().is_dir());
        files
            .map(|(path, entry)| Item {
                path,
                place: Place::Disk(entry.into_path()),
            })
            .collect()
    }
}
