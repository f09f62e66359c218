//! What a file holds, whatever its format.

use super::decode;
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::limits;
use crate::machine::{Machine, Slips};
use crate::text::{counted, listed, suggestion};
use std::sync::Arc;

/// One machine of a file, or everything that is wrong with it.
#[derive(Clone, Debug)]
pub struct Definition {
    pub name: Option<String>,
    pub machine: Result<Machine, Error>,
    /// Those under which the text would read otherwise.
    pub slips: Slips,
    /// The release of version 1 records saw no definition here.
    pub is_newer: bool,
    /// Some of its text went unread, or may mean something else.
    pub is_doubtful: bool,
}

impl Definition {
    pub fn new(machine: Result<Machine, Error>) -> Definition {
        Definition {
            name: None,
            machine,
            slips: Slips::new(),
            is_newer: false,
            is_doubtful: false,
        }
    }

    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.machine
            .as_ref()
            .map_or_else(Error::diagnostics, Machine::warnings)
    }

    pub fn is_copy_of(&self, other: &Definition) -> bool {
        match (&self.machine, &other.machine) {
            (Ok(own), Ok(other)) => own.digest() == other.digest(),
            _ => false,
        }
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.name
            .as_ref()
            .is_some_and(|own| own.to_lowercase() == name.trim_matches('*').to_lowercase())
    }
}

/// What a file holds.
#[derive(Clone, Debug, Default)]
pub struct Document {
    pub source: Arc<Source>,
    pub definitions: Vec<Definition>,
    /// Those that concern no one machine.
    pub diagnostics: Vec<Diagnostic>,
    /// It is in one of the loose notations.
    pub is_text: bool,
}

impl Document {
    pub fn failed(name: &str, error: Diagnostic) -> Document {
        Document {
            source: Arc::new(Source::new(name, String::new())),
            diagnostics: vec![error],
            ..Document::default()
        }
    }

    pub fn is_jflap(&self) -> bool {
        !self.is_text && is_xml(&self.source)
    }

    pub fn all_diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        self.definitions
            .iter()
            .flat_map(Definition::diagnostics)
            .chain(&self.diagnostics)
    }

    /// Everything to say about the file, where a machine is expected of it.
    pub fn report(&self) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<Diagnostic> = self
            .all_diagnostics()
            .take(4 * limits::DIAGNOSTICS)
            .cloned()
            .collect();
        if !diagnostics.iter().any(Diagnostic::is_error) {
            diagnostics.extend(
                self.all_diagnostics()
                    .find(|found| found.is_error())
                    .cloned(),
            );
        }
        if self.definitions.is_empty() && !diagnostics.iter().any(Diagnostic::is_error) {
            let message = if self.source.text.trim().is_empty() {
                "the file is empty"
            } else {
                "the file holds no machine"
            };
            let help = "a machine is rules such as `S -> aSb | ε`, an expression such as `(a|b)*`, moves such as `δ(q, a) = p`, a JFLAP file, or a form such as (gen-dfa …)";
            diagnostics.push(
                Diagnostic::error(Code::NoMachine, message)
                    .in_file(&self.source.name)
                    .help(help),
            );
        }
        diagnostics
    }

    /// The machine called `name`, or the only one. The warnings about the file join its own.
    pub fn select(&self, name: Option<&str>) -> Result<Machine, Error> {
        let file = &self.source.name;
        if self.definitions.is_empty() || self.diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Error(self.report()));
        }
        let names: Vec<&str> = self
            .definitions
            .iter()
            .filter_map(|found| found.name.as_deref())
            .collect();
        let chosen = match (name, &self.definitions[..]) {
            (None, [only]) => only,
            (None, all) if all.iter().any(|found| found.machine.is_err()) => {
                return Err(Error(self.report()));
            }
            (None, all) => {
                let help = format!(
                    "choose one as {file}:NAME; the names are {}",
                    listed(&names, names.len(), 10)
                );
                let message = format!("the file holds {}", counted(all.len(), "machine"));
                return Err(Diagnostic::error(Code::Ambiguous, message)
                    .in_file(file)
                    .help(help)
                    .into());
            }
            // A name that is used twice is an error of its second user.
            (Some(name), all) => {
                all.iter()
                    .rfind(|found| found.is_named(name))
                    .ok_or_else(|| {
                        let error = Diagnostic::error(
                            Code::UnknownName,
                            format!("the file has no machine named `{name}`"),
                        );
                        error
                            .in_file(file)
                            .help(suggestion(name, names.iter().copied()))
                    })?
            }
        };
        let mut machine = chosen.machine.clone()?;
        if !self.diagnostics.is_empty() {
            Arc::make_mut(&mut machine.origin)
                .warnings
                .extend_from_slice(&self.diagnostics);
        }
        Ok(machine)
    }
}

pub(super) fn is_xml(source: &Source) -> bool {
    source
        .text
        .trim_start_matches(decode::is_space)
        .starts_with('<')
}
