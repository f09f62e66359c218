//! Checks a claim on all values of its variables in order of size, and then on some longer words.
//! The size of a word is its length, that of a number is itself, and the sizes of the variables add
//! up.

use super::monoid::Representatives;
use crate::budget::{Budget, Exhausted};
use crate::encode::language::Language;
use crate::encode::slices::with_deep_stack;
use crate::expression::{Domain, Evaluator, Expr, Node, Program, Stop, Value};
use crate::machine::{Word, WordSet, next_word};
use std::ops::ControlFlow;

const SAMPLES: usize = 400;
const LONGEST_SAMPLE: usize = 40;

/// A value of each variable: a word's symbols, or else one number.
pub type Choice = Vec<Word>;

pub struct Search<'a> {
    program: &'a Program,
    domains: &'a [Domain],
    claim: &'a Expr,
    /// Without these, every value is tried.
    representatives: Option<Vec<Representatives>>,
    /// Whether the hypotheses, if there are any, ever held together.
    pub hypothesis_held: bool,
    /// The first values on which the claim could not be evaluated, and why.
    pub undecided: Option<(Choice, Stop)>,
    pub tried: u64,
}

pub enum Halt {
    Counterexample(Choice),
    Exhausted(Exhausted),
}

impl<'a> Search<'a> {
    pub fn new(
        program: &'a Program,
        domains: &'a [Domain],
        claim: &'a Expr,
        representatives: Option<Vec<Representatives>>,
    ) -> Self {
        Search {
            program,
            domains,
            claim,
            representatives,
            hypothesis_held: false,
            undecided: None,
            tried: 0,
        }
    }

    pub fn values(&self, choice: &[Word]) -> Vec<Value> {
        let alphabet = |machine: usize| &self.program.world.machines[machine].alphabet;
        let value = |(domain, chosen): (&Domain, &Word)| match *domain {
            Domain::Word(machine) => chosen
                .iter()
                .map(|&symbol| alphabet(machine)[symbol].clone())
                .collect(),
            Domain::Element(machine) => alphabet(machine)[chosen[0]].clone(),
            Domain::Nat => (chosen[0] as i64).into(),
            Domain::Bool => (chosen[0] == 1).into(),
        };
        self.domains.iter().zip(choice).map(value).collect()
    }

    fn inputs(&self, machine: usize) -> &WordSet {
        &self.program.world.machines[machine].named.inputs
    }

    /// The largest size that needs trying, if there is one.
    pub fn largest(&self, variables: std::ops::RangeFrom<usize>) -> Option<usize> {
        let largest = |variable: usize| match (
            self.domains[variable],
            self.representatives.as_ref().map(|all| &all[variable]),
        ) {
            (_, Some(Representatives::Words(words))) => words.last().map(Vec::len),
            (_, Some(Representatives::Numbers(count))) => Some(count - 1),
            (Domain::Word(_) | Domain::Nat, _) => None,
            _ => Some(0),
        };
        (variables.start..self.domains.len()).map(largest).sum()
    }

    fn fails(&mut self, choice: &[Word], budget: &mut Budget) -> Result<bool, Exhausted> {
        let is_input = |(domain, word): (&Domain, &Word)| match *domain {
            Domain::Word(machine) => self.inputs(machine).contains(word),
            _ => true,
        };
        if !self.domains.iter().zip(choice).all(is_input) {
            return budget.spend(10).map(|()| false);
        }
        let mut evaluator = Evaluator::new(self.program, &self.values(choice));
        let mut claim = self.claim;
        let result = loop {
            let Node::Implies(parts) = &claim.node else {
                self.hypothesis_held = true;
                break evaluator.evaluate(claim).map(|value| value.holds());
            };
            match evaluator.evaluate(&parts[0]).map(|value| value.holds()) {
                Ok(true) => claim = &parts[1],
                other => break other.map(|_| true),
            }
        };
        self.tried += 1;
        match result {
            Ok(false) | Err(Stop::Fault(_)) => return Ok(true),
            Err(stop) => {
                self.undecided.get_or_insert((choice.to_vec(), stop));
            }
            Ok(true) => {}
        }
        budget
            .spend(evaluator.work() + choice.iter().map(Vec::len).sum::<usize>())
            .map(|()| false)
    }

    /// Tries every way to extend `choice` by values whose sizes add up to `size`.
    pub fn try_size(
        &mut self,
        choice: &mut Choice,
        size: usize,
        budget: &mut Budget,
    ) -> ControlFlow<Halt> {
        let variable = choice.len();
        let Some(&domain) = self.domains.get(variable) else {
            return match self.fails(choice, budget) {
                Ok(false) => ControlFlow::Continue(()),
                Ok(true) => ControlFlow::Break(Halt::Counterexample(choice.clone())),
                Err(cause) => ControlFlow::Break(Halt::Exhausted(cause)),
            };
        };
        for own in self
            .largest(variable + 1..)
            .map_or(0, |others| size.saturating_sub(others))..=size
        {
            let (mut next, mut index) = (None, 0);
            while let Some(value) = self.nth_of_size(variable, domain, own, index, next) {
                choice.push(value);
                self.try_size(choice, size - own, budget)?;
                (next, index) = (choice.pop(), index + 1);
            }
        }
        ControlFlow::Continue(())
    }

