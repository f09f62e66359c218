//! Two Turing machines whose heads move together on every input, and that halt alike, are
//! equivalent.
//!
//! The two run as one machine on a tape of pairs of symbols. Each half of that tape is a stack,
//! abstracted as a graph: a node is a pair of symbols with where it came from, and its edges lead
//! to whatever has ever lain behind it. Every real configuration is a path in the graphs, so what
//! holds for them holds for all runs.

use super::forms;
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::compare::side::Side;
use crate::machine::turing::tm::{BLANK, Direction, Entry, Table};
use crate::machine::{Numbering, OutputRule, State, Symbol, TapeKind, WordSet, marked, reachable};
use crate::question::Compare;
use std::collections::BTreeSet;

pub fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let [reference, submission] = forms::tables(pair)?;
    Proof::given(
        equivalent(pair, [&reference?, &submission?], budget),
        "lockstep",
    )
}

/// The cells on one side of the head.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Half {
    Left,
    Right,
}

/// Where the symbols in a cell came from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Origin {
    /// It is one of the endless blanks. On a one-way tape, the left ones are the end itself.
    End,
    /// It is input that no head has seen. The DFA of the inputs is in this state after it.
    Input(State),
    /// The machines wrote them from these states.
    Written([State; 2]),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Cell {
    half: Half,
    symbols: [Symbol; 2],
    origin: Origin,
}

/// The number of a `Cell`.
type Node = usize;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Configuration {
    states: [State; 2],
    scanned: [Symbol; 2],
    /// The cells next to the head.
    left: Node,
    right: Node,
}

impl Configuration {
    fn top(&mut self, half: Half) -> &mut Node {
        match half {
            Half::Left => &mut self.left,
            Half::Right => &mut self.right,
        }
    }
}

#[derive(Default)]
struct Abstraction {
    cells: Numbering<Cell>,
    behind: Vec<BTreeSet<Node>>,
    /// The configurations that took each node off its half, which still lack what lies behind it.
    takers: Vec<Vec<Configuration>>,
    reached: Numbering<Configuration>,
}

impl Abstraction {
    /// The head is on the first cell of any input.
    fn start(
        inputs: &WordSet,
        tables: [&Table; 2],
        budget: &mut Budget,
    ) -> Result<Abstraction, Exhausted> {
        let mut graph = Abstraction::default();
        let [left_end, right_end] =
            [Half::Left, Half::Right].map(|half| graph.node(half, [BLANK; 2], Origin::End));
        graph.link(left_end, left_end, budget)?;
        graph.link(right_end, right_end, budget)?;

        // For each state of the inputs' DFA, the cells that can come next.
        let dfa = inputs.table();
        let mut next: Vec<Vec<Node>> = vec![Vec::new(); dfa.len()];
        for state in marked(&dfa.accept) {
            next[state].push(right_end);
        }
        for (from, symbol, to) in dfa.moves() {
            next[from].push(graph.node(
                Half::Right,
                tables.map(|table| table.cell(symbol)),
                Origin::Input(to),
            ));
        }
        for node in 0..graph.cells.len() {
            if let Origin::Input(state) = graph.cells[node].origin {
                next[state]
                    .iter()
                    .try_for_each(|&behind| graph.link(node, behind, budget))?;
            }
        }
        for &first in &next[dfa.start] {
            let before = Configuration {
                states: [0; 2],
                scanned: [BLANK; 2],
                left: left_end,
                right: first,
            };
            graph.take(before, Half::Right, budget)?;
        }
        Ok(graph)
    }

    fn node(&mut self, half: Half, symbols: [Symbol; 2], origin: Origin) -> Node {
        let node = self.cells.number(Cell {
            half,
            symbols,
            origin,
        });
        self.behind.resize(self.cells.len(), BTreeSet::new());
        self.takers.resize(self.cells.len(), Vec::new());
        node
    }

    /// Completes a configuration that has taken a cell with the `node` that lay behind it.
    fn reach(
        &mut self,
        mut taker: Configuration,
        node: Node,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        *taker.top(self.cells[node].half) = node;
        self.reached.number(taker);
        budget.spend(6)
    }

    fn link(&mut self, node: Node, behind: Node, budget: &mut Budget) -> Result<(), Exhausted> {
        budget.spend(4)?;
        if self.behind[node].insert(behind) {
            for taker in self.takers[node].clone() {
                self.reach(taker, behind, budget)?;
            }
        }
        Ok(())
    }

