//! The students in a folder or a zip, as a plain listing or as a platform exports them.

use super::export::gradescope::{self, METADATA, Submitters};
use super::export::{
    Export, Person, Upload, Uploads, autolab, blackboard, brightspace, canvas, moodle,
};
use super::files::{Files, Rules};
use super::listing::{Class, Entry, Item, Listing, Place};
use super::naming::{self, Evidence, Naming};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use crate::text::listed;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

#[derive(Default)]
pub struct Student {
    pub id: String,
    pub export: Export,
    /// Several for a group, and none where the export does not say.
    pub people: Vec<Person>,
    pub items: Vec<Item>,
    /// The files that a later attempt replaced.
    replaced: Vec<String>,
}

impl Student {
    pub fn new(id: String) -> Student {
        Student {
            id,
            ..Student::default()
        }
    }

    /// Its folders, if it has several and nothing else, and none is named after a problem.
    fn members(&self, naming: &Naming) -> Option<BTreeSet<String>> {
        let mut folders = BTreeSet::new();
        for item in &self.items {
            folders.extend(item.top_folders()?);
        }
        let is_problem = |folder: &String| {
            let claim = naming.problem(folder);
            claim.is_some_and(|(_, evidence)| evidence < Evidence::Number)
        };
        let is_plain = self.export == Export::Plain;
        (is_plain && folders.len() > 1 && !folders.iter().any(is_problem)).then_some(folders)
    }

    /// Of each file, the latest attempt counts. Where attempts cannot be ordered, all are kept.
    fn keep_latest(&mut self, attempts: Vec<(Option<u64>, Item)>) {
        let mut latest = BTreeMap::<String, Option<u64>>::new();
        for (attempt, item) in &attempts {
            let known = latest.entry(item.path.to_lowercase()).or_insert(*attempt);
            *known = known.zip(*attempt).map(|(known, new)| known.max(new));
        }
        for (attempt, item) in attempts {
            if attempt < latest[&item.path.to_lowercase()] {
                self.replaced.push(item.path);
            } else {
                self.items.push(item);
            }
        }
    }
}

pub struct Roster {
    pub class: Class,
    /// In order of their ids.
    pub students: Vec<Student>,
    pub diagnostics: Vec<Diagnostic>,
}

/// The exports whose names nothing has by chance.
fn named_upload(entry: &str) -> Option<Upload> {
    moodle::upload(entry)
        .or_else(|| brightspace::upload(entry))
        .or_else(|| autolab::upload(entry))
}

/// Each student of a class would name the same problems again.
fn are_one_students(files: &[&str], naming: &Naming) -> bool {
    let mut claims: Vec<_> = files
        .iter()
        .filter_map(|file| naming.problem(file))
        .collect();
    claims.retain(|claim| claim.1 < Evidence::Number);
    claims.sort_unstable();
    let are_distinct = claims.is_sorted_by(|a, b| a.0 < b.0);
    let is_exported = !canvas::uploads(files.iter().copied(), files.len(), |_| true).is_empty()
        || files
            .iter()
            .any(|file| named_upload(file).is_some() || blackboard::is_upload(file));
    claims.iter().any(|claim| claim.1 == Evidence::Exact)
        || !claims.is_empty() && are_distinct && !is_exported
}

/// What an instructor or a platform leaves beside the students.
fn is_paperwork(name: &str) -> bool {
    const STEMS: [&str; 6] = ["readme", "index", "license", "licence", "manifest", "notes"];
    const ENDINGS: [&str; 5] = [".xlsx", ".xls", ".ods", ".toml", ".jsonl"];
    const TABLES: [&str; 6] = [
        "grade",
        "roster",
        "worksheet",
        "overrides",
        "review",
        "submission_metadata",
    ];
    let name = name.to_lowercase();
    let is_table = name.ends_with(".csv") && TABLES.iter().any(|word| name.contains(word));
    STEMS.contains(&naming::stem(&name))
        || is_table
        || ENDINGS.iter().any(|end| name.ends_with(end))
}

