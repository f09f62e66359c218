//! Opens the assignment, and grades one student or a class on it.

use super::class;
use super::flags::Grade;
use crate::cli::output::Output;
use crate::diagnostic::Error;
use crate::grade::Assignment;
use std::time::Instant;

impl Grade {
    pub fn run(self) -> Result<Output, Error> {
        let started = Instant::now();
        let assignment = Assignment::open(&self.assignment)?;
        let Some(submission) = &self.submission else {
            return class::run(&self, &assignment);
        };
        self.run_student(&assignment, submission, started)
    }
}
