//! Which machine of a submission answers which problem. What is ambiguous is reported, never
//! guessed.

use super::files::{File, Files};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::format::{Definition, Document};
use crate::grade::assignment::Assignment;
use crate::machine::Machine;
use crate::text::listed;
use std::collections::BTreeMap;

/// States, moves and messages in all the files of one student. A small file can stand for many, by
/// ranges or blocks.
const MOST_SIZE: usize = 1_000_000;

#[derive(Clone, Default)]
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
    let rest_of_stem = parts.next().unwrap_or("").trim();
    let last_extension = parts.next_back();
    let is_known = |extension| matches!(extension, "lisp" | "lsp" | "jff" | "jflap" | "txt");
    (rest_of_stem.is_empty() || is_copy_number(rest_of_stem))
        && parts.all(is_known)
        && last_extension.is_none_or(|extension| extension.starts_with(char::is_alphabetic))
}

/// Such as `(1)`.
fn is_copy_number(text: &str) -> bool {
    let inside = text
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    inside.is_some_and(|number| number.parse::<u32>().is_ok())
}

fn names_a_problem(path: &str, ids: &[&str]) -> bool {
    ids.iter().any(|id| is_named(path, id))
}

/// An answer for each problem, and what there is to say of the other files.
pub fn find(assignment: &Assignment, files: Files) -> (Vec<Answer>, Vec<Diagnostic>) {
    let problems = assignment.problems.iter();
    let ids: Vec<&str> = problems.map(|problem| problem.keys.id.as_str()).collect();
    let (documents, all_read) = read(files.files, &ids);
    let submission = Submission::new(&ids, &documents);
    let unclaimed = submission.unclaimed();
    let may_be_elsewhere = files.incomplete || !all_read || !unclaimed.is_empty();
    let answers = ids
        .iter()
        .map(|id| submission.answer(id, may_be_elsewhere))
        .collect();

    let mut diagnostics = files.diagnostics;
    for machine in unclaimed.iter().take(20) {
        diagnostics.push(answers_no_problem(machine, &ids));
    }
    // Otherwise the one problem's answer already says what is wrong with the files.
    if !submission.is_one_problem_without_machines() {
        diagnostics.extend(submission.warnings_of_other_files().take(10));
    }
    (answers, diagnostics)
}

/// The documents in the order of `files`, and whether all were read. The files named after a
/// problem are read first, so that no others can crowd them out.
fn read(files: Vec<File>, ids: &[&str]) -> (Vec<Document>, bool) {
    let mut files: Vec<_> = files.into_iter().enumerate().collect();
    files.sort_by_cached_key(|(_, file)| !names_a_problem(&file.path, ids));
    let mut documents = BTreeMap::new();
    let mut size = 0;
    let mut all_read = true;
    for (place, File { path, contents }) in files {
        all_read &= size <= MOST_SIZE;
        let document = match contents {
            _ if !all_read => Document::failed(&path, crowded_out(&path)),
            Ok(bytes) => Document::read(&path, bytes),
            Err(error) => Document::failed(&path, error),
        };
        size += document_size(&document);
        documents.insert(place, document);
    }
    (documents.into_values().collect(), all_read)
}

/// In the units of [`MOST_SIZE`].
fn document_size(document: &Document) -> usize {
    let definitions = document.definitions.iter();
    let machines = definitions.filter_map(|definition| definition.machine.as_ref().ok());
    machines.map(Machine::size).sum::<usize>() + 100 * document.all_diagnostics().count()
}

fn crowded_out(path: &str) -> Diagnostic {
    let message = "the other files hold so much that this one was not read";
    Diagnostic::error(Code::Limit, message)
        .in_file(path)
        .help("hand in only the answers")
}

/// A machine that was handed in, valid or not.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    file: &'a Document,
    definition: &'a Definition,
}

/// One student's files, beside the ids of the problems.
struct Submission<'a> {
    ids: &'a [&'a str],
    documents: &'a [Document],
    machines: Vec<Candidate<'a>>,
}

