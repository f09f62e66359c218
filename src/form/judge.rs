//! Each requirement to the code that decides it.

use super::finding::{Finding, Subject};
use super::requirements::{Form, Requirements};
use super::{ambiguity, head, ll1, minimal, moves, rules, same_trees};
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::name_of;
use crate::machine::Body;
use crate::property::Status;
use crate::text::counted;

impl Requirements {
    /// One finding for each form and each limit.
    pub fn judge(&self, subject: &Subject) -> Vec<Finding> {
        let mut findings = Vec::new();
        for &form in &self.require {
            let finding =
                decide(form, subject).unwrap_or_else(|_| Finding::unknown("the effort ran out"));
            findings.push(named(&name_of(form), form.wanted(), finding));
        }
        let (tapes, rules) = match &*subject.written.body {
            Body::Tm(tm) => (Some(tm.tapes), None),
            Body::Cfg(cfg) => (None, Some(rules::distinct(&cfg.grammar).rules.len())),
            _ => (None, None),
        };
        if let (Some(count), Some(most)) = (tapes, self.tapes) {
            findings.push(within("tapes", count, most, "tape"));
        }
        if let Some(most) = self.max_rules {
            findings.push(match rules {
                Some(count) => within("max-rules", count, most, "rule"),
                None => named("max-rules", "a grammar", other_model(subject)),
            });
        }
        findings
    }
}

fn named(form: &str, wanted: &str, mut finding: Finding) -> Finding {
    finding.form = form.to_string();
    if finding.status == Status::Failed {
        finding.message = format!("the problem asks for {wanted}, and {}", finding.message);
    }
    finding
}

fn within(key: &str, count: usize, most: usize, noun: &str) -> Finding {
    let finding = if count <= most {
        Finding::holds()
    } else {
        Finding::failed(format!("there are {count}"))
    };
    named(key, &format!("at most {}", counted(most, noun)), finding)
}

fn other_model(subject: &Subject) -> Finding {
    Finding::failed(format!(
        "this is {}",
        subject.written.model().with_article()
    ))
}

fn decide(form: Form, subject: &Subject) -> Result<Finding, Exhausted> {
    let machine = subject.written;
    let alphabet = &machine.alphabet;
    let budget = &mut subject.budget();
    let applies = form.applies_to(machine.model());
    Ok(match (form, &*machine.body) {
        (Form::NoUseless, Body::Cfg(cfg)) => rules::useless(cfg),
        (Form::NoLeftRecursion, Body::Cfg(cfg)) => rules::left_recursion(cfg, alphabet),
        (Form::Ll1, Body::Cfg(cfg)) => ll1::judge(cfg, alphabet, budget)?,
        (Form::Unambiguous, Body::Cfg(cfg)) => ambiguity::judge(cfg, subject),
        (Form::SameTrees, Body::Cfg(_)) => same_trees::judge(subject, budget)?,
        (_, Body::Cfg(cfg)) => rules::shape(form, cfg, alphabet).unwrap_or(other_model(subject)),
        (Form::Minimal, Body::Transducer(it)) => minimal::of_transducer(it, alphabet.len())?,
        (Form::Minimal, Body::Dfa(_) | Body::Nfa(_)) => minimality(subject, budget)?,
        (Form::Deterministic, _) if applies => moves::choice(subject, budget)?,
        (Form::Total, _) if applies => moves::gap(&subject.runner.machine, budget)?,
        (Form::NoEpsilon, _) if applies => moves::epsilon(machine),
        (Form::SingleSymbols, _) if applies => moves::long_label(machine),
        (Form::StaysRight, Body::Tm(_)) => head::stays_right(subject),
        (Form::Parks, Body::Tm(_)) => head::parks(subject),
        _ => other_model(subject),
    })
}

/// A move on a symbol outside the alphabet tells no states apart. `inputs` only promises fewer words.
fn minimality(subject: &Subject, budget: &mut Budget) -> Result<Finding, Exhausted> {
    let machine = match subject.options.inputs {
        Some(_) => subject.written,
        None => &subject.runner.machine,
    };
    Ok(match &*machine.body {
        Body::Dfa(dfa) => minimal::judge(dfa),
        Body::Nfa(nfa) => match moves::choice(subject, budget)? {
            choice if choice.status == Status::Failed => choice,
            _ => minimal::of_nfa(nfa, machine.alphabet.len())?.unwrap_or(other_model(subject)),
        },
        _ => other_model(subject),
    })
}
