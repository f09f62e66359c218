//! Which machine of a submission answers which problem. What is ambiguous is reported, never guessed.

use super::files::{Contents, Files};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::format::{Definition, Document};
use crate::grade::assignment::Assignment;
use crate::machine::Machine;
use crate::text::listed;
use std::collections::BTreeMap;

/// States, moves and messages in all the files of one student. A small file can stand for many, by ranges or blocks.
const MOST_SIZE: usize = 1_000_000;

#[derive(Default)]
pub struct Answer {
    pub file: Option<String>,
    /// `None` if there is no valid one.
    pub machine: Option<Machine>,
    pub diagnostics: Vec<Diagnostic>,
    /// The answer may be there under another name, so a person should look.
    pub doubtful: bool,
    /// The student handed in some file.
    pub submitted: bool,
}

impl Answer {
    /// For a submission that made the reader itself fail.
    pub fn unreadable() -> Answer {
        let error = Diagnostic::error(
            Code::Internal,
            "the files could not be read, by a fault of counterword's",
        );
        Answer {
            diagnostics: vec![error],
            doubtful: true,
            submitted: true,
            ..Answer::default()
        }
    }
}

/// `odd.jff`, `ODD.lisp.txt`, and `odd (1).jff` from a browser all name `odd`.
pub fn is_named(path: &str, id: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path).to_lowercase();
    let Some(rest) = name.strip_prefix(&id.to_lowercase()) else {
        return false;
    };
    let mut parts = rest.split('.');
    let copy = parts.next().unwrap_or("").trim();
    let number = copy
        .strip_prefix('(')
        .and_then(|copy| copy.strip_suffix(')'));
    (copy.is_empty() || number.is_some_and(|number| number.parse::<u32>().is_ok()))
        && parts
            .clone()
            .all(|extension| extension.starts_with(char::is_alphabetic))
        && parts
            .rev()
            .skip(1)
            .all(|extension| matches!(extension, "lisp" | "lsp" | "jff" | "jflap" | "txt"))
}

/// Also says whether all were read. The files named after a problem go first, so that no others can crowd them out.
fn read(files: Vec<(String, Contents)>, ids: &[&str]) -> (Vec<Document>, bool) {
    let mut files: Vec<_> = files.into_iter().enumerate().collect();
    files.sort_by_cached_key(|(_, file)| !ids.iter().any(|id| is_named(&file.0, id)));
    let (mut documents, mut size, mut all_read) = (BTreeMap::new(), 0, true);
    for (place, (name, contents)) in files {
        all_read &= size <= MOST_SIZE;
        let unread = || {
            Diagnostic::error(
                Code::Limit,
                "the other files hold so much that this one was not read",
            )
            .in_file(&name)
            .help("hand in only the answers")
        };
        let contents = if all_read { contents } else { Err(unread()) };
        let document = contents.map_or_else(
            |error| Document::failed(&name, error),
            |bytes| Document::read(&name, bytes),
        );
        let machines = document
            .definitions
            .iter()
            .filter_map(|found| found.machine.as_ref().ok());
        size +=
            machines.map(Machine::size).sum::<usize>() + 100 * document.all_diagnostics().count();
        documents.insert(place, document);
    }
    (documents.into_values().collect(), all_read)
}

