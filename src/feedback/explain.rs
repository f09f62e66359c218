//! Why a witness is wrong. Nothing here names a state of the reference.

use super::matching;
use super::parse_tree::ParseTree;
use super::parts::Example;
use super::trace::Trace;
use crate::compare::{Pair, Witness};
use crate::machine::{Body, Outcome, Run, Runner, Symbol, quote_output, quote_word};
use crate::question::Compare;
use crate::text::{counted, grouped};

/// Steps of a run in text.
const STEPS_SHOWN: usize = 16;
/// Nodes of a parse tree in text.
const NODES_SHOWN: usize = 30;

/// `detailed` adds a run, a parse tree or the matching parts, which take several lines.
pub fn example(pair: &Pair, witness: &Witness, detailed: bool) -> Example {
    let runner = &*pair.submission;
    let (noun, word) = (runner.machine.model().noun(), quote_word(witness.word()));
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
                format!("outputs {}", quote_output(actual))
            });
            format!(
                "On {word} the output should be {}, but your {noun} {gives}",
                quote_output(expected)
            )
        }
        (None, Some(actual), Outcome::Accept) if !(language && pair.compare().sees_language()) => {
            format!(
                "On {word} your {noun} outputs {}, which is not a right output",
                quote_output(actual)
            )
        }
        (None, Some(actual), Outcome::Reject) if pair.question.reference.is_transducer() => {
            let actual = quote_output(actual);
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
    sentence += &inline.map_or(".".to_string(), |run| format!(": {run}."));
    Example {
        word: Some(witness.word().to_vec()),
        sentence,
        details,
    }
}

/// What fits into the sentence, and further lines under their title.
fn describe_run(runner: &Runner, word: &[Symbol], detailed: bool) -> (Option<String>, Vec<String>) {
    let (machine, run) = (&runner.machine, runner.run(word));
    let trace = Trace::new(runner, word, STEPS_SHOWN);
    let has_steps = !trace.steps.is_empty();
    let titled = |lines: Vec<String>| match lines.is_empty() {
        true => lines,
        false => [
            vec![format!("{}:", ending(runner, word, &run, &trace))],
            lines,
        ]
        .concat(),
    };
    match &*machine.body {
        Body::Dfa(_) | Body::Nfa(_) | Body::Transducer(_) => {
            let path = has_steps.then(|| path(runner, word, &run, &trace));
            (path, Vec::new())
        }
        _ if !detailed => (None, Vec::new()),
        Body::Regex(_) => (None, titled(matching::lines(machine, word))),
        Body::Cfg(_) => {
            let is_derived = has_steps && run.outcome == Outcome::Accept;
            let tree = ParseTree::new(machine, word).filter(|it| it.nodes.len() <= NODES_SHOWN);
            match tree {
                Some(tree) => (is_derived.then(|| trace.line(true)), titled(tree.lines())),
                None if is_derived => (Some(trace.line(true)), Vec::new()),
                None => (Some(lower(&ending(runner, word, &run, &trace))), Vec::new()),
            }
        }
        Body::Pda(_) | Body::Tm(_) => {
            let lines = trace.lines(machine, &machine.alphabet.spell(word));
            (None, titled(lines))
        }
    }
}

fn lower(title: &str) -> String {
    let (first, rest) = title.split_at(title.ceil_char_boundary(1));
    first.to_lowercase() + rest
}

/// The states that a finite automaton goes through, and what is wrong with the last.
fn path(runner: &Runner, word: &[Symbol], run: &Run, trace: &Trace) -> String {
    let machine = &runner.machine;
    let line = match trace.steps.len() {
        1 if word.is_empty() => format!("it stays in {}", trace.line(false)),
        _ => trace.line(false),
    };
    let is_a_set = matches!(*machine.body, Body::Nfa(_)) && run.outcome != Outcome::Accept;
    let fault = match word.get(run.steps as usize) {
        Some(&next) => format!("which has no move on {}", machine.alphabet.quote(&[next])),
        None if machine.transducer().is_some() => return line,
        None if run.outcome == Outcome::Accept => "which is an accept state".to_string(),
        None if is_a_set => "which holds no accept state".to_string(),
        None => "which is not an accept state".to_string(),
    };
    format!("{line}, {fault}")
}

/// How the run, derivation or match that is shown comes out: a sentence without its stop.
pub fn ending(runner: &Runner, word: &[Symbol], run: &Run, trace: &Trace) -> String {
    let machine = &runner.machine;
    let attempt = match &*machine.body {
        Body::Tm(_) => return tm_ending(run, runner, trace),
        _ if run.outcome == Outcome::Running => return "It is too large to follow".to_string(),
        Body::Cfg(_) if run.outcome == Outcome::Accept => return "Its parse tree".to_string(),
        Body::Regex(_) if run.outcome == Outcome::Accept => return "How it matches".to_string(),
        _ if run.outcome == Outcome::Accept => return "An accepting run".to_string(),
        Body::Cfg(_) => "derivation",
        Body::Regex(_) => "attempt",
        _ => "run",
    };
    let read = run.steps as usize;
    let quote = |part: &[Symbol]| machine.alphabet.quote(part);
    match (word.get(read), attempt) {
        (Some(&next), _) if read == 0 => {
            format!(
                "No {attempt} gets past the first symbol, {}",
                quote(&[next])
            )
        }
        (Some(&next), _) => format!(
            "The best {attempt} gets as far as {}, and cannot go on with {}",
            quote(&word[..read]),
            quote(&[next])
        ),
        (None, "run") => "The best run reads all of it, but does not end in acceptance".to_string(),
        (None, _) if word.is_empty() => format!("Every {attempt} needs at least one symbol"),
        (None, _) => format!("The best {attempt} uses up the word, and needs more"),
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
                "From step {} it repeats the same {moves} for ever{drift}",
                grouped(trace.loop_start.unwrap_or(cycle.start))
            )
        }
        None if matches!(run.outcome, Outcome::Loop | Outcome::Running) && tm.table().is_ok() => {
            "It never repeats itself, but no tape that it can reach lets it halt".to_string()
        }
        None if run.outcome == Outcome::Loop => {
            "No branch accepts, and some go on for ever. One branch".to_string()
        }
        None if tm.halts_in(state) => format!("It halts in {} after {steps}", last.state),
        None => {
            let scanned: Vec<&str> = last
                .tapes
                .iter()
                .map(|tape| tape.cells[tape.head].as_str())
                .collect();
            format!(
                "It sticks after {steps}, since {} has no move on {}",
                last.state,
                scanned.join(" | ")
            )
        }
    }
}
