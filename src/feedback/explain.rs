//! Why a witness is wrong, and what the wrong words have in common. Nothing here names a state of
//! the reference.

use super::parts::Example;
use super::trace::Trace;
use crate::budget::Budget;
use crate::compare::count::Tally;
use crate::compare::regular::shortest_difference;
use crate::compare::{Pair, Witness};
use crate::machine::finite::minimize::minimize;
use crate::machine::{Body, Numbering, Outcome, Run, Runner, Symbol, Word, show_output, show_word};
use crate::question::Compare;
use crate::text::{counted, grouped};
use num_bigint::BigUint;

/// Steps of a run in text.
const STEPS_SHOWN: usize = 16;

/// `detailed` adds the run of a PDA or a TM, which takes several lines.
pub fn example(pair: &Pair, witness: &Witness, detailed: bool) -> Example {
    let runner = &*pair.submission;
    let (noun, word) = (runner.machine.model().noun(), show_word(witness.word()));
    let word = if witness.word().is_empty() {
        "ε (the empty word)".to_string()
    } else {
        word
    };
    let does = match (witness.submission(), &*runner.machine.body) {
        (Outcome::Accept, Body::Cfg(_)) => "derives it",
        (Outcome::Accept, Body::Regex(_)) => "matches it",
        (Outcome::Accept, _) => "accepts it",
        (_, Body::Transducer(_)) => "is stuck",
        (Outcome::Loop, _) => "never halts on it",
        (_, Body::Cfg(_)) => "does not derive it",
        (_, Body::Regex(_)) => "does not match it",
        _ => "rejects it",
    };
    let language =
        (witness.reference() == Outcome::Accept) != (witness.submission() == Outcome::Accept);
    let mut sentence = match (
        &witness.reference_output,
        &witness.submission_output,
        witness.reference(),
    ) {
        (Some(expected), actual, _) if !(language && pair.compare().sees_language()) => {
            let gives = actual.as_ref().map_or(does.to_string(), |actual| {
                format!("outputs {}", show_output(actual))
            });
            format!(
                "On {word} the output should be {}, but your {noun} {gives}",
                show_output(expected)
            )
        }
        (None, Some(actual), Outcome::Accept) if !(language && pair.compare().sees_language()) => {
            format!(
                "On {word} your {noun} outputs {}, which is not a right output",
                show_output(actual)
            )
        }
        (None, Some(actual), Outcome::Reject) if pair.question.reference.is_transducer() => {
            let actual = show_output(actual);
            format!("On {word} there should be no output, but your {noun} outputs {actual}")
        }
        (None, None, Outcome::Accept) if pair.compare() == Compare::Output => {
            format!("On {word} there should be an output, but your {noun} {does}")
        }
        (_, _, Outcome::Loop)
            if pair.compare() == Compare::Halt
                || pair.compare() == Compare::Output
                || !language =>
        {
            format!("On {word} the machine should never halt, but your {noun} {does}")
        }
        (_, _, Outcome::Accept) => format!("{word} should be accepted, but your {noun} {does}"),
        _ => format!("{word} should be rejected, but your {noun} {does}"),
    };
    let (inline, details) = describe_run(runner, &witness.symbols, detailed);
    sentence.extend(inline.map(|run| format!(": {run}")));
    Example {
        word: Some(witness.word().to_vec()),
        sentence,
        details,
    }
}

/// What fits into the sentence, and further lines.
fn describe_run(runner: &Runner, word: &[Symbol], detailed: bool) -> (Option<String>, Vec<String>) {
    let (machine, run) = (&runner.machine, runner.run(word));
    let (alphabet, accepted) = (&machine.alphabet, run.outcome == Outcome::Accept);
    let trace = Trace::new(runner, word, STEPS_SHOWN);
    let (read, last) = (run.steps as usize, trace.steps.back());
    let stuck = (read < word.len()).then(|| (alphabet.show(&word[..read]), &alphabet[word[read]]));
    let titled =
        |title: String| [vec![title], trace.lines(machine, &alphabet.spell(word))].concat();
    match &*machine.body {
        Body::Dfa(_) | Body::Nfa(_) | Body::Transducer(_) if last.is_some() => {
            let dead_end = stuck.map(|(_, next)| format!(", which has no move on {next}"));
            (
                Some(trace.line(false) + &dead_end.unwrap_or_default()),
                Vec::new(),
            )
        }
        Body::Regex(_) => (
            stuck.map(|_| {
                format!(
                    "no word that it matches starts with {}",
                    alphabet.show(&word[..=read])
                )
            }),
            Vec::new(),
        ),
        _ if !detailed || last.is_none() => (None, Vec::new()),
        Body::Cfg(_) if accepted => (Some(trace.line(true)), Vec::new()),
        Body::Cfg(_) => match stuck {
            Some(_) if read == 0 => (
                Some(format!("no derivation starts with {}", &alphabet[word[0]])),
                Vec::new(),
            ),
            Some((prefix, next)) => (
                None,
                titled(format!(
                    "Some derivation starts with {prefix}, but none has {next} next:"
                )),
            ),
            None if word.is_empty() => (None, Vec::new()),
            None => (
                None,
                titled("Derivations match all of it, but none ends there:".to_string()),
            ),
        },
        Body::Tm(_) => (None, titled(tm_ending(&run, runner, &trace))),
        _ if accepted => (None, titled("An accepting run:".to_string())),
        _ => match stuck {
            Some((_, next)) if read == 0 => (
                None,
                titled(format!("No run can read the first symbol, {next}:")),
            ),
            Some((prefix, next)) => (
                None,
                titled(format!(
                    "The best run reads {prefix} and then cannot read {next}:"
                )),
            ),
            None => (
                None,
                titled("The best run reads all of it, but does not end in acceptance:".to_string()),
            ),
        },
    }
}

