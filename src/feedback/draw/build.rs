//! A machine to its picture: what is shown, and how much of it.

use super::geometry::{Curve, Point, Rect, text_size};
use super::picture::{Edge, Node, Picture};
use super::place::{self, Screen};
use super::route;
use crate::diagnostic::{Code, Diagnostic, Source};
use crate::format::jflap::diagram::{Diagram, Kind};
use crate::format::regex::{self, Dialect};
use crate::machine::{Body, Machine, Model, Names, State};
use crate::text::{clipped, printable};
use std::collections::{BTreeMap, BTreeSet};

const MOST_STATES: usize = 400;
const MOST_EDGES: usize = 2_000;
/// Lines in one label, or in the picture of a grammar.
const MOST_LINES: usize = 12;
const MOST_RULES: usize = 60;

fn tidy(text: &str, most: usize) -> String {
    clipped(&printable(text).replace('\n', " "), most)
}

fn node(name: String, accept: bool) -> Node {
    Node {
        radius: (text_size(&name).x / 2.0 + if accept { 10.0 } else { 7.0 }).max(21.0),
        name,
        accept,
        centre: Point::default(),
    }
}

/// One for all the moves between two states, with no place yet. Labels that are `short` share a
/// line.
fn edges(arrows: impl Iterator<Item = (State, String, State)>, short: bool) -> Vec<Edge> {
    let mut labels = BTreeMap::<(State, State), BTreeSet<String>>::new();
    for (from, label, to) in arrows {
        let label = tidy(&label.replace(" -> ", " → "), 48);
        labels.entry((from, to)).or_default().insert(label);
    }
    let quoted = |label: String| match short && label.contains(',') {
        true => format!("“{label}”"),
        false => label,
    };
    let edge = |((from, to), labels): (_, BTreeSet<String>)| {
        let labels: Vec<String> = labels.into_iter().map(quoted).collect();
        let lines = labels.chunks(if short { 6 } else { 1 });
        let mut lines: Vec<String> = lines.map(|line| line.join(", ")).collect();
        if lines.len() > MOST_LINES {
            lines.splice(MOST_LINES - 1.., ["…".to_string()]);
        }
        Edge {
            from,
            to,
            lines,
            curve: Curve::default(),
            label: Rect::default(),
        }
    };
    labels.into_iter().map(edge).collect()
}

/// A block is drawn as one state.
fn graph(machine: &Machine) -> (Vec<Node>, Vec<Edge>) {
    let Some(states) = machine.drawn_states() else {
        return (Vec::new(), Vec::new());
    };
    let shown = machine.tm().map_or(states.len(), |tm| {
        tm.nesting
            .iter()
            .take_while(|nesting| nesting.parent.is_none())
            .count()
    });
    let state = |state: State| {
        let name = match machine.transducer() {
            Some(transducer) => tidy(&transducer.show_state(state), 24),
            None => tidy(&states[state], 18),
        };
        node(name, machine.accept().is_some_and(|accept| accept[state]))
    };
    let arrows = machine.arrows().into_iter().filter(|arrow| arrow.0 < shown);
    let short = machine.model().is_regular() || machine.model() == Model::Moore;
    ((0..shown).map(state).collect(), edges(arrows, short))
}

fn as_text(machine: &Machine) -> Vec<String> {
    match &*machine.body {
        Body::Regex(expression) => {
            let text = regex::print(expression, &machine.alphabet, Dialect::of(machine.syntax))
                .unwrap_or_default();
            tidy(&text, 2_000)
                .chars()
                .collect::<Vec<_>>()
                .chunks(60)
                .map(String::from_iter)
                .collect()
        }
        Body::Cfg(cfg) => {
            let (alternatives, start) = (cfg.grammar.alternatives(), cfg.grammar.start);
            let order = std::iter::once(start)
                .chain((0..alternatives.len()).filter(|&variable| variable != start));
            let line = |left: usize| {
                let rights: Vec<String> = alternatives[left]
                    .iter()
                    .take(40)
                    .map(|right| cfg.show(right, &machine.alphabet))
                    .collect();
                tidy(
                    &format!("{} → {}", &cfg.variables[left], rights.join("  |  ")),
                    160,
                )
            };
            let lines = order
                .filter(|&left| !alternatives[left].is_empty())
                .take(MOST_RULES + 1)
                .enumerate();
            lines
                .map(|(count, left)| {
                    if count < MOST_RULES {
                        line(left)
                    } else {
                        "…".to_string()
                    }
                })
                .collect()
        }
        _ => Vec::new(),
    }
}

