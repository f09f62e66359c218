//! Rechecks a record against its inputs, under the rules that made it.

use super::evidence::{Checker, Work};
use super::stored::{Asked, Entry, Record};
use super::version1;
use crate::compare::Verdict;
use crate::diagnostic::{Diagnostic, name_of};
use crate::grade::assignment::Assignment;
use crate::grade::assignment::paths::FileHash;
use crate::grade::handin::answers;
use crate::grade::handin::files::{Files, Rules};
use crate::grade::handin::roster::Roster;
use crate::grade::mark::request::Request;
use crate::grade::mark::result::{Grade, ProblemGrade, fraction};
use crate::machine::Machine;
use rayon::prelude::*;
use serde::Serialize;
use std::path::Path;

#[derive(Default, Serialize)]
pub struct Verification {
    #[serde(flatten)]
    pub work: Work,
    pub failures: Vec<String>,
    /// Where this version would grade otherwise. That is no fault of the record.
    pub notes: Vec<String>,
    /// The marks that are taken on the record's word.
    pub unchecked: Vec<String>,
}

fn changed(recorded: &[FileHash], present: &[FileHash]) -> Vec<String> {
    let has_path = |files: &[FileHash], path: &str| files.iter().any(|file| file.path == path);
    let mut changes = Vec::new();
    for file in recorded.iter().filter(|file| !present.contains(file)) {
        let fate = if has_path(present, &file.path) {
            "has changed"
        } else {
            "is missing"
        };
        changes.push(format!("{} {fate}", file.path));
    }
    for file in present
        .iter()
        .filter(|file| !has_path(recorded, &file.path))
    {
        changes.push(format!("{} is new", file.path));
    }
    changes
}

pub fn verify(
    record: &Record,
    assignment: &Assignment,
    submissions: &Path,
) -> Result<Verification, Diagnostic> {
    let mut total = Verification {
        failures: changed(&record.assignment_files, &assignment.hashes()),
        ..Verification::default()
    };
    if record.version > 1 && total.failures.is_empty() && record.questions != Asked::of(assignment)
    {
        total
            .failures
            .push("the record has other questions than the assignment".to_string());
    }
    if !total.failures.is_empty() {
        return Ok(total);
    }
    let (rules, open): (_, fn(&Path, &Assignment) -> _) = match record.version {
        1 => (Rules::Version1, version1::roster),
        _ => (Rules::Current, Roster::open),
    };
    let roster = record
        .is_class
        .then(|| open(submissions, assignment))
        .transpose()?;
    total.failures = check_list(record, roster.as_ref());
    let files = |id: &str| match &roster {
        Some(roster) => {
            let place = roster
                .students
                .binary_search_by_key(&id, |student| &student.id);
            let student = &roster.students[place.ok()?];
            Some(roster.files(student, assignment.max_file_bytes))
        }
        None => Files::open(submissions, assignment.max_file_bytes, rules).ok(),
    };
    let one = |entry: &Entry| student(record, assignment, entry, files(&entry.grade.id));
    let students: Vec<Verification> = record.students.par_iter().map(one).collect();
    for (own, entry) in students.into_iter().zip(&record.students) {
        let named = |line: String| format!("{}: {line}", entry.grade.id);
        total.work.add(&own.work);
        total.failures.extend(own.failures.into_iter().map(named));
        total.unchecked.extend(own.unchecked.into_iter().map(named));
        total.notes.extend(own.notes.into_iter().map(named));
    }
    Ok(total)
}

/// The record must list every student of the class, once and in order, and as the same people.
fn check_list(record: &Record, roster: Option<&Roster>) -> Vec<String> {
    let ids: Vec<&str> = record
        .students
        .iter()
        .map(|entry| entry.grade.id.as_str())
        .collect();
    let mut failures = Vec::new();
    if !ids.is_sorted_by(|a, b| a < b) || !record.is_class && ids.len() != 1 {
        failures.push("the record's list of students has been changed".to_string());
    }
    for student in roster.iter().flat_map(|roster| &roster.students) {
        let fault = match ids.binary_search(&student.id.as_str()) {
            Err(_) if !record.partial => "is in the class, but not in the record",
            Ok(place) if record.version > 1 && record.students[place].people != student.people => {
                "belongs to other people than the record says"
            }
            _ => continue,
        };
        failures.push(format!("{}: {fault}", student.id));
    }
    failures
}

