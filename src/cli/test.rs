use super::output::{FAILED, Output, UNKNOWN};
use super::run::RunFlags;
use crate::compare::{Options, parse_effort};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::expression::{Named, Program, World, aliases};
use crate::format::Document;
use crate::property::Status;
use serde_json::json;
use std::path::PathBuf;

/// Run the check=, property and test? forms of files, and print the value of each bare expression
#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 0 all hold, 1 one failed, 2 invalid, 3 one is unknown.\n\n\
    Example:\n  counterword test odd.jff my-tests.lisp"
)]
pub struct Test {
    /// Machines and tests. A machine without a :name takes that of its file, and a sole machine is also *student*
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Check each property on all values up to this size, however much work that takes
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// The budget of each property in units of work; the default is 20M
    #[arg(long, value_name = "UNITS", value_parser = parse_effort)]
    effort: Option<u64>,
    /// A safety net for each property
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<f64>,
    #[command(flatten)]
    flags: RunFlags,
}

impl Test {
    pub fn run(self) -> Result<Output, Error> {
        let options = Options {
            max_length: self.max_length,
            effort: self.effort,
            timeout: self.timeout,
            ..self.flags.options()?
        };
        options.validate()?;
        let (mut machines, mut sources, mut diagnostics) =
            (Vec::<Named>::new(), Vec::new(), Vec::new());
        for file in &self.files {
            let document = Document::open(file);
            diagnostics.extend(document.all_diagnostics().cloned());
            for machine in document
                .definitions
                .iter()
                .filter_map(|found| found.machine.as_ref().ok())
            {
                let name = machine
                    .name()
                    .map_or(
                        file.file_stem().unwrap_or_default().to_string_lossy(),
                        Into::into,
                    )
                    .to_lowercase();
                if machines.iter().any(|known| known.names[0] == name) {
                    diagnostics.push(machine.locate(
                        Diagnostic::error(
                            Code::DuplicateName,
                            format!("there is already a machine named `{name}`"),
                        ),
                        machine.origin.form,
                    ));
                }
                machines.push(Named {
                    names: vec![name],
                    machine: self.flags.declare(machine.clone())?,
                    typed: true,
                    secret: false,
                });
            }
            if !document.is_jflap() {
                sources.push(document.source);
            }
        }
        if diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Error(diagnostics));
        }
        if let [only] = &mut machines[..] {
            only.names.extend(aliases("student"));
        }
        let program = Program::compile(&sources, World::new(machines, &options), &[])?;
        if program.tests.is_empty() {
            return Err(Diagnostic::error(Code::Usage, "the files hold no test")
                .help("add one such as (check= (accept-dfa *NAME* '(0 1)) t)")
                .into());
        }
        let results: Vec<_> = program
            .tests
            .iter()
            .map(|test| program.run(test, &options))
            .collect();
        let any = |status| results.iter().any(|result| result.status == status);
        let status = if any(Status::Failed) {
            FAILED
        } else if any(Status::Unknown) {
            UNKNOWN
        } else {
            0
        };
        Ok(Output {
            status,
            diagnostics,
            ..Output::new(
                json!({"results": results}),
                results.iter().map(|result| result.text()).collect(),
            )
        })
    }
}
