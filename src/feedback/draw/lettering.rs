//! A line of text as the outlines of its letters, in DejaVu Sans.
//!
//! Each character is one glyph, so Arabic letters are not joined. A shaping engine would be a fifth
//! of the whole build.

use super::geometry::{FONT_SIZE, Point};
use tiny_skia::{Path, PathBuilder, Transform};
use ttf_parser::{Face, OutlineBuilder};
use unicode_bidi::{Level, ParagraphBidiInfo};

/// Glyphs side by side, in the font's units.
#[derive(Default)]
struct Line {
    path: PathBuilder,
    width: f32,
}

impl OutlineBuilder for Line {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.width + x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.width + x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.width + x1, y1, self.width + x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let [x1, x2, x] = [x1, x2, x].map(|x| self.width + x);
        self.path.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}

pub struct Font(Face<'static>);

impl Font {
    pub fn new() -> Option<Font> {
        Face::parse(dejavu::sans::regular(), 0).ok().map(Font)
    }

    /// None for a text without ink. A character that the font lacks is a box.
    pub fn outline(&self, text: &str, anchor: Point, is_centred: bool) -> Option<Path> {
        let Font(face) = self;
        let directions = ParagraphBidiInfo::new(text, Some(Level::ltr()));
        let mut line = Line::default();
        for character in directions.reorder_line(0..text.len()).chars() {
            let glyph = face.glyph_index(character).unwrap_or_default();
            face.outline_glyph(glyph, &mut line);
            line.width += f32::from(face.glyph_hor_advance(glyph).unwrap_or(0));
        }
        let scale = FONT_SIZE as f32 / f32::from(face.units_per_em());
        let before_anchor = if is_centred { line.width / 2.0 } else { 0.0 };
        let placed = Transform::from_translate(-before_anchor, 0.0)
            .post_scale(scale, -scale)
            .post_translate(anchor.x as f32, anchor.y as f32);
        line.path.finish()?.transform(placed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_stands_on_its_anchor() {
        let font = Font::new().unwrap();
        let anchor = Point { x: 100.0, y: 50.0 };
        let centred = font.outline("HHH", anchor, true).unwrap().bounds();
        assert!((centred.left() + centred.right() - 200.0).abs() < 0.1);
        assert!(centred.bottom() == 50.0 && (39.0..41.0).contains(&centred.top()));
        let from_start = font.outline("HHH", anchor, false).unwrap().bounds();
        assert!((100.0..102.0).contains(&from_start.left()));
        for blank in ["", " "] {
            assert!(font.outline(blank, anchor, true).is_none());
        }
    }

    #[test]
    fn hebrew_runs_from_the_right() {
        let font = Font::new().unwrap();
        let points = |text| {
            let outline = font.outline(text, Point::default(), false).unwrap();
            outline.points().to_vec()
        };
        assert!(points("ab").starts_with(&points("a")));
        assert!(points("אב").starts_with(&points("ב")));
    }
}
