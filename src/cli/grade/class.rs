//! `grade --class`.

use super::flags::{Format, Grade, Gradebook, Shard};
use super::folder::Folder;
use crate::atomic;
use crate::cli::output::{Output, progress_bar};
use crate::cli::process::{thread_pool, wants_json};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::Assignment;
use crate::grade::class::gradebook::{self, Results, Worksheet};
use crate::grade::class::summary::Summary;
use crate::grade::class::{file_stem, hints};
use crate::grade::handin::roster::{Roster, Student};
use crate::grade::mark::grader::{Grader, Hints};
use crate::grade::mark::journal::{self, Journal};
use crate::grade::mark::overrides::Overrides;
use crate::grade::mark::result::ProblemGrade;
use crate::grade::record::{Entry, Record};
use crate::text::{counted, listed, printable};
use rayon::prelude::*;
use serde_json::{Value, json};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;

pub fn run(command: &Grade, assignment: &Assignment) -> Result<Output, Error> {
    let flags = &command.class;
    let path = class_path(command)?;
    let roster = Roster::open(path, assignment)?;
    let open = |file: &PathBuf| {
        Worksheet::open(
            file,
            &assignment.title,
            &roster.students,
            &flags.columns,
            &flags.scaling,
        )
    };
    let worksheet = flags.worksheet.as_ref().map(open).transpose()?;
    let overrides = overrides(command, assignment, &roster)?;
    if let Some(record) = &command.record {
        atomic::must_be_no_input(record)?;
    }
    let shard = flags.shard.unwrap_or(Shard::WHOLE_CLASS);
    let folder = command.output.as_deref().filter(|_| flags.shard.is_none());
    let mut class = Class {
        command,
        grader: grader(command, assignment)?,
        roster: &roster,
        students: shard.of(&roster.students),
        folder: folder.map(Folder::begin).transpose()?,
    };
    class.grader.overrides = overrides;
    let entries = thread_pool(flags.jobs)?.install(|| class.grade())?;
    let mut output = class.report(&entries, worksheet)?;
    if let Some(file) = &command.record {
        let record = Record {
            is_class: true,
            partial: shard.count > 1,
            cross_checked: flags.cross_check,
            ..Record::new(assignment, command.paths(file, path), entries)
        };
        output = command.write_record(file, output, record)?;
    }
    class.folder.as_ref().map(Folder::finish).transpose()?;
    Ok(output)
}

/// Those of the last run into the same folder still hold, unless the flag names a file of the
/// instructor's own. A review list has only the marks that were open.
fn overrides(
    command: &Grade,
    assignment: &Assignment,
    roster: &Roster,
) -> Result<Overrides, Error> {
    let ids: Vec<&str> = roster
        .students
        .iter()
        .map(|student| student.id.as_str())
        .collect();
    let mut overrides = Overrides::open(&command.overrides, assignment, &ids)?;
    let Some(folder) = &command.output else {
        return Ok(overrides);
    };
    let are_lists = command
        .overrides
        .iter()
        .all(|file| Folder::is_review_list(folder, file));
    let Some(earlier) = Folder::settled(folder).filter(|_| are_lists) else {
        return Ok(overrides);
    };
    let kept = overrides.fall_back_on(Overrides::of_earlier_run(&earlier, assignment, &ids)?);
    if !command.overrides.is_empty() {
        // It is written anew, with all that it holds.
        atomic::forget_input(&earlier);
    }
    if kept > 0 {
        let message = format!(
            "{} that an earlier run set by hand stayed so",
            counted(kept, "mark")
        );
        let warning =
            Diagnostic::warning(Code::Usage, message).in_file(&earlier.display().to_string());
        overrides
            .warnings
            .push(warning.help("delete this file to have them worked out again"));
    }
    Ok(overrides)
}