    /// Moves the head onto the top cell of one half.
    fn take(
        &mut self,
        mut configuration: Configuration,
        half: Half,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let node = *configuration.top(half);
        configuration.scanned = self.cells[node].symbols;
        self.takers[node].push(configuration);
        for behind in self.behind[node].clone() {
            self.reach(configuration, behind, budget)?;
        }
        Ok(())
    }

    /// Both machines take their `entries`, which have the same direction.
    fn step(
        &mut self,
        now: Configuration,
        entries: [Entry; 2],
        tape: TapeKind,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let mut next = Configuration {
            states: entries.map(|entry| entry.to),
            scanned: entries.map(|entry| entry.write),
            ..now
        };
        let is_at_end = tape == TapeKind::OneWay && self.cells[now.left].origin == Origin::End;
        let (left_behind, entered) = match entries[Side::Reference].direction {
            Direction::Right => (Half::Left, Half::Right),
            Direction::Left if !is_at_end => (Half::Right, Half::Left),
            Direction::Left | Direction::Stay => {
                self.reached.number(next);
                return Ok(());
            }
        };
        let written = self.node(left_behind, next.scanned, Origin::Written(now.states));
        let covered = std::mem::replace(next.top(left_behind), written);
        self.link(written, covered, budget)?;
        self.take(next, entered, budget)
    }
}

/// For each state, whether it accepts, if that is settled whatever the tape holds.
fn fates(table: &Table, compare: Compare) -> Vec<Option<bool>> {
    let states = 0..table.accept.len();
    let targets =
        |state| (0..table.symbols).filter_map(move |symbol| Some(table.entry(state, symbol)?.to));
    let backwards = states
        .clone()
        .flat_map(|state| targets(state).map(move |to| (to, state)));
    let may_accept = reachable(states.len(), marked(&table.accept), backwards);
    let fate = |state: State| {
        let halts = targets(state).next().is_none();
        // Where only the language counts, it makes no difference how a machine fails to accept.
        let is_lost = compare == Compare::Accept && !may_accept[state];
        (halts || is_lost).then_some(table.accept[state])
    };
    states.map(fate).collect()
}

fn equivalent(pair: &Pair, tables: [&Table; 2], budget: &mut Budget) -> Result<bool, Exhausted> {
    let (compare, semantics) = (pair.compare(), pair.semantics());
    let mut graph = Abstraction::start(pair.inputs(), tables, budget)?;
    let fates = tables.map(|table| fates(table, compare));
    // The configurations in which both have halted with an output.
    let mut halted = Vec::new();
    let mut done = 0;
    while let Some(&now) = graph.reached.get(done) {
        done += 1;
        let entries =
            Side::BOTH.map(|side| tables[side].entry(now.states[side], now.scanned[side]));
        let [reference, submission] = Side::BOTH.map(|side| match entries[side] {
            Some(entry) => fates[side][entry.to],
            None => Some(tables[side].accept[now.states[side]]),
        });
        let end_alike = reference.is_some() && reference == submission;
        let is_jflap = semantics.output == OutputRule::Jflap;
        match entries {
            _ if end_alike && !compare.sees_output() => {}
            [None, None] if end_alike && is_jflap && reference == Some(false) => {}
            [None, None] if end_alike || compare == Compare::Output && !is_jflap => {
                halted.push(now)
            }
            [Some(a), Some(b)] if a.direction == b.direction => {
                graph.step(now, [a, b], semantics.tape, budget)?
            }
            _ => return Ok(false),
        }
    }
    Ok(outputs_agree(pair, &graph, &halted))
}

/// Whether every pair of symbols that can be part of the output is one symbol twice.
fn outputs_agree(pair: &Pair, graph: &Abstraction, halted: &[Configuration]) -> bool {
    let rule = pair.semantics().output;
    let are_same =
        |[reference, submission]: [Symbol; 2]| pair.in_reference(submission) == Some(reference);
    // JFLAP's output ends at the first blank.
    let goes_on = |symbols: [Symbol; 2]| rule != OutputRule::Jflap || symbols != [BLANK; 2];
    let mut shown = Vec::new();
    for last in halted {
        if rule != OutputRule::Jflap {
            shown.push(last.left);
        }
        if rule != OutputRule::LeftOfHead {
            if !are_same(last.scanned) {
                return false;
            }
            if goes_on(last.scanned) {
                shown.push(last.right);
            }
        }
    }
    let passable = (0..graph.cells.len()).filter(|&node| goes_on(graph.cells[node].symbols));
    let edges =
        passable.flat_map(|node| graph.behind[node].iter().map(move |&behind| (node, behind)));
    let in_output = reachable(graph.cells.len(), shown, edges);
    marked(&in_output).all(|node| are_same(graph.cells[node].symbols))
}
