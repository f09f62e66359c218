use super::output::{FAILED, Output, progress_bar};
use crate::compare::parse_effort;
use crate::diagnostic::Error;
use crate::grade::Assignment;
use crate::grade::audit::{self, mutants};
use serde_json::json;
use std::path::PathBuf;

/// Check an assignment before release: its references, and whether its bounds catch every single slip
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
    /// The budget for each slip that the problem's own bounds pass
    #[arg(long, value_name = "UNITS", value_parser = parse_effort, default_value = "600M")]
    effort: u64,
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
        let (assignment, pool) = (
            Assignment::open(&self.assignment)?,
            super::thread_pool(self.jobs)?,
        );
        let slips: Vec<_> = assignment
            .problems
            .iter()
            .map(|problem| mutants(problem, self.mutants))
            .collect();
        let bar = progress_bar(slips.iter().map(|slips| slips.0.len()).sum());
        let one = |(problem, slips)| audit::Audit::new(problem, slips, self.effort, || bar.inc(1));
        let audits: Vec<_> = pool.install(|| {
            assignment
                .problems
                .iter()
                .zip(slips)
                .map(one)
                .collect::<Result<_, _>>()
        })?;
        bar.finish_and_clear();
        let diagnostics = assignment
            .problems
            .iter()
            .flat_map(|problem| problem.reference.warnings())
            .cloned()
            .collect();
        let ready = audits.iter().all(audit::Audit::is_clean);
        let output = Output::new(
            json!({"ready": ready, "problems": audits}),
            audits.iter().map(audit::Audit::text).collect(),
        );
        Ok(Output {
            status: if ready { 0 } else { FAILED },
            diagnostics,
            ..output
        })
    }
}
