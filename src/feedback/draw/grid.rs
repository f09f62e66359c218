//! Puts the vertices of a graph on a grid, by simulated annealing towards short edges that run
//! forwards, cross nothing and take little room.

use super::geometry::{Point, Rect, cross};

/// Edges and states that the search may look at in all.
const WORK: usize = 6_000_000;

/// A column and a row. Rows are half as high as a state needs, so that a state can lie between two
/// others.
pub type Cell = (i32, i32);

pub fn point((column, row): Cell) -> Point {
    Point {
        x: column.into(),
        y: f64::from(row) / 2.0,
    }
}

pub struct Graph {
    pub count: usize,
    pub start: usize,
    /// None is a loop.
    pub links: Vec<(usize, usize)>,
    /// The columns and the rows that it should keep within.
    pub room: Point,
}

impl Graph {
    fn successors(&self, state: usize) -> impl DoubleEndedIterator<Item = usize> {
        let leaving = self.links.iter().filter(move |link| link.0 == state);
        leaving.map(|link| link.1)
    }

    /// Each state in the column of its distance from the start.
    fn layers(&self) -> Vec<Cell> {
        let (mut cells, mut filled) = (vec![None; self.count], vec![0; self.count + 1]);
        for root in std::iter::once(self.start).chain(0..self.count) {
            let first = (root, usize::from(root != self.start));
            let mut queue = std::collections::VecDeque::from([first]);
            while let Some((state, column)) = queue.pop_front() {
                if cells[state].is_none() {
                    cells[state] = Some((column, filled[column]));
                    filled[column] += 1;
                    queue.extend(self.successors(state).map(|next| (next, column + 1)));
                }
            }
        }
        let centred = |(column, row): (usize, i32)| (column as i32, 2 * row + 1 - filled[column]);
        cells.into_iter().flatten().map(centred).collect()
    }

    /// The states in depth-first order, to and fro along the side that has less room.
    fn snake(&self) -> Vec<Cell> {
        let side = self.room.x.min(self.room.y) as usize;
        let lines = self.count.div_ceil(side);
        let length = self.count.div_ceil(lines) as i32;
        let (mut cells, mut placed) = (vec![None; self.count], 0);
        let mut todo = Vec::from_iter((0..self.count).rev().chain([self.start]));
        while let Some(state) = todo.pop() {
            if cells[state].is_some() {
                continue;
            }
            let (line, step) = (placed / length, placed % length);
            let step = if line % 2 == 0 {
                step
            } else {
                length - 1 - step
            };
            cells[state] = Some(match self.room.x < self.room.y {
                true => (step, 2 * line),
                false => (line, 2 * step),
            });
            placed += 1;
            todo.extend(self.successors(state).rev());
        }
        cells.into_iter().flatten().collect()
    }

    fn segment(&self, cells: &[Cell], link: usize) -> [Point; 2] {
        let (from, to) = self.links[link];
        [point(cells[from]), point(cells[to])]
    }

    fn shape_cost(&self, cells: &[Cell], link: usize) -> f64 {
        let [from, to] = self.segment(cells, link);
        let run = to - from;
        let direction = match (run.x, run.y) {
            (..0.0, 0.0) => 0.3,
            (0.0, _) => 0.3,
            (_, 0.0) => 0.0,
            (..0.0, _) => 0.6,
            _ => 0.3,
        };
        run.length() + 0.1 * run.y.abs() + direction
    }

    /// Of a link that runs over a state.
    fn passing_cost(&self, cells: &[Cell], link: usize, state: usize) -> f64 {
        let ((from, to), [a, b]) = (self.links[link], self.segment(cells, link));
        let at = point(cells[state]);
        let is_near = Rect::around([a, b])
            .grown(0.3)
            .overlaps(Rect { low: at, high: at });
        let is_hit = is_near && state != from && state != to && at.distance_to([a, b]) < 0.3;
        if is_hit { 2.5 } else { 0.0 }
    }

    fn crossing_cost(&self, cells: &[Cell], link: usize, other: usize) -> f64 {
        let is_crossed = cross(self.segment(cells, link), self.segment(cells, other));
        if is_crossed { 2.5 } else { 0.0 }
    }

    /// Of the room that it takes, and of states before the start.
    fn frame_cost(&self, cells: &[Cell]) -> f64 {
        let one = Point { x: 1.0, y: 1.0 };
        let size = Rect::around(cells.iter().map(|&cell| point(cell))).size() + one;
        let excess = (size.x - self.room.x).max(0.0) + (size.y - self.room.y).max(0.0);
        let column = cells[self.start].0;
        let before = |cell: &Cell| f64::from(column + 1 - cell.0).max(0.0).powi(2);
        let crowding = cells.iter().map(before).sum::<f64>() - 1.0;
        0.3 * size.x * size.y + 0.4 * size.y + 6.0 * excess + 0.5 * crowding
    }

