use super::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::grade::Assignment;
use crate::grade::mark::worker::Job;
use std::io::{BufRead, Write};
use std::path::PathBuf;

/// Answers the jobs of a `grade` that started it
#[derive(clap::Args)]
#[command(hide = true)]
pub struct Worker {
    assignment: PathBuf,
    #[arg(long)]
    memory: u64,
}

impl Worker {
    pub fn run(self) -> Result<Output, Error> {
        // Running out of memory then ends this process, before the system picks one to end. A lower
        // limit stays.
        #[cfg(unix)]
        rlimit::Resource::DATA
            .set(
                self.memory.saturating_mul(1 << 20),
                self.memory.saturating_mul(1 << 20),
            )
            .ok();
        let assignment = Assignment::open(&self.assignment)?;
        let (sender, jobs) = std::sync::mpsc::channel();
        std::thread::spawn(move || {
            std::io::stdin()
                .lock()
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
                .ok();
            // The grader is gone, so nobody waits for the job in hand.
            std::process::exit(0)
        });
        for line in jobs {
            let marks = serde_json::from_str::<Job>(&line)
                .ok()
                .and_then(|job| job.run(&assignment));
            let answer = serde_json::to_string(&marks).unwrap_or_default() + "\n";
            std::io::stdout()
                .write_all(answer.as_bytes())
                .map_err(|error| Diagnostic::error(Code::Io, error.to_string()))?;
        }
        Ok(Output::new(serde_json::json!({}), String::new()))
    }
}
