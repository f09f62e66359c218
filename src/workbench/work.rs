//! What a student has drawn or typed, and how it is read.

use super::sheet::Task;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::jflap::diagram::Diagram;
use crate::format::{Context, Document, decode};
use crate::grade::assignment::problem::Problem;
use crate::grade::handin::answer::Answer;
use crate::machine::{Machine, Runner};
use crate::question::{Options, lone};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Work {
    Text(String),
    Diagram(Diagram),
}

/// The rules that work is read by: those of a task, or none in the free editor.
#[derive(Clone, Copy)]
pub struct Desk<'a> {
    pub task: Option<&'a Task>,
    pub max_file_bytes: u64,
}

impl Work {
    /// The file that is saved is the one that is checked, so `grade` reads the same machine.
    pub fn contents(&self) -> Result<String, Diagnostic> {
        match self {
            Work::Text(text) => Ok(text.clone()),
            Work::Diagram(diagram) if diagram.is_whole() => Ok(diagram.xml()),
            Work::Diagram(_) => Err(Diagnostic::error(Code::Syntax, "the drawing is damaged")),
        }
    }
}

impl Desk<'_> {
    pub fn file_name(&self, is_jflap: bool) -> &str {
        let place = usize::from(!is_jflap);
        let free = ["machine.jff", "machine.txt"][place];
        self.task.map_or(free, |task| &task.file_names[place])
    }

    pub fn file(&self, name: &str, bytes: Vec<u8>) -> Document {
        match bytes.len() as u64 > self.max_file_bytes {
            true => Document::failed(name, decode::too_large(name, self.max_file_bytes)),
            false => Document::read(name, bytes),
        }
    }

    pub fn document(&self, work: &Work) -> Result<Document, Diagnostic> {
        let name = self.file_name(matches!(work, Work::Diagram(_)));
        Ok(self.file(name, work.contents()?.into_bytes()))
    }

    /// Of several machines, the one that is named after the task.
    pub fn answer(&self, file: &Document) -> Answer {
        let context = self.task.map_or_else(Context::default, Task::context);
        let is_named = |id: &&str| file.definitions.iter().any(|it| it.is_named(id));
        let name = self.task.map(|task| task.id.as_str()).filter(is_named);
        let chosen = match &file.definitions[..] {
            [only] => Some(only),
            all => name.and_then(|name| all.iter().rfind(|it| it.is_named(name))),
        };
        if let Some(definition) = chosen {
            return Answer::in_context(file, definition, context);
        }
        let errors = file.select(None).err().map_or(Vec::new(), |error| error.0);
        let advise = |error: Diagnostic| match error.is(Code::Ambiguous) {
            true => error.help("keep only the one that answers this problem"),
            false => error,
        };
        Answer {
            file: Some(file.source.name.clone()),
            diagnostics: errors.into_iter().map(advise).collect(),
            submitted: true,
            ..Answer::default()
        }
    }

    /// The answer with all that can be held against it without a reference.
    pub fn admit(&self, work: &Work) -> Result<Answer, Diagnostic> {
        let answer = self.answer(&self.document(work)?);
        let Some(problem) = self.task.map(Task::stand_in) else {
            return Ok(answer);
        };
        let (mut answer, machine) = problem.admit_form(answer, Problem::objections_to_form);
        let misfit = machine.and_then(|machine| problem.question.admit(&machine).err());
        answer.diagnostics.splice(..0, misfit);
        Ok(answer)
    }

    /// Without a task, a machine that declares no alphabet also takes the `symbols` of a word.
    pub fn runner(&self, machine: &Machine, symbols: &[String]) -> Result<Arc<Runner>, Diagnostic> {
        if let Some(task) = self.task {
            return Ok(task.stand_in().runner(machine));
        }
        let semantics = lone::semantics(machine, &Options::default())?;
        let widened = machine.widened(symbols.iter().map(String::as_str));
        Ok(Arc::new(Runner::new(&widened, semantics)))
    }
}
