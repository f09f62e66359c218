//! What a page holds of an assignment.

use crate::diagnostic::{Code, Diagnostic, Error};
use crate::format::Context;
use crate::grade::Assignment;
use crate::grade::assignment::keys::{ProblemKeys, RequiredModel, Visibility};
use crate::grade::assignment::problem::Problem;
use crate::machine::{Machine, Model, Names, Semantics};
use crate::question::alphabet::{Alphabet, Basis};
use crate::question::{Compare, Question, Reference, Statement};
use crate::text::counted;
use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;
use std::sync::Arc;

/// web/build.js finds it in the module and puts it into the page, where `package` compares it.
pub const VERSION: &str = concat!("counterword source ", env!("SOURCE_DIGEST"));

/// A page without one is a free editor.
#[derive(Serialize, Deserialize)]
pub struct Sheet {
    pub title: String,
    /// It tells this sheet's stored work from that of others on the same site.
    pub key: String,
    pub max_file_bytes: u64,
    pub tasks: Vec<Task>,
    /// An assignment of the tasks that can be checked: its files in base 64, its own first.
    pub files: Vec<(PathBuf, String)>,
    pub machine_name: Option<String>,
}

/// A problem without its reference: enough to read and run an answer as `grade` would.
#[derive(Serialize, Deserialize)]
pub struct Task {
    pub id: String,
    pub title: String,
    pub description: String,
    /// What the keys ask of an answer, in sentences.
    pub demands: Vec<String>,
    pub can_be_checked: bool,
    /// Names that `grade` takes for this problem's: of a JFLAP file, and of a text.
    pub file_names: [String; 2],
    required: Option<RequiredModel>,
    /// That which an answer is expected to have.
    pub model: Option<Model>,
    pub alphabet: Vec<String>,
    max_states: Option<usize>,
    require_start_move: bool,
    basis: Basis,
    compare: Compare,
    semantics: Semantics,
}

pub fn decode(base64: &str) -> Result<Vec<u8>, Diagnostic> {
    let damaged = |_| Diagnostic::error(Code::Internal, "the page is damaged");
    BASE64_STANDARD.decode(base64).map_err(damaged)
}

impl Sheet {
    /// With only the checks that a student may see.
    pub fn assignment(&self) -> Result<Assignment, Error> {
        let file = |(path, text): &(PathBuf, String)| Ok((path.clone(), decode(text)?));
        let files: Result<_, Diagnostic> = self.files.iter().map(file).collect();
        let mut assignment = Assignment::of_files(files?, self.machine_name.as_deref())?;
        for problem in &mut assignment.problems {
            problem
                .checks
                .retain(|check| check.visibility == Visibility::Visible);
        }
        Ok(assignment)
    }
}

fn demands(keys: &ProblemKeys) -> Vec<String> {
    let model = keys.model.map(|required| match required {
        RequiredModel::Dpda => "a deterministic PDA".to_string(),
        other => other.model().with_article(),
    });
    let forms = keys
        .requirements
        .require
        .iter()
        .map(|form| form.wanted().to_string());
    let kinds = model
        .into_iter()
        .chain(forms)
        .map(|kind| format!("It must be {kind}."));
    let is_grammar = keys.model == Some(RequiredModel::Cfg);
    let limits = [
        (
            keys.max_states,
            if is_grammar { "variable" } else { "state" },
        ),
        (keys.requirements.max_rules, "rule"),
        (keys.requirements.tapes, "tape"),
    ];
    let limit = |(most, noun): (Option<usize>, &str)| {
        Some(format!("It may have {}.", counted(most?, noun)))
    };
    let inputs = keys
        .options
        .inputs
        .iter()
        .map(|inputs| format!("Every input matches {inputs}."));
    kinds
        .chain(limits.into_iter().filter_map(limit))
        .chain(inputs)
        .collect()
}

impl Task {
    pub fn new(problem: &Problem, file_names: [String; 2], can_be_checked: bool) -> Task {
        let Problem { keys, question, .. } = problem;
        Task {
            id: keys.id.clone(),
            title: keys.name().to_string(),
            description: keys.description.clone(),
            demands: demands(keys),
            can_be_checked,
            file_names,
            required: keys.model,
            model: problem.context().model,
            alphabet: question.symbols().iter().map(String::from).collect(),
            max_states: keys.max_states,
            require_start_move: keys.require_start_move,
            basis: question.alphabet.basis,
            compare: question.compare,
            semantics: question.semantics,
        }
    }

    pub fn context(&self) -> Context {
        Context {
            model: self.model,
            ..self.stand_in().question.context()
        }
    }

    /// It admits and runs what the problem does. Its reference accepts nothing.
    pub fn stand_in(&self) -> Problem {
        let symbols: Names = self.alphabet.iter().collect();
        let nothing = Machine::empty(symbols.clone());
        let alphabet = Alphabet {
            symbols: Arc::new(symbols),
            basis: self.basis,
        };
        let reference = Reference::of_machine(&nothing, self.semantics);
        let mut keys = ProblemKeys::default();
        (keys.model, keys.max_states) = (self.required, self.max_states);
        keys.require_start_move = self.require_start_move;
        keys.options.accept_by = Some(self.semantics.accept_by);
        Problem {
            keys,
            statement: Statement::Machine(nothing),
            question: Arc::new(Question::plain(
                reference,
                alphabet,
                self.compare,
                self.semantics,
            )),
            checks: Vec::new(),
        }
    }
}
