//! Whether two grammars give each word the same parse trees, up to names and unit steps.
//!
//! With brackets around each right side of two or more symbols, a word spells its own tree, so the
//! question is one of equivalence (McNaughton, 1967). Subtrees that derive nothing are left out.

use super::finding::{Finding, Subject};
use crate::budget::{Budget, Exhausted};
use crate::compare::{Verdict, Witness, compare};
use crate::machine::context_free::cfg::{Cfg, Item};
use crate::machine::context_free::normal::without_empty_rules;
use crate::machine::{Body, Machine, Names, Outcome, Symbol};
use crate::question::Options;

/// A word of n symbols has fewer than n pairs of brackets.
const GROWTH: usize = 3;

pub fn judge(subject: &Subject, budget: &mut Budget) -> Result<Finding, Exhausted> {
    let answer = &subject.runner.machine;
    let mut alphabet = Names::clone(&answer.alphabet);
    let brackets = [alphabet.fresh("⟨"), alphabet.fresh("⟩")];
    let mut bracketed = |machine: Option<&Machine>| match machine.map(|machine| &*machine.body) {
        Some(Body::Cfg(cfg)) => with_brackets(cfg, brackets, &alphabet, budget).map(Some),
        _ => Ok(None),
    };
    let (Some(reference), Some(submission)) =
        (bracketed(subject.reference)?, bracketed(Some(answer))?)
    else {
        return Ok(Finding::unknown("it needs a grammar as the reference"));
    };
    let options = Options {
        effort: subject.options.effort,
        ..Options::default()
    };
    let report = compare(&reference, &submission, &options);
    Ok(match (report.verdict(), report.witnesses().first()) {
        (Verdict::Equivalent, _) => {
            Finding::proved("the grammars agree with their trees in brackets")
        }
        (_, Some(witness)) => refuted(witness, subject, &alphabet),
        _ => {
            let length = report.checked_length().map(|length| length / GROWTH);
            Finding::cleared(length, "the effort ran out")
        }
    })
}

fn with_brackets(
    cfg: &Cfg,
    [open, close]: [Symbol; 2],
    alphabet: &Names,
    budget: &mut Budget,
) -> Result<Machine, Exhausted> {
    let mut grammar = without_empty_rules(&cfg.grammar, budget)?;
    for rule in grammar.rules.iter_mut().filter(|rule| rule.right.len() > 1) {
        rule.right.insert(0, Item::Terminal(open));
        rule.right.push(Item::Terminal(close));
    }
    let variables = cfg.variables.clone();
    Ok(Machine::new(
        alphabet.clone(),
        Body::Cfg(Cfg { variables, grammar }),
    ))
}

fn refuted(witness: &Witness, subject: &Subject, with_brackets: &Names) -> Finding {
    let alphabet = &subject.runner.machine.alphabet;
    let mut word = witness.symbols.clone();
    word.retain(|&symbol| symbol < alphabet.len());
    if !subject.inputs.contains(&word) {
        return Finding::unknown("the trees differ on a word that is no input");
    }
    if !subject.may_quote_reference {
        return Finding::failed("some word has another tree");
    }
    let word = alphabet.quote(&word);
    let tree = with_brackets.show(&witness.symbols);
    Finding::failed(if witness.submission() == Outcome::Accept {
        format!("your grammar groups {word} as {tree}, which it should not")
    } else {
        format!("your grammar cannot group {word} as {tree}")
    })
}
