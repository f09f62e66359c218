//! Up to two parse trees of one word, by a plain chart. It replays every witness of ambiguity.

use crate::budget::{Budget, Exhausted};
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::{Names, Numbering, Symbol};
use std::collections::HashMap;

const MOST_TREES: usize = 2;
/// Nodes of a tree that are written out. Empty rules can make one exponential in the grammar.
const MOST_SHOWN: usize = 600;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Tree {
    Leaf(Symbol),
    /// A variable, and the numbers of its subtrees.
    Node(usize, Vec<usize>),
}

pub struct Parses {
    trees: Numbering<Tree>,
    /// By variable, start and end: the numbers of its trees for that part of the word.
    chart: HashMap<(usize, usize, usize), Vec<usize>>,
    pub roots: Vec<usize>,
}

impl Parses {
    /// No right side of `binary` is longer than two, and a terminal stands alone.
    pub fn new(
        binary: &Grammar,
        word: &[Symbol],
        budget: &mut Budget,
    ) -> Result<Parses, Exhausted> {
        let mut parses = Parses {
            trees: Numbering::default(),
            chart: HashMap::new(),
            roots: Vec::new(),
        };
        for length in 0..=word.len() {
            for start in 0..=word.len() - length {
                // Empty and unit rules make a part depend on itself.
                let mut has_grown = true;
                while std::mem::take(&mut has_grown) {
                    budget.spend(4 * binary.rules.len() * (length + 1))?;
                    for rule in &binary.rules {
                        has_grown |= parses.apply(rule, word, start, start + length);
                    }
                }
            }
        }
        parses.roots = parses.of(binary.start, 0, word.len()).to_vec();
        Ok(parses)
    }

    fn of(&self, variable: usize, start: usize, end: usize) -> &[usize] {
        let trees = self.chart.get(&(variable, start, end));
        trees.map_or(&[], Vec::as_slice)
    }

    /// Says whether the rule gave a new tree for the part from `start` to `end`.
    fn apply(&mut self, rule: &Rule, word: &[Symbol], start: usize, end: usize) -> bool {
        let mut families: Vec<Vec<usize>> = Vec::new();
        match rule.right[..] {
            [] if start == end => families.push(Vec::new()),
            [Item::Terminal(terminal)] if word[start..end] == [terminal] => {
                families.push(vec![self.trees.number(Tree::Leaf(terminal))]);
            }
            [Item::Variable(only)] => {
                families.extend(self.of(only, start, end).iter().map(|&tree| vec![tree]));
            }
            [Item::Variable(first), Item::Variable(second)] => {
                for middle in start..=end {
                    for &left in self.of(first, start, middle) {
                        let rights = self.of(second, middle, end).iter();
                        families.extend(rights.map(|&right| vec![left, right]));
                    }
                }
            }
            _ => {}
        }
        let mut has_grown = false;
        for children in families {
            let known = self.chart.entry((rule.left, start, end)).or_default();
            if known.len() == MOST_TREES {
                break;
            }
            let tree = self.trees.number(Tree::Node(rule.left, children));
            if !known.contains(&tree) {
                known.push(tree);
                has_grown = true;
            }
        }
        has_grown
    }

    /// In labelled brackets, as `S[a S[ε] b]`. Variables that `cfg` lacks were added to cut its
    /// rules short, and are left out.
    pub fn show(&self, root: usize, cfg: &Cfg, alphabet: &Names) -> String {
        let mut text = String::new();
        // `None` closes a bracket.
        let mut todo = vec![Some(root)];
        for _ in 0..MOST_SHOWN {
            let tree = match todo.pop() {
                None => return text,
                Some(None) => {
                    text.push(']');
                    continue;
                }
                Some(Some(tree)) => &self.trees[tree],
            };
            let gap = if text.is_empty() || text.ends_with(['[', ' ']) {
                ""
            } else {
                " "
            };
            match tree {
                Tree::Leaf(terminal) => text += &format!("{gap}{}", &alphabet[*terminal]),
                Tree::Node(variable, children) => {
                    if *variable < cfg.variables.len() {
                        let empty = if children.is_empty() { "ε" } else { "" };
                        text += &format!("{gap}{}[{empty}", &cfg.variables[*variable]);
                        todo.push(None);
                    }
                    todo.extend(children.iter().rev().copied().map(Some));
                }
            }
        }
        text + " …"
    }
}
