//! What a student is told, as it is shown and stored.

use crate::text::indented;
use serde::{Deserialize, Serialize};

/// How much of the mistake a student is shown. No level shows the reference.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reveal {
    Verdict,
    #[default]
    Witnesses,
    /// Also the states or rules to look at.
    Location,
    /// Also the edits that mend them.
    Repair,
}

/// A witness, explained.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Example {
    /// A failed property has none.
    pub word: Option<Vec<String>>,
    pub sentence: String,
    /// Lines in a fixed-width layout.
    pub details: Vec<String>,
}

/// What a student is told of one comparison.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Feedback {
    pub headline: String,
    pub examples: Vec<Example>,
    pub remarks: Vec<String>,
}

impl Feedback {
    pub fn text(&self) -> String {
        let mut text = format!("{}\n", self.headline);
        for example in &self.examples {
            text += &indented(&example.sentence, "  ");
            text += &indented(&example.details.join("\n"), "      ");
        }
        text + &indented(&self.remarks.join("\n"), "  ")
    }
}
