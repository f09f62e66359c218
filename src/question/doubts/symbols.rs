//! Doubts about an alphabet that nobody stated, or that seems stated by mistake.

use super::vacuous::confirmation;
use crate::machine::Names;
use crate::machine::turing::tm::Tm;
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

/// The option `alphabet` is written as on a sheet, as in `{0, 1}` or `01`, so its symbols are not
/// the ones meant.
pub fn misspelt(statement: &Statement, question: &Question, options: &Options) -> Option<Doubt> {
    const PUNCTUATION: [char; 4] = [',', '{', '}', ' '];
    let symbols = question.symbols();
    let is_read = |name: &str| {
        let machine = statement.machine();
        machine.is_some_and(|machine| machine.alphabet.find(name).is_some())
    };
    let is_odd = |name: &&str| {
        let is_long = name.chars().count() > 1;
        let is_punctuated = name.starts_with(PUNCTUATION) || name.ends_with(PUNCTUATION);
        is_long && (symbols.len() == 1 || is_punctuated) && !is_read(name)
    };
    let odd = symbols.iter().find(is_odd)?;
    let written = options.alphabet.as_deref()?;
    let meant: Names = match written.contains(PUNCTUATION) {
        true => written
            .split(PUNCTUATION)
            .filter(|it| !it.is_empty())
            .collect(),
        false => written.matches(|_| true).collect(),
    };
    (!options.confirmed).then(|| Doubt {
        topic: TOPIC,
        message: format!(
            "`{odd}` was read as one symbol, since `alphabet` has spaces between its symbols"
        ),
        remedies: vec![
            vec![Setting::new("alphabet", alphabet::write(meant.iter()))],
            confirmation(),
        ],
        stake: Stake::EveryMark,
    })
}

/// The reference reads symbols that no input holds, so a part of it is never compared. That is how
/// a default goes wrong that was meant for other problems.
pub fn left_out(statement: &Statement, question: &Question, options: &Options) -> Option<Doubt> {
    let machine = statement.machine()?;
    let left_out = alphabet::missing(&machine.alphabet, question.symbols());
    if left_out.is_empty() || options.confirmed {
        return None;
    }
    let has_wildcard = machine.tm().is_some_and(Tm::has_wildcard);
    let reads_no_input = left_out.len() == machine.alphabet.len() && !has_wildcard;
    // `inputs` may promise fewer symbols, and a Turing machine also reads its own.
    let must_hold_all = question.alphabet.basis == Basis::Given && machine.tm().is_none();
    let own = alphabet::write(machine.alphabet.iter());
    let mut remedies = vec![confirmation()];
    let stake = if must_hold_all {
        remedies.insert(0, vec![Setting::new("alphabet", own.clone())]);
        let options = Options {
            alphabet: Some(own),
            ..options.clone()
        };
        Stake::Readings(vec![Arc::new(settle(statement, &options).ok()?.question)])
    } else if reads_no_input && !question.alphabet.is_open() {
        Stake::EveryMark
    } else {
        return None;
    };
    Some(Doubt {
        topic: TOPIC,
        message: format!(
            "the reference reads {}, and the inputs hold only {}",
            alphabet::show(&left_out),
            alphabet::show(&Vec::from_iter(question.symbols().iter()))
        ),
        remedies,
        stake,
    })
}

/// `inputs` holds a sign that stands for the blank in a machine's text, and no reference tells
/// whether it is a symbol.
pub fn blank_like(statement: &Statement, question: &Question, options: &Options) -> Option<Doubt> {
    let is_open = statement.machine().is_none() && options.alphabet.is_none() && !options.confirmed;
    let mut symbols = question.symbols().iter();
    let sign = symbols.find(|name| ["_", "⊔", "␣"].contains(name))?;
    (is_open && question.alphabet.basis == Basis::Promised).then(|| Doubt {
        topic: TOPIC,
        message: format!("in `inputs`, `{sign}` was read as a symbol, since a blank is □"),
        remedies: vec![confirmation()],
        stake: Stake::EveryMark,
    })
}
