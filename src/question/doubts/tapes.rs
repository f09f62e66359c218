//! Answers with another number of tapes than the problem may have in mind.

use crate::limits;
use crate::machine::{OutputTape, Semantics};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::options::Options;
use crate::question::study::MOST_STEPS;
use std::sync::Arc;

/// An answer may leave the right output on another tape than the first, where none is stated.
pub fn other_tapes(question: &Question, options: &Options) -> Vec<Doubt> {
    if options.output_tape.is_some() || !question.compare.sees_output() {
        return Vec::new();
    }
    let doubt = |number: usize| {
        let reading = Question {
            semantics: Semantics {
                output_tape: OutputTape::Number(number),
                ..question.semantics
            },
            needs_several_tapes: true,
            doubts: Vec::new(),
            ..question.clone()
        };
        Doubt {
            topic: "which tape holds the output",
            message: format!("the answer leaves the right output on tape {number}"),
            remedies: vec![vec![Setting::new("output-tape", number as i64)]],
            stake: Stake::Leniency(Arc::new(reading)),
        }
    };
    (2..=limits::TAPES).map(doubt).collect()
}

/// Whether the task is to copy the input to a later tape. A lone tape, which otherwise holds the
/// output, would do that by doing nothing.
pub fn is_copying(question: &Question) -> bool {
    const WORDS: usize = 200;
    let is_copied = |word: Vec<usize>| {
        let expected = question.reference.expected(&word, MOST_STEPS);
        question.reference.spell_output(&expected) == Some(question.symbols().spell(&word))
    };
    question.compare.sees_output()
        && question.semantics.output_tape != OutputTape::Number(1)
        && question.inputs.iter().take(WORDS).all(is_copied)
}