/// An override may be older than the hand-in.
fn outdated_overrides(grades: &[&crate::Grade]) -> Option<Diagnostic> {
    let mut marks = Vec::new();
    for grade in grades {
        let is_lowered = |result: &&ProblemGrade| {
            result.settled.is_some() && !result.lost_points() && result.score < result.max_score
        };
        marks.extend(
            grade
                .problems
                .iter()
                .filter(is_lowered)
                .map(|result| format!("{} ({})", grade.id, result.id)),
        );
    }
    let message = format!(
        "these answers are right, and an override takes points from them: {}",
        listed(&marks, marks.len(), 12)
    );
    let warning = Diagnostic::warning(Code::Doubt, message);
    (!marks.is_empty())
        .then(|| warning.help("remove the override if the student has handed in anew"))
}

/// Where the class is, provided that the other flags make sense for one.
fn class_path(command: &Grade) -> Result<&Path, Diagnostic> {
    let usage = |message: &str| Err(Diagnostic::error(Code::Usage, message));
    let Some(path) = &command.class.class else {
        return usage("name a submission, or a class with --class");
    };
    if !matches!(command.format, Format::Text | Format::Html) {
        return usage("the format for a class is text or html");
    }
    command.must_write_outside(path)?;
    Ok(path)
}

/// A grader that knows the marks of earlier runs and of merged shards, and keeps a journal.
fn grader<'a>(command: &Grade, assignment: &'a Assignment) -> Result<Grader<'a>, Diagnostic> {
    let name = match command.class.shard {
        Some(Shard { index, count }) => format!("journal-{index}-of-{count}.jsonl"),
        None => "journal.jsonl".to_string(),
    };
    // Opening the journal makes the output folder, so it comes before reading that.
    let journal = match &command.output {
        Some(folder) => Some(Journal::open(folder, &name)?),
        None => None,
    };
    let mut known = HashMap::new();
    for folder in command.output.iter().chain(&command.class.merge) {
        journal::read_all(folder, &mut known)?;
    }
    let mut grader = Grader::new(assignment, known);
    grader.workers = command.workers();
    grader.journal = journal;
    Ok(grader)
}

fn grades(entries: &[Entry]) -> Vec<&crate::Grade> {
    entries.iter().map(|entry| &entry.grade).collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Pass {
    /// Only gathers the words for a cross-check, so nothing is written.
    Preliminary,
    Final,
}

struct Class<'a> {
    command: &'a Grade,
    grader: Grader<'a>,
    roster: &'a Roster,
    /// Those of the roster that this run grades.
    students: Vec<&'a Student>,
    /// Where the feedback goes. A shard writes none.
    folder: Option<Folder<'a>>,
}

