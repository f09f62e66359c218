//! Exact PDA membership. All runs advance together and share a graph-structured stack, so epsilon
//! loops end (Lang, "Deterministic techniques for efficient non-deterministic parsers", 1974).

use super::pda::{Sipser, Step};
use crate::budget::{Budget, Exhausted, within};
use crate::limits;
use crate::machine::word::{State, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

/// The frame of the empty stack.
const BOTTOM: u32 = 0;

/// A step, as its state and its place among that state's steps.
type StepId = (u32, u32);

/// How an item was first reached, which is enough to rebuild a run.
#[derive(Clone, Copy)]
enum Cause {
    /// It is the first of its frame.
    Entry,
    /// By a step that leaves the stack alone.
    Step { before: u32, step: StepId },
    /// By a pop, from the frame that `link` leads out of.
    Pop {
        before: u32,
        step: StepId,
        link: u32,
    },
}

/// A run is in `state` with `frame` on top.
#[derive(Clone, Copy)]
struct Item {
    frame: u32,
    state: u32,
    cause: Cause,
}

/// One way in which a frame was pushed.
#[derive(Clone, Copy)]
struct Link {
    below: u32,
    before: u32,
    step: StepId,
    /// If the step popped as well, the link of the frame that it replaced.
    replaced: Option<u32>,
}

/// All stacks whose top `symbol` was pushed on entering one state at one position.
struct Frame {
    symbol: Option<Symbol>,
    links: Vec<u32>,
    /// The epsilon pops from it so far, to repeat for links that come later.
    exits: Vec<(u32, StepId)>,
}

/// What is known at one position of the word.
#[derive(Default)]
struct Column {
    seen: FxHashSet<(u32, u32)>,
    frames: FxHashMap<(Symbol, State), u32>,
    linked: FxHashSet<(u32, u32)>,
    /// Older frames get no more links.
    first_frame: u32,
}

/// Every run of a PDA on one word.
pub struct Runs<'a> {
    pda: &'a Sipser,
    items: Vec<Item>,
    frames: Vec<Frame>,
    links: Vec<Link>,
    column: Column,
    /// Pops still to carry out: the item, the step and the link.
    pops: Vec<(u32, StepId, u32)>,
    /// The first item at the furthest position.
    furthest: usize,
    exits: usize,
    budget: &'a mut Budget,
    /// The length of the longest prefix that some run reads.
    pub read: usize,
    pub accepted: bool,
}

impl<'a> Runs<'a> {
    pub fn new(
        pda: &'a Sipser,
        word: &[Symbol],
        budget: &'a mut Budget,
    ) -> Result<Self, Exhausted> {
        let mut runs = Runs {
            pda,
            items: Vec::with_capacity(64),
            frames: vec![Frame {
                symbol: None,
                links: Vec::new(),
                exits: Vec::new(),
            }],
            links: Vec::new(),
            column: Column::default(),
            pops: Vec::new(),
            furthest: 0,
            exits: 0,
            budget,
            read: 0,
            accepted: false,
        };
        runs.reach(BOTTOM, pda.start, Cause::Entry);
        runs.close(0)?;
        for &symbol in word {
            let first = runs.items.len();
            runs.column.seen.clear();
            runs.column.frames.clear();
            runs.column.linked.clear();
            runs.column.first_frame = runs.frames.len() as u32;
            (runs.furthest..first).try_for_each(|item| runs.advance(item, Some(symbol)))?;
            if runs.items.len() == first {
                return Ok(runs);
            }
            runs.close(first)?;
            (runs.furthest, runs.read) = (first, runs.read + 1);
        }
        runs.accepted = runs.accepting().is_some();
        Ok(runs)
    }

    fn accepting(&self) -> Option<usize> {
        (self.furthest..self.items.len())
            .find(|&item| self.pda.accept[self.items[item].state as usize])
    }

