//! An autograder as a zip: the assignment, the program, and the scripts that a platform calls.

use super::program::Program;
use super::target::{Entry, Platform};
use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::Assignment;
use crate::text::escaped;
use serde_json::{Value, json};
use std::io::{Cursor, Write};
use std::path::{Component, Path};
use zip::write::{SimpleFileOptions, ZipWriter};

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

/// A UUID in the form of version 4, which stays the same as long as the assignment does.
fn uuid(digest: &str) -> String {
    format!(
        "{}-{}-4{}-8{}-{}",
        &digest[..8],
        &digest[8..12],
        &digest[12..15],
        &digest[15..18],
        &digest[18..30]
    )
}

/// PrairieLearn's `info.json`.
fn question_info(assignment: &Assignment) -> Value {
    json!({
        "uuid": uuid(&assignment.digest),
        "title": assignment.title,
        "topic": "Automata",
        "type": "v3",
        "singleVariant": true,
        "gradingMethod": "External",
        "externalGradingOptions": {
            "enabled": true,
            "image": "ubuntu:24.04",
            "entrypoint": ["/bin/bash", "/grade/tests/run_autograder"],
            "timeout": 30,
        },
    })
}

/// PrairieLearn's `question.html`.
fn question_page(assignment: &Assignment) -> String {
    // The page is a Mustache template too.
    let literal = |text: &str| escaped(text).replace('{', "&#123;");
    let mut items = String::new();
    let mut file_names = Vec::new();
    for problem in &assignment.problems {
        let id = literal(&problem.keys.id);
        let title = literal(&problem.keys.title);
        items += &format!("    <li><code>{id}</code> {title}</li>\n");
        let stem = problem.keys.id.replace(',', "\\,");
        file_names.extend([format!("{stem}.jff"), format!("{stem}.lisp")]);
    }
    let names = literal(&file_names.join(", "));
    format!(include_str!("question.html"), items = items, names = names)
}

/// The scripts that `platform` calls. `assignment` is the argument that they give to `grade`.
fn scripts(platform: Platform, assignment: &str, program: &Program) -> Vec<Entry> {
    let script = |name: &str, template: &str| {
        let text = template
            .replace("@WHEEL@", &program.z3_wheel)
            .replace("@ASSIGNMENT@", &shell_word(assignment));
        Entry::new(name, text)
    };
    match platform {
        Platform::Gradescope => vec![
            script("setup.sh", include_str!("setup.sh")),
            script("run_autograder", include_str!("gradescope.sh")),
        ],
        Platform::Prairielearn => vec![script("run_autograder", include_str!("prairielearn.sh"))],
    }
}

fn zipped(entries: Vec<Entry>) -> zip::result::ZipResult<Vec<u8>> {
    const EXECUTABLES: [&str; 3] = ["setup.sh", "run_autograder", "bin/counterword"];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for Entry { path, bytes } in entries {
        let is_executable = EXECUTABLES.iter().any(|name| path.ends_with(name));
        let mode = if is_executable { 0o755 } else { 0o644 };
        zip.start_file(path, SimpleFileOptions::default().unix_permissions(mode))?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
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
    entries.extend(scripts(platform, &argument, &program));
    entries.extend(program.entries);
    if platform == Platform::Prairielearn {
        for entry in &mut entries {
            entry.path.insert_str(0, "tests/");
        }
        let info = question_info(assignment);
        entries.push(Entry::new("info.json", format!("{info:#}\n")));
        entries.push(Entry::new("question.html", question_page(assignment)));
    }
    zipped(entries)
        .map_err(|error| Diagnostic::error(Code::Internal, format!("cannot make the zip: {error}")))
}
