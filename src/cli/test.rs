use super::output::{FAILED, Output, UNKNOWN};
use super::run::RunFlags;
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::expression::{Named, Program, World, aliases, mentioned_symbols};
use crate::format::Document;
use crate::machine::{BLANK_SIGN, Machine};
use crate::property::Status;
use crate::question::{Options, lone, parse_effort};
use serde_json::json;
use std::path::PathBuf;
use std::sync::Arc;

/// Run the check=, property and test? forms of files, and print the value of each bare expression
#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 0 all hold, 1 one failed, 2 invalid, 3 one is unknown.\n\n\
    Example:\n  counterword test odd.jff my-tests.lisp"
)]
pub struct Test {
    /// Machines and tests. A machine without a :name takes that of its file, and a sole machine is
    /// also *student*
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
        let Files {
            machines,
            sources,
            diagnostics,
        } = Files::read(&self.files);
        if diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Error(diagnostics));
        }
        let mut symbols = mentioned_symbols(&sources);
        symbols.extend(
            machines
                .iter()
                .flat_map(|(_, machine)| machine.alphabet.iter())
                .map(String::from),
        );
        let named = |(name, machine): (String, Machine)| named(name, &machine, &symbols, &options);
        let mut machines: Vec<Named> = machines.into_iter().map(named).collect::<Result<_, _>>()?;
        if let [only] = &mut machines[..] {
            only.names.extend(aliases("student"));
        }
        let program = Program::compile(&sources, World::new(machines), &[])?;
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

/// What the files hold.
#[derive(Default)]
struct Files {
    machines: Vec<(String, Machine)>,
    sources: Vec<Arc<Source>>,
    diagnostics: Vec<Diagnostic>,
}

impl Files {
    fn read(paths: &[PathBuf]) -> Files {
        let mut files = Files::default();
        for path in paths {
            let mut document = Document::open(path);
            let is_lisp = path
                .extension()
                .is_some_and(|extension| extension == "lisp");
            if is_lisp
                || document
                    .definitions
                    .iter()
                    .all(|found| found.machine.is_err())
                    && document.source.text.trim_start().starts_with('(')
                || !document.is_text
            {
                document = document.into_program();
            }
            files
                .diagnostics
                .extend(document.all_diagnostics().cloned());
            for machine in document
                .definitions
                .iter()
                .filter_map(|found| found.machine.clone().ok())
            {
                let stem = path.file_stem().unwrap_or_default().to_string_lossy();
                let name = machine.name().unwrap_or(&stem).to_lowercase();
                if files.machines.iter().any(|(known, _)| *known == name) {
                    let error = Diagnostic::error(
                        Code::DuplicateName,
                        format!("there is already a machine named `{name}`"),
                    );
                    files
                        .diagnostics
                        .push(machine.locate(error, machine.origin.form));
                }
                files.machines.push((name, machine));
            }
            if !document.is_jflap() && !document.is_text {
                files.sources.push(document.source);
            }
        }
        files
    }
}

/// Without an alphabet, a wildcard reads any of the `symbols` that the tests and the other machines
/// have.
fn named(
    name: String,
    machine: &Machine,
    symbols: &[String],
    options: &Options,
) -> Result<Named, Diagnostic> {
    let mut machine = lone::declare(machine, options)?;
    if let Some(tm) = machine.tm().filter(|tm| tm.has_wildcard()) {
        let is_new = |symbol: &&str| tm.tape.find(symbol).is_none() && *symbol != BLANK_SIGN;
        machine = machine.widened(symbols.iter().map(String::as_str).filter(is_new));
    }
    let inputs = Arc::new(lone::inputs(&machine, options)?);
    let semantics = lone::semantics(&machine, options)?;
    Ok(Named {
        inputs,
        ..Named::new(vec![name], machine, semantics)
    })
}