    fn cost(&self, cells: &[Cell]) -> f64 {
        let of_link = |link: usize| {
            let passing = (0..self.count).map(|state| self.passing_cost(cells, link, state));
            let crossing = (0..link).map(|other| self.crossing_cost(cells, link, other));
            self.shape_cost(cells, link) + passing.chain(crossing).sum::<f64>()
        };
        self.frame_cost(cells) + (0..self.links.len()).map(of_link).sum::<f64>()
    }

    /// The terms of [`Graph::cost`] that change when the states in `moved` do.
    fn cost_around(&self, cells: &[Cell], moved: &[usize]) -> f64 {
        let is_moved = |link: usize| {
            let (from, to) = self.links[link];
            moved.contains(&from) || moved.contains(&to)
        };
        let of_link = |link: usize| -> f64 {
            let passing = |state| self.passing_cost(cells, link, state);
            if !is_moved(link) {
                return moved.iter().copied().map(passing).sum();
            }
            let others = (0..self.links.len()).filter(|&other| other < link || !is_moved(other));
            let crossing = others.map(|other| self.crossing_cost(cells, link, other));
            self.shape_cost(cells, link) + (0..self.count).map(passing).chain(crossing).sum::<f64>()
        };
        self.frame_cost(cells) + (0..self.links.len()).map(of_link).sum::<f64>()
    }

    /// The best that `trials` moves find, from a temperature that falls to 0.
    fn anneal(&self, mut cells: Vec<Cell>, trials: usize, temperature: f64) -> (f64, Vec<Cell>) {
        let rng = &mut fastrand::Rng::with_seed(0);
        // In 32 bits, so that the workbench draws the same.
        let any = |rng: &mut fastrand::Rng| rng.u32(..self.count as u32) as usize;
        let mut cost = self.cost(&cells);
        let mut best = (cost, cells.clone());
        for trial in 0..trials {
            let state = any(rng);
            let near = cells[if rng.bool() { state } else { any(rng) }];
            let cell = (near.0 + rng.i32(-1..=1), near.1 + rng.i32(-2..=2));
            let is_in_the_way = |&other: &usize| {
                other != state && cells[other].0 == cell.0 && (cells[other].1 - cell.1).abs() < 2
            };
            let other = (0..self.count).find(is_in_the_way);
            let moved = Vec::from_iter(other.into_iter().chain([state]));
            let (old, before) = (cells[state], self.cost_around(&cells, &moved));
            match other {
                Some(other) => cells.swap(state, other),
                None => cells[state] = cell,
            }
            let change = self.cost_around(&cells, &moved) - before;
            let tolerance =
                temperature * rng.f64() * rng.f64() * (1.0 - trial as f64 / trials as f64);
            match other {
                _ if change < tolerance => cost += change,
                Some(other) => cells.swap(state, other),
                None => cells[state] = old,
            }
            if cost < best.0 - 1e-6 {
                best = (cost, cells.clone());
            }
        }
        best
    }

    /// A cell for each state.
    pub fn arranged(&self) -> Vec<Cell> {
        let links = self.links.len();
        let per_trial = (links + self.count) * (2 + 6 * links / self.count);
        let trials = (WORK / 2 / per_trial).min(30 * self.count * self.count);
        let layered = self.anneal(self.layers(), trials, 4.0);
        let snaked = self.anneal(self.snake(), trials, 3.0);
        if layered.0 <= snaked.0 {
            layered.1
        } else {
            snaked.1
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn graph(count: usize, links: Vec<(usize, usize)>) -> Graph {
        Graph {
            count,
            start: 0,
            links,
            room: Point { x: 6.0, y: 50.0 },
        }
    }

    #[test]
    fn the_cost_that_is_kept_up_move_by_move_is_the_plain_one() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for count in (2..12).cycle().take(60) {
            let pairs = (0..2 * count).map(|_| (rng.usize(..count), rng.usize(..count)));
            let graph = graph(count, pairs.filter(|(from, to)| from != to).collect());
            for start in [graph.layers(), graph.snake()] {
                let (cost, cells) = graph.anneal(start, 300, 3.0);
                assert!((cost - graph.cost(&cells)).abs() < 1e-6);
                let touch = |a: &Cell, b: &Cell| a.0 == b.0 && (a.1 - b.1).abs() < 2;
                assert!((0..count).all(|a| !cells[..a].iter().any(|b| touch(&cells[a], b))));
            }
        }
    }

    #[test]
    fn a_chain_of_eleven_states_takes_two_rows() {
        let cells = graph(11, (1..11).map(|to| (to - 1, to)).collect()).arranged();
        let size = Rect::around(cells.into_iter().map(point)).size();
        assert_eq!((size.x, size.y), (5.0, 1.0));
    }
}
