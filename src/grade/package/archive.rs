//! An autograder: the assignment, the program, and the scripts that a platform calls.

use super::program::Program;
use super::target::{Entry, Platform};
use super::{autolab, pack, prairielearn};
use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::Assignment;
use std::path::{Component, Path};

fn shell_word(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}

fn steps_up(path: &Path) -> usize {
    path.components()
        .filter(|&part| part == Component::ParentDir)
        .count()
}

/// Where a file of the assignment goes, if the assignment itself lies `depth` folders down.
fn path_in_zip(path: &Path, depth: usize) -> Result<String, Diagnostic> {
    let mut parts = vec!["assignment".to_string()];
    parts.extend((0..depth).map(|level| format!("level-{level}")));
    for part in path.components() {
        match part {
            Component::Normal(name) => parts.push(name.to_string_lossy().into_owned()),
            Component::ParentDir => {
                parts.pop();
            }
            Component::CurDir => {}
            Component::RootDir | Component::Prefix(_) => {
                let path = path.display();
                let message =
                    format!("{path} is an absolute path, which the platform will not have");
                return Err(Diagnostic::error(Code::Assignment, message));
            }
        }
    }
    Ok(parts.join("/"))
}

/// The assignment's files, its own first, deep enough that each `..` stays inside.
fn assignment_entries(assignment: &Assignment) -> Result<Vec<Entry>, Diagnostic> {
    let files = &assignment.files;
    let depth = files.iter().map(|(path, _)| steps_up(path)).max();
    let mut entries: Vec<Entry> = Vec::new();
    for (path, bytes) in files {
        let path = path_in_zip(path, depth.unwrap_or(0))?;
        if entries.iter().all(|entry| entry.path != path) {
            entries.push(Entry::new(path, bytes.clone()));
        }
    }
    Ok(entries)
}

/// A name for the assignment that every platform takes for a folder.
fn folder_name(assignment: &Assignment) -> String {
    let title = assignment.title.to_lowercase();
    let words = title
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    let name = words.take(8).collect::<Vec<_>>().join("-");
    match name.starts_with(char::is_alphabetic) {
        true => name,
        false => format!("automata-{name}"),
    }
}

pub fn package(
    assignment: &Assignment,
    platform: Platform,
    program: Program,
) -> Result<Vec<u8>, Diagnostic> {
    let mut entries = assignment_entries(assignment)?;
    let own_file = &entries[0].path;
    let argument = match &assignment.machine_name {
        Some(name) => format!("{own_file}:{name}"),
        None => own_file.clone(),
    };
    let script = |name: &str, template: &str| {
        let text = template
            .replace("@WHEEL@", &program.z3_wheel)
            .replace("@SHARED@", prairielearn::SHARED)
            .replace("@ASSIGNMENT@", &shell_word(&argument));
        Entry::new(name, text)
    };
    let name = folder_name(assignment);
    let packed = match platform {
        Platform::Gradescope => {
            entries.push(script("setup.sh", include_str!("setup.sh")));
            entries.push(script("run_autograder", include_str!("gradescope.sh")));
            pack::zip(entries.into_iter().chain(program.entries))
        }
        Platform::Prairielearn => {
            entries.push(script("run_autograder", include_str!("prairielearn.sh")));
            pack::zip(prairielearn::course(
                assignment,
                &name,
                entries,
                program.entries,
            ))
        }
        Platform::Autolab => {
            entries.push(script("run_autograder", include_str!("autolab.sh")));
            entries.extend(program.entries);
            autolab::lab(assignment, &name, entries)
        }
    };
    packed.map_err(|error| {
        Diagnostic::error(Code::Internal, format!("cannot make the package: {error}"))
    })
}
