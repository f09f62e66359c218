//! The forms and the limits that a problem may require. Each is a key and a flag.

use crate::machine::Model;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Cnf,
    Gnf,
    RightLinear,
    LeftLinear,
    NoEmptyRules,
    NoUnitRules,
    NoUseless,
    NoLeftRecursion,
    Ll1,
    Unambiguous,
    SameTrees,
    Minimal,
    Deterministic,
    Total,
    NoEpsilon,
    SingleSymbols,
    StaysRight,
    Parks,
}

impl Form {
    pub fn applies_to(self, model: Model) -> bool {
        match self {
            Form::Minimal => model == Model::Dfa || model.is_transducer(),
            Form::Deterministic | Form::Total | Form::NoEpsilon | Form::SingleSymbols => {
                !matches!(model, Model::Regex | Model::Cfg)
            }
            Form::StaysRight | Form::Parks => model == Model::Tm,
            _ => model == Model::Cfg,
        }
    }

    /// As the object of "the problem asks for".
    pub fn wanted(self) -> &'static str {
        match self {
            Form::Cnf => "a grammar in Chomsky normal form",
            Form::Gnf => "a grammar in Greibach normal form",
            Form::RightLinear => "a right-linear grammar",
            Form::LeftLinear => "a left-linear grammar",
            Form::NoEmptyRules => "a grammar without empty rules",
            Form::NoUnitRules => "a grammar without unit rules",
            Form::NoUseless => "a grammar without useless variables",
            Form::NoLeftRecursion => "a grammar without left recursion",
            Form::Ll1 => "an LL(1) grammar",
            Form::Unambiguous => "an unambiguous grammar",
            Form::SameTrees => "a grammar with certain parse trees",
            Form::Minimal => "a deterministic automaton with the fewest states",
            Form::Deterministic => "a deterministic automaton",
            Form::Total => "an automaton that always has a move",
            Form::NoEpsilon => "an automaton without epsilon moves",
            Form::SingleSymbols => "an automaton that reads one symbol at a time",
            Form::StaysRight => "a Turing machine that never moves left of its first cell",
            Form::Parks => "a Turing machine that halts on the first symbol of its tape",
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, clap::Args)]
#[serde(rename_all = "kebab-case", default)]
pub struct Requirements {
    /// Forms that the answer must have, between commas
    #[arg(long, value_name = "FORM", value_delimiter = ',')]
    pub require: Vec<Form>,
    /// The most tapes that a TM may have
    #[arg(long, value_name = "N")]
    pub tapes: Option<usize>,
    /// The most rules that a grammar may have
    #[arg(long, value_name = "N")]
    pub max_rules: Option<usize>,
}

impl Requirements {
    /// Whether an answer of this model could meet them all.
    pub fn apply_to(&self, model: Model) -> bool {
        let may_have_rules = self.max_rules.is_none() || model == Model::Cfg;
        may_have_rules && self.require.iter().all(|form| form.applies_to(model))
    }

    pub fn is_empty(&self) -> bool {
        self.require.is_empty() && self.tapes.is_none() && self.max_rules.is_none()
    }
}
