//! Summarizes machines that copy, mirror, shift and match. Each lemma keeps the input beside the
//! tape, so it loses nothing.
//!
//! A run is followed through case after case until it is an instance of a lemma, or has come round
//! to a state that it was in before. Then that round suggests a new lemma.

use super::matching::{self, Match};
use super::rounds::{self, Reading};
use crate::budget::{Budget, Exhausted, within};
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::rows::Row;
use crate::compare::proof::turing::symbolic::draft::{Draft, Fate, Node, Tree};
use crate::compare::proof::turing::symbolic::line::Piece;
use crate::compare::proof::turing::symbolic::stepper::{Stepper, Stop, Tagging};
use crate::compare::proof::turing::symbolic::tape::Tape;

const MOST_SPLITS: usize = 14;
const MOST_INPUT: usize = 30;
const MOST_LETTERS: usize = 20;
const MOST_LEMMAS: usize = 60;

#[derive(Clone, Copy, PartialEq)]
pub struct Style {
    /// So many first rounds of each loop are taken to be special.
    pub skipped: usize,
    pub reading: Reading,
}

struct Search<'a> {
    stepper: Stepper<'a>,
    style: Style,
    draft: Draft,
    /// For each node, the variable that its rounds add to.
    growing: Vec<Option<usize>>,
    /// Where the run that is being followed was split.
    path: Vec<Tape>,
}

impl Search<'_> {
    /// Widens the lemma of `node` or adds one, if `tape` suggests it.
    fn learn(&mut self, node: usize, tape: &Tape, budget: &mut Budget) -> Result<bool, Exhausted> {
        let own = &self.draft.nodes[node].tape;
        if node > 0
            && let Some(Match::Wider(wider)) =
                matching::find(own, tape, self.growing[node], budget)?
        {
            within(
                wider.letters.iter().copied().max().unwrap_or(0),
                MOST_LETTERS,
            )?;
            self.draft.nodes[node].tape = *wider;
            return Ok(true);
        }
        let is_alike = |old: &&Tape| (old.state, old.faces_left) == (tape.state, tape.faces_left);
        for old in self.path.iter().filter(is_alike).skip(self.style.skipped) {
            budget.spend(20 * tape.size())?;
            let Some((mut lemma, variable)) = rounds::generalized(old, tape, self.style.reading)
            else {
                continue;
            };
            match matching::find(&lemma, tape, Some(variable), budget)? {
                Some(Match::Instance(_)) => {}
                Some(Match::Wider(wider)) => lemma = *wider,
                None => continue,
            }
            within(self.growing.len(), MOST_LEMMAS)?;
            self.draft.nodes.push(Node::new(lemma));
            self.growing.push(Some(variable));
            return Ok(true);
        }
        Ok(false)
    }

    /// `None` if the lemmas have changed, so that the node must be explored afresh.
    fn follow(
        &mut self,
        node: usize,
        mut tape: Tape,
        budget: &mut Budget,
    ) -> Result<Option<Tree>, Exhausted> {
        within(self.path.len(), MOST_SPLITS)?;
        within(tape.input.iter().flatten().count(), MOST_INPUT)?;
        let stop = self.stepper.advance(&mut tape, budget)?;
        if stop == Stop::Halted {
            return Ok(Some(self.draft.nodes[node].add_leaf(tape, Fate::Halts)));
        }
        let stretch = tape
            .faced()
            .filter(|_| stop == Stop::Stuck)
            .cloned()
            .ok_or(Exhausted::Size)?;
        if tape.steps > 0 {
            for lemma in 1..self.draft.nodes.len() {
                if let Some(Match::Instance(values)) =
                    matching::find(&self.draft.nodes[lemma].tape, &tape, None, budget)?
                {
                    let fate = Fate::Reaches(lemma, values);
                    return Ok(Some(self.draft.nodes[node].add_leaf(tape, fate)));
                }
            }
            if self.learn(node, &tape, budget)? {
                return Ok(None);
            }
        }
        let mut cases = Vec::new();
        self.path.push(tape.clone());
        let mut forms = self.stepper.forms(&tape, &stretch);
        // The cases that go on come first, since they are the ones that change the lemmas.
        forms.rotate_left(1);
        for form in forms {
            let narrowed = self
                .stepper
                .narrowed(&tape, stretch.variable, &form, budget)?;
            let Some(tree) = self.follow(node, narrowed, budget)? else {
                return Ok(None);
            };
            cases.push((form, tree));
        }
        self.path.pop();
        Ok(Some(Tree::Split(stretch.variable, cases)))
    }

    fn explore(&mut self, node: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        loop {
            self.path.clear();
            self.draft.nodes[node].leaves.clear();
            let mut tape = self.draft.nodes[node].tape.clone();
            for piece in tape
                .input
                .iter_mut()
                .flatten()
                .chain(&mut tape.left)
                .chain(&mut tape.right)
            {
                if let Piece::Cell(cell) = piece {
                    cell.tag = self.stepper.identity(cell.tag.grows_left);
                }
            }
            if let Some(tree) = self.follow(node, tape, budget)? {
                self.draft.nodes[node].tree = tree;
                return Ok(());
            }
        }
    }
}

pub fn search(
    control: &Control,
    pattern: &Row,
    style: Style,
    budget: &mut Budget,
) -> Result<Draft, Exhausted> {
    let mut search = Search {
        stepper: Stepper::new(control, Tagging::Identities),
        style,
        draft: Draft::new(Tape::initial(control, pattern)),
        growing: vec![None],
        path: Vec::new(),
    };
    let mut node = 0;
    while node < search.draft.nodes.len() {
        search.explore(node, budget)?;
        node += 1;
    }
    Ok(search.draft)
}
