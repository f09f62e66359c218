//! Where the arrows and their labels go. Each takes the candidate that collides least with all the
//! others.

use super::geometry::{Curve, Point, Rect, cross};
use super::picture::{Edge, Picture};

/// Past this many edges, nothing is tried twice.
const MOST_TIDY_EDGES: usize = 120;
/// So many are not undone by spreading.
const MOST_COLLISIONS: usize = 12;
/// The cost of anything that hides text.
const COLLISION: f64 = 100.0;
const DIRECTIONS: [(f64, f64); 8] = [
    (0.0, -1.0),
    (0.0, 1.0),
    (1.0, 0.0),
    (1.0, -1.0),
    (-1.0, -1.0),
    (1.0, 1.0),
    (-1.0, 1.0),
    (-1.0, 0.0),
];

#[derive(Clone)]
struct Route {
    curve: Curve,
    segments: Vec<[Point; 2]>,
    extent: Rect,
    label: Option<Rect>,
    /// The cost of its shape, and of what it covers of the states.
    own_cost: f64,
}

impl Route {
    fn new(picture: &Picture, curve: Curve, ends: [usize; 2], cost: f64) -> Route {
        let samples = curve.samples();
        let (segments, extent): (Vec<_>, _) = (
            samples.windows(2).map(|pair| [pair[0], pair[1]]).collect(),
            Rect::around(samples),
        );
        let others = picture.nodes.iter().enumerate().filter(|(state, node)| {
            !ends.contains(state) && extent.distance_to(node.centre) < node.radius + 8.0
        });
        let hit = others
            .filter(|(_, node)| {
                segments
                    .iter()
                    .any(|&segment| node.centre.distance_to(segment) < node.radius + 8.0)
            })
            .count();
        Route {
            curve,
            segments,
            extent,
            label: None,
            own_cost: cost + COLLISION * hit as f64,
        }
    }

    /// With a label beside the point `t` of the curve, on the side that `side` points to.
    fn labelled(
        &self,
        picture: &Picture,
        lines: &[String],
        t: f64,
        side: Point,
        cost: f64,
    ) -> Route {
        let half = Rect::of_text(lines, Point::default()).size() * 0.5;
        let label = Rect::of_text(
            lines,
            self.curve.at(t) + side * (side.x.abs() * half.x + side.y.abs() * half.y + 4.0),
        );
        let hit = picture
            .nodes
            .iter()
            .filter(|node| label.distance_to(node.centre) < node.radius + 2.0)
            .count()
            + usize::from(self.passes(label));
        let extent =
            Rect::around([self.extent.low, self.extent.high, label.low, label.high]).grown(8.0);
        Route {
            label: Some(label),
            extent,
            own_cost: self.own_cost + cost + COLLISION * hit as f64,
            ..self.clone()
        }
    }

    fn passes(&self, rect: Rect) -> bool {
        self.extent.overlaps(rect) && self.segments.iter().any(|&segment| rect.touches(segment))
    }

    fn conflict(&self, other: &Route) -> f64 {
        if !self.extent.overlaps(other.extent) {
            return 0.0;
        }
        // A label that merely comes near another arrow might be read as belonging to it.
        let strikes = |route: &Route, label: Rect| {
            if !route.passes(label.grown(7.0)) {
                0.0
            } else if route.passes(label.grown(1.0)) {
                COLLISION
            } else {
                8.0
            }
        };
        let labels = self.label.zip(other.label).map_or(0.0, |(a, b)| {
            if a.grown(3.0).overlaps(b) {
                2.0 * COLLISION
            } else if a.grown(14.0).overlaps(b) {
                4.0
            } else {
                0.0
            }
        });
        let (mut crossings, mut alongside) = (0, 0);
        for &segment in self.segments.iter().filter(|segment| {
            other.extent.distance_to(segment[0]) < (segment[1] - segment[0]).length() + 7.0
        }) {
            crossings += other
                .segments
                .iter()
                .filter(|&&theirs| cross(segment, theirs))
                .count();
            alongside += usize::from(
                other
                    .segments
                    .iter()
                    .any(|&theirs| segment[1].distance_to(theirs) < 7.0),
            );
        }
        let text = self.label.map_or(0.0, |label| strikes(other, label))
            + other.label.map_or(0.0, |label| strikes(self, label));
        labels + text + 10.0 * crossings as f64 + 5.0 * (alongside * alongside) as f64
    }
}

