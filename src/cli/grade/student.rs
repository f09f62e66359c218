//! `grade` for one student.

use super::flags::{Format, Grade};
use crate::atomic;
use crate::cli::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::Assignment;
use crate::grade::handin::files::{Files, Rules, student_id};
use crate::grade::handin::roster::Roster;
use crate::grade::mark::grader::Grader;
use crate::grade::mark::overrides::Overrides;
use crate::grade::mark::result::Mark;
use crate::grade::mark::submission::Graded;
use crate::grade::platform::{autolab, gradescope, prairielearn};
use crate::grade::record::{Entry, Record};
use crate::text::printable_json;
use serde_json::{Value, json};
use std::collections::HashMap;
use std::path::Path;
use std::time::{Duration, Instant};

/// The time limit counts from `started`.
pub fn run(
    command: &Grade,
    assignment: &Assignment,
    submission: &Path,
    started: Instant,
) -> Result<Output, Error> {
    command.must_write_outside(submission)?;
    let mut grader = Grader::new(assignment, HashMap::new());
    grader.overrides = Overrides::open(&command.overrides, assignment, &[&student_id(submission)])?;
    grader.workers = command.workers();
    if let Some(seconds) = command.time_limit {
        grader.deadline = Some(started + Duration::from_secs(seconds.into()));
    }
    let graded = grade(command, &grader, submission)?;
    let mut output = report(command, assignment, &graded)?.with(&grader.overrides.warnings);
    output
        .diagnostics
        .extend(looks_like_a_class(assignment, submission, &graded));
    let Some(file) = &command.record else {
        return Ok(output);
    };
    let paths = command.paths(file, submission);
    let record = Record::new(assignment, paths, vec![Entry::new(assignment, &graded)]);
    command.write_record(file, output, record)
}

fn grade(command: &Grade, grader: &Grader, submission: &Path) -> Result<Graded, Diagnostic> {
    let id = student_id(submission);
    let files = Files::open(submission, grader.assignment.max_file_bytes, Rules::Current)?;
    let (Some(file), Format::Gradescope | Format::Prairielearn) = (&command.output, command.format)
    else {
        return Ok(grader.grade(&id, files, None, None));
    };
    // A platform may stop the run at any moment, and then reads what is there.
    let mut save_progress = |so_far: &Graded| {
        if let Ok(text) = contents(command.format, grader.assignment, so_far, Stage::Interim) {
            // A file that cannot be written is reported when the final results are due.
            atomic::write(file, text).ok();
        }
    };
    Ok(grader.grade(&id, files, None, Some(&mut save_progress)))
}

fn looks_like_a_class(
    assignment: &Assignment,
    submission: &Path,
    graded: &Graded,
) -> Option<Diagnostic> {
    let mut errors = graded
        .grade
        .problems
        .iter()
        .flat_map(|problem| &problem.diagnostics);
    let strays = graded
        .grade
        .diagnostics
        .iter()
        .filter(|found| found.is(Code::Unmatched));
    if !errors.any(|found| found.is(Code::Ambiguous)) && strays.count() < 2 {
        return None;
    }
    let students = Roster::open(submission, assignment).ok()?.students.len();
    let message = format!("this was graded as one student, and it may be a class of {students}");
    let help = format!("if so, write --class {}", submission.display());
    (students > 1).then(|| Diagnostic::warning(Code::Usage, message).help(help))
}

fn report(command: &Grade, assignment: &Assignment, graded: &Graded) -> Result<Output, Error> {
    let grade = &graded.grade;
    let json = json!({"title": assignment.title, "submissions": [grade.without_evidence()]});
    let mut output = Output::new(json, grade.text());
    if command.format == Format::Text && command.output.is_none() {
        return Ok(output);
    }
    let contents = contents(command.format, assignment, graded, Stage::Final)?;
    // Under `--json` one object has to serve both readers.
    if command.output.is_none()
        && let Ok(Value::Object(results)) = serde_json::from_str(&contents)
    {
        for (key, value) in results {
            output.json[key] = value;
        }
    }
    output.deliver(contents, command.output.as_deref())
}

enum Stage {
    /// No time is spent on pictures.
    Interim,
    Final,
}

fn contents(
    format: Format,
    assignment: &Assignment,
    graded: &Graded,
    stage: Stage,
) -> Result<String, Diagnostic> {
    let picture = |problem: usize, mark: &Mark, most_bytes: usize| match stage {
        Stage::Interim => None,
        Stage::Final => graded.picture(assignment, problem, mark, most_bytes),
    };
    let grade = &graded.grade;
    Ok(match format {
        Format::Text => grade.text(),
        Format::Html => graded.html(assignment)?,
        Format::Gradescope => json_line(&gradescope::results(grade, &picture)),
        Format::Prairielearn => json_line(&prairielearn::results(grade, &picture)),
        Format::Autolab => autolab::results(grade),
    })
}

fn json_line(json: &Value) -> String {
    printable_json(&format!("{json}\n"))
}
