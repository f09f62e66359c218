//! The question that version 1 put to one answer.

use crate::compare::Pair;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::word;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::grade::handin::answer::Answer;
use crate::grade::mark::result::{Mark, ProblemGrade};
use crate::limits;
use crate::machine::turing::tm::Direction;
use crate::machine::{
    Body, Machine, Names, Outcome, OutputRule, Run, Runner, Semantics, all_words,
};
use crate::question::alphabet::{Alphabet, Basis, missing, must_declare};
use crate::question::{Compare, Options, Question, Reference};
use std::sync::Arc;

/// `mark` gives the mark of the check at an index.
pub fn grade(
    problem: &Problem,
    answer: Answer,
    mut mark: impl FnMut(usize, &Pair) -> Mark,
) -> ProblemGrade {
    let (mut answer, machine) = problem.admit_form(answer, objections);
    let asked = machine.map(|machine| ask_all(problem, &machine));
    let marks = match asked {
        Some(Ok(asked)) => {
            let flagged = |(index, asked): (usize, &Asked)| {
                let mut mark = mark(index, &asked.pair);
                mark.needs_review |= asked.changes_alphabet;
                mark
            };
            asked.iter().enumerate().map(flagged).collect()
        }
        Some(Err(misfit)) => {
            answer.diagnostics.push(misfit);
            problem.refused(&answer)
        }
        None => problem.refused(&answer),
    };
    ProblemGrade::new(problem, answer.file, marks, answer.diagnostics)
}

/// The states inside a label did not count. There were no transducers, and Lisp had neither stay
/// moves nor a start stack.
fn objections(problem: &Problem, machine: &Machine) -> Vec<Diagnostic> {
    let is_later = match &*machine.body {
        Body::Transducer(_) => true,
        _ if machine.origin.is_newer_syntax => true,
        _ if machine.is_jflap() => false,
        Body::Pda(pda) => pda.bottom.is_some(),
        Body::Tm(tm) => {
            let mut actions = tm.moves.iter().flat_map(|step| &step.actions);
            actions.any(|action| action.direction == Direction::Stay)
        }
        _ => false,
    };
    if is_later {
        return vec![Diagnostic::error(
            Code::Syntax,
            "version 1 did not read this",
        )];
    }
    problem.objections_as_drawn(machine)
}

struct Asked {
    pair: Pair,
    /// The alphabet was a guess, and the answer made it other than what the reference reads.
    changes_alphabet: bool,
}

/// One for each check.
fn ask_all(problem: &Problem, answer: &Machine) -> Result<Vec<Asked>, Diagnostic> {
    ask(problem, &problem.keys.options, answer)?;
    let of_check = |check: &Check| match &check.kind {
        Kind::Equivalence(equivalence) => ask(problem, &equivalence.options, answer),
        _ => ask(problem, &problem.keys.options, answer),
    };
    problem.checks.iter().map(of_check).collect()
}

fn ask(problem: &Problem, options: &Options, answer: &Machine) -> Result<Asked, Diagnostic> {
    // A predicate had a machine that declared its alphabet.
    let reference = &problem
        .statement
        .machine()
        .cloned()
        .unwrap_or_else(|| Machine::empty((**problem.question.symbols()).clone()));
    let given = options
        .alphabet
        .as_deref()
        .map(word::alphabet)
        .transpose()?;
    let symbols = Arc::new(common_alphabet(reference, answer, given)?);
    let is_guessed = reference.tm().is_some() && !reference.declared && options.alphabet.is_none();
    let own = reference.over(&if is_guessed {
        read_by(reference, &symbols)
    } else {
        symbols.clone()
    });
    let changes_alphabet = is_guessed
        && [&own, reference]
            .iter()
            .any(|machine| machine.alphabet.len() != symbols.len());

    let semantics = semantics(&own, options)?;
    let compare = match (options.compare, reference.tm(), answer.tm()) {
        (_, None, None) | (None, None, _) => Compare::Accept,
        (Some(compare), ..) => compare,
        (None, Some(_), Some(_)) => default_comparison(&own, semantics),
        (None, Some(_), None) => default_comparison(reference, semantics),
    };
    if compare.sees_output() && (reference.tm().is_none() || answer.tm().is_none()) {
        return Err(Diagnostic::error(
            Code::WrongModel,
            "the outputs are to be compared, and a machine has none",
        ));
    }
    let reference = match &problem.question.reference {
        Reference::Machine(_) => Reference::of_machine(&reference.over(&symbols), semantics),
        predicate => predicate.clone(),
    };
    let alphabet = Alphabet {
        symbols,
        basis: Basis::Given,
    };
    let question = Question::plain(reference, alphabet, compare, semantics);
    Ok(Asked {
        pair: Pair::admitted(Arc::new(question), answer),
        changes_alphabet,
    })
}

