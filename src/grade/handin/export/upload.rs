//! What the name of an entry says.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Where a student's files come from. That says what kind of id they have.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Export {
    #[default]
    Plain,
    Gradescope,
    Canvas,
    AnonymousCanvas,
    Moodle,
    Blackboard,
    Brightspace,
    Autolab,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Person {
    /// Canvas and Moodle give a group's name in the same place.
    pub name: String,
    /// The platform's own id, or from Gradescope the school's.
    pub id: String,
    pub email: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Upload {
    pub export: Export,
    pub person: Person,
    /// The student's own name for the file. Empty for a folder.
    pub file: String,
    /// Greater for a later attempt, where the export holds several and they can be ordered.
    pub attempt: Option<u64>,
}

/// By the name of the entry.
pub type Uploads = BTreeMap<String, Upload>;

impl Upload {
    pub fn new(export: Export, name: &str, id: &str, file: &str) -> Upload {
        let person = Person {
            name: name.to_string(),
            id: id.to_string(),
            email: String::new(),
        };
        Upload {
            export,
            person,
            file: file.to_string(),
            attempt: None,
        }
    }

    /// What the reports call its student.
    pub fn student(&self) -> String {
        let Person { name, id, email } = &self.person;
        match self.export {
            Export::Blackboard => id.clone(),
            Export::Autolab => email.clone(),
            _ if id.is_empty() => name.clone(),
            _ => format!("{name}_{id}"),
        }
    }
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
