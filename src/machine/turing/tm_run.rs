//! The Turing machine simulator. A run is followed step by step, and its choices breadth-first.

use super::tape::{Configuration, Cycle, LoopFinder, Tape};
use super::tm::{BLANK, MoveIndex, Tm};
use crate::limits;
use crate::machine::explore::Numbering;
use crate::machine::semantics::{Outcome, OutputRule, Semantics, TapeKind};
use crate::machine::word::{Symbol, Word};
use std::collections::VecDeque;

/// How a run ended.
pub struct Ending {
    pub outcome: Outcome,
    /// For a machine with choices: of the first branch that accepts, or else of the first that
    /// ends.
    pub last: Configuration,
    pub cycle: Option<Cycle>,
    /// The moves that this branch chose, where it had a choice.
    pub choices: Vec<usize>,
    /// Some branch had a choice, even if this one ends before the first.
    pub has_branched: bool,
    /// The number of input cells that a head reached.
    pub reach: usize,
    pub work: usize,
}

impl Ending {
    /// In tape symbols. A run that does not halt has none, nor by JFLAP's rule one that rejects.
    pub fn output(&self, semantics: Semantics) -> Option<Word> {
        let has_output = match self.outcome {
            Outcome::Accept => true,
            Outcome::Reject => semantics.output != OutputRule::Jflap,
            Outcome::Loop | Outcome::Running => false,
        };
        let tape = &self.last.tapes[semantics.output_tape.among(self.last.tapes.len())?];
        has_output.then(|| tape.output(semantics.output))
    }
}

enum Stop {
    Halted,
    Cycle(Cycle),
    Choice,
    Paused,
}

pub struct Simulator<'a> {
    tm: &'a Tm,
    index: &'a MoveIndex,
    kind: TapeKind,
    split_at: Option<Symbol>,
    found: Vec<usize>,
    reach: isize,
    work: usize,
    /// Bounds the work where a single step has thousands of moves to look at.
    most_work: usize,
}

impl<'a> Simulator<'a> {
    pub fn new(tm: &'a Tm, index: &'a MoveIndex, semantics: Semantics) -> Self {
        Simulator {
            tm,
            index,
            kind: semantics.tape,
            split_at: semantics.split_at.filter(|_| tm.tapes > 1),
            found: Vec::new(),
            reach: 0,
            work: 0,
            most_work: usize::MAX,
        }
    }

    pub fn initial(&self, word: &[Symbol]) -> Configuration {
        let mut parts = word.splitn(self.tm.tapes, |&symbol| Some(symbol) == self.split_at);
        let tape = |_| Tape::new(parts.next().unwrap_or_default(), self.tm);
        let tapes = (0..self.tm.tapes).map(tape).collect();
        Configuration {
            state: self.tm.start,
            bindings: Vec::new(),
            tapes,
            steps: 0,
        }
    }

    /// Leaves the moves that apply in `self.found`.
    #[inline]
    fn look(&mut self, now: &Configuration) {
        let mut scanned = [BLANK; limits::TAPES];
        scanned
            .iter_mut()
            .zip(&now.tapes)
            .for_each(|(symbol, tape)| *symbol = tape.get(tape.head));
        if self.tm.halts_in(now.state) {
            return self.found.clear();
        }
        self.reach = self.reach.max(now.tapes[0].head + 1);
        self.work += 1 + self
            .tm
            .applicable(self.index, now.state, &scanned, &mut self.found);
    }

    /// Follows `now` while it has exactly one move, up to step `until`.
    fn follow(&mut self, now: &mut Configuration, until: u64) -> Stop {
        let mut finder = LoopFinder::new(now.steps);
        loop {
            self.look(now);
            match self.found[..] {
                [] => return Stop::Halted,
                _ if now.steps >= until || self.work > self.most_work => return Stop::Paused,
                [only] => now.take(&self.tm.moves[only], self.kind),
                _ => return Stop::Choice,
            }
            if let Some(cycle) = finder.observe(now, self.kind) {
                return Stop::Cycle(cycle);
            }
        }
    }

    /// `max_steps` counts the steps of all branches together.
    pub fn run(&mut self, word: &[Symbol], max_steps: u64) -> Ending {
        self.most_work = (max_steps as usize).saturating_mul(64).max(1 << 20);
        if self.split_at.is_some() {
            // Every symbol decides which tape those after it go on.
            self.reach = word.len() as isize;
        }
        let mut now = self.initial(word);
        let (outcome, cycle) = match self.follow(&mut now, max_steps) {
            Stop::Halted if self.tm.accept[now.state] => (Outcome::Accept, None),
            Stop::Halted => (Outcome::Reject, None),
            Stop::Cycle(cycle) => (Outcome::Loop, Some(cycle)),
            Stop::Paused => (Outcome::Running, None),
            Stop::Choice => return self.explore(now, max_steps),
        };
        self.ending(outcome, now, cycle, Vec::new())
    }

