//! A picture as the strokes that draw it, from back to front. SVG and PNG write the same ones.

use super::geometry::{Curve, FONT_SIZE, LINE_HEIGHT, Point, Rect};
use super::picture::{Edge, Picture};
use crate::machine::State;

/// Red, green and blue.
pub type Colour = [u8; 3];

pub const INK: Colour = [0x1a, 0x1a, 0x1a];
pub const PAPER: Colour = [0xff, 0xff, 0xff];
/// A marked part is also drawn thicker, so that nothing rests on colour alone.
const MARKED: Colour = [0xb3, 0x47, 0x00];
const MARKED_PAPER: Colour = [0xff, 0xe9, 0xd6];
const THIN: f64 = 1.3;

#[derive(Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
}

pub enum Shape<'a> {
    Arrow {
        shaft: Curve,
        head: [Point; 3],
        pen: Pen,
    },
    Circle {
        centre: Point,
        radius: f64,
        fill: Colour,
        pen: Pen,
    },
    /// One line in `INK`. `anchor` is on its baseline, in the middle or at the start.
    Text {
        line: &'a str,
        anchor: Point,
        is_centred: bool,
    },
}

/// What some shapes stand for.
pub enum Part {
    /// The arrows into the start states, or the text of a machine without states.
    Frame,
    Edge(State, State),
    State(State),
}

fn pen(is_marked: bool, marked_width: f64) -> Pen {
    let (colour, width) = match is_marked {
        true => (MARKED, marked_width),
        false => (INK, THIN),
    };
    Pen { colour, width }
}

fn arrow<'a>(curve: Curve, is_marked: bool) -> Shape<'a> {
    let Curve([start, first, second, tip]) = curve;
    let along = curve.direction(0.97);
    let [left, right] = [4.0, -4.0].map(|side| tip - along * 10.0 + along.normal() * side);
    Shape::Arrow {
        shaft: Curve([start, first, second, tip - along * 4.0]),
        head: [tip, left, right],
        pen: pen(is_marked, 3.2),
    }
}

fn text(lines: &[String], place: Rect, is_centred: bool) -> impl Iterator<Item = Shape<'_>> {
    let x = match is_centred {
        true => place.centre().x,
        false => place.low.x,
    };
    lines.iter().zip(0..).map(move |(line, row): (_, u32)| {
        let y = place.low.y + f64::from(row) * LINE_HEIGHT + FONT_SIZE * 0.95;
        Shape::Text {
            line,
            anchor: Point { x, y },
            is_centred,
        }
    })
}

impl Picture {
    pub(super) fn parts(&self) -> impl Iterator<Item = (Part, Vec<Shape<'_>>)> {
        let frame = match self.nodes.is_empty() {
            true => text(&self.text, self.text_block(), false).collect(),
            false => self.entries.iter().map(|&it| arrow(it, false)).collect(),
        };
        let edges = self
            .edges
            .iter()
            .map(|it| (Part::Edge(it.from, it.to), self.edge(it)));
        let states = (0..self.nodes.len()).map(|state| (Part::State(state), self.state(state)));
        [(Part::Frame, frame)]
            .into_iter()
            .chain(edges)
            .chain(states)
    }

    fn edge<'a>(&self, edge: &'a Edge) -> Vec<Shape<'a>> {
        let is_marked = self.marked_edges.contains(&(edge.from, edge.to));
        let mut shapes = vec![arrow(edge.curve, is_marked)];
        shapes.extend(text(&edge.lines, edge.label, true));
        shapes
    }

    fn state(&self, state: State) -> Vec<Shape<'_>> {
        let node = &self.nodes[state];
        let is_marked = self.marked_nodes.contains(&state);
        let circle = |radius: f64, marked_width: f64| Shape::Circle {
            centre: node.centre,
            radius,
            fill: if is_marked { MARKED_PAPER } else { PAPER },
            pen: pen(is_marked, marked_width),
        };
        let mut shapes = vec![circle(node.radius, 3.0)];
        shapes.extend(node.accept.then(|| circle(node.radius - 4.5, THIN)));
        let name = std::slice::from_ref(&node.name);
        shapes.extend(text(name, Rect::of_text(name, node.centre), true));
        shapes
    }
}
