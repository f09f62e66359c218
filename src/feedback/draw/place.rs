//! Where the states go.

use super::geometry::{Point, Rect, cross};
use super::picture::Picture;

/// Pairs of edges that the search may look at in all.
const SEARCH_WORK: usize = 12_000_000;

/// The author's arrangement, enlarged until no two states touch. `None` if there is none, or states
/// lie on each other.
pub fn own(picture: &Picture, positions: &[(f64, f64)]) -> Option<Vec<Point>> {
    let points: Vec<Point> = positions.iter().map(|&(x, y)| Point { x, y }).collect();
    let pairs = (0..points.len())
        .flat_map(|a| (0..a).map(move |b| (a, b)))
        .filter(|_| points.len() == picture.nodes.len());
    let scale = pairs
        .map(|(a, b)| {
            (picture.nodes[a].radius + picture.nodes[b].radius + 22.0)
                / (points[a] - points[b]).length()
        })
        .fold(1.0, f64::max);
    (points.len() == picture.nodes.len() && scale < 4.0)
        .then(|| points.iter().map(|&point| point * scale).collect())
}

/// A column and a row. Rows are half as high as a state needs, so that a state can lie between two
/// others.
type Cell = (i32, i32);

fn point((column, row): Cell) -> Point {
    Point {
        x: column.into(),
        y: f64::from(row) / 2.0,
    }
}

/// Each state in the column of its distance from the start.
fn layers(count: usize, start: usize, links: &[(usize, usize)]) -> Vec<Cell> {
    let (mut cells, mut filled) = (vec![None; count], vec![0; count + 1]);
    for root in std::iter::once(start).chain(0..count) {
        let mut queue = std::collections::VecDeque::from([(root, usize::from(root != start))]);
        while let Some((state, column)) = queue.pop_front() {
            if cells[state].is_none() {
                cells[state] = Some((column, filled[column]));
                filled[column] += 1;
                queue.extend(
                    links
                        .iter()
                        .filter(|link| link.0 == state)
                        .map(|link| (link.1, column + 1)),
                );
            }
        }
    }
    cells
        .into_iter()
        .flatten()
        .map(|(column, row)| (column as i32, 2 * row + 1 - filled[column]))
        .collect()
}

fn ugliness(cells: &[Cell], start: usize, links: &[(usize, usize)]) -> f64 {
    let segment = |&(from, to): &(usize, usize)| [point(cells[from]), point(cells[to])];
    let mut cost = 0.0;
    for (index, link) in links.iter().enumerate() {
        let [from, to] = segment(link);
        let (run, through) = (
            to - from,
            (0..cells.len()).filter(|&state| {
                state != link.0
                    && state != link.1
                    && point(cells[state]).distance_to([from, to]) < 0.3
            }),
        );
        cost += run.length()
            + 0.25 * run.y.abs()
            + if run.x < 0.0 {
                0.5
            } else if run.x == 0.0 {
                0.3
            } else {
                0.0
            }
            + 2.0 * through.count() as f64;
        cost += 2.5
            * links[..index]
                .iter()
                .filter(|other| cross([from, to], segment(other)))
                .count() as f64;
    }
    let size = Rect::around(cells.iter().map(|&cell| point(cell))).size();
    let before_start = cells
        .iter()
        .map(|cell| (cells[start].0 + 1 - cell.0).max(0).pow(2))
        .sum::<i32>()
        - 1;
    cost + 0.8 * size.y
        + 0.15 * size.x
        + 1.5 * (size.x - 5.0).max(0.0)
        + 1.2 * f64::from(before_start)
}

/// Starts from layers, and anneals towards short edges that run left to right and cross nothing.
pub fn on_grid(picture: &Picture) -> Vec<Point> {
    let count = picture.nodes.len();
    let links: Vec<(usize, usize)> = picture
        .edges
        .iter()
        .map(|edge| (edge.from, edge.to))
        .filter(|link| link.0 != link.1)
        .collect();
    let mut cells = layers(count, picture.starts[0], &links);
    let trials =
        (SEARCH_WORK / (links.len() * (links.len() / 2 + count) + count)).min(40 * count * count);
    let (mut rng, mut cost) = (
        fastrand::Rng::with_seed(0),
        ugliness(&cells, picture.starts[0], &links),
    );
    let mut best = (cost, cells.clone());
    for trial in 0..trials {
        let (state, mut moved) = (rng.u32(..count as u32) as usize, cells.clone());
        let near = cells[if rng.bool() {
            state
        } else {
            rng.u32(..count as u32) as usize
        }];
        let cell = (near.0 + rng.i32(-1..=1), near.1 + rng.i32(-2..=2));
        match (0..count)
            .filter(|&other| {
                other != state && cells[other].0 == cell.0 && (cells[other].1 - cell.1).abs() < 2
            })
            .collect::<Vec<_>>()[..]
        {
            [] => moved[state] = cell,
            [other, ..] => moved.swap(state, other),
        }
        let new = ugliness(&moved, picture.starts[0], &links);
        if moved
            .iter()
            .all(|cell| cell.0 >= moved[picture.starts[0]].0)
            && new < cost + 3.0 * rng.f64() * rng.f64() * (1.0 - trial as f64 / trials as f64)
        {
            (cells, cost) = (moved, new);
            best = if cost < best.0 {
                (cost, cells.clone())
            } else {
                best
            };
        }
    }
    let radius = picture
        .nodes
        .iter()
        .map(|node| node.radius)
        .fold(0.0, f64::max);
    let labels = picture
        .edges
        .iter()
        .filter(|edge| edge.from != edge.to)
        .map(|edge| Rect::of_text(&edge.lines, Point::default()).size());
    let label = Rect::around(labels).high;
    let (width, height) = (
        2.0 * radius + (label.x + 44.0).max(76.0),
        2.0 * radius + 62.0 + label.y + label.x / 4.0,
    );
    best.1
        .into_iter()
        .map(point)
        .map(|at| Point {
            x: at.x * width,
            y: at.y * height,
        })
        .collect()
}
