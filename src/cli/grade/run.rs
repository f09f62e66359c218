//! Opens the assignment, and grades one student or a class on it.

use super::flags::Grade;
use super::{class, student};
use crate::cli::output::Output;
use crate::diagnostic::Error;
use crate::grade::Assignment;
use std::time::Instant;

impl Grade {
    pub fn run(self) -> Result<Output, Error> {
        let started = Instant::now();
        let assignment = Assignment::open(&self.assignment)?;
        let output = match &self.submission {
            Some(submission) => student::run(&self, &assignment, submission, started),
            None => class::run(&self, &assignment),
        };
        Ok(output?.with(&assignment.warnings))
    }
}
