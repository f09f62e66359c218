//! A machine to its picture: what is shown, and how much of it.

use super::geometry::{Curve, Point, Rect, text_size};
use super::picture::{Edge, Node, Picture};
use super::{place, route};
use crate::diagnostic::{Code, Diagnostic};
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

/// The states and merged edges, with no places yet. A block is drawn as one state.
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
    let node = |state: State| {
        let name = match machine.transducer() {
            Some(transducer) => tidy(&transducer.show_state(state), 24),
            None => tidy(&states[state], 18),
        };
        let accept = machine.accept().is_some_and(|accept| accept[state]);
        Node {
            radius: (text_size(&name).x / 2.0 + if accept { 10.0 } else { 7.0 }).max(21.0),
            name,
            accept,
            centre: Point::default(),
        }
    };
    let mut labels = BTreeMap::<(State, State), Vec<String>>::new();
    for (from, label, to) in machine.arrows().into_iter().filter(|arrow| arrow.0 < shown) {
        labels
            .entry((from, to))
            .or_default()
            .push(tidy(&label.replace(" -> ", " → "), 48));
    }
    let edge = |((from, to), mut lines): ((State, State), Vec<String>)| {
        lines.sort();
        lines.dedup();
        if machine.model().is_regular() || machine.model() == Model::Moore {
            let quoted = |label: &String| {
                if label.contains(',') {
                    format!("“{label}”")
                } else {
                    label.clone()
                }
            };
            lines = lines
                .chunks(6)
                .map(|labels| labels.iter().map(quoted).collect::<Vec<_>>().join(", "))
                .collect();
        }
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
    (
        (0..shown).map(node).collect(),
        labels.into_iter().map(edge).collect(),
    )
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

impl Picture {
    /// A JFLAP file keeps its own arrangement, enlarged if its labels need the room.
    pub fn new(machine: &Machine) -> Result<Picture, Diagnostic> {
        let too_large = || {
            Diagnostic::error(
                Code::Limit,
                format!("a picture may have {MOST_STATES} states and {MOST_EDGES} arrows"),
            )
        };
        let states = machine.drawn_states().map_or(0, Names::len);
        if machine.tm().is_none() && states > MOST_STATES {
            return Err(too_large());
        }
        let (nodes, edges) = graph(machine);
        if nodes.len() > MOST_STATES || edges.len() > MOST_EDGES {
            return Err(too_large());
        }

        let mut picture = Picture {
            nodes,
            edges,
            starts: machine.starts().to_vec(),
            entries: Vec::new(),
            text: as_text(machine),
            marked_nodes: BTreeSet::new(),
            marked_edges: BTreeSet::new(),
        };
        if !picture.nodes.is_empty() {
            let centres = place::own(&picture, &machine.origin.positions)
                .unwrap_or_else(|| place::on_grid(&picture));
            route::arrange(&mut picture, &centres);
        }
        Ok(picture)
    }
}
