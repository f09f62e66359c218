//! Automata in Graphviz's DOT. The machine is the one that Graphviz draws: a double circle accepts,
//! and the arrow from a node that cannot be seen starts.

use super::dot_syntax::{self, Attributes, Fault, Graph, skip_space};
use super::drawing::{self, Circle, Drawing, Pointer, is_start_label};
use crate::diagnostic::Code;
use crate::format::text::latex;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::Drawn;
use crate::machine::Syntax;
use rustc_hash::FxHashSet;

pub fn is_graph(text: &str) -> bool {
    let text = skip_space(text);
    let text = skip_space(text.strip_prefix("strict").unwrap_or(text));
    text.get(..7)
        .is_some_and(|word| word.eq_ignore_ascii_case("digraph"))
        && text.contains('{')
}

impl Attributes {
    fn has_shape(&self, shapes: &[&str]) -> bool {
        self.shape
            .as_ref()
            .is_some_and(|shape| shapes.contains(&shape.to_lowercase().as_str()))
    }

    fn is_invisible(&self) -> bool {
        self.style
            .as_ref()
            .is_some_and(|style| style.contains("invis"))
    }

    fn is_marker(&self) -> bool {
        self.is_invisible()
            || self.has_shape(&["none", "point", "plaintext", "plain"])
            || self.peripheries.as_deref() == Some("0")
    }

    fn accepts(&self) -> bool {
        match self.peripheries.as_deref() {
            Some(count) => count == "2",
            None => self.has_shape(&["doublecircle", "doubleoctagon"]),
        }
    }

    fn text(&self) -> String {
        let lines = self.label.as_deref().unwrap_or("").lines();
        let is_mathematics = |line: &str| {
            line.len() > 2
                && line.starts_with('$')
                && line.ends_with('$')
                && line.matches('$').count() == 2
                && !line.contains([' ', '/'])
        };
        let plain = |line: &str| {
            if is_mathematics(line) {
                latex::plain(line)
            } else {
                line.to_string()
            }
        };
        Vec::from_iter(lines.map(plain)).join("\n")
    }
}

/// The states, and the place among them of each node that is one.
fn circles(graph: &Graph, reader: &mut Reader) -> (Vec<Circle>, Vec<Option<usize>>) {
    let (mut circles, mut places) = (Vec::new(), Vec::new());
    let mut has_edges = vec![false; graph.nodes.len()];
    for edge in &graph.edges {
        (has_edges[edge.from], has_edges[edge.to]) = (true, true);
    }
    for ((node, id), has_edges) in graph.nodes.iter().zip(graph.ids.iter()).zip(has_edges) {
        let text = if node.attributes.label.is_some() {
            node.attributes.text()
        } else {
            id.to_string()
        };
        let is_box = node
            .attributes
            .has_shape(&["box", "rect", "rectangle", "note", "record"]);
        let is_state = !node.attributes.is_marker() && (has_edges || !is_box);
        if is_state && is_box && text.split_whitespace().count() > 2 {
            reader.unsupported(
                node.span,
                format!("the box {} is no state", shown(&text)),
                "draw the states that it stands for",
            );
        }
        places.push(is_state.then_some(circles.len()));
        let circle = Circle {
            id: id.to_string(),
            text,
            is_start: false,
            accepts: node.attributes.accepts(),
            span: node.span,
        };
        circles.extend(is_state.then_some(circle));
    }
    (circles, places)
}

/// `start -> q0` without a label, where nothing else names `start`.
fn hide_named_marker(graph: &mut Graph) {
    for name in ["", " ", "start", "Start", "init", "initial", "entry"] {
        let Some(node) = graph.ids.exact(name) else {
            continue;
        };
        let mut edges = graph
            .edges
            .iter()
            .filter(|edge| edge.from == node || edge.to == node);
        if let (Some(edge), None) = (edges.next(), edges.next())
            && edge.to != node
            && edge.attributes.text().trim().is_empty()
        {
            graph.nodes[node].attributes.shape = Some("none".into());
        }
    }
}

