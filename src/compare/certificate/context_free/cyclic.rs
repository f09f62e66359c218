//! Cyclic proofs of inclusion between sentential forms.
//!
//! A counterexample to a goal is a word that its left side derives and its right side does not, with
//! a tree for each variable on the left. Each move hands a counterexample on to one of its
//! premises, so there would be an endless path of them. On every cycle the word gets shorter, or
//! the counted trees get smaller and are never counted afresh. So there is no such path.

use crate::budget::{Budget, within};
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::components;
use crate::machine::context_free::cfg::{Grammar, Item};
use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// In a goal or a union.
const MOST_SYMBOLS: usize = 100;

/// The terminals come first, then the variables of the smaller grammar, then those of the larger.
pub type Form = Vec<usize>;

/// Two grammars over one numbering of symbols.
pub struct Joint {
    pub terminals: usize,
    /// The right sides of each symbol. A terminal has none.
    pub rules: Vec<Vec<Form>>,
    pub nullable: Vec<bool>,
    pub starts: [usize; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Induction {
    /// Further variables, each of which derives what some earlier symbols do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unions: Vec<Vec<usize>>,
    pub steps: Vec<(Goal, Move)>,
}

/// Every word that `left` derives, `right` derives too.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Goal {
    pub left: Form,
    pub right: Form,
    /// The places in `left` of the variables whose trees the induction does not count.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub uncounted: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Move {
    /// The two sides are the same.
    Same,
    /// Cuts the left and the right side after so many symbols each.
    Split(usize, usize),
    /// A premise for each rule of the variable at this place on the left.
    Cases(usize),
    /// Replaces the variable at this place on the right by one of its right sides.
    Unfold(usize, Form),
    /// Replaces a part of the left side by a form that includes it.
    Cut(Range<usize>, Form),
    /// Counts every tree again.
    Recount,
}

/// What becomes of a counterexample on the way to a premise. Each outweighs those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Progress {
    None,
    SmallerTrees,
    Recounted,
    ShorterWord,
}

type Premise = (Goal, Progress);

/// A symbol on the left, and whether it is an uncounted variable.
type Marked = (usize, bool);

impl Joint {
    pub fn new(grammars: [&Grammar; 2], terminals: usize) -> Joint {
        let mut joint = Joint {
            terminals,
            rules: vec![Vec::new(); terminals],
            nullable: vec![false; terminals],
            starts: [0; 2],
        };
        for (side, grammar) in grammars.into_iter().enumerate() {
            let first = joint.rules.len();
            let number = |item: &Item| match *item {
                Item::Terminal(symbol) => symbol,
                Item::Variable(variable) => first + variable,
            };
            for rights in grammar.alternatives() {
                let forms = rights
                    .iter()
                    .map(|right| right.iter().map(number).collect());
                joint.rules.push(forms.collect());
            }
            joint.nullable.extend(grammar.nullable());
            joint.starts[side] = first + grammar.start;
        }
        joint
    }

    pub fn add_union(&mut self, members: &[usize]) -> Checked {
        within(members.len(), MOST_SYMBOLS)?;
        let is_known = members.iter().all(|&member| member < self.rules.len());
        ensure(is_known, "a union has an unknown symbol")?;
        self.nullable
            .push(members.iter().any(|&member| self.nullable[member]));
        self.rules
            .push(members.iter().map(|&member| vec![member]).collect());
        Ok(())
    }

    fn is_variable(&self, symbol: usize) -> bool {
        symbol >= self.terminals
    }

    fn marked(&self, form: &[usize], uncounted: bool) -> Vec<Marked> {
        let mark = |&symbol: &usize| (symbol, uncounted && self.is_variable(symbol));
        form.iter().map(mark).collect()
    }

    /// What leaving out or taking apart the trees of `part` does to the count.
    fn without(&self, part: &[Marked]) -> Progress {
        let is_counted = |&(symbol, uncounted): &Marked| self.is_variable(symbol) && !uncounted;
        match part.iter().any(is_counted) {
            true => Progress::SmallerTrees,
            false => Progress::None,
        }
    }

    /// The premise about one part of a left side.
    fn part(&self, left: &[Marked], part: Range<usize>, right: &[usize]) -> Premise {
        let rest = [&left[..part.start], &left[part.end..]].concat();
        let mut goal = Goal::new(&left[part], right);
        if rest.iter().all(|&(symbol, _)| self.nullable[symbol]) {
            return (goal, self.without(&rest));
        }
        goal.uncounted.clear();
        (goal, Progress::ShorterWord)
    }