impl<'a> Submission<'a> {
    fn new(ids: &'a [&'a str], documents: &'a [Document]) -> Self {
        let mut machines = Vec::new();
        for file in documents {
            for definition in &file.definitions {
                machines.push(Candidate { file, definition });
            }
        }
        Submission {
            ids,
            documents,
            machines,
        }
    }

    fn is_one_problem_without_machines(&self) -> bool {
        self.ids.len() == 1 && self.machines.is_empty()
    }

    /// Whether `machine` is meant as the answer to the problem `id`.
    fn claims(&self, id: &str, machine: Candidate) -> bool {
        let Candidate { file, definition } = machine;
        let path = &file.source.name;
        if self.ids.len() == 1 && self.machines.len() == 1 {
            true
        } else if file.definitions.len() == 1 {
            // The file's name counts first, since a copied file often keeps the old `:name`.
            is_named(path, id) || (definition.is_named(id) && !names_a_problem(path, self.ids))
        } else if file.definitions.iter().any(|other| other.is_named(id)) {
            definition.is_named(id)
        } else {
            is_named(path, id) && !self.ids.iter().any(|other| definition.is_named(other))
        }
    }

    fn unclaimed(&self) -> Vec<Candidate<'a>> {
        let is_claimed = |machine| self.ids.iter().any(|id| self.claims(id, machine));
        let machines = self.machines.iter().copied();
        machines.filter(|&machine| !is_claimed(machine)).collect()
    }

    fn answer(&self, id: &str, may_be_elsewhere: bool) -> Answer {
        let machines = self.machines.iter().copied();
        let candidates: Vec<_> = machines
            .filter(|&machine| self.claims(id, machine))
            .collect();
        let answer = if candidates.is_empty() {
            Answer {
                doubtful: may_be_elsewhere,
                ..missing(id, &self.suspects(id))
            }
        } else {
            choose(id, &candidates)
        };
        Answer {
            submitted: !self.documents.is_empty(),
            ..answer
        }
    }

    /// The files whose errors may explain why there is no answer to `id`.
    fn suspects(&self, id: &str) -> Vec<&'a Document> {
        let files = self.documents.iter();
        let named: Vec<_> = files
            .filter(|file| is_named(&file.source.name, id))
            .collect();
        if named.is_empty() && self.is_one_problem_without_machines() {
            self.documents.iter().collect()
        } else {
            named
        }
    }

    /// For each file that has neither a machine nor a problem's name, why nothing was found in it.
    fn warnings_of_other_files(&self) -> impl Iterator<Item = Diagnostic> {
        self.documents
            .iter()
            .filter(|file| file.definitions.is_empty())
            .filter(|file| !names_a_problem(&file.source.name, self.ids))
            .filter_map(|file| file.report().into_iter().next())
            .map(|reason| reason.with_severity(Severity::Warning))
    }
}

fn answers_no_problem(machine: &Candidate, ids: &[&str]) -> Diagnostic {
    let message = match &machine.definition.name {
        Some(name) => format!("the machine `{name}` answers no problem"),
        None => "this machine answers no problem".to_string(),
    };
    let problems = listed(ids, ids.len(), 20);
    let help = format!("name the file or the machine after its problem: {problems}");
    Diagnostic::warning(Code::Unmatched, message)
        .in_file(&machine.file.source.name)
        .help(help)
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
        let message = format!("no answer to `{id}` was handed in");
        diagnostics.push(Diagnostic::error(Code::NoMachine, message).help(help));
    }
    Answer {
        diagnostics,
        file: suspects.first().map(|file| file.source.name.clone()),
        ..Answer::default()
    }
}

/// Copies of one valid machine are one answer. There must be a candidate.
fn choose(id: &str, candidates: &[Candidate]) -> Answer {
    let Candidate { file, definition } = candidates[0];
    let is_copy = |other: &Candidate| match (&other.definition.machine, &definition.machine) {
        (Ok(other), Ok(first)) => other.digest() == first.digest(),
        _ => false,
    };
    if !candidates[1..].iter().all(is_copy) {
        return ambiguous(id, candidates);
    }
    let mut diagnostics = definition.diagnostics().to_vec();
    // A broken form elsewhere in the file does not spoil this machine.
    for elsewhere in &file.diagnostics {
        diagnostics.push(elsewhere.clone().with_severity(Severity::Warning));
    }
    Answer {
        file: Some(file.source.name.clone()),
        machine: definition.machine.clone().ok(),
        diagnostics,
        ..Answer::default()
    }
}

fn ambiguous(id: &str, candidates: &[Candidate]) -> Answer {
    let count = candidates.len();
    let paths = candidates.iter().map(|machine| &machine.file.source.name);
    let places = listed(paths, count, 6);
    let message = format!("there are {count} different answers to `{id}`, in {places}");
    Answer {
        diagnostics: vec![Diagnostic::error(Code::Ambiguous, message).help("hand in only one")],
        doubtful: true,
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
