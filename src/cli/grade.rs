use super::class::ClassFlags;
use super::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::assignment::paths::relative;
use crate::grade::handin::files::{Files, student_id};
use crate::grade::mark::grader::{Graded, Grader};
use crate::grade::mark::worker::Workers;
use crate::grade::record::{Entry, Record};
use crate::grade::{Assignment, platform};
use serde_json::json;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Html,
    Gradescope,
    Prairielearn,
    Autolab,
}

/// Grade one student, or a class
#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 0 whatever the students did, 2 for a mistake in the assignment.\n\n\
    Examples:\n  counterword grade assignment.toml submission/\n  counterword grade assignment.toml --class export.zip -o grades --format html"
)]
pub struct Grade {
    /// A TOML assignment, an instructor's file for A2C, or a machine that stands for one problem
    pub assignment: PathBuf,
    /// The student's file, folder or zip
    #[arg(required_unless_present = "class", conflicts_with = "class")]
    submission: Option<PathBuf>,
    /// For a class: text or html
    #[arg(long, default_value = "text")]
    pub format: Format,
    /// Write the result to this file. For a class: the folder for the gradebook, the feedback and the journal
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// Write a record that `verify` can recheck
    #[arg(long, value_name = "FILE")]
    pub record: Option<PathBuf>,
    /// Finish one student within this time, flagging what is left for review
    #[arg(long, value_name = "SECONDS", conflicts_with = "class")]
    time_limit: Option<u32>,
    /// The memory of each checker; an answer that needs more is flagged for review
    #[arg(long, value_name = "MB", default_value_t = 1_500)]
    memory: u64,
    #[command(flatten)]
    pub class: ClassFlags,
}

impl Grade {
    pub fn run(self) -> Result<Output, Error> {
        let started = Instant::now();
        let assignment = Assignment::open(&self.assignment)?;
        let Some(submission) = &self.submission else {
            return super::class::run(&self, &assignment);
        };
        let mut grader = Grader::new(&assignment, HashMap::new());
        (grader.workers, grader.deadline) = (
            self.workers(),
            self.time_limit
                .map(|seconds| started + Duration::from_secs(seconds.into())),
        );
        // A platform may stop the run at any moment, and then reads what is there.
        let file = self
            .output
            .as_deref()
            .filter(|_| matches!(self.format, Format::Gradescope | Format::Prairielearn));
        let mut save = |graded: &Graded| {
            drop(file.map(|file| {
                self.contents(&assignment, graded, false)
                    .and_then(|text| crate::atomic::write(file, text))
            }))
        };
        let graded = grader.grade(
            &student_id(submission),
            Files::open(submission, assignment.max_file_bytes)?,
            None,
            file.is_some().then_some(&mut save),
        );
        let mut output = Output::new(
            json!({"title": assignment.title, "submissions": [graded.grade.without_evidence()]}),
            graded.grade.text(),
        );
        if self.format != Format::Text || self.output.is_some() {
            let contents = self.contents(&assignment, &graded, true)?;
            // Under `--json` one object has to serve both readers.
            if let (None, Ok(serde_json::Value::Object(results))) =
                (&self.output, serde_json::from_str(&contents))
            {
                results
                    .into_iter()
                    .for_each(|(key, value)| output.json[key] = value);
            }
            output = output.deliver(contents, self.output.as_deref())?;
        }
        match &self.record {
            Some(file) => self.write_record(
                file,
                output,
                Record::new(
                    &assignment,
                    self.paths(file, submission),
                    vec![Entry::new(&assignment, &graded)],
                ),
            ),
            None => Ok(output),
        }
    }

    fn contents(
        &self,
        assignment: &Assignment,
        graded: &Graded,
        pictures: bool,
    ) -> Result<String, Diagnostic> {
        let picture = |problem: usize, mark: &_, most_bytes: usize| {
            pictures
                .then(|| graded.picture(assignment, problem, mark, most_bytes))
                .flatten()
        };
        Ok(match self.format {
            Format::Text => graded.grade.text(),
            Format::Html => graded.html(assignment)?,
            Format::Gradescope => format!(
                "{:#}\n",
                platform::gradescope::results(&graded.grade, &picture)
            ),
            Format::Prairielearn => format!(
                "{}\n",
                platform::prairielearn::results(&graded.grade, &picture)
            ),
            Format::Autolab => platform::autolab::results(&graded.grade),
        })
    }

    /// `None` if this program cannot find itself, and so has to check in its own process.
    pub fn workers(&self) -> Option<Workers> {
        let (program, assignment, memory) = (
            std::env::current_exe().ok()?,
            self.assignment.clone(),
            self.memory.to_string(),
        );
        Some(Workers::new(move || {
            let mut command = std::process::Command::new(&program);
            command
                .args(["worker", "--memory", &memory, "--"])
                .arg(&assignment);
            command
        }))
    }

    /// The assignment and the submissions, as seen from a record.
    pub fn paths(&self, record: &Path, submissions: &Path) -> [String; 2] {
        [&*self.assignment, submissions].map(|path| relative(path, record))
    }

    pub fn write_record(
        &self,
        file: &Path,
        mut output: Output,
        record: Record,
    ) -> Result<Output, Error> {
        if file == self.assignment || Some(file) == self.submission.as_deref() {
            return Err(Diagnostic::error(
                Code::Usage,
                "the record would overwrite one of its inputs",
            )
            .into());
        }
        let (text, seal) = record.sealed();
        crate::atomic::write(file, text)?;
        if !output.verbatim {
            output.text += &format!(
                "wrote the record {}, with the seal {seal}\n",
                file.display()
            );
        }
        output.json["seal"] = json!(seal);
        Ok(output)
    }
}
