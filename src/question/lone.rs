//! A machine that is run, drawn or tested by itself, under the conventions of a question.

use super::options::Options;
use super::settle;
use super::study::{Guess, Samples};
use crate::diagnostic::Diagnostic;
use crate::machine::{Machine, Runner, Semantics, WordSet};

/// The machine over the alphabet that the options give, if it declares none or they promise inputs.
pub fn declare(machine: &Machine, options: &Options) -> Result<Machine, Diagnostic> {
    let declared = machine.declared.then_some(&*machine.alphabet);
    Ok(match settle::stated(declared, options)? {
        Some((alphabet, _)) => Machine {
            declared: true,
            ..machine.over(&alphabet.symbols)
        },
        None => machine.widened(options.split_at.iter().map(|symbol| symbol.trim())),
    })
}

/// The words that a machine from [`declare`] is meant for: those promised, or those without a
/// Turing machine's work symbols.
pub fn inputs(machine: &Machine, options: &Options) -> Result<WordSet, Diagnostic> {
    let alphabet = &machine.alphabet;
    if let Some(text) = &options.inputs {
        return Ok(super::inputs::parse(text, Some(alphabet))?.1);
    }
    if machine.declared || machine.tm().is_none() {
        return Ok(WordSet::everything(alphabet.len()));
    }
    let work_symbols = Guess::new(machine, options)?.work_symbols;
    Ok(WordSet::over(alphabet.len(), |symbol| {
        !work_symbols.iter().any(|name| *name == alphabet[symbol])
    }))
}

/// How a machine from [`declare`] runs.
pub fn semantics(machine: &Machine, options: &Options) -> Result<Semantics, Diagnostic> {
    let semantics = options.semantics_of(machine)?;
    let samples = match machine.is_jflap() && options.output_rule.is_none() {
        true => Samples::new(&Runner::new(machine, semantics), &inputs(machine, options)?),
        false => None,
    };
    let output = settle::output_rule(machine, options, semantics, samples.as_ref());
    Ok(Semantics {
        output,

        ..semantics
    })
}
