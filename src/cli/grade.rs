use super::output::Output;
use crate::diagnostic::Error;
use crate::grade::{Assignment, platform};
use serde_json::json;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Gradescope,
}

/// Grade one student
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword grade assignment.toml submission/")]
pub struct Grade {
    /// A TOML assignment, or a machine that stands for one problem
    assignment: PathBuf,
    /// The student's file, folder or zip
    submission: PathBuf,
    #[arg(long, default_value = "text")]
    format: Format,
}

impl Grade {
    pub fn run(self) -> Result<Output, Error> {
        let assignment = Assignment::open(&self.assignment)?;
        let grade = assignment.grade(&self.submission)?;
        let output = Output::new(json!({"title": assignment.title, "submissions": [grade]}), grade.text());
        match self.format {
            Format::Text => Ok(output),
            Format::Gradescope => output.deliver(format!("{:#}\n", platform::gradescope::results(&grade)), None),
        }
    }
}
