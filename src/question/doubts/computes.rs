//! The doubt about a Turing machine that computes something, where only acceptance is compared.

use super::output::Studied;
use super::vacuous::confirmation;
use crate::machine::{OutputRule, Semantics};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::inputs;
use crate::question::options::Compare;
use crate::question::study::{Results, accepted_format, is_sign};
use std::sync::Arc;

pub fn unobserved(studied: &Studied) -> Option<Doubt> {
    let Studied {
        question,
        options,
        runner,
        samples,
        tapes,
    } = studied;
    let is_stated = options.compare.is_some();
    if is_stated && options.confirmed {
        return None;
    }
    // Where every word is accepted, whatever happens on a tape is all that the machine does.
    let accepts_all = samples.accepts_all();
    let tape = tapes.iter().position(Results::are_computed);
    let tape = tape.or(tapes
        .iter()
        .position(|results| accepts_all && results.changed()))?;

    let format = accepted_format(runner, &question.inputs, samples);
    let has_arguments = question.symbols().iter().any(is_sign);
    let passer = match &format {
        Some(_) if accepts_all => "a machine that does nothing",
        Some(_) => "a machine that only checks the input's format",
        None if !is_stated && tape == 0 && tapes[0].are_plainly_computed(has_arguments) => {
            "a machine that only accepts the same words"
        }
        None => return None,
    };

    let (whole, mut remedy) = studied.whole_tape(tape);
    remedy.insert(0, Setting::new("compare", "output"));
    if let Some(text) = format
        .filter(|_| !accepts_all)
        .and_then(|format| inputs::write(&format, question.symbols()))
    {
        remedy.push(Setting::new("inputs", text));
    }
    let mut ways = vec![whole];
    let by_rule = Semantics {
        output: question.semantics.output,
        ..whole
    };
    if by_rule.output != OutputRule::WholeTape && samples.has_output(by_rule) {
        ways.push(by_rule);
    }
    let reading = |semantics| {
        Arc::new(Question {
            only_accepted: true,
            ..question.observing(Compare::Output, semantics)
        })
    };
    let mut as_it_is = confirmation();
    if !is_stated {
        as_it_is.insert(0, Setting::new("compare", "accept"));
    }
    Some(Doubt {
        topic: "whether the output counts",
        message: format!(
            "{}, but only acceptance is compared, so {passer} would pass",
            studied.example(tape)
        ),
        remedies: vec![remedy, as_it_is],
        stake: Stake::Readings(ways.into_iter().map(reading).collect()),
    })
}
