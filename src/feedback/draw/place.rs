//! Where the states go.

use super::geometry::{Point, Rect};
use super::grid::{Graph, point};
use super::picture::Picture;

/// What a picture is laid out for.
#[derive(Clone, Copy, PartialEq)]
pub enum Screen {
    /// From left to right.
    Wide,
    /// From top to bottom.
    Phone,
}

impl Screen {
    /// How to give arrows and labels more room: a phone has it only downwards.
    pub(super) fn spread(self, scale: f64) -> Point {
        let x = if self == Screen::Wide {
            scale
        } else {
            scale.sqrt().sqrt()
        };
        Point { x, y: scale }
    }

    /// In pixels. A page shrinks a picture by a quarter before it is hard to read.
    fn width(self) -> f64 {
        match self {
            Screen::Wide => 900.0,
            Screen::Phone => 420.0,
        }
    }
}

/// The factor at which the two closest states have `gap` between them.
fn scale_for(picture: &Picture, points: &[Point], gap: f64) -> f64 {
    let pairs = (0..points.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    let needed = |(a, b): (usize, usize)| {
        let distance = picture.nodes[a].radius + picture.nodes[b].radius + gap;
        distance / (points[a] - points[b]).length()
    };
    pairs.map(needed).fold(0.0, f64::max)
}

/// The author's arrangement, enlarged until no two states touch. For a phone it is drawn together,
/// and turned on its side if it is still too wide. `None` if there is none, or states lie on each
/// other.
pub fn own(picture: &Picture, positions: &[(f64, f64)], screen: Screen) -> Option<Vec<Point>> {
    let points: Vec<Point> = positions.iter().map(|&(x, y)| Point { x, y }).collect();
    if points.len() != picture.nodes.len() {
        return None;
    }
    let least = Some(scale_for(picture, &points, 22.0)).filter(|&scale| scale < 4.0)?;
    let scale = match screen {
        Screen::Wide => least.max(1.0),
        Screen::Phone => least.max(scale_for(picture, &points, 70.0).min(1.0)),
    };
    let size = Rect::around(points.iter().copied()).size() * scale;
    let is_turned = screen == Screen::Phone && size.x > size.y.max(screen.width() - 100.0);
    let place = |point: Point| if is_turned { point.transposed() } else { point } * scale;
    Some(points.into_iter().map(place).collect())
}

/// The room for one state with the arrows and labels that lead from it.
fn cell_size(picture: &Picture) -> Point {
    let radii = picture.nodes.iter().map(|node| node.radius);
    let diameter = 2.0 * radii.fold(0.0, f64::max);
    let between_states = picture.edges.iter().filter(|edge| edge.from != edge.to);
    let labels = between_states.map(|edge| Rect::of_text(&edge.lines, Point::default()).size());
    let label = Rect::around(labels).high;
    Point {
        x: diameter + (label.x + 44.0).max(76.0),
        y: diameter + 56.0 + label.y + label.x / 6.0,
    }
}

pub fn on_grid(picture: &Picture, screen: Screen) -> Vec<Point> {
    let (count, cell) = (picture.nodes.len(), cell_size(picture));
    let links = picture.edges.iter().map(|edge| (edge.from, edge.to));
    let fitting = (screen.width() / cell.x + 0.2).floor();
    // A large machine is better square than long.
    let side = (count as f64).sqrt();
    let unbounded = 2.0 * count as f64 + fitting;
    let graph = Graph {
        count,
        start: picture.starts.first().copied().unwrap_or(0),
        links: links.filter(|link| link.0 != link.1).collect(),
        room: match screen {
            Screen::Wide => Point {
                x: fitting.max((1.2 * side).ceil()),
                y: unbounded,
            },
            Screen::Phone => Point {
                x: unbounded,
                y: fitting.max(2.0).max((0.7 * side).floor()),
            },
        },
    };
    let place = |point: Point| match screen {
        Screen::Wide => point.stretched(cell),
        Screen::Phone => point.transposed().stretched(cell),
    };
    graph.arranged().into_iter().map(point).map(place).collect()
}
