use super::output::{FAILED, INVALID, Output, UNKNOWN};
use crate::compare::{self, Options, Pair, REQUIRED_LENGTH, Report, Verdict};
use crate::diagnostic::Error;
use crate::feedback::{Feedback, Reveal};
use crate::machine::Machine;
use serde_json::json;
use std::path::PathBuf;

/// Compare two machines
#[derive(clap::Args)]
#[command(after_help = "Exit status: 0 equivalent or bounded, 1 different, 2 invalid, 3 unknown.\n\n\
    Example:\n  counterword check reference.lisp submission.jff --max-length 40")]
pub struct Check {
    /// The instructor's machine, as FILE or FILE:NAME
    reference: PathBuf,
    /// The student's machine, likewise
    submission: PathBuf,
    #[command(flatten)]
    options: Options,
    /// Also write an SMT-LIB query that is satisfiable exactly if a word up to --max-length (default 8,
    /// or the witness's length) tells the machines apart
    #[arg(long, value_name = "FILE")]
    emit_smt: Option<PathBuf>,
}

impl Check {
    pub fn run(self) -> Result<Output, Error> {
        self.compare().or_else(|error| {
            let report = Report::invalid(error.0);
            Ok(output(&report, format!("invalid: {}.\n", report.guarantee())))
        })
    }

    fn compare(&self) -> Result<Output, Error> {
        let read = [&self.reference, &self.submission].map(Machine::open);
        let diagnostics: Vec<_> = read
            .iter()
            .flat_map(|machine| machine.as_ref().map_or_else(Error::diagnostics, Machine::warnings))
            .cloned()
            .collect();
        let [Ok(reference), Ok(submission)] = &read else { return Err(Error(diagnostics)) };
        let pair = Pair::new(reference, submission, &self.options)
            .map_err(|error| Error([&[error], &diagnostics[..]].concat()))?;
        let report = compare::decide(&pair, &self.options);
        if let Some(file) = &self.emit_smt {
            let longest = report.witnesses().first().map(|first| first.word().len()).max(self.options.max_length);
            crate::atomic::write(file, compare::smt_query(&pair, longest.unwrap_or(REQUIRED_LENGTH), &self.options)?)?;
        }
        let feedback = Feedback::new(&pair, &report, Reveal::Witnesses);
        let mut output = output(&report, feedback.text()).with(&diagnostics);
        output.json["feedback"] = json!(feedback);
        Ok(output)
    }
}

fn output(report: &Report, text: String) -> Output {
    let status = match report.verdict() {
        Verdict::Equivalent | Verdict::Bounded => 0,
        Verdict::Different => FAILED,
        Verdict::Invalid => INVALID,
        Verdict::Unknown => UNKNOWN,
    };
    Output { status, ..Output::new(json!(report), text) }.with(report.diagnostics())
}
