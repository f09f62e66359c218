//! `grade --class`.

use super::flags::{Format, Grade, Gradebook};
use crate::atomic;
use crate::cli::output::{Output, progress_bar};
use crate::cli::{thread_pool, wants_json};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::Assignment;
use crate::grade::class::gradebook::{self, Results, Worksheet};
use crate::grade::class::summary::Summary;
use crate::grade::class::{file_stem, hints};
use crate::grade::handin::roster::{Roster, Student};
use crate::grade::mark::grader::{Grader, Hints};
use crate::grade::mark::journal::{self, Journal};
use crate::grade::record::{Entry, Record};
use crate::text::{counted, listed, printable};
use rayon::prelude::*;
use serde_json::json;
use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::sync::atomic::Ordering;

struct Class<'a> {
    command: &'a Grade,
    grader: Grader<'a>,
    roster: &'a Roster,
    /// Where the feedback goes. A shard writes none.
    folder: Option<&'a Path>,
}

impl Class<'_> {
    /// Writes each student's feedback as it goes, so that no machine is kept.
    fn grade_all(
        &self,
        students: &[&Student],
        hints: Option<&Hints>,
        last_pass: bool,
    ) -> Result<Vec<Entry>, Diagnostic> {
        let (assignment, bar) = (self.grader.assignment, progress_bar(students.len()));
        let one = |student: &&Student| {
            let graded = self.grader.grade(
                &student.id,
                self.roster.files(student, assignment.max_file_bytes),
                hints,
                None,
            );
            self.grader.failure.get().cloned().map_or(Ok(()), Err)?;
            if let Some(stem) = self
                .folder
                .filter(|_| last_pass)
                .map(|folder| folder.join("feedback").join(file_stem(&student.id)))
            {
                atomic::write(
                    &stem.with_extension("txt"),
                    graded.grade.after_the_deadline().text(),
                )?;
                if self.command.format == Format::Html {
                    atomic::write(&stem.with_extension("html"), graded.html(assignment)?)?;
                }
            }
            bar.inc(1);
            Ok(if last_pass && self.command.record.is_some() {
                Entry::new(assignment, &graded)
            } else {
                Entry {
                    files: graded.files,
                    grade: graded.grade,
                }
            })
        };
        let entries = students.par_iter().with_max_len(1).map(one).collect();
        bar.finish_and_clear();
        entries
    }

    fn write_overview(
        &self,
        folder: &Path,
        results: &Results,
        summary: &Summary,
        worksheet: Option<Worksheet>,
    ) -> Result<Option<Diagnostic>, Diagnostic> {
        let (book, warning) = match (worksheet, self.command.class.gradebook) {
            (Some(worksheet), _) => worksheet.filled(results)?,
            (None, Some(Gradebook::Canvas)) => {
                (gradebook::canvas(self.grader.assignment, results)?, None)
            }
            (None, _) => (gradebook::plain(self.grader.assignment, results)?, None),
        };
        if self.command.format == Format::Html {
            atomic::write(
                &folder.join("index.html"),
                summary.html(
                    &results.iter().map(|result| result.1).collect::<Vec<_>>(),
                    true,
                )?,
            )?;
        }
        atomic::write(&folder.join("summary.txt"), printable(&summary.text()))?;
        // The old one may hold marks that were settled by hand.
        let file = folder.join("gradebook.csv");
        if let Some(old) = std::fs::read(&file).ok().filter(|old| *old != book) {
            let names = (1..).map(|number| folder.join(format!("gradebook-old-{number}.csv")));
            names
                .filter(|name| !name.exists())
                .take(1)
                .try_for_each(|name| atomic::write(&name, &old))?;
        }
        atomic::write(&file, book).map(|()| warning)
    }

    /// Warns of the pages that an earlier run left and this one did not replace.
    fn leftovers(&self, folder: &Path) -> Option<Diagnostic> {
        let html = self.command.format == Format::Html;
        let stems: HashSet<String> = self
            .roster
            .students
            .iter()
            .map(|student| file_stem(&student.id))
            .collect();
        let is_stale = |name: &String| match name.rsplit_once('.') {
            Some((stem, kind @ ("txt" | "html"))) => {
                !stems.contains(stem) || kind == "html" && !html
            }
            _ => false,
        };
        let names = std::fs::read_dir(folder.join("feedback"))
            .ok()?
            .filter_map(|entry| entry.ok()?.file_name().into_string().ok());
        let mut stale: Vec<String> = names
            .filter(is_stale)
            .map(|name| format!("feedback/{name}"))
            .collect();
        stale.extend(
            (!html && folder.join("index.html").exists()).then(|| "index.html".to_string()),
        );
        stale.sort_unstable();
        let message = format!(
            "an earlier run left files that may show old marks: {}",
            listed(&stale, stale.len(), 8)
        );
        let warning =
            Diagnostic::warning(Code::Unmatched, message).in_file(&folder.display().to_string());
        (!stale.is_empty()).then(|| warning.help("remove them before you hand out the feedback"))
    }
}

