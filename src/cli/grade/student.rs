//! `grade` for one student.

use super::flags::{Format, Grade};
use crate::cli::output::Output;
use crate::diagnostic::{Diagnostic, Error};
use crate::grade::handin::files::{Files, student_id};
use crate::grade::mark::grader::{Graded, Grader};
use crate::grade::record::{Entry, Record};
use crate::grade::{Assignment, platform};
use serde_json::json;
use std::collections::HashMap;
use std::path::Path;
use std::time::{Duration, Instant};

impl Grade {
    pub(super) fn run_student(
        &self,
        assignment: &Assignment,
        submission: &Path,
        started: Instant,
    ) -> Result<Output, Error> {
        let mut grader = Grader::new(assignment, HashMap::new());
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
                self.contents(assignment, graded, false)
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
            let contents = self.contents(assignment, &graded, true)?;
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
                    assignment,
                    self.paths(file, submission),
                    vec![Entry::new(assignment, &graded)],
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
}
