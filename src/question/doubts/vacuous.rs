//! Doubts about a reference that asks for nothing.

use crate::budget::Budget;
use crate::machine::turing::tm::Tm;
use crate::machine::{AcceptBy, Machine, Model, OutputRule, Runner, Semantics, TapeKind};
use crate::question::alphabet::{self, Basis};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::formula::{Formula, Role};
use crate::question::options::{DEFAULT_EFFORT, Options};
use crate::question::reference::{Reference, Solution, Statement};
use crate::question::study::{Results, Samples};
use crate::text::counted;
use std::sync::Arc;

/// `samples` are those of a Turing machine.
pub fn doubt(
    statement: &Statement,
    question: &Question,
    options: &Options,
    samples: Option<&Samples>,
) -> Option<Doubt> {
    if options.confirmed {
        return None;
    }
    let doubt = match (&question.reference, samples) {
        (Reference::Formula(formula), _) => return idle_relation(question, formula),
        (Reference::Set(_), _) => return None,
        (Reference::Machine(solution), Some(samples)) => {
            empty_tm(question, &solution.runner, samples)
        }
        (Reference::Machine(solution), None) => empty_pda(question, &solution.runner.machine)
            .or_else(|| no_input_accepted(question, solution)),
    }?;
    Some(unread_inputs(statement, question).unwrap_or(doubt))
}

fn no_input_accepted(question: &Question, solution: &Solution) -> Option<Doubt> {
    const WORDS: usize = 30;
    let mut first_inputs = question.inputs.iter().take(WORDS);
    if question.alphabet.basis != Basis::Promised
        || first_inputs.any(|word| solution.runner.accepts(&word))
    {
        return None;
    }
    let budget = &mut Budget::new(DEFAULT_EFFORT);
    let normal = solution.normal(&question.inputs, budget).ok()?;
    let on_inputs = normal.restricted.as_ref().unwrap_or(&normal.simplified);
    on_inputs.rules.is_empty().then(|| Doubt {
        topic: "which words the reference accepts",
        message: "the reference accepts none of the inputs".to_string(),
        remedies: vec![confirmation()],
        stake: Stake::EveryMark,
    })
}

/// The likeliest cause of a reference that accepts nothing: `inputs` in another notation.
fn unread_inputs(statement: &Statement, question: &Question) -> Option<Doubt> {
    let machine = statement.machine()?;
    if question.alphabet.basis != Basis::Promised || machine.tm().is_some_and(Tm::has_wildcard) {
        return None;
    }
    let symbols = question.symbols().without_blank();
    let mut unread = alphabet::missing(&symbols, &machine.alphabet);
    let separator = question.semantics.split_at;
    unread.retain(|&name| separator.is_none_or(|symbol| name != &question.symbols()[symbol]));
    (!unread.is_empty()).then(|| Doubt {
        topic: "which inputs are promised",
        message: format!(
            "the reference accepts none of the inputs, and never reads {}; in `inputs`, a blank is □, a choice is (0|1), and the only counts are *, + and ?",
            alphabet::show(&unread)
        ),
        remedies: Vec::new(),
        stake: Stake::EveryMark,
    })
}

pub fn confirmation() -> Vec<Setting> {
    vec![Setting::new("confirmed", true)]
}

/// Whether a PDA accepts some word that is not empty, and whether it accepts any.
fn accepts(machine: &Machine, accept_by: AcceptBy) -> Option<(bool, bool)> {
    let grammar = machine
        .grammar(accept_by, &mut Budget::new(DEFAULT_EFFORT))
        .ok()?;
    let mut items = grammar.rules.iter().flat_map(|rule| &rule.right);
    Some((
        items.any(|item| item.terminal().is_some()),
        !grammar.rules.is_empty(),
    ))
}

fn empty_pda(question: &Question, machine: &Machine) -> Option<Doubt> {
    if machine.model() != Model::Pda {
        return None;
    }
    let current = question.semantics.accept_by.phrase();
    let other = question.semantics.accept_by.other();
    let way = other.phrase();
    let (_, accepts_any) = accepts(machine, question.semantics.accept_by)?;
    if accepts_any {
        return None;
    }
    let mut doubt = Doubt {
        topic: "which words the reference accepts",
        message: "the reference accepts no word".to_string(),
        remedies: vec![confirmation()],
        stake: Stake::EveryMark,
    };
    if accepts(machine, other).is_some_and(|(accepts_more, _)| accepts_more) {
        let both = question.observing(
            question.compare,
            Semantics {
                accept_by: other,
                ..question.semantics
            },
        );
        // Students may have been told to accept in the usual way, whatever the reference does.
        let reference_only = Question {
            semantics: question.semantics,
            ..both.clone()
        };
        doubt.message = format!("the reference accepts no word {current}, and some {way}");
        doubt.remedies.insert(
            0,
            vec![Setting::new("accept-by", crate::diagnostic::name_of(other))],
        );
        doubt.stake = Stake::Readings(vec![Arc::new(both), Arc::new(reference_only)]);
    }
    Some(doubt)
}

fn empty_tm(question: &Question, runner: &Runner, samples: &Samples) -> Option<Doubt> {
    let needs_acceptance =
        question.compare.sees_language() || question.semantics.output == OutputRule::Jflap;
    if samples.accepted().next().is_some() || !needs_acceptance && !samples.finished().is_empty() {
        return None;
    }
    let mut remedies = vec![confirmation()];
    if Results::of(runner, samples).iter().any(Results::changed) {
        remedies.insert(
            0,
            vec![
                Setting::new("compare", "output"),
                Setting::new("output-rule", "whole-tape"),
            ],
        );
    }
    let one_way = Runner::new(
        &runner.machine,
        Semantics {
            tape: TapeKind::OneWay,
            ..runner.semantics
        },
    );
    if Samples::new(&one_way, &question.inputs)
        .is_some_and(|samples| samples.accepted().next().is_some())
    {
        remedies.insert(0, vec![Setting::new("tape", "one-way")]);
    }
    let message = match runner
        .machine
        .accept()
        .is_some_and(|accept| accept.contains(&true))
    {
        true => format!(
            "the reference accepts none of the {} that it was tried on",
            counted(samples.runs.len(), "word")
        ),
        false => "the reference has no final state, so it accepts no word".to_string(),
    };
    Some(Doubt {
        topic: "which words the reference accepts",
        message,
        remedies,
        stake: Stake::EveryMark,
    })
}

fn idle_relation(question: &Question, formula: &Formula) -> Option<Doubt> {
    const WORDS: usize = 200;
    let mut words = question.inputs.iter().take(WORDS);
    let holds_of_input =
        |word: Vec<usize>| formula.relates(&word, formula.word(&word)).0 == Some(true);
    (formula.role == Role::Relation && words.all(holds_of_input)).then(|| Doubt {
        topic: "which outputs are right",
        message:
            "each input satisfies the condition as it is, so a machine that does nothing would pass"
                .to_string(),
        remedies: vec![confirmation()],
        stake: Stake::EveryPass,
    })
}
