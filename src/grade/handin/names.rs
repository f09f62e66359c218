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
    let (name, id) = who.rsplit_once('_').filter(|parts| is_number(parts.1))?;
    Some(named(
        name,
        id,
        rest.split_once('_').map_or("", |parts| parts.1),
        "",
    ))
}

/// `<name>[_LATE]_<user>_<upload>_<file>`, or `[LATE_]anon_<id>_<upload>_<file>`.
pub fn canvas(entry: &str) -> Option<Named> {
    let parts: Vec<&str> = entry.split('_').collect();
    let anonymous = usize::from(parts[0] == "LATE");
    let is_id =
        |at: usize| is_number(parts[at]) || at == anonymous + 1 && parts[anonymous] == "anon";
    let is_page = |rest: &[&str]| matches!(rest, ["text.html" | "link.html"]);
    let at = (1..parts.len()).find(|&at| {
        is_id(at) && (is_page(&parts[at + 1..]) || at + 2 < parts.len() && is_number(parts[at + 1]))
    })?;
    let name = parts[..at]
        .iter()
        .filter(|&&part| part != "LATE")
        .copied()
        .collect::<Vec<_>>()
        .join("_");
    Some(if is_page(&parts[at + 1..]) {
        named(&name, parts[at], parts[at + 1], entry)
    } else {
        named(&name, parts[at], &parts[at + 2..].join("_"), parts[at + 1])
    })
}

/// Canvas turns a second upload of `odd.jff` into `odd-1.jff`.
pub fn without_copy_number(file: &str) -> Option<String> {
    let (stem, extension) = file.rsplit_once('.')?;
    stem.rsplit_once('-')
        .filter(|parts| is_number(parts.1))
        .map(|(stem, _)| format!("{stem}.{extension}"))
}

/// The submitters of each folder, from Gradescope's `submission_metadata.yml`. Aliases are never expanded.
pub fn gradescope(yaml: &str) -> Result<BTreeMap<String, Vec<Person>>, String> {
    let (mut parser, mut people) = (
        Parser::new_from_str(yaml),
        BTreeMap::<String, Vec<Person>>::new(),
    );
    // For each open collection: nothing for a sequence; for a mapping, the key whose value is being read, if any.
    let mut path: Vec<Option<Option<String>>> = Vec::new();
    loop {
        match (
            parser.next_token().map_err(|error| error.to_string())?.0,
            &mut path[..],
        ) {
            (Event::StreamEnd, _) => return Ok(people),
            (Event::Scalar(key, ..), [.., Some(waiting @ None)]) => {
                *waiting = Some(key.trim_start_matches(':').to_string());
                continue;
            }
            (Event::MappingStart(..), open) => {
                if let [Some(Some(folder)), Some(Some(key)), None] = open
                    && key == "submitters"
                {
                    people
                        .entry(folder.clone())
                        .or_default()
                        .push(Person::default());
                }
                path.push(Some(None));
                continue;
            }
            (Event::SequenceStart(..), _) => {
                path.push(None);
                continue;
            }
            (Event::MappingEnd | Event::SequenceEnd, _) => drop(path.pop()),
            (
                Event::Scalar(value, ..),
                [Some(Some(folder)), Some(Some(key)), None, Some(Some(field))],
            ) if key == "submitters" && value != "~" => {
                match (
                    people.get_mut(folder).and_then(|group| group.last_mut()),
                    field.as_str(),
                ) {
                    (Some(person), "name") => person.name = value,
                    (Some(person), "sid") => person.id = value,
                    (Some(person), "email") => person.email = value,
                    _ => {}
                }
            }
            _ => {}
        }
        if let Some(Some(key)) = path.last_mut() {
            *key = None;
        }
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
