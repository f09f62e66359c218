//! The grammar that the strategies work on: no empty right sides, none longer than two, and no unit
//! cycles.

use super::cfg::{Grammar, Item, Rule};
use crate::budget::{Budget, Exhausted, within};
use crate::machine::definition::Machine;
use crate::machine::explore::{Numbering, components};
use crate::machine::finite::word_set::WordSet;
use crate::machine::semantics::AcceptBy;
use crate::machine::word::Symbol;
use petgraph::graph::DiGraph;

pub struct Normal {
    pub simplified: Grammar,
    /// The same with its operators regrouped, if it has any.
    pub regrouped: Option<Grammar>,
    /// The same for the inputs of a question alone, unless that grammar would be far larger.
    pub restricted: Option<Grammar>,
    /// Of the last of those three. It is right on every input, and may derive other words.
    pub cnf: Cnf,
}

impl Normal {
    pub fn new(
        machine: &Machine,
        accept_by: AcceptBy,
        inputs: &WordSet,
        budget: &mut Budget,
    ) -> Result<Normal, Exhausted> {
        let simplified = machine.grammar(accept_by, budget)?.simplified(budget)?;
        let regrouped = regrouped(&simplified);
        let whole = regrouped.as_ref().unwrap_or(&simplified);
        let restricted = restricted(whole, inputs, budget)?;
        let cnf = Cnf::new(restricted.as_ref().unwrap_or(whole), budget)?;
        Ok(Normal {
            simplified,
            regrouped,
            restricted,
            cnf,
        })
    }
}

/// A product that is much larger than the grammar would slow a search more than it prunes it.
fn restricted(
    grammar: &Grammar,
    inputs: &WordSet,
    budget: &mut Budget,
) -> Result<Option<Grammar>, Exhausted> {
    const WORK: u64 = 3_000_000;
    const MOST_GROWTH: usize = 6;
    if inputs.is_everything() {
        return Ok(None);
    }
    // The attempt has a budget of its own, so that its success does not depend on what is left.
    let mut attempt = Budget::new(WORK);
    let binary = binarized(grammar);
    let product = binary
        .intersection(inputs, &mut attempt)
        .and_then(|product| product.simplified(&mut attempt));
    budget.spend(attempt.spent() as usize)?;
    Ok(product
        .ok()
        .filter(|product| product.size() <= MOST_GROWTH * binary.size()))
}

/// The ends of a right side at which the rule's own variable stands, with something beside it.
#[derive(Clone, Copy, PartialEq)]
enum Recursion {
    /// `A -> A i A`
    Both,
    /// `A -> A s`
    Left,
    /// `A -> p A`
    Right,
    /// `A -> b`
    Neither,
}

impl Recursion {
    fn of(left: usize, right: &[Item]) -> Recursion {
        let own = Item::Variable(left);
        match *right {
            [first, .., last] if first == own && last == own => Recursion::Both,
            [first, .., _] if first == own => Recursion::Left,
            [_, .., last] if last == own => Recursion::Right,
            _ => Recursion::Neither,
        }
    }
}

/// Removes the commonest ambiguity, that of `S -> S S` and `E -> E + E`.
///
/// Rules `A -> A i A | p A | A s | b` derive `p* b s* (i p* b s*)*`, whatever `i`, `p`, `s` and `b`
/// hold. So they become `A -> P | P i A`, `P -> p P | B` and `B -> B s | b`.
fn regrouped(grammar: &Grammar) -> Option<Grammar> {
    let mut result = Grammar {
        rules: Vec::new(),
        ..*grammar
    };
    for (left, rights) in grammar.alternatives().into_iter().enumerate() {
        let has = |kind| {
            rights
                .iter()
                .any(|right| Recursion::of(left, right) == kind)
        };
        let is_ambiguous = has(Recursion::Both) || (has(Recursion::Left) && has(Recursion::Right));
        if is_ambiguous {
            add_regrouped_rules(&mut result, left, &rights);
        } else {
            for right in rights {
                let right = right.to_vec();
                result.rules.push(Rule { left, right });
            }
        }
    }
    (result.variables > grammar.variables).then_some(result)
}

/// Adds the variables `P` and `B` of `regrouped` for the variable `A`, and the rules of all three.
fn add_regrouped_rules(grammar: &mut Grammar, a: usize, rights: &[&[Item]]) {
    let p = grammar.add_variable();
    let b = grammar.add_variable();
    let just_p = [Item::Variable(p)];
    let just_b = [Item::Variable(b)];
    let mut add_rule = |left, right| grammar.rules.push(Rule { left, right });
    add_rule(a, just_p.to_vec());
    add_rule(p, just_b.to_vec());
    for &right in rights {
        match Recursion::of(a, right) {
            Recursion::Both => add_rule(a, [&just_p, &right[1..]].concat()),
            Recursion::Right => add_rule(p, [&right[..right.len() - 1], &just_p].concat()),
            Recursion::Left => add_rule(b, [&just_b, &right[1..]].concat()),
            Recursion::Neither => add_rule(b, right.to_vec()),
        }
    }
}

