use super::output::Output;
use super::run::RunFlags;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::feedback::draw::Picture;
use crate::format::{jflap, lisp, text};
use crate::machine::context_free::normal_form::NormalForm;
use crate::machine::{Machine, Model};
use serde_json::json;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Lisp,
    #[value(alias = "jff")]
    Jflap,
    /// The textbook's notation
    #[value(alias = "txt")]
    Text,
}

/// Where and how a machine is written.
#[derive(clap::Args)]
pub struct Destination {
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The default goes by the ending .jff or .lisp. Otherwise text stays text, and all else
    /// becomes lisp
    #[arg(long)]
    format: Option<Format>,
}

impl Destination {
    pub fn write(&self, machine: &Machine) -> Result<Output, Error> {
        let extension = self
            .output
            .as_deref()
            .and_then(Path::extension)
            .unwrap_or_default();
        let usual = match extension.to_ascii_lowercase().to_str() {
            Some("jff") => Format::Jflap,
            Some("lisp") => Format::Lisp,
            _ if machine.syntax.is_text() => Format::Text,
            _ => Format::Lisp,
        };
        let text = match self.format.unwrap_or(usual) {
            Format::Text => text::write::text(machine)?,
            Format::Lisp => lisp::write(machine)?,
            Format::Jflap if machine.origin.positions.is_empty() => jflap::write(
                machine,
                &Picture::new(machine)
                    .map(|picture| picture.positions())
                    .unwrap_or_default(),
            )?,
            Format::Jflap => jflap::write(machine, &machine.origin.positions)?,
        };
        let json = json!({"model": machine.model(), "states": machine.states().map(|states| states.len()), "machine": text});
        Output::new(json, String::new()).deliver(text, self.output.as_deref())
    }
}

#[derive(Clone, Copy)]
enum Target {
    Model(Model),
    Form(NormalForm),
    Format(Format),
}

fn target(text: &str) -> Result<Target, &'static str> {
    use clap::ValueEnum;
    let text = match text.to_ascii_lowercase().as_str() {
        "cnf" => return Ok(Target::Form(NormalForm::Chomsky)),
        "gnf" => return Ok(Target::Form(NormalForm::Greibach)),
        "grammar" => "cfg",
        _ => text,
    };
    let target = Model::from_str(text, true)
        .map(Target::Model)
        .or_else(|_| Format::from_str(text, true).map(Target::Format));
    target.map_err(
        |_| "expected dfa, nfa, regex, pda, cfg, mealy, moore, cnf, gnf, text, lisp or jflap",
    )
}

/// Write a machine in another format, or as another model with the same language
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword convert pattern.txt --to dfa -o pattern.jff")]
pub struct Convert {
    /// The machine, as FILE or FILE:NAME
    file: PathBuf,
    /// A model (dfa, nfa, regex, pda, cfg, mealy, moore), a normal form (cnf, gnf) or a format
    /// (text, lisp, jflap)
    #[arg(long, value_name = "TARGET", value_parser = target)]
    to: Option<Target>,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    flags: RunFlags,
}

impl Convert {
    pub fn run(mut self) -> Result<Output, Error> {
        let machine = self.flags.open(&self.file)?;
        let accept_by = self.flags.options()?.accept_by(&machine);
        if let Some(Target::Format(format)) = self.to {
            self.destination.format = Some(format);
        }
        let converted = match self.to {
            Some(Target::Model(model)) => machine.convert(model, accept_by)?,
            Some(Target::Form(form)) => machine.normalize(form, accept_by)?,
            Some(Target::Format(_)) | None => machine.convert(machine.model(), accept_by)?,
        };
        let output = self.destination.write(&converted)?.with(machine.warnings());
        Ok(output.with(lost_output(&machine, &converted).as_slice()))
    }
}

fn lost_output(machine: &Machine, converted: &Machine) -> Option<Diagnostic> {
    let moore = machine
        .transducer()
        .filter(|_| converted.model() == Model::Mealy)?;
    let initial = moore.output_in(moore.start);
    let message = format!(
        "the Mealy machine leaves out {}, the output of the initial state",
        moore.outputs.show(initial)
    );
    let warning = Diagnostic::warning(Code::Usage, message);
    (!initial.is_empty()).then(|| warning.help("compare the two with --skip-initial-output"))
}