/// An answer for each problem, and what there is to say of the other files.
pub fn find(assignment: &Assignment, files: Files) -> (Vec<Answer>, Vec<Diagnostic>) {
    let Files {
        files,
        mut diagnostics,
        incomplete,
        ..
    } = files;
    let ids: Vec<&str> = assignment
        .problems
        .iter()
        .map(|problem| problem.keys.id.as_str())
        .collect();
    let (documents, all_read) = read(files, &ids);
    let incomplete = incomplete || !all_read;
    let machines: Vec<(&Document, &Definition)> = documents
        .iter()
        .flat_map(|file| file.definitions.iter().map(move |found| (file, found)))
        .collect();
    let claims = |id: &str, (file, found): (&Document, &Definition)| {
        let named = |id: &str| is_named(&file.source.name, id);
        match file.definitions.len() {
            _ if ids.len() == 1 && machines.len() == 1 => true,
            // A copied file often keeps the old `:name`.
            1 => named(id) || found.is_named(id) && !ids.iter().any(|other| named(other)),
            _ if file.definitions.iter().any(|other| other.is_named(id)) => found.is_named(id),
            _ => named(id) && !ids.iter().any(|other| found.is_named(other)),
        }
    };
    let unclaimed: Vec<_> = machines
        .iter()
        .filter(|&&machine| !ids.iter().any(|id| claims(id, machine)))
        .collect();
    let answer = |id: &&str| {
        let candidates: Vec<_> = machines
            .iter()
            .copied()
            .filter(|&machine| claims(id, machine))
            .collect();
        let answer = if candidates.is_empty() {
            let named: Vec<&Document> = documents
                .iter()
                .filter(|file| is_named(&file.source.name, id))
                .collect();
            let suspects = if named.is_empty() && ids.len() == 1 && machines.is_empty() {
                documents.iter().collect()
            } else {
                named
            };
            Answer {
                doubtful: incomplete || !unclaimed.is_empty(),
                ..missing(id, &suspects)
            }
        } else {
            choose(id, &candidates)
        };
        Answer {
            submitted: !documents.is_empty(),
            ..answer
        }
    };
    let answers = ids.iter().map(answer).collect();
    for (file, found) in unclaimed.iter().take(20) {
        let what = found
            .name
            .as_ref()
            .map_or("this machine".to_string(), |name| {
                format!("the machine `{name}`")
            });
        let help = format!(
            "name the file or the machine after its problem: {}",
            listed(&ids, ids.len(), 20)
        );
        diagnostics.push(
            Diagnostic::warning(Code::Unmatched, format!("{what} answers no problem"))
                .in_file(&file.source.name)
                .help(help),
        );
    }
    let unread = documents.iter().filter(|file| {
        file.definitions.is_empty() && !ids.iter().any(|id| is_named(&file.source.name, id))
    });
    let unread = unread
        .filter_map(|file| file.report().into_iter().next())
        .take(if ids.len() == 1 && machines.is_empty() {
            0
        } else {
            10
        });
    diagnostics.extend(unread.map(|reason| reason.with_severity(Severity::Warning)));
    (answers, diagnostics)
}

fn missing(id: &str, suspects: &[&Document]) -> Answer {
    let mut diagnostics: Vec<Diagnostic> = suspects
        .iter()
        .take(5)
        .flat_map(|file| file.report())
        .filter(Diagnostic::is_error)
        .collect();
    if diagnostics.is_empty() {
        let help = format!("name the file {id}.lisp or {id}.jff, or give the machine :name {id}");
        diagnostics.push(
            Diagnostic::error(
                Code::NoMachine,
                format!("no answer to `{id}` was handed in"),
            )
            .help(help),
        );
    }
    Answer {
        diagnostics,
        file: suspects.first().map(|file| file.source.name.clone()),
        ..Answer::default()
    }
}

/// Copies of one machine are one answer.
fn choose(id: &str, candidates: &[(&Document, &Definition)]) -> Answer {
    let (file, found) = candidates[0];
    let digest = |found: &Definition| found.machine.as_ref().ok().map(Machine::digest);
    if candidates[1..]
        .iter()
        .any(|other| digest(other.1).is_none() || digest(other.1) != digest(found))
    {
        let places = listed(
            candidates.iter().map(|candidate| &candidate.0.source.name),
            candidates.len(),
            6,
        );
        let error = Diagnostic::error(
            Code::Ambiguous,
            format!(
                "there are {} different answers to `{id}`, in {places}",
                candidates.len()
            ),
        );
        return Answer {
            diagnostics: vec![error.help("hand in only one")],
            doubtful: true,
            ..Answer::default()
        };
    }
    // A broken form elsewhere in the file does not spoil this machine.
    let others = file
        .diagnostics
        .iter()
        .map(|other| other.clone().with_severity(Severity::Warning));
    let diagnostics = found.diagnostics().iter().cloned().chain(others).collect();
    Answer {
        file: Some(file.source.name.clone()),
        machine: found.machine.clone().ok(),
        diagnostics,
        ..Answer::default()
    }
}

#[cfg(test)]
mod tests {
    use super::is_named;

    #[test]
    fn names_of_files() {
        for path in ["odd", "a/b/ODD.jff", "odd.lisp.txt", "odd (2).jff"] {
            assert!(is_named(path, "odd"), "{path}");
        }
        for path in [
            "odd2.jff",
            "odd/x.jff",
            "odd.1.jff",
            "odd.b.jff",
            "odd-1.jff",
            "not-odd.jff",
        ] {
            assert!(!is_named(path, "odd"), "{path}");
        }
    }
}
