//! A statement and its options to a question. Every default is chosen here, and nowhere else.

use super::alphabet::{self, Alphabet, Basis};
use super::definition::Question;
use super::formula::{Formula, Role};
use super::inputs;
use super::options::{Compare, Options};
use super::reference::{Expected, Reference, Statement};
use super::study::{Guess, Samples};
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::expression::Stop;
use crate::format::word;
use crate::machine::Syntax;
use crate::machine::finite::nfa::Nfa;
use crate::machine::{AcceptBy, Body, Machine, Names, OutputRule, Runner, Semantics, WordSet};
use crate::set::Set;
use std::sync::Arc;

/// A question without its doubts, and what was learnt on the way to it.
pub struct Settled {
    pub question: Question,
    /// For a Turing machine that nobody gave an alphabet.
    pub guess: Option<Guess>,
    /// The runs of a Turing machine.
    pub samples: Option<Samples>,
}

pub fn settle(statement: &Statement, options: &Options) -> Result<Settled, Error> {
    options.validate()?;
    let mut settled = match statement {
        Statement::Machine(machine) => of_machine(machine, options)?,
        Statement::Expression(role, source) => Settled {
            question: of_expression(*role, source, options)?,
            guess: None,
            samples: None,
        },
        Statement::Set(source) => Settled {
            question: of_set(source, options)?,
            guess: None,
            samples: None,
        },
    };
    settled.question.accepts_either_way = options.accept_by == Some(AcceptBy::Either);
    let shortest = settled.question.inputs.shortest();
    if let Some(shortest) =
        shortest.filter(|&shortest| options.max_length.is_some_and(|most| most < shortest))
    {
        let message =
            format!("max-length is less than {shortest}, the length of the shortest input");
        return Err(Diagnostic::error(Code::Usage, message)
            .help("every answer would pass")
            .into());
    }
    Ok(settled)
}

/// The alphabet and the inputs, where the options or a `declared` alphabet state them.
pub fn stated(
    declared: Option<&Names>,
    options: &Options,
) -> Result<Option<(Alphabet, WordSet)>, Diagnostic> {
    let given = options
        .alphabet
        .as_deref()
        .map(word::alphabet)
        .transpose()?;
    if let Some(text) = &options.inputs {
        let (symbols, words) = inputs::parse(text, declared.or(given.as_ref()))?;
        return Ok(Some((
            Alphabet {
                symbols,
                basis: Basis::Promised,
            },
            words,
        )));
    }
    let basis = if given.is_some() {
        Basis::Given
    } else {
        Basis::Declared
    };
    let declared = declared.map(|symbols| (symbols.clone(), basis));
    let stated = declared.or(given.map(|symbols| (symbols, Basis::Given)));
    Ok(stated.map(|(symbols, basis)| every_word(symbols, basis)))
}

fn every_word(symbols: Names, basis: Basis) -> (Alphabet, WordSet) {
    let words = WordSet::everything(symbols.len());
    (
        Alphabet {
            symbols: Arc::new(symbols),
            basis,
        },
        words,
    )
}

/// The alphabet that a reference declares, unless the option takes a TM's work symbols out of it.
/// That is how a machine converted from JFLAP is used.
fn declared<'a>(
    machine: &'a Machine,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Option<&'a Names>, Diagnostic> {
    let given = options
        .alphabet
        .as_deref()
        .map(word::alphabet)
        .transpose()?;
    let fits = |may_have_more| {
        given
            .as_ref()
            .is_none_or(|given| alphabet::must_declare(machine, given, may_have_more).is_ok())
    };
    if !machine.declared || machine.tm().is_some() && fits(true) && !fits(false) {
        return Ok(None);
    }
    if !fits(false) {
        notes
            .push("The reference declares an alphabet, so the one given was not used.".to_string());
    }
    Ok(Some(&machine.alphabet))
}

fn of_machine(machine: &Machine, options: &Options) -> Result<Settled, Diagnostic> {
    let mut notes = Vec::new();
    let mut guess = None;
    let (alphabet, inputs) = match stated(declared(machine, options, &mut notes)?, options)? {
        Some(stated) => stated,
        None if machine.tm().is_some() => {
            let likely = &guess.insert(Guess::new(machine, options)?).inputs;
            let shown = if likely.is_empty() {
                "no symbol".to_string()
            } else {
                alphabet::show(likely)
            };
            notes.push(format!(
                "The input alphabet is a guess: {shown}. Set `alphabet` to be sure."
            ));
            every_word(likely.iter().collect(), Basis::Guessed)
        }
        None => {
            let mut read: Vec<&str> = machine.alphabet.iter().collect();
            read.sort_unstable();
            every_word(read.into_iter().collect(), Basis::Read)
        }
    };
    let machine = machine.over(&alphabet.symbols);
    let mut semantics = options.semantics_of(&machine)?;
    let samples = Samples::new(&Runner::new(&machine, semantics), &inputs);
    semantics.output = output_rule(&machine, options, semantics, samples.as_ref());
    let compare = match (&samples, options.compare) {
        _ if machine.transducer().is_some() => Compare::Output,
        (None, compare) => of_acceptor(compare),
        (Some(_), Some(compare)) => compare,
        // A Turing machine that accepts everything is there for its output.
        (Some(samples), None) if samples.accepts_all() => Compare::Output,
        (Some(_), None) => Compare::Accept,
    };
    let reference = Reference::of_machine(&machine, semantics);
    let question = Question {
        inputs: Arc::new(inputs),
        notes,
        ..Question::plain(reference, alphabet, compare, semantics)
    };
    if machine.tm().is_some() {
        question.admit(&Machine {
            declared: false,
            ..machine
        })?;
    }
    Ok(Settled {
        question,
        guess,
        samples,
    })
}

