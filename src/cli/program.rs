//! The list of commands, and the program that parses and runs one.

use super::output::{self, Output};
use super::process::wants_json;
use super::{
    audit, bench, check, convert, draw, grade, init, manual, minimize, package, run, test,
    validate, verify, worker,
};
use crate::diagnostic::{Code, Diagnostic};
use clap::{CommandFactory, Parser, Subcommand};
use std::process::ExitCode;

/// The shell's status for a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

#[derive(Parser)]
#[command(name = "counterword", version, max_term_width = 110)]
#[command(
    about = "Grades automata: proves two machines equivalent, or shows the shortest word that tells them apart"
)]
#[command(after_help = "Example:\n  counterword check reference.txt submission.jff")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object, also on failure
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    Validate(validate::Validate),
    Run(run::Run),
    Check(check::Check),
    Test(test::Test),
    Grade(grade::Grade),
    Init(init::Init),
    Audit(audit::Audit),
    Package(package::Package),
    Verify(verify::Verify),
    Draw(draw::Draw),
    Convert(convert::Convert),
    Minimize(minimize::Minimize),
    Bench(bench::Bench),
    Completions(manual::Completions),
    Man(manual::Man),
    Worker(worker::Worker),
}

impl Command {
    fn run(self) -> Output {
        let result = match self {
            Command::Validate(command) => command.run(),
            Command::Run(command) => command.run(),
            Command::Check(command) => command.run(),
            Command::Test(command) => command.run(),
            Command::Grade(command) => command.run(),
            Command::Init(command) => command.run(),
            Command::Audit(command) => command.run(),
            Command::Package(command) => command.run(),
            Command::Verify(command) => command.run(),
            Command::Draw(command) => command.run(),
            Command::Convert(command) => command.run(),
            Command::Minimize(command) => command.run(),
            Command::Bench(command) => command.run(),
            Command::Completions(command) => command.run(Cli::command()),
            Command::Man(command) => command.run(Cli::command()),
            Command::Worker(command) => command.run(),
        };
        result.unwrap_or_else(|error| failed(Output::failure(error)))
    }
}

/// The JSON of `check` has a verdict whatever went wrong.
fn failed(mut output: Output) -> Output {
    if std::env::args_os()
        .skip(1)
        .find(|argument| argument != "--json")
        .is_some_and(|command| command == "check")
    {
        output.json["verdict"] = "invalid".into();
    }
    output
}

/// The whole program. It is public for the binary alone.
pub fn main() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() && wants_json() => {
            let output = Output::failure(
                Diagnostic::error(Code::Usage, error.to_string().trim_start_matches("error: "))
                    .into(),
            );
            return failed(output).print(true);
        }
        Err(error) => error.exit(),
    };
    crate::atomic::guard_inputs();
    // Without a handler, the default action ends the process just as surely.
    ctrlc::try_set_handler(|| crate::atomic::exit(INTERRUPTED)).ok();
    let output = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| cli.command.run()))
        .unwrap_or_else(|_| {
            let error = Diagnostic::error(Code::Internal, "counterword itself failed")
                .help("this is a bug; please report it with the files");
            Output {
                status: output::UNKNOWN,
                json: serde_json::json!({"verdict": "unknown"}),
                ..Output::failure(error.into())
            }
        });
    output.print(cli.json)
}
