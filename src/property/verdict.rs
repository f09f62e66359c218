//! Runs one test, and words its result.

use super::monoid::representatives;
use super::search::{Choice, Halt, Search};
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::name_of;
use crate::expression::{
    Claim, Domain, Evaluator, Expr, Node, Program, Stop, Test, Value, one_line,
};
use crate::question::{DEFAULT_EFFORT, Options, REQUIRED_LENGTH};
use crate::text::{counted, indented};
use serde::{Deserialize, Serialize};
use serde_json::{Map, json};
use std::ops::ControlFlow;

/// An assignment has many properties, so each gets less than a comparison.
const EFFORT: u64 = DEFAULT_EFFORT / 3;
const LARGEST_SIZE: usize = 256;
/// Over a large alphabet or many variables, the size that a comparison requires is out of reach.
const LEAST_SIZE: usize = 3;
const MOST_VALUES: usize = 12;

/// What came of a claim: a property, or a form that an answer must have.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Proved,
    Bounded,
    Failed,
    Unknown,
}

#[derive(Clone, Debug, Serialize)]
pub struct TestResult {
    pub name: String,
    pub status: Status,
    pub message: String,
    file: String,
    line: usize,
    /// Of a bare expression.
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
    /// The claim holds wherever the sizes of the variables add up to at most this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub checked_size: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Map<String, serde_json::Value>>,
    /// Subexpressions and their values, where it fails.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub values: Vec<[String; 2]>,
    /// Its hypothesis never held.
    pub vacuous: bool,
    /// It is bounded, and the clock or a run that did not end kept the bound from being higher.
    #[serde(skip)]
    pub cut_short: bool,
}

impl TestResult {
    pub fn headline(&self) -> String {
        match &self.value {
            Some(value) => format!("{} = {value}", self.name),
            None => format!("{}: {}", name_of(self.status), self.name),
        }
    }

    pub fn details(&self) -> Vec<String> {
        let values = self
            .values
            .iter()
            .map(|[expression, value]| format!("  {expression} = {value}"));
        self.message
            .lines()
            .map(String::from)
            .chain(values)
            .collect()
    }

    pub fn text(&self) -> String {
        format!(
            "{}\n{}",
            self.headline(),
            indented(&self.details().join("\n"), "  ")
        )
    }
}

impl Program {
    pub fn run(&self, test: &Test, options: &Options) -> TestResult {
        let (name, file, line) = (
            test.name.clone(),
            test.source.name.clone(),
            test.source.line(test.span.start as usize).0,
        );
        let mut result = TestResult {
            name,
            status: Status::Proved,
            message: String::new(),
            file,
            line,
            value: None,
            checked_size: None,
            counterexample: None,
            values: Vec::new(),
            vacuous: false,
            cut_short: false,
        };
        let mut evaluator = Evaluator::new(self, &[]);
        evaluator.log = Some(Vec::new());
        let outcome = match &test.claim {
            Claim::ForAll(variables, claim) => {
                return self.for_all(test, variables, claim, options, result);
            }
            Claim::Show(expr) => evaluator
                .evaluate(expr)
                .map(|value| result.value = Some(self.world.show(&value))),
            Claim::Equal(actual, expected) => evaluator.evaluate(actual).and_then(|actual| {
                match evaluator.evaluate(expected)? {
                    expected if expected == actual => Ok(()),
                    expected => Err(Stop::Fault(format!(
                        "the value is {}, and should be {}",
                        self.world.show(&actual),
                        self.world.show(&expected)
                    ))),
                }
            }),
        };
        match outcome {
            Ok(()) => result,
            Err(Stop::Fault(message)) => TestResult {
                status: Status::Failed,
                message,
                values: self.logged(test, evaluator),
                ..result
            },
            Err(Stop::Limit(message) | Stop::Running(message)) => TestResult {
                status: Status::Unknown,
                message,
                ..result
            },
        }
    }

    fn logged(&self, test: &Test, evaluator: Evaluator) -> Vec<[String; 2]> {
        let log = evaluator.log.unwrap_or_default();
        let line = |(span, value): &(_, Value)| {
            [one_line(test.source.slice(*span)), self.world.show(value)]
        };
        log[log.len().saturating_sub(MOST_VALUES)..]
            .iter()
            .map(line)
            .collect()
    }

