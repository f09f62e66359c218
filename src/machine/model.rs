//! The models of computation, and what sentences call them.

use serde::{Deserialize, Serialize};

/// A model of computation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Model {
    Dfa,
    Nfa,
    Regex,
    Pda,
    Cfg,
    Tm,
    Mealy,
    Moore,
}

impl Model {
    /// What a sentence calls it.
    pub fn noun(self) -> &'static str {
        match self {
            Model::Dfa => "DFA",
            Model::Nfa => "NFA",
            Model::Regex => "regular expression",
            Model::Pda => "PDA",
            Model::Cfg => "grammar",
            Model::Tm => "Turing machine",
            Model::Mealy => "Mealy machine",
            Model::Moore => "Moore machine",
        }
    }

    pub fn with_article(self) -> String {
        format!(
            "{} {}",
            if self == Model::Nfa { "an" } else { "a" },
            self.noun()
        )
    }

    pub fn is_regular(self) -> bool {
        matches!(self, Model::Dfa | Model::Nfa | Model::Regex)
    }

    pub fn is_transducer(self) -> bool {
        matches!(self, Model::Mealy | Model::Moore)
    }

    /// Whether two machines of this model are always compared exactly.
    pub fn is_finite(self) -> bool {
        self.is_regular() || self.is_transducer()
    }
}
