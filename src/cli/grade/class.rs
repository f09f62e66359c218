//! `grade --class`.

use super::flags::{Format, Grade, Gradebook, Shard};
use crate::atomic;
use crate::cli::output::{Output, progress_bar};
use crate::cli::process::{thread_pool, wants_json};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::Assignment;
use crate::grade::class::gradebook::{self, Results, Worksheet};
use crate::grade::class::summary::Summary;
use crate::grade::class::{file_stem, hints};
use crate::grade::handin::roster::{Roster, Student};
use crate::grade::mark::grader::{Graded, Grader, Hints};
use crate::grade::mark::journal::{self, Journal};
use crate::grade::record::{Entry, Record};
use crate::text::{counted, listed, printable};
use rayon::prelude::*;
use serde_json::{Value, json};
use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::sync::atomic::Ordering;

pub fn run(command: &Grade, assignment: &Assignment) -> Result<Output, Error> {
    let flags = &command.class;
    let path = class_path(command)?;
    let worksheet = match &flags.worksheet {
        Some(file) => Some(Worksheet::open(file, &flags.grade_column)?),
        None => None,
    };
    let roster = Roster::open(path, assignment)?;
    let shard = flags.shard.unwrap_or(Shard::WHOLE_CLASS);
    let class = Class {
        command,
        grader: grader(command, assignment)?,
        roster: &roster,
        students: shard.of(&roster.students),
        folder: match flags.shard {
            Some(_) => None,
            None => command.output.as_deref(),
        },
    };
    let entries = thread_pool(flags.jobs)?.install(|| class.grade())?;
    let output = class.report(&entries, worksheet)?;
    let Some(file) = &command.record else {
        return Ok(output);
    };
    let record = Record {
        is_class: true,
        partial: shard.count > 1,
        cross_checked: flags.cross_check,
        ..Record::new(assignment, command.paths(file, path), entries)
    };
    command.write_record(file, output, record)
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
    let absolute = |path: &Path| std::path::absolute(path).unwrap_or_default();
    let mut outputs = command.output.iter().chain(&command.record);
    if outputs.any(|output| absolute(output).starts_with(absolute(path))) {
        return usage(
            "the output would lie inside the class, where the next run would take it for a student",
        );
    }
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
    folder: Option<&'a Path>,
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
            if let Some(folder) = self.folder {
                self.write_feedback(folder, student, &graded)?;
            }
            if self.command.record.is_some() {
                return Ok(Entry::new(assignment, &graded));
            }
        }
        Ok(Entry {
            files: graded.files,
            grade: graded.grade,
        })
    }

    fn write_feedback(
        &self,
        folder: &Path,
        student: &Student,
        graded: &Graded,
    ) -> Result<(), Diagnostic> {
        let stem = folder.join("feedback").join(file_stem(&student.id));
        let text = graded.grade.after_the_deadline().text();
        atomic::write(&stem.with_extension("txt"), text)?;
        if self.wants_html() {
            let page = graded.html(self.grader.assignment)?;
            atomic::write(&stem.with_extension("html"), page)?;
        }
        Ok(())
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
        let mut output = Output::new(json, summary.text()).with(&self.roster.diagnostics);
        // This is large, and seen only under `--json`.
        output.json["submissions"] = if wants_json() {
            submissions(&results)
        } else {
            json!([])
        };
        if let Some(folder) = self.folder {
            let (gradebook, warning) = self.gradebook(&results, worksheet)?;
            if self.wants_html() {
                atomic::write(&folder.join("index.html"), summary.html(&grades, true)?)?;
            }
            atomic::write(&folder.join("summary.txt"), printable(&summary.text()))?;
            write_gradebook(folder, &gradebook)?;
            output.diagnostics.extend(warning);
            output.diagnostics.extend(self.leftovers(folder));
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

    /// The CSV, and a warning if it leaves students out.
    fn gradebook(
        &self,
        results: &Results,
        worksheet: Option<Worksheet>,
    ) -> Result<(Vec<u8>, Option<Diagnostic>), Diagnostic> {
        if let Some(worksheet) = worksheet {
            return worksheet.filled(results);
        }
        let csv = match self.command.class.gradebook.unwrap_or(Gradebook::Plain) {
            Gradebook::Plain => gradebook::plain(self.grader.assignment, results)?,
            Gradebook::Canvas => gradebook::canvas(self.grader.assignment, results)?,
        };
        Ok((csv, None))
    }

    /// Warns of the pages that an earlier run left and this one did not replace.
    fn leftovers(&self, folder: &Path) -> Option<Diagnostic> {
        let students = self.roster.students.iter();
        let stems: HashSet<String> = students.map(|student| file_stem(&student.id)).collect();
        let is_stale = |name: &str| match name.rsplit_once('.') {
            Some((stem, "txt")) => !stems.contains(stem),
            Some((stem, "html")) => !stems.contains(stem) || !self.wants_html(),
            _ => false,
        };
        let mut stale = Vec::new();
        for entry in std::fs::read_dir(folder.join("feedback")).ok()?.flatten() {
            if let Some(name) = entry.file_name().to_str()
                && is_stale(name)
            {
                stale.push(format!("feedback/{name}"));
            }
        }
        if !self.wants_html() && folder.join("index.html").exists() {
            stale.push("index.html".to_string());
        }
        if stale.is_empty() {
            return None;
        }
        stale.sort_unstable();
        let files = listed(&stale, stale.len(), 8);
        let message = format!("an earlier run left files that may show old marks: {files}");
        let warning = Diagnostic::warning(Code::Unmatched, message)
            .in_file(&folder.display().to_string())
            .help("remove them before you hand out the feedback");
        Some(warning)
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

/// An old one that differs is kept, since it may hold marks that were settled by hand.
fn write_gradebook(folder: &Path, gradebook: &[u8]) -> Result<(), Diagnostic> {
    let file = folder.join("gradebook.csv");
    let mut backups = (1..).map(|number| folder.join(format!("gradebook-old-{number}.csv")));
    if let Ok(old) = std::fs::read(&file)
        && old != gradebook
        && let Some(backup) = backups.find(|backup| !backup.exists())
    {
        atomic::write(&backup, old)?;
    }
    atomic::write(&file, gradebook)
}
