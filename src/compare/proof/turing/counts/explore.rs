//! Summarizes machines that cross off, sort and count: a lemma for each shape of the tape, with
//! the lattice of its counts. A case is followed only once that lattice allows it.

use super::flow::Facts;
use super::shapes::{self, Detail, Shape};
use crate::arithmetic::{Formula, Sum, System};
use crate::budget::{Budget, Exhausted, within};
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::rows::Row;
use crate::compare::proof::turing::symbolic::draft::{Draft, Fate, Leaf, Node, Tree};
use crate::compare::proof::turing::symbolic::line::{Line, Piece};
use crate::compare::proof::turing::symbolic::stepper::{Stepper, Stop, Tagging};
use crate::compare::proof::turing::symbolic::tape::Tape;
use crate::machine::State;
use rustc_hash::FxHashMap;

const MOST_LEMMAS: usize = 400;
const MOST_TALLIES: usize = 48;

#[derive(Clone, Copy, PartialEq)]
pub struct Style {
    detail: Detail,
    /// A cell that has been rewritten is of another kind, even if it is restored.
    notes_rewriting: bool,
    /// Each move that changes something has a counter. As that is not negative, equations become
    /// inequalities.
    has_tallies: bool,
}

impl Style {
    pub const COARSE: Style = Style::repeating(0);
    pub const PLAIN: Style = Style::repeating(1);
    pub const TWICE: Style = Style::repeating(2);

    const fn repeating(repeats: usize) -> Style {
        let detail = Detail {
            repeats,
            tells_empty: false,
        };
        Style {
            detail,
            notes_rewriting: false,
            has_tallies: false,
        }
    }

    pub const fn tallying(self) -> Style {
        Style {
            has_tallies: true,
            ..self
        }
    }

    pub const fn noting_rewriting(self) -> Style {
        Style {
            notes_rewriting: true,
            ..self
        }
    }

    pub const fn telling_empty(mut self) -> Style {
        self.detail.tells_empty = true;
        self
    }
}

struct Search<'a> {
    stepper: Stepper<'a>,
    detail: Detail,
    draft: Draft,
    shapes: FxHashMap<(State, bool), Vec<(Shape, usize)>>,
    facts: Facts,
    /// For each leaf of each node: whether its run has halted.
    halts: Vec<Vec<bool>>,
}

