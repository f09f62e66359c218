//! Two machines to all that `check` says of them, on the command line and in the workbench.

use super::outline::outline;
use super::page::{Exhibit, Part, Section};
use super::parts::{Feedback, Reveal};
use super::repair::{Repair, Standard, repair};
use crate::compare::{self, Pair, Report, Verdict};
use crate::diagnostic::{Diagnostic, Error, Source};
use crate::form::{Finding, Requirements, Subject};
use crate::format::{Context, Document};
use crate::machine::Machine;
use crate::question::{Options, Question, Statement};
use serde_json::{Value, json};
use std::sync::Arc;

/// What is asked besides the two machines.
#[derive(Default)]
pub struct Check {
    pub options: Options,
    pub requirements: Requirements,
    pub wants_repair: bool,
    pub wants_outline: bool,
}

pub struct Checked {
    pub report: Report,
    pub pair: Option<Pair>,
    pub forms: Vec<Finding>,
    /// An error for each form that the submission lacks.
    pub faults: Vec<Diagnostic>,
    /// The student's.
    feedback: Feedback,
    repair: Option<Repair>,
    outline: Option<Vec<String>>,
    /// About the question and the reference.
    instructors_diagnostics: Vec<Diagnostic>,
    source: Arc<Source>,
    submission: Result<Machine, Error>,
}

/// A language such as `{ a^n b^n | n >= 0 }` may stand for the reference.
pub fn as_language(text: &str) -> Option<Statement> {
    let source = || Arc::new(Source::new("the language", text.to_string()));
    (text.starts_with('{') && text.ends_with('}')).then(|| Statement::Set(source()))
}

impl Check {
    /// `name` picks one machine of a file that has several.
    pub fn reference(&self, file: Document, name: Option<&str>) -> Result<Statement, Error> {
        let machine = file.in_context(&self.options.context()).select(name)?;
        Ok(Statement::Machine(
            machine.accepting_by(self.options.accept_by),
        ))
    }

    /// Text is read by the alphabet and the model of the question.
    fn context(&self, reference: Option<&Statement>, file: &Document) -> Context {
        let reference = reference.filter(|_| file.is_text);
        let question = reference.and_then(|it| Question::new(it, &self.options).ok());
        question.map_or_else(|| self.options.context(), |question| question.context())
    }

    pub fn run(
        &self,
        reference: Result<Statement, Error>,
        file: Document,
        name: Option<&str>,
    ) -> Checked {
        let (context, source) = (
            self.context(reference.as_ref().ok(), &file),
            file.source.clone(),
        );
        let submission = file.in_context(&context).select(name);
        let submission = submission.map(|machine| machine.accepting_by(self.options.accept_by));
        let (pair, mut instructors_diagnostics) = match (&reference, &submission) {
            (Ok(reference), Ok(written)) => Pair::with_doubts(reference, written, &self.options),
            _ => (Err(Error(Vec::new())), Vec::new()),
        };
        instructors_diagnostics.extend_from_slice(match &reference {
            Ok(statement) => statement.machine().map_or(&[], Machine::warnings),
            Err(error) => error.diagnostics(),
        });
        let report = match &pair {
            Ok(pair) => compare::decide(pair, &self.options),
            Err(errors) => Report::invalid(errors.0.clone()),
        };
        let mut checked = Checked {
            feedback: Feedback {
                headline: format!("invalid: {}.", report.guarantee()),
                ..Feedback::default()
            },
            report,
            pair: pair.ok(),
            forms: Vec::new(),
            faults: Vec::new(),
            repair: None,
            outline: None,
            instructors_diagnostics,
            source,
            submission,
        };
        self.explain(&mut checked, &context);
        checked
    }

    fn explain(&self, checked: &mut Checked, context: &Context) {
        let (Some(pair), Ok(written)) = (&checked.pair, &checked.submission) else {
            return;
        };
        let (report, feedback) = (&checked.report, &mut checked.feedback);
        *feedback = Feedback::new(pair, report, Reveal::Witnesses);
        feedback.add_cause(&pair.question, written, context);
        checked.outline = self.wants_outline.then(|| outline(pair, report));
        if self.wants_repair && report.verdict() == Verdict::Different {
            checked.repair = self.repair(pair, report);
            feedback.add_repair(checked.repair.as_ref(), Reveal::Repair);
        }
        checked.forms = self.forms(pair, written);
        checked.faults = Vec::from_iter(checked.forms.iter().filter_map(|it| it.error(written)));
        feedback
            .remarks
            .extend(checked.forms.iter().filter_map(Finding::remark));
    }

    fn forms(&self, pair: &Pair, written: &Machine) -> Vec<Finding> {
        self.requirements
            .judge(&Subject::of(pair, written, &self.options))
    }

    fn repair(&self, pair: &Pair, report: &Report) -> Option<Repair> {
        let passes = |mended: &Machine| {
            Pair::new(&pair.question, mended).is_ok_and(|pair| {
                compare::decide(&pair, &self.options).is_clean_pass()
                    && self.forms(&pair, mended).iter().all(Finding::is_met)
            })
        };
        let standard = Standard {
            options: &self.options,
            effort: Standard::effort_for(&self.options),
            admits: &|_| true,
            passes: &passes,
        };
        repair(pair, report, &standard)
    }
}

impl Checked {
    /// With what only an instructor needs.
    pub fn feedback(&self) -> Feedback {
        let mut feedback = self.feedback.clone();
        feedback.add_method(&self.report);
        feedback
            .remarks
            .extend(self.outline.iter().flatten().cloned());
        feedback
    }

    fn diagnostics_with(&self, others: &[Diagnostic]) -> Vec<Diagnostic> {
        let submission = self.submission.as_ref();
        let own = submission.map_or_else(Error::diagnostics, Machine::warnings);
        [self.report.diagnostics(), &self.faults, others, own].concat()
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.diagnostics_with(&self.instructors_diagnostics)
    }

    pub fn instructors_diagnostics(&self) -> &[Diagnostic] {
        &self.instructors_diagnostics
    }

    pub fn json(&self) -> Value {
        let mut json = json!(self.report);
        if let Some(lines) = &self.outline {
            json["outline"] = json!(lines);
        }
        if let Some(repair) = &self.repair {
            json["repair"] = json!(repair);
        }
        if !self.forms.is_empty() {
            json["forms"] = json!(self.forms);
        }
        json["feedback"] = json!(self.feedback());
        json["diagnostics"] = json!(self.diagnostics());
        json
    }

    pub fn exhibit(&self) -> Exhibit<'_> {
        Exhibit {
            source: Some(&self.source),
            written: self.submission.as_ref().ok(),
            runner: self.pair.as_ref().map(|pair| &*pair.submission),
        }
    }

    /// It is for the student, so it quotes nothing from the reference's file.
    pub fn section(&self, heading: String, exhibit: Exhibit) -> Section {
        let part = Part {
            name: String::new(),
            score: String::new(),
            feedback: self.feedback.clone(),
        };
        let diagnostics = self.diagnostics_with(&[]);
        Section::new(
            heading,
            self.report.verdict(),
            vec![part],
            &diagnostics,
            exhibit,
        )
    }
}
