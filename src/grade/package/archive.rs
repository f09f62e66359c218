//! An autograder as a zip: the assignment, the program, and the scripts that a platform calls.

use super::program::Program;
use super::target::{Entries, Platform};
use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::Assignment;
use crate::text::escaped;
use std::io::Write;
use std::path::{Component, Path};

fn shell_word(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}

/// The assignment's files, deep enough that each `..` stays inside, and the path of its own.
fn assignment_entries(assignment: &Assignment) -> Result<(Entries, String), Diagnostic> {
    let ups = |path: &Path| {
        path.components()
            .filter(|part| *part == Component::ParentDir)
            .count()
    };
    let depth = assignment
        .files
        .iter()
        .map(|file| ups(&file.0))
        .max()
        .unwrap_or(0);
    let mut entries = Entries::new();
    for (path, bytes) in &assignment.files {
        let mut parts: Vec<String> = std::iter::once("assignment".to_string())
            .chain((0..depth).map(|level| format!("level-{level}")))
            .collect();
        for part in path.components() {
            match part {
                Component::Normal(name) => parts.push(name.to_string_lossy().into_owned()),
                Component::ParentDir => drop(parts.pop()),
                Component::CurDir => {}
                _ => {
                    return Err(Diagnostic::error(
                        Code::Assignment,
                        format!(
                            "{} is an absolute path, which the platform will not have",
                            path.display()
                        ),
                    ));
                }
            }
        }
        if entries.iter().all(|entry| entry.0 != parts.join("/")) {
            entries.push((parts.join("/"), bytes.clone()));
        }
    }
    let own = entries[0].0.clone()
        + &assignment
            .machine_name
            .as_ref()
            .map(|name| format!(":{name}"))
            .unwrap_or_default();
    Ok((entries, own))
}

fn question(assignment: &Assignment) -> Entries {
    let id = &assignment.digest;
    let info = serde_json::json!({
        "uuid": format!("{}-{}-4{}-8{}-{}", &id[..8], &id[8..12], &id[12..15], &id[15..18], &id[18..30]),
        "title": assignment.title,
        "topic": "Automata",
        "type": "v3",
        "singleVariant": true,
        "gradingMethod": "External",
        "externalGradingOptions": {"enabled": true, "image": "ubuntu:24.04", "entrypoint": ["/bin/bash", "/grade/tests/run_autograder"], "timeout": 30},
    });
    // The page is a Mustache template too.
    let text = |text: &str| escaped(text).replace('{', "&#123;");
    let names = assignment.problems.iter().flat_map(|problem| {
        ["jff", "lisp"].map(|ending| format!("{}.{ending}", problem.keys.id.replace(',', "\\,")))
    });
    let items: String = assignment
        .problems
        .iter()
        .map(|problem| {
            format!(
                "    <li><code>{}</code> {}</li>\n",
                text(&problem.keys.id),
                text(&problem.keys.title)
            )
        })
        .collect();
    let page = format!(
        include_str!("question.html"),
        items = items,
        names = text(&names.collect::<Vec<_>>().join(", "))
    );
    vec![
        ("info.json".to_string(), format!("{info:#}\n").into_bytes()),
        ("question.html".to_string(), page.into_bytes()),
    ]
}

pub fn package(
    assignment: &Assignment,
    platform: Platform,
    program: Program,
) -> Result<Vec<u8>, Diagnostic> {
    let (mut entries, path) = assignment_entries(assignment)?;
    let script = |name: &str, text: &str| {
        (
            name.to_string(),
            text.replace("@WHEEL@", &program.z3_wheel)
                .replace("@ASSIGNMENT@", &shell_word(&path))
                .into_bytes(),
        )
    };
    match platform {
        Platform::Gradescope => entries.extend([
            script("setup.sh", include_str!("setup.sh")),
            script("run_autograder", include_str!("gradescope.sh")),
        ]),
        Platform::Prairielearn => {
            entries.push(script("run_autograder", include_str!("prairielearn.sh")))
        }
    }
    entries.extend(program.entries);
    if platform == Platform::Prairielearn {
        entries = entries
            .into_iter()
            .map(|(path, bytes)| (format!("tests/{path}"), bytes))
            .chain(question(assignment))
            .collect();
    }
    let write = || -> zip::result::ZipResult<Vec<u8>> {
        let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        for (path, bytes) in entries {
            let runs = ["setup.sh", "run_autograder", "bin/counterword"]
                .iter()
                .any(|name| path.ends_with(name));
            zip.start_file(
                path,
                zip::write::SimpleFileOptions::default().unix_permissions(if runs {
                    0o755
                } else {
                    0o644
                }),
            )?;
            zip.write_all(&bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    };
    write()
        .map_err(|error| Diagnostic::error(Code::Internal, format!("cannot make the zip: {error}")))
}
