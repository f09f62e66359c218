//! Machines are checked in other processes, so that a crash or a runaway costs only the answer that
//! caused it. A job and its answer are one line of JSON each.

use super::request::Request;
use super::result::Mark;
use crate::diagnostic::Source;
use crate::format::Document;
use crate::grade::assignment::Assignment;
use crate::machine::{Machine, Slips};
use serde::{Deserialize, Serialize};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::sync::{Arc, Mutex};
use std::time::Duration;

/// A machine travels as the text of its file, which the worker reads again.
#[derive(Serialize, Deserialize)]
pub struct Job {
    /// Guards against an assignment that was edited after the run began.
    assignment: String,
    problem: usize,
    text: String,
    /// Where the machine starts in `text`.
    form: u32,
    slips: Slips,
    request: Request,
}

impl Job {
    pub fn new(
        assignment: &Assignment,
        problem: usize,
        machine: &Machine,
        request: &Request,
    ) -> Job {
        Job {
            assignment: assignment.digest.clone(),
            problem,
            text: machine.origin.source.text.clone(),
            form: machine.origin.form.start,
            slips: machine.origin.slips.clone(),
            request: request.clone(),
        }
    }

    /// `None` if the job was not made for this `assignment`, or its machine is not in its text.
    pub fn run(self, assignment: &Assignment) -> Option<Vec<Mark>> {
        if self.assignment != assignment.digest {
            return None;
        }
        let problem = assignment.problems.get(self.problem)?;
        let machine = Document::reread(
            &Arc::new(Source::new("", self.text)),
            &self.slips,
            &problem.context(),
        )
        .definitions
        .into_iter()
        .filter_map(|definition| definition.machine.ok())
        .find(|machine| machine.origin.form.start == self.form)?;
        Some(problem.judge(&machine, &self.request))
    }
}

/// A process that is killed when this is dropped.
struct Worker {
    child: Child,
    /// Its lines of output, by way of a thread so that the wait for one can time out.
    answers: Receiver<String>,
}

impl Worker {
    /// Sends one line and waits for one. The error says what became of the process.
    fn ask(&mut self, line: &str, patience: Duration) -> Result<String, &'static str> {
        const CRASHED: &str = "crashed or ran out of memory";
        let input = self.child.stdin.as_mut().ok_or(CRASHED)?;
        input.write_all(line.as_bytes()).map_err(|_| CRASHED)?;
        match self.answers.recv_timeout(patience) {
            Ok(answer) => Ok(answer),
            Err(RecvTimeoutError::Timeout) => Err("ran out of time"),
            Err(RecvTimeoutError::Disconnected) => Err(CRASHED),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if self.child.kill().is_ok() {
            self.child.wait().ok();
        }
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
        let output = child.stdout.take().ok_or(std::io::ErrorKind::BrokenPipe)?;
        let (sender, answers) = channel();
        std::thread::spawn(move || {
            for line in BufReader::new(output).lines().map_while(Result::ok) {
                if sender.send(line).is_err() {
                    break;
                }
            }
        });
        Ok(Worker { child, answers })
    }

    fn idle_or_new(&self) -> std::io::Result<Worker> {
        let idle = self.idle.lock().ok().and_then(|mut idle| idle.pop());
        match idle {
            Some(worker) => Ok(worker),
            None => self.start(),
        }
    }

    /// The error says what became of the checker.
    pub fn run(&self, job: &Job, patience: Duration) -> Result<Vec<Mark>, String> {
        let mut worker = self
            .idle_or_new()
            .map_err(|error| format!("could not be started ({error})"))?;
        let line = serde_json::to_string(job).map_err(|error| error.to_string())? + "\n";
        let answer = worker.ask(&line, patience)?;
        let Ok(Some(marks)) = serde_json::from_str(&answer) else {
            return Err(
                "could not take the answer, perhaps since the assignment was edited".to_string(),
            );
        };
        if let Ok(mut idle) = self.idle.lock() {
            idle.push(worker);
        }
        Ok(marks)
    }
}