fn directions() -> impl Iterator<Item = (Point, f64)> {
    DIRECTIONS
        .into_iter()
        .zip([0.0, 2.0, 5.0, 5.0, 5.0, 6.0, 6.0, 6.0])
        .map(|((x, y), cost)| (Point { x, y }.unit(), cost))
}

fn entry_routes(picture: &Picture, start: usize) -> Vec<Route> {
    let node = &picture.nodes[start];
    let route = |(away, _): (Point, f64)| {
        let [tail, middle, tip] =
            [32.0, 16.0, 0.0].map(|gap| node.centre + away * (node.radius + gap));
        Route::new(
            picture,
            Curve::bent(tail, middle, tip),
            [start; 2],
            25.0 * (1.0 + away.x),
        )
    };
    directions().map(route).collect()
}

fn routes(picture: &Picture, edge: &Edge, thorough: bool) -> Vec<Route> {
    let (from, to, ends) = (
        &picture.nodes[edge.from],
        &picture.nodes[edge.to],
        [edge.from, edge.to],
    );
    if edge.from == edge.to {
        let around = |(away, cost): (Point, f64)| {
            let at = |spread: f64, distance: f64| {
                from.centre + (away * from.radius + away.normal() * spread).unit() * distance
            };
            let curve = Curve([
                at(9.0, from.radius),
                at(10.0, from.radius + 44.0),
                at(-10.0, from.radius + 44.0),
                at(-9.0, from.radius),
            ]);
            Route::new(picture, curve, ends, cost).labelled(picture, &edge.lines, 0.5, away, 0.0)
        };
        return directions().map(around).collect();
    }
    let (chord, mut routes) = (to.centre - from.centre, Vec::new());
    let two_way = picture
        .edges
        .iter()
        .any(|other| (other.from, other.to) == (edge.to, edge.from));
    let bends: &[f64] = if thorough {
        &[0.0, 1.0, -1.0, 2.0, -2.0, 3.2, -3.2, 4.6, -4.6]
    } else {
        &[0.0, 1.0, 2.0, -2.0]
    };
    for &bend in bends {
        let control = from.centre
            + chord * 0.5
            + chord.unit().normal() * (bend * (18.0 + chord.length() * 0.085));
        let [tail, tip] =
            [from, to].map(|node| node.centre + (control - node.centre).unit() * node.radius);
        let shape = 3.0 * bend.abs() + if two_way && bend <= 0.0 { 14.0 } else { 0.0 };
        let route = Route::new(
            picture,
            Curve::bent(
                tail,
                if bend == 0.0 {
                    (tail + tip) * 0.5
                } else {
                    control
                },
                tip,
            ),
            ends,
            shape,
        );
        for &t in if thorough {
            &[0.5, 0.36, 0.64, 0.24, 0.76][..]
        } else {
            &[0.5]
        } {
            let normal = route.curve.direction(t).normal();
            let outside = normal
                * if bend < 0.0 || bend == 0.0 && normal.y > 0.0 {
                    -1.0
                } else {
                    1.0
                };
            let sides = [
                (outside, 0.0),
                (outside * -1.0, if bend == 0.0 { 1.0 } else { 4.0 }),
            ];
            routes.extend(sides.map(|(side, cost)| {
                route.labelled(
                    picture,
                    &edge.lines,
                    t,
                    side,
                    cost + 12.0 * (t - 0.5_f64).abs(),
                )
            }));
        }
    }
    routes
}

