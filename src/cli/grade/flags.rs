//! The flags of `grade`, and what one student and a class do with them alike.

use crate::atomic;
use crate::cli::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::assignment::paths::{lies_in, relative};
use crate::grade::class::gradebook::{Columns, Scaling};
use crate::grade::mark::worker::Workers;
use crate::grade::record::Record;
use serde_json::json;
use std::path::{Path, PathBuf};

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
    Examples:\n  counterword grade assignment.toml submission/\n  \
    counterword grade assignment.toml --class export.zip -o grades --format html"
)]
pub struct Grade {
    /// A TOML assignment, an instructor's file for A2C, or a machine that stands for one problem
    pub assignment: PathBuf,
    /// The student's file, folder or zip
    #[arg(required_unless_present = "class", conflicts_with = "class")]
    pub submission: Option<PathBuf>,
    /// For a class: text or html
    #[arg(long, default_value = "text")]
    pub format: Format,
    /// Write the result to this file. For a class: the folder for the gradebook, the feedback and
    /// the journal
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// Write a record that `verify` can recheck
    #[arg(long, value_name = "FILE")]
    pub record: Option<PathBuf>,
    /// Marks that are set by hand: a CSV of student,problem,score,reason. It may be given again
    #[arg(long, value_name = "CSV")]
    pub overrides: Vec<PathBuf>,
    /// Finish one student within this time, flagging what is left for review
    #[arg(long, value_name = "SECONDS", conflicts_with = "class")]
    pub time_limit: Option<u32>,
    /// The memory of each checker; an answer that needs more is flagged for review
    #[arg(long, value_name = "MB", default_value_t = 1_500)]
    memory: u64,
    #[command(flatten)]
    pub class: ClassFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Gradebook {
    Plain,
    Canvas,
}

#[derive(clap::Args)]
#[command(next_help_heading = "For a class")]
pub struct ClassFlags {
    /// Each entry is a student. The exports of Gradescope, Canvas, Moodle, Blackboard, Brightspace
    /// and Autolab are recognised
    #[arg(long, value_name = "DIR-OR-ZIP")]
    pub class: Option<PathBuf>,
    /// Students to grade at once; the default is one for each core
    #[arg(
        short,
        long,
        alias = "threads",
        value_name = "N",
        default_value_t = 0,
        hide_default_value = true
    )]
    pub jobs: usize,
    /// The form of gradebook.csv; the default is plain
    #[arg(long, requires_all = ["class", "output"])]
    pub gradebook: Option<Gradebook>,
    /// Fill in this gradebook from Moodle, Canvas, Blackboard or Brightspace as gradebook.csv
    #[arg(long, value_name = "CSV")]
    #[arg(requires_all = ["class", "output"], conflicts_with = "gradebook")]
    pub worksheet: Option<PathBuf>,
    #[command(flatten)]
    pub columns: Columns,
    #[command(flatten)]
    pub scaling: Scaling,
    /// Before a bounded pass stands, try it on the words that classmates failed on
    #[arg(long, requires = "class", conflicts_with = "shard")]
    pub cross_check: bool,
    /// Grade only share I of N, counted from 1, and write only a journal
    #[arg(long, value_name = "I/N", value_parser = Shard::parse, requires = "class")]
    pub shard: Option<Shard>,
    /// Take over the journals that shards wrote into these folders. Those in the output folder are
    /// always used
    #[arg(long, value_name = "DIR", num_args = 1.., requires = "class", conflicts_with = "shard")]
    pub merge: Vec<PathBuf>,
}

/// Every `count`th student, starting with number `index`, which is from 1 to `count`.
#[derive(Clone, Copy)]
pub struct Shard {
    pub index: usize,
    pub count: usize,
}

impl Shard {
    pub const WHOLE_CLASS: Shard = Shard { index: 1, count: 1 };

    fn parse(text: &str) -> Result<Shard, &'static str> {
        if let Some((index, count)) = text.split_once('/')
            && let Ok(index) = index.parse()
            && let Ok(count) = count.parse()
            && (1..=count).contains(&index)
        {
            Ok(Shard { index, count })
        } else {
            Err("expected I/N, with I from 1 to N")
        }
    }

    pub fn of<T>(self, students: &[T]) -> Vec<&T> {
        students
            .iter()
            .skip(self.index - 1)
            .step_by(self.count)
            .collect()
    }
}

impl Grade {
    /// `None` if this program cannot find itself, and so has to check in its own process.
    pub fn workers(&self) -> Option<Workers> {
        let program = std::env::current_exe().ok()?;
        let assignment = self.assignment.clone();
        let memory = self.memory.to_string();
        Some(Workers::new(move || {
            let mut command = std::process::Command::new(&program);
            command
                .args(["worker", "--memory", &memory, "--"])
                .arg(&assignment);
            command
        }))
    }

    /// A later run would take an output among the `submissions` for something handed in.
    pub fn must_write_outside(&self, submissions: &Path) -> Result<(), Diagnostic> {
        let is_class = self.submission.is_none();
        let output = self
            .output
            .as_ref()
            .filter(|_| is_class || self.record.is_some());
        let mut outputs = output.into_iter().chain(&self.record);
        let message = if outputs.any(|output| lies_in(output, submissions)) {
            match is_class {
                true => {
                    "the output would lie inside the class, where the next run would take it for a student"
                }
                false => {
                    "the output would lie among the student's files, and so the record would not verify"
                }
            }
        } else if output
            .is_some_and(|folder| is_class && lies_in(submissions, &folder.join("feedback")))
        {
            "the feedback would be written among the students' files"
        } else if self.record.is_some() && self.record == self.output
            || self.record_replaces_an_output()
        {
            "the record and the output need two names"
        } else {
            return Ok(());
        };
        Err(Diagnostic::error(Code::Usage, message))
    }

    fn record_replaces_an_output(&self) -> bool {
        let Some((record, folder)) = self.record.as_ref().zip(self.output.as_ref()) else {
            return false;
        };
        let is_like_ours = |extension: &std::ffi::OsStr| {
            ["csv", "txt", "html", "jsonl"]
                .iter()
                .any(|ours| extension == *ours)
        };
        lies_in(record, folder) && record.extension().is_some_and(is_like_ours)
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
        let (text, seal) = record.sealed();
        atomic::write(file, text)?;
        if !output.verbatim {
            let file = file.display();
            output.text += &format!("wrote the record {file}, with the seal {seal}\n");
        }
        output.json["seal"] = json!(seal);
        Ok(output)
    }
}
