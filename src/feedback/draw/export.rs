//! TikZ and DOT, for those who want to go on editing a picture. Both read back as the machine, so
//! nothing in them is shortened, and comments say what a picture cannot show.

use super::geometry::Point;
use super::picture::{Edge, Picture};
use crate::format::text::{latex, write};
use crate::machine::{Machine, Model, State};
use std::collections::{BTreeMap, BTreeSet};

/// Text that LaTeX prints and does not obey.
fn escaped(text: &str) -> String {
    let character = |c: char| match c {
        '␣' => "\\textvisiblespace{}".to_string(),
        _ if let Some(name) = latex::macro_for(c) => format!("$\\{name}$"),
        '\\' => "\\textbackslash{}".to_string(),
        '~' => "\\textasciitilde{}".to_string(),
        '^' => "\\textasciicircum{}".to_string(),
        '<' | '>' | '|' => format!("${c}$"),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '[' | ']' | '*' | '-' | '`' | '\'' => format!("{{{c}}}"),
        ' '..='~' | 'à'..='ï' | 'ñ'..='ö' | 'ø'..='ý' => c.to_string(),
        _ => format!("\\mbox{{U+{:04X}}}", u32::from(c)),
    };
    text.chars().map(character).collect()
}

fn tikz_block(lines: &[String]) -> String {
    Vec::from_iter(lines.iter().map(|line| escaped(line))).join("\\\\")
}

fn dot_string(lines: &[String]) -> String {
    let escape = |line: &String| {
        line.replace('\\', "\\\\")
            .replace('"', "\\\"")
            .replace('&', "&amp;")
    };
    format!(
        "\"{}\"",
        Vec::from_iter(lines.iter().map(escape)).join("\\n")
    )
}

/// The texts of an export.
struct Texts {
    comments: Vec<String>,
    names: Vec<String>,
    /// The lines on each edge of the picture.
    labels: Vec<Vec<String>>,
    /// A grammar or an expression.
    block: Vec<String>,
}

impl Texts {
    fn new(picture: &Picture, machine: &Machine) -> Texts {
        Texts::in_full(picture, machine).unwrap_or_else(|| Texts {
            comments: vec!["left out building blocks, variables or unusual names".to_string()],
            names: picture.nodes.iter().map(|node| node.name.clone()).collect(),
            labels: picture
                .edges
                .iter()
                .map(|edge| edge.lines.clone())
                .collect(),
            block: picture.text.clone(),
        })
    }

    fn in_full(picture: &Picture, machine: &Machine) -> Option<Texts> {
        let Some(states) = machine.drawn_states() else {
            let block = write::lines(machine).ok()?;
            return Some(Texts {
                comments: Vec::new(),
                names: Vec::new(),
                labels: Vec::new(),
                block,
            });
        };
        let mut comments = write::beside_a_picture(machine)?;
        let name = |state: State| match machine.transducer().filter(|it| it.state_outputs.is_some())
        {
            Some(moore) => format!(
                "{}/{}",
                write::state(states, state),
                write::string(&moore.outputs, moore.output_in(state))
            ),
            None => states[state].to_string(),
        };
        let mut labels = BTreeMap::<(State, State), BTreeSet<String>>::new();
        for step in write::Move::all(machine) {
            labels
                .entry((step.from, step.to))
                .or_default()
                .insert(step.label());
        }
        // `a, Z, ε` on every arrow would be taken for the moves of a PDA.
        let are_triples = !labels.is_empty() && labels.values().all(|labels| labels.len() == 3);
        if are_triples && machine.model().is_regular() {
            comments.push("type: nfa".to_string());
        }
        let per_line = if machine.model().is_regular() || machine.model() == Model::Moore {
            6
        } else {
            1
        };
        let lines = |edge: &Edge| {
            let labels = Vec::from_iter(labels.remove(&(edge.from, edge.to)).unwrap_or_default());
            labels
                .chunks(per_line)
                .map(|labels| labels.join(", "))
                .collect()
        };
        Some(Texts {
            comments,
            names: (0..states.len()).map(name).collect(),
            labels: picture.edges.iter().map(lines).collect(),
            block: Vec::new(),
        })
    }