fn student(
    record: &Record,
    assignment: &Assignment,
    entry: &Entry,
    files: Option<Files>,
) -> Verification {
    let failed = |failures| Verification {
        failures,
        ..Verification::default()
    };
    let Some(files) = files else {
        return failed(vec!["the submission is missing".to_string()]);
    };
    let mut failures = changed(&entry.files, &files.hashes());
    let planned = assignment
        .problems
        .iter()
        .map(|problem| problem.checks.len());
    if !planned.eq(entry
        .grade
        .problems
        .iter()
        .map(|result| result.checks.len()))
    {
        failures.push("the record has other problems or checks than the assignment".to_string());
    }
    if !failures.is_empty() {
        return failed(failures);
    }
    let notes = match record.is_current() {
        true => Vec::new(),
        false => notes(assignment, files.clone(), &entry.grade),
    };
    let mut checker = Checker::new(record);
    let supported = checker.grade(assignment, files, &entry.grade);
    checker
        .failures
        .extend(first_difference(&entry.grade, &supported));
    Verification {
        work: checker.work,
        failures: checker.failures,
        unchecked: checker.unchecked,
        notes,
    }
}

/// Says which answers would get another score, verdict or flag today.
fn notes(assignment: &Assignment, files: Files, recorded: &Grade) -> Vec<String> {
    let judge = |index: usize, machine: &Machine| {
        let marks = recorded.problems[index].checks.iter();
        let witnesses = marks
            .flat_map(|mark| &mark.evidence)
            .flat_map(|evidence| &evidence.witnesses);
        let request = Request {
            timeout: None,
            hints: witnesses.map(|witness| witness.word.clone()).collect(),
        };
        assignment.problems[index].judge(machine, &request)
    };
    let found = answers::find(assignment, files);
    let today = assignment
        .grade_found(&recorded.id, found, judge, |_| {})
        .grade;
    let note = |(recorded, today): (&ProblemGrade, &ProblemGrade)| {
        let [then, now] = [recorded, today].map(problem_standing);
        let id = &recorded.id;
        (then != now && recorded.settled.is_none())
            .then(|| format!("{id} is recorded as {then}, and this version would give {now}"))
    };
    recorded
        .problems
        .iter()
        .zip(&today.problems)
        .filter_map(note)
        .collect()
}

/// What must not differ of a score, as text.
fn standing(score: f64, max_score: f64, verdict: Option<Verdict>, needs_review: bool) -> String {
    let verdict = verdict
        .map(|verdict| format!(" ({})", name_of(verdict)))
        .unwrap_or_default();
    let review = if needs_review { ", for review" } else { "" };
    format!("{}{verdict}{review}", fraction(score, max_score))
}

fn problem_standing(result: &ProblemGrade) -> String {
    standing(
        result.score,
        result.max_score,
        Some(result.verdict),
        result.needs_review,
    )
}

/// The name and the standing of each check, each problem and the total.
fn standings(grade: &Grade) -> Vec<(String, String)> {
    let mut lines = Vec::new();
    for problem in &grade.problems {
        for mark in &problem.checks {
            let verdict = mark.comparison.as_ref().map(|found| found.verdict);
            lines.push((
                format!("{}, {}", problem.id, mark.name),
                standing(mark.score, mark.max_score, verdict, mark.needs_review),
            ));
        }
        lines.push((problem.id.clone(), problem_standing(problem)));
    }
    lines.push((
        "the total".to_string(),
        standing(grade.score, grade.max_score, None, grade.needs_review),
    ));
    lines
}

fn first_difference(recorded: &Grade, supported: &Grade) -> Option<String> {
    let mut pairs = standings(recorded).into_iter().zip(standings(supported));
    let ((name, then), (expected_name, now)) = pairs.find(|(then, now)| then != now)?;
    Some(match name == expected_name {
        true => format!("{name} is recorded as {then}, and comes to {now}"),
        false => format!("the record has `{name}` where the assignment has `{expected_name}`"),
    })
}