fn grader<'a>(command: &Grade, assignment: &'a Assignment) -> Result<Grader<'a>, Diagnostic> {
    let name = command
        .class
        .shard
        .map_or("journal.jsonl".to_string(), |(index, count)| {
            format!("journal-{index}-of-{count}.jsonl")
        });
    let (journal, mut known) = (
        command
            .output
            .as_ref()
            .map(|folder| Journal::open(folder, &name))
            .transpose()?,
        HashMap::new(),
    );
    command
        .output
        .iter()
        .chain(&command.class.merge)
        .try_for_each(|folder| journal::read_all(folder, &mut known))?;
    let mut grader = Grader::new(assignment, known);
    (grader.workers, grader.journal) = (command.workers(), journal);
    Ok(grader)
}

pub fn run(command: &Grade, assignment: &Assignment) -> Result<Output, Error> {
    let (flags, usage) = (&command.class, |message: &str| {
        Error::from(Diagnostic::error(Code::Usage, message))
    });
    let path = flags
        .class
        .as_deref()
        .ok_or_else(|| usage("name a submission, or a class with --class"))?;
    let absolute = |path: &Path| std::path::absolute(path).unwrap_or_default();
    if !matches!(command.format, Format::Text | Format::Html) {
        return Err(usage("the format for a class is text or html"));
    } else if command
        .output
        .iter()
        .chain(&command.record)
        .any(|output| absolute(output).starts_with(absolute(path)))
    {
        return Err(usage(
            "the output would lie inside the class, where the next run would take it for a student",
        ));
    }
    let worksheet = flags
        .worksheet
        .as_ref()
        .map(|file| Worksheet::open(file, &flags.grade_column))
        .transpose()?;
    let roster = Roster::open(path, assignment)?;
    let (index, count) = flags.shard.unwrap_or((1, 1));
    let students: Vec<&Student> = roster
        .students
        .iter()
        .skip(index - 1)
        .step_by(count)
        .collect();
    let class = Class {
        command,
        grader: grader(command, assignment)?,
        roster: &roster,
        folder: command.output.as_deref().filter(|_| flags.shard.is_none()),
    };
    let entries = thread_pool(flags.jobs)?.install(|| {
        let first = class.grade_all(&students, None, !flags.cross_check)?;
        if !flags.cross_check {
            return Ok(first);
        }
        class.grade_all(
            &students,
            Some(&hints(
                assignment,
                &first.iter().map(|entry| &entry.grade).collect::<Vec<_>>(),
            )),
            true,
        )
    })?;
    let grades: Vec<_> = entries.iter().map(|entry| &entry.grade).collect();
    let (summary, checked) = (
        Summary::new(assignment, &grades),
        class.grader.checked.load(Ordering::Relaxed),
    );
    let submission = |(student, grade): (&&Student, &&crate::Grade)| {
        let mut json = json!(grade.without_evidence());
        json["people"] = json!(student.people);
        json
    };
    let submissions: Vec<_> = students
        .iter()
        .zip(&grades)
        .filter(|_| wants_json())
        .map(submission)
        .collect();
    let mut output = Output::new(
        json!({"title": assignment.title, "summary": summary, "machines_checked": checked}),
        summary.text(),
    )
    .with(&roster.diagnostics);
    output.json["submissions"] = submissions.into();
    if let Some(folder) = class.folder {
        let results: Vec<_> = students
            .iter()
            .copied()
            .zip(grades.iter().copied())
            .collect();
        output
            .diagnostics
            .extend(class.write_overview(folder, &results, &summary, worksheet)?);
        output.diagnostics.extend(class.leftovers(folder));
    }
    match &command.output {
        Some(folder) => {
            output.text += &format!(
                "\nchecked {}; wrote {}\n",
                counted(checked, "machine"),
                folder.display()
            )
        }
        None if command.format == Format::Html => {
            output = output.deliver(summary.html(&grades, false)?, None)?
        }
        None => output.text += "\nAdd -o DIR for a gradebook and each student's feedback.\n",
    }
    let Some(file) = &command.record else {
        return Ok(output);
    };
    let record = Record::new(assignment, command.paths(file, path), entries);
    command.write_record(
        file,
        output,
        Record {
            is_class: true,
            partial: count > 1,
            cross_checked: flags.cross_check,
            ..record
        },
    )
}
