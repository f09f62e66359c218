//! Two Turing machines whose heads move together on every input, and that halt alike, are equivalent.
//!
//! The two run as one machine on a tape of pairs of symbols. Each half of that tape is a stack, abstracted as
//! a graph: a node is a pair of symbols with the states that wrote it, and its edges lead to whatever has ever
//! lain behind it. Every real configuration is a path in the graphs, so what holds for them holds for all runs.

use crate::budget::{Budget, Exhausted};
use crate::compare::options::Compare;
use crate::compare::pair::Pair;
use crate::machine::tm::{BLANK, Direction, Table};
use crate::machine::{Numbering, OutputRule, State, Symbol, TapeKind, marked, reachable};
use std::collections::BTreeSet;

const LEFT: usize = 0;
const RIGHT: usize = 1;
/// The node for the blanks at the left end, and on a one-way tape for the end itself.
const LEFT_END: usize = 0;

/// The half of the tape, the symbols, and the states that wrote them, if any did.
type Node = (usize, [Symbol; 2], Option<[State; 2]>);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Configuration {
    states: [State; 2],
    scanned: [Symbol; 2],
    halves: [usize; 2],
}

#[derive(Default)]
struct Abstraction {
    nodes: Numbering<Node>,
    behind: Vec<BTreeSet<usize>>,
    /// The configurations that took each node off its half, which still lack what lies behind it.
    takers: Vec<Vec<Configuration>>,
    reached: Numbering<Configuration>,
}

impl Abstraction {
    fn node(&mut self, node: Node) -> usize {
        let id = self.nodes.number(node);
        self.behind.resize(self.nodes.len(), BTreeSet::new());
        self.takers.resize(self.nodes.len(), Vec::new());
        id
    }

    fn reach(
        &mut self,
        mut configuration: Configuration,
        half: usize,
        node: usize,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        configuration.halves[half] = node;
        self.reached.number(configuration);
        budget.spend(6)
    }

    fn link(&mut self, node: usize, behind: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        budget.spend(4)?;
        if self.behind[node].insert(behind) {
            self.takers[node]
                .clone()
                .into_iter()
                .try_for_each(|taker| self.reach(taker, self.nodes[node].0, behind, budget))?;
        }
        Ok(())
    }

    /// Moves the head onto the top node of one half.
    fn take(
        &mut self,
        mut configuration: Configuration,
        half: usize,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let node = configuration.halves[half];
        configuration.scanned = self.nodes[node].1;
        self.takers[node].push(configuration);
        self.behind[node]
            .clone()
            .into_iter()
            .try_for_each(|behind| self.reach(configuration, half, behind, budget))
    }
}

/// For each state, whether it accepts, if that is settled whatever the tape holds.
fn fates(table: &Table, compare: Compare) -> Vec<Option<bool>> {
    let moves = |state| {
        (0..table.symbols).filter_map(move |symbol| Some((table.entry(state, symbol)?.to, state)))
    };
    let hopeful = reachable(
        table.accept.len(),
        marked(&table.accept),
        (0..table.accept.len()).flat_map(moves),
    );
    let fate = |state: State| {
        (moves(state).next().is_none() || compare == Compare::Accept && !hopeful[state])
            .then_some(table.accept[state])
    };
    (0..table.accept.len()).map(fate).collect()
}

pub fn equivalent(
    pair: &Pair,
    tables: [&Table; 2],
    budget: &mut Budget,
) -> Result<bool, Exhausted> {
    let mut graph = Abstraction::default();
    let left_end = graph.node((LEFT, [BLANK; 2], None));
    graph.link(left_end, left_end, budget)?;
    let unread: Vec<usize> = (0..=pair.symbols())
        .map(|symbol| graph.node((RIGHT, [symbol; 2], None)))
        .collect();
    for &node in &unread {
        // After the first blank come only blanks.
        unread[..if node == unread[BLANK] {
            1
        } else {
            unread.len()
        }]
            .iter()
            .try_for_each(|&next| graph.link(node, next, budget))?;
        graph.take(
            Configuration {
                states: [0; 2],
                scanned: [BLANK; 2],
                halves: [LEFT_END, node],
            },
            RIGHT,
            budget,
        )?;
    }
    let fates = tables.map(|table| fates(table, pair.compare));
    let (mut halted, mut done) = (Vec::new(), 0);
    while let Some(&now) = graph.reached.get(done) {
        done += 1;
        let entries = [0, 1].map(|side| tables[side].entry(now.states[side], now.scanned[side]));
        let fate = [0, 1].map(|side| {
            entries[side].map_or(Some(tables[side].accept[now.states[side]]), |entry| {
                fates[side][entry.to]
            })
        });
        match entries {
            _ if !pair.compare.sees_output() && fate[0].is_some() && fate[0] == fate[1] => {}
            [None, None] if fate[0] == fate[1] => halted.push((now, fate[0] == Some(true))),
            [None, None]
                if pair.compare == Compare::Output
                    && pair.semantics().output != OutputRule::Jflap =>
            {
                halted.push((now, true))
            }
            [Some(a), Some(b)] if a.direction == b.direction => {
                let mut next = Configuration {
                    states: [a.to, b.to],
                    scanned: [a.write, b.write],
                    ..now
                };
                let (from, to) = if a.direction == Direction::Right {
                    (LEFT, RIGHT)
                } else {
                    (RIGHT, LEFT)
                };
                let blocked =
                    pair.semantics().tape == TapeKind::OneWay && now.halves[to] == LEFT_END;
                if a.direction == Direction::Stay || blocked {
                    graph.reached.number(next);
                } else {
                    next.halves[from] = graph.node((from, next.scanned, Some(now.states)));
                    graph.link(next.halves[from], now.halves[from], budget)?;
                    graph.take(next, to, budget)?;
                }
            }
            _ => return Ok(false),
        }
    }
    Ok(!pair.compare.sees_output() || outputs_agree(pair, &graph, &halted))
}

/// Whether every pair of symbols that can be part of the output is one symbol twice.
fn outputs_agree(pair: &Pair, graph: &Abstraction, halted: &[(Configuration, bool)]) -> bool {
    let rule = pair.semantics().output;
    let same = |symbols: [Symbol; 2]| pair.in_reference(symbols[1]) == Some(symbols[0]);
    let goes_on = |symbols: [Symbol; 2]| rule != OutputRule::Jflap || symbols != [BLANK; 2];
    let mut shown = Vec::new();
    for (last, _) in halted
        .iter()
        .filter(|(_, accepted)| *accepted || rule != OutputRule::Jflap)
    {
        if rule != OutputRule::LeftOfHead && !same(last.scanned) {
            return false;
        }
        shown.extend((rule != OutputRule::Jflap).then_some(last.halves[LEFT]));
        shown.extend(
            (rule != OutputRule::LeftOfHead && goes_on(last.scanned)).then_some(last.halves[RIGHT]),
        );
    }
    let passable = (0..graph.nodes.len()).filter(|&node| goes_on(graph.nodes[node].1));
    let edges =
        passable.flat_map(|node| graph.behind[node].iter().map(move |&behind| (node, behind)));
    marked(&reachable(graph.nodes.len(), shown, edges)).all(|node| same(graph.nodes[node].1))
}
