use super::output::{INVALID, Output};
use super::run::RunFlags;
use crate::diagnostic::{Diagnostic, Error};
use crate::form::{Finding, Requirements, Subject};
use crate::format::{Document, split_name};
use crate::machine::{Machine, Model, Runner};
use crate::question::lone;
use crate::text::{counted, indented};
use serde_json::json;
use std::path::{Path, PathBuf};

/// Report every mistake in the definitions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword validate odd.lisp palindromes.jff")]
pub struct Validate {
    /// Lisp or JFLAP files
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    requirements: Requirements,
    #[command(flatten)]
    flags: RunFlags,
}

impl Validate {
    pub fn run(self) -> Result<Output, Error> {
        let mut machines = Vec::new();
        let mut text = String::new();
        let mut diagnostics = Vec::new();
        for path in &self.files {
            let (file, name) = split_name(path);
            let (valid, report) = read(file, name);
            diagnostics.extend(report);
            for machine in valid {
                text += &format!("{}{}\n", file.display(), description(&machine));
                let mut json = json!({
                    "file": file.to_string_lossy(),
                    "name": machine.name(),
                    "model": machine.model(),
                    "states": machine.states().map(|states| states.len()),
                    "alphabet": Vec::from_iter(machine.alphabet.iter()),
                });
                if !self.requirements.is_empty() {
                    let forms = self.forms(&machine)?;
                    diagnostics.extend(forms.iter().filter_map(|finding| finding.error(&machine)));
                    for remark in forms.iter().filter_map(Finding::remark) {
                        text += &indented(&remark, "  ");
                    }
                    json["forms"] = json!(forms);
                }
                machines.push(json);
            }
        }
        let status = if diagnostics.iter().any(Diagnostic::is_error) {
            INVALID
        } else {
            0
        };
        Ok(Output {
            status,
            diagnostics,
            ..Output::new(json!({"machines": machines}), text)
        })
    }

    fn forms(&self, written: &Machine) -> Result<Vec<Finding>, Diagnostic> {
        let options = self.flags.options()?;
        let machine = lone::declare(written, &options)?;
        Ok(self.requirements.judge(&Subject {
            written,
            runner: &Runner::new(&machine, lone::semantics(&machine, &options)?),
            inputs: &lone::inputs(&machine, &options)?,
            reference: None,
            options: &options,
            may_quote_reference: true,
        }))
    }
}

/// The valid machines of a file, or the one of this name, and what is wrong or suspicious.
fn read(file: &Path, name: Option<&str>) -> (Vec<Machine>, Vec<Diagnostic>) {
    let document = Document::open(file);
    if name.is_none() {
        let definitions = document.definitions.iter();
        let valid = definitions.filter_map(|found| found.machine.clone().ok());
        return (valid.collect(), document.report());
    }
    match document.select(name) {
        Ok(machine) => (vec![machine.clone()], machine.warnings().to_vec()),
        Err(error) => (Vec::new(), error.0),
    }
}

/// What follows the name of its file.
fn description(machine: &Machine) -> String {
    let noun = match machine.model() {
        Model::Cfg => "variable",
        _ => "state",
    };
    let size = machine
        .states()
        .map(|states| format!(" with {}", counted(states.len(), noun)));
    let name = machine.name().map(|name| format!(":{name}"));
    format!(
        "{} is a valid {}{}",
        name.unwrap_or_default(),
        machine.model().noun(),
        size.unwrap_or_default()
    )
}
