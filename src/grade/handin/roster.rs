//! The students in a folder or a zip, as a plain listing or as Gradescope, Canvas or Moodle export them.

use super::answers::is_named;
use super::files::{Files, entries, is_litter, leads_out};
use super::names::{self, Named, Person};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

const METADATA: &str = "submission_metadata.yml";

enum Place {
    /// A file, or a folder that is read when its turn comes.
    Disk(PathBuf),
    Zip(usize),
}

/// An entry at the top of the class.
struct Entry {
    is_folder: bool,
    /// With their paths inside it.
    places: Vec<(String, Place)>,
}

pub struct Student {
    pub id: String,
    /// Several for a group, and none where the export does not say.
    pub people: Vec<Person>,
    places: Vec<(String, Place)>,
}

pub struct Roster {
    /// In order of their ids.
    pub students: Vec<Student>,
    pub diagnostics: Vec<Diagnostic>,
    archive: Option<Mutex<zip::ZipArchive<BufReader<File>>>>,
}

fn is_export(name: &str) -> bool {
    name.starts_with("assignment_") && name.ends_with("_export")
}

fn on_disk(folder: &Path) -> std::io::Result<BTreeMap<String, Entry>> {
    let mut top = BTreeMap::new();
    for entry in std::fs::read_dir(folder)? {
        let (name, is_folder, path) = entry.and_then(|entry| {
            Ok((
                entry.file_name().to_string_lossy().into_owned(),
                entry.file_type()?.is_dir(),
                entry.path(),
            ))
        })?;
        if !is_litter(&name) {
            top.entry(name)
                .or_insert(Entry {
                    is_folder,
                    places: Vec::new(),
                })
                .places
                .push((String::new(), Place::Disk(path)));
        }
    }
    match top.first_key_value() {
        Some((name, only)) if top.len() == 1 && only.is_folder && is_export(name) => {
            on_disk(&folder.join(name))
        }
        _ => Ok(top),
    }
}

/// Zipping a folder wraps the class in it. A sole folder is a student only if it holds answers itself.
fn in_zip(
    mut listed: Vec<(usize, String)>,
    is_answer: impl Fn(&str) -> bool,
) -> BTreeMap<String, Entry> {
    let wrapper = listed
        .first()
        .and_then(|first| first.1.split_once('/'))
        .map(|parts| format!("{}/", parts.0))
        .unwrap_or_default();
    let is_inside = |path: &str| {
        path.strip_prefix(&wrapper)
            .is_some_and(|rest| rest.contains('/') || !is_answer(rest))
    };
    if names::moodle(&wrapper).is_none() && listed.iter().all(|entry| is_inside(&entry.1)) {
        listed
            .iter_mut()
            .for_each(|entry| entry.1.replace_range(..wrapper.len(), ""));
    }
    let mut top = BTreeMap::new();
    for (index, path) in listed.into_iter().filter(|entry| !entry.1.is_empty()) {
        let (name, rest) = path.split_once('/').unwrap_or((&path, ""));
        let entry = top.entry(name.to_string()).or_insert(Entry {
            is_folder: path.contains('/'),
            places: Vec::new(),
        });
        entry
            .places
            .extend((!path.ends_with('/')).then(|| (rest.to_string(), Place::Zip(index))));
    }
    top
}

