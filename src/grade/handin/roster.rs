//! The students in a folder or a zip, as a plain listing or as Gradescope, Canvas or Moodle export
//! them.

use super::answers::is_named;
use super::files::{Files, ZipEntry, entries, is_litter, leads_out};
use super::names::{self, Named, Person, Submitters};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use crate::limits;
use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use zip::ZipArchive;

const METADATA: &str = "submission_metadata.yml";

enum Place {
    /// A file, or a folder that is read when its turn comes.
    Disk(PathBuf),
    /// An index into the roster's archive.
    Zip(usize),
}

/// Something that was handed in, and is not read yet.
struct Item {
    /// Within its entry, or within its student's submission.
    path: String,
    place: Place,
}

/// An entry at the top of the class.
struct Entry {
    is_folder: bool,
    items: Vec<Item>,
}

impl Entry {
    fn empty(is_folder: bool) -> Entry {
        Entry {
            is_folder,
            items: Vec::new(),
        }
    }
}

/// The top of the class, by name.
type Listing = BTreeMap<String, Entry>;

pub struct Student {
    pub id: String,
    /// Several for a group, and none where the export does not say.
    pub people: Vec<Person>,
    items: Vec<Item>,
}

pub struct Roster {
    /// In order of their ids. There is at least one.
    pub students: Vec<Student>,
    pub diagnostics: Vec<Diagnostic>,
    /// Present if the class is a zip.
    archive: Option<Mutex<ZipArchive<BufReader<File>>>>,
}

/// Whether a file is named after a problem.
fn is_answer(file: &str, assignment: &Assignment) -> bool {
    let mut problems = assignment.problems.iter();
    problems.any(|problem| is_named(file, &problem.keys.id))
}

fn is_gradescope_export(name: &str) -> bool {
    name.starts_with("assignment_") && name.ends_with("_export")
}

fn list_folder(folder: &Path) -> std::io::Result<Listing> {
    let mut top = Listing::new();
    for found in std::fs::read_dir(folder)? {
        let found = found?;
        let name = found.file_name().to_string_lossy().into_owned();
        let is_folder = found.file_type()?.is_dir();
        if !is_litter(&name) {
            let entry = top.entry(name).or_insert(Entry::empty(is_folder));
            entry.items.push(Item {
                path: String::new(),
                place: Place::Disk(found.path()),
            });
        }
    }
    match top.first_key_value() {
        Some((name, only)) if top.len() == 1 && only.is_folder && is_gradescope_export(name) => {
            list_folder(&folder.join(name))
        }
        _ => Ok(top),
    }
}

/// Zipping a folder wraps the class in it: this is that folder, with its `/`. A sole folder is a
/// student instead if Moodle named it, or if it holds answers itself.
fn wrapper(listed: &[ZipEntry], assignment: &Assignment) -> Option<String> {
    let (folder, _) = listed.first()?.path.split_once('/')?;
    let folder = format!("{folder}/");
    let is_wrapped = |entry: &ZipEntry| match entry.path.strip_prefix(&folder) {
        Some(rest) => rest.contains('/') || !is_answer(rest, assignment),
        None => false,
    };
    let wraps = names::moodle(&folder).is_none() && listed.iter().all(is_wrapped);
    wraps.then_some(folder)
}

