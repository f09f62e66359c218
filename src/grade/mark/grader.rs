//! Grades one student's files, checking each distinct machine once.

use super::journal::Journal;
use super::request::Request;
use super::result::{Grade, Mark};
use super::worker::{Job, Workers};
use crate::diagnostic::{Diagnostic, Error};
use crate::grade::assignment::Assignment;
use crate::grade::assignment::paths::{FileHash, sha256};
use crate::grade::handin::answers;
use crate::grade::handin::files::Files;
use crate::machine::Machine;
use crate::text::hex;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};

/// Words that other students failed on, for each problem.
pub type Hints = Vec<Vec<Vec<String>>>;

/// A grade, and what pictures and records need besides.
pub struct Graded {
    pub grade: Grade,
    /// The valid answer to each problem.
    pub machines: Vec<Option<Machine>>,
    pub files: Vec<FileHash>,
}

pub struct Grader<'a> {
    pub assignment: &'a Assignment,
    /// Without these, machines are checked in this process.
    pub workers: Option<Workers>,
    pub journal: Option<Journal>,
    /// When a platform will stop the whole run.
    pub deadline: Option<Instant>,
    /// The first failure to write the journal.
    pub failure: OnceLock<Diagnostic>,
    /// Machines that were checked, not looked up.
    pub checked: AtomicUsize,
    known: Mutex<HashMap<String, Arc<OnceLock<Vec<Mark>>>>>,
}

impl<'a> Grader<'a> {
    pub fn new(assignment: &'a Assignment, known: HashMap<String, Vec<Mark>>) -> Self {
        let known = Mutex::new(
            known
                .into_iter()
                .map(|(key, marks)| (key, Arc::new(marks.into())))
                .collect(),
        );
        Grader {
            assignment,
            workers: None,
            journal: None,
            deadline: None,
            failure: OnceLock::new(),
            checked: AtomicUsize::new(0),
            known,
        }
    }

    /// `progress` sees the grade before each problem, with those still to come flagged for review.
    pub fn grade(
        &self,
        id: &str,
        files: Files,
        hints: Option<&Hints>,
        mut progress: Option<&mut dyn FnMut(&Graded)>,
    ) -> Graded {
        let (problems, hashes) = (&self.assignment.problems, files.hashes());
        let found = catch_unwind(AssertUnwindSafe(|| answers::find(self.assignment, files)));
        let (answers, diagnostics) = found.unwrap_or_else(|_| {
            (
                problems
                    .iter()
                    .map(|_| answers::Answer::unreadable())
                    .collect(),
                Vec::new(),
            )
        });
        let mut graded = Graded {
            grade: Grade::new(id, diagnostics),
            machines: answers
                .iter()
                .map(|answer| answer.machine.clone())
                .collect(),
            files: hashes,
        };
        for (index, answer) in answers.into_iter().enumerate() {
            if let Some(progress) = &mut progress {
                let mut grade = graded.grade.clone();
                problems[index..]
                    .iter()
                    .for_each(|problem| grade.add(problem.pending()));
                progress(&Graded {
                    grade,
                    machines: graded.machines.clone(),
                    files: Vec::new(),
                });
            }
            graded.grade.add(problems[index].grade(answer, |machine| {
                let marks = self.marks(index, machine, Vec::new());
                let words = hints
                    .map(|hints| problems[index].refuting(machine, &marks, &hints[index]))
                    .unwrap_or_default();
                if words.is_empty() {
                    marks
                } else {
                    self.marks(index, machine, words)
                }
            }));
        }
        graded
    }

    fn marks(&self, problem: usize, machine: &Machine, hints: Vec<Vec<String>>) -> Vec<Mark> {
        let inputs = (
            env!("CARGO_PKG_VERSION"),
            crate::smt::z3_version(),
            &self.assignment.digest,
            problem,
            hex(&machine.digest()),
            &hints,
        );
        let key = sha256(serde_json::json!(inputs).to_string().as_bytes());
        let cell = self
            .known
            .lock()
            .map(|mut known| known.entry(key.clone()).or_default().clone())
            .unwrap_or_default();
        let work_out = || {
            self.checked.fetch_add(1, Ordering::Relaxed);
            let marks = self.judge(problem, machine, hints);
            let marks =
                marks.map_err(|fate| self.assignment.problems[problem].interrupted(machine, &fate));
            // What the clock or a crash cut short is tried again in the next run.
            if let (Ok(marks), Some(journal)) = (&marks, &self.journal)
                && !marks.iter().any(|mark| mark.timed_out)
            {
                journal
                    .append(&key, marks)
                    .map_err(|error| self.failure.set(error))
                    .ok();
            }
            marks.unwrap_or_else(|marks| marks)
        };
        cell.get_or_init(work_out).clone()
    }

    fn judge(
        &self,
        index: usize,
        machine: &Machine,
        hints: Vec<Vec<String>>,
    ) -> Result<Vec<Mark>, String> {
        let problem = &self.assignment.problems[index];
        // This problem may take two shares of the time that is left, since most take next to none.
        let shares = ((self.assignment.problems.len() - index) as f64 / 2.0 + 0.5).max(1.0);
        let allowed = self.deadline.map(|deadline| {
            deadline
                .saturating_duration_since(Instant::now())
                .as_secs_f64()
                / shares
        });
        let request = Request {
            timeout: allowed.map(|seconds| (seconds * 0.7).max(0.01)),
            hints,
        };
        let Some(workers) = &self.workers else {
            return catch_unwind(AssertUnwindSafe(|| problem.judge(machine, &request)))
                .map_err(|_| "crashed".to_string());
        };
        // Each doubt may have a check made again.
        let rounds = 2 + 2 * problem.question.doubts.len();
        let generous =
            problem.keys.options.seconds() * (rounds * problem.checks.len()) as f64 + 10.0;
        workers.run(
            &Job::new(self.assignment, index, machine, &request),
            Duration::from_secs_f64(allowed.unwrap_or(f64::MAX).min(generous).clamp(0.05, 1e8)),
        )
    }
}

impl Assignment {
    /// Grades one student's file, folder or zip. Whatever the student did, there is a grade.
    ///
    /// ```
    /// let assignment = counterword::Assignment::open("assignments/first/assignment.toml")?;
    /// let grade = assignment.grade("assignments/first/answers/right")?;
    /// assert_eq!(grade.score(), grade.max_score());
    /// # Ok::<(), counterword::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is nothing at `submission`.
    pub fn grade(&self, submission: impl AsRef<Path>) -> Result<Grade, Error> {
        let files = Files::open(submission.as_ref(), self.max_file_bytes)?;
        let grader = Grader::new(self, std::collections::HashMap::new());
        Ok(grader
            .grade(
                &crate::grade::handin::files::student_id(submission.as_ref()),
                files,
                None,
                None,
            )
            .grade
            .without_evidence())
    }
}