impl Class<'_> {
    fn wants_html(&self) -> bool {
        self.command.format == Format::Html
    }

    /// An entry for each student, in their order.
    fn grade(&self) -> Result<Vec<Entry>, Diagnostic> {
        if !self.command.class.cross_check {
            return self.grade_all(None, Pass::Final);
        }
        let preliminary = self.grade_all(None, Pass::Preliminary)?;
        let hints = hints(self.grader.assignment, &grades(&preliminary));
        self.grade_all(Some(&hints), Pass::Final)
    }

    fn grade_all(&self, hints: Option<&Hints>, pass: Pass) -> Result<Vec<Entry>, Diagnostic> {
        let bar = progress_bar(self.students.len());
        let grade_one = |student: &&Student| {
            let entry = self.grade_one(student, hints, pass)?;
            bar.inc(1);
            Ok(entry)
        };
        let one_at_a_time = self.students.par_iter().with_max_len(1);
        let entries = one_at_a_time.map(grade_one).collect();
        bar.finish_and_clear();
        entries
    }

    /// Writes the student's feedback at once, so that no machine is kept.
    fn grade_one(
        &self,
        student: &Student,
        hints: Option<&Hints>,
        pass: Pass,
    ) -> Result<Entry, Diagnostic> {
        let assignment = self.grader.assignment;
        let files = self.roster.files(student, assignment.max_file_bytes);
        let graded = self.grader.grade(&student.id, files, hints, None);
        if let Some(failure) = self.grader.failure.get() {
            return Err(failure.clone());
        }
        if pass == Pass::Final {
            if let Some(folder) = &self.folder {
                let stem = file_stem(&student.id);
                let text = graded.grade.after_the_deadline().text();
                folder.stage_feedback(&format!("{stem}.txt"), text)?;
                if self.wants_html() {
                    folder.stage_feedback(&format!("{stem}.html"), graded.html(assignment)?)?;
                }
            }
            if self.command.record.is_some() {
                return Ok(Entry {
                    people: student.people.clone(),
                    ..Entry::new(assignment, &graded)
                });
            }
        }
        Ok(Entry {
            people: Vec::new(),
            files: graded.files,
            grade: graded.grade,
        })
    }

    /// What is printed. Also writes the files that concern the whole class.
    fn report(&self, entries: &[Entry], worksheet: Option<Worksheet>) -> Result<Output, Error> {
        let assignment = self.grader.assignment;
        let grades = grades(entries);
        let students = self.students.iter().copied();
        let results: Vec<_> = students.zip(grades.iter().copied()).collect();
        let summary = Summary::new(assignment, &grades);
        let checked = self.grader.checked.load(Ordering::Relaxed);

        let json = json!({
            "title": assignment.title,
            "summary": summary,
            "machines_checked": checked,
        });
        let mut output = Output::new(json, summary.text())
            .with(&self.roster.diagnostics)
            .with(&self.grader.overrides.warnings)
            .with(outdated_overrides(&grades).as_slice());
        // This is large, and seen only under `--json`.
        output.json["submissions"] = if wants_json() {
            submissions(&results)
        } else {
            json!([])
        };
        if let Some(folder) = &self.folder {
            output
                .diagnostics
                .extend(folder.publish_feedback(self.wants_html())?);
            if self.wants_html() {
                folder.write("index.html", summary.html(&grades, true)?)?;
            }
            folder.write("summary.txt", printable(&summary.text()))?;
            self.write_gradebooks(folder, &results, &summary, worksheet, &mut output)?;
        }
        match &self.command.output {
            Some(folder) => {
                let machines = counted(checked, "machine");
                output.text += &format!("\nchecked {machines}; wrote {}\n", folder.display());
            }
            None if self.wants_html() => {
                return output.deliver(summary.html(&grades, false)?, None);
            }
            None => output.text += "\nAdd -o DIR for a gradebook and each student's feedback.\n",
        }
        Ok(output)
    }

    fn write_gradebooks(
        &self,
        folder: &Folder,
        results: &Results,
        summary: &Summary,
        worksheet: Option<Worksheet>,
        output: &mut Output,
    ) -> Result<(), Diagnostic> {
        let Grader {
            assignment,
            overrides,
            ..
        } = &self.grader;
        let review = folder.write_review(
            &summary.review_csv()?,
            assignment,
            overrides,
            &mut output.diagnostics,
        )?;
        let advice = format!(
            "fill in the scores in {0}, and run again with --overrides {0}",
            review.display()
        );
        if summary.provisional() > 0 {
            output.text += &format!("To settle them, {advice}.\n");
        }
        let plain = gradebook::plain(assignment, results)?;
        let (for_import, warnings) = match (&worksheet, self.command.class.gradebook) {
            (Some(worksheet), _) => {
                output.text += &format!(
                    "\nThe grades are in the column `{}`.\n",
                    worksheet.grade_title()
                );
                worksheet.filled(results)?
            }
            (None, Some(Gradebook::Canvas)) => {
                output.text += "\nCanvas does not scale these points. For that, give its own gradebook with --worksheet.\n";
                gradebook::canvas(assignment, results)?
            }
            (None, _) => return folder.write_keeping_old("gradebook.csv", &plain).map(drop),
        };
        folder.write("scores.csv", plain)?;
        folder.write_keeping_old("gradebook.csv", &for_import)?;
        output.diagnostics.extend(warnings);
        if summary.provisional() > 0 {
            let marks = counted(summary.provisional(), "PROVISIONAL mark");
            let message = format!("gradebook.csv holds {marks}, and an import will not show which");
            output
                .diagnostics
                .push(Diagnostic::warning(Code::Doubt, message).help(advice));
        }
        Ok(())
    }
}

fn submissions(results: &Results) -> Value {
    let mut submissions = Vec::new();
    for (student, grade) in results {
        let mut json = json!(grade.without_evidence());
        json["people"] = json!(student.people);
        submissions.push(json);
    }
    Value::Array(submissions)
}
