//! Finds lexicographic ranks for the lemmas of a draft.
//!
//! In each strongly connected part it looks for a measure that no cycle raises and some cycle
//! lowers, drops the edges on which it falls, and goes on with what is left. A measure adds up some
//! counters, and a constant for each lemma.

use super::symbolic::draft::{Draft, Fate};
use super::symbolic::line::{self, Cell, Line, Piece, spelling};
use crate::arithmetic::Sum;
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::turing::rank::Measure;
use crate::machine::turing::tm::BLANK;
use crate::machine::{Symbol, components};
use petgraph::graph::DiGraph;
use std::collections::{BTreeMap, BTreeSet};

/// Constants that differ by more are taken to mean that some cycle raises the measure.
const MOST_POTENTIAL: i64 = 24;
const MOST_UNITED: usize = 8;

/// A node, and one of its counters.
type Counter = (usize, usize);
type Counted = BTreeSet<Counter>;

struct Edge {
    nodes: [usize; 2],
    /// Those of both nodes, by the counters of the case.
    counters: [Vec<Sum>; 2],
    /// The whole tape at both ends.
    tapes: [Line; 2],
    firsts: Vec<usize>,
}

struct Search<'a> {
    draft: &'a Draft,
    ranks: Vec<Vec<Measure>>,
    budget: &'a mut Budget,
}

fn sum_of(counted: &Counted, node: usize) -> Sum {
    let mut sum = Sum::default();
    counted
        .range((node, 0)..(node + 1, 0))
        .for_each(|counter| sum.add_term(counter.1, 1));
    sum
}

impl Edge {
    /// By how much the pairs of these symbols in this order fall, if only known cells change.
    fn fall_of_inversions(&self, pair: [Symbol; 2]) -> Result<Option<Sum>, Exhausted> {
        let project = |cell: Cell| {
            Vec::from_iter(
                pair.iter()
                    .position(|&it| it == cell.symbol)
                    .map(Cell::plain),
            )
        };
        let tapes = self
            .tapes
            .each_ref()
            .map(|tape| Line::from_iter(tape.iter().flat_map(|it| it.spelled(project))));
        let stretches = |tape: &Line| {
            spelling(&Line::from_iter(
                tape.iter().filter(|it| it.cell().is_none()).cloned(),
            ))
        };
        if stretches(&tapes[0]) != stretches(&tapes[1]) {
            return Ok(None);
        }
        let mut fall = Sum::default();
        for (tape, sign) in tapes.iter().zip([1, -1]) {
            let counts: Vec<_> = tape
                .chunks(1)
                .map(|piece| line::counts(piece, 2, &self.firsts))
                .collect();
            for (i, j) in (0..tape.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
                let (firsts, seconds) = (&counts[i][0], &counts[j][1]);
                match (tape[i].cell(), tape[j].cell()) {
                    (Some(_), _) => fall.add(sign * firsts.offset(), seconds)?,
                    (_, Some(_)) => fall.add(sign * seconds.offset(), firsts)?,
                    _ => {}
                }
            }
        }
        Ok(Some(fall))
    }
}

