//! `submission_metadata.yml`, which says whose each folder is.

use super::upload::Person;
use base64::Engine;
use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Read};
use yaml_rust2::parser::{Event, Parser};

pub const METADATA: &str = "submission_metadata.yml";
/// It keeps the pictures of every attempt, so it is read as a stream, and no line is held whole.
const MOST_BYTES: u64 = 8 << 30;
const MOST_LINE_BYTES: u64 = 64 << 20;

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

/// Ruby writes text of an unknown encoding as `!binary`.
fn unpacked(base64: &str) -> String {
    let packed: String = base64.split_whitespace().collect();
    let bytes = base64::engine::general_purpose::STANDARD.decode(packed);
    bytes.map_or(base64.to_string(), crate::format::decode::text)
}

/// It goes event by event, so that no alias is expanded.
pub fn submitters(yaml: &mut dyn Read) -> Result<Submitters, String> {
    let mut reader = BufReader::new(yaml.take(MOST_BYTES));
    let mut failure = None;
    let lines = std::iter::from_fn(|| {
        let mut line = Vec::new();
        match reader
            .by_ref()
            .take(MOST_LINE_BYTES)
            .read_until(b'\n', &mut line)
        {
            Ok(0) => return None,
            Ok(length) if (length as u64) < MOST_LINE_BYTES => {}
            Ok(_) => failure = Some("a line is too long".to_string()),
            Err(error) => failure = Some(error.to_string()),
        }
        let line = String::from_utf8_lossy(&line);
        failure
            .is_none()
            .then(|| Vec::from_iter(line.trim_start_matches('\u{feff}').chars()))
    });
    let submitters = parse(lines.flatten());
    failure.map_or(submitters, Err)
}

fn parse(yaml: impl Iterator<Item = char>) -> Result<Submitters, String> {
    let mut parser = Parser::new(yaml);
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
            (Event::Scalar(value, _, _, tag), _) => {
                let is_binary = tag.is_some_and(|tag| tag.suffix == "binary");
                let value = if is_binary { unpacked(&value) } else { value };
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
    fn submitters_are_read_and_history_is_not() {
        let yaml = "submission_1:\n  :history:\n  - :submitters:\n    - :name: Old\n  :submitters:\n  - :name: A\n    :sid: '007'\n  - :name: !binary |-\n      Wm/Dqw==\n    :sid:\n";
        let people = &submitters(&mut yaml.as_bytes()).unwrap()["submission_1"];
        let names: Vec<_> = people
            .iter()
            .map(|it| format!("{}{}", it.name, it.id))
            .collect();
        assert_eq!(names, ["A007", "Zoë"]);
    }
}
