//! A verdict to something that teaches.

pub mod draw;
pub mod explain;
pub mod page;
pub mod repair;
pub mod trace;

use crate::compare::count::tallies;
use crate::compare::{Compare, Pair, Report, Verdict};
use crate::diagnostic::name_of;
use crate::machine::OutputRule;
use crate::text::{counted, indented};
use repair::Repair;
use serde::{Deserialize, Serialize};

/// The work of counting wrong words for an explanation.
const COUNTING_WORK: u64 = 2_000_000;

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
    pub fn new(pair: &Pair, report: &Report, reveal: Reveal) -> Feedback {
        let mut feedback = Feedback {
            headline: headline(pair, report, reveal),
            ..Feedback::default()
        };
        let witnesses = report.witnesses();
        if let Some(first) = witnesses.first().filter(|_| reveal >= Reveal::Witnesses) {
            let first_of_its_kind = |index: usize| {
                !witnesses[..index]
                    .iter()
                    .any(|earlier| earlier.reference() == witnesses[index].reference())
            };
            feedback.examples = (0..witnesses.len())
                .map(|index| explain::example(pair, &witnesses[index], first_of_its_kind(index)))
                .collect();
            let counts = tallies(pair, (first.word().len() + 2).clamp(8, 48), COUNTING_WORK);
            feedback
                .remarks
                .extend(explain::extent(pair, witnesses, &counts));
            feedback.remarks.extend(explain::confusion(pair));
        }
        feedback.remarks.extend(method(report));
        feedback.remarks.extend(
            report
                .compare
                .map(|compare| comparison(compare, pair.semantics().output)),
        );
        feedback.remarks.extend(
            report
                .notes
                .iter()
                .filter(|_| reveal >= Reveal::Witnesses)
                .cloned(),
        );
        feedback
    }

    /// Says as much of the search for a repair as `reveal` allows.
    pub fn add_repair(&mut self, repair: Option<&Repair>, reveal: Reveal) {
        let remark = match repair {
            _ if reveal < Reveal::Location => return,
            None => "No repair of a few edits was found.".to_string(),
            Some(repair) if reveal == Reveal::Location => {
                let mut places: Vec<&str> = repair
                    .edits
                    .iter()
                    .map(|edit| edit.place.as_str())
                    .collect();
                places.dedup();
                format!(
                    "{} can mend it. Look at {}.",
                    counted(repair.edits.len(), "edit"),
                    places.join(" and ")
                )
            }
            Some(repair) => {
                let edits: String = repair
                    .edits
                    .iter()
                    .map(|edit| format!("\n  - {}", edit.message))
                    .collect();
                let verb = if repair.guarantee.starts_with("agrees") {
                    ""
                } else {
                    "is "
                };
                format!(
                    "After {} it {verb}{}:{edits}",
                    counted(repair.edits.len(), "edit"),
                    repair.guarantee
                )
            }
        };
        self.remarks.push(remark);
    }

    pub fn text(&self) -> String {
        let mut text = format!("{}\n", self.headline);
        for example in &self.examples {
            text += &indented(&example.sentence, "  ");
            text += &indented(&example.details.join("\n"), "      ");
        }
        text + &indented(&self.remarks.join("\n"), "  ")
    }
}

fn headline(pair: &Pair, report: &Report, reveal: Reveal) -> String {
    let (noun, guarantee) = (pair.submission.machine.model().noun(), report.guarantee());
    let sentence = match report.verdict() {
        Verdict::Equivalent => format!("your {noun} is {guarantee}"),
        Verdict::Bounded => format!("your {noun} {guarantee}"),
        Verdict::Different if reveal == Reveal::Verdict => {
            format!("your {noun} is wrong on at least one word")
        }
        Verdict::Different => format!("your {noun} is {guarantee}"),
        _ => guarantee.to_string(),
    };
    format!("{}: {sentence}.", name_of(report.verdict()))
}

/// How a pass was established, where that is not the usual way.
fn method(report: &Report) -> Option<String> {
    match (report.verdict(), report.strategy.as_str()) {
        (Verdict::Equivalent, "proof") => Some(format!(
            "This is proved, by the argument `{}`.",
            report.proof?
        )),
        (Verdict::Bounded, name) if name != "enumerate" => Some(format!(
            "The words of each length were checked all at once, by the strategy `{name}`."
        )),
        _ => None,
    }
}

fn comparison(compare: Compare, rule: OutputRule) -> String {
    let output = match rule {
        OutputRule::LeftOfHead => "output (the tape left of the head)",
        OutputRule::WholeTape => "output (the whole tape)",
        OutputRule::Jflap => "output (from the head to the first blank, on acceptance)",
    };
    match compare {
        Compare::Accept => "Compared on acceptance.".to_string(),
        Compare::Halt => "Compared on acceptance and halting.".to_string(),
        Compare::Output => format!("Compared on {output}."),
        Compare::Both => format!("Compared on acceptance and {output}."),
    }
}
