//! Regular expressions. They run as the automata of Thompson's construction.

use super::automaton::Automaton;
use crate::machine::word::Symbol;

/// Operands are places of earlier nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Empty,
    Epsilon,
    Symbol(Symbol),
    Union(usize, usize),
    Concat(usize, usize),
    Star(usize),
    Plus(usize),
    Optional(usize),
}

impl Node {
    pub fn operands(self) -> impl DoubleEndedIterator<Item = usize> {
        let operands = match self {
            Node::Empty | Node::Epsilon | Node::Symbol(_) => [None, None],
            Node::Union(x, y) | Node::Concat(x, y) => [Some(x), Some(y)],
            Node::Star(x) | Node::Plus(x) | Node::Optional(x) => [Some(x), None],
        };
        operands.into_iter().flatten()
    }

    pub fn with_operands(self, new: impl Fn(usize) -> usize) -> Node {
        match self {
            Node::Empty | Node::Epsilon | Node::Symbol(_) => self,
            Node::Union(x, y) => Node::Union(new(x), new(y)),
            Node::Concat(x, y) => Node::Concat(new(x), new(y)),
            Node::Star(x) => Node::Star(new(x)),
            Node::Plus(x) => Node::Plus(new(x)),
            Node::Optional(x) => Node::Optional(new(x)),
        }
    }
}

/// A tree in postfix order, so that no walk needs recursion. The last node is the root.
#[derive(Clone, Debug, Default, PartialEq, Hash)]
pub struct Regex {
    pub nodes: Vec<Node>,
}

impl Regex {
    pub fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// Builds from the root down: each node joins two states, and never enters the first or leaves
    /// the second.
    pub fn automaton(&self) -> Automaton {
        let mut automaton = Automaton::new(0, vec![false, true]);
        let mut todo = vec![(self.nodes.len() - 1, 0, 1)];
        while let Some((node, from, to)) = todo.pop() {
            let node = self.nodes[node];
            if matches!(node, Node::Epsilon | Node::Star(_) | Node::Optional(_)) {
                automaton.add_path(from, &[], to);
            }
            match node {
                Node::Empty | Node::Epsilon => {}
                Node::Symbol(a) => automaton.add_path(from, &[a], to),
                Node::Optional(inner) => todo.push((inner, from, to)),
                Node::Union(left, right) => todo.extend([(right, from, to), (left, from, to)]),
                Node::Concat(left, right) => {
                    let middle = automaton.add_state(false);
                    todo.extend([(right, middle, to), (left, from, middle)]);
                }
                Node::Star(inner) | Node::Plus(inner) => {
                    let (first, last) = (automaton.add_state(false), automaton.add_state(false));
                    for (p, q) in [(from, first), (last, first), (last, to)] {
                        automaton.add_path(p, &[], q);
                    }
                    todo.push((inner, first, last));
                }
            }
        }
        automaton
    }

    pub fn renumbered(&self, map: &[Option<Symbol>]) -> Regex {
        let node = |&node: &Node| {
            if let Node::Symbol(a) = node {
                map[a].map_or(Node::Empty, Node::Symbol)
            } else {
                node
            }
        };
        Regex {
            nodes: self.nodes.iter().map(node).collect(),
        }
    }
}
