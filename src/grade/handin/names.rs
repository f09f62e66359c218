//! How the platforms name students and their files.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use yaml_rust2::parser::{Event, Parser};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Person {
    pub name: String,
    /// Canvas's user id, Moodle's participant id, or the student id that Gradescope holds.
    pub id: String,
    pub email: String,
}

/// What the name of an entry says.
#[derive(Debug, PartialEq)]
pub struct Named {
    pub person: Person,
    /// The student's own name for the file. Empty for a folder.
    pub file: String,
    /// Canvas's number for the upload.
    pub upload: String,
}

fn named(name: &str, id: &str, file: &str, upload: &str) -> Named {
    Named {
        person: Person {
            name: name.to_string(),
            id: id.to_string(),
            email: String::new(),
        },
        file: file.to_string(),
        upload: upload.to_string(),
    }
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `<name>_<participant>_assignsubmission_file`, and then perhaps `_<file>`.
pub fn moodle(entry: &str) -> Option<Named> {
    let (who, rest) = entry.split_once("_assignsubmission_")?;
    let (name, id) = who.rsplit_once('_')?;
    if !is_number(id) {
        return None;
    }
    let file = rest.split_once('_').map_or("", |(_, file)| file);
    Some(named(name, id, file, ""))
}

/// `<name>[_LATE]_<user>_<upload>_<file>`, or `[LATE_]anon_<id>_<upload>_<file>`.
pub fn canvas(entry: &str) -> Option<Named> {
    let parts: Vec<&str> = entry.split('_').collect();
    // A name may hold underscores, so the id is the first part that the rest fits after.
    (1..parts.len()).find_map(|at| {
        let id = parts[at];
        let is_anonymous = matches!(parts[..at], ["anon"] | ["LATE", "anon"]);
        if !is_number(id) && !is_anonymous {
            return None;
        }
        let (file, upload) = match &parts[at + 1..] {
            // A typed answer or a link has no number of its own.
            [page @ ("text.html" | "link.html")] => (page.to_string(), entry),
            [upload, file @ ..] if is_number(upload) && !file.is_empty() => {
                (file.join("_"), *upload)
            }
            _ => return None,
        };
        let mut name = parts[..at].to_vec();
        name.retain(|&part| part != "LATE");
        Some(named(&name.join("_"), id, &file, upload))
    })
}

/// Canvas turns a second upload of `odd.jff` into `odd-1.jff`.
pub fn without_copy_number(file: &str) -> Option<String> {
    let (stem, extension) = file.rsplit_once('.')?;
    let (original, number) = stem.rsplit_once('-')?;
    is_number(number).then(|| format!("{original}.{extension}"))
}

/// The people who handed in each folder.
pub type Submitters = BTreeMap<String, Vec<Person>>;

/// What comes next in a YAML collection that is still open.
enum Next {
    Item,
    Key,
    ValueOf(String),
}

/// The folder whose list of submitters `open` leads to, if it does.
fn submitters_of(open: &[Next]) -> Option<&String> {
    match open {
        [Next::ValueOf(folder), Next::ValueOf(key), Next::Item] if key == "submitters" => {
            Some(folder)
        }
        _ => None,
    }
}

/// Keeps `value` if `open` leads to a known field of a submitter.
fn set_field(submitters: &mut Submitters, open: &[Next], value: String) {
    const NULL: &str = "~";
    if let [outer @ .., Next::ValueOf(field)] = open
        && let Some(folder) = submitters_of(outer)
        && let Some(person) = submitters.get_mut(folder).and_then(|all| all.last_mut())
        && value != NULL
    {
        match field.as_str() {
            "name" => person.name = value,
            "sid" => person.id = value,
            "email" => person.email = value,
            _ => {}
        }
    }
}

/// Reads Gradescope's `submission_metadata.yml`, event by event so that no alias is expanded.
pub fn gradescope(yaml: &str) -> Result<Submitters, String> {
    let mut parser = Parser::new_from_str(yaml);
    let mut submitters = Submitters::new();
    // Outermost first.
    let mut open: Vec<Next> = Vec::new();
    loop {
        let (event, _) = parser.next_token().map_err(|error| error.to_string())?;
        match (event, open.last_mut()) {
            (Event::StreamEnd, _) => return Ok(submitters),
            (Event::SequenceStart(..), _) => open.push(Next::Item),
            (Event::MappingStart(..), _) => {
                if let Some(folder) = submitters_of(&open) {
                    let group = submitters.entry(folder.clone()).or_default();
                    group.push(Person::default());
                }
                open.push(Next::Key);
            }
            (Event::MappingEnd | Event::SequenceEnd, _) => {
                open.pop();
                end_value(&mut open);
            }
            (Event::Scalar(key, ..), Some(next @ Next::Key)) => {
                *next = Next::ValueOf(key.trim_start_matches(':').to_string());
            }
            (Event::Scalar(value, ..), _) => {
                set_field(&mut submitters, &open, value);
                end_value(&mut open);
            }
            _ => end_value(&mut open),
        }
    }
}

/// After a value, a mapping goes on with a key.
fn end_value(open: &mut [Next]) {
    if let Some(next @ Next::ValueOf(_)) = open.last_mut() {
        *next = Next::Key;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_of_entries() {
        assert_eq!(
            canvas("de_la_cruz_LATE_12_345_my_odd.jff"),
            Some(named("de_la_cruz", "12", "my_odd.jff", "345"))
        );
        assert_eq!(
            canvas("LATE_anon_aB3_77_odd.jff"),
            Some(named("anon", "aB3", "odd.jff", "77"))
        );
        assert_eq!(canvas("one_12_text.html").unwrap().file, "text.html");
        assert_eq!(canvas("student_12.jff"), None);
        assert_eq!(
            moodle("Student One_31_assignsubmission_file_a_b.jff"),
            Some(named("Student One", "31", "a_b.jff", ""))
        );
        assert_eq!(
            moodle("Student One_31_assignsubmission_file").unwrap().file,
            ""
        );
    }

    #[test]
    fn submitters_are_read_and_history_is_not() {
        let yaml = "submission_1:\n  :history:\n  - :submitters:\n    - :name: Old\n  :submitters:\n  - :name: A\n    :sid: '007'\n  - :name: B\n";
        let names: Vec<_> = gradescope(yaml).unwrap()["submission_1"]
            .iter()
            .map(|person| format!("{}{}", person.name, person.id))
            .collect();
        assert_eq!(names, ["A007", "B"]);
    }
}
