//! Two summaries walked in turns, with an invariant about the counts of both.
//!
//! It ties together two machines that go through the same rounds, even if no formula says what
//! either computes. Both halt by their own ranks, so on each input the walk comes to two endings,
//! whoever moves when.

use super::summary::{Course, Edge, Place};
use crate::arithmetic::{Formula, Sum, System};
use crate::budget::Budget;
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::compare::side::Side;
use crate::machine::Outcome;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Position {
    pub places: [Place; 2],
    pub mover: Side,
    /// Of the counters of the inputs, then the reference's own, then the submission's own.
    pub invariant: Formula,
    /// For each edge from the mover's place, the position that it leads to, if it is possible.
    pub next: Vec<Option<usize>>,
}

/// Two endings by their numbers, and what is known of them together.
pub type Meeting<'a> = ([usize; 2], &'a Formula);

impl Position {
    fn check_edge(
        &self,
        edge: &Edge,
        next: Option<&Position>,
        courses: [&Course; 2],
        budget: &mut Budget,
    ) -> Checked {
        let (waiter, ghosts) = (self.mover.other(), courses[self.mover].ghosts);
        let counters = edge.counters + courses[waiter].own_counters(self.places[waiter])?;
        let waiting: Vec<Sum> = (edge.counters..counters).map(Sum::variable).collect();
        let joint = |moving: &[Sum]| match self.mover {
            Side::Reference => [moving, &waiting].concat(),
            Side::Submission => [&moving[..ghosts], &waiting, &moving[ghosts..]].concat(),
        };
        budget.spend(counters * (30 + counters / 4) + edge.facts.size() / 6)?;
        let mut facts = vec![
            edge.facts.clone(),
            self.invariant.at(&joint(&edge.before), budget)?,
        ];
        if let Some(next) = next {
            let is_next =
                next.places[self.mover] == edge.to && next.places[waiter] == self.places[waiter];
            ensure(is_next, "a turn leads elsewhere")?;
            facts.push(next.invariant.at(&joint(&edge.after), budget)?.negated());
        }
        let is_kept = System::new(counters, budget)?.refutes(&Formula::All(facts), budget)?;
        ensure(is_kept, "a joint invariant is not kept")
    }
}

/// On each input, the two runs end in one of these meetings.
pub fn meetings<'a>(
    positions: &'a [Position],
    courses: [&Course; 2],
    budget: &mut Budget,
) -> Checked<Vec<Meeting<'a>>> {
    let mut endings = courses.iter().flat_map(|course| &course.endings);
    ensure(
        endings.all(|it| it.outcome != Outcome::Loop),
        "a machine may not halt",
    )?;
    let is_start = |it: &Position| it.places == [Place::Start; 2] && it.invariant == Formula::TRUE;
    ensure(
        positions.first().is_some_and(is_start),
        "the turns have no start",
    )?;
    let mut meetings = Vec::new();
    for position in positions {
        if let [Place::Ending(first), Place::Ending(second)] = position.places {
            meetings.push(([first, second], &position.invariant));
            continue;
        }
        let (course, place) = (courses[position.mover], position.places[position.mover]);
        ensure(
            !matches!(place, Place::Ending(_)),
            "a machine that has halted is to move",
        )?;
        budget.spend(course.edges.len())?;
        let edges: Vec<&Edge> = course
            .edges
            .iter()
            .filter(|edge| edge.from == place)
            .collect();
        ensure(edges.len() == position.next.len(), "an edge has no turn")?;
        for (edge, next) in edges.into_iter().zip(&position.next) {
            let next = next.map(|next| positions.get(next).ok_or("there is no such position"));
            position.check_edge(edge, next.transpose()?, courses, budget)?;
        }
    }
    Ok(meetings)
}
