//! An automaton to a regular expression, by state elimination (Brzozowski and McCluskey, 1963).
//!
//! The least connected state goes first. Expressions share their parts until the end, so a step
//! takes time only for the edges at its own state.

use super::automaton::Automaton;
use super::regex::{Node, Regex};
use crate::budget::{Budget, Exhausted, within};
use crate::limits;
use crate::machine::explore::{Numbering, marked};
use crate::machine::word::State;
use std::collections::{BTreeMap, BTreeSet};

const MOST_NODES: usize = limits::MOVES / 2;
/// The work of one new edge.
const PER_EDGE: usize = 100;

/// Expressions as numbers. Equal ones have the same.
#[derive(Default)]
struct Expressions {
    nodes: Numbering<Node>,
    /// The number of nodes of each, once it is written out.
    sizes: Vec<usize>,
}

impl Expressions {
    fn add(&mut self, node: Node) -> usize {
        let size = match node {
            Node::Union(left, right) | Node::Concat(left, right) => {
                1 + self.sizes[left] + self.sizes[right]
            }
            Node::Star(inner) => 1 + self.sizes[inner],
            _ => 1,
        };
        let number = self.nodes.number(node);
        if number == self.sizes.len() {
            self.sizes.push(size);
        }
        number
    }

    fn concatenation(&mut self, left: usize, right: usize) -> usize {
        match (self.nodes[left], self.nodes[right]) {
            (Node::Epsilon, _) => right,
            (_, Node::Epsilon) => left,
            _ => self.add(Node::Concat(left, right)),
        }
    }

    /// A tree, in which a shared part stands once for each of its uses.
    fn written_out(&self, root: usize) -> Regex {
        let mut regex = Regex::default();
        let mut operands = Vec::new();
        let mut todo = vec![(root, false)];
        while let Some((number, operands_are_done)) = todo.pop() {
            let mut pop = || operands.pop().unwrap_or_default();
            let node = match (self.nodes[number], operands_are_done) {
                (Node::Union(left, right) | Node::Concat(left, right), false) => {
                    todo.extend([(number, true), (right, false), (left, false)]);
                    continue;
                }
                (Node::Star(inner), false) => {
                    todo.extend([(number, true), (inner, false)]);
                    continue;
                }
                (Node::Union(..), true) => {
                    let right = pop();
                    Node::Union(pop(), right)
                }
                (Node::Concat(..), true) => {
                    let right = pop();
                    Node::Concat(pop(), right)
                }
                (Node::Star(_), true) => Node::Star(pop()),
                (leaf, _) => leaf,
            };
            operands.push(regex.add(node));
        }
        regex
    }
}

/// A generalized NFA: at most one edge, labelled with an expression, from each state to each.
struct Gnfa {
    expressions: Expressions,
    labels: Vec<BTreeMap<State, usize>>,
    sources: Vec<BTreeSet<State>>,
    /// Of all labels together.
    size: usize,
}

impl Gnfa {
    fn add_edge(&mut self, from: State, label: usize, to: State) {
        let label = match self.remove_edge(from, to) {
            Some(old) if old != label => self.expressions.add(Node::Union(old, label)),
            _ => label,
        };
        self.size += self.expressions.sizes[label];
        self.labels[from].insert(to, label);
        self.sources[to].insert(from);
    }

    fn remove_edge(&mut self, from: State, to: State) -> Option<usize> {
        let label = self.labels[from].remove(&to)?;
        self.sources[to].remove(&from);
        self.size -= self.expressions.sizes[label];
        Some(label)
    }

    /// The number of paths through a state.
    fn paths(&self, state: State) -> usize {
        self.sources[state].len() * self.labels[state].len()
    }

    fn neighbours(&self, state: State) -> BTreeSet<State> {
        let targets = self.labels[state].keys();
        self.sources[state].iter().chain(targets).copied().collect()
    }

    /// Puts an edge in place of each path through `state`.
    fn eliminate(&mut self, state: State, budget: &mut Budget) -> Result<(), Exhausted> {
        budget.spend(PER_EDGE * self.paths(state))?;
        let repeat = match self.remove_edge(state, state) {
            Some(inner) => self.expressions.add(Node::Star(inner)),
            None => self.expressions.add(Node::Epsilon),
        };
        let mut into = Vec::new();
        let mut out = Vec::new();
        for other in self.neighbours(state) {
            into.extend(self.remove_edge(other, state).map(|label| (other, label)));
            out.extend(self.remove_edge(state, other).map(|label| (other, label)));
        }
        for (from, first) in into {
            let prefix = self.expressions.concatenation(first, repeat);
            for &(to, last) in &out {
                let path = self.expressions.concatenation(prefix, last);
                self.add_edge(from, path, to);
                within(self.size, MOST_NODES)?;
            }
        }
        Ok(())
    }
}

impl Automaton {
    pub fn regex(&self, budget: &mut Budget) -> Result<Regex, Exhausted> {
        let source = self.len();
        let sink = self.len() + 1;
        let mut gnfa = Gnfa {
            expressions: Expressions::default(),
            labels: vec![BTreeMap::new(); self.len() + 2],
            sources: vec![BTreeSet::new(); self.len() + 2],
            size: 0,
        };
        let entry = (source, None, self.start);
        let exits = marked(&self.accept).map(|state| (state, None, sink));
        for (from, read, to) in self.moves().chain(exits).chain([entry]) {
            let label = read.map_or(Node::Epsilon, Node::Symbol);
            let label = gnfa.expressions.add(label);
            gnfa.add_edge(from, label, to);
        }

        let mut waiting: BTreeSet<(usize, State)> = (0..self.len())
            .map(|state| (gnfa.paths(state), state))
            .collect();
        while let Some((_, state)) = waiting.pop_first() {
            let mut neighbours = gnfa.neighbours(state);
            neighbours.retain(|&other| waiting.remove(&(gnfa.paths(other), other)));
            gnfa.eliminate(state, budget)?;
            waiting.extend(neighbours.iter().map(|&other| (gnfa.paths(other), other)));
        }

        let root = gnfa.remove_edge(source, sink);
        let root = root.unwrap_or_else(|| gnfa.expressions.add(Node::Empty));
        Ok(gnfa.expressions.written_out(root))
    }
}
