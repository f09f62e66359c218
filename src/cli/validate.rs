use super::output::{INVALID, Output};
use crate::diagnostic::{Diagnostic, Error};
use crate::format::{Document, split_name};
use crate::machine::{Machine, Model};
use crate::text::counted;
use serde_json::json;
use std::path::PathBuf;

/// Report every mistake in the definitions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword validate odd.lisp palindromes.jff")]
pub struct Validate {
    /// Lisp or JFLAP files
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

impl Validate {
    pub fn run(self) -> Result<Output, Error> {
        let (mut machines, mut text, mut diagnostics) = (Vec::new(), String::new(), Vec::new());
        for path in &self.files {
            let (file, name) = split_name(path);
            let document = Document::open(file);
            let (valid, report): (Vec<Machine>, _) =
                match name.map(|name| document.select(Some(name))) {
                    Some(Ok(machine)) => (vec![machine.clone()], machine.warnings().to_vec()),
                    Some(Err(error)) => (Vec::new(), error.0),
                    None => (
                        document
                            .definitions
                            .iter()
                            .filter_map(|found| found.machine.clone().ok())
                            .collect(),
                        document.report(),
                    ),
                };
            diagnostics.extend(report);
            for machine in valid {
                let states = machine.states().map(|states| states.len());
                let size = states.map(|count| {
                    format!(
                        " with {}",
                        counted(
                            count,
                            if machine.model() == Model::Cfg {
                                "variable"
                            } else {
                                "state"
                            }
                        )
                    )
                });
                let name = machine
                    .name()
                    .map(|name| format!(":{name}"))
                    .unwrap_or_default();
                text += &format!(
                    "{}{name} is a valid {}{}\n",
                    file.display(),
                    machine.model().noun(),
                    size.unwrap_or_default()
                );
                let alphabet: Vec<&str> = machine.alphabet.iter().collect();
                machines.push(json!({"file": file.to_string_lossy(), "name": machine.name(), "model": machine.model(), "states": states, "alphabet": alphabet}));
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
}