    fn comments(&self, sign: &str) -> String {
        self.comments
            .iter()
            .map(|comment| format!("  {sign} counterword {comment}\n"))
            .collect()
    }
}

impl Picture {
    /// A document of its own. The `tikzpicture` in it can be copied into another.
    pub fn tikz(&self, machine: &Machine) -> String {
        let texts = Texts::new(self, machine);
        let at = |point: Point| format!("({:.1},{:.1})", point.x, point.y);
        let style = |marked: bool| if marked { ",marked" } else { "" };
        let mut body = texts.comments("%");
        if self.nodes.is_empty() {
            body += &format!("  \\node[align=left] {{{}}};\n", tikz_block(&texts.block));
        }
        for (state, (node, name)) in self.nodes.iter().zip(&texts.names).enumerate() {
            let kind = if node.accept { ",accepting" } else { "" };
            let (marked, size) = (style(self.marked_nodes.contains(&state)), node.radius * 1.5);
            body += &format!(
                "  \\node[state{kind}{marked},inner sep=0,minimum size={size:.1}pt] (s{state}) at {} {{{}}};\n",
                at(node.centre),
                escaped(name)
            );
        }
        for (start, entry) in self.starts.iter().zip(&self.entries) {
            body += &format!("  \\draw[->] {} -- (s{start});\n", at(entry.0[0]));
        }
        for (
            Edge {
                from,
                to,
                curve,
                label,
                ..
            },
            lines,
        ) in self.edges.iter().zip(&texts.labels)
        {
            let marked = style(self.marked_edges.contains(&(*from, *to)));
            let [_, first, second, _] = curve.0.map(at);
            body += &format!(
                "  \\draw[->{marked}] (s{from}) .. controls {first} and {second} .. (s{to}) node[align=center] at {} {{{}}};\n",
                at(label.centre()),
                tikz_block(lines)
            );
        }
        let preamble = "\\documentclass[tikz,border=6pt]{standalone}\n\\usetikzlibrary{automata,arrows.meta}\n\\begin{document}\n";
        let options = "x=0.75pt,y=-0.75pt,>=Stealth,semithick,marked/.style={ultra thick,draw=orange!70!black}";
        format!(
            "{preamble}\\begin{{tikzpicture}}[{options}]\n{body}\\end{{tikzpicture}}\n\\end{{document}}\n"
        )
    }

    /// `dot` lays it out afresh, and `neato -n` keeps these positions.
    pub fn dot(&self, machine: &Machine) -> String {
        let texts = Texts::new(self, machine);
        let at = |point: Point| format!("pos=\"{:.0},{:.0}\"", point.x, -point.y);
        let style = |marked: bool| {
            if marked {
                ", penwidth=3, color=\"#b34700\""
            } else {
                ""
            }
        };
        let mut body = texts.comments("//");
        if self.nodes.is_empty() {
            body += &format!(
                "  text [shape=plaintext, label={}];\n",
                dot_string(&texts.block)
            );
        }
        for (state, (node, name)) in self.nodes.iter().zip(&texts.names).enumerate() {
            let shape = if node.accept {
                "doublecircle"
            } else {
                "circle"
            };
            let (name, marked) = (
                dot_string(std::slice::from_ref(name)),
                style(self.marked_nodes.contains(&state)),
            );
            body += &format!(
                "  s{state} [shape={shape}, label={name}, {}{marked}];\n",
                at(node.centre)
            );
        }
        for (start, entry) in self.starts.iter().zip(&self.entries) {
            body += &format!(
                "  start{start} [shape=none, label=\"\", width=0, height=0, {}];\n  start{start} -> s{start};\n",
                at(entry.0[0])
            );
        }
        for (Edge { from, to, .. }, lines) in self.edges.iter().zip(&texts.labels) {
            let marked = style(self.marked_edges.contains(&(*from, *to)));
            body += &format!(
                "  s{from} -> s{to} [label={}{marked}];\n",
                dot_string(lines)
            );
        }
        format!("digraph machine {{\n  rankdir=LR;\n{body}}}\n")
    }
}