impl Search<'_> {
    /// Sets of counters to try. Each holds all counters from which letters flow into it.
    fn candidates(&mut self, edges: &[&Edge]) -> Result<Vec<Counted>, Exhausted> {
        let mut sources = BTreeMap::<Counter, Counted>::new();
        for Edge {
            nodes, counters, ..
        } in edges
        {
            self.budget.spend(20 * counters[1].len())?;
            let mut source_of = BTreeMap::new();
            for (counter, sum) in counters[0].iter().enumerate() {
                source_of.extend(sum.terms().map(|term| (term.0, (nodes[0], counter))));
            }
            for (counter, sum) in counters[1].iter().enumerate().skip(self.draft.ghosts) {
                let flows = sum.terms().filter_map(|term| source_of.get(&term.0));
                sources
                    .entry((nodes[1], counter))
                    .or_default()
                    .extend(flows);
            }
        }
        let mut seeds = BTreeMap::<_, Counted>::new();
        for node in BTreeSet::from_iter(edges.iter().map(|edge| edge.nodes[0])) {
            let tape = &self.draft.nodes[node].tape;
            let firsts = tape.firsts(self.draft.ghosts);
            for (side, line) in [&tape.left, &tape.right].into_iter().enumerate() {
                for stretch in line.iter().filter_map(Piece::stretch) {
                    for (letter, image) in stretch.images.iter().enumerate() {
                        let keys = image
                            .iter()
                            .flat_map(|cell| [(0, cell.symbol), (1, cell.tag.number as usize)]);
                        let rewritten = image
                            .iter()
                            .map(|cell| (3, usize::from(cell.tag.is_rewritten)));
                        for key in keys.chain([(2, side)]).chain(rewritten) {
                            seeds
                                .entry(key)
                                .or_default()
                                .insert((node, firsts[stretch.variable] + letter));
                        }
                    }
                }
            }
        }
        let mut candidates = Vec::new();
        let mut is_covered = Counted::new();
        let singles = sources.keys().map(|&counter| Counted::from([counter]));
        for (is_single, mut counted) in seeds
            .into_values()
            .map(|it| (false, it))
            .chain(singles.map(|it| (true, it)))
        {
            if is_single && counted.is_subset(&is_covered) {
                continue;
            }
            let first = counted.first().copied();
            let mut todo = Vec::from_iter(counted.iter().copied());
            while let Some(counter) = todo.pop() {
                self.budget.spend(15)?;
                todo.extend(
                    sources
                        .get(&counter)
                        .into_iter()
                        .flatten()
                        .filter(|&&it| counted.insert(it)),
                );
            }
            // Those that it flows back into would give the same set.
            let mut alike = Counted::from_iter(first.filter(|_| is_single));
            loop {
                self.budget.spend(5 * counted.len())?;
                let is_fed = |it: &&Counter| {
                    !alike.contains(it)
                        && sources
                            .get(it)
                            .is_some_and(|from| !from.is_disjoint(&alike))
                };
                let fed: Vec<Counter> = counted.iter().filter(is_fed).copied().collect();
                if fed.is_empty() {
                    break;
                }
                alike.extend(fed);
            }
            is_covered.extend(alike);
            if !candidates.contains(&counted) {
                candidates.push(counted);
            }
        }
        Ok(candidates)
    }

    /// Adds a measure to each node if this one fits, and gives the edges on which it may not fall.
    fn try_measure<'e>(
        &mut self,
        edges: &[&'e Edge],
        counted: &Counted,
        inversions: Option<[Symbol; 2]>,
    ) -> Result<Option<Vec<&'e Edge>>, Exhausted> {
        let mut falls = Vec::new();
        for edge in edges {
            self.budget.spend(if inversions.is_some() {
                60 * edge.tapes[0].len()
            } else {
                40
            })?;
            let [before, after] =
                [0, 1].map(|end| sum_of(counted, edge.nodes[end]).at(&edge.counters[end]));
            let fall = match inversions {
                Some(pair) => edge.fall_of_inversions(pair)?,
                None => Some(before?.minus(&after?)?),
            };
            match fall.filter(|fall| fall.terms().all(|term| term.1 > 0)) {
                Some(fall) => falls.push(fall.offset()),
                None => return Ok(None),
            }
        }
        // Bellman and Ford: the least constants with which no edge raises the measure.
        let mut potentials = vec![0; self.ranks.len()];
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            self.budget.spend(1 + edges.len() / 2)?;
            for (edge, fall) in edges.iter().zip(&falls).rev() {
                let needed = potentials[edge.nodes[1]] - fall;
                if needed > MOST_POTENTIAL {
                    return Ok(None);
                }
                has_changed |= needed > potentials[edge.nodes[0]];
                potentials[edge.nodes[0]] = potentials[edge.nodes[0]].max(needed);
            }
        }
        let is_level = |(edge, fall): &(&&Edge, &i64)| {
            potentials[edge.nodes[0]] + *fall == potentials[edge.nodes[1]]
        };
        let level: Vec<&Edge> = edges
            .iter()
            .zip(&falls)
            .filter(is_level)
            .map(|it| *it.0)
            .collect();
        if level.len() == edges.len() {
            return Ok(None);
        }
        for node in BTreeSet::from_iter(edges.iter().map(|edge| edge.nodes[0])) {
            let mut sum = sum_of(counted, node);
            sum.add_constant(potentials[node]);
            self.ranks[node].push(Measure { sum, inversions });
        }
        Ok(Some(level))
    }

    fn find_measure<'e>(&mut self, edges: &[&'e Edge]) -> Result<Option<Vec<&'e Edge>>, Exhausted> {
        let candidates = self.candidates(edges)?;
        let few = &candidates[..candidates.len().min(MOST_UNITED)];
        let unions = (0..few.len()).flat_map(|j| (0..j).map(move |i| &few[i] | &few[j]));
        for counted in candidates.iter().cloned().chain(unions) {
            if let Some(level) = self.try_measure(edges, &counted, None)? {
                return Ok(Some(level));
            }
        }
        let cells = edges
            .iter()
            .flat_map(|edge| &edge.tapes[1])
            .filter_map(Piece::cell);
        let symbols: BTreeSet<Symbol> = cells
            .map(|cell| cell.symbol)
            .filter(|&it| it != BLANK)
            .collect();
        for (&first, &second) in symbols
            .iter()
            .flat_map(|x| symbols.iter().map(move |y| (x, y)))
        {
            if first != second
                && let Some(level) =
                    self.try_measure(edges, &Counted::new(), Some([first, second]))?
            {
                return Ok(Some(level));
            }
        }
        Ok(None)
    }

    fn rank(&mut self, edges: &[&Edge]) -> Result<(), Exhausted> {
        self.budget.spend(10 * (self.ranks.len() + edges.len()))?;
        let graph = DiGraph::<(), ()>::from_edges(
            edges
                .iter()
                .map(|it| (it.nodes[0] as u32, it.nodes[1] as u32)),
        );
        let (_, component) = components(&graph);
        for node in BTreeSet::from_iter(edges.iter().flat_map(|edge| edge.nodes)) {
            let sum = Sum::constant(component[node] as i64);
            self.ranks[node].push(Measure {
                sum,
                inversions: None,
            });
        }
        let mut parts = BTreeMap::<usize, Vec<&Edge>>::new();
        for edge in edges
            .iter()
            .filter(|it| component[it.nodes[0]] == component[it.nodes[1]])
        {
            parts
                .entry(component[edge.nodes[0]])
                .or_default()
                .push(edge);
        }
        for part in parts.values() {
            if let Some(level) = self.find_measure(part)? {
                self.rank(&level)?;
            }
        }
        Ok(())
    }
}

/// A rank for each node. Where there is no measure, the checker will count on a loop.
pub fn ranks(draft: &Draft, budget: &mut Budget) -> Result<Vec<Vec<Measure>>, Exhausted> {
    let mut edges = Vec::new();
    for (from, node) in draft.nodes.iter().enumerate().skip(1) {
        let start = [&node.tape.left[..], &node.tape.right].concat();
        for leaf in &node.leaves {
            if let Fate::Reaches(to, values) = &leaf.fate {
                let tape = &leaf.tape;
                budget.spend(20 * tape.size())?;
                edges.push(Edge {
                    nodes: [from, *to],
                    counters: [
                        draft.counters(from, &tape.values, tape),
                        draft.counters(*to, values, tape),
                    ],
                    tapes: [
                        line::filled(&start, &tape.values),
                        [&tape.left[..], &tape.right].concat(),
                    ],
                    firsts: tape.firsts(draft.ghosts),
                });
            }
        }
    }
    let mut search = Search {
        draft,
        ranks: vec![Vec::new(); draft.nodes.len()],
        budget,
    };
    search.rank(&Vec::from_iter(&edges))?;
    Ok(search.ranks)
}