fn too_large() -> Diagnostic {
    let message = format!("a picture may have {MOST_STATES} states and {MOST_EDGES} arrows");
    Diagnostic::error(Code::Limit, message)
}

impl Picture {
    pub fn new(machine: &Machine) -> Result<Picture, Diagnostic> {
        Picture::for_screen(machine, Screen::Wide)
    }

    /// A JFLAP file keeps its own arrangement, enlarged if its labels need the room.
    pub fn for_screen(machine: &Machine, screen: Screen) -> Result<Picture, Diagnostic> {
        let states = machine.drawn_states().map_or(0, Names::len);
        if machine.tm().is_none() && states > MOST_STATES {
            return Err(too_large());
        }
        let (nodes, edges) = graph(machine);
        let mut picture = Picture::of_graph(nodes, edges, machine.starts())?;
        picture.text = as_text(machine);
        picture.lay_out(&machine.origin.positions, screen);
        Ok(picture)
    }

    /// What a JFLAP file shows, even if it is no valid machine.
    pub fn of_drawing(source: &Source) -> Option<Picture> {
        let diagram = Diagram::read(source).filter(|it| !it.states.is_empty())?;
        let mut picture = Picture::of_parts(&diagram).ok()?;
        let positions: Vec<_> = diagram.states.iter().map(|it| (it.x, it.y)).collect();
        picture.lay_out(&positions, Screen::Wide);
        Some(picture)
    }

    /// With each state exactly where the diagram has it, as an editor must.
    pub fn of_diagram(diagram: &Diagram) -> Result<Picture, Diagnostic> {
        let mut picture = Picture::of_parts(diagram)?;
        let centres = diagram.states.iter().map(|it| Point { x: it.x, y: it.y });
        route::arrange(
            &mut picture,
            &Vec::from_iter(centres),
            &[Screen::Wide.spread(1.0)],
        );
        Ok(picture)
    }

    fn of_parts(diagram: &Diagram) -> Result<Picture, Diagnostic> {
        let nodes = diagram
            .states
            .iter()
            .map(|it| node(tidy(&it.name, 18), it.accept));
        let arrows = diagram
            .transitions
            .iter()
            .map(|it| (it.from, diagram.label(it), it.to));
        let edges = edges(arrows, diagram.kind == Kind::Fa);
        Picture::of_graph(nodes.collect(), edges, diagram.start.as_slice())
    }

    fn of_graph(
        nodes: Vec<Node>,
        edges: Vec<Edge>,
        starts: &[State],
    ) -> Result<Picture, Diagnostic> {
        if nodes.len() > MOST_STATES || edges.len() > MOST_EDGES {
            return Err(too_large());
        }
        Ok(Picture {
            nodes,
            edges,
            starts: starts.to_vec(),
            ..Picture::default()
        })
    }

    fn lay_out(&mut self, positions: &[(f64, f64)], screen: Screen) {
        // Each try takes time quadratic in the edges.
        let scales: &[f64] = match self.edges.len() {
            ..=40 => &[1.0, 1.15, 1.3, 1.5, 1.75, 2.1, 2.5],
            _ => &[1.15, 1.5],
        };
        if !self.nodes.is_empty() {
            let centres =
                place::own(self, positions, screen).unwrap_or_else(|| place::on_grid(self, screen));
            let spreads = scales.iter().map(|&scale| screen.spread(scale));
            route::arrange(self, &centres, &Vec::from_iter(spreads));
        }
    }
}
