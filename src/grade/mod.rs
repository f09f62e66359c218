//! Assignments and students' files to scores and feedback.

mod answers;
mod assignment;
pub mod files;
mod judge;
pub mod platform;
mod result;
mod settings;

pub use assignment::Assignment;
pub use result::Grade;

use crate::diagnostic::Error;
use files::Files;
use std::path::Path;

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
        let mut grade = Grade::new(files::student_id(submission.as_ref()));
        let (answers, diagnostics) = answers::find(self, files);
        grade.diagnostics = diagnostics;
        for (problem, answer) in self.problems.iter().zip(answers) {
            grade.add(problem.grade(answer, |machine| problem.judge(machine)));
        }
        Ok(grade)
    }
}
