//! The normal forms of Chomsky and Greibach, as a problem sheet asks for them.
//!
//! In both, only the start variable may have an empty rule, and then it is on no right side.

use super::cfg::{Grammar, Item, Rule};
use super::normal::{Cnf, omitting_nullable};
use crate::budget::{Budget, Exhausted, within};
use crate::limits;
use crate::machine::explore::Numbering;
use crate::machine::word::Symbol;
use std::collections::BTreeSet;

/// The work of one new rule.
const PER_RULE: usize = 50;
const MOST_RULES: usize = limits::MOVES / 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NormalForm {
    /// A right side is two variables, or one terminal.
    Chomsky,
    /// A right side is a terminal, and then any number of variables.
    Greibach,
}

impl NormalForm {
    fn allows(self, right: &[Item]) -> bool {
        match (self, right) {
            (_, [Item::Terminal(_)]) => true,
            (NormalForm::Chomsky, [Item::Variable(_), Item::Variable(_)]) => true,
            (NormalForm::Greibach, [Item::Terminal(_), rest @ ..]) => {
                rest.iter().all(|item| item.variable().is_some())
            }
            _ => false,
        }
    }
}

impl Grammar {
    /// The first rule that is not in this form.
    pub fn rule_outside(&self, form: NormalForm) -> Option<&Rule> {
        let mut proper = self.rules.iter().filter(|rule| !rule.right.is_empty());
        proper
            .find(|rule| !form.allows(&rule.right))
            .or_else(|| self.forbidden_empty_rule())
    }

    pub fn forbidden_empty_rule(&self) -> Option<&Rule> {
        let exempt = (!self.uses_start()).then_some(self.start);
        let mut empty = self.rules.iter().filter(|rule| rule.right.is_empty());
        empty.find(|rule| Some(rule.left) != exempt)
    }

    fn uses_start(&self) -> bool {
        let mut used = self.rules.iter().flat_map(Rule::variables);
        used.any(|variable| variable == self.start)
    }

    /// A grammar of the same language. Its start variable is on no right side, as some books ask.
    pub fn in_form(&self, form: NormalForm, budget: &mut Budget) -> Result<Grammar, Exhausted> {
        let with_units = Cnf::new(self, budget)?;
        let chomsky = without_unit_rules(&with_units, budget)?.merged(budget)?;
        let mut grammar = match form {
            NormalForm::Chomsky => chomsky,
            NormalForm::Greibach => by_left_corners(&chomsky, budget)?.merged(budget)?,
        };
        if grammar.uses_start() {
            grammar.add_start();
        }
        if with_units.empty {
            grammar.rules.push(Rule {
                left: grammar.start,
                right: Vec::new(),
            });
        }
        Ok(grammar.trimmed())
    }

    /// A new start variable, with the rules of the old one.
    fn add_start(&mut self) {
        let left = self.add_variable();
        let old = self.rules.iter().filter(|rule| rule.left == self.start);
        let copies: Vec<Rule> = old
            .map(|rule| Rule {
                left,
                right: rule.right.clone(),
            })
            .collect();
        self.rules.extend(copies);
        self.start = left;
    }
}

/// Unit rules lead to smaller numbers, so one pass in order replaces them all.
fn without_unit_rules(cnf: &Cnf, budget: &mut Budget) -> Result<Grammar, Exhausted> {
    let mut rights: Vec<BTreeSet<Vec<Item>>> = Vec::new();
    let mut total = 0;
    for rules in &cnf.rules {
        let mut own = BTreeSet::new();
        for &terminal in &rules.terminals {
            own.insert(vec![Item::Terminal(terminal)]);
        }
        for &(first, second) in &rules.pairs {
            own.insert(vec![Item::Variable(first), Item::Variable(second)]);
        }
        for &unit in &rules.units {
            budget.spend(PER_RULE * rights[unit].len())?;
            own.extend(rights[unit].iter().cloned());
        }
        total += own.len();
        within(total, MOST_RULES)?;
        rights.push(own);
    }
    let rules = rights
        .into_iter()
        .enumerate()
        .flat_map(|(left, rights)| rights.into_iter().map(move |right| Rule { left, right }));
    let grammar = Grammar {
        variables: cnf.rules.len(),
        start: cnf.start,
        rules: rules.collect(),
    };
    Ok(grammar.trimmed())
}

