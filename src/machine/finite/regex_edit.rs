//! Single edits of a regular expression: a symbol, an operator, or the reach of one.

use super::regex::{Node, Regex};
use crate::machine::word::Symbol;

/// Edits that regroup a row of factors look at this many in a row.
const MOST_FACTORS: usize = 12;

/// Replaces one part of an expression.
#[derive(Clone, Debug, PartialEq)]
pub struct Rewrite {
    pub part: usize,
    /// Nodes that are numbered after those of the expression, and may use them.
    added: Vec<Node>,
    replacement: usize,
}

/// The nodes of one rewrite, as they are made.
struct Draft<'a> {
    regex: &'a Regex,
    added: Vec<Node>,
}

impl Draft<'_> {
    fn add(&mut self, node: Node) -> usize {
        self.added.push(node);
        self.regex.nodes.len() + self.added.len() - 1
    }

    /// The concatenation of `factors`.
    fn row(&mut self, factors: &[usize]) -> usize {
        let joined = factors
            .iter()
            .copied()
            .reduce(|left, right| self.add(Node::Concat(left, right)));
        joined.unwrap_or_else(|| self.add(Node::Epsilon))
    }

    fn row_around(&mut self, before: &[usize], middle: usize, after: &[usize]) -> usize {
        self.row(&[before, &[middle], after].concat())
    }
}

/// The rewrites of one part.
struct Rewrites<'a> {
    regex: &'a Regex,
    part: usize,
    found: Vec<Rewrite>,
}

type Postfix = fn(usize) -> Node;
const POSTFIXES: [Postfix; 3] = [Node::Star, Node::Plus, Node::Optional];

/// The operator and the operand of a node with a postfix operator.
fn postfix(node: Node) -> Option<(Postfix, usize)> {
    match node {
        Node::Star(inner) => Some((Node::Star, inner)),
        Node::Plus(inner) => Some((Node::Plus, inner)),
        Node::Optional(inner) => Some((Node::Optional, inner)),
        _ => None,
    }
}

impl Rewrites<'_> {
    fn offer(&mut self, build: impl FnOnce(&mut Draft) -> usize) {
        let mut draft = Draft {
            regex: self.regex,
            added: Vec::new(),
        };
        let replacement = build(&mut draft);
        self.found.push(Rewrite {
            part: self.part,
            added: draft.added,
            replacement,
        });
    }

    /// Another symbol or operator, or one less.
    fn exchanges(&mut self, leaves: &[Node], postfixes: &[Postfix]) {
        let node = self.regex.nodes[self.part];
        let others: Vec<Node> = match (node, postfix(node)) {
            (_, Some((_, inner))) => postfixes.iter().map(|operator| operator(inner)).collect(),
            (Node::Union(x, y), _) => vec![Node::Concat(x, y)],
            (Node::Concat(x, y), _) => vec![Node::Union(x, y), Node::Concat(y, x)],
            _ => leaves.to_vec(),
        };
        for operand in node.operands() {
            self.offer(|_| operand);
        }
        for other in others.into_iter().filter(|other| *other != node) {
            self.offer(|draft| draft.add(other));
        }
    }

    /// One more operator, or one more symbol.
    fn insertions(&mut self, leaves: &[Node], postfixes: &[Postfix]) {
        let part = self.part;
        for operator in postfixes {
            self.offer(|draft| draft.add(operator(part)));
        }
        for &leaf in leaves {
            self.offer(|draft| {
                let leaf = draft.add(leaf);
                draft.add(Node::Union(part, leaf))
            });
            for is_first in [false, true].into_iter().filter(|_| leaf != Node::Epsilon) {
                self.offer(|draft| {
                    let leaf = draft.add(leaf);
                    draft.row(&if is_first { [leaf, part] } else { [part, leaf] })
                });
            }
        }
    }

    /// Parentheses around more or less: `ab*` and `(ab)*`, or `a|bc` and `(a|b)c`.
    fn regroupings(&mut self) {
        let (regex, node) = (self.regex, self.regex.nodes[self.part]);
        match (node, postfix(node)) {
            (Node::Concat(..), _) => self.regroup_row(&regex.factors(self.part)),
            (Node::Union(x, y), _) => self.regroup_union(&regex.factors(x), &regex.factors(y)),
            (_, Some((operator, inner))) => {
                if let Node::Union(x, y) = regex.nodes[inner] {
                    self.offer(|draft| {
                        let y = draft.add(operator(y));
                        draft.add(Node::Union(x, y))
                    });
                }
                let factors = regex.factors(inner);
                for cut in 1..factors.len() {
                    self.offer(|draft| {
                        let last = draft.row(&factors[cut..]);
                        let last = draft.add(operator(last));
                        draft.row_around(&factors[..cut], last, &[])
                    });
                }
            }
            _ => {}
        }
    }

    /// Each edit reaches back from the last factor. Shorter rows are parts of their own.
    fn regroup_row(&mut self, factors: &[usize]) {
        let Some((&last, others)) = factors.split_last() else {
            return;
        };
        let (operator, operand) = postfix(self.regex.nodes[last]).unwrap_or((Node::Star, last));
        for start in 0..others.len() {
            self.offer(|draft| {
                let repeated = draft.row_around(&others[start..], operand, &[]);
                let repeated = draft.add(operator(repeated));
                draft.row_around(&others[..start], repeated, &[])
            });
        }
        for (place, &factor) in factors.iter().enumerate() {
            if let Node::Union(x, y) = self.regex.nodes[factor] {
                self.offer(|draft| {
                    let x = draft.row_around(&factors[..place], x, &[]);
                    let y = draft.row_around(&[], y, &factors[place + 1..]);
                    draft.add(Node::Union(x, y))
                });
            }
        }
    }

    /// Parentheses from some factor of the left side to some factor of the right, whose postfix
    /// operator may then apply to them.
    fn regroup_union(&mut self, left: &[usize], right: &[usize]) {
        for start in 0..left.len() {
            for end in 0..right.len() {
                let plain = (None, right[end]);
                let lifted = postfix(self.regex.nodes[right[end]])
                    .map(|(operator, inner)| (Some(operator), inner));
                let is_whole = start == 0 && end + 1 == right.len();
                for (operator, last) in [(!is_whole).then_some(plain), lifted].into_iter().flatten()
                {
                    self.offer(|draft| {
                        let x = draft.row(&left[start..]);
                        let y = draft.row_around(&right[..end], last, &[]);
                        let union = draft.add(Node::Union(x, y));
                        let group = operator.map_or(union, |operator| draft.add(operator(union)));
                        draft.row_around(&left[..start], group, &right[end + 1..])
                    });
                }
            }
        }
    }
}

