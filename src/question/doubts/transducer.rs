//! Doubts about a Mealy or Moore machine as the reference.

use super::vacuous::confirmation;
use crate::limits;
use crate::machine::finite::dfa::Table;
use crate::machine::finite::transducer::{Steps, Transducer};
use crate::machine::{AcceptBy, Model, Semantics, WordSet, marked};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::inputs;
use crate::question::options::Options;
use crate::question::reference::Reference;
use std::sync::Arc;

/// Where the reference is stuck, the sheet more likely promises other inputs than asks for that.
pub fn missing_moves(question: &Question, options: &Options) -> Option<Doubt> {
    const WORDS: usize = 2_000;
    let runner = question.reference.runner().filter(|_| !options.confirmed)?;
    let (transducer, steps) = runner.transducer()?;
    let symbols = question.symbols();
    let is_partial = |state| (0..symbols.len()).any(|symbol| steps.next(state, symbol).is_none());
    let has_gap = marked(&transducer.reachable()).any(is_partial);
    if !has_gap && steps.states == transducer.states.len() {
        return None;
    }
    let mut first_inputs = question.inputs.iter().take(WORDS);
    let word = first_inputs.find(|word| !runner.accepts(word));
    let shown = match word {
        Some(word) => symbols.show(&word),
        None if question.inputs.is_everything() => "some long words".to_string(),
        None => return None,
    };
    let domain = domain(transducer, steps, symbols.len());
    let promise = domain.and_then(|words| inputs::write(&words, symbols));
    let promise = promise.map(|text| vec![Setting::new("inputs", text)]);
    Some(Doubt {
        topic: "which inputs are promised",
        message: format!("the reference is stuck on {shown}, so an answer would have to be too"),
        remedies: promise.into_iter().chain([confirmation()]).collect(),
        stake: Stake::Readings(vec![Arc::new(Question {
            only_accepted: true,
            ..question.clone()
        })]),
    })
}

/// The words on which it has an output, if it is small enough for `inputs`.
fn domain(transducer: &Transducer, steps: &Steps, symbols: usize) -> Option<WordSet> {
    if steps.states * symbols > limits::INPUT_MOVES {
        return None;
    }
    let accept = (0..steps.states).map(|state| transducer.is_own(state));
    let mut table = Table::new(symbols, transducer.start, accept.collect());
    for state in 0..steps.states {
        for symbol in 0..symbols {
            table.set(state, symbol, steps.next(state, symbol).map(|step| step.to));
        }
    }
    Some(WordSet::new(&table))
}

/// Textbooks call a Mealy and a Moore machine equivalent if they agree after the first output.
pub fn initial_output(question: &Question) -> Option<Doubt> {
    if question.semantics.skips_initial_output || !question.compare.sees_output() {
        return None;
    }
    let reading = match question
        .reference
        .machine()
        .map(|machine| (machine.model(), machine))
    {
        None | Some((Model::Mealy, _)) => {
            let semantics = Semantics {
                skips_initial_output: true,
                ..question.semantics
            };
            question.observing(question.compare, semantics)
        }
        Some((Model::Moore, machine)) => {
            let mealy = machine.convert(Model::Mealy, AcceptBy::default()).ok()?;
            Question {
                reference: Reference::of_machine(&mealy, question.semantics),
                ..question.clone()
            }
        }
        _ => return None,
    };
    Some(Doubt {
        topic: "whether that counts",
        message: "the answer is wrong only by the output of a Moore machine's initial state".into(),
        remedies: vec![vec![Setting::new("skip-initial-output", true)]],
        stake: Stake::Leniency(Arc::new(reading)),
    })
}