    fn step(&self, (state, place): StepId) -> &'a Step {
        &self.pda.steps[state as usize][place as usize]
    }

    fn close(&mut self, mut item: usize) -> Result<(), Exhausted> {
        while item < self.items.len() {
            self.advance(item, None)?;
            item += 1;
        }
        Ok(())
    }

    /// Takes every step from `item` that reads `read`.
    fn advance(&mut self, item: usize, read: Option<Symbol>) -> Result<(), Exhausted> {
        let Item { frame, state, .. } = self.items[item];
        let (before, steps) = (item as u32, &self.pda.steps[state as usize]);
        self.budget.spend(3 + steps.len() / 4)?;
        for (place, step) in steps
            .iter()
            .enumerate()
            .filter(|(_, step)| step.read == read)
        {
            let id = (state, place as u32);
            let top = &mut self.frames[frame as usize];
            match (step.pop, step.push) {
                (None, None) => self.reach(frame, step.to, Cause::Step { before, step: id }),
                (None, Some(push)) => self.push(
                    push,
                    Link {
                        below: frame,
                        before,
                        step: id,
                        replaced: None,
                    },
                ),
                (pop, _) if pop == top.symbol => {
                    if frame >= self.column.first_frame {
                        top.exits.push((before, id));
                        self.exits += 1;
                    }
                    self.pops
                        .extend(top.links.iter().map(|&link| (before, id, link)));
                }
                _ => continue,
            }
            self.budget.spend(3)?;
            self.pop_all()?;
        }
        Ok(())
    }

    fn pop_all(&mut self) -> Result<(), Exhausted> {
        loop {
            let held = self.items.len()
                + self.links.len()
                + self.pops.len()
                + self.exits
                + 2 * self.frames.len();
            within(held, limits::PDA_ITEMS)?;
            let Some((before, id, link)) = self.pops.pop() else {
                return Ok(());
            };
            self.budget.spend(2)?;
            let (step, below) = (self.step(id), self.links[link as usize].below);
            match step.push {
                None => self.reach(
                    below,
                    step.to,
                    Cause::Pop {
                        before,
                        step: id,
                        link,
                    },
                ),
                Some(push) => self.push(
                    push,
                    Link {
                        below,
                        before,
                        step: id,
                        replaced: Some(link),
                    },
                ),
            }
        }
    }

    fn reach(&mut self, frame: u32, state: State, cause: Cause) {
        if self.column.seen.insert((frame, state as u32)) {
            self.items.push(Item {
                frame,
                state: state as u32,
                cause,
            });
        }
    }

    fn push(&mut self, symbol: Symbol, link: Link) {
        let to = self.step(link.step).to;
        let frame = *self.column.frames.entry((symbol, to)).or_insert_with(|| {
            self.frames.push(Frame {
                symbol: Some(symbol),
                links: Vec::new(),
                exits: Vec::new(),
            });
            self.frames.len() as u32 - 1
        });
        if self.column.linked.insert((frame, link.below)) {
            let (id, top) = (self.links.len() as u32, &mut self.frames[frame as usize]);
            self.links.push(link);
            top.links.push(id);
            self.pops
                .extend(top.exits.iter().map(|&(before, step)| (before, step, id)));
            self.reach(frame, to, Cause::Entry);
        }
    }

    /// An accepting run, or else a run that reads as far as any and ends in a state that is
    /// `presentable`. `None` if it has more than `most` steps.
    pub fn best(&self, presentable: impl Fn(State) -> bool, most: usize) -> Option<Vec<&'a Step>> {
        enum Task {
            /// The steps from the start of the item's frame to the item.
            Item(u32),
            /// The steps from the start of the frame below to the start of the frame above.
            Link(u32),
        }
        let fallback = || {
            (0..self.items.len())
                .rev()
                .find(|&item| presentable(self.items[item].state as usize))
        };
        let last = self
            .accepting()
            .filter(|_| self.accepted)
            .or_else(fallback)?;
        // A frame's first link is older than the frame, so this chain reaches the bottom.
        let first_link = |frame: u32| self.frames[frame as usize].links.first().copied();
        let chain = std::iter::successors(first_link(self.items[last].frame), |&link| {
            first_link(self.links[link as usize].below)
        });
        let mut todo: Vec<Task> = std::iter::once(Task::Item(last as u32))
            .chain(chain.map(Task::Link))
            .collect();
        todo.reverse();
        let mut backwards = Vec::new();
        while let Some(task) = todo.pop() {
            let (before, step, link) = match task {
                Task::Link(link) => {
                    let link = self.links[link as usize];
                    (link.before, link.step, link.replaced)
                }
                Task::Item(item) => match self.items[item as usize].cause {
                    Cause::Entry => continue,
                    Cause::Step { before, step } => (before, step, None),
                    Cause::Pop { before, step, link } => (before, step, Some(link)),
                },
            };
            backwards.push(self.step(step));
            todo.extend(link.map(Task::Link).into_iter().chain([Task::Item(before)]));
            within(backwards.len(), most).ok()?;
        }
        backwards.reverse();
        Some(backwards)
    }
}
