//! Rechecks a record. Witnesses and relations need the plain simulators alone; everything else is run again.

use super::stored::{Entry, Record};
use crate::compare::regular::relation;
use crate::compare::{self, Compare, Options, Verdict};
use crate::diagnostic::{Diagnostic, name_of};
use crate::grade::assignment::Assignment;
use crate::grade::assignment::keys::PartialCredit;
use crate::grade::assignment::paths::FileHash;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::grade::handin::answers;
use crate::grade::handin::files::Files;
use crate::grade::handin::roster::Roster;
use crate::grade::mark::judge::Request;
use crate::grade::mark::result::{Grade, Mark, StoredWitness, fraction};
use crate::machine::{Machine, show_word};
use rayon::prelude::*;
use serde::Serialize;
use std::path::Path;

#[derive(Default, Serialize)]
pub struct Verification {
    pub witnesses: usize,
    pub relations: usize,
    pub reruns: usize,
    pub failures: Vec<String>,
}

fn changed(recorded: &[FileHash], present: &[FileHash]) -> Vec<String> {
    let gone = recorded.iter().filter(|file| !present.contains(file));
    let gone = gone.map(|file| {
        format!(
            "{} {}",
            file.path,
            if present.iter().any(|now| now.path == file.path) {
                "has changed"
            } else {
                "is missing"
            }
        )
    });
    let new = present
        .iter()
        .filter(|file| recorded.iter().all(|then| then.path != file.path))
        .map(|file| format!("{} is new", file.path));
    gone.chain(new).collect()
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
    if !total.failures.is_empty() {
        return Ok(total);
    }
    let roster = record
        .is_class
        .then(|| Roster::open(submissions, assignment))
        .transpose()?;
    let students = || roster.iter().flat_map(|roster| &roster.students);
    let ids: Vec<&str> = record
        .students
        .iter()
        .map(|entry| entry.grade.id.as_str())
        .collect();
    if !ids.is_sorted_by(|a, b| a < b) || !record.is_class && ids.len() != 1 {
        total
            .failures
            .push("the record's list of students has been changed".to_string());
    }
    let unrecorded = students()
        .filter(|student| !record.partial && ids.binary_search(&student.id.as_str()).is_err());
    total.failures.extend(
        unrecorded.map(|student| format!("{}: is in the class, but not in the record", student.id)),
    );
    let one = |entry: &Entry| {
        let files = match &roster {
            Some(roster) => students()
                .find(|student| student.id == entry.grade.id)
                .map(|student| roster.files(student, assignment.max_file_bytes)),
            None => Files::open(submissions, assignment.max_file_bytes).ok(),
        };
        let mut own = Verification::default();
        match files {
            Some(files) => own.student(assignment, entry, files),
            None => own.failures.push("the submission is missing".to_string()),
        }
        own
    };
    for (own, id) in record
        .students
        .par_iter()
        .map(one)
        .collect::<Vec<_>>()
        .into_iter()
        .zip(ids)
    {
        (total.witnesses, total.relations, total.reruns) = (
            total.witnesses + own.witnesses,
            total.relations + own.relations,
            total.reruns + own.reruns,
        );
        total.failures.extend(
            own.failures
                .iter()
                .map(|failure| format!("{id}: {failure}")),
        );
    }
    Ok(total)
}

/// What must not differ of a score, as text.
fn standing(score: f64, max_score: f64, verdict: Option<Verdict>, needs_review: bool) -> String {
    let verdict = verdict
        .map(|verdict| format!(" ({})", name_of(verdict)))
        .unwrap_or_default();
    format!(
        "{}{verdict}{}",
        fraction(score, max_score),
        if needs_review { ", for review" } else { "" }
    )
}

fn standings(grade: &Grade) -> Vec<(String, String)> {
    let problems = grade.problems.iter().flat_map(|problem| {
        let mark = |mark: &Mark| {
            (
                format!("{}, {}", problem.id, mark.name),
                standing(
                    mark.score,
                    mark.max_score,
                    mark.comparison.as_ref().map(|found| found.verdict),
                    mark.needs_review,
                ),
            )
        };
        problem
            .checks
            .iter()
            .map(mark)
            .chain([(
                problem.id.clone(),
                standing(
                    problem.score,
                    problem.max_score,
                    Some(problem.verdict),
                    problem.needs_review,
                ),
            )])
            .collect::<Vec<_>>()
    });
    problems
        .chain([(
            "the total".to_string(),
            standing(grade.score, grade.max_score, None, grade.needs_review),
        )])
        .collect()
}

impl Verification {
    fn student(&mut self, assignment: &Assignment, entry: &Entry, files: Files) {
        self.failures = changed(&entry.files, &files.hashes());
        let same_shape =
            |(problem, result): (&Problem, &crate::grade::mark::result::ProblemGrade)| {
                problem.checks.len() == result.checks.len()
            };
        if assignment.problems.len() != entry.grade.problems.len()
            || !assignment
                .problems
                .iter()
                .zip(&entry.grade.problems)
                .all(same_shape)
        {
            self.failures
                .push("the record has other problems or checks than the assignment".to_string());
        }
        if !self.failures.is_empty() {
            return;
        }
        let mut grade = Grade::default();
        for ((problem, answer), recorded) in assignment
            .problems
            .iter()
            .zip(answers::find(assignment, files).0)
            .zip(&entry.grade.problems)
        {
            let marks = |machine: &Machine| {
                problem
                    .checks
                    .iter()
                    .zip(&recorded.checks)
                    .map(|(check, mark)| self.mark(problem, check, machine, mark))
                    .collect()
            };
            grade.add(problem.grade(answer, marks));
        }
        let differing = standings(&entry.grade)
            .into_iter()
            .zip(standings(&grade))
            .find(|(then, now)| then != now);
        self.failures
            .extend(differing.map(|(then, now)| match then.0 == now.0 {
                true => format!(
                    "{} is recorded as {}, and comes to {}",
                    then.0, then.1, now.1
                ),
                false => format!(
                    "the record has `{}` where the assignment has `{}`",
                    then.0, now.0
                ),
            }));
    }

