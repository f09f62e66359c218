//! The command line: a file for each command. No other module prints.

mod check;
mod convert;
mod grade;
mod minimize;
mod output;
mod run;
mod validate;

use crate::diagnostic::{Code, Diagnostic};
use clap::{Parser, Subcommand};
use output::Output;
use std::process::ExitCode;

#[derive(Parser)]
#[command(name = "counterword", version, max_term_width = 110)]
#[command(about = "Grades automata: proves two machines equivalent, or shows the shortest word that tells them apart")]
#[command(after_help = "Example:\n  counterword check reference.lisp submission.jff")]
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
    Grade(grade::Grade),
    Convert(convert::Convert),
    Minimize(minimize::Minimize),
}

impl Command {
    fn run(self) -> Output {
        let result = match self {
            Command::Validate(command) => command.run(),
            Command::Run(command) => command.run(),
            Command::Check(command) => command.run(),
            Command::Grade(command) => command.run(),
            Command::Convert(command) => command.run(),
            Command::Minimize(command) => command.run(),
        };
        result.unwrap_or_else(Output::failure)
    }
}

/// The whole program. It is public for the binary alone.
pub fn main() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() && std::env::args_os().any(|argument| argument == "--json") => {
            let mut output =
                Output::failure(Diagnostic::error(Code::Usage, error.to_string().trim_start_matches("error: ")).into());
            if std::env::args_os().any(|argument| argument == "check") {
                output.json["verdict"] = "invalid".into();
            }
            return output.print(true);
        }
        Err(error) => error.exit(),
    };
    let output = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| cli.command.run())).unwrap_or_else(|_| {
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
