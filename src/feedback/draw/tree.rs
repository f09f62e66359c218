//! A parse tree as SVG, with the word along the bottom.

use super::geometry::{FONT_SIZE, text_size};
use crate::feedback::parse_tree::{ParseTree, Role};
use crate::text::escaped;

const LEVEL: f64 = 42.0;
const MARGIN: f64 = 14.0;

impl ParseTree {
    /// The leaves stand side by side, and each other node over the middle of its children.
    fn columns(&self) -> (Vec<f64>, f64) {
        let (mut columns, mut width) = (vec![0.0; self.nodes.len()], MARGIN);
        // A variable over one leaf needs its own room too.
        let mut room: Vec<f64> = self.nodes.iter().map(|it| text_size(&it.label).x).collect();
        for (place, node) in self.nodes.iter().enumerate() {
            match node.children[..] {
                [] => {
                    let own = room[place] + 18.0;
                    (columns[place], width) = (width + own / 2.0, width + own);
                }
                [only] => room[only] = room[only].max(room[place]),
                _ => {}
            }
        }
        for (place, node) in self.nodes.iter().enumerate().rev() {
            if let Some((&first, &last)) = node.children.first().zip(node.children.last()) {
                columns[place] = f64::midpoint(columns[first], columns[last]);
            }
        }
        (columns, width + MARGIN)
    }

    /// Its colours are left to the page.
    pub fn svg(&self) -> String {
        let (columns, width) = self.columns();
        let mut depths = vec![0.0; self.nodes.len()];
        for (place, node) in self.nodes.iter().enumerate() {
            for &child in &node.children {
                depths[child] = depths[place] + 1.0;
            }
        }
        let deepest = depths.iter().copied().fold(0.0, f64::max);
        let y = |place: usize| {
            let is_leaf = self.nodes[place].children.is_empty();
            MARGIN + FONT_SIZE + LEVEL * if is_leaf { deepest } else { depths[place] }
        };
        let height = 2.0 * MARGIN + FONT_SIZE + LEVEL * deepest;
        let mut svg = format!(
            r#"<svg class="tree" role="img" aria-label="Parse tree" width="{width:.0}" height="{height:.0}" viewBox="0 0 {width:.0} {height:.0}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="{FONT_SIZE}" text-anchor="middle">"#
        );
        for (place, node) in self.nodes.iter().enumerate() {
            let (x, top) = (columns[place], y(place) + 6.0);
            // A long branch bends, so as to cross no other.
            let branch = |&child: &usize| {
                let (bend, end) = (top + LEVEL - FONT_SIZE - 8.0, y(child) - FONT_SIZE - 2.0);
                format!("M{x:.1},{top:.1}L{:.1},{bend:.1}V{end:.1}", columns[child])
            };
            let branches: String = node.children.iter().map(branch).collect();
            let kind = match node.role {
                Role::Replaced(step) => format!(r#"data-step="{step}""#),
                Role::Matched => r#"class="matched""#.to_string(),
                Role::Open => r#"class="open""#.to_string(),
            };
            svg += &format!(
                r#"<g {kind}><path d="{branches}" fill="none"/><text x="{x:.1}" y="{:.1}">{}</text></g>"#,
                y(place),
                escaped(&node.label)
            );
        }
        svg + "</svg>"
    }
}
