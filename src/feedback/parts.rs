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
    /// The likeliest reason, where that lies in how the answer is written.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    pub examples: Vec<Example>,
    /// What the wrong words have in common, and what the answer does instead.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub insights: Vec<String>,
    pub remarks: Vec<String>,
}

impl Example {
    fn text(&self, margin: &str) -> String {
        let details = indented(&self.details.join("\n"), "    ");
        indented(&format!("{}\n{details}", self.sentence), margin)
    }
}

impl Feedback {
    /// The cause, one witness, and then the rest.
    pub fn text(&self) -> String {
        let mut text = format!("{}\n", self.headline);
        text.extend(self.cause.iter().map(|cause| indented(cause, "  ")));
        text.extend(self.examples.first().map(|first| first.text("  ")));
        text += &indented(
            &[&self.insights[..], &self.remarks].concat().join("\n"),
            "  ",
        );
        if let [_, others @ ..] = &self.examples[..]
            && !others.is_empty()
        {
            text += "  It also goes wrong here:\n";
            text.extend(others.iter().map(|other| other.text("    ")));
        }
        text
    }
}