/// JFLAP's rule for a machine drawn there, unless by that rule it never has anything to say.
pub fn output_rule(
    machine: &Machine,
    options: &Options,
    semantics: Semantics,
    samples: Option<&Samples>,
) -> OutputRule {
    let jflap = Semantics {
        output: OutputRule::Jflap,
        ..semantics
    };
    match options.output_rule {
        Some(rule) => rule,
        None if machine.transducer().is_some() => OutputRule::WholeTape,
        None if machine.is_jflap() && samples.is_some_and(|samples| samples.has_output(jflap)) => {
            OutputRule::Jflap
        }
        None => match machine.syntax {
            Syntax::Doty if machine.tm().is_some() => OutputRule::Jflap,
            // These simulators define no output: their user looks at the tape.
            Syntax::Morphett | Syntax::TuringMachineIo | Syntax::TuringMachineSimulator => {
                OutputRule::WholeTape
            }
            _ => OutputRule::LeftOfHead,
        },
    }
}

/// A reference without an output has only its language to compare, and its halting.
fn of_acceptor(compare: Option<Compare>) -> Compare {
    compare
        .filter(|compare| !compare.sees_output())
        .unwrap_or(Compare::Accept)
}

fn of_set(source: &Source, options: &Options) -> Result<Question, Diagnostic> {
    let stated = stated(None, options)?;
    let set = Set::read(
        source,
        stated.as_ref().map(|(alphabet, _)| &*alphabet.symbols),
    )?;
    let (alphabet, inputs) =
        stated.unwrap_or_else(|| every_word(set.alphabet.clone(), Basis::Given));
    let semantics = options.semantics(&alphabet.symbols)?;
    let reference = match set.automaton() {
        Some(automaton) => {
            let nfa = Nfa::from_automaton(&automaton, Names::default());
            Reference::of_machine(&Machine::new(set.alphabet, Body::Nfa(nfa)), semantics)
        }
        None => Reference::Set(Arc::new(set)),
    };
    Ok(Question {
        inputs: Arc::new(inputs),
        ..Question::plain(reference, alphabet, of_acceptor(options.compare), semantics)
    })
}

fn of_expression(role: Role, source: &Arc<Source>, options: &Options) -> Result<Question, Error> {
    let usage = |message: String| Diagnostic::error(Code::Assignment, message);
    let Some((alphabet, inputs)) = stated(None, options)? else {
        return Err(usage(format!("`{}` needs an `alphabet` or `inputs`", role.key())).into());
    };
    let compare = match (role, options.compare) {
        (Role::Predicate, compare) => of_acceptor(compare),
        (_, None) => Compare::Output,
        (_, Some(compare)) if compare.sees_output() => compare,
        (_, Some(_)) => {
            return Err(usage(format!("with `{}`, compare is output or both", role.key())).into());
        }
    };
    let output = options.output_rule.unwrap_or(OutputRule::WholeTape);
    let semantics = Semantics {
        output,
        ..options.semantics(&alphabet.symbols)?
    };
    let reference =
        Reference::Formula(Arc::new(Formula::compile(role, source, &alphabet.symbols)?));
    let question = Question {
        inputs: Arc::new(inputs),
        ..Question::plain(reference, alphabet, compare, semantics)
    };
    if role != Role::Predicate {
        must_be_defined(&question)?;
    }
    Ok(question)
}

/// A function that has no value on one of the first inputs would leave every answer undecided.
fn must_be_defined(question: &Question) -> Result<(), Diagnostic> {
    const WORDS: usize = 30;
    let Some(formula) = question.reference.formula() else {
        return Ok(());
    };
    for word in question.inputs.iter().take(WORDS) {
        let stop = match question.reference.expected(&word, 0) {
            Expected::Undefined { stop, .. } => Some(stop),
            Expected::Related => formula.defined_on(&formula.word(&word), &mut 0).err(),
            _ => None,
        };
        if let Some(Stop::Fault(fault)) = stop {
            let test = &formula.program.tests[0];
            let message = format!(
                "`{}` has no value on {}: {fault}",
                formula.role.key(),
                question.symbols().show(&word)
            );
            let help = "mend the expression, or promise fewer words with `inputs`";
            return Err(Diagnostic::error(Code::Type, message)
                .at(&test.source, test.span)
                .help(help));
        }
    }
    Ok(())
}
