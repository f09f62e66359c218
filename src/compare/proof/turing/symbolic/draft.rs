//! The lemmas that a search has found, and the summary that they make.

use super::line::{self, Line, untagged};
use super::tape::Tape;
use crate::arithmetic::{Formula, Sum};
use crate::compare::certificate::turing::rank::Measure;
use crate::compare::certificate::turing::summary::{Cases, Configuration, Lemma, Summary};

/// Its first node is the initial configuration, and the others are lemmas.
pub struct Draft {
    pub nodes: Vec<Node>,
    /// How many counters the pattern of inputs has.
    pub ghosts: usize,
}

pub struct Node {
    pub tape: Tape,
    pub invariant: Formula,
    /// The counters that determine the others.
    pub free: Vec<usize>,
    pub tree: Tree,
    pub leaves: Vec<Leaf>,
}

pub enum Tree {
    Split(usize, Vec<(Line, Tree)>),
    Leaf(usize),
}

/// The end of one case of a node.
pub struct Leaf {
    pub tape: Tape,
    pub fate: Fate,
}

pub enum Fate {
    Halts,
    /// A node, and the values of its variables.
    Reaches(usize, Vec<Line>),
    /// No counts are known to lead here.
    Unreached,
}

impl Node {
    pub fn new(tape: Tape) -> Node {
        Node {
            tape,
            invariant: Formula::TRUE,
            free: Vec::new(),
            tree: Tree::Leaf(0),
            leaves: Vec::new(),
        }
    }

    pub fn add_leaf(&mut self, tape: Tape, fate: Fate) -> Tree {
        self.leaves.push(Leaf { tape, fate });
        Tree::Leaf(self.leaves.len() - 1)
    }

    fn cases(&self, tree: &Tree) -> Cases {
        match tree {
            Tree::Split(variable, forms) => {
                let case = |(form, tree): &(Line, Tree)| (untagged(form), self.cases(tree));
                Cases::Split(*variable, forms.iter().map(case).collect())
            }
            Tree::Leaf(leaf) => match &self.leaves[*leaf].fate {
                Fate::Halts => Cases::Halts,
                Fate::Unreached => Cases::Impossible,
                Fate::Reaches(node, values) => {
                    Cases::Reaches(node - 1, values.iter().map(|it| untagged(it)).collect())
                }
            },
        }
    }
}

impl Draft {
    pub fn new(initial: Tape) -> Draft {
        Draft {
            ghosts: initial.letters.iter().sum(),
            nodes: vec![Node::new(initial)],
        }
    }

    /// The counters of a node whose variables have these values, by those of `leaf`.
    pub fn counters(&self, node: usize, values: &[Line], leaf: &Tape) -> Vec<Sum> {
        let firsts = leaf.firsts(self.ghosts);
        let mut counters: Vec<Sum> = (0..self.ghosts).map(Sum::variable).collect();
        for (value, &letters) in values.iter().zip(&self.nodes[node].tape.letters) {
            counters.extend(line::counts(value, letters, &firsts));
        }
        counters
    }

    pub fn summary(&self, ranks: Vec<Vec<Measure>>) -> Summary {
        let lemma = |(node, rank): (&Node, Vec<Measure>)| Lemma {
            letters: node.tape.letters.clone(),
            input: node.tape.input.as_deref().map(untagged),
            configuration: Configuration {
                state: node.tape.state,
                faces_left: node.tape.faces_left,
                left: untagged(&node.tape.left),
                right: untagged(&node.tape.right),
            },
            invariant: node.invariant.clone(),
            rank,
            cases: node.cases(&node.tree),
        };
        Summary {
            entry: self.nodes[0].cases(&self.nodes[0].tree),
            lemmas: self.nodes.iter().zip(ranks).skip(1).map(lemma).collect(),
        }
    }
}
