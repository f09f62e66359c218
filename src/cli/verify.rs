use super::output::{FAILED, Output};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::Assignment;
use crate::grade::record::{Record, verify};
use crate::text::{counted, indented};
use serde_json::json;
use std::path::{Path, PathBuf};

/// Recheck a grading record against its assignment and submissions
#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 0 verified, 1 an input, a score or some evidence differs, 2 the record cannot be read.\n\n\
    Example:\n  counterword verify exam-record.json"
)]
pub struct Verify {
    /// A file that `grade --record` wrote
    record: PathBuf,
    /// The assignment, if it has moved
    #[arg(long, value_name = "FILE")]
    assignment: Option<PathBuf>,
    /// The submission or the class, if it has moved
    #[arg(long, value_name = "PATH")]
    submissions: Option<PathBuf>,
}

impl Verify {
    pub fn run(self) -> Result<Output, Error> {
        let (record, seal) = Record::open(&self.record)?;
        let folder = self.record.parent().unwrap_or(Path::new(""));
        let file = self.assignment.unwrap_or(folder.join(&record.assignment));
        if !crate::format::split_name(&file).0.exists() {
            let error = Diagnostic::error(Code::Io, "the assignment is not there")
                .in_file(&file.display().to_string());
            return Err(error
                .help("a record's paths start from its own folder; give new ones with --assignment and --submissions")
                .into());
        }
        let assignment = Assignment::open(file)?;
        let submissions = self.submissions.unwrap_or(folder.join(&record.submissions));
        let mut found = super::process::thread_pool(0)?
            .install(|| verify(&record, &assignment, &submissions))?;
        found.failures.splice(
            ..0,
            seal.is_none()
                .then(|| "the record was changed after it was written".to_string()),
        );
        let work = [
            counted(found.work.witnesses, "replayed word"),
            counted(found.work.relations, "checked relation"),
            counted(found.work.certificates, "checked certificate"),
            counted(found.work.reruns, "rerun"),
        ];
        let mut text = match &seal {
            Some(seal) if found.failures.is_empty() => format!(
                "verified: {}, by {}\nThe seal is {seal}\n",
                counted(record.students.len(), "student"),
                work.join(", ")
            ),
            _ => format!(
                "failed: the record does not hold\n{}",
                indented(&found.failures.join("\n"), "  ")
            ),
        };
        for mark in &found.unchecked {
            text += &format!("not checked: {mark}\n");
        }
        for note in &found.notes {
            text += &format!("note: {note}\n");
        }
        let versions = [
            (
                "counterword",
                &record.counterword,
                env!("CARGO_PKG_VERSION"),
            ),
            ("Z3", &record.z3, crate::smt::z3_version()),
        ];
        let other = versions.into_iter().filter(|(_, then, now)| then != now);
        let diagnostics = other
            .map(|(name, then, now)| {
                Diagnostic::warning(
                    Code::Record,
                    format!("the record is from {name} {then}, and this is {now}"),
                )
            })
            .collect();
        let mut json = json!(found);
        (json["verified"], json["seal"]) = (json!(found.failures.is_empty()), json!(seal));
        Ok(Output {
            status: if found.failures.is_empty() { 0 } else { FAILED },
            diagnostics,
            ..Output::new(json, text)
        })
    }
}
