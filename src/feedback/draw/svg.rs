//! A picture as SVG.

use super::geometry::{Curve, FONT_SIZE, LINE_HEIGHT, Point, Rect};
use super::picture::{Edge, Picture};
use crate::text::escaped;

const INK: &str = "#1a1a1a";
/// A marked part is also drawn thicker, so that nothing rests on colour alone.
const MARKED: &str = "#b34700";

fn arrow(curve: Curve, marked: bool) -> String {
    let (along, tip) = (curve.direction(0.97), curve.0[3]);
    let base = tip - along * 10.0;
    let [a, b, c, d] = [curve.0[0], curve.0[1], curve.0[2], tip - along * 4.0].map(pair);
    let [left, right] = [4.0, -4.0].map(|side| pair(base + along.normal() * side));
    let (colour, width) = if marked { (MARKED, 3.2) } else { (INK, 1.3) };
    format!(
        r#"<path d="M{a} C{b} {c} {d}" fill="none" stroke="{colour}" stroke-width="{width}"/><polygon points="{} {left} {right}" fill="{colour}"/>"#,
        pair(tip)
    )
}

fn pair(point: Point) -> String {
    format!("{:.1},{:.1}", point.x, point.y)
}

fn text(lines: &[String], place: Rect, centred: bool) -> String {
    let (x, anchor) = if centred {
        (place.centre().x, "middle")
    } else {
        (place.low.x, "start")
    };
    let line = |(line, row): (&String, u32)| {
        let y = place.low.y + f64::from(row) * LINE_HEIGHT + FONT_SIZE * 0.95;
        format!(
            r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#,
            escaped(line)
        )
    };
    lines.iter().zip(0..).map(line).collect()
}

/// A page gives a part that is at fault a look of its own.
fn class(kind: &str, is_faulty: bool) -> String {
    format!(r#"class="{kind}{}""#, if is_faulty { " fault" } else { "" })
}

impl Picture {
    pub fn svg(&self) -> String {
        let (Point { x, y }, size) = (self.bounds().low, self.bounds().size());
        let (width, height) = (size.x, size.y);
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="Diagram of the machine" width="{width:.0}" height="{height:.0}" viewBox="{x:.1} {y:.1} {width:.0} {height:.0}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="{FONT_SIZE}" fill="{INK}">
<rect class="paper" x="{x:.1}" y="{y:.1}" width="{width:.0}" height="{height:.0}" fill="white"/>
{}
</svg>
"#,
            self.elements()
        )
    }

    /// What is inside the `svg` element, on no background.
    pub fn elements(&self) -> String {
        let first = match self.nodes.is_empty() {
            true => text(&self.text, self.text_block(), false),
            false => self.entries.iter().map(|&it| arrow(it, false)).collect(),
        };
        let edges = self.edges.iter().map(|edge| self.edge(edge));
        let states = (0..self.nodes.len()).map(|state| self.state(state));
        Vec::from_iter([first].into_iter().chain(edges).chain(states)).join("\n")
    }

    fn edge(&self, edge: &Edge) -> String {
        let ends @ (from, to) = (edge.from, edge.to);
        let class = class("edge", self.faulty_edges.contains(&ends));
        let line = arrow(edge.curve, self.marked_edges.contains(&ends));
        let label = text(&edge.lines, edge.label, true);
        format!(r#"<g {class} data-edge="{from}-{to}">{line}{label}</g>"#)
    }

    fn state(&self, state: usize) -> String {
        let node = &self.nodes[state];
        let (fill, stroke, width) = match self.marked_nodes.contains(&state) {
            true => ("#ffe9d6", MARKED, 3.0),
            false => ("white", INK, 1.3),
        };
        let circle = |radius: f64, width: f64| {
            format!(
                r#"<circle cx="{:.1}" cy="{:.1}" r="{radius:.1}" fill="{fill}" stroke="{stroke}" stroke-width="{width}"/>"#,
                node.centre.x, node.centre.y
            )
        };
        let inner = node.accept.then(|| circle(node.radius - 4.5, 1.3));
        let name = std::slice::from_ref(&node.name);
        format!(
            r#"<g {} data-state="{state}">{}{}{}</g>"#,
            class("state", self.faulty_nodes.contains(&state)),
            circle(node.radius, width),
            inner.unwrap_or_default(),
            text(name, Rect::of_text(name, node.centre), true)
        )
    }
}