fn tm_ending(run: &Run, runner: &Runner, trace: &Trace) -> String {
    let (Some(tm), Some(state), Some(last)) = (runner.machine.tm(), run.state, trace.steps.back())
    else {
        return String::new();
    };
    let steps = counted(run.steps, "step");
    match run.cycle {
        Some(cycle) => {
            let drift = match cycle.shift {
                0 => String::new(),
                shift => format!(
                    ", {} further {} each time",
                    counted(shift.abs(), "cell"),
                    if shift > 0 { "right" } else { "left" }
                ),
            };
            let moves = if cycle.period == 1 {
                "move".to_string()
            } else {
                counted(cycle.period, "move")
            };
            format!(
                "From step {} it repeats the same {moves} for ever{drift}:",
                grouped(trace.loop_start.unwrap_or(cycle.start))
            )
        }
        None if matches!(run.outcome, Outcome::Loop | Outcome::Running) && tm.table().is_ok() => {
            "It never repeats itself, but no tape that it can reach lets it halt:".to_string()
        }
        None if run.outcome == Outcome::Loop => {
            "No branch accepts, and some go on for ever. One branch:".to_string()
        }
        None if tm.halts_in(state) => format!("It halts in {} after {steps}:", last.state),
        None => {
            let scanned: Vec<&str> = last
                .tapes
                .iter()
                .map(|tape| tape.cells[tape.head].as_str())
                .collect();
            format!(
                "It sticks after {steps}, since {} has no move on {}:",
                last.state,
                scanned.join(" | ")
            )
        }
    }
}

/// Whether it accepts too much or too little, and the wrong words of each length.
pub fn extent(pair: &Pair, witnesses: &[Witness], tallies: &[Tally]) -> Vec<String> {
    let (noun, zero) = (pair.submission.machine.model().noun(), BigUint::default());
    let too_little = tallies.iter().any(|tally| tally.missed > zero)
        || witnesses
            .iter()
            .any(|found| found.reference() == Outcome::Accept);
    let too_much = tallies.iter().any(|tally| tally.extra > zero)
        || witnesses
            .iter()
            .any(|found| found.reference() != Outcome::Accept);
    let wrong: Vec<_> = tallies
        .iter()
        .enumerate()
        .filter(|(_, tally)| tally.missed > zero || tally.extra > zero)
        .collect();
    let mut lines = Vec::new();
    let scope = if wrong.is_empty() {
        "On these words".to_string()
    } else {
        format!("Up to length {}", tallies.len() - 1)
    };
    if pair.compare() == Compare::Accept {
        lines.push(match (too_little, too_much) {
            (true, true) => format!("Your {noun} accepts too much and too little."),
            (true, false) => {
                format!("{scope}, your {noun} accepts too little: all that it accepts is right.")
            }
            _ => format!("{scope}, your {noun} accepts too much: all that it rejects is right."),
        });
    }
    let count = |(length, tally): &(usize, &Tally)| {
        format!(
            "{} of {} at length {length}",
            grouped(&tally.missed + &tally.extra),
            grouped(&tally.accepted + &tally.rejected)
        )
    };
    if !wrong.is_empty() {
        lines.push(format!(
            "Wrong words: {}.",
            wrong
                .iter()
                .take(4)
                .map(count)
                .collect::<Vec<_>>()
                .join("; ")
        ));
    }
    lines
}

/// Two prefixes that a DFA confuses: they reach one of its states, yet some suffix must separate
/// them.
pub fn confusion(pair: &Pair) -> Option<String> {
    const MOST_STATES: usize = 2_000;
    // Where only some words are promised, prefixes that the reference tells apart may share a
    // state.
    let [reference, submission] = pair
        .machines()
        .ok()
        .filter(|_| pair.inputs().is_everything())?;
    let dfa = submission.dfa().filter(|dfa| {
        dfa.table.len() <= MOST_STATES
            && reference
                .dfa()
                .is_none_or(|dfa| dfa.table.len() <= MOST_STATES)
    })?;
    let minimal = minimize(&reference.total_table(&mut Budget::new(2_000_000))?);
    // Until two prefixes collide, each state of the submission has one partner.
    let (mut pairs, mut prefixes, mut first) = (
        Numbering::default(),
        vec![Word::new()],
        vec![None; dfa.table.len()],
    );
    pairs.number((dfa.table.start, minimal.start));
    for index in 0.. {
        let &(state, partner) = pairs.get(index)?;
        let earlier = *first[state].get_or_insert(index);
        if earlier != index {
            let starting = |start| {
                let mut table = minimal.clone();
                table.start = start;
                table
            };
            let suffix = shortest_difference([&starting(pairs[earlier].1), &starting(partner)])?;
            let [u, v] = [earlier, index].map(|prefix| [&prefixes[prefix][..], &suffix].concat());
            let (yes, no) = if minimal.accepts(&u) { (u, v) } else { (v, u) };
            let [u, v, yes, no] = [&prefixes[earlier], &prefixes[index], &yes, &no]
                .map(|word| pair.alphabet().show(word));
            let state = &dfa.states[state];
            return Some(format!(
                "{u} and {v} both lead to state {state}, but they need different states: {yes} must be accepted, and {no} rejected."
            ));
        }
        for symbol in 0..pair.symbols() {
            if let Some(next) = dfa
                .table
                .next(state, symbol)
                .zip(minimal.next(partner, symbol))
                && pairs.number(next) == prefixes.len()
            {
                prefixes.push([&prefixes[index][..], &[symbol]].concat());
            }
        }
    }
    None
}