fn common_alphabet(
    reference: &Machine,
    answer: &Machine,
    given: Option<Names>,
) -> Result<Names, Diagnostic> {
    let declared = [reference, answer]
        .into_iter()
        .find(|machine| machine.declared);
    if reference.declared && answer.declared {
        must_declare(answer, &reference.alphabet, false)?;
        return Ok((*reference.alphabet).clone());
    }
    if let Some(given) = given {
        if let Some(machine) = declared {
            must_declare(machine, &given, machine.tm().is_some())?;
        }
        return Ok(given);
    }
    let symbols: Names = match declared {
        Some(machine) if reference.tm().is_some() || answer.tm().is_some() => {
            if !reference.declared {
                must_declare(answer, &never_written(reference), true)?;
            }
            return Ok((*machine.alphabet).clone());
        }
        Some(machine) => {
            let other = if reference.declared {
                answer
            } else {
                reference
            };
            machine
                .alphabet
                .iter()
                .chain(missing(&other.alphabet, &machine.alphabet))
                .collect()
        }
        None => {
            let mut symbols: Vec<&str> = reference
                .alphabet
                .iter()
                .chain(answer.alphabet.iter())
                .collect();
            symbols.sort_unstable();
            symbols.into_iter().collect()
        }
    };
    let states = [reference, answer].map(|machine| machine.dfa().map_or(0, |dfa| dfa.table.len()));
    if states
        .iter()
        .any(|states| states * symbols.len() > limits::TABLE)
    {
        return Err(Diagnostic::error(
            Code::Limit,
            "the two machines together have too many symbols",
        ));
    }
    Ok(symbols)
}

fn never_written(machine: &Machine) -> Names {
    let written = machine.tm().map(|tm| tm.written_anew());
    let symbols = machine.alphabet.iter().zip(1..);
    symbols
        .filter(|&(_, cell)| written.as_ref().is_none_or(|written| !written[cell]))
        .map(|(name, _)| name)
        .collect()
}

/// The part of `common` that the answer did not add, or all of it if that is nothing.
fn read_by(reference: &Machine, common: &Arc<Names>) -> Arc<Names> {
    let own = (0..common.len())
        .filter(|&symbol| common.counterpart(symbol, &reference.alphabet).is_some());
    let own: Names = own.map(|symbol| &common[symbol]).collect();
    if own.len() == 0 {
        common.clone()
    } else {
        Arc::new(own)
    }
}

fn short_runs(machine: &Machine, semantics: Semantics) -> impl Iterator<Item = Run> {
    let runner = Runner::new(machine, semantics);
    let words = all_words(machine.alphabet.len())
        .take_while(|word| word.len() <= 8)
        .take(400);
    words.map(move |word| runner.run_within(&word, semantics.max_steps.min(20_000)))
}

fn semantics(reference: &Machine, options: &Options) -> Result<Semantics, Diagnostic> {
    let semantics = options.semantics(&reference.alphabet)?;
    let jflap = Semantics {
        output: OutputRule::Jflap,
        ..semantics
    };
    let has_output = |run: Run| run.output.is_some_and(|output| !output.is_empty());
    let is_drawn_tm = reference.is_jflap() && reference.tm().is_some();
    let takes_jflap_rule = options.output_rule.is_none()
        && is_drawn_tm
        && short_runs(reference, jflap).any(has_output);
    Ok(if takes_jflap_rule { jflap } else { semantics })
}

fn default_comparison(reference: &Machine, semantics: Semantics) -> Compare {
    match short_runs(reference, semantics).all(|run| run.outcome == Outcome::Accept) {
        true => Compare::Output,
        false => Compare::Accept,
    }
}