fn list_zip(listed: &[ZipEntry], assignment: &Assignment) -> Listing {
    let wrapper = wrapper(listed, assignment).unwrap_or_default();
    let mut top = Listing::new();
    for zipped in listed {
        let path = &zipped.path[wrapper.len()..];
        if path.is_empty() {
            continue;
        }
        let (name, rest) = path.split_once('/').unwrap_or((path, ""));
        let is_folder = path.contains('/');
        let entry = top
            .entry(name.to_string())
            .or_insert(Entry::empty(is_folder));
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

/// A plain name can look like one of Canvas's by chance, but not most of them, with uploads that
/// all differ.
fn is_from_canvas(top: &Listing) -> bool {
    let files = top.iter().filter(|(_, entry)| !entry.is_folder);
    let named = files.filter_map(|(name, _)| names::canvas(name));
    let uploads: BTreeSet<String> = named.map(|named| named.upload).collect();
    2 * uploads.len() > top.len()
}

/// Whose an entry is.
struct Owner {
    id: String,
    people: Vec<Person>,
    /// The student's own name for the entry, if it is a file.
    file: String,
}

impl Owner {
    fn of(name: String, entry: &Entry, from_canvas: bool, submitters: &mut Submitters) -> Owner {
        let mut named = names::moodle(&name);
        if named.is_none() && from_canvas && !entry.is_folder {
            named = names::canvas(&name);
        }
        match named {
            Some(Named { person, file, .. }) => Owner {
                id: format!("{}_{}", person.name, person.id),
                people: vec![person],
                file,
            },
            None if entry.is_folder => Owner {
                people: submitters.remove(&name).unwrap_or_default(),
                id: name,
                file: String::new(),
            },
            None => {
                let stem = Path::new(&name).file_stem().unwrap_or_default();
                Owner {
                    id: stem.to_string_lossy().into_owned(),
                    people: Vec::new(),
                    file: name,
                }
            }
        }
    }
}

/// Gathers the entries by whose they are.
fn students(top: Listing, mut submitters: Submitters, assignment: &Assignment) -> Vec<Student> {
    let from_canvas = is_from_canvas(&top);
    let mut students = BTreeMap::<String, Student>::new();
    for (name, entry) in top {
        let Owner {
            id,
            people,
            mut file,
        } = Owner::of(name, &entry, from_canvas, &mut submitters);
        if from_canvas
            && !is_answer(&file, assignment)
            && let Some(original) = names::without_copy_number(&file)
            && is_answer(&original, assignment)
        {
            file = original;
        }
        let student = students.entry(id.clone()).or_insert(Student {
            id,
            people,
            items: Vec::new(),
        });
        for mut item in entry.items {
            if !entry.is_folder {
                item.path = file.clone();
            }
            student.items.push(item);
        }
    }
    students.into_values().collect()
}

impl Roster {
    pub fn open(path: &Path, assignment: &Assignment) -> Result<Roster, Diagnostic> {
        let mut roster = Roster {
            students: Vec::new(),
            diagnostics: Vec::new(),
            archive: None,
        };
        let mut top = if path.is_dir() {
            list_folder(path).map_err(|error| Diagnostic::io(path, "read the class", error))?
        } else {
            list_zip(&roster.open_zip(path)?, assignment)
        };
        top.remove("submission_metadata.csv");
        let submitters = match top.remove(METADATA) {
            Some(metadata) => roster.submitters(&metadata),
            None => Submitters::new(),
        };
        roster.students = students(top, submitters, assignment);
        if roster.students.is_empty() {
            let error = Diagnostic::error(Code::NoMachine, "the class has no students");
            return Err(error.in_file(&path.display().to_string()));
        }
        Ok(roster)
    }

    /// Keeps the archive, and gives the entries that lie inside the class.
    fn open_zip(&mut self, path: &Path) -> Result<Vec<ZipEntry>, Diagnostic> {
        let file =
            File::open(path).map_err(|error| Diagnostic::io(path, "open the class", error))?;
        let archive = ZipArchive::new(BufReader::new(file))
            .map_err(|error| Diagnostic::io(path, "open the class as a zip", error))?;
        let (strays, inside): (Vec<_>, _) = entries(&archive).into_iter().partition(lies_outside);
        for stray in strays.iter().take(limits::DIAGNOSTICS) {
            let message = "this entry lies outside the class, so it was not read";
            let warning = Diagnostic::warning(Code::Unmatched, message);
            self.diagnostics.push(warning.in_file(&stray.path));
        }
        self.archive = Some(Mutex::new(archive));
        Ok(inside)
    }

    /// Without the names, the class can still be graded by its folders.
    fn submitters(&mut self, metadata: &Entry) -> Submitters {
        self.read_submitters(metadata).unwrap_or_else(|reason| {
            let message = format!("the students' names cannot be read: {reason}");
            let warning = Diagnostic::warning(Code::Syntax, message);
            self.diagnostics.push(warning.in_file(METADATA));
            Submitters::new()
        })
    }

    fn read_submitters(&self, metadata: &Entry) -> Result<Submitters, String> {
        let mut files = Files::new(limits::FILE_BYTES);
        for item in &metadata.items {
            self.add(&mut files, METADATA, &item.place);
        }
        let Some(file) = files.files.pop() else {
            return Ok(Submitters::new());
        };
        let bytes = file.contents.map_err(|error| error.message().to_string())?;
        names::gradescope(&decode::text(bytes))
    }

    fn add(&self, files: &mut Files, name: &str, place: &Place) {
        match (place, &self.archive) {
            (Place::Disk(path), _) => files.add_path(name, path),
            (Place::Zip(index), Some(archive)) => {
                let mut archive = archive.lock().unwrap_or_else(PoisonError::into_inner);
                files.add_zip_entry(name, &mut archive, *index);
            }
            (Place::Zip(_), None) => {}
        }
    }

    pub fn files(&self, student: &Student, max_file_bytes: u64) -> Files {
        let mut files = Files::new(max_file_bytes);
        for item in &student.items {
            self.add(&mut files, &item.path, &item.place);
        }
        files
    }
}