impl Search<'_> {
    /// Splits until every case has taken a step.
    fn branch(
        &mut self,
        node: usize,
        mut tape: Tape,
        is_split: bool,
        budget: &mut Budget,
    ) -> Result<Tree, Exhausted> {
        let stop = self.stepper.advance(&mut tape, budget)?;
        let goes_on = stop == Stop::Stuck && (!is_split || tape.steps == 0);
        if let Some(stretch) = tape.faced().filter(|_| goes_on) {
            within(tape.letters.len(), 100)?;
            let mut cases = Vec::new();
            for form in self.stepper.forms(&tape, stretch) {
                let narrowed = self
                    .stepper
                    .narrowed(&tape, stretch.variable, &form, budget)?;
                cases.push((form, self.branch(node, narrowed, true, budget)?));
            }
            return Ok(Tree::Split(stretch.variable, cases));
        }
        self.halts[node].push(stop == Stop::Halted);
        Ok(self.draft.nodes[node].add_leaf(tape, Fate::Unreached))
    }

    fn add_lemma(&mut self, tape: &Tape, shape: Shape) -> Result<(), Exhausted> {
        let (lines, mut letters) = shapes::lines(&shape);
        let first_tally = letters.len();
        letters.extend(tape.tallies.iter().map(|_| 1));
        let mut lemma = Tape::new(tape.state, tape.faces_left, letters, lines);
        lemma.tallies = (first_tally..lemma.letters.len())
            .map(|it| vec![Piece::among(it, [0])])
            .collect();
        let alike = self
            .shapes
            .entry((tape.state, tape.faces_left))
            .or_default();
        alike.push((shape, self.draft.nodes.len()));
        self.draft.nodes.push(Node::new(lemma));

        self.halts.push(Vec::new());
        within(self.draft.nodes.len(), MOST_LEMMAS)
    }

    /// A lemma that `tape` is an instance of, which is new if need be.
    fn lemma_for(&mut self, tape: &Tape, budget: &mut Budget) -> Result<Fate, Exhausted> {
        budget.spend(60 * (2 + tape.left.len() + tape.right.len()))?;
        let blocks = shapes::blocks(tape, self.detail, &self.stepper.control.cells);
        loop {
            for (shape, node) in self
                .shapes
                .get(&(tape.state, tape.faces_left))
                .into_iter()
                .flatten()
            {
                budget.spend(8)?;
                if let Some(mut values) = shapes::values(shape, &blocks, self.detail) {
                    values.extend(tape.tallies.iter().cloned());
                    return Ok(Fate::Reaches(*node, values));
                }
            }
            let shape = blocks
                .each_ref()
                .map(|side| side.iter().map(|it| it.0.clone()).collect());
            self.add_lemma(tape, shape)?;
        }
    }

    /// Passes the counts of a node on through one of its cases.
    fn follow(&mut self, node: usize, leaf: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        let Node {
            invariant, leaves, ..
        } = &self.draft.nodes[node];
        let Leaf { tape, fate } = &leaves[leaf];
        if matches!(fate, Fate::Halts) {
            return Ok(());
        }
        let counters = self.draft.counters(node, &tape.values, tape);
        budget.spend(30 * counters.len())?;
        let mut system = System::new(
            self.draft.ghosts + tape.letters.iter().sum::<usize>(),
            budget,
        )?;
        system.narrow(&invariant.at(&counters, budget)?, budget)?;
        if matches!(fate, Fate::Unreached) {
            if system.is_empty(budget)? {
                return Ok(());
            }
            self.draft.nodes[node].leaves[leaf].fate = match self.halts[node][leaf] {
                true => Fate::Halts,
                false => self.lemma_for(&tape.clone(), budget)?,
            };
        }
        let Leaf {
            tape,
            fate: Fate::Reaches(target, values),
        } = &self.draft.nodes[node].leaves[leaf]
        else {
            return Ok(());
        };
        let counters = self.draft.counters(*target, values, tape);
        self.facts
            .join(*target, &system.values_of(&counters)?, budget)
    }

    fn saturate(&mut self, budget: &mut Budget) -> Result<(), Exhausted> {
        let mut next = Some(0);
        while let Some(node) = next {
            if self.draft.nodes[node].leaves.is_empty() {
                let tape = self.draft.nodes[node].tape.clone();
                self.draft.nodes[node].tree = self.branch(node, tape, false, budget)?;
            }
            if let Some(lattice) = self.facts.lattice(node) {
                self.draft.nodes[node].free = lattice.free();
                self.draft.nodes[node].invariant = lattice.formula(budget)?;
            }
            for leaf in 0..self.draft.nodes[node].leaves.len() {
                self.follow(node, leaf, budget)?;
            }
            next = self.facts.next();
        }
        Ok(())
    }
}

pub fn search(
    control: &Control,
    pattern: &Row,
    style: Style,
    budget: &mut Budget,
) -> Result<Draft, Exhausted> {
    let mut stepper = Stepper::new(
        control,
        Tagging::Regions {
            notes_rewriting: style.notes_rewriting,
        },
    );
    if style.has_tallies {
        let moves = (0..control.accept.len())
            .flat_map(|state| (0..control.wall()).map(move |it| (state, it)));
        let rewrites = |&(state, symbol): &(State, usize)| {
            control
                .entry(state, symbol)
                .is_some_and(|it| it.write != symbol || it.to != state)
        };
        stepper.tallied = moves.filter(rewrites).take(MOST_TALLIES).collect();
    }
    let initial = Tape {
        input: None,
        tallies: vec![Line::new(); stepper.tallied.len()],
        ..Tape::initial(control, pattern)
    };
    let mut draft = Draft::new(initial);
    let ghosts = draft.ghosts;
    let copies =
        (0..ghosts).map(|it| Formula::equal(&Sum::variable(it), &Sum::variable(ghosts + it)));
    draft.nodes[0].invariant = Formula::All(copies.collect::<Result<_, _>>()?);
    let mut search = Search {
        stepper,
        detail: style.detail,
        draft,
        shapes: FxHashMap::default(),
        facts: Facts::default(),
        halts: vec![Vec::new()],
    };
    search.saturate(budget)?;
    Ok(search.draft)
}
