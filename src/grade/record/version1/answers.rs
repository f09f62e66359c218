//! Which machine answered which problem in version 1: the one in a file of exactly its name.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::{Definition, Document};
use crate::grade::assignment::Assignment;
use crate::grade::handin::answer::Answer;
use crate::grade::handin::files::Files;
use crate::grade::handin::reading;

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

/// An answer for each problem.
pub fn find(assignment: &Assignment, files: Files) -> Vec<Answer> {
    let problems = assignment.problems.iter();
    let ids: Vec<&str> = problems.map(|problem| problem.keys.id.as_str()).collect();
    let (mut documents, all_read) = reading::read(files.files, |path| names_a_problem(path, &ids));
    for document in &mut documents {
        *document = std::mem::take(document).into_program();
        document
            .definitions
            .retain(|definition| !definition.is_newer);
    }
    let submission = Submission::new(&ids, &documents);
    let may_be_elsewhere = files.incomplete || !all_read || !submission.unclaimed().is_empty();
    ids.iter()
        .map(|id| submission.answer(id, may_be_elsewhere))
        .collect()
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
        let refused = |doubtful| Answer {
            diagnostics: vec![Diagnostic::error(Code::NoMachine, "there is no one answer")],
            doubtful,
            ..Answer::default()
        };
        let answer = match &candidates[..] {
            [] => refused(may_be_elsewhere),
            [first, others @ ..]
                if others
                    .iter()
                    .all(|other| other.definition.is_copy_of(first.definition)) =>
            {
                Answer::of(first.file, first.definition)
            }
            _ => refused(true),
        };
        Answer {
            submitted: !self.documents.is_empty(),
            ..answer
        }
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
