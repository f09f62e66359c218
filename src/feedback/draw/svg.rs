//! A picture as SVG.

use super::geometry::{Curve, FONT_SIZE, LINE_HEIGHT, Point, Rect};
use super::picture::Picture;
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

impl Picture {
    pub fn svg(&self) -> String {
        let bounds = self.bounds();
        let (
            Point { x, y },
            Point {
                x: width,
                y: height,
            },
        ) = (bounds.low, bounds.size());
        let mut parts = vec![
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="Diagram of the machine" width="{width:.0}" height="{height:.0}" viewBox="{x:.1} {y:.1} {width:.0} {height:.0}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="{FONT_SIZE}" fill="{INK}">"#
            ),
            format!(
                r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.0}" height="{height:.0}" fill="white"/>"#
            ),
            if self.nodes.is_empty() {
                text(&self.text, self.text_block(), false)
            } else {
                self.entries
                    .iter()
                    .map(|&entry| arrow(entry, false))
                    .collect()
            },
        ];
        for edge in &self.edges {
            let (line, label) = (
                arrow(
                    edge.curve,
                    self.marked_edges.contains(&(edge.from, edge.to)),
                ),
                text(&edge.lines, edge.label, true),
            );
            parts.push(format!(
                r#"<g class="edge" data-edge="{}-{}">{line}{label}</g>"#,
                edge.from, edge.to
            ));
        }
        for (state, node) in self.nodes.iter().enumerate() {
            let (fill, stroke, width) = if self.marked_nodes.contains(&state) {
                ("#ffe9d6", MARKED, 3.0)
            } else {
                ("white", INK, 1.3)
            };
            let circle = |radius: f64, width: f64| {
                format!(
                    r#"<circle cx="{:.1}" cy="{:.1}" r="{radius:.1}" fill="{fill}" stroke="{stroke}" stroke-width="{width}"/>"#,
                    node.centre.x, node.centre.y
                )
            };
            let (name, inner) = (
                std::slice::from_ref(&node.name),
                if node.accept {
                    circle(node.radius - 4.5, 1.3)
                } else {
                    String::new()
                },
            );
            let name = text(name, Rect::of_text(name, node.centre), true);
            parts.push(format!(
                r#"<g class="state" data-state="{state}">{}{inner}{name}</g>"#,
                circle(node.radius, width)
            ));
        }
        parts.join("\n") + "\n</svg>\n"
    }
}
