//! Whether two machines that end in these ways on the same input agree.

use super::control::Control;
use super::equations::Implication;
use super::rows::{Item, Occurrence, Row, Variables, mapped, size};
use super::run::{trimmed_left, trimmed_right};
use super::summary::Ending;
use crate::arithmetic::{Formula, Sum, System};
use crate::budget::Budget;
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::turing::tm::BLANK;
use crate::machine::{Outcome, OutputRule};
use crate::question::Compare;

/// The outputs of two runs are equal if these rows are, although they may have cells to spare.
fn output(ending: &Ending, control: &Control) -> Option<Row> {
    let rule = control
        .output_in(ending.last.state)
        .filter(|_| ending.outcome != Outcome::Loop)?;
    let [left, right] = [&ending.last.left, &ending.last.right]
        .map(|row| mapped(row, false, |symbol| &control.shown_as[symbol..=symbol]));
    let output = match rule {
        OutputRule::LeftOfHead => trimmed_left(&left).to_vec(),
        OutputRule::WholeTape => trimmed_left(&[left, right].concat()).to_vec(),
        OutputRule::Jflap => right
            .into_iter()
            .take_while(|item| *item != Item::Cell(BLANK))
            .collect(),
    };
    Some(trimmed_right(&output).to_vec())
}

/// What is compared of a run, apart from its output.
pub fn verdict(outcome: Outcome, compare: Compare) -> Option<Outcome> {
    match compare {
        Compare::Halt => Some(outcome),
        Compare::Accept | Compare::Both => Some(outcome).filter(|&it| it == Outcome::Accept),
        Compare::Output => None,
    }
}

/// With the variables moved up by `first`.
fn renumbered(row: &[Item], first: usize) -> Row {
    let moved = |item: &Item| match item.clone() {
        Item::Variable(it) => Item::Variable(Occurrence {
            variable: first + it.variable,
            ..it
        }),
        cell => cell,
    };
    row.iter().map(moved).collect()
}

/// The inputs that are being considered.
pub struct Inputs {
    /// How often each symbol is in them, by the counters of their pattern.
    pub counts: Vec<Sum>,
    pub ghosts: usize,
}

impl Inputs {
    pub fn new(pattern: &Row, symbols: usize) -> Checked<Inputs> {
        let mut variables = Variables::after(0);
        variables.introduce(pattern, symbols)?;
        Ok(Inputs {
            counts: (0..symbols)
                .map(|symbol| variables.count(pattern, symbol))
                .collect(),
            ghosts: variables.counters(),
        })
    }

    /// All that arithmetic knows of an ending.
    pub fn facts(&self, ending: &Ending) -> Checked<Formula> {
        let mut facts = vec![ending.facts.clone()];
        if let Some(input) = &ending.input {
            for (symbol, count) in self.counts.iter().enumerate() {
                facts.push(Formula::equal(
                    count,
                    &ending.variables.count(input, symbol),
                )?);
            }
        }
        Ok(Formula::All(facts))
    }

    /// Whether the two endings, if they are on one input, have these outputs equal.
    fn imply(
        &self,
        [first, second]: [&Ending; 2],
        known: &Formula,
        outputs: [Row; 2],
        budget: &mut Budget,
    ) -> Checked<bool> {
        let mut variables = first.variables.clone();
        let (moved, counters) = (variables.len(), variables.counters());
        for variable in 0..second.variables.len() {
            variables.add(second.variables.letters(variable))?;
        }
        let outputs = [outputs[0].clone(), renumbered(&outputs[1], moved)];
        let sums = [&first.facts, &second.facts, known].map(Formula::size);
        budget.spend(12 * variables.counters() + sums.iter().sum::<usize>() / 4)?;
        let places = (0..self.ghosts).chain(counters..variables.counters());
        let places: Vec<Sum> = places.map(Sum::variable).collect();
        budget.spend(outputs.iter().map(|row| variables.weight(row)).sum())?;
        let differ = variables.may_differ(&outputs)?;
        let both = Formula::All(vec![
            self.facts(first)?,
            self.facts(second)?.at(&places, budget)?,
            known.clone(),
            differ,
        ]);
        if System::new(variables.counters(), budget)?.refutes(&both, budget)? {
            return Ok(true);
        }
        let (Some(own), Some(other)) = (&first.input, &second.input) else {
            return Ok(false);
        };
        let inputs = [own.clone(), renumbered(other, moved)];
        Implication { inputs, outputs }.holds(budget)
    }

    /// `known` is about the counters of both, as a joint invariant is.
    pub fn agree(
        &self,
        controls: &[Control],
        [first, second]: [&Ending; 2],
        known: &Formula,
        compare: Compare,
        budget: &mut Budget,
    ) -> Checked {
        let tape_size = |it: &Ending| 4 * (size(&it.last.left) + size(&it.last.right));
        budget.spend(if compare.sees_output() {
            tape_size(first) + tape_size(second)
        } else {
            2
        })?;
        let is_alike = verdict(first.outcome, compare) == verdict(second.outcome, compare);
        let outputs = match (output(first, &controls[0]), output(second, &controls[1])) {
            (None, None) if is_alike => return Ok(()),
            (Some(own), Some(other)) if is_alike => [own, other],
            // No input may lead to both.
            _ => [Row::new(), vec![Item::Cell(0)]],
        };
        let agree = self.imply([first, second], known, outputs, budget)?;
        ensure(agree, "two endings may disagree")
    }

    /// Checks that no input on which `condition` holds leads to `ending`.
    pub fn exclude(
        &self,
        ending: &Ending,
        condition: Formula,
        counters: usize,
        budget: &mut Budget,
    ) -> Checked {
        let both = Formula::All(vec![self.facts(ending)?, condition]);
        ensure(
            System::new(counters, budget)?.refutes(&both, budget)?,
            "an ending may be wrong",
        )
    }
}

/// Whether the run has halted on the first symbol that is not blank, if there is one.
pub fn is_parked(ending: &Ending, control: &Control) -> bool {
    let is_blank = |item: &Item| {
        item.symbols()
            .all(|symbol| control.shown_as[symbol] == BLANK)
    };
    let right = &ending.last.right;
    let before_blanks = right
        .iter()
        .take_while(|item| item.symbols().all(|it| it != BLANK))
        .count();
    let (written, rest) = right.split_at(before_blanks);
    let is_on_a_symbol = written.iter().any(|item| matches!(item, Item::Cell(_)));
    ending.outcome != Outcome::Loop
        && ending.last.left.iter().all(is_blank)
        && (is_on_a_symbol || rest.iter().all(is_blank))
}