/// `node [shape=doublecircle]` holds for every node that is first named after it.
fn doubt_default(graph: &Graph, reader: &mut Reader) {
    let mut accepting = graph
        .nodes
        .iter()
        .zip(graph.ids.iter())
        .filter(|(node, _)| node.attributes.accepts());
    let has_own = accepting.clone().any(|(node, _)| !node.is_implied);
    if let Some((node, id)) = accepting
        .find(|(node, _)| node.is_implied)
        .filter(|_| has_own)
    {
        let message = format!(
            "{} and the states after it accept, as Graphviz draws them: the default shape is still a double circle",
            shown(id)
        );
        reader.guessed(
            node.span,
            message,
            "add `node [shape=circle]` after the accept states",
        );
    }
}

pub fn read(text: &str, mut reader: Reader) -> Drawing {
    let source = reader.notes.source.clone();
    let mut graph = match dot_syntax::parse(&source.text, text) {
        Ok(graph) => graph,
        Err(Fault(code, span, message)) => {
            reader
                .notes
                .error(code, span, message, "see whether `dot` draws the file");
            reader.doubt();
            return Drawing::Machine(reader.finish(None, Syntax::Dot));
        }
    };
    drawing::read_comments(text, "//", &mut reader);
    if let ([only], []) = (&graph.nodes[..], &graph.edges[..])
        && !reader.notes.failed()
        && only.attributes.is_marker()
        && let Some(label) = &only.attributes.label
    {
        return Drawing::of_text(&source.text, source.slice(only.span), label);
    }
    hide_named_marker(&mut graph);
    let (mut circles, places) = circles(&graph, &mut reader);
    doubt_default(&graph, &mut reader);
    let (mut arrows, mut joined, mut size) = (Vec::new(), FxHashSet::default(), 0);
    let mut pointers = Vec::new();
    for edge in graph
        .edges
        .iter()
        .filter(|edge| !edge.attributes.is_invisible())
    {
        let (label, span) = (edge.attributes.text(), edge.span);
        size += label.len();
        if reader
            .notes
            .limit(
                size,
                crate::limits::NOTATION_BYTES,
                "characters in the labels",
                span,
            )
            .is_none()
        {
            break;
        }
        let ends = match edge.attributes.dir.as_deref() {
            Some("back") => [edge.to, edge.from],
            Some("both" | "none") if places[edge.from].is_some() => {
                reader.unsupported(
                    span,
                    "this edge has no one direction",
                    "draw an arrow for each",
                );
                continue;
            }
            _ => [edge.from, edge.to],
        };
        match ends.map(|node| places[node]) {
            [Some(_), Some(_)] if graph.is_strict && !joined.insert(ends) => reader.unsupported(
                span,
                "a strict graph draws only one edge between two nodes",
                "remove `strict`",
            ),
            [Some(from), Some(to)] => arrows.push(Drawn {
                from,
                to,
                label,
                span,
            }),
            [None, Some(state)] if label.trim().chars().count() != 1 => {
                let is_note = !is_start_label(&graph.nodes[ends[0]].attributes.text());
                pointers.push(Pointer {
                    state,
                    is_note,
                    span,
                });
            }
            _ => {
                let marker = ends
                    .into_iter()
                    .find(|&node| places[node].is_none())
                    .unwrap_or(0);
                let message = format!(
                    "{} is drawn as no state, and yet this edge joins it",
                    shown(&graph.ids[marker])
                );
                reader.notes.error(Code::UnknownState, span, message, "give a state `shape=circle`; only the start arrow comes from a node without a shape");
                reader.doubt();
            }
        }
    }
    drawing::mark_starts(&mut circles, &pointers, &mut reader);
    drawing::machine(&circles, &arrows, Syntax::Dot, reader)
}
