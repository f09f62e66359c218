//! A picture as SVG.

use super::geometry::{FONT_SIZE, Point};
use super::picture::Picture;
use super::shapes::{Colour, INK, PAPER, Part, Pen, Shape};
use crate::text::escaped;

fn pair(point: Point) -> String {
    format!("{:.1},{:.1}", point.x, point.y)
}

fn paint(colour: Colour) -> String {
    match colour {
        PAPER => "white".to_string(),
        [red, green, blue] => format!("#{red:02x}{green:02x}{blue:02x}"),
    }
}

fn stroke(Pen { colour, width }: Pen) -> String {
    format!(r#"stroke="{}" stroke-width="{width}""#, paint(colour))
}

fn element(shape: &Shape) -> String {
    match *shape {
        Shape::Arrow { shaft, head, pen } => {
            let [a, b, c, d] = shaft.0.map(pair);
            format!(
                r#"<path d="M{a} C{b} {c} {d}" fill="none" {}/><polygon points="{}" fill="{}"/>"#,
                stroke(pen),
                head.map(pair).join(" "),
                paint(pen.colour)
            )
        }
        Shape::Circle {
            centre: Point { x, y },
            radius,
            fill,
            pen,
        } => format!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{}" {}/>"#,
            paint(fill),
            stroke(pen)
        ),
        Shape::Text {
            line,
            anchor: Point { x, y },
            is_centred,
        } => format!(
            r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{}">{}</text>"#,
            if is_centred { "middle" } else { "start" },
            escaped(line)
        ),
    }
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
            r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="Diagram of the machine" width="{width:.0}" height="{height:.0}" viewBox="{x:.1} {y:.1} {width:.0} {height:.0}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="{FONT_SIZE}" fill="{}">
<rect class="paper" x="{x:.1}" y="{y:.1}" width="{width:.0}" height="{height:.0}" fill="white"/>
{}
</svg>
"#,
            paint(INK),
            self.elements()
        )
    }

    /// What is inside the `svg` element, on no background.
    pub fn elements(&self) -> String {
        let groups = self.parts().map(|(part, shapes)| self.group(part, &shapes));
        Vec::from_iter(groups).join("\n")
    }

    fn group(&self, part: Part, shapes: &[Shape]) -> String {
        let inside: String = shapes.iter().map(element).collect();
        match part {
            Part::Frame => inside,
            Part::Edge(from, to) => {
                let class = class("edge", self.faulty_edges.contains(&(from, to)));
                format!(r#"<g {class} data-edge="{from}-{to}">{inside}</g>"#)
            }
            Part::State(state) => {
                let class = class("state", self.faulty_nodes.contains(&state));
                format!(r#"<g {class} data-state="{state}">{inside}</g>"#)
            }
        }
    }
}
