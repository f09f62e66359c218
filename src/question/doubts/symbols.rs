//! Doubts about an alphabet that nobody stated.

use crate::question::alphabet::{self, Alphabet, Basis};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::options::Options;
use crate::question::reference::Statement;
use crate::question::settle::settle;
use crate::question::study::Guess;
use std::sync::Arc;

const TOPIC: &str = "which symbols an input may hold";

/// The reference is a drawn Turing machine, and not all that it reads is plainly input.
pub fn work_symbols(statement: &Statement, options: &Options, guess: &Guess) -> Option<Doubt> {
    let likely: Vec<&str> = guess.inputs.iter().map(String::as_str).collect();
    let mut narrower = likely.clone();
    narrower.retain(|name| !guess.maybe_work.iter().any(|other| other == name));
    let mut wider: Vec<&str> = guess
        .inputs
        .iter()
        .chain(&guess.maybe_input)
        .map(String::as_str)
        .collect();
    wider.sort_unstable();
    let others: Vec<String> = [narrower, wider]
        .into_iter()
        .filter(|symbols| *symbols != likely && !symbols.is_empty())
        .map(alphabet::write)
        .collect();

    let mut remarks = Vec::new();
    for (symbols, remark) in [
        (
            &guess.work_symbols,
            "it seems to use {} only for its own work",
        ),
        (&guess.maybe_work, "{} may be its own, and no input"),
        (&guess.maybe_input, "{} may be input too"),
    ] {
        if !symbols.is_empty() {
            remarks.push(remark.replace("{}", &alphabet::show(symbols)));
        }
    }
    let reading = |symbols: &String| {
        let options = Options {
            alphabet: Some(symbols.clone()),
            ..options.clone()
        };
        Some(Arc::new(settle(statement, &options).ok()?.question))
    };
    let mut stake = Stake::Readings(others.iter().filter_map(reading).collect());
    let mut choices = vec![alphabet::write(likely)];
    if guess.inputs.is_empty() {
        remarks.push("it names no input symbol, so only the empty word would be tried".to_string());
        stake = Stake::EveryPass;
        choices = vec![alphabet::write(["0", "1"])];
    }
    choices.extend(others);
    (!remarks.is_empty()).then(|| Doubt {
        topic: TOPIC,
        message: format!(
            "the reference declares no input alphabet: {}",
            remarks.join("; ")
        ),
        remedies: choices
            .into_iter()
            .map(|symbols| vec![Setting::new("alphabet", symbols)])
            .collect(),
        stake,
    })
}

/// An answer may be wrong only on words with a symbol that the reference never reads. Whether
/// that counts depends on the alphabet of the problem sheet.
pub fn other_symbols(question: &Question) -> Option<Doubt> {
    let closed = Alphabet {
        basis: Basis::Given,
        ..question.alphabet.clone()
    };
    let is_binding = question.alphabet.basis == Basis::Declared && question.reference.is_tm();
    (question.alphabet.is_open() && !is_binding).then(|| Doubt {
        topic: TOPIC,
        message: "the answer is wrong only on words with symbols that the reference never reads"
            .to_string(),
        remedies: vec![vec![Setting::new(
            "alphabet",
            alphabet::write(question.symbols().iter()),
        )]],
        stake: Stake::Leniency(Arc::new(Question {
            alphabet: closed,
            ..question.clone()
        })),
    })
}
