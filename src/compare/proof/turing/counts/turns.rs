//! Walks two drafts in turns, and finds the lattice of their joint counts.
//!
//! A machine gives up its turn on entering a chosen state. Good choices are states that the two
//! machines enter about equally often.

use super::flow::{self, Edge, Facts};
use crate::arithmetic::{Formula, Sum, System};
use crate::budget::{Budget, Exhausted, within};
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::lock_step::Position;
use crate::compare::certificate::turing::rows::Row;
use crate::compare::certificate::turing::summary::Place;
use crate::compare::proof::turing::survey;
use crate::compare::proof::turing::symbolic::draft::Draft;
use crate::compare::side::Side;
use crate::machine::{Numbering, State, Word};
use fastrand::Rng;

const SAMPLES: usize = 40;
const MOST_CHOICES: usize = 3;
const MOST_POSITIONS: usize = 1_000;

/// The pairs of states at which to change turns, the likeliest first.
pub fn choices(
    controls: [&Control; 2],
    pattern: &Row,
    budget: &mut Budget,
) -> Result<Vec<[State; 2]>, Exhausted> {
    let mut rng = Rng::with_seed(0);
    let mut entries: Vec<[Vec<usize>; 2]> = Vec::new();
    for _ in 0..SAMPLES {
        let mut word = Word::new();
        for item in pattern {
            let symbols: Word = item.symbols().collect();
            let most = [4, 12, 24][rng.usize(..3)];
            let length = if item.is_variable() {
                rng.usize(..most)
            } else {
                1
            };
            word.extend((0..length).filter_map(|_| rng.choice(&symbols)));
        }
        let runs = [
            survey::run(controls[0], &word, budget)?,
            survey::run(controls[1], &word, budget)?,
        ];
        if let [Some(first), Some(second)] = runs {
            entries.push([first.entries, second.entries]);
        }
    }
    let mut choices = Vec::new();
    for p in 0..controls[0].accept.len() {
        budget.spend(SAMPLES * controls[1].accept.len())?;
        for q in 0..controls[1].accept.len() {
            let gaps = entries
                .iter()
                .map(|[first, second]| first[p].abs_diff(second[q]));
            let rounds = entries.iter().map(|it| it[0][p]).max().unwrap_or(0);
            if rounds > 2 && gaps.clone().all(|gap| gap <= 1) {
                choices.push((std::cmp::Reverse(rounds / 2), gaps.sum::<usize>(), [p, q]));
            }
        }
    }
    choices.sort_unstable();
    Ok(choices
        .into_iter()
        .take(MOST_CHOICES)
        .map(|it| it.2)
        .collect())
}

/// The edges of one draft, between the places that its checker will know.
struct Walker {
    edges: Vec<(Place, Edge, Place)>,
    ghosts: usize,
}

impl Walker {
    fn new(draft: &Draft, budget: &mut Budget) -> Result<Walker, Exhausted> {
        let place = |node: usize| node.checked_sub(1).map_or(Place::Start, Place::Lemma);
        let (mut edges, mut endings) = (Vec::new(), 0..);
        for edge in flow::edges(draft, budget)? {
            let to = edge
                .to
                .map(place)
                .or_else(|| endings.next().map(Place::Ending));
            edges.push((place(edge.from), edge, to.ok_or(Exhausted::Size)?));
        }
        Ok(Walker {
            edges,
            ghosts: draft.ghosts,
        })
    }

    fn own_counters(&self, place: Place) -> usize {
        let arriving = self.edges.iter().find(|it| it.2 == place);
        arriving.map_or(self.ghosts, |it| it.1.after.len() - self.ghosts)
    }
}

/// The joint counts after `edge`, if `position` allows it.
fn image(
    position: &Position,
    edge: &Edge,
    waiter: &Walker,
    budget: &mut Budget,
) -> Result<Option<Vec<Sum>>, Exhausted> {
    let first = edge.system.values().len();
    let waiting = first..first + waiter.own_counters(position.places[position.mover.other()]);
    let joint = |moving: &[Sum]| {
        let at = if position.mover == Side::Reference {
            moving.len()
        } else {
            waiter.ghosts
        };
        let mut joint = moving.to_vec();
        joint.splice(at..at, waiting.clone().map(Sum::variable));
        joint
    };
    budget.spend(40 * waiting.end + waiter.edges.len())?;
    let mut system = System::new(waiting.end, budget)?;
    system.narrow(&edge.facts, budget)?;
    system.narrow(
        &position.invariant.at(&joint(&edge.before), budget)?,
        budget,
    )?;
    if system.is_empty(budget)? {
        return Ok(None);
    }
    system.values_of(&joint(&edge.after)).map(Some)
}

pub fn search(
    drafts: [&Draft; 2],
    states: [State; 2],
    budget: &mut Budget,
) -> Result<Vec<Position>, Exhausted> {
    let walkers = [
        Walker::new(drafts[0], budget)?,
        Walker::new(drafts[1], budget)?,
    ];
    let mut keys = Numbering::default();
    keys.number(([Place::Start; 2], Side::Reference));
    let (mut positions, mut facts) = (Vec::new(), Facts::default());
    let mut todo = Some(0);
    while let Some(number) = todo {
        let (places, mover) = keys[number];
        let invariant = if number == 0 {
            Formula::TRUE
        } else {
            facts.formula(number, budget)?
        };
        let mut position = Position {
            places,
            mover,
            invariant,
            next: Vec::new(),
        };
        for (_, edge, to) in walkers[mover]
            .edges
            .iter()
            .filter(|it| it.0 == places[mover])
        {
            let Some(values) = image(&position, edge, &walkers[mover.other()], budget)? else {
                position.next.push(None);
                continue;
            };
            let mut places = places;
            places[mover] = *to;
            let has_halted = |side: Side| matches!(places[side], Place::Ending(_));
            let gives_way = has_halted(mover) || edge.entered.contains(&states[mover]);
            let keeps_turn = has_halted(mover.other()) || !gives_way;
            let next = keys.number((places, if keeps_turn { mover } else { mover.other() }));
            within(next, MOST_POSITIONS)?;
            facts.join(next, &values, budget)?;
            position.next.push(Some(next));
        }
        positions.resize(keys.len(), position.clone());
        positions[number] = position;
        todo = facts.next();
    }
    Ok(positions)
}
