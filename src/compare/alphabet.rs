//! The one alphabet over which two machines are compared.

use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::machine::tm::Read;
use crate::machine::{Machine, Names};
use crate::text::listed;
use std::collections::HashSet;
use std::sync::Arc;

fn missing<'a>(from: &'a Names, other: &Names) -> Vec<&'a str> {
    (0..from.len())
        .filter(|&a| from.counterpart(a, other).is_none())
        .map(|a| &from[a])
        .collect()
}

fn show(symbols: &[&str]) -> String {
    listed(
        symbols.iter().map(|symbol| format!("`{symbol}`")),
        symbols.len(),
        12,
    )
}

/// `machine` declares an alphabet, which must be the `expected` one.
fn check(machine: &Machine, expected: &Names, extra_allowed: bool) -> Result<(), Diagnostic> {
    let extra = if extra_allowed {
        Vec::new()
    } else {
        missing(&machine.alphabet, expected)
    };
    let lacking = missing(expected, &machine.alphabet);
    let faults = [
        (lacking, "lacks", ""),
        (extra, "has", ", which the problem's does not"),
    ];
    let faults: Vec<String> = faults
        .iter()
        .filter(|fault| !fault.0.is_empty())
        .map(|(symbols, verb, rest)| format!("{verb} {}{rest}", show(symbols)))
        .collect();
    if faults.is_empty() {
        return Ok(());
    }
    let error = Diagnostic::error(
        Code::AlphabetMismatch,
        format!("this alphabet {}", faults.join(" and ")),
    );
    let wanted = listed(expected.iter(), expected.len(), 40).replace(", ", " ");
    Err(machine.locate(
        error.help(format!("the alphabet must be ({wanted})")),
        machine.origin.alphabet,
    ))
}

fn also_reads(submission: &Machine, alphabet: &Names) -> Option<String> {
    let outside = missing(&submission.alphabet, alphabet);
    let note = format!(
        "The submission also reads {}, which no word of the alphabet holds.",
        show(&outside)
    );
    (!outside.is_empty() && submission.tm().is_none()).then_some(note)
}

/// The symbols that a machine reads, and that it cannot have put on its tape itself.
fn surely_inputs(machine: &Machine) -> Names {
    let actions = machine
        .tm()
        .into_iter()
        .flat_map(|tm| &tm.moves)
        .flat_map(|step| &step.actions);
    let new = actions.filter_map(|action| {
        action
            .write
            .filter(|&symbol| action.read != Read::Symbol(symbol))
    });
    let written: HashSet<_> = new.collect();
    machine
        .alphabet
        .iter()
        .zip(1..)
        .filter(|(_, symbol)| !written.contains(symbol))
        .map(|(name, _)| name)
        .collect()
}

/// The part of `common` that the submission did not add. What is compared must depend on that alone.
pub fn of_reference(reference: &Machine, common: &Arc<Names>) -> Arc<Names> {
    let own = (0..common.len()).filter(|&a| common.counterpart(a, &reference.alphabet).is_some());
    let own: Names = own.map(|a| &common[a]).collect();
    if own.len() == 0 {
        common.clone()
    } else {
        Arc::new(own)
    }
}

/// Also gives what the report should say of the choice. `given` is the value of `--alphabet`.
pub fn common(
    machines: [&Machine; 2],
    given: Option<Names>,
) -> Result<(Arc<Names>, Option<String>), Diagnostic> {
    let [reference, submission] = machines;
    let declared = machines.into_iter().find(|machine| machine.declared);
    let undeclared = || machines.into_iter().filter(|machine| !machine.declared);
    if reference.declared && submission.declared {
        check(submission, &reference.alphabet, false)?;
        let ignored = given.filter(|given| check(reference, given, false).is_err());
        return Ok((
            reference.alphabet.clone(),
            ignored.map(|_| {
                "Both machines declare an alphabet, so the one given was not used.".to_string()
            }),
        ));
    }
    if let Some(given) = given {
        // A TM converted from JFLAP declares its work symbols as input too.
        declared.map_or(Ok(()), |machine| {
            check(machine, &given, machine.tm().is_some())
        })?;
        let note = also_reads(submission, &given);
        return Ok((Arc::new(given), note));
    }
    // What a TM reads includes its work symbols, and a TM cannot be run on symbols that it does not declare.
    if declared.is_some() && machines.iter().any(|machine| machine.tm().is_some()) {
        if reference.declared {
            return Ok((
                reference.alphabet.clone(),
                also_reads(submission, &reference.alphabet),
            ));
        }
        check(submission, &surely_inputs(reference), true)?;
        let left_out = missing(&reference.alphabet, &submission.alphabet);
        let note = format!(
            "The input alphabet is a guess: the submission's, without {}, which the reference reads. Set `alphabet` to be sure.",
            show(&left_out)
        );
        return Ok((
            submission.alphabet.clone(),
            (!left_out.is_empty()).then_some(note),
        ));
    }
    let mut symbols: Vec<&str> = match declared {
        Some(machine) => {
            let others = undeclared().flat_map(|other| missing(&other.alphabet, &machine.alphabet));
            machine.alphabet.iter().chain(others).collect()
        }
        None => undeclared()
            .flat_map(|machine| machine.alphabet.iter())
            .collect(),
    };
    if declared.is_none() {
        symbols.sort_unstable();
        symbols.dedup();
    }
    let states = machines
        .iter()
        .filter_map(|machine| machine.dfa())
        .map(|dfa| dfa.table.len())
        .max()
        .unwrap_or(0);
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
    Ok((
        Arc::new(symbols.into_iter().collect()),
        undeclared()
            .any(|machine| machine.tm().is_some())
            .then_some(note),
    ))
}
