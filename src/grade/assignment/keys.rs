//! The keys of an assignment file.

use crate::feedback::Reveal;
use crate::form::Requirements;
use crate::machine::Model;
use crate::question::{Options, Role};
use serde::{Deserialize, Serialize};
use serde_json::Value;

#[derive(Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", default)]
pub struct AssignmentKeys {
    /// The version of this format. Absent means 1.
    pub version: Option<u32>,
    pub title: String,
    pub max_file_bytes: Option<u64>,
    /// That of its question in PrairieLearn.
    pub uuid: Option<String>,
    problem: Vec<Value>,
    defaults: serde_json::Map<String, Value>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", default)]
pub struct ProblemKeys {
    pub id: String,
    pub title: String,
    /// The task, as the workbench states it.
    pub description: String,
    /// Patterns for the name of an answer's file.
    #[serde(deserialize_with = "one_or_several")]
    pub files: Vec<String>,
    pub notation: Notation,
    pub reference: Option<String>,
    pub language: Option<String>,
    pub predicate: Option<String>,
    pub function: Option<String>,
    pub output_satisfies: Option<String>,
    pub points: Option<f64>,
    pub well_formed_points: Option<f64>,
    pub model: Option<RequiredModel>,
    pub max_states: Option<usize>,
    #[serde(flatten)]
    pub requirements: Requirements,
    /// The share of its points that an answer keeps if it lacks a required form.
    pub wrong_form_credit: f64,
    pub require_start_move: bool,
    pub reveal: Reveal,
    /// The flag of `check`: the same as `reveal = "repair"`.
    pub repair: bool,
    pub visibility: Visibility,
    pub partial_credit: PartialCredit,
    /// The share of the points that `unknown` gets until it is reviewed.
    pub unknown_credit: f64,
    #[serde(flatten)]
    pub options: Options,
    test: Vec<Value>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", default)]
pub struct TestKeys {
    pub name: String,
    pub points: f64,
    pub visibility: Option<Visibility>,
    pub accept: Vec<String>,
    pub reject: Vec<String>,
    pub outputs: Vec<(String, String)>,
    /// Forms such as `(check= …)`, written in place.
    pub check: Option<String>,
    /// A file of such forms.
    pub properties: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RequiredModel {
    Dfa,
    Nfa,
    Regex,
    Dpda,
    Pda,
    Cfg,
    Tm,
    Mealy,
    Moore,
}

impl RequiredModel {
    pub fn model(self) -> Model {
        match self {
            RequiredModel::Dfa => Model::Dfa,
            RequiredModel::Nfa => Model::Nfa,
            RequiredModel::Regex => Model::Regex,
            RequiredModel::Dpda | RequiredModel::Pda => Model::Pda,
            RequiredModel::Cfg => Model::Cfg,
            RequiredModel::Tm => Model::Tm,
            RequiredModel::Mealy => Model::Mealy,
            RequiredModel::Moore => Model::Moore,
        }
    }

    /// A DFA will do for an NFA.
    pub fn admits(self, model: Model) -> bool {
        model == self.model() || (self, model) == (RequiredModel::Nfa, Model::Dfa)
    }
}

fn one_or_several<'de, D: serde::Deserializer<'de>>(input: D) -> Result<Vec<String>, D::Error> {
    match Value::deserialize(input)? {
        Value::String(only) => Ok(vec![only]),
        list => Vec::deserialize(list).map_err(serde::de::Error::custom),
    }
}

/// What becomes of an answer that is wrong as written, and right in another book's notation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Notation {
    #[default]
    Review,
    Lenient,
    Strict,
}

/// When a student sees a result. The names are Gradescope's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Visibility {
    #[default]
    Visible,
    #[serde(alias = "after-due-date")]
    AfterDueDate,
    #[serde(alias = "after-published")]
    AfterPublished,
    Hidden,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PartialCredit {
    #[default]
    None,
    Words,
    Repair,
}

/// The keys that say what a right answer is. A problem has exactly one.
pub const STATEMENTS: [&str; 5] = [
    "reference",
    "language",
    "predicate",
    "function",
    "output-satisfies",
];

/// Keys may have underscores for hyphens.
pub fn normal(key: &str) -> String {
    key.replace('_', "-")
}

pub const POINTS: &str = "points are a number from 0 to 1,000,000";

pub fn are_points(points: f64) -> bool {
    (0.0..=1e6).contains(&points)
}

impl ProblemKeys {
    /// What a page calls it.
    pub fn name(&self) -> &str {
        if self.title.is_empty() {
            &self.id
        } else {
            &self.title
        }
    }

    /// Each expression that stands in place of a reference.
    pub fn expressions(&self) -> impl Iterator<Item = (Role, &String)> {
        let all = [
            (Role::Predicate, &self.predicate),
            (Role::Function, &self.function),
            (Role::Relation, &self.output_satisfies),
        ];
        all.into_iter()
            .filter_map(|(role, text)| Some((role, text.as_ref()?)))
    }
}
