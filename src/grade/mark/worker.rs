//! Machines are checked in other processes, so that a crash or a runaway costs only the answer that caused it.
//! A job and its answer are one line of JSON each.

use super::judge::Request;
use super::result::Mark;
use crate::diagnostic::Span;
use crate::format::Document;
use crate::grade::assignment::Assignment;
use crate::machine::Machine;
use serde::{Deserialize, Serialize};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

#[derive(Serialize, Deserialize)]
pub struct Job {
    /// Guards against an assignment that was edited after the run began.
    assignment: String,
    problem: usize,
    text: String,
    /// Where the machine starts in `text`.
    form: u32,
    request: Request,
}

impl Job {
    pub fn new(
        assignment: &Assignment,
        problem: usize,
        machine: &Machine,
        request: &Request,
    ) -> Job {
        let (text, Span { start: form, .. }) =
            (machine.origin.source.text.clone(), machine.origin.form);
        Job {
            assignment: assignment.digest.clone(),
            problem,
            text,
            form,
            request: request.clone(),
        }
    }

    pub fn run(self, assignment: &Assignment) -> Option<Vec<Mark>> {
        let machines = Document::parse("", self.text)
            .definitions
            .into_iter()
            .filter_map(|found| found.machine.ok());
        let machine = machines
            .into_iter()
            .find(|machine| machine.origin.form.start == self.form)?;
        Some(
            assignment
                .problems
                .get(self.problem)
                .filter(|_| self.assignment == assignment.digest)?
                .judge(&machine, &self.request),
        )
    }
}

struct Worker {
    child: Child,
    answers: Receiver<String>,
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}

/// Workers are started when needed, and kept while they are healthy.
pub struct Workers {
    command: Box<dyn Fn() -> Command + Sync>,
    idle: Mutex<Vec<Worker>>,
}

impl Workers {
    /// `command` starts a process that answers jobs until its input ends.
    pub fn new(command: impl Fn() -> Command + Sync + 'static) -> Workers {
        Workers {
            command: Box::new(command),
            idle: Mutex::default(),
        }
    }

    fn start(&self) -> std::io::Result<Worker> {
        let mut command = (self.command)();
        // Ctrl-C must not kill a worker first, or that would be taken for a crash.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let (output, (sender, answers)) = (
            child.stdout.take().ok_or(std::io::ErrorKind::BrokenPipe)?,
            channel(),
        );
        std::thread::spawn(move || {
            BufReader::new(output)
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        Ok(Worker { child, answers })
    }

    /// The error says what became of the checker.
    pub fn run(&self, job: &Job, patience: Duration) -> Result<Vec<Mark>, String> {
        const CRASHED: &str = "crashed or ran out of memory";
        let idle = self.idle.lock().ok().and_then(|mut idle| idle.pop());
        let mut worker = idle
            .map_or_else(|| self.start(), Ok)
            .map_err(|error| format!("could not be started ({error})"))?;
        let line = serde_json::to_string(job).map_err(|error| error.to_string())? + "\n";
        worker
            .child
            .stdin
            .as_mut()
            .and_then(|input| input.write_all(line.as_bytes()).ok())
            .ok_or(CRASHED)?;
        let answer = worker.answers.recv_timeout(patience).map_err(|error| {
            if error == RecvTimeoutError::Timeout {
                "ran out of time"
            } else {
                CRASHED
            }
        })?;
        let marks = serde_json::from_str::<Option<Vec<Mark>>>(&answer)
            .ok()
            .flatten()
            .ok_or("found that the assignment had changed")?;
        self.idle.lock().map(|mut idle| idle.push(worker)).ok();
        Ok(marks)
    }
}
