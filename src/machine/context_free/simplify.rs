//! Makes a grammar smaller without changing its language. The triple construction needs it most.

use super::cfg::{Grammar, Item, Rule};
use crate::budget::{Budget, Exhausted};
use crate::machine::explore::Numbering;

/// Inlining stops at right sides of this length.
const LONGEST: usize = 16;

impl Grammar {
    /// Inlines variables with one rule and merges variables with the same rules, until nothing
    /// changes.
    pub fn simplified(mut self, budget: &mut Budget) -> Result<Grammar, Exhausted> {
        // Each round is linear and optional, so a grammar that would need many is left as it is.
        for _ in 0..12 {
            let before = (self.variables, self.size());
            budget.spend(30 * before.1)?;
            self = self.trimmed().inlined().trimmed().merged(budget)?;
            if before == (self.variables, self.size()) {
                break;
            }
        }
        Ok(self)
    }

    /// In a trimmed grammar, variables with one rule cannot use each other in a cycle.
    fn inlined(mut self) -> Grammar {
        let mut bodies: Vec<Option<Vec<Item>>> = (self.alternatives().iter())
            .map(|rights| {
                if let [only] = rights[..] {
                    Some(only.to_vec())
                } else {
                    None
                }
            })
            .collect();
        let single = self.rules.iter().filter(|rule| bodies[rule.left].is_some());
        let uses =
            single.flat_map(|rule| rule.variables().map(|used| (used as u32, rule.left as u32)));
        let graph = petgraph::graph::DiGraph::<(), ()>::from_edges(uses);
        let expand = |right: &[Item], bodies: &[Option<Vec<Item>>]| {
            let mut expanded = Vec::with_capacity(right.len());
            for (place, item) in right.iter().enumerate() {
                let body = item
                    .variable()
                    .and_then(|variable| bodies[variable].as_deref());
                let fits = |body: &&[Item]| {
                    body.len() <= 1 || expanded.len() + body.len() + right.len() - place <= LONGEST
                };
                expanded.extend_from_slice(body.filter(fits).unwrap_or(std::slice::from_ref(item)));
            }
            expanded
        };
        for node in petgraph::algo::toposort(&graph, None).unwrap_or_default() {
            bodies[node.index()] = bodies[node.index()]
                .as_ref()
                .map(|body| expand(body, &bodies));
        }
        self.rules
            .iter_mut()
            .for_each(|rule| rule.right = expand(&rule.right, &bodies));
        if let Some([Item::Variable(only)]) = bodies[self.start].as_deref() {
            self.start = *only;
        }
        self
    }

    /// Refines one class of all variables until the members of each have the same rules, up to
    /// classes.
    pub(super) fn merged(self, budget: &mut Budget) -> Result<Grammar, Exhausted> {
        let (mut class, mut classes) = (vec![0; self.variables], 1);
        let alternatives = self.alternatives();
        let rounds = (4_000_000 / (self.size() + 1)).clamp(4, 200);
        for _ in 0..rounds {
            budget.spend(4 * self.size())?;
            let item = |item: &Item| {
                item.variable()
                    .map_or(*item, |variable| Item::Variable(class[variable]))
            };
            let mut numbers = Numbering::default();
            let signature = |left: usize| {
                let rule = |right: &&[Item]| Rule {
                    left: class[left],
                    right: right.iter().map(item).collect(),
                };
                let mut rules: Vec<Rule> = alternatives[left].iter().map(rule).collect();
                rules.sort_unstable();
                rules.dedup();
                numbers.number(rules)
            };
            class = (0..self.variables).map(signature).collect();
            if std::mem::replace(&mut classes, numbers.len()) == classes {
                return Ok(self.renamed(classes, |variable| class[variable]));
            }
        }
        Ok(self)
    }
}