/// The rules of one variable.
#[derive(Clone, Default)]
pub struct Rules {
    pub terminals: Vec<Symbol>,
    /// Always to variables with smaller numbers.
    pub units: Vec<usize>,
    pub pairs: Vec<(usize, usize)>,
}

/// Chomsky's normal form, but with unit rules kept, since removing them can square the size.
pub struct Cnf {
    pub rules: Vec<Rules>,
    pub start: usize,
    /// The language holds the empty word, which the rules do not derive.
    pub empty: bool,
}

impl Cnf {
    pub fn new(grammar: &Grammar, budget: &mut Budget) -> Result<Cnf, Exhausted> {
        const MOST_SIZE: usize = 3_000_000;
        within(grammar.size(), MOST_SIZE)?;
        budget.spend(40 * grammar.size())?;
        let binary = binarized(grammar);
        let empty = binary.nullable()[binary.start];
        let proper = without_empty_rules(&binary, budget)?.trimmed();
        let ordered = without_unit_cycles(proper);
        let mut rules = vec![Rules::default(); ordered.variables];
        for rule in &ordered.rules {
            match rule.right[..] {
                [Item::Terminal(a)] => rules[rule.left].terminals.push(a),
                [Item::Variable(unit)] => rules[rule.left].units.push(unit),
                [Item::Variable(first), Item::Variable(second)] => {
                    rules[rule.left].pairs.push((first, second))
                }
                _ => unreachable!("the grammar was binarized"),
            }
        }
        Ok(Cnf {
            rules,
            start: ordered.start,
            empty,
        })
    }
}

/// Merges the variables on each unit cycle, since they derive the same words, and numbers the
/// variables so that unit rules lead to smaller numbers.
fn without_unit_cycles(grammar: Grammar) -> Grammar {
    let units = grammar
        .rules
        .iter()
        .filter_map(|rule| match rule.right[..] {
            [Item::Variable(unit)] => Some((rule.left as u32, unit as u32)),
            _ => None,
        });
    let mut graph = DiGraph::<(), ()>::from_edges(units);
    while graph.node_count() < grammar.variables {
        graph.add_node(());
    }
    let (count, component_of) = components(&graph);
    grammar.renamed(count, |variable| component_of[variable])
}

/// Long right sides nest to the right, and equal tails share one variable.
pub fn binarized(grammar: &Grammar) -> Grammar {
    let mut helpers = Numbering::<Vec<Item>>::default();
    let mut helper = |right: Vec<Item>| Item::Variable(grammar.variables + helpers.number(right));
    let mut rules = Vec::new();
    for rule in &grammar.rules {
        let mut right = rule.right.clone();
        if right.len() > 1 {
            for item in &mut right {
                if item.terminal().is_some() {
                    *item = helper(vec![*item]);
                }
            }
        }
        while right.len() > 2 {
            let tail = helper(right.split_off(right.len() - 2));
            right.push(tail);
        }
        rules.push(Rule {
            left: rule.left,
            right,
        });
    }
    for (right, left) in helpers.iter().zip(grammar.variables..) {
        let right = right.clone();
        rules.push(Rule { left, right });
    }
    Grammar {
        variables: grammar.variables + helpers.len(),
        start: grammar.start,
        rules,
    }
}

/// Each variable derives what it did, less the empty word. A rule with k nullable variables becomes
/// up to 2^k.
pub fn without_empty_rules(grammar: &Grammar, budget: &mut Budget) -> Result<Grammar, Exhausted> {
    let nullable = grammar.nullable();
    let mut rules = Vec::new();
    for rule in &grammar.rules {
        let rights = omitting_nullable(&rule.right, |variable| nullable[variable])?;
        budget.spend(rights.len() * rule.right.len())?;
        for right in rights {
            if !right.is_empty() {
                rules.push(Rule {
                    left: rule.left,
                    right,
                });
            }
        }
    }
    Ok(Grammar { rules, ..*grammar })
}

/// Every way to keep or omit each nullable variable among `items`.
pub(super) fn omitting_nullable(
    items: &[Item],
    is_nullable: impl Fn(usize) -> bool,
) -> Result<Vec<Vec<Item>>, Exhausted> {
    const MOST_RIGHT_SIDES: usize = 256;
    let mut rights = vec![Vec::new()];
    for &item in items {
        let without_item = if item.variable().is_some_and(&is_nullable) {
            rights.clone()
        } else {
            Vec::new()
        };
        for right in &mut rights {
            right.push(item);
        }
        rights.extend(without_item);
        within(rights.len(), MOST_RIGHT_SIDES)?;
    }
    Ok(rights)
}