    fn for_all(
        &self,
        test: &Test,
        variables: &[(String, Domain)],
        claim: &Expr,
        options: &Options,
        mut result: TestResult,
    ) -> TestResult {
        let domains: Vec<Domain> = variables.iter().map(|variable| variable.1).collect();
        let (effort, required) = (
            options.effort.unwrap_or(EFFORT),
            options.max_length.unwrap_or(REQUIRED_LENGTH),
        );
        let budget =
            &mut Budget::new(options.effort.unwrap_or(DEFAULT_EFFORT)).until(options.deadline());
        let classes = representatives(self, &domains, claim, &mut budget.clone());
        let mut search = Search::new(self, &domains, claim, classes);
        let largest = search.largest(0..);
        let mut halt = None;
        for size in 0..=largest.or(options.max_length).unwrap_or(LARGEST_SIZE) {
            budget.set_limit(match (options.effort, options.max_length) {
                (None, Some(length)) if size <= length && search.undecided.is_none() => u64::MAX,
                (None, _) if size <= required || largest.is_some() => 10 * effort,
                _ => effort,
            });
            if let ControlFlow::Break(reason) = search.try_size(&mut Choice::new(), size, budget) {
                halt = Some(reason);
                break;
            }
            result.checked_size = if search.undecided.is_none() {
                Some(size)
            } else {
                result.checked_size
            };
        }
        let (tried, undecided) = (search.tried, search.undecided.take());
        let complete = halt.is_none() && undecided.is_none() && largest.is_some();
        let (counterexample, smallest) = match &halt {
            Some(Halt::Counterexample(choice)) => (Some(choice.clone()), undecided.is_none()),
            _ if complete => (None, false),
            _ => (
                search.sample(&mut Budget::new(effort / 2).until(budget.deadline())),
                false,
            ),
        };
        let show = |choice: &Choice| {
            let values = variables
                .iter()
                .zip(search.values(choice))
                .map(|((name, _), value)| format!("{name} = {}", self.world.show(&value)));
            values.collect::<Vec<_>>().join(", ")
        };
        if let Some(choice) = counterexample {
            let mut evaluator = Evaluator::new(self, &search.values(&choice));
            evaluator.log = Some(Vec::new());
            let fault = if let Err(Stop::Fault(fault)) = evaluator.evaluate(claim) {
                format!(": {fault}")
            } else {
                String::new()
            };
            let kind = if smallest {
                "the smallest counterexample is"
            } else {
                "a counterexample is"
            };
            let message = if variables.is_empty() {
                format!("it does not hold{fault}")
            } else {
                format!("{kind} {}{fault}", show(&choice))
            };
            let counterexample = Some(
                variables
                    .iter()
                    .zip(&choice)
                    .map(|((name, domain), chosen)| (name.clone(), self.json(*domain, chosen)))
                    .collect(),
            );
            return TestResult {
                status: Status::Failed,
                message,
                counterexample,
                values: self.logged(test, evaluator),
                ..result
            };
        }
        let enough = if options.max_length.is_some() || undecided.is_some() {
            required
        } else {
            LEAST_SIZE
        };
        let measure = match &domains[..] {
            [Domain::Word(_)] => "words up to length",
            [Domain::Nat] => "numbers up to",
            all if all.contains(&Domain::Nat) => {
                "values whose lengths and numbers add up to at most"
            }
            _ => "words whose lengths add up to at most",
        };
        result.cut_short = matches!(undecided, Some((_, Stop::Running(_))))
            || matches!(halt, Some(Halt::Exhausted(Exhausted::Time)));
        let bound = result
            .checked_size
            .map(|size| format!("it holds for all {measure} {size}"));
        (result.status, result.message) = match (bound, undecided) {
            _ if complete => (
                Status::Proved,
                if variables.is_empty() {
                    ""
                } else {
                    "it holds for all values"
                }
                .to_string(),
            ),
            (Some(bound), _) if result.checked_size >= Some(enough) => (
                Status::Bounded,
                format!(
                    "{bound}, and in {} with longer ones",
                    counted(search.tried - tried, "trial")
                ),
            ),
            (_, Some((choice, stop))) => (
                Status::Unknown,
                format!(
                    "undecided{}{}: {}",
                    if choice.is_empty() { "" } else { " for " },
                    show(&choice),
                    stop.reason()
                ),
            ),
            (bound, None) => {
                let limit = if matches!(halt, Some(Halt::Exhausted(Exhausted::Time))) {
                    "timeout"
                } else {
                    "effort"
                };
                (
                    Status::Unknown,
                    format!(
                        "the {limit} ran out; {}",
                        bound.unwrap_or("no size was cleared".to_string())
                    ),
                )
            }
        };
        result.checked_size = result.checked_size.filter(|_| !complete);
        result.vacuous = result.status != Status::Unknown
            && !search.hypothesis_held
            && matches!(claim.node, Node::Implies(_));
        result.message += if result.vacuous {
            "\nits hypothesis never held, so this says nothing"
        } else {
            ""
        };
        result
    }

    fn json(&self, domain: Domain, chosen: &[usize]) -> serde_json::Value {
        let alphabet = |machine: usize| &self.world.machines[machine].runner.machine.alphabet;
        match domain {
            Domain::Word(machine) => json!(alphabet(machine).spell(chosen)),
            Domain::Element(machine) => json!(&alphabet(machine)[chosen[0]]),
            Domain::Nat => json!(chosen[0]),
            Domain::Bool => json!(chosen[0] == 1),
        }
    }
}
