//! A report to feedback, as far as the problem reveals it.

use super::explain;
use super::parts::{Feedback, Reveal};
use super::repair::Repair;
use crate::compare::count::{Tally, tallies};
use crate::compare::{Pair, Report, Verdict, Witness};
use crate::diagnostic::name_of;
use crate::machine::OutputTape;
use crate::text::counted;

/// The work of counting wrong words for an explanation.
const COUNTING_WORK: u64 = 3_000_000;

impl Feedback {
    pub fn new(pair: &Pair, report: &Report, reveal: Reveal) -> Feedback {
        let mut feedback = Feedback {
            headline: headline(pair, report, reveal),
            ..Feedback::default()
        };
        let shows_words = reveal >= Reveal::Witnesses;
        if shows_words {
            feedback.add_witnesses(pair, report.witnesses());
        }
        feedback.remarks.extend(method(report));
        if report.verdict().passes() && report.undecided_word.is_some() {
            let limit = report.limit.as_deref().filter(|_| shows_words);
            let limit = limit.unwrap_or("on a longer word a run does not end");
            feedback
                .remarks
                .push(format!("It could not be checked further: {limit}."));
        }
        if report.compare.is_some() {
            feedback
                .remarks
                .push(format!("Compared on {}.", pair.question.observed()));
        }
        let has_several_tapes = pair.submission.machine.tm().is_some_and(|tm| tm.tapes > 1);
        let is_first = pair.semantics().output_tape == OutputTape::Number(1);
        if has_several_tapes && is_first && pair.compare().sees_output() {
            let remark = "The output is read from tape 1.";
            feedback.remarks.push(remark.to_string());
        }
        if shows_words {
            feedback.remarks.extend_from_slice(&report.notes);
        }
        feedback
    }

    fn add_witnesses(&mut self, pair: &Pair, witnesses: &[Witness]) {
        let Some(first) = witnesses.first() else {
            return;
        };
        for (index, witness) in witnesses.iter().enumerate() {
            let is_first_of_its_kind = witnesses[..index]
                .iter()
                .all(|earlier| earlier.reference() != witness.reference());
            self.examples
                .push(explain::example(pair, witness, is_first_of_its_kind));
        }
        let longest = (first.word().len() + 2).clamp(8, 48);
        let counts: Vec<Tally> = tallies(pair, COUNTING_WORK).take(longest + 1).collect();
        self.remarks
            .extend(explain::extent(pair, witnesses, &counts));
        self.remarks.extend(explain::confusion(pair));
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
        (Verdict::Equivalent, name) if name != "exact" => Some(format!(
            "This is proved, by the argument `{}`.",
            report.proof?
        )),
        (Verdict::Bounded, name) if name != "enumerate" => Some(format!(
            "The words of each length were checked all at once, by the strategy `{name}`."
        )),
        _ => None,
    }
}
