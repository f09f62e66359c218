//! A machine as circles, arrows and labels, each with its place.

use super::geometry::{Curve, Point, Rect};
use crate::diagnostic::Diagnostic;
use crate::feedback::trace::Trace;
use crate::machine::State;
use std::collections::BTreeSet;

pub struct Node {
    pub(super) name: String,
    pub(super) accept: bool,
    pub(super) radius: f64,
    pub(super) centre: Point,
}

/// All the moves from one state to another.
pub struct Edge {
    pub(super) from: State,
    pub(super) to: State,
    pub(super) lines: Vec<String>,
    pub(super) curve: Curve,
    pub(super) label: Rect,
}

#[derive(Default)]
pub struct Picture {
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
    pub(super) starts: Vec<State>,
    /// The arrow into each start state.
    pub(super) entries: Vec<Curve>,
    /// A grammar or an expression, which has no states to draw.
    pub(super) text: Vec<String>,
    pub(super) marked_nodes: BTreeSet<State>,
    pub(super) marked_edges: BTreeSet<(State, State)>,
    /// Those that a message is about.
    pub(super) faulty_nodes: BTreeSet<State>,
    pub(super) faulty_edges: BTreeSet<(State, State)>,
}

impl Picture {
    /// Marks the states and arrows of a run.
    pub fn highlight(&mut self, trace: &Trace) {
        self.marked_nodes
            .extend(trace.steps.iter().flat_map(|step| &step.marks));
        self.marked_edges
            .extend(trace.steps.iter().filter_map(|step| step.arrow));
    }

    /// Marks the states and arrows that the diagnostics of its file point at.
    pub fn blame(&mut self, diagnostics: &[Diagnostic]) {
        for part in diagnostics.iter().filter_map(Diagnostic::part) {
            self.faulty_nodes.extend(part.state);
            self.faulty_edges.extend(part.arrow);
        }
    }

    pub fn width(&self) -> f64 {
        self.bounds().size().x
    }

    /// The centre of each state, from the top left corner of the picture.
    pub fn positions(&self) -> Vec<(f64, f64)> {
        let corner = self.bounds().low;
        self.nodes
            .iter()
            .map(|node| (node.centre.x - corner.x, node.centre.y - corner.y))
            .collect()
    }

    pub(super) fn text_block(&self) -> Rect {
        Rect::of_text(&self.text, Point::default())
    }

    pub(super) fn bounds(&self) -> Rect {
        let circles = self
            .nodes
            .iter()
            .map(|node| Rect::around([node.centre]).grown(node.radius));
        let arrows = self
            .edges
            .iter()
            .flat_map(|edge| [Rect::around(edge.curve.samples()), edge.label]);
        let others = if self.nodes.is_empty() {
            self.text_block()
        } else {
            Rect::around(self.entries.iter().flat_map(|entry| entry.samples()))
        };
        Rect::around(
            circles
                .chain(arrows)
                .chain([others])
                .flat_map(|rect| [rect.low, rect.high]),
        )
        .grown(12.0)
    }
}