/// A grammar in Chomsky's form, indexed for the left-corner transform.
struct Corners {
    /// For each A: the rules B -> a in which B can be leftmost under A.
    first: Vec<Vec<(usize, Symbol)>>,
    /// For each B: the C and D of the rules C -> B D.
    parents: Vec<Vec<(usize, usize)>>,
    /// For each A: the variables that can be leftmost under it, A included.
    leftmost: Vec<BTreeSet<usize>>,
}

impl Corners {
    fn new(chomsky: &Grammar, budget: &mut Budget) -> Result<Corners, Exhausted> {
        let alternatives = chomsky.alternatives();
        let mut corners = Corners {
            first: Vec::new(),
            parents: vec![Vec::new(); chomsky.variables],
            leftmost: Vec::new(),
        };
        for rule in &chomsky.rules {
            if let [Item::Variable(first), Item::Variable(second)] = rule.right[..] {
                corners.parents[first].push((rule.left, second));
            }
        }
        for variable in 0..chomsky.variables {
            let mut leftmost = BTreeSet::from([variable]);
            let mut first = Vec::new();
            let mut todo = vec![variable];
            while let Some(corner) = todo.pop() {
                budget.spend(PER_RULE * alternatives[corner].len())?;
                for right in &alternatives[corner] {
                    match right[0] {
                        Item::Terminal(terminal) => first.push((corner, terminal)),
                        Item::Variable(next) => todo.extend(leftmost.insert(next).then_some(next)),
                    }
                }
            }
            corners.first.push(first);
            corners.leftmost.push(leftmost);
        }
        Ok(corners)
    }
}

/// Greibach's form in polynomial size (Rosenkrantz, 1967). The variable `[A/B]` derives what is left
/// of an A once a leftmost B has been read, other than the empty word:
///
/// ```text
/// S     -> a [S/B]          for B -> a
/// [A/B] -> a [D/E] [A/C]    for C -> B D and E -> a
/// ```
///
/// A variable `[A/A]` may also be left out.
fn by_left_corners(chomsky: &Grammar, budget: &mut Budget) -> Result<Grammar, Exhausted> {
    let corners = Corners::new(chomsky, budget)?;
    // The start variable is 0, and the others follow it.
    let mut remainders = Numbering::<(usize, usize)>::default();
    let mut rules = Vec::new();
    for &(corner, terminal) in &corners.first[chomsky.start] {
        let rights = right_sides(terminal, &[(chomsky.start, corner)], &mut remainders)?;
        rules.extend(rights.into_iter().map(|right| Rule { left: 0, right }));
    }
    let mut done = 0;
    while done < remainders.len() {
        let (whole, read) = remainders[done];
        done += 1;
        budget.spend(corners.parents[read].len())?;
        for &(parent, sibling) in &corners.parents[read] {
            if !corners.leftmost[whole].contains(&parent) {
                continue;
            }
            budget.spend(4 * PER_RULE * corners.first[sibling].len())?;
            for &(corner, terminal) in &corners.first[sibling] {
                let rest = [(sibling, corner), (whole, parent)];
                let rights = right_sides(terminal, &rest, &mut remainders)?;
                rules.extend(rights.into_iter().map(|right| Rule { left: done, right }));
            }
            within(rules.len(), MOST_RULES)?;
        }
    }
    let grammar = Grammar {
        variables: 1 + remainders.len(),
        start: 0,
        rules,
    };
    Ok(grammar.trimmed())
}

/// `terminal` and then the variables `rest`, with and without each of the form `[A/A]`.
fn right_sides(
    terminal: Symbol,
    rest: &[(usize, usize)],
    remainders: &mut Numbering<(usize, usize)>,
) -> Result<Vec<Vec<Item>>, Exhausted> {
    let mut items = vec![Item::Terminal(terminal)];
    items.extend(
        rest.iter()
            .map(|&pair| Item::Variable(1 + remainders.number(pair))),
    );
    omitting_nullable(&items, |variable| {
        let (whole, read) = remainders[variable - 1];
        whole == read
    })
}
