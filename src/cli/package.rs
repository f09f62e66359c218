use super::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error, Severity};
use crate::grade::Assignment;
use crate::grade::package::{Platform, Program, package};
use serde_json::json;
use std::path::PathBuf;

/// Make an autograder to upload
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  counterword package assignment.toml --for gradescope -o autograder.zip"
)]
pub struct Package {
    /// The assignment
    assignment: PathBuf,
    #[arg(long = "for", value_name = "PLATFORM")]
    platform: Platform,
    /// The file to write; the default is autograder.zip, or for Autolab autograder.tar
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// A Linux build of counterword to carry in place of this one
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
    /// Carry the source, for Gradescope to build. This is the default where this binary would not
    /// run there
    #[arg(long, conflicts_with = "binary")]
    source: bool,
}

impl Package {
    pub fn run(self) -> Result<Output, Error> {
        let (assignment, builds) = (
            Assignment::open(&self.assignment)?,
            self.platform == Platform::Gradescope,
        );
        if self.source && !builds {
            return Err(Diagnostic::error(
                Code::Usage,
                "only Gradescope has a set-up step that can build the source",
            )
            .into());
        }
        let (program, warning) =
            match (!self.source).then(|| Program::binary(self.binary.as_deref(), self.platform)) {
                Some(Ok(program)) => (program, None),
                Some(Err(error)) if self.binary.is_some() || !builds => return Err(error.into()),
                unfit => (
                    Program::source(),
                    unfit
                        .and_then(Result::err)
                        .map(|error| error.with_severity(Severity::Warning)),
                ),
            };
        let carries = program.description.clone();
        let ending = if self.platform == Platform::Autolab {
            "tar"
        } else {
            "zip"
        };
        let file = self.output.unwrap_or(format!("autograder.{ending}").into());
        let mut output = Output::new(json!({"carries": carries}), String::new())
            .save(&file, package(&assignment, self.platform, program)?)?;
        output.text += &format!("It carries the references, and {carries}.\n");
        if self.platform == Platform::Prairielearn {
            let line = format!("uuid = \"{}\"", assignment.uuid);
            output.text += &format!(
                "Unpack it at the top of the course. It stays the same question if the assignment moves\nonly with this line at the top of that: {line}\n"
            );
        }
        Ok(output.with(warning.as_slice()).with(&assignment.warnings))
    }
}
