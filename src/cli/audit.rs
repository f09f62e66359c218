use super::output::{FAILED, Output, progress_bar};
use crate::diagnostic::Error;
use crate::grade::Assignment;
use crate::grade::audit::{self, Slips};
use crate::question::parse_effort;
use serde_json::json;
use std::path::PathBuf;

/// Check an assignment before release: what it asks, what is in doubt, and whether its bounds catch
/// single slips
#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 0 ready, 1 not ready, 2 invalid.\n\nExample:\n  counterword audit assignment.toml"
)]
pub struct Audit {
    /// The assignment
    assignment: PathBuf,
    /// The most slips to try of each reference
    #[arg(long, value_name = "N", default_value_t = 5_000)]
    mutants: usize,
    /// The budget for each slip that a brief search leaves open, such as 600M; by default they
    /// share a few seconds
    #[arg(long, value_name = "UNITS", value_parser = parse_effort)]
    effort: Option<u64>,
    /// Slips to check at once; the default is one for each core
    #[arg(
        short,
        long,
        value_name = "N",
        default_value_t = 0,
        hide_default_value = true
    )]
    jobs: usize,
}

impl Audit {
    pub fn run(self) -> Result<Output, Error> {
        let assignment = Assignment::open(&self.assignment)?;
        let audits = super::process::thread_pool(self.jobs)?.install(|| self.audit(&assignment));
        let ready = audits.iter().all(audit::Audit::is_clean);
        let references = assignment
            .problems
            .iter()
            .filter_map(|problem| problem.statement.machine());
        let text = audits.iter().map(audit::Audit::text).collect();
        Ok(Output {
            status: if ready { 0 } else { FAILED },
            diagnostics: references
                .flat_map(|reference| reference.warnings())
                .chain(&assignment.warnings)
                .cloned()
                .collect(),
            ..Output::new(json!({"ready": ready, "problems": audits}), text)
        })
    }

    fn audit(&self, assignment: &Assignment) -> Vec<audit::Audit> {
        let slips: Vec<Slips> = assignment
            .problems
            .iter()
            .map(|problem| Slips::new(problem, self.mutants))
            .collect();
        // Each problem's own checks are one more step.
        let bar = progress_bar(slips.iter().map(|slips| slips.edits.len() + 1).sum());
        let mut audits = Vec::new();
        for (problem, slips) in assignment.problems.iter().zip(slips) {
            let end = bar.position() + slips.edits.len() as u64 + 1;
            bar.set_message(crate::text::printable(&problem.keys.id));
            let outcomes = slips.run(problem, self.effort, || bar.inc(1));
            audits.push(audit::Audit::new(problem, outcomes));
            bar.set_position(end);
        }
        bar.finish_and_clear();
        audits
    }
}