impl Roster {
    /// There is at least one student.
    pub fn open(path: &Path, assignment: &Assignment) -> Result<Roster, Diagnostic> {
        let naming = Naming::new(assignment);
        let is_student = |folder: &str, files: &[&str]| {
            named_upload(folder).is_some() || are_one_students(files, &naming)
        };
        let (mut class, mut top) = Class::open(path, Rules::Current, is_student)?;
        let diagnostics = std::mem::take(&mut class.strays);
        let mut roster = Roster {
            class,
            students: Vec::new(),
            diagnostics,
        };
        let submitters = top
            .remove(METADATA)
            .map(|metadata| roster.submitters(&metadata));
        let uploads = roster.uploads(&mut top, &naming);
        roster.gather(top, uploads);
        if let Some(submitters) = submitters {
            roster.name_students(submitters);
        }
        roster.diagnostics.extend(roster.split_students(&naming));
        roster.diagnostics.extend(roster.joined_students(&naming));
        if roster.students.is_empty() {
            let error = Diagnostic::error(Code::NoMachine, "the class has no students");
            return Err(error.in_file(&path.display().to_string()));
        }
        Ok(roster)
    }

    /// In a folder of `ann_p1.jff` and `ann_p2.jff`, each file is taken for a student.
    fn split_students(&self, naming: &Naming) -> Option<Diagnostic> {
        let plain = self
            .students
            .iter()
            .filter(|student| student.export == Export::Plain);
        let named = plain.filter_map(|student| Some((naming.problem(&student.id)?, &student.id)));
        let mut named = named.filter(|((_, evidence), _)| *evidence < Evidence::Number);
        let ((problem, _), one) = named.next()?;
        let (_, other) = named.find(|((own, _), _)| *own != problem)?;
        let message = format!(
            "`{one}` and `{other}` are taken for two students, though they are named after problems"
        );
        Some(Diagnostic::warning(Code::Unmatched, message).help("give each student a folder"))
    }

    /// In a folder of `monday/ann/` and `monday/bob/`, each section is taken for a student.
    fn joined_students(&self, naming: &Naming) -> Option<Diagnostic> {
        let sections = self.students.iter().map(|student| student.members(naming));
        let members = sections.collect::<Option<Vec<_>>>()?.into_iter().next()?;
        let message = format!(
            "`{}` is taken for one student, though it holds the folders {}",
            self.students.first()?.id,
            listed(&members, members.len(), 4)
        );
        let help = "if those are the students, grade each section as a class";
        Some(Diagnostic::warning(Code::Unmatched, message).help(help))
    }

    fn warn(&mut self, code: Code, file: &str, message: impl AsRef<str>) {
        self.diagnostics
            .push(Diagnostic::warning(code, message).in_file(file));
    }

    /// The entries that a platform has named.
    fn uploads(&self, top: &mut Listing, naming: &Naming) -> Uploads {
        let named = top
            .keys()
            .filter_map(|name| Some((name.clone(), named_upload(name)?)));
        let named: Uploads = named.collect();
        let of_blackboard = top
            .keys()
            .filter(|name| blackboard::is_upload(name))
            .count();
        if 2 * of_blackboard > top.len() && of_blackboard > named.len() {
            return self.blackboard_uploads(top);
        }
        let files = top.iter().filter(|(_, entry)| !entry.is_folder);
        let total = top.keys().filter(|name| !is_paperwork(name)).count();
        let is_named = |file: &str| naming.problem(file).is_some();
        let of_canvas = canvas::uploads(files.map(|(name, _)| name.as_str()), total, is_named);
        // A student's own name for a file may look like another platform's.
        if of_canvas.len() > named.len() {
            of_canvas
        } else {
            named
        }
    }

