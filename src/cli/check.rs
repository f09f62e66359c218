use super::input::Input;
use super::output::{FAILED, INVALID, Output, UNKNOWN};
use crate::compare::{self, Pair, Report, Verdict};
use crate::diagnostic::{Diagnostic, Error, Source};
use crate::feedback::outline::outline;
use crate::feedback::page::{Page, Part, Section};
use crate::feedback::repair::{Standard, repair};
use crate::feedback::{Feedback, Reveal};
use crate::form::{Finding, Requirements, Subject};
use crate::machine::Machine;
use crate::property::Status;
use crate::question::{Options, Question, REQUIRED_LENGTH, Statement};
use crate::text::printable;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::sync::Arc;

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

impl Check {
    pub fn run(self) -> Result<Output, Error> {
        let reference = self.statement();
        let submission = self.submission(reference.as_ref().ok());
        let of_reference = reference
            .as_ref()
            .map_or_else(Error::diagnostics, |statement| {
                statement.machine().map_or(&[], Machine::warnings)
            });
        let of_submission = submission
            .as_ref()
            .map_or_else(Error::diagnostics, Machine::warnings);
        let (pair, doubts) = match (&reference, &submission) {
            (Ok(reference), Ok(submission)) => {
                Pair::with_doubts(reference, submission, &self.options)
            }
            _ => (Err(Error(Vec::new())), Vec::new()),
        };
        let report = pair.as_ref().map_or_else(
            |errors| Report::invalid(errors.0.clone()),
            |pair| compare::decide(pair, &self.options),
        );
        let forms = match (&pair, &submission) {
            (Ok(pair), Ok(written)) => {
                self.requirements
                    .judge(&Subject::of(pair, written, &self.options))
            }
            _ => Vec::new(),
        };
        let faults: Vec<Diagnostic> = forms
            .iter()
            .filter_map(|finding| finding.error(submission.as_ref().ok()?))
            .collect();
        let mut json = json!(report);
        let mut feedback = match &pair {
            Ok(pair) => self.explain(pair, &report, &mut json)?,
            Err(_) => Feedback {
                headline: format!("invalid: {}.", report.guarantee()),
                ..Feedback::default()
            },
        };
        feedback
            .remarks
            .extend(forms.iter().filter_map(Finding::remark));
        if !forms.is_empty() {
            json["forms"] = json!(forms);
        }
        json["feedback"] = json!(feedback);
        let is_undecided = forms
            .iter()
            .any(|finding| finding.status == Status::Unknown);
        let status = match report.verdict() {
            verdict if verdict.passes() && !faults.is_empty() => INVALID,
            verdict if verdict.passes() && is_undecided => UNKNOWN,
            Verdict::Equivalent | Verdict::Bounded => 0,
            Verdict::Different => FAILED,
            Verdict::Invalid => INVALID,
            Verdict::Unknown => UNKNOWN,
        };
        let output = Output {
            status,
            ..Output::new(json, feedback.text())
        }
        .with(report.diagnostics())
        .with(&faults)
        .with(&doubts)
        .with(of_reference)
        .with(of_submission);
        let contents = match (self.format, &self.output) {
            (Format::Text, None) => return Ok(output),
            (Format::Text, Some(_)) => printable(&feedback.text()),
            (Format::Html, _) => {
                // The page is for the student, so it quotes nothing from the reference's file.
                let (name, parts) = (
                    self.submission
                        .file_name()
                        .unwrap_or_default()
                        .to_string_lossy(),
                    vec![Part {
                        name: String::new(),
                        score: String::new(),
                        feedback,
                    }],
                );
                let runner = pair.as_ref().ok().map(|pair| &*pair.submission);
                let section = Section::new(
                    name.to_string(),
                    report.verdict(),
                    parts,
                    &[report.diagnostics(), &faults, of_submission].concat(),
                    runner,
                );
                Page {
                    title: "Feedback".to_string(),
                    subtitle: String::new(),
                    sections: vec![section],
                    diagnostics: Vec::new(),
                }
                .html()?
            }
        };
        output.deliver(contents, self.output.as_deref())
    }

    fn statement(&self) -> Result<Statement, Error> {
        let text = self.reference.to_string_lossy();
        if text.starts_with('{') && text.ends_with('}') && !self.reference.exists() {
            return Ok(Statement::Set(Arc::new(Source::new(
                "the language",
                text.into(),
            ))));
        }
        let machine = Input::open(&self.reference).machine(&self.options.context())?;
        Ok(Statement::Machine(
            machine.accepting_by(self.options.accept_by),
        ))
    }

    /// Text is read by the alphabet and the model of the question.
    fn submission(&self, reference: Option<&Statement>) -> Result<Machine, Error> {
        let input = Input::open(&self.submission);
        let question = reference
            .filter(|_| input.document.is_text)
            .and_then(|it| Question::new(it, &self.options).ok());
        let context =
            question.map_or_else(|| self.options.context(), |question| question.context());
        Ok(input
            .machine(&context)?
            .accepting_by(self.options.accept_by))
    }

    fn explain(&self, pair: &Pair, report: &Report, json: &mut Value) -> Result<Feedback, Error> {
        if let Some(file) = &self.emit_smt {
            let longest = report
                .witnesses()
                .first()
                .map(|first| first.word().len())
                .max(self.options.max_length);
            crate::atomic::write(
                file,
                compare::smt_query(pair, longest.unwrap_or(REQUIRED_LENGTH), &self.options)?,
            )?;
        }
        let mut feedback = Feedback::new(pair, report, Reveal::Witnesses);
        if self.outline {
            let lines = outline(pair, report);
            json["outline"] = json!(lines);
            feedback.remarks.extend(lines);
        }
        if self.repair && report.verdict() == Verdict::Different {
            let passes = |mended: &Machine| {
                let Ok(pair) = Pair::new(&pair.question, mended) else {
                    return false;
                };
                let forms = || {
                    self.requirements
                        .judge(&Subject::of(&pair, mended, &self.options))
                };
                compare::decide(&pair, &self.options).is_clean_pass()
                    && forms().iter().all(Finding::is_met)
            };
            let standard = Standard {
                options: &self.options,
                effort: Standard::effort_for(&self.options),
                admits: &|_| true,
                passes: &passes,
            };
            let found = repair(pair, report, &standard);
            feedback.add_repair(found.as_ref(), Reveal::Repair);
            if let Some(repair) = found {
                json["repair"] = json!(repair);
            }
        }
        Ok(feedback)
    }
}
