//! The parse tree of a word, or the part of one that gets furthest into a word that is not derived.

use crate::machine::context_free::cfg::Item;
use crate::machine::context_free::earley::Parser;
use crate::machine::{Body, Machine, Symbol, run_budget};
use crate::text::{clipped, printable};

/// A larger tree teaches nothing.
const MOST_NODES: usize = 150;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// A variable, with the step of the leftmost derivation that replaces it.
    Replaced(usize),
    /// A symbol of the word, or ε.
    Matched,
    /// What the attempt would still have to match.
    Open,
}

#[derive(Debug)]
pub struct Node {
    pub label: String,
    pub role: Role,
    pub children: Vec<usize>,
}

/// The root is first, and a node comes before its children.
#[derive(Debug)]
pub struct ParseTree {
    pub nodes: Vec<Node>,
}

impl ParseTree {
    /// `None` for any other model than a grammar, and where no rule gets anywhere.
    pub fn new(machine: &Machine, word: &[Symbol]) -> Option<ParseTree> {
        let Body::Cfg(cfg) = &*machine.body else {
            return None;
        };
        let parser = Parser::new(&cfg.grammar);
        let chart = parser.parse(word, &mut run_budget(u64::MAX)).ok()?;
        let rules = chart.derivation(MOST_NODES).filter(|it| !it.is_empty())?;
        let mut rules = rules.into_iter().zip(1..);
        let mut tree = ParseTree { nodes: Vec::new() };
        let mut matched = 0;
        let mut todo = vec![(None, Item::Variable(cfg.grammar.start))];
        while let Some((parent, item)) = todo.pop() {
            if tree.nodes.len() > MOST_NODES {
                return None;
            }
            match item {
                Item::Terminal(symbol) => {
                    matched += 1;
                    let is_read = matched <= chart.read;
                    let role = if is_read { Role::Matched } else { Role::Open };
                    tree.add(parent, &machine.alphabet[symbol], role);
                }
                Item::Variable(variable) => {
                    let Some((rule, step)) = rules.next() else {
                        // Terminals after it are not where the word has them.
                        matched = chart.read;
                        tree.add(parent, &cfg.variables[variable], Role::Open);
                        continue;
                    };
                    let node = tree.add(parent, &cfg.variables[variable], Role::Replaced(step));
                    let right = &cfg.grammar.rules[rule].right;
                    todo.extend(right.iter().rev().map(|&item| (Some(node), item)));
                    if right.is_empty() {
                        tree.add(Some(node), "ε", Role::Matched);
                    }
                }
            }
        }
        Some(tree)
    }

    fn add(&mut self, parent: Option<usize>, label: &str, role: Role) -> usize {
        let node = self.nodes.len();
        if let Some(parent) = parent {
            self.nodes[parent].children.push(node);
        }
        self.nodes.push(Node {
            label: clipped(&printable(label).replace([' ', '\n'], "␣"), 18),
            role,
            children: Vec::new(),
        });
        node
    }

    /// A line for each node, as a file browser shows folders.
    pub fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let mut todo = vec![(0, String::new(), String::new())];
        while let Some((node, branch, margin)) = todo.pop() {
            let Node {
                label,
                role,
                children,
            } = &self.nodes[node];
            let remark = if *role == Role::Open {
                "  (not matched)"
            } else {
                ""
            };
            lines.push(format!("{branch}{label}{remark}"));
            for (from_last, &child) in children.iter().rev().enumerate() {
                let (fork, stem) = if from_last == 0 {
                    ("└─ ", "   ")
                } else {
                    ("├─ ", "│  ")
                };
                todo.push((child, margin.clone() + fork, margin.clone() + stem));
            }
        }
        lines
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Runner, all_words};
    use crate::testing::{Kind, random};

    #[test]
    fn the_matched_leaves_spell_as_much_of_the_word_as_a_run_reads() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let mut partial = 0;
        for _ in 0..300 {
            let machine = random(Kind::Cfg, 2, rng).machine();
            let runner = Runner::new(&machine, Default::default());
            for word in all_words(2).take(31) {
                let Some(tree) = ParseTree::new(&machine, &word) else {
                    continue;
                };
                let is_leaf = |node: &&Node| node.role == Role::Matched && node.label != "ε";
                let leaves = tree.nodes.iter().filter(is_leaf).map(|node| &node.label);
                let read = machine
                    .alphabet
                    .spell(&word[..runner.run(&word).steps as usize]);
                assert!(leaves.eq(&read), "{tree:?}");
                let is_open = tree.nodes.iter().any(|node| node.role == Role::Open);
                assert!(!(is_open && runner.accepts(&word)));
                partial += usize::from(is_open);
            }
        }
        assert!(partial > 500);
    }
}
