//! Points, boxes and curves, in pixels with y downwards.

use std::ops::{Add, Mul, Sub};

pub const FONT_SIZE: f64 = 14.0;
pub const LINE_HEIGHT: f64 = 17.0;
const SAMPLES: usize = 13;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        Point {
            x: self.x + other.x,
            y: self.y + other.y,
        }
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        self + other * -1.0
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        Point {
            x: self.x * factor,
            y: self.y * factor,
        }
    }
}

impl Point {
    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Point {
        self * (1.0 / self.length().max(1e-9))
    }

    /// A quarter turn: for a line that runs to the right, up.
    pub fn normal(self) -> Point {
        Point {
            x: self.y,
            y: -self.x,
        }
    }

    pub fn transposed(self) -> Point {
        Point {
            x: self.y,
            y: self.x,
        }
    }

    /// By a factor for each axis.
    pub fn stretched(self, factors: Point) -> Point {
        Point {
            x: self.x * factors.x,
            y: self.y * factors.y,
        }
    }

    pub fn distance_to(self, [a, b]: [Point; 2]) -> f64 {
        let along = ((self - a).dot(b - a) / (b - a).dot(b - a).max(1e-9)).clamp(0.0, 1.0);
        (self - (a + (b - a) * along)).length()
    }
}

/// Whether two segments cross away from their ends.
pub fn cross(first: [Point; 2], second: [Point; 2]) -> bool {
    let straddles = |[a, b]: [Point; 2], [c, d]: [Point; 2]| {
        (b - a).normal().dot(c - a) * (b - a).normal().dot(d - a) < 0.0
    };
    straddles(first, second) && straddles(second, first)
}

/// Slightly more than DejaVu Sans needs, which is as wide as any font that a viewer will put in its
/// place.
pub fn text_size(text: &str) -> Point {
    let width = |c: char| match c {
        ' ' | ',' | '.' | '|' | '!' | '\'' | ':' | ';' | 'i' | 'j' | 'l' | 'I' => 0.34,
        '(' | ')' | '[' | ']' | '-' | 'f' | 't' | 'r' | '/' => 0.42,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '\u{2000}'.. => 0.98,
        '#' | '+' | '=' | '<' | '>' | '~' | '^' | '&' => 0.85,
        'A'..='Z' => 0.75,
        _ => 0.65,
    };
    Point {
        x: text.chars().map(width).sum::<f64>() * FONT_SIZE,
        y: LINE_HEIGHT,
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Rect {
    pub low: Point,
    pub high: Point,
}

impl Rect {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Rect {
        let join = |a: Rect, b: Rect| Rect {
            low: Point {
                x: a.low.x.min(b.low.x),
                y: a.low.y.min(b.low.y),
            },
            high: Point {
                x: a.high.x.max(b.high.x),
                y: a.high.y.max(b.high.y),
            },
        };
        points
            .into_iter()
            .map(|point| Rect {
                low: point,
                high: point,
            })
            .reduce(join)
            .unwrap_or_default()
    }

    pub fn of_text(lines: &[String], centre: Point) -> Rect {
        let size = Point {
            x: lines
                .iter()
                .map(|line| text_size(line).x)
                .fold(0.0, f64::max),
            y: lines.len() as f64 * LINE_HEIGHT,
        };
        Rect {
            low: centre - size * 0.5,
            high: centre + size * 0.5,
        }
    }

    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn centre(self) -> Point {
        (self.low + self.high) * 0.5
    }

    pub fn grown(self, margin: f64) -> Rect {
        let margin = Point {
            x: margin,
            y: margin,
        };
        Rect {
            low: self.low - margin,
            high: self.high + margin,
        }
    }

    pub fn overlaps(self, other: Rect) -> bool {
        self.low.x < other.high.x
            && other.low.x < self.high.x
            && self.low.y < other.high.y
            && other.low.y < self.high.y
    }

    pub fn distance_to(self, point: Point) -> f64 {
        (point
            - Point {
                x: point.x.clamp(self.low.x, self.high.x),
                y: point.y.clamp(self.low.y, self.high.y),
            })
        .length()
    }

    pub fn touches(self, [a, b]: [Point; 2]) -> bool {
        let (normal, half) = ((b - a).normal(), self.size() * 0.5);
        self.overlaps(Rect::around([a, b]))
            && normal.dot(self.centre() - a).abs()
                <= normal.x.abs() * half.x + normal.y.abs() * half.y
    }
}

/// A cubic Bézier curve.
#[derive(Clone, Copy, Debug, Default)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    /// The parabola from `from` to `to` that is drawn towards `control`.
    pub fn bent(from: Point, control: Point, to: Point) -> Curve {
        Curve([
            from,
            from + (control - from) * (2.0 / 3.0),
            to + (control - to) * (2.0 / 3.0),
            to,
        ])
    }

    pub fn at(self, t: f64) -> Point {
        let ([a, b, c, d], s) = (self.0, 1.0 - t);
        a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
    }

    pub fn direction(self, t: f64) -> Point {
        (self.at(t + 0.01) - self.at(t - 0.01)).unit()
    }

    pub fn samples(self) -> [Point; SAMPLES] {
        std::array::from_fn(|index| self.at(index as f64 / (SAMPLES - 1) as f64))
    }
}
