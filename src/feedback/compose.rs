//! A report to feedback, as far as the problem reveals it.

use super::describe::describe;
use super::parts::{Feedback, Reveal};
use super::repair::Repair;
use super::{explain, pattern};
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
            feedback.remarks.extend_from_slice(&pair.notes);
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
        self.insights.extend(describe(pair));
        self.insights.extend(pattern::confusion(pair));
        self.insights
            .extend(pattern::extent(pair, witnesses, &counts));
    }

    /// What only an instructor needs: how the verdict was reached, and how the question was read.
    pub fn add_method(&mut self, report: &Report) {
        let is_new = |note: &&String| !self.remarks.contains(note);
        let notes: Vec<String> = report.notes.iter().filter(is_new).cloned().collect();
        self.remarks.extend(notes.into_iter().chain(method(report)));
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
    let sentence = match (report.verdict(), &report.limit) {
        (Verdict::Different, _) if reveal == Reveal::Verdict => {
            format!("your {noun} is wrong on at least one word")
        }
        (Verdict::Equivalent | Verdict::Different, _) => format!("your {noun} is {guarantee}"),
        (Verdict::Bounded, _) => format!("your {noun} {}", extent_of_pass(pair, report)),
        (_, Some(limit)) if report.undecided_word.is_some() => {
            format!("your {noun} could not be judged: {limit}")
        }
        _ => format!("the check reached a limit before it could tell whether your {noun} is right"),
    };
    format!("{}: {sentence}.", name_of(report.verdict()))
}

/// It claims no more than the guarantee does, but leaves out the figure of a chance.
fn extent_of_pass(pair: &Pair, report: &Report) -> String {
    let Some(length) = report.checked_length().filter(|_| report.depth.is_none()) else {
        return report.guarantee().to_string();
    };
    let all = |length| report.words_up_to(pair.inputs(), length);
    let claim = match (report.error_probability, report.exact_length) {
        (None, _) => format!("is right on {}", all(length)),
        (_, None) => format!("is almost certainly right on {}", all(length)),
        (_, Some(exact)) => format!(
            "is right on {}, and almost certainly up to length {length}",
            all(exact)
        ),
    };
    format!("{claim}. Longer words were not checked")
}

fn method(report: &Report) -> Option<String> {
    let (strategy, guarantee) = (&report.strategy, report.guarantee());
    match report.verdict() {
        Verdict::Equivalent if strategy != "exact" => Some(format!(
            "Method: proved, by the argument `{}`.",
            report.proof?
        )),
        Verdict::Bounded => Some(format!(
            "Method: by the strategy `{strategy}`, it {guarantee}."
        )),
        Verdict::Unknown => Some(format!("Method: {guarantee}.")),
        _ => None,
    }
}
