//! Grades one student's files, checking each distinct machine once.

use super::journal::Journal;
use super::overrides::Overrides;
use super::request::Request;
use super::result::{Grade, Mark};
use super::submission::Graded;
use super::worker::{Job, Workers};
use crate::diagnostic::{Diagnostic, Error};
use crate::grade::assignment::Assignment;
use crate::grade::assignment::paths::sha256;
use crate::grade::handin::answers::{self, Found};
use crate::grade::handin::files::{Files, Rules, student_id};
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

pub struct Grader<'a> {
    pub assignment: &'a Assignment,
    /// Without these, machines are checked in this process.
    pub workers: Option<Workers>,
    pub journal: Option<Journal>,
    pub overrides: Overrides,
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
            overrides: Overrides::default(),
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
        let hashes = files.hashes();
        let judge = |index, machine: &Machine| self.marks_with_hints(index, machine, hints);
        let report = |so_far: &Graded| {
            if let Some(progress) = &mut progress {
                progress(&self.with_rest_pending(so_far));
            }
        };
        let mut graded = self
            .assignment
            .grade_found(id, self.find_answers(files), judge, report);
        graded.files = hashes;
        self.overrides.apply(&mut graded.grade);
        graded
    }

    /// A panic on a student's files makes every answer unreadable, and stops nothing else.
    fn find_answers(&self, files: Files) -> Found {
        let found = catch_unwind(AssertUnwindSafe(|| answers::find(self.assignment, files)));
        found.unwrap_or_else(|_| Found::unreadable(self.assignment.problems.len()))
    }

    /// The grade so far, with the problems to come flagged for review.
    fn with_rest_pending(&self, graded: &Graded) -> Graded {
        let (mut grade, mut machines) = (graded.grade.clone(), graded.machines.clone());
        for problem in &self.assignment.problems[machines.len()..] {
            grade.add(problem.pending());
            machines.push(None);
        }
        Graded {
            grade,
            machines,
            sources: graded.sources.clone(),
            files: Vec::new(),
        }
    }

    /// Checks without hints first, and again only with those that refute the answer.
    fn marks_with_hints(
        &self,
        index: usize,
        machine: &Machine,
        hints: Option<&Hints>,
    ) -> Vec<Mark> {
        let marks = self.marks(index, machine, Vec::new());
        let Some(hints) = hints else {
            return marks;
        };
        let refuting = self.assignment.problems[index].refuting(machine, &marks, &hints[index]);
        if refuting.is_empty() {
            return marks;
        }
        self.marks(index, machine, refuting)
    }

    fn marks(&self, problem: usize, machine: &Machine, hints: Vec<Vec<String>>) -> Vec<Mark> {
        let key = self.cache_key(problem, machine, &hints);
        // The lock is held only to find the cell, so that other machines are checked meanwhile.
        let cell = match self.known.lock() {
            Ok(mut known) => known.entry(key.clone()).or_default().clone(),
            Err(_) => Arc::default(),
        };
        let work_out = || {
            self.checked.fetch_add(1, Ordering::Relaxed);
            match self.judge(problem, machine, hints) {
                Ok(marks) => {
                    self.write_journal(&key, &marks);
                    marks
                }
                Err(fate) => self.assignment.problems[problem].interrupted(machine, &fate),
            }
        };
        cell.get_or_init(work_out).clone()
    }

    /// A hash of all that the marks depend on.
    fn cache_key(&self, problem: usize, machine: &Machine, hints: &[Vec<String>]) -> String {
        let inputs = (
            env!("SOURCE_DIGEST"),
            crate::smt::z3_version(),
            &self.assignment.digest,
            problem,
            hex(&machine.digest()),
            hints,
        );
        sha256(serde_json::json!(inputs).to_string().as_bytes())
    }

    fn write_journal(&self, key: &str, marks: &[Mark]) {
        let Some(journal) = &self.journal else {
            return;
        };
        // What the clock or a crash cut short is tried again in the next run.
        if marks.iter().any(|mark| mark.timed_out) {
            return;
        }
        if let Err(error) = journal.append(key, marks) {
            self.failure.get_or_init(|| error);
        }
    }

    /// The time for the problem at `index`, if there is a deadline.
    fn seconds_allowed(&self, index: usize) -> Option<f64> {
        let time_left = self.deadline?.saturating_duration_since(Instant::now());
        let problems_left = self.assignment.problems.len() - index;
        // This problem may take two shares of the time that is left, since most take next to none.
        let shares = (problems_left as f64 / 2.0 + 0.5).max(1.0);
        Some(time_left.as_secs_f64() / shares)
    }

    fn judge(
        &self,
        index: usize,
        machine: &Machine,
        hints: Vec<Vec<String>>,
    ) -> Result<Vec<Mark>, String> {
        let problem = &self.assignment.problems[index];
        let allowed = self.seconds_allowed(index);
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
        let seconds = allowed.unwrap_or(f64::MAX).min(generous).clamp(0.05, 1e8);
        let job = Job::new(self.assignment, index, machine, &request);
        workers.run(&job, Duration::from_secs_f64(seconds))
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
        let files = Files::open(submission.as_ref(), self.max_file_bytes, Rules::Current)?;
        let grader = Grader::new(self, HashMap::new());
        let id = student_id(submission.as_ref());
        let graded = grader.grade(&id, files, None, None);
        Ok(graded.grade.without_evidence())
    }
}
