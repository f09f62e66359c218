//! What is claimed of one or two machines, and a certificate for it.

use super::control::Control;
use super::endings::{Inputs, is_parked, verdict};
use super::rows::{Row, cover};
use super::set::Membership;
use super::summary::{Ending, Summary};
use super::tiles::{self, Tiles};
use crate::arithmetic::Formula;
use crate::budget::Budget;
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use crate::machine::turing::tm::BLANK;
use crate::machine::{Outcome, WordSet};
use crate::question::{Compare, Reference};
use crate::set::Set;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// What holds on every input.
pub enum Statement {
    /// Of two machines. The others are of one.
    Agree(Compare),
    Decides(Arc<Set>, Compare),
    NeverAccepts,
    Parks,
}

pub struct Claim<'a> {
    pub controls: Vec<Control>,
    pub statement: Statement,
    pub inputs: &'a WordSet,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Runs {
    Tiles([Tiles; 2]),
    /// Patterns that cover the inputs, each with a summary of each machine.
    Summaries(Vec<(Row, Vec<Summary>)>),
}

impl<'a> Claim<'a> {
    pub fn of(pair: &'a Pair, budget: &mut Budget) -> Checked<Claim<'a>> {
        let compare = pair.compare();
        let mut controls = Vec::new();
        for runner in Side::BOTH.into_iter().filter_map(|side| pair.runner(side)) {
            let mut control = Control::of(runner, pair.symbols(), budget)?;
            if compare.sees_output() {
                let is_alike = runner.semantics.output == pair.semantics().output;
                ensure(
                    runner.machine.tm().is_some() && is_alike,
                    "a side has no such output",
                )?;
                control.output = Some(runner.semantics.output);
            }
            controls.push(control);
        }
        let statement = match &pair.question.reference {
            Reference::Machine(_) => Statement::Agree(compare),
            Reference::Set(set) if !compare.sees_output() => {
                Statement::Decides(set.clone(), compare)
            }
            _ => return Err("the reference is an expression".into()),
        };
        if let [reference, submission] = &mut controls[..] {
            for symbol in 1..submission.wall() {
                let shared = pair.in_reference(symbol).filter(|&it| it != BLANK);
                submission.shown_as[symbol] = shared.unwrap_or(reference.symbols + symbol);
            }
        }
        Ok(Claim {
            controls,
            statement,
            inputs: pair.inputs(),
        })
    }

    /// Checks the claim for the inputs of `pattern`, given how each machine may end on them.
    pub fn judge(&self, pattern: &Row, endings: &[&[Ending]], budget: &mut Budget) -> Checked {
        let symbols = self.inputs.table().symbols;
        let inputs = Inputs::new(pattern, symbols)?;
        if let (Statement::Agree(compare), [first, second], &[own, other]) =
            (&self.statement, &self.controls[..], endings)
        {
            return inputs.agree([first, second], [own, other], *compare, budget);
        }
        ensure(
            endings.len() == 1 && self.controls.len() == 1,
            "a machine has no summary",
        )?;
        for ending in endings[0] {
            let mut counters = ending.variables.counters();
            let when_wrong = match &self.statement {
                Statement::NeverAccepts if ending.outcome != Outcome::Accept => continue,
                Statement::Parks if is_parked(ending, &self.controls[0]) => continue,
                Statement::Decides(set, compare) => {
                    budget.spend(2_000)?;
                    let mut membership = Membership::new(set, counters);
                    let is_member = membership.formula(pattern, symbols)?;
                    let is_like =
                        |outcome| verdict(outcome, *compare) == verdict(ending.outcome, *compare);
                    counters = membership.counters;
                    membership.definitions.push(
                        match (is_like(Outcome::Accept), is_like(Outcome::Reject)) {
                            (true, _) => is_member.negated(),
                            (_, true) => is_member,
                            _ => Formula::TRUE,
                        },
                    );
                    Formula::All(membership.definitions)
                }
                _ => Formula::TRUE,
            };
            inputs.exclude(ending, when_wrong, counters, budget)?;
        }
        Ok(())
    }

    pub fn verify(&self, runs: &Runs, budget: &mut Budget) -> Checked {
        match (runs, &self.statement, &self.controls[..]) {
            (Runs::Tiles([own, other]), Statement::Agree(compare), [first, second]) => {
                tiles::verify(
                    [(own, first), (other, second)],
                    self.inputs,
                    *compare,
                    budget,
                )
            }
            (Runs::Tiles(_), ..) => Err("tiles need two machines".into()),
            (Runs::Summaries(cases), ..) => {
                for (pattern, summaries) in cases {
                    let mut endings = Vec::new();
                    for (summary, control) in summaries.iter().zip(&self.controls) {
                        endings.push(summary.endings(control, pattern, budget)?);
                    }
                    self.judge(
                        pattern,
                        &Vec::from_iter(endings.iter().map(Vec::as_slice)),
                        budget,
                    )?;
                }
                cover(
                    cases.iter().map(|case| &case.0),
                    self.inputs.table(),
                    budget,
                )
            }
        }
    }
}

impl Runs {
    pub fn name(&self) -> &'static str {
        let Runs::Summaries(cases) = self else {
            return "bounded-visits";
        };
        let mut lemmas = cases
            .iter()
            .flat_map(|case| &case.1)
            .flat_map(|it| &it.lemmas);
        match lemmas.all(|lemma| lemma.input.is_some()) {
            true => "word-patterns",
            false => "counts",
        }
    }
}