    /// The mark that the evidence supports.
    fn mark(
        &mut self,
        problem: &Problem,
        check: &Check,
        machine: &Machine,
        recorded: &Mark,
    ) -> Mark {
        let supported = match (&check.kind, &recorded.comparison) {
            // It claims nothing: the checker did not finish, and a person had to look.
            _ if recorded.timed_out && !recorded.passed && recorded.needs_review => Ok(Mark {
                comparison: recorded
                    .comparison
                    .clone()
                    .filter(|found| found.verdict == Verdict::Unknown),
                ..Mark::new(check, false, "").undecided(problem.keys.unknown_credit)
            }),
            (Kind::Equivalence(compare), Some(_)) => {
                self.comparison(problem, check, machine, *compare, recorded)
            }
            _ => Ok(self.rerun(problem, check, machine, Vec::new())),
        };
        supported.unwrap_or_else(|failure| {
            self.failures
                .push(format!("{}, {}: {failure}", problem.keys.id, check.name));
            recorded.clone()
        })
    }

    fn rerun(
        &mut self,
        problem: &Problem,
        check: &Check,
        machine: &Machine,
        hints: Vec<Vec<String>>,
    ) -> Mark {
        self.reruns += 1;
        problem.mark(
            check,
            machine,
            &Request {
                timeout: None,
                hints,
            },
        )
    }

    fn comparison(
        &mut self,
        problem: &Problem,
        check: &Check,
        machine: &Machine,
        compare: Option<Compare>,
        recorded: &Mark,
    ) -> Result<Mark, String> {
        let pair = problem
            .pair(machine, compare)
            .map_err(|error| error.message().to_string())?;
        let (claim, evidence) = recorded
            .comparison
            .as_ref()
            .zip(recorded.evidence.as_ref())
            .ok_or("the evidence is missing")?;
        if !claim.witnesses.is_empty() && claim.witnesses != evidence.witnesses
            || claim.checked_length.is_some() && claim.checked_length != evidence.checked_length
        {
            return Err("the feedback and the evidence differ".to_string());
        }
        for stored in &evidence.witnesses {
            let replayed = pair
                .submission
                .machine
                .word(&stored.word)
                .ok()
                .and_then(|word| pair.witness(&word));
            if replayed.is_none_or(|witness| StoredWitness::from(&witness) != *stored)
                || claim.verdict != Verdict::Different
            {
                return Err(format!(
                    "{} is not the witness that it is recorded as",
                    show_word(&stored.word)
                ));
            }
            self.witnesses += 1;
        }
        let with_claim = |passed| Mark {
            comparison: Some(claim.clone()),
            needs_review: recorded.needs_review && recorded.timed_out,
            ..Mark::new(check, passed, "")
        };
        match (
            claim.verdict,
            &evidence.relation,
            evidence.witnesses.first(),
        ) {
            (Verdict::Different, _, None) => Err("there is no witness".to_string()),
            (Verdict::Different, _, Some(first))
                if evidence.checked_length >= Some(first.word.len()) =>
            {
                Err("a witness lies within the length recorded as clear".to_string())
            }
            (Verdict::Different, ..) if problem.keys.partial_credit == PartialCredit::None => {
                Ok(with_claim(false))
            }
            (Verdict::Different, ..) => {
                let hints = evidence
                    .witnesses
                    .iter()
                    .filter(|_| claim.strategy == crate::grade::mark::judge::CLASSMATES)
                    .map(|witness| witness.word.clone());
                Ok(self.rerun(problem, check, machine, hints.collect()))
            }
            (Verdict::Equivalent, Some(relation), _) => {
                self.relations += 1;
                relation::verify(&pair, relation).map(|()| with_claim(true))
            }
            (Verdict::Equivalent, None, _) if claim.strategy == "exact" => {
                Err("the relation is missing".to_string())
            }
            (Verdict::Bounded, ..) => {
                self.reruns += 1;
                // The length itself is asked for, so that a later version need not reach it with the same effort.
                let options = Options {
                    max_length: evidence.checked_length,
                    effort: None,
                    ..problem.options(machine, compare)
                };
                let enough = options.validate().is_ok()
                    && evidence.checked_length >= Some(problem.keys.options.required_length());
                let report = enough.then(|| compare::decide(&pair, &options));
                let clears = report.is_some_and(|report| {
                    report.verdict() == Verdict::Equivalent
                        || report.checked_length() >= evidence.checked_length
                });
                if clears {
                    Ok(with_claim(true))
                } else {
                    Err(format!(
                        "length {} is not cleared again",
                        evidence.checked_length.unwrap_or(0)
                    ))
                }
            }
            _ => Ok(self.rerun(problem, check, machine, Vec::new())),
        }
    }
}