    /// Value number `index` of one size, given the one before it.
    fn nth_of_size(
        &self,
        variable: usize,
        domain: Domain,
        size: usize,
        index: usize,
        before: Option<Word>,
    ) -> Option<Word> {
        let symbols = |machine: usize| self.program.world.machines[machine].alphabet.len();
        match (
            domain,
            self.representatives.as_ref().map(|all| &all[variable]),
            before,
        ) {
            (_, Some(Representatives::Words(words)), _) => words
                .get(words.partition_point(|word| word.len() < size) + index)
                .filter(|word| word.len() == size)
                .cloned(),
            (_, Some(&Representatives::Numbers(count)), _) if size >= count => None,
            (Domain::Word(machine), _, None) => self.inputs(machine).of_length(size).first(),
            (Domain::Word(machine), _, Some(mut word)) => {
                let inputs = self.inputs(machine);
                let has_next = match inputs.is_everything() {
                    true => next_word(&mut word, size, symbols(machine)),
                    false => inputs.of_length(size).advance(&mut word, size),
                };
                has_next.then_some(word)
            }
            (Domain::Nat, ..) => (index == 0).then(|| vec![size]),
            (Domain::Element(machine), ..) => {
                (size == 0 && index < symbols(machine)).then(|| vec![index])
            }
            (Domain::Bool, ..) => (size == 0 && index < 2).then(|| vec![index]),
        }
    }

    /// Hypotheses about acceptance rarely hold of arbitrary long words, so most are drawn from the
    /// machines' languages.
    pub fn sample(&mut self, budget: &mut Budget) -> Option<Choice> {
        let (machines, mut rng) = (&self.program.world.machines, fastrand::Rng::with_seed(0));
        let share = budget.left() / (2 * machines.len() as u64 + 1);
        let mut accepted: Vec<Vec<Value>> = Vec::new();
        for bound in machines
            .iter()
            .filter(|bound| bound.runner.machine.tm().is_none())
        {
            budget
                .share(share, |budget| {
                    let mut language = Language::new(
                        &bound.runner.machine,
                        bound.runner.semantics.accept_by,
                        budget,
                    )?;
                    for length in (0..=LONGEST_SAMPLE)
                        .flat_map(|length| [length; 4])
                        .filter(|_| !bound.alphabet.is_empty())
                    {
                        let word = with_deep_stack(|| language.sample(length, &mut rng, budget))?;
                        accepted.extend(word.map(|word| {
                            word.iter()
                                .map(|&symbol| bound.alphabet[symbol].clone())
                                .collect()
                        }));
                    }
                    Ok::<_, Exhausted>(())
                })
                .ok();
        }
        let mut below = |count: usize| rng.u32(..count.max(1) as u32) as usize;
        for _ in 0..SAMPLES {
            let draw = |domain: &Domain| match *domain {
                Domain::Word(machine) | Domain::Element(machine)
                    if machines[machine].alphabet.is_empty() =>
                {
                    None
                }
                Domain::Word(machine) if !machines[machine].named.inputs.is_everything() => {
                    let (inputs, rng) = (
                        &machines[machine].named.inputs,
                        &mut fastrand::Rng::with_seed(below(1 << 30) as u64),
                    );
                    let longest = inputs.shortest()? + below(LONGEST_SAMPLE);
                    (0..=longest)
                        .rev()
                        .find_map(|length| inputs.of_length(length).sample(rng))
                }
                Domain::Word(machine) => {
                    let drawn = accepted
                        .get(below(accepted.len() * 5 / 4 + 1))
                        .and_then(|word| {
                            word.iter()
                                .map(|symbol| machines[machine].symbol(symbol))
                                .collect()
                        });
                    Some(drawn.unwrap_or_else(|| {
                        (0..below(LONGEST_SAMPLE))
                            .map(|_| below(machines[machine].alphabet.len()))
                            .collect()
                    }))
                }
                Domain::Element(machine) => Some(vec![below(machines[machine].alphabet.len())]),
                Domain::Nat => Some(vec![below(LONGEST_SAMPLE)]),
                Domain::Bool => Some(vec![below(2)]),
            };
            let choice: Choice = self.domains.iter().map(draw).collect::<Option<_>>()?;
            if self.fails(&choice, budget).ok()? {
                return Some(self.shrink(choice, budget));
            }
        }
        None
    }

    /// Drops one or two symbols, or lowers a number, for as long as the claim still fails.
    fn shrink(&mut self, mut choice: Choice, budget: &mut Budget) -> Choice {
        'smaller: loop {
            for (variable, old) in choice.clone().into_iter().enumerate() {
                let without = |(i, j): (usize, usize)| {
                    old.iter()
                        .enumerate()
                        .filter(|&(at, _)| at != i && at != j)
                        .map(|(_, &symbol)| symbol)
                        .collect()
                };
                let smaller: Vec<Word> = match self.domains[variable] {
                    Domain::Word(_) => (0..old.len())
                        .flat_map(|i| (i..old.len()).map(move |j| (i, j)))
                        .map(without)
                        .collect(),
                    _ => (0..old[0]).map(|number| vec![number]).collect(),
                };
                for value in smaller {
                    choice[variable] = value;
                    match self.fails(&choice, budget) {
                        Ok(true) => continue 'smaller,
                        Ok(false) => {}
                        Err(_) => break,
                    }
                }
                choice[variable] = old;
            }
            return choice;
        }
    }
}
