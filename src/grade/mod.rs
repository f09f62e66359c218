//! Assignments and students' files to scores and feedback.

mod a2c;
pub mod answers;
mod assignment;
pub mod audit;
pub mod class;
mod credit;
pub mod files;
pub mod grader;
pub mod journal;
mod judge;
mod model;
pub mod package;
mod page;
pub mod platform;
mod problem;
pub mod record;
mod result;
mod settings;
pub mod template;
mod unit;
pub mod worker;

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
        let grader = grader::Grader::new(self, std::collections::HashMap::new());
        Ok(grader
            .grade(&files::student_id(submission.as_ref()), files, None, None)
            .grade
            .without_evidence())
    }
}
