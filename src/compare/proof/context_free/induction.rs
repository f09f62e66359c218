//! The search for a cyclic proof, by Hansen and Zilberstein's LAO*.
//!
//! Each goal has an estimate of what proving it will take. A pass follows the cheapest move of each
//! goal, explores the goals where that ends, and revises the estimates on its way back. An edge that
//! makes progress is discounted, so good cycles are cheap and others grow dear. Only the parity
//! game says when a proof is complete.

use super::goals::Moves;
use super::parity::{self, Edges, Priority};
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::context_free::cyclic::{Goal, Induction, Joint, Move};
use crate::machine::Numbering;
use crate::machine::context_free::cfg::Grammar;

const MOST_SYMBOLS: usize = 24;

struct Search<'a> {
    moves: Moves<'a>,
    /// The claim comes first.
    goals: Numbering<Goal>,
    nodes: Vec<Node>,
    edges: Vec<Vec<Edges>>,
    strategy: Vec<Option<usize>>,
    pass: usize,
}

#[derive(Default)]
struct Node {
    /// `None` until the goal is explored.
    moves: Option<Vec<Move>>,
    estimate: f64,
    /// The last pass that met it.
    pass: usize,
}

/// How much the estimate of a premise counts. These figures, and those of the first estimates,
/// were tuned on benchmarks/suite and benchmarks/practice.
fn weight(priority: Priority) -> f64 {
    match priority {
        Priority::None => 1.05,
        Priority::SmallerTrees => 0.95,
        Priority::Recounted => 2.0,
        Priority::ShorterWord => 0.5,
    }
}

impl Search<'_> {
    fn first_estimate(&self, goal: &Goal) -> f64 {
        if goal.left == goal.right {
            return 0.0;
        }
        if goal.left.len() + goal.right.len() > MOST_SYMBOLS {
            return f64::INFINITY;
        }
        let factor = |symbol, of_terminal, of_variable| match self.moves.is_variable(symbol) {
            true => of_variable,
            false => of_terminal,
        };
        let on_left = goal.left.iter().map(|&symbol| factor(symbol, 1.5, 3.0));
        let on_right = goal.right.iter().map(|&symbol| factor(symbol, 1.0, 1.3));
        on_left.chain(on_right).product()
    }

    fn number(&mut self, goal: Goal) -> usize {
        let number = self.goals.number(goal);
        if number == self.nodes.len() {
            let estimate = self.first_estimate(&self.goals[number]);
            self.nodes.push(Node {
                estimate,
                ..Node::default()
            });
            self.edges.push(Vec::new());
            self.strategy.push(None);
        }
        number
    }

    fn explore(&mut self, position: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        let mut names = Vec::new();
        for (name, premises) in self.moves.on(&self.goals[position], budget)? {
            budget.spend(20 + 30 * premises.len())?;
            let edges = premises
                .into_iter()
                .map(|(goal, priority)| (self.number(goal), priority))
                .collect();
            self.edges[position].push(edges);
            names.push(name);
        }
        self.nodes[position].moves = Some(names);

        Ok(())
    }

    /// Updates the estimate of an explored goal, and gives its cheapest move.
    fn revise(&mut self, position: usize, budget: &mut Budget) -> Result<Option<usize>, Exhausted> {
        budget.spend(2 + self.edges[position].len() / 2)?;
        let (mut least, mut cheapest) = (f64::INFINITY, None);
        for (number, edges) in self.edges[position].iter().enumerate() {
            let cost =
                |&(to, priority): &(usize, Priority)| weight(priority) * self.nodes[to].estimate;
            // A plain sum would diverge where a cycle branches.
            let dearest = edges.iter().map(cost).fold(0.0, f64::max);
            let total = 0.05 + dearest + 0.02 * edges.iter().map(cost).sum::<f64>();
            if total < least {
                (least, cheapest) = (total, Some(number));
            }
        }
        self.nodes[position].estimate = least;
        Ok(cheapest)
    }

    fn visit(&mut self, position: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        let is_repeated = std::mem::replace(&mut self.nodes[position].pass, self.pass) == self.pass;
        if is_repeated || self.strategy[position].is_some() {
            return Ok(());
        }
        if self.nodes[position].moves.is_none() {
            self.explore(position, budget)?;
        } else if let Some(cheapest) = self.revise(position, budget)? {
            for premise in 0..self.edges[position][cheapest].len() {
                self.visit(self.edges[position][cheapest][premise].0, budget)?;
            }
        }
        let cheapest = self.revise(position, budget)?;
        let is_won = |edge: &(usize, Priority)| self.strategy[edge.0].is_some();
        if cheapest.is_some_and(|cheapest| self.edges[position][cheapest].iter().all(is_won)) {
            self.strategy[position] = cheapest;
            self.nodes[position].estimate = 0.0;
        }
        Ok(())
    }

    fn solve(&mut self, budget: &mut Budget) -> Result<(), Exhausted> {
        parity::solve(&self.edges, &mut self.strategy, budget)?;
        for (node, chosen) in self.nodes.iter_mut().zip(&self.strategy) {
            if chosen.is_some() {
                node.estimate = 0.0;
            }
        }
        Ok(())
    }

    /// The goals that the strategy can lead to.
    fn steps(&self) -> Option<Vec<(Goal, Move)>> {
        let mut reached = Numbering::default();
        reached.number(0);
        let mut steps = Vec::new();
        while let Some(&position) = reached.get(steps.len()) {
            let chosen = self.strategy[position]?;
            for &(to, _) in &self.edges[position][chosen] {
                reached.number(to);
            }
            let name = self.nodes[position].moves.as_ref()?[chosen].clone();
            steps.push((self.goals[position].clone(), name));
        }
        Some(steps)
    }
}

/// `None` if samples refute the inclusion.
pub fn search(
    grammars: [&Grammar; 2],
    symbols: usize,
    budget: &mut Budget,
) -> Result<Option<Induction>, Exhausted> {
    let mut joint = Joint::new(grammars, symbols);
    let first_of_larger = symbols + grammars[0].variables;
    let unions = Moves::new(&joint, first_of_larger..joint.rules.len(), budget)?.unions(budget)?;
    if unions
        .iter()
        .any(|members| joint.add_union(members).is_err())
    {
        return Ok(None);
    }
    let mut search = Search {
        moves: Moves::new(&joint, first_of_larger..joint.rules.len(), budget)?,
        goals: Numbering::default(),
        nodes: Vec::new(),
        edges: Vec::new(),
        strategy: Vec::new(),
        pass: 0,
    };
    let [left, right] = joint.starts.map(|start| vec![start]);
    search.number(Goal {
        left,
        right,
        uncounted: Vec::new(),
    });
    // Solving looks at the whole graph, so it waits until the search has spent as much.
    let mut next_solving = 0;
    while search.strategy[0].is_none() && search.nodes[0].estimate.is_finite() {
        search.pass += 1;
        search.visit(0, budget)?;
        if budget.spent() >= next_solving {
            let before = budget.spent();
            search.solve(budget)?;
            next_solving = budget.spent() + 10_000 + 6 * (budget.spent() - before);
        }
    }
    Ok(search.steps().map(|steps| Induction { unions, steps }))
}