impl Roster {
    pub fn open(path: &Path, assignment: &Assignment) -> Result<Roster, Diagnostic> {
        let mut roster = Roster {
            students: Vec::new(),
            diagnostics: Vec::new(),
            archive: None,
        };
        let is_answer = |file: &str| {
            assignment
                .problems
                .iter()
                .any(|problem| is_named(file, &problem.keys.id))
        };
        let mut top = if path.is_dir() {
            on_disk(path).map_err(|error| Diagnostic::io(path, "read the class", error))?
        } else {
            let file =
                File::open(path).map_err(|error| Diagnostic::io(path, "open the class", error))?;
            let archive = zip::ZipArchive::new(BufReader::new(file))
                .map_err(|error| Diagnostic::io(path, "open the class as a zip", error))?;
            let (strays, listed): (Vec<_>, _) = entries(&archive)
                .into_iter()
                .partition(|entry| leads_out(entry.1.split_inclusive('/').next().unwrap_or("")));
            let stray = |entry: &(usize, String)| {
                Diagnostic::warning(
                    Code::Unmatched,
                    "this entry lies outside the class, so it was not read",
                )
                .in_file(&entry.1)
            };
            roster
                .diagnostics
                .extend(strays.iter().take(crate::limits::DIAGNOSTICS).map(stray));
            roster.archive = Some(Mutex::new(archive));
            in_zip(listed, is_answer)
        };
        top.remove("submission_metadata.csv");
        let mut submitters = top
            .remove(METADATA)
            .map(|entry| roster.submitters(&entry))
            .unwrap_or_default();
        // A plain name can look like one of Canvas's by chance, but not all of them, with uploads that all differ.
        let uploads: BTreeSet<String> = top
            .iter()
            .filter(|entry| !entry.1.is_folder)
            .filter_map(|entry| Some(names::canvas(entry.0)?.upload))
            .collect();
        let from_canvas = 2 * uploads.len() > top.len();
        let mut students = BTreeMap::<String, Student>::new();
        for (name, entry) in top {
            let named = names::moodle(&name)
                .or_else(|| names::canvas(&name).filter(|_| from_canvas && !entry.is_folder));
            let (id, people, mut file) = match named {
                Some(Named { person, file, .. }) => {
                    (format!("{}_{}", person.name, person.id), vec![person], file)
                }
                None if entry.is_folder => (
                    name.clone(),
                    submitters.remove(&name).unwrap_or_default(),
                    String::new(),
                ),
                None => (
                    Path::new(&name)
                        .file_stem()
                        .unwrap_or_default()
                        .to_string_lossy()
                        .into_owned(),
                    Vec::new(),
                    name,
                ),
            };
            if from_canvas && !is_answer(&file) {
                file = names::without_copy_number(&file)
                    .filter(|shorter| is_answer(shorter))
                    .unwrap_or(file);
            }
            let student = students.entry(id.clone()).or_insert(Student {
                id,
                people,
                places: Vec::new(),
            });
            student.places.extend(
                entry.places.into_iter().map(|(inner, place)| {
                    (if entry.is_folder { inner } else { file.clone() }, place)
                }),
            );
        }
        roster.students = students.into_values().collect();
        if roster.students.is_empty() {
            return Err(
                Diagnostic::error(Code::NoMachine, "the class has no students")
                    .in_file(&path.display().to_string()),
            );
        }
        Ok(roster)
    }

    fn submitters(&mut self, entry: &Entry) -> BTreeMap<String, Vec<Person>> {
        let mut files = Files::new(crate::limits::FILE_BYTES);
        entry
            .places
            .iter()
            .for_each(|(_, place)| self.add(&mut files, METADATA, place));
        let text = files.files.pop().map(|file| {
            file.1
                .map(decode::text)
                .map_err(|error| error.message().to_string())
        });
        text.unwrap_or(Ok(String::new()))
            .and_then(|text| names::gradescope(&text))
            .unwrap_or_else(|reason| {
                self.diagnostics.push(
                    Diagnostic::warning(
                        Code::Syntax,
                        format!("the students' names cannot be read: {reason}"),
                    )
                    .in_file(METADATA),
                );
                BTreeMap::new()
            })
    }

    fn add(&self, files: &mut Files, name: &str, place: &Place) {
        match (place, &self.archive) {
            (Place::Disk(path), _) => files.add_path(name, path),
            (Place::Zip(index), Some(archive)) => files.add_zip_entry(
                name,
                &mut archive.lock().unwrap_or_else(PoisonError::into_inner),
                *index,
            ),
            (Place::Zip(_), None) => {}
        }
    }

    pub fn files(&self, student: &Student, max_file_bytes: u64) -> Files {
        let mut files = Files::new(max_file_bytes);
        student
            .places
            .iter()
            .for_each(|(name, place)| self.add(&mut files, name, place));
        files
    }
}