    fn ending(
        &self,
        outcome: Outcome,
        last: Configuration,
        cycle: Option<Cycle>,
        choices: Vec<usize>,
    ) -> Ending {
        Ending {
            outcome,
            last,
            cycle,
            choices,
            has_branched: false,
            reach: self.reach as usize,
            work: self.work + 20,
        }
    }

    fn explore(&mut self, first: Configuration, max_steps: u64) -> Ending {
        let key = |now: &Configuration| {
            let tapes = now
                .tapes
                .iter()
                .map(|tape| (tape.head, tape.trimmed(tape.low..tape.high + 1)));
            (now.state, now.bindings.clone(), tapes.collect::<Vec<_>>())
        };
        let mut branches = Numbering::default();
        branches.number(key(&first));
        // The branch that each was first reached from, and the move chosen there.
        let mut parents: Vec<Option<(usize, usize)>> = vec![None];
        let mut edges: Vec<(u32, u32)> = Vec::new();
        let (mut steps, mut cells, mut loops) = (first.steps, 0, false);
        let (mut shown, mut outcome, mut ended) = ((0, first.clone()), Outcome::Reject, false);
        let mut queue = VecDeque::from([(0, first)]);
        while let Some((branch, mut now)) = queue.pop_front() {
            if steps >= max_steps || cells > limits::BRANCH_CELLS || self.work > self.most_work {
                (shown, outcome) = ((branch, now), Outcome::Running);
                break;
            }
            // A branch that goes on and on must not keep the others waiting.
            let before = now.steps;
            let stop = self.follow(&mut now, before + (before + 256).min(max_steps - steps));
            steps += now.steps - before;
            match stop {
                Stop::Halted if self.tm.accept[now.state] => {
                    (shown, outcome) = ((branch, now), Outcome::Accept);
                    break;
                }
                Stop::Halted | Stop::Cycle(_) => {
                    loops |= matches!(stop, Stop::Cycle(_));
                    if !std::mem::replace(&mut ended, true) {
                        shown = (branch, now);
                    }
                }
                Stop::Paused => queue.push_back((branch, now)),
                Stop::Choice => {
                    for &choice in &self.found {
                        let size =
                            64 + now.tapes.iter().map(|tape| 16 + tape.size()).sum::<usize>();
                        (steps, cells, self.work) = (steps + 1, cells + size, self.work + size / 2);
                        if cells > limits::BRANCH_CELLS {
                            queue.push_front((branch, now));
                            break;
                        }
                        let mut next = now.clone();
                        next.take(&self.tm.moves[choice], self.kind);
                        let child = branches.number(key(&next));
                        edges.push((branch as u32, child as u32));
                        if child == parents.len() {
                            parents.push(Some((branch, choice)));
                            queue.push_back((child, next));
                        }
                    }
                }
            }
        }
        let graph = || petgraph::graph::DiGraph::<(), ()>::from_edges(&edges);
        if outcome == Outcome::Reject
            && (loops || petgraph::algo::toposort(&graph(), None).is_err())
        {
            outcome = Outcome::Loop;
        }
        let ancestry = std::iter::successors(parents[shown.0], |&(parent, _)| parents[parent]);
        let mut choices: Vec<usize> = ancestry.map(|(_, choice)| choice).collect();
        choices.reverse();
        Ending {
            has_branched: true,
            ..self.ending(outcome, shown.1, None, choices)
        }
    }

    /// Goes through the branch of `ending` again, and shows each configuration with the move that
    /// led to it.
    pub fn replay(
        &mut self,
        word: &[Symbol],
        ending: &Ending,
        mut show: impl FnMut(&Configuration, Option<usize>),
    ) {
        let (mut now, mut choices) = (self.initial(word), ending.choices.iter());
        show(&now, None);
        while now.steps < ending.last.steps {
            self.look(&now);
            let Some(&chosen) = (if self.found.len() > 1 {
                choices.next()
            } else {
                self.found.first()
            }) else {
                return;
            };
            now.take(&self.tm.moves[chosen], self.kind);
            show(&now, Some(chosen));
        }
    }
}
