//! Machines that visit each cell a bounded number of times are finite transducers (Hennie).
//!
//! A tile is one cell with the crossing sequences at its two edges. The head is taken to arrive from
//! the far left, and to leave to the far right once it has halted. A row of tiles whose edges match,
//! from a bare arrival to a bare departure, is then the machine's run on the input that it spells.

use super::control::Control;
use super::endings::verdict;
use crate::budget::Budget;
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::finite::automaton::Automaton;
use crate::machine::turing::tm::{BLANK, Direction};
use crate::machine::{Numbering, Outcome, OutputRule, State, Symbol, Word, WordSet, reachable};
use crate::question::Compare;
use serde::{Deserialize, Serialize};

/// A head that stays longer on one cell is taken never to leave.
const MOST_STEPS: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Crossing {
    Arrival,
    /// After halting in this state.
    Departure(State),
    #[serde(untagged)]
    In(State),
}

/// What a cell starts as. They stand in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Start {
    Before,
    Input(Symbol),
    After,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tiles {
    pub edges: Vec<Vec<Crossing>>,
    /// Each with the numbers of its left and right edge.
    pub tiles: Vec<(usize, Start, usize)>,
}

/// What a cell holds at the end, if its edges are crossed in just this way.
fn last_symbol(
    control: &Control,
    start: Start,
    [left, right]: [&[Crossing]; 2],
    budget: &mut Budget,
) -> Checked<Symbol> {
    let mut symbol = match start {
        Start::Input(input) => *control
            .cells
            .get(input)
            .ok_or("a tile has an unknown symbol")?,
        Start::Before if control.has_wall => control.wall(),
        Start::Before | Start::After => BLANK,
    };
    let (mut edges, mut side) = ([left.iter(), right.iter()], 0);
    let mut next = edges[0].next().copied();
    while let Some(mut head) = next {
        if head == Crossing::Arrival && start != Start::Before {
            head = Crossing::In(0);
        }
        side = 1;
        for steps in 0.. {
            budget.spend(3)?;
            let Crossing::In(state) = head else { break };
            ensure(
                state < control.accept.len() && steps < MOST_STEPS,
                "a tile has no run",
            )?;
            let Some(entry) = control.entry(state, symbol) else {
                head = Crossing::Departure(state);
                break;
            };
            (head, symbol) = (Crossing::In(entry.to), entry.write);
            if entry.direction != Direction::Stay {
                side = usize::from(entry.direction == Direction::Right);
                break;
            }
        }
        ensure(
            edges[side].next() == Some(&head),
            "a tile does not fit its edges",
        )?;
        next = edges[side].next().copied();
    }
    let is_used_up = side == 1 && edges.iter().all(|edge| edge.len() == 0);
    ensure(is_used_up, "a tile has crossings to spare")?;
    Ok(symbol)
}

/// How much of the output lies left of an edge. Where it ends is guessed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Written {
    Nothing,
    /// And whether the last symbol is blank, so that more must follow.
    Part(bool),
    All,
}

