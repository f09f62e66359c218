//! The likeliest cause of a wrong answer, where that lies in how it is written.

use super::parts::Feedback;
use crate::budget::Budget;
use crate::compare::{self, Pair, Replay};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::{Context, Document};
use crate::machine::{Machine, Outcome, Slips, marked, reachable, readings};
use crate::question::Question;
use crate::text::{counted, sentence};
use std::sync::Arc;

/// The warnings that mean that words are lost, the gravest first.
const LOSSES: [Code; 4] = [
    Code::NoFinalState,
    Code::NoRules,
    Code::NeverPushed,
    Code::UnreachableState,
];
const STEPS: u64 = 20_000;
const WORK: u64 = 500_000;

/// A wrong answer as it was written, and the first word that shows it.
struct Suspect<'a> {
    question: &'a Arc<Question>,
    written: &'a Machine,
    context: &'a Context,
    witness: &'a [String],
}

impl Feedback {
    /// `context` is what `written` was read by. Further witnesses that the cause explains are taken
    /// out, since they would send the student after mistakes that are not there.
    pub fn add_cause(&mut self, question: &Arc<Question>, written: &Machine, context: &Context) {
        let Some(witness) = self.examples.first().and_then(|first| first.word.clone()) else {
            return;
        };
        let suspect = Suspect {
            question,
            written,
            context,
            witness: &witness,
        };
        let cause = if let Some(cause) = suspect.misreading_of_everything() {
            self.examples.truncate(1);
            self.insights.clear();
            format!("Likely cause: {cause} With that mended, no wrong word was found.")
        } else if let Some((cause, mended)) = suspect.misreading_of_witness() {
            let stays = |word: &Vec<String>| *word == witness || !is_right_on(&mended, word);
            self.examples
                .retain(|example| example.word.as_ref().is_some_and(stays));
            self.insights.clear();
            format!("Likely cause: {cause} It may not be the only mistake.")
        } else if let Some(cause) = suspect.loss() {
            format!("Possible cause: {cause}")
        } else {
            return;
        };
        let noun = written.model().noun();
        self.headline = format!("different: your {noun} is not right as it stands.");
        self.cause = Some(cause);
    }
}

/// A witness with a symbol that the other reading does not have is none there.
fn is_right_on(pair: &Pair, witness: &[String]) -> bool {
    let Ok(word) = pair.submission.machine.word(witness) else {
        return true;
    };
    let replay = pair.replay_within(&word, STEPS, &mut Budget::new(WORK));
    matches!(replay, Ok((Replay::Same, _)))
}

/// Other states and variables that are out of reach are mostly left over, and cause nothing.
fn has_accept_state_out_of_reach(machine: &Machine) -> bool {
    let Some(accept) = machine.accept() else {
        return false;
    };
    let moves = machine.arrows().into_iter().map(|(from, _, to)| (from, to));
    let reached = reachable(accept.len(), machine.starts().to_vec(), moves);
    marked(accept).any(|state| !reached[state])
}

impl Suspect<'_> {
    /// The answer in each other book's notation, put to the question.
    fn readings(&self) -> impl Iterator<Item = (Slips, Pair)> {
        let origin = &self.written.origin;
        let reread = |slips: &Slips| {
            let document = Document::reread(&origin.source, slips, self.context);
            let mut machines = document.definitions.into_iter().flat_map(|it| it.machine);
            let machine = machines.find(|other| other.origin.form == origin.form)?;
            Some((machine.origin.noticed.clone(), machine))
        };
        readings(&origin.noticed, origin.source.text.len(), reread)
            .filter_map(|(slips, machine)| Some((slips, Pair::new(self.question, &machine).ok()?)))
    }

    fn misreading_of_everything(&self) -> Option<String> {
        let is_right = |pair: &Pair| is_right_on(pair, self.witness) && compare::seems_right(pair);
        let (slips, pair) = self.readings().find(|(_, pair)| is_right(pair))?;
        Some(self.warnings_gone_in(&pair).unwrap_or_else(|| {
            let meant = Vec::from_iter(slips.iter().map(|slip| slip.reading()));
            let noun = self.written.model().noun();
            format!(
                "your {noun} is written as if {}, which does not hold here.",
                meant.join(", and ")
            )
        }))
    }

    /// Any other reading may get one word right by chance, so there must be a warning too.
    fn misreading_of_witness(&self) -> Option<(String, Pair)> {
        if self.written.warnings().is_empty() {
            return None;
        }
        let mut mending = self
            .readings()
            .filter(|(_, pair)| is_right_on(pair, self.witness));
        mending.find_map(|(_, pair)| Some((self.warnings_gone_in(&pair)?, pair)))
    }

    /// What the warnings say that the other reading does not earn.
    fn warnings_gone_in(&self, pair: &Pair) -> Option<String> {
        let kept = pair.submission.machine.warnings();
        let is_kept =
            |warning: &Diagnostic| kept.iter().any(|it| it.message() == warning.message());
        let mut gone = Vec::from_iter(self.written.warnings().iter().filter(|it| !is_kept(it)));
        // One that is not of the notation follows from one that is.
        if gone.iter().any(|warning| warning.is(Code::Notation)) {
            gone.retain(|warning| warning.is(Code::Notation));
        }
        let (first, others) = gone.split_first()?;
        Some(match others.len() {
            0 => in_words(first),
            more => format!(
                "{} Look at {} too.",
                in_words(first),
                counted(more, "other place")
            ),
        })
    }

    /// A warning that may explain a word that is missed.
    fn loss(&self) -> Option<String> {
        let warnings = self.written.warnings();
        let of_kind = |code: Code| warnings.iter().find(|warning| warning.is(code));
        let warning = LOSSES.into_iter().find_map(of_kind)?;
        if warning.is(Code::UnreachableState) && !has_accept_state_out_of_reach(self.written) {
            return None;
        }
        let pair = Pair::new(self.question, self.written).ok()?;
        let word = pair.submission.machine.word(self.witness).ok()?;
        let is_missed = pair.submission.run_within(&word, STEPS).outcome == Outcome::Reject;
        is_missed.then(|| in_words(warning))
    }
}

fn in_words(warning: &Diagnostic) -> String {
    let advice = warning
        .advice()
        .map(|advice| format!(" {}", sentence(advice)));
    format!("{}.{}", warning.message(), advice.unwrap_or_default())
}