impl Regex {
    /// A part as a row of factors. The first of a long row stands for all that are left out.
    fn factors(&self, mut part: usize) -> Vec<usize> {
        let mut factors = Vec::new();
        while let (Node::Concat(left, right), ..MOST_FACTORS) = (self.nodes[part], factors.len()) {
            factors.push(right);
            part = left;
        }
        factors.push(part);
        factors.reverse();
        factors
    }

    /// Those that only use what the dialect has: JFLAP's only postfix operator is the star.
    pub fn rewrites(&self, symbols: usize, jflap: bool) -> impl Iterator<Item = Rewrite> {
        let leaves: Vec<Node> = (0..symbols as Symbol)
            .map(Node::Symbol)
            .chain([Node::Epsilon])
            .collect();
        let postfixes = if jflap {
            &POSTFIXES[..1]
        } else {
            &POSTFIXES[..]
        };
        // The likeliest kind of slip comes first, for all parts.
        let steps = (0..3).flat_map(|kind| (0..self.nodes.len()).map(move |part| (kind, part)));
        steps.flat_map(move |(kind, part)| {
            let mut rewrites = Rewrites {
                regex: self,
                part,
                found: Vec::new(),
            };
            match kind {
                0 => rewrites.exchanges(&leaves, postfixes),
                1 => rewrites.regroupings(),
                _ => rewrites.insertions(&leaves, postfixes),
            }
            rewrites.found
        })
    }

    pub fn rewritten(&self, rewrite: &Rewrite) -> Regex {
        let root = self.nodes.len() - 1;
        let moved = |operand| {
            if operand == rewrite.part {
                rewrite.replacement
            } else {
                operand
            }
        };
        // Only the parent of the part is redirected: the new nodes may use the old part.
        let old = self.nodes.iter().map(|node| node.with_operands(moved));
        Regex {
            nodes: old.chain(rewrite.added.iter().copied()).collect(),
        }
        .part(moved(root))
    }

    /// What a rewrite puts in place of its part.
    pub fn replacement(&self, rewrite: &Rewrite) -> Regex {
        Regex {
            nodes: [&self.nodes[..], &rewrite.added].concat(),
        }
        .part(rewrite.replacement)
    }

    /// The expression under one node, whose operands may stand anywhere.
    pub fn part(&self, root: usize) -> Regex {
        let mut part = Regex::default();
        let mut places = vec![0; self.nodes.len()];
        let mut todo = vec![(root, false)];
        while let Some((node, operands_are_done)) = todo.pop() {
            if operands_are_done {
                places[node] = part.add(self.nodes[node].with_operands(|operand| places[operand]));
            } else {
                todo.push((node, true));
                todo.extend(
                    self.nodes[node]
                        .operands()
                        .rev()
                        .map(|operand| (operand, false)),
                );
            }
        }
        part
    }
}
