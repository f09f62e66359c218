//! The one alphabet over which two machines are compared.

use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::machine::{Machine, Names};
use crate::text::listed;
use std::sync::Arc;

fn missing<'a>(from: &'a Names, other: &Names) -> Vec<&'a str> {
    (0..from.len()).filter(|&a| from.counterpart(a, other).is_none()).map(|a| &from[a]).collect()
}

fn show(symbols: &[&str]) -> String {
    listed(symbols.iter().map(|symbol| format!("`{symbol}`")), symbols.len(), 12)
}

/// `machine` declares an alphabet, which must be the `expected` one.
fn check(machine: &Machine, expected: &Names, extra_allowed: bool) -> Result<(), Diagnostic> {
    let extra = if extra_allowed { Vec::new() } else { missing(&machine.alphabet, expected) };
    let lacking = missing(expected, &machine.alphabet);
    let faults = [(lacking, "lacks", ""), (extra, "has", ", which the problem's does not")];
    let faults: Vec<String> = faults
        .iter()
        .filter(|fault| !fault.0.is_empty())
        .map(|(symbols, verb, rest)| format!("{verb} {}{rest}", show(symbols)))
        .collect();
    if faults.is_empty() {
        return Ok(());
    }
    let error = Diagnostic::error(Code::AlphabetMismatch, format!("this alphabet {}", faults.join(" and ")));
    let wanted = listed(expected.iter(), expected.len(), 40).replace(", ", " ");
    Err(machine.locate(error.help(format!("the alphabet must be ({wanted})")), machine.origin.alphabet))
}

/// Also gives what the report should say of the choice. `given` is the value of `--alphabet`.
pub fn common(machines: [&Machine; 2], given: Option<Names>) -> Result<(Arc<Names>, Option<String>), Diagnostic> {
    let [reference, submission] = machines;
    let declared = machines.into_iter().find(|machine| machine.declared);
    let undeclared = || machines.into_iter().filter(|machine| !machine.declared);
    if reference.declared && submission.declared {
        check(submission, &reference.alphabet, false)?;
        let ignored = given.filter(|given| check(reference, given, false).is_err());
        return Ok((
            reference.alphabet.clone(),
            ignored.map(|_| "Both machines declare an alphabet, so the one given was not used.".to_string()),
        ));
    }
    if let Some(given) = given {
        // A TM converted from JFLAP declares its work symbols as input too.
        declared.map_or(Ok(()), |machine| check(machine, &given, machine.tm().is_some()))?;
        let outside = missing(&submission.alphabet, &given);
        let note = format!("The submission also reads {}, which no word of the alphabet holds.", show(&outside));
        return Ok((Arc::new(given), (!outside.is_empty() && submission.tm().is_none()).then_some(note)));
    }
    // What a TM reads includes its work symbols, so a declared alphabet is the better guess.
    if let Some(machine) = declared.filter(|_| undeclared().all(|machine| machine.tm().is_some())) {
        return Ok((machine.alphabet.clone(), None));
    }
    let mut symbols: Vec<&str> = match declared {
        Some(machine) => {
            let others = undeclared().flat_map(|other| missing(&other.alphabet, &machine.alphabet));
            machine.alphabet.iter().chain(others).collect()
        }
        None => undeclared().flat_map(|machine| machine.alphabet.iter()).collect(),
    };
    if declared.is_none() {
        symbols.sort_unstable();
        symbols.dedup();
    }
    let states = machines.iter().filter_map(|machine| machine.dfa()).map(|dfa| dfa.table.len()).max().unwrap_or(0);
    if states * symbols.len() > limits::TABLE {
        return Err(Diagnostic::error(
            Code::Limit,
            "the two machines together have too many symbols for so many states",
        ));
    }
    let note = format!(
        "The input alphabet is a guess: {}, which the machines read. Set `alphabet` if some are work symbols.",
        show(&symbols)
    );
    Ok((Arc::new(symbols.into_iter().collect()), undeclared().any(|machine| machine.tm().is_some()).then_some(note)))
}
