//! The TikZ that Evan Wallace's Finite State Machine Designer exports. It has only geometry: a
//! circle is a state, a second circle in it accepts, and a filled triangle is the tip of an arrow.

use super::drawing::{self, Circle, Drawing};
use crate::diagnostic::Span;
use crate::format::text::fields::BRACES;
use crate::format::text::latex;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::Drawn;
use crate::machine::Syntax;

/// Each end of an arrow is held against each circle.
const MOST_CIRCLES: usize = 1_000;
/// The export rounds its numbers.
const TOLERANCE: f64 = 0.25;

type Point = [f64; 2];

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

pub fn is_export(body: &str) -> bool {
    body.contains("circle (3);") && !body.contains("\\node")
}

enum Command {
    Circle(Point, f64),
    Text(Point, String),
    Stroke([Point; 2]),
    Tip(Point),
}

fn command(line: &str) -> Option<Command> {
    let (geometry, text) = line
        .split_once(" node ")
        .map_or((line, None), |cut| (cut.0, Some(cut.1)));
    let groups = geometry
        .split('(')
        .skip(1)
        .filter_map(|group| group.split_once(')'));
    let numbers = groups
        .flat_map(|group| group.0.split([',', ':']))
        .map(|number| number.trim().parse::<f64>().ok());
    let numbers: Vec<f64> = numbers.collect::<Option<_>>()?;
    Some(match (&numbers[..], text) {
        (&[x, y], Some(text)) => Command::Text(
            [x, y],
            latex::plain(latex::group(&text[text.find('{')?..], BRACES)?.0),
        ),
        (&[x, y, ..], None) if line.starts_with("\\fill") => Command::Tip([x, y]),
        (&[x, y, radius], None) if line.contains("circle") => Command::Circle([x, y], radius),
        (&[x, y, end_x, end_y], None) if line.contains("--") => {
            Command::Stroke([[x, y], [end_x, end_y]])
        }
        (&[x, y, from, to, radius], None) if line.contains("arc") => {
            let [from, to] = [from, to].map(f64::to_radians);
            Command::Stroke([
                [x, y],
                [
                    x + radius * (to.cos() - from.cos()),
                    y + radius * (to.sin() - from.sin()),
                ],
            ])
        }
        _ => return None,
    })
}

struct Stroke {
    ends: [Point; 2],
    tip: Option<Point>,
    label: String,
    span: Span,
}

pub fn read(body: &str, place: &dyn Fn(&str) -> Span, mut reader: Reader) -> Drawing {
    let (mut circles, mut outlines, mut strokes) = (
        Vec::<Circle>::new(),
        Vec::<(Point, f64)>::new(),
        Vec::<Stroke>::new(),
    );
    for line in body
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with("\\tikzstyle"))
    {
        let span = place(line);
        let is_last_centre = |point: Point| {
            outlines
                .last()
                .is_some_and(|last| distance(last.0, point) < TOLERANCE)
                && strokes.is_empty()
        };
        match (command(line), circles.last_mut()) {
            (Some(Command::Circle(centre, _)), Some(last)) if is_last_centre(centre) => {
                last.accepts = true
            }
            (Some(Command::Text(centre, text)), Some(last)) if is_last_centre(centre) => {
                last.text = text
            }
            (Some(Command::Circle(centre, radius)), _) => {
                circles.push(Circle {
                    id: format!("q{}", circles.len()),
                    text: String::new(),
                    is_start: false,
                    accepts: false,
                    span,
                });
                outlines.push((centre, radius));
            }
            (Some(Command::Stroke(ends)), _) => strokes.push(Stroke {
                ends,
                tip: None,
                label: String::new(),
                span,
            }),
            (Some(Command::Text(_, text)), _) if let Some(last) = strokes.last_mut() => {
                last.label.extend([text.as_str(), "\n"])
            }
            (Some(Command::Tip(point)), _) if let Some(last) = strokes.last_mut() => {
                last.tip = Some(point)
            }
            _ => reader.unread(
                span,
                format!("{} is no circle, arrow or label", shown(line)),
                "export the picture again",
            ),
        }
    }
    let is_small = reader
        .notes
        .limit(
            circles.len().max(strokes.len() / 10),
            MOST_CIRCLES,
            "circles or arrows",
            reader.origin.form,
        )
        .is_some();
    let circle_at = |point: Point| {
        let mut touched = (0..outlines.len()).filter(|&index| {
            (distance(outlines[index].0, point) - outlines[index].1).abs() < TOLERANCE
        });
        [touched.next(), touched.next()]
    };
    let mut arrows = Vec::new();
    for Stroke {
        mut ends,
        tip,
        label,
        span,
    } in strokes.into_iter().filter(|_| is_small)
    {
        if tip.is_some_and(|tip| distance(tip, ends[0]) < distance(tip, ends[1])) {
            ends.reverse();
        }
        match ends.map(circle_at) {
            [[Some(from), None], [Some(to), None]] if tip.is_some() => arrows.push(Drawn {
                from,
                to,
                label,
                span,
            }),
            [[None, _], [Some(start), None]] if tip.is_some() => circles[start].is_start = true,
            _ => reader.unread(
                span,
                "it is not clear which states this arrow joins",
                "move the circles apart, and export the picture again",
            ),
        }
    }
    drawing::machine(&circles, &arrows, Syntax::Tikz, reader)
}