impl Written {
    /// The ways on over a cell, each with whether the cell is output.
    fn over(self, symbol: Symbol, rule: OutputRule, is_left_of_head: bool) -> Vec<(Written, bool)> {
        let is_in_range = match rule {
            OutputRule::LeftOfHead => is_left_of_head,
            OutputRule::WholeTape => true,
            OutputRule::Jflap => !is_left_of_head,
        };
        match (self, symbol == BLANK) {
            _ if !is_in_range => vec![(self, false)],
            (Written::All, _) | (_, true) if rule == OutputRule::Jflap => {
                vec![(Written::All, false)]
            }
            (Written::All, false) => Vec::new(),
            (Written::All | Written::Nothing, true) => vec![(self, false)],
            (_, false) => vec![(Written::Part(false), true)],
            (Written::Part(true), true) => vec![(Written::Part(true), true)],
            (Written::Part(false), true) => {
                vec![(Written::Part(true), true), (Written::All, false)]
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Position {
    edge: usize,
    /// The least that the next cell may start as.
    region: Start,
    written: Written,
    /// Whether the run will have an output. It is guessed at the start.
    has_output: bool,
}

/// State 0 is its start and state 1 its end. It writes the output, and then how the run ended.
struct Transducer(Vec<Vec<Step>>);

/// What it reads, what it writes, and where it goes.
type Step = (Option<Symbol>, Option<Symbol>, State);

const END: State = 1;

impl Transducer {
    fn new(
        tiles: &Tiles,
        control: &Control,
        compare: Compare,
        budget: &mut Budget,
    ) -> Checked<Transducer> {
        let mut leaving = vec![Vec::new(); tiles.edges.len()];
        for &(left, start, right) in &tiles.tiles {
            ensure(
                left.max(right) < tiles.edges.len(),
                "a tile has an unknown edge",
            )?;
            let symbol = last_symbol(
                control,
                start,
                [&tiles.edges[left], &tiles.edges[right]],
                budget,
            )?;
            leaving[left].push((start, control.shown_as[symbol], right));
        }
        let edge = tiles
            .edges
            .iter()
            .position(|it| it[..] == [Crossing::Arrival])
            .ok_or("no tile is first")?;
        let mut positions = Numbering::default();
        let number = |positions: &mut Numbering<Position>, position| 2 + positions.number(position);
        let first = |has_output| Position {
            edge,
            region: Start::Before,
            written: Written::Nothing,
            has_output,
        };
        let starts = [false, true].map(|it| (None, None, number(&mut positions, first(it))));
        let mut moves = vec![starts.to_vec(), Vec::new()];
        while let Some(&now) = positions.get(moves.len() - 2) {
            let mut own = Vec::new();
            if let [Crossing::Departure(state)] = tiles.edges[now.edge][..]
                && now.written != Written::Part(true)
                && now.has_output == control.output_in(state).is_some()
            {
                let outcome = if control.accept[state] {
                    Outcome::Accept
                } else {
                    Outcome::Reject
                };
                let accepts = verdict(outcome, compare) == Some(Outcome::Accept);
                own.push((
                    None,
                    Some(usize::MAX - usize::from(accepts) - 2 * usize::from(now.has_output)),
                    END,
                ));
            }
            for &(start, symbol, edge) in
                leaving[now.edge].iter().filter(|tile| tile.0 >= now.region)
            {
                budget.spend(30)?;
                let (read, region) = match start {
                    Start::Input(input) => (Some(input), Start::Input(0)),
                    outside => (None, outside),
                };
                let is_left_of_head =
                    !matches!(tiles.edges[edge].last(), Some(Crossing::Departure(_)));
                let ways = match control.output.filter(|_| now.has_output) {
                    Some(rule) => now.written.over(symbol, rule, is_left_of_head),
                    None => vec![(now.written, false)],
                };
                for (written, is_output) in ways {
                    let to = number(
                        &mut positions,
                        Position {
                            edge,
                            region,
                            written,
                            ..now
                        },
                    );
                    own.push((read, is_output.then_some(symbol), to));
                }
            }
            moves.push(own);
        }
        Ok(Transducer(moves))
    }

    fn reads_all(&self, inputs: &WordSet, budget: &mut Budget) -> Checked {
        let mut automaton =
            Automaton::new(0, (0..self.0.len()).map(|state| state == END).collect());
        for (edges, moves) in automaton.edges.iter_mut().zip(&self.0) {
            edges.extend(moves.iter().map(|&(read, _, to)| (read, to)));
        }
        super::rows::accepts_all(&automaton, inputs.table(), budget)
    }
}

/// The moves of two transducers and the DFA of the inputs on one word, with what each side writes.
type Product = Vec<Vec<([Option<Symbol>; 2], usize)>>;

/// Also gives the states in which all three have ended.
fn product(
    [first, second]: [&Transducer; 2],
    inputs: &WordSet,
    budget: &mut Budget,
) -> Checked<(Product, Vec<usize>)> {
    let table = inputs.table();
    let mut states = Numbering::default();
    states.number((0, 0, table.start));
    let (mut moves, mut ends) = (Product::new(), Vec::new());
    while let Some(&(p, q, r)) = states.get(moves.len()) {
        budget.spend(20 + 4 * (1 + first.0[p].len()) * (1 + second.0[q].len()))?;
        let mut own = Vec::new();
        for &(read, x, p) in &first.0[p] {
            match read.map(|symbol| table.next(r, symbol)) {
                None => own.push(([x, None], states.number((p, q, r)))),
                Some(None) => {}
                Some(Some(r)) => {
                    let alike = second.0[q].iter().filter(|step| step.0 == read);
                    own.extend(alike.map(|&(_, y, q)| ([x, y], states.number((p, q, r)))));
                }
            }
        }
        let silent = second.0[q].iter().filter(|step| step.0.is_none());
        own.extend(silent.map(|&(_, y, q)| ([None, y], states.number((p, q, r)))));
        ends.extend((p == END && q == END && table.accept[r]).then_some(moves.len()));
        moves.push(own);
    }
    Ok((moves, ends))
}

/// Checks that both machines halt on every input, and agree. They do if each state of the product
/// from which an end can be reached has one delay between the two outputs, and the ends have none.
pub fn verify(
    sides: [(&Tiles, &Control); 2],
    inputs: &WordSet,
    compare: Compare,
    budget: &mut Budget,
) -> Checked {
    let first = Transducer::new(sides[0].0, sides[0].1, compare, budget)?;
    let second = Transducer::new(sides[1].0, sides[1].1, compare, budget)?;
    first.reads_all(inputs, budget)?;
    second.reads_all(inputs, budget)?;
    let (moves, ends) = product([&first, &second], inputs, budget)?;
    let backwards =
        (0..moves.len()).flat_map(|from| moves[from].iter().map(move |step| (step.1, from)));
    let is_live = reachable(moves.len(), ends.iter().copied(), backwards);
    let mut delays: Vec<Option<[Word; 2]>> = vec![None; moves.len()];
    let mut todo = vec![(0, [Word::new(), Word::new()])];
    while let Some((state, delay)) = todo.pop() {
        if let Some(known) = &delays[state] {
            ensure(*known == delay, "the outputs have two delays")?;
            continue;
        }
        for (written, to) in moves[state].iter().filter(|step| is_live[step.1]) {
            budget.spend(20 + delay[0].len() + delay[1].len())?;
            let [x, y] = [0, 1].map(|side| [&delay[side][..], written[side].as_slice()].concat());
            let shared = x.iter().zip(&y).take_while(|(a, b)| a == b).count();
            todo.push((*to, [x[shared..].to_vec(), y[shared..].to_vec()]));
        }
        delays[state] = Some(delay);
    }
    let is_level = |&end: &usize| delays[end].iter().flatten().all(Vec::is_empty);
    ensure(ends.iter().all(is_level), "the outputs differ")
}
