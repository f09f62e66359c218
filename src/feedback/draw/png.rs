//! A picture as PNG.

use super::geometry::Point;
use super::lettering::Font;
use super::picture::Picture;
use super::shapes::{Colour, INK, Pen, Shape};
use crate::diagnostic::{Code, Diagnostic};
use tiny_skia::{FillRule, Paint, Path, PathBuilder, Pixmap, Stroke, Transform};

/// Up to so many, pixels are spent on sharpness.
const SHARP_PIXELS: f64 = 1.5e6;
const LONGEST_SIDE: f64 = 16_000.0;

fn paint([red, green, blue]: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

fn pair(point: Point) -> (f32, f32) {
    (point.x as f32, point.y as f32)
}

fn curve(points: [Point; 4]) -> Option<Path> {
    let [a, b, c, d] = points.map(pair);
    let mut path = PathBuilder::new();
    path.move_to(a.0, a.1);
    path.cubic_to(b.0, b.1, c.0, c.1, d.0, d.1);
    path.finish()
}

fn triangle(points: [Point; 3]) -> Option<Path> {
    let [a, b, c] = points.map(pair);
    let mut path = PathBuilder::new();
    path.move_to(a.0, a.1);
    path.line_to(b.0, b.1);
    path.line_to(c.0, c.1);
    path.close();
    path.finish()
}

/// A shape without extent has no path, and draws nothing.
struct Canvas {
    pixels: Pixmap,
    view: Transform,
    font: Font,
}

impl Canvas {
    fn fill(&mut self, path: Option<&Path>, colour: Colour) {
        if let Some(path) = path {
            self.pixels
                .fill_path(path, &paint(colour), FillRule::Winding, self.view, None);
        }
    }

    fn stroke(&mut self, path: Option<&Path>, pen: Pen) {
        let stroke = Stroke {
            width: pen.width as f32,
            ..Stroke::default()
        };
        if let Some(path) = path {
            self.pixels
                .stroke_path(path, &paint(pen.colour), &stroke, self.view, None);
        }
    }

    fn draw(&mut self, shape: Shape) {
        match shape {
            Shape::Arrow { shaft, head, pen } => {
                self.stroke(curve(shaft.0).as_ref(), pen);
                self.fill(triangle(head).as_ref(), pen.colour);
            }
            Shape::Circle {
                centre,
                radius,
                fill,
                pen,
            } => {
                let (x, y) = pair(centre);
                let circle = PathBuilder::from_circle(x, y, radius as f32);
                self.fill(circle.as_ref(), fill);
                self.stroke(circle.as_ref(), pen);
            }
            Shape::Text {
                line,
                anchor,
                is_centred,
            } => {
                let letters = self.font.outline(line, anchor, is_centred);
                self.fill(letters.as_ref(), INK);
            }
        }
    }
}

impl Picture {
    /// A small picture is drawn at twice its size, and none has more than `most_pixels`.
    pub fn png(&self, most_pixels: f64) -> Result<Vec<u8>, Diagnostic> {
        let failed = |why: &str| {
            Diagnostic::error(Code::Internal, format!("cannot draw the picture: {why}"))
        };
        let (corner, size) = (pair(self.bounds().low), self.bounds().size());
        let within = |pixels: f64| (pixels / (size.x * size.y)).sqrt();
        let scale = within(SHARP_PIXELS)
            .clamp(1.0, 2.0)
            .min(within(most_pixels))
            .min(LONGEST_SIDE / size.x.max(size.y));
        let [width, height] = [size.x, size.y].map(|length| ((length * scale) as u32).max(1));
        let mut canvas = Canvas {
            pixels: Pixmap::new(width, height).ok_or_else(|| failed("it is too large"))?,
            view: Transform::from_translate(-corner.0, -corner.1)
                .post_scale(scale as f32, scale as f32),
            font: Font::new().ok_or_else(|| failed("its font is damaged"))?,
        };
        canvas.pixels.fill(tiny_skia::Color::WHITE);
        for shape in self.parts().flat_map(|(_, shapes)| shapes) {
            canvas.draw(shape);
        }
        let encoded = canvas.pixels.encode_png();
        encoded.map_err(|error| failed(&error.to_string()))
    }
}
