use super::input::Input;
use super::output::{FAILED, INVALID, Output, UNKNOWN};
use crate::compare::{self, Verdict};
use crate::diagnostic::Error;
use crate::feedback::check::{self, Checked, as_language};
use crate::feedback::page::Page;
use crate::form::Requirements;
use crate::property::Status;
use crate::question::{Options, REQUIRED_LENGTH, Statement};
use crate::text::printable;
use std::path::PathBuf;

/// Compare two machines
#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 0 equivalent or bounded, 1 different, 2 invalid or in the wrong form, 3 unknown.\n\n\
    Example:\n  counterword check reference.txt submission.jff --max-length 40"
)]
pub struct Check {
    /// The instructor's machine: FILE, FILE:NAME, - for standard input, or text such as '(a|b)*ab'.
    /// Or a language, such as '{ a^n b^n | n >= 0 }'
    reference: PathBuf,
    /// The student's machine, likewise
    submission: PathBuf,
    #[command(flatten)]
    options: Options,
    #[command(flatten)]
    requirements: Requirements,
    /// Also write an SMT-LIB query that is satisfiable exactly if a word up to --max-length
    /// (default 8, or the witness's length) tells the machines apart
    #[arg(long, value_name = "FILE")]
    emit_smt: Option<PathBuf>,
    /// Search for the fewest edits that mend the submission
    #[arg(long)]
    repair: bool,
    /// Print the main lemmas of a proof. They quote the reference
    #[arg(long, conflicts_with = "format")]
    outline: bool,
    /// html is one page with the submission's diagram and a player for each witness
    #[arg(long, default_value = "text")]
    format: Format,
    /// Write the report to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Html,
}

fn status(checked: &Checked) -> u8 {
    let is_undecided = checked.forms.iter().any(|it| it.status == Status::Unknown);
    match checked.report.verdict() {
        verdict if verdict.passes() && !checked.faults.is_empty() => INVALID,
        verdict if verdict.passes() && is_undecided => UNKNOWN,
        Verdict::Equivalent | Verdict::Bounded => 0,
        Verdict::Different => FAILED,
        Verdict::Invalid => INVALID,
        Verdict::Unknown => UNKNOWN,
    }
}

impl Check {
    pub fn run(self) -> Result<Output, Error> {
        let check = check::Check {
            options: self.options.clone(),
            requirements: self.requirements.clone(),
            wants_repair: self.repair,
            wants_outline: self.outline,
        };
        let reference = self.statement(&check);
        let submission = Input::open(&self.submission);
        let checked = check.run(reference, submission.document, submission.name);
        self.emit_smt(&checked)?;
        let text = checked.feedback().text();
        let output = Output {
            status: status(&checked),
            ..Output::new(checked.json(), text.clone())
        }
        .with(&checked.diagnostics());
        let contents = match (self.format, &self.output) {
            (Format::Text, None) => return Ok(output),
            (Format::Text, Some(_)) => printable(&text),
            (Format::Html, _) => self.page(&checked).html()?,
        };
        output.deliver(contents, self.output.as_deref())
    }

    fn statement(&self, check: &check::Check) -> Result<Statement, Error> {
        let language = as_language(&self.reference.to_string_lossy());
        if let Some(language) = language.filter(|_| !self.reference.exists()) {
            return Ok(language);
        }
        let input = Input::open(&self.reference);
        check.reference(input.document, input.name)
    }

    fn emit_smt(&self, checked: &Checked) -> Result<(), Error> {
        if let Some((file, pair)) = self.emit_smt.as_ref().zip(checked.pair.as_ref()) {
            let witness = checked.report.witnesses().first();
            let longest = witness
                .map(|it| it.word().len())
                .max(self.options.max_length);
            let query =
                compare::smt_query(pair, longest.unwrap_or(REQUIRED_LENGTH), &self.options)?;
            crate::atomic::write(file, query)?;
        }
        Ok(())
    }

    fn page(&self, checked: &Checked) -> Page {
        let name = self.submission.file_name().unwrap_or_default();
        let section = checked.section(name.to_string_lossy().into(), checked.exhibit());
        Page {
            title: "Feedback".to_string(),
            subtitle: String::new(),
            sections: vec![section],
            notices: Vec::new(),
        }
    }
}