    fn premises(&self, goal: &Goal, step: &Move) -> Checked<Vec<Premise>> {
        let is_known = |&symbol: &usize| symbol < self.rules.len();
        let mut symbols = goal.left.iter().chain(&goal.right);
        ensure(symbols.all(is_known), "a goal has an unknown symbol")?;
        let mark = |(place, &symbol)| (symbol, goal.uncounted.contains(&place));
        let left: Vec<Marked> = goal.left.iter().enumerate().map(mark).collect();
        let right = &goal.right;
        match *step {
            Move::Same => {
                ensure(goal.left == *right, "the sides of a goal are not the same")?;
                Ok(Vec::new())
            }
            Move::Split(i, j) => {
                ensure(i <= left.len() && j <= right.len(), "a split is misplaced")?;
                let first = self.part(&left, 0..i, &right[..j]);
                let second = self.part(&left, i..left.len(), &right[j..]);
                Ok(vec![first, second])
            }
            Move::Cases(place) => {
                let &(variable, uncounted) = left.get(place).ok_or("cases are misplaced")?;
                ensure(self.is_variable(variable), "a terminal has no cases")?;
                let case = |rule: &Form| {
                    let left = replaced(&left, place..place + 1, &self.marked(rule, uncounted));
                    (
                        Goal::new(&left, right),
                        self.without(&[(variable, uncounted)]),
                    )
                };
                Ok(self.rules[variable].iter().map(case).collect())
            }
            Move::Unfold(place, ref rule) => {
                let &variable = right.get(place).ok_or("an unfolding is misplaced")?;
                ensure(self.rules[variable].contains(rule), "there is no such rule")?;
                let right = replaced(right, place..place + 1, rule);
                Ok(vec![(Goal::new(&left, &right), Progress::None)])
            }
            Move::Cut(ref part, ref wider) => {
                let narrower = left.get(part.clone()).ok_or("a cut is misplaced")?;
                let rest = replaced(&left, part.clone(), &self.marked(wider, true));
                let main = (Goal::new(&rest, right), self.without(narrower));
                Ok(vec![self.part(&left, part.clone(), wider), main])
            }
            Move::Recount => {
                let goal = Goal::new(&self.marked(&goal.left, false), right);
                Ok(vec![(goal, Progress::Recounted)])
            }
        }
    }
}

impl Goal {
    fn new(left: &[Marked], right: &[usize]) -> Goal {
        Goal {
            left: left.iter().map(|&(symbol, _)| symbol).collect(),
            right: right.to_vec(),
            uncounted: (0..left.len()).filter(|&place| left[place].1).collect(),
        }
    }
}

fn replaced<T: Clone>(row: &[T], part: Range<usize>, by: &[T]) -> Vec<T> {
    [&row[..part.start], by, &row[part.end..]].concat()
}

impl Induction {
    /// Checks that the first start variable lies within the second.
    pub fn verify(&self, mut joint: Joint, budget: &mut Budget) -> Checked {
        for members in &self.unions {
            joint.add_union(members)?;
        }
        let steps = &self.steps;
        let numbers: FxHashMap<&Goal, usize> = steps.iter().map(|step| &step.0).zip(0..).collect();
        let claim = Goal::new(&[(joint.starts[0], false)], &[joint.starts[1]]);
        ensure(numbers.contains_key(&claim), "the claim is not a goal")?;
        let mut edges = Vec::new();
        for (from, (goal, step)) in steps.iter().enumerate() {
            within(
                goal.left.len() + goal.right.len() + goal.uncounted.len(),
                MOST_SYMBOLS,
            )?;
            let known = goal
                .left
                .iter()
                .chain(&goal.right)
                .filter_map(|&it| joint.rules.get(it));
            budget.spend(known.map(|rules| 1 + rules.len()).sum())?;
            for (premise, progress) in joint.premises(goal, step)? {
                budget.spend(50 + premise.left.len() + premise.right.len())?;
                let &to = numbers.get(&premise).ok_or("a premise is not a goal")?;
                edges.push((from, to, progress));
            }
        }
        let is_circular = [Progress::None, Progress::Recounted]
            .into_iter()
            .any(|harmful| tops_a_cycle(&edges, harmful));
        ensure(!is_circular, "a cycle makes no progress")
    }
}

/// Whether `top` is the weightiest progress on some cycle.
fn tops_a_cycle(edges: &[(usize, usize, Progress)], top: Progress) -> bool {
    let mut allowed = edges.iter().filter(|edge| edge.2 <= top);
    let ends = allowed.clone().map(|edge| (edge.0 as u32, edge.1 as u32));
    let (_, component) = components(&DiGraph::<(), ()>::from_edges(ends));
    allowed.any(|&(from, to, progress)| progress == top && component[from] == component[to])
}
