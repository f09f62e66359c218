//! Answers the requests of the page's script. Each is JSON, and so is its reply.

use super::sheet::{Sheet, VERSION, decode};
use super::work::{Desk, Work};
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::feedback::check::{Check, Checked, as_language};
use crate::feedback::draw::{Picture, Screen};
use crate::feedback::page::{Exhibit, Notice, Player};
use crate::format::{Document, word};
use crate::grade::Assignment;
use crate::grade::mark::request::Request as Limits;
use crate::limits;
use crate::question::Statement;
use crate::set::Set;
use serde::Deserialize;
use serde_json::{Value, json};
use std::sync::Arc;

/// `task` is a place among the sheet's tasks, or nothing in the free editor.
#[derive(Deserialize)]
struct Request {
    task: Option<usize>,
    #[serde(flatten)]
    action: Action,
}

/// web/src/protocol.ts has the same list, with each reply.
#[derive(Deserialize)]
#[serde(tag = "action", rename_all = "kebab-case")]
enum Action {
    Version,
    Load {
        sheet: Sheet,
    },
    Read {
        work: Work,
        upright: bool,
        is_reference: bool,
    },
    Run {
        work: Work,
        word: String,
    },
    Grade {
        work: Work,
    },
    Compare {
        reference: Work,
        work: Work,
    },
    Open {
        name: String,
        base64: String,
    },
    AsText {
        work: Work,
    },
    AsDrawing {
        work: Work,
    },
    Save {
        work: Work,
        jflap: bool,
    },
}

/// The core's side of one page. No part of the public API.
#[derive(Default)]
pub struct Workbench {
    sheet: Option<Sheet>,
    /// Read at the first check, since settling its questions takes time.
    assignment: Option<Assignment>,
}

fn internal(message: impl ToString) -> Diagnostic {
    Diagnostic::error(Code::Internal, message.to_string())
}

impl Workbench {
    /// The reply is `{"value": …}`, or `{"refusal": HTML}`.
    pub fn serve(&mut self, request: &[u8]) -> String {
        let request = serde_json::from_slice(request).map_err(|error| internal(error).into());
        match request.and_then(|request| self.answer(request)) {
            Ok(value) => json!({"value": value}),
            Err(error) => json!({"refusal": Notice::html(error.diagnostics()).unwrap_or_default()}),
        }
        .to_string()
    }

    fn answer(&mut self, Request { task, action }: Request) -> Result<Value, Error> {
        let sheet = self.sheet.as_ref();
        let desk = Desk {
            task: task.and_then(|task| sheet?.tasks.get(task)),
            max_file_bytes: sheet.map_or(limits::SUBMISSION_BYTES, |it| it.max_file_bytes),
        };
        Ok(match action {
            Action::Version => json!(VERSION),
            Action::Load { sheet } => {
                (self.sheet, self.assignment) = (Some(sheet), None);
                Value::Null
            }
            Action::Read {
                work,
                upright,
                is_reference,
            } => match language(&work).filter(|_| is_reference) {
                Some(source) => read_language(&source)?,
                None => read(desk, &work, upright)?,
            },
            Action::Run { work, word } => json!(run(desk, &work, &word)?),
            Action::Grade { work } => {
                let assignment = match &mut self.assignment {
                    Some(known) => known,
                    none => none.insert(sheet.ok_or_else(|| internal("no sheet"))?.assignment()?),
                };
                grade(desk, assignment, &work)?
            }
            Action::Compare { reference, work } => compare(&reference, &work)?,
            Action::Open { name, base64 } => json!(desk.open(&name, decode(&base64)?)?),
            Action::AsText { work } => json!(desk.as_text(&work)?),
            Action::AsDrawing { work } => json!(desk.as_drawing(&work)?),
            Action::Save { work, jflap } => {
                let contents = if jflap {
                    desk.as_jflap(&work)?
                } else {
                    work.contents()?
                };
                json!({"name": desk.file_name(jflap), "contents": contents})
            }
        })
    }
}

