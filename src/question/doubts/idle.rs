//! The last resort: a machine that writes nothing passes, and no other reading would stop it.

use super::output::Studied;
use super::vacuous::confirmation;
use crate::machine::{BLANK_SIGN, Machine, Outcome, Runner};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::options::Options;
use crate::question::reference::Statement;
use crate::question::settle::settle;
use crate::question::study::{MOST_STEPS, Results, Samples};

/// `others` are the doubts that have been found so far.
pub fn doubt(statement: &Statement, studied: &Studied, others: &[Doubt]) -> Option<Doubt> {
    let Studied {
        question,
        options,
        samples,
        ..
    } = *studied;
    let writes = studied.runner.machine.tm()?.written_anew().contains(&true);
    if options.confirmed || !writes || !idle_passes(question, samples) {
        return None;
    }
    let is_caught = |doubt: &Doubt| match &doubt.stake {
        Stake::Readings(readings) => readings.iter().any(|other| !idle_passes(other, samples)),
        Stake::Leniency(_) => false,
        Stake::EveryPass | Stake::EveryMark | Stake::EveryCheck => true,
    };
    if others.iter().any(is_caught) {
        return None;
    }
    let mut remedies = Vec::from_iter(two_arguments(statement, studied));
    remedies.push(confirmation());
    Some(Doubt {
        topic: "which inputs are promised",
        message: "on every word that was tried, a machine that writes nothing does as well as the reference"
            .to_string(),
        remedies,
        stake: Stake::EveryPass,
    })
}

/// Whether a machine that writes nothing is right on all the samples.
fn idle_passes(question: &Question, samples: &Samples) -> bool {
    let passes = |machine: &Machine| {
        let idle = Runner::new(&machine.over(question.symbols()), question.semantics);
        let mut words = samples.runs.iter().map(|sample| &sample.word);
        words.all(|word| is_right(question, &idle, word))
    };
    let machines = question.writing_nothing().into_iter();
    machines
        .filter(|(_, machine)| question.admit(machine).is_ok())
        .any(|(_, machine)| passes(&machine))
}

fn is_right(question: &Question, idle: &Runner, word: &[usize]) -> bool {
    // A reading may have another alphabet than the samples, and then they say nothing of it.
    if word
        .iter()
        .any(|&symbol| symbol >= question.symbols().len())
    {
        return true;
    }
    let expected = question.reference.expected(word, MOST_STEPS);
    let Some(expected) = expected.run().filter(|run| run.outcome != Outcome::Running) else {
        return true;
    };
    let actual = idle.run_within(word, MOST_STEPS);
    let same_outcome = actual.outcome == expected.outcome;
    let same_output = actual.output == expected.output;
    (same_outcome || !question.compare.sees_language())
        && (same_output || !question.compare.sees_output())
}

/// Settings for two arguments, on two tapes or else with a blank between them, if the reference
/// computes something from those.
fn two_arguments(statement: &Statement, studied: &Studied) -> Option<Vec<Setting>> {
    let argument = studied.question.inputs_text()?;
    let split_at = (studied.tapes.len() > 1).then_some("#");
    let separator = split_at.unwrap_or(BLANK_SIGN);
    let inputs = format!("({argument}){separator}({argument})");
    let options = Options {
        inputs: Some(inputs.clone()),
        split_at: split_at.map(String::from),
        alphabet: None,
        ..studied.options.clone()
    };
    let settled = settle(statement, &options).ok()?;
    let samples = settled.samples?;
    let tapes = Results::of(settled.question.reference.runner()?, &samples);
    if !tapes.iter().any(Results::are_computed) {
        return None;
    }
    let mut settings = vec![Setting::new("inputs", inputs)];
    settings.extend(split_at.map(|symbol| Setting::new("split-at", symbol)));
    Some(settings)
}
