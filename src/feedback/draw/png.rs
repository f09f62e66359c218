//! PNG, by way of SVG.

use super::picture::Picture;
use crate::diagnostic::{Code, Diagnostic};
use resvg::{tiny_skia, usvg};

/// Up to so many, pixels are spent on sharpness.
const SHARP_PIXELS: f64 = 1.5e6;

impl Picture {
    /// A small picture is drawn at twice its size, and none has more than `most_pixels`. It carries
    /// its own font.
    pub fn png(&self, most_pixels: f64) -> Result<Vec<u8>, Diagnostic> {
        let failed = |error: String| {
            Diagnostic::error(Code::Internal, format!("cannot draw the picture: {error}"))
        };
        let font = usvg::FontdbResolver::new(|| {
            let mut fonts = usvg::fontdb::Database::new();
            fonts.load_font_data(dejavu::sans::regular().to_vec());
            fonts
        });
        let resolvers = usvg::Resolvers {
            font: &font,
            ..usvg::Resolvers::default()
        };
        let tree = usvg::Tree::from_str(&self.svg(), &usvg::Options::default(), &resolvers)
            .map_err(|error| failed(error.to_string()))?;
        let size = self.bounds().size();
        let within = |pixels: f64| (pixels / (size.x * size.y)).sqrt();
        let scale = within(SHARP_PIXELS)
            .clamp(1.0, 2.0)
            .min(within(most_pixels));
        let scale = scale.min(16_000.0 / size.x.max(size.y));
        let [width, height] = [size.x, size.y].map(|length| ((length * scale) as u32).max(1));
        let mut pixels = tiny_skia::Pixmap::new(width, height)
            .ok_or_else(|| failed("it is too large".to_string()))?;
        pixels.fill(tiny_skia::Color::WHITE);
        resvg::render(
            &tree,
            tiny_skia::Transform::from_scale(scale as f32, scale as f32),
            &mut pixels.as_mut(),
        );
        pixels
            .encode_png()
            .map_err(|error| failed(error.to_string()))
    }
}