    /// Each receipt gives way to the text that was typed, if any.
    fn blackboard_uploads(&self, top: &mut Listing) -> Uploads {
        let mut receipts = BTreeMap::new();
        for (name, entry) in top
            .iter_mut()
            .filter(|(name, _)| blackboard::is_receipt(name))
        {
            let limit = crate::limits::SUBMISSION_BYTES;
            let read = self
                .class
                .stream(entry, |file| decode::read_limited(file, name, limit));
            // One that cannot be read stays among the student's files, and is reported there.
            if let Ok(Ok(bytes)) = read {
                let receipt = decode::text(bytes);
                let typed = blackboard::typed(&receipt).map(|text| Place::Typed(text.to_string()));
                entry.items = Vec::from_iter(typed.map(|place| Item {
                    path: String::new(),
                    place,
                }));
                receipts.insert(name.clone(), receipt);
            }
        }
        let files = receipts
            .iter()
            .flat_map(|(name, receipt)| blackboard::listed(name, receipt).take(100));
        for (file, _) in files.filter(|(file, _)| blackboard::is_upload(file)) {
            let lost = Item {
                path: String::new(),
                place: Place::Lost,
            };
            top.entry(file.to_string()).or_insert(Entry {
                is_folder: false,
                items: vec![lost],
            });
        }
        let mut uploads = blackboard::uploads(top.keys().map(String::as_str), &receipts);
        for upload in uploads.values_mut().filter(|upload| upload.file.is_empty()) {
            upload.file = "text.html".to_string();
        }
        uploads
    }

    /// Gathers the entries by whose they are.
    fn gather(&mut self, top: Listing, mut uploads: Uploads) {
        let mut students = BTreeMap::<String, (Student, Vec<(Option<u64>, Item)>)>::new();
        for (name, entry) in top {
            let upload = uploads.remove(&name);
            let (id, file) = match &upload {
                Some(upload) => (upload.student(), &upload.file),
                None if entry.is_folder => (name.clone(), &name),
                None if is_paperwork(&name) => {
                    self.warn(
                        Code::Unmatched,
                        &name,
                        "this is taken for no student, and was not read",
                    );
                    continue;
                }
                None => (naming::stem(&name).to_string(), &name),
            };
            let (student, attempts) = students
                .entry(id.clone())
                .or_insert((Student::new(id), Vec::new()));
            let attempt = upload.as_ref().and_then(|upload| upload.attempt);
            for item in entry.items_as(file) {
                match attempt {
                    Some(_) => attempts.extend(
                        self.class
                            .itemized(item)
                            .into_iter()
                            .map(|it| (attempt, it)),
                    ),
                    None => attempts.push((None, item)),
                }
            }
            if let Some(upload) = upload {
                (student.export, student.people) = (upload.export, vec![upload.person]);
            }
        }
        for (mut student, attempts) in students.into_values() {
            student.keep_latest(attempts);
            self.students.push(student);
        }
    }

    /// Without the names, the class can still be graded by its folders.
    fn submitters(&mut self, metadata: &Entry) -> Submitters {
        let read = self.class.stream(metadata, gradescope::submitters);
        read.map_err(|error| error.to_string())
            .flatten()
            .unwrap_or_else(|reason| {
                self.warn(
                    Code::Syntax,
                    METADATA,
                    format!("the students' names cannot be read: {reason}"),
                );
                Submitters::new()
            })
    }

    fn name_students(&mut self, mut submitters: Submitters) {
        for student in &mut self.students {
            student.export = Export::Gradescope;
            student.people = submitters.remove(&student.id).unwrap_or_default();
        }
        let nameless = self
            .students
            .iter()
            .filter(|student| student.people.is_empty());
        let nameless: Vec<String> = nameless.map(|student| student.id.clone()).collect();
        let absent: Vec<String> = submitters.into_keys().collect();
        for (folders, fault) in [
            (nameless, "does not say whose these are"),
            (absent, "lists folders that the export lacks"),
        ] {
            if !folders.is_empty() {
                let folders = listed(&folders, folders.len(), 12);
                self.warn(
                    Code::Unmatched,
                    METADATA,
                    format!("the metadata {fault}: {folders}"),
                );
            }
        }
    }

    pub fn files(&self, student: &Student, max_file_bytes: u64) -> Files {
        let mut files = self.class.files(&student.items, max_file_bytes);
        for path in &student.replaced {
            files.replaced.push(path.clone());
            let message = "an earlier attempt at this file was not graded, since the latest counts";
            files
                .diagnostics
                .push(Diagnostic::warning(Code::Unmatched, message).in_file(path));
        }
        files
    }
}
