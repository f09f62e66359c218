//! Whose an entry was in version 1, which knew the exports of Canvas and Moodle.

use super::answers::is_named;
use crate::diagnostic::Diagnostic;
use crate::grade::assignment::Assignment;
use crate::grade::handin::export::is_number;
use crate::grade::handin::files::Rules;
use crate::grade::handin::listing::{Class, Listing};
use crate::grade::handin::roster::{Roster, Student};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

struct Named {
    student: String,
    file: String,
    /// Canvas's number for the upload.
    upload: String,
}

fn moodle(entry: &str) -> Option<Named> {
    let (who, rest) = entry.split_once("_assignsubmission_")?;
    is_number(who.rsplit_once('_')?.1).then(|| Named {
        student: who.to_string(),
        file: rest
            .split_once('_')
            .map_or("", |(_, file)| file)
            .to_string(),
        upload: String::new(),
    })
}

fn canvas(entry: &str) -> Option<Named> {
    let parts: Vec<&str> = entry.split('_').collect();
    (1..parts.len()).find_map(|at| {
        if !is_number(parts[at]) && !matches!(parts[..at], ["anon"] | ["LATE", "anon"]) {
            return None;
        }
        let (file, upload) = match &parts[at + 1..] {
            [page @ ("text.html" | "link.html")] => (page.to_string(), entry),
            [upload, file @ ..] if is_number(upload) && !file.is_empty() => {
                (file.join("_"), *upload)
            }
            _ => return None,
        };
        let mut name = parts[..at].to_vec();
        name.retain(|&part| part != "LATE");
        let student = format!("{}_{}", name.join("_"), parts[at]);
        Some(Named {
            student,
            file,
            upload: upload.to_string(),
        })
    })
}

fn without_copy_number(file: &str) -> Option<String> {
    let (stem, extension) = file.rsplit_once('.')?;
    let (original, number) = stem.rsplit_once('-')?;
    is_number(number).then(|| format!("{original}.{extension}"))
}

fn is_from_canvas(top: &Listing) -> bool {
    let files = top.iter().filter(|(_, entry)| !entry.is_folder);
    let named = files.filter_map(|(name, _)| canvas(name));
    let uploads: BTreeSet<String> = named.map(|named| named.upload).collect();
    2 * uploads.len() > top.len()
}

pub fn open(path: &Path, assignment: &Assignment) -> Result<Roster, Diagnostic> {
    let is_answer = |file: &str| {
        let mut problems = assignment.problems.iter();
        problems.any(|problem| is_named(file, &problem.keys.id))
    };
    let is_student = |folder: &str, files: &[&str]| {
        moodle(folder).is_some() || files.iter().any(|file| is_answer(file))
    };
    let (class, mut top) = Class::open(path, Rules::Version1, is_student)?;
    top.remove("submission_metadata.csv");
    top.remove("submission_metadata.yml");
    let from_canvas = is_from_canvas(&top);
    let mut students = BTreeMap::<String, Student>::new();
    for (name, entry) in top {
        let named =
            moodle(&name).or_else(|| canvas(&name).filter(|_| from_canvas && !entry.is_folder));
        let stem = Path::new(&name).file_stem().unwrap_or_default();
        let (id, mut file) = match named {
            Some(named) => (named.student, named.file),
            None if entry.is_folder => (name, String::new()),
            None => (stem.to_string_lossy().into_owned(), name),
        };
        if from_canvas && !is_answer(&file) {
            file = without_copy_number(&file)
                .filter(|old| is_answer(old))
                .unwrap_or(file);
        }
        let student = students.entry(id.clone()).or_insert(Student::new(id));
        student.items.extend(entry.items_as(&file));
    }
    Ok(Roster {
        class,
        students: students.into_values().collect(),
        diagnostics: Vec::new(),
    })
}
