//! TikZ and DOT, for those who want to go on editing a picture.

use super::geometry::{Curve, Point};
use super::picture::Picture;

/// Text that LaTeX prints and does not obey.
fn latex(text: &str) -> String {
    let character = |c: char| match c {
        'ε' => "$\\varepsilon$".to_string(),
        'λ' => "$\\lambda$".to_string(),
        '→' => "$\\to$".to_string(),
        '□' => "$\\sqcup$".to_string(),
        '∅' => "$\\emptyset$".to_string(),
        '␣' => "\\textvisiblespace{}".to_string(),
        '…' => "\\ldots{}".to_string(),
        '“' => "``".to_string(),
        '”' => "''".to_string(),
        '\\' => "\\textbackslash{}".to_string(),
        '~' => "\\textasciitilde{}".to_string(),
        '^' => "\\textasciicircum{}".to_string(),
        '<' | '>' | '|' => format!("${c}$"),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '[' | ']' | '*' | '-' | '`' | '\'' => format!("{{{c}}}"),
        ' '..='~' | 'à'..='ï' | 'ñ'..='ö' | 'ø'..='ý' => c.to_string(),
        _ => format!("U+{:04X}", u32::from(c)),
    };
    text.chars().map(character).collect()
}

fn dot_string(lines: &[String]) -> String {
    let escape = |line: &String| {
        line.replace('\\', "\\\\")
            .replace('"', "\\\"")
            .replace('&', "&amp;")
    };
    format!(
        "\"{}\"",
        lines.iter().map(escape).collect::<Vec<_>>().join("\\n")
    )
}

impl Picture {
    /// A document of its own. The `tikzpicture` in it can be copied into another.
    pub fn tikz(&self) -> String {
        let at = |point: Point| format!("({:.1},{:.1})", point.x, point.y);
        let block = |lines: &[String]| {
            lines
                .iter()
                .map(|line| latex(line))
                .collect::<Vec<_>>()
                .join("\\\\")
        };
        let style = |marked: bool| if marked { ",marked" } else { "" };
        let arrow = |curve: Curve, marked: bool| {
            let [a, b, c, d] = curve.0.map(at);
            format!(
                "  \\draw[->{}] {a} .. controls {b} and {c} .. {d};\n",
                style(marked)
            )
        };
        let mut body = if self.nodes.is_empty() {
            format!("  \\node[align=left] {{{}}};\n", block(&self.text))
        } else {
            self.entries
                .iter()
                .map(|&entry| arrow(entry, false))
                .collect()
        };
        for (state, node) in self.nodes.iter().enumerate() {
            let (kind, size) = (
                if node.accept { ",accepting" } else { "" },
                node.radius * 1.5,
            );
            let marked = style(self.marked_nodes.contains(&state));
            body += &format!(
                "  \\node[state{kind}{marked},inner sep=0,minimum size={size:.1}pt] at {} {{{}}};\n",
                at(node.centre),
                latex(&node.name)
            );
        }
        for edge in &self.edges {
            body += &arrow(
                edge.curve,
                self.marked_edges.contains(&(edge.from, edge.to)),
            );
            body += &format!(
                "  \\node[align=center] at {} {{{}}};\n",
                at(edge.label.centre()),
                block(&edge.lines)
            );
        }
        let preamble = "\\documentclass[tikz,border=6pt]{standalone}\n\\usetikzlibrary{automata,arrows.meta}\n\\begin{document}\n";
        let options = "x=0.75pt,y=-0.75pt,>=Stealth,semithick,marked/.style={ultra thick,draw=orange!70!black}";
        format!(
            "{preamble}\\begin{{tikzpicture}}[{options}]\n{body}\\end{{tikzpicture}}\n\\end{{document}}\n"
        )
    }

    /// `dot` lays it out afresh, and `neato -n` keeps these positions.
    pub fn dot(&self) -> String {
        let at = |point: Point| format!("pos=\"{:.0},{:.0}\"", point.x, -point.y);
        let style = |marked: bool| {
            if marked {
                ", penwidth=3, color=\"#b34700\""
            } else {
                ""
            }
        };
        let mut body = match self.nodes.is_empty() {
            true => format!(
                "  text [shape=plaintext, label={}];\n",
                dot_string(&self.text)
            ),
            false => String::new(),
        };
        for (start, entry) in self.starts.iter().zip(&self.entries) {
            body += &format!(
                "  start{start} [shape=none, label=\"\", width=0, height=0, {}];\n  start{start} -> s{start};\n",
                at(entry.0[0])
            );
        }
        for (state, node) in self.nodes.iter().enumerate() {
            let (shape, name) = (
                if node.accept {
                    "doublecircle"
                } else {
                    "circle"
                },
                dot_string(std::slice::from_ref(&node.name)),
            );
            body += &format!(
                "  s{state} [shape={shape}, label={name}, {}{}];\n",
                at(node.centre),
                style(self.marked_nodes.contains(&state))
            );
        }
        for edge in &self.edges {
            body += &format!(
                "  s{} -> s{} [label={}{}];\n",
                edge.from,
                edge.to,
                dot_string(&edge.lines),
                style(self.marked_edges.contains(&(edge.from, edge.to)))
            );
        }
        format!("digraph machine {{\n  rankdir=LR;\n{body}}}\n")
    }
}