/// The start arrows and then each edge, and how many of them still collide.
fn choose(picture: &Picture) -> (Vec<Route>, usize) {
    let thorough = picture.edges.len() <= MOST_TIDY_EDGES;
    let mut options: Vec<Vec<Route>> = (picture.starts.iter())
        .map(|&start| entry_routes(picture, start))
        .chain(
            picture
                .edges
                .iter()
                .map(|edge| routes(picture, edge, thorough)),
        )
        .collect();
    options
        .iter_mut()
        .for_each(|routes| routes.sort_by(|a, b| a.own_cost.total_cmp(&b.own_cost)));
    let mut chosen: Vec<&Route> = options.iter().map(|routes| &routes[0]).collect();
    for _ in 0..if thorough { 4 } else { 0 } {
        let mut changed = false;
        for (index, routes) in options.iter().enumerate() {
            let mut best = (f64::INFINITY, chosen[index]);
            for route in routes {
                let mut others = chosen.iter().enumerate().filter(|other| other.0 != index);
                let cost = others.try_fold(route.own_cost, |cost, (_, other)| {
                    (cost < best.0).then(|| cost + route.conflict(other))
                });
                best = cost
                    .filter(|&cost| cost < best.0)
                    .map_or(best, |cost| (cost, route));
            }
            changed |= !std::ptr::eq(chosen[index], best.1);
            chosen[index] = best.1;
        }
        if !changed {
            break;
        }
    }
    let collides = |&index: &usize| {
        chosen[index].own_cost >= COLLISION
            || chosen[..index]
                .iter()
                .any(|other| chosen[index].conflict(other) >= COLLISION)
    };
    let collisions = (0..chosen.len())
        .filter(|_| thorough)
        .filter(collides)
        .count();
    (chosen.into_iter().cloned().collect(), collisions)
}

/// Spreads the states out from `centres`, by each of `scales`, until nothing collides. A tangle that
/// is large or keeps its collisions stays small.
pub fn arrange(picture: &mut Picture, centres: &[Point], scales: &[Point]) {
    let spread = |picture: &mut Picture, scale: Point| {
        picture
            .nodes
            .iter_mut()
            .zip(centres)
            .for_each(|(node, &centre)| node.centre = centre.stretched(scale))
    };
    let mut best = (usize::MAX, Point::default(), Vec::new());
    let mut failures = 0;
    for &scale in scales {
        spread(picture, scale);
        let (routes, collisions) = choose(picture);
        if collisions < best.0 {
            (best, failures) = ((collisions, scale, routes), 0);
        } else {
            failures += 1;
        }
        if collisions == 0 || collisions > MOST_COLLISIONS || failures == 3 {
            break;
        }
    }
    spread(picture, best.1);
    let (entries, routes) = best.2.split_at(picture.starts.len());
    picture.entries = entries.iter().map(|route| route.curve).collect();
    for (edge, route) in picture.edges.iter_mut().zip(routes) {
        (edge.curve, edge.label) = (route.curve, route.label.unwrap_or_default());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Document;

    #[test]
    fn no_label_of_a_textbook_machine_overlaps_another_or_a_state() {
        let mut labels = 0;
        for file in std::fs::read_dir("benchmarks/suite").unwrap() {
            for definition in Document::open(&file.unwrap().path()).definitions {
                let picture = Picture::new(&definition.machine.unwrap()).unwrap();
                for (index, edge) in picture.edges.iter().enumerate() {
                    assert!(
                        picture.edges[..index]
                            .iter()
                            .all(|other| !other.label.overlaps(edge.label)),
                        "{:?}",
                        definition.name
                    );
                    assert!(
                        picture
                            .nodes
                            .iter()
                            .all(|node| edge.label.distance_to(node.centre) >= node.radius),
                        "{:?}",
                        definition.name
                    );
                    labels += 1;
                }
            }
        }
        assert!(labels > 500);
    }
}
