use super::input::Input;
use super::output::{INVALID, Output};
use super::run::RunFlags;
use crate::diagnostic::{Diagnostic, Error};
use crate::form::{Finding, Requirements, Subject};
use crate::format::text;
use crate::machine::{Body, Machine, Model, Runner, State, marked};
use crate::question::{Options, lone};
use crate::text::{counted, indented, listed};
use serde_json::json;
use std::path::PathBuf;

/// Report every mistake in the definitions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword validate odd.txt palindromes.jff")]
pub struct Validate {
    /// Files in any notation, - for standard input, or text such as '(a|b)*ab'
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Print each machine as it was understood, in the plain notation
    #[arg(long)]
    show: bool,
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
            let input = Input::open(path);
            let file = input.document.source.name.clone();
            let (valid, report) = read(input, &self.flags.options()?);
            diagnostics.extend(report);
            for machine in valid {
                text += &format!("{}{}\n", file, description(&machine));
                let mut json = json!({
                    "file": file,
                    "name": machine.name(),
                    "model": machine.model(),
                "written": machine.syntax.manner(),
                    "states": machine.states().map(|states| states.len()),
                    "alphabet": Vec::from_iter(machine.alphabet.iter()),
                });
                if self.show {
                    let plain = text::write::text(&machine)?;
                    text += &indented(&plain, "  ");
                    json["text"] = json!(plain);
                }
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

/// The valid machines of a file, or the one that is named, and what is wrong or suspicious.
fn read(input: Input, options: &Options) -> (Vec<Machine>, Vec<Diagnostic>) {
    let mut document = input.document.in_context(&options.context());
    for definition in &mut document.definitions {
        definition.machine = definition
            .machine
            .clone()
            .map(|machine| machine.accepting_by(options.accept_by));
    }
    if input.name.is_none() {
        let definitions = document.definitions.iter();
        let valid = definitions.filter_map(|found| found.machine.clone().ok());
        return (valid.collect(), document.report());
    }
    match document.select(input.name) {
        Ok(machine) => (vec![machine.clone()], machine.warnings().to_vec()),
        Err(error) => (Vec::new(), error.0),
    }
}

/// What a loose notation was taken to say, after the model and the size.
fn understanding(machine: &Machine) -> String {
    let names = |states: &[State]| {
        let names = states
            .iter()
            .filter_map(|&state| Some(&machine.states()?[state]));
        if states.is_empty() {
            "none".to_string()
        } else {
            listed(names, states.len(), 6).replace(", ", " ")
        }
    };
    let mut parts = vec![format!(", written {}", machine.syntax.manner())];
    match &*machine.body {
        Body::Regex(_) => {}
        Body::Cfg(cfg) => parts.extend([
            counted(cfg.grammar.rules.len(), "rule"),
            format!("start {}", names(&[cfg.grammar.start])),
        ]),
        _ => parts.extend([
            counted(text::write::Move::all(machine).len(), "move"),
            format!("start {}", names(machine.starts())),
        ]),
    }
    parts.extend(
        machine
            .accept()
            .map(|accept| format!("accept {}", names(&Vec::from_iter(marked(accept))))),
    );
    let symbols = listed(machine.alphabet.iter(), machine.alphabet.len(), 12).replace(", ", " ");
    parts.push(if symbols.is_empty() {
        "reads no symbol".to_string()
    } else {
        format!("reads {symbols}")
    });
    parts.join("; ")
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
        "{} is a valid {}{}{}",
        name.unwrap_or_default(),
        machine.model().noun(),
        size.unwrap_or_default(),
        if machine.syntax.is_text() {
            understanding(machine)
        } else {
            String::new()
        }
    )
}