fn language(work: &Work) -> Option<Arc<Source>> {
    let Work::Text(text) = work else {
        return None;
    };
    match as_language(text.trim())? {
        Statement::Set(source) => Some(source),
        _ => None,
    }
}

fn read_language(source: &Source) -> Result<Value, Error> {
    let errors = Vec::from_iter(Set::read(source, None).err());
    let noun = errors.is_empty().then_some("a language");
    Ok(json!({"noun": noun, "notices": Notice::html(&errors)?, "diagnostics": errors}))
}

/// What follows each edit: the picture, and what is wrong so far.
fn read(desk: Desk, work: &Work, upright: bool) -> Result<Value, Error> {
    let answer = desk.admit(work)?;
    let machine = answer.machine.as_ref();
    let picture = match work {
        Work::Diagram(diagram) => {
            let mut picture = Picture::of_diagram(diagram)?;
            // Every state is out of reach when it has just been drawn.
            let mut faults = answer.diagnostics.clone();
            faults.retain(|found| !found.is(Code::UnreachableState));
            picture.blame(&faults);
            Some(picture.elements())
        }
        Work::Text(_) => {
            let screen = if upright { Screen::Phone } else { Screen::Wide };
            let picture = machine.and_then(|it| Picture::for_screen(it, screen).ok());
            picture.map(|picture| picture.svg())
        }
    };
    Ok(json!({
        "picture": picture,
        "model": machine.map(|machine| machine.model()),
        "noun": machine.map(|machine| machine.model().with_article()),
        "diagnostics": answer.diagnostics,
        "notices": Notice::html(&answer.diagnostics)?,
    }))
}

fn run(desk: Desk, work: &Work, typed: &str) -> Result<String, Error> {
    let machine = desk.machine(work)?;
    let symbols = word::split(typed, &desk.runner(&machine, &[])?.machine.alphabet);
    let runner = desk.runner(&machine, &symbols)?;
    if let Err(symbol) = runner.machine.word(&symbols) {
        let message = format!("`{symbol}` is not in the alphabet");
        return Err(Diagnostic::error(Code::UnknownSymbol, message).into());
    }
    Ok(Player::new(&runner, [&symbols].into_iter()).html()?)
}

fn grade(desk: Desk, assignment: &Assignment, work: &Work) -> Result<Value, Error> {
    let mut problems = assignment.problems.iter();
    let problem = desk
        .task
        .and_then(|task| problems.find(|it| it.keys.id == task.id));
    let problem = problem.ok_or_else(|| internal("this problem cannot be checked here"))?;
    let answer = desk.answer(&desk.document(work)?);
    let (mut result, machine) =
        problem.grade_answer(answer, |machine| problem.judge(machine, &Limits::default()));
    for mark in &mut result.checks {
        mark.evidence = None;
    }
    let runner = machine.map(|machine| problem.runner(&machine));
    let section = result.section(Exhibit {
        runner: runner.as_deref(),
        ..Exhibit::default()
    });
    Ok(json!({"result": result, "html": section.html()?}))
}

fn checked(reference: &Work, submission: &Work) -> Result<Checked, Diagnostic> {
    let (check, text) = (Check::default(), reference.contents()?);
    let file = |name, text: String| Document::read(name, text.into_bytes());
    let reference = match as_language(text.trim()) {
        Some(language) => Ok(language),
        None => check.reference(file("reference", text), None),
    };
    Ok(check.run(reference, file("submission", submission.contents()?), None))
}

/// In the free editor both machines are the user's, so the messages about either are shown.
fn compare(reference: &Work, submission: &Work) -> Result<Value, Error> {
    let checked = checked(reference, submission)?;
    let exhibit = Exhibit {
        runner: checked.exhibit().runner,
        ..Exhibit::default()
    };
    let section = checked.section("Against the reference".to_string(), exhibit);
    let html = section.html()? + &Notice::html(checked.instructors_diagnostics())?;
    Ok(json!({"result": checked.json(), "html": html}))
}
