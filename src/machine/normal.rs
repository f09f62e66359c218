//! The grammar that the strategies work on: no empty right sides, none longer than two, and no unit
//! cycles.

use super::cfg::{Grammar, Item, Rule};
use super::definition::Machine;
use super::explore::Numbering;
use super::semantics::AcceptBy;
use super::word::Symbol;
use super::word_set::WordSet;
use crate::budget::{Budget, Exhausted, within};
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
        let own = Item::Variable(left);
        let ends = |right: &[Item]| {
            (
                right.len() > 1 && right[0] == own,
                right.len() > 1 && right[right.len() - 1] == own,
            )
        };
        let has = |kind| rights.iter().any(|right| ends(right) == kind);
        if !(has((true, true)) || has((true, false)) && has((false, true))) {
            result.rules.extend(rights.iter().map(|right| Rule {
                left,
                right: right.to_vec(),
            }));
            continue;
        }
        let (prefixed, base) = (result.add_variable(), result.add_variable());
        let [p, b] = [prefixed, base].map(|variable| [Item::Variable(variable)]);
        result.rules.extend([
            Rule {
                left,
                right: p.to_vec(),
            },
            Rule {
                left: prefixed,
                right: b.to_vec(),
            },
        ]);
        result
            .rules
            .extend(rights.iter().map(|right| match ends(right) {
                (true, true) => Rule {
                    left,
                    right: [&p, &right[1..]].concat(),
                },
                (false, true) => Rule {
                    left: prefixed,
                    right: [&right[..right.len() - 1], &p].concat(),
                },
                (true, false) => Rule {
                    left: base,
                    right: [&b, &right[1..]].concat(),
                },
                (false, false) => Rule {
                    left: base,
                    right: right.to_vec(),
                },
            }));
    }
    (result.variables > grammar.variables).then_some(result)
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
        let units = proper.rules.iter().filter_map(|rule| {
            Some((
                rule.left as u32,
                rule.variables().next().filter(|_| rule.right.len() == 1)? as u32,
            ))
        });
        let mut graph = DiGraph::<(), ()>::from_edges(units);
        while graph.node_count() < proper.variables {
            graph.add_node(());
        }
        // Variables on a unit cycle derive the same words. Components come with their successors
        // first.
        let (components, mut number) = (
            petgraph::algo::kosaraju_scc(&graph),
            vec![0; proper.variables],
        );
        for (index, component) in components.iter().enumerate() {
            component
                .iter()
                .for_each(|node| number[node.index()] = index);
        }
        let ordered = proper.renamed(components.len(), |variable| number[variable]);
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

/// Long right sides nest to the right, and equal tails share one variable.
fn binarized(grammar: &Grammar) -> Grammar {
    let mut helpers = Numbering::<Vec<Item>>::default();
    let mut helper = |right: Vec<Item>| Item::Variable(grammar.variables + helpers.number(right));
    let mut rules = Vec::new();
    for rule in &grammar.rules {
        let mut right = rule.right.clone();
        if right.len() > 1 {
            right
                .iter_mut()
                .filter(|item| item.terminal().is_some())
                .for_each(|item| *item = helper(vec![*item]));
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
    rules.extend(
        helpers
            .iter()
            .zip(grammar.variables..)
            .map(|(right, left)| Rule {
                left,
                right: right.clone(),
            }),
    );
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
        let mut rights = vec![Vec::new()];
        for &item in &rule.right {
            let skipped = if item.variable().is_some_and(|variable| nullable[variable]) {
                rights.clone()
            } else {
                Vec::new()
            };
            rights.iter_mut().for_each(|right| right.push(item));
            rights.extend(skipped);
            within(rights.len(), 256)?;
        }
        budget.spend(rights.len() * rule.right.len())?;
        rules.extend(
            rights
                .into_iter()
                .filter(|right| !right.is_empty())
                .map(|right| Rule {
                    left: rule.left,
                    right,
                }),
        );
    }
    Ok(Grammar { rules, ..*grammar })
}
