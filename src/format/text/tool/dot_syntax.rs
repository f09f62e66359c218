//! Graphviz's language, to nodes and edges with the attributes that say something of a machine.

use crate::diagnostic::{Code, Span};
use crate::format::decode::is_space;
use crate::format::html;
use crate::format::text::latex;
use crate::format::text::line::span_in;
use crate::limits;
use crate::machine::Names;
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Attributes {
    pub label: Option<Rc<str>>,
    pub shape: Option<Rc<str>>,
    pub style: Option<Rc<str>>,
    pub peripheries: Option<Rc<str>>,
    pub dir: Option<Rc<str>>,
}

impl Attributes {
    fn slots(&mut self) -> [(&'static str, &mut Option<Rc<str>>); 5] {
        let Attributes {
            label,
            shape,
            style,
            peripheries,
            dir,
        } = self;
        [
            ("label", label),
            ("shape", shape),
            ("style", style),
            ("peripheries", peripheries),
            ("dir", dir),
        ]
    }

    fn update(&mut self, mut newer: Attributes) {
        for ((_, own), (_, new)) in self.slots().into_iter().zip(newer.slots()) {
            *own = new.take().or(own.take());
        }
    }
}

pub struct Node {
    pub attributes: Attributes,
    pub span: Span,
    /// It has its shape from a default, and no statement of its own.
    pub is_implied: bool,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub attributes: Attributes,
    pub span: Span,
}

#[derive(Default)]
pub struct Graph {
    pub ids: Names,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    pub is_strict: bool,
}

pub struct Fault(pub Code, pub Span, pub String);

/// What nodes and edges start with, until the end of their subgraph.
#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

struct Parser<'a> {
    file: &'a str,
    rest: &'a str,
    graph: Graph,
    /// The nodes named so far, for subgraphs at the end of an edge.
    named: Vec<usize>,
}

/// Without the white space and the comments at its start.
pub fn skip_space(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_space);
        let end = match text.as_bytes() {
            [b'/', b'*', ..] => text[2..].find("*/").map(|at| at + 4),
            [b'/', b'/', ..] | [b'#', ..] => text.find('\n'),
            _ => return text,
        };
        text = &text[end.unwrap_or(text.len())..];
    }
}

/// The text of a quoted string. `\n` ends a line, unless it starts a macro such as `\neg`.
fn unescaped(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('\\') {
        text += before;
        let name = latex::name(after);
        let length = after.ceil_char_boundary(1);
        let (meant, length) = match (
            latex::sign(name).filter(|_| name.len() > 3 || name == "to"),
            &after[..length],
        ) {
            (Some(sign), _) => (sign, name.len()),
            (_, "n" | "l" | "r") => ("\n", 1),
            (_, "\n") => ("", 1),
            (_, same @ ("\\" | "\"")) => (same, 1),
            _ => ("\\", 0),
        };
        text += meant;
        rest = &after[length..];
    }
    text + rest
}

impl<'a> Parser<'a> {
    fn here(&self) -> Span {
        span_in(self.file, &self.rest[..self.rest.ceil_char_boundary(1)])
    }

    fn expected<T>(&self, what: &str) -> Result<T, Fault> {
        Err(Fault(
            Code::Syntax,
            self.here(),
            format!("Graphviz expects {what} here"),
        ))
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = skip_space(rest);
        taken
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.starts_with(sign) && !self.advance(sign.len()).is_empty()
    }

    fn word(&self) -> &'a str {
        let sign = usize::from(
            self.rest.starts_with('-')
                && !self.rest.starts_with("->")
                && !self.rest.starts_with("--"),
        );
        let is_part =
            |c: char| c.is_alphanumeric() || "_.".contains(c) || !c.is_ascii() && !is_space(c);
        let end = self.rest[sign..].find(|c| !is_part(c));
        &self.rest[..end.map_or(self.rest.len(), |end| sign + end)]
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        self.word().eq_ignore_ascii_case(keyword) && !self.advance(keyword.len()).is_empty()
    }

    /// A word, a number, a string or HTML, as the text that it shows.
    fn id(&mut self) -> Result<String, Fault> {
        let (mut is_escaped, mut depth) = (false, 0);
        if self.rest.starts_with('"') {
            let closes = |c: char| {
                !std::mem::replace(&mut is_escaped, false) && {
                    is_escaped = c == '\\';
                    c == '"'
                }
            };
            let Some(end) = self.rest[1..].find(closes) else {
                return self.expected("a closing quote for the string that starts");
            };
            let text = unescaped(&self.advance(end + 2)[1..=end]);
            return Ok(if text.contains('&') {
                html::of_fragment(&text.replace('<', "&lt;"))
            } else {
                text
            });
        } else if self.rest.starts_with('<') {
            let closes = |c: char| {
                depth += i64::from(c == '<') - i64::from(c == '>');
                depth == 0
            };
            let Some(end) = self.rest.find(closes) else {
                return self.expected("a `>` for the HTML that starts");
            };
            return Ok(html::of_fragment(&self.advance(end + 1)[1..end]));
        }
        match self.word().len() {
            0 => self.expected("a name"),
            length => Ok(self.advance(length).to_string()),
        }
    }

    fn attributes(&mut self) -> Result<Attributes, Fault> {
        let mut attributes = Attributes::default();
        while self.eat("[") {
            while !self.eat("]") {
                let name = self.id()?;
                let value = if self.eat("=") {
                    self.id()?
                } else {
                    String::new()
                };
                let slot = attributes.slots().into_iter().find(|slot| slot.0 == name);
                slot.into_iter()
                    .for_each(|slot| *slot.1 = Some(value.as_str().into()));
                let _ = self.eat(",") || self.eat(";");
            }
        }
        Ok(attributes)
    }

    fn node(&mut self, id: &str, span: Span, defaults: &Defaults) -> Result<usize, Fault> {
        while self.eat(":") {
            self.id()?;
        }
        let node = self.graph.ids.add(id);
        if node == self.graph.nodes.len() {
            self.graph.nodes.push(Node {
                attributes: defaults.node.clone(),
                span,
                is_implied: true,
            });
        }
        self.named.push(node);
        self.within(self.named.len(), span).map(|()| node)
    }

    fn within(&self, count: usize, span: Span) -> Result<(), Fault> {
        match count > limits::NOTATION_MOVES {
            true => Err(Fault(
                Code::Limit,
                span,
                format!(
                    "the graph has more than {} nodes or edges",
                    limits::NOTATION_MOVES
                ),
            )),
            false => Ok(()),
        }
    }

    /// The nodes of a subgraph, or those of a list such as `a, b`. `None` for a setting.
    fn end(
        &mut self,
        defaults: &Defaults,
        depth: usize,
    ) -> Result<Option<std::ops::Range<usize>>, Fault> {
        let first = self.named.len();
        if self.keyword("subgraph") && !self.rest.starts_with('{') {
            self.id()?;
        }
        if self.rest.starts_with('{') {
            self.block(defaults.clone(), depth + 1)?;
            return Ok(Some(first..self.named.len()));
        }
        loop {
            let (span, id) = (self.here(), self.id()?);
            if self.eat("=") {
                return self.id().map(|_| None);
            }
            self.node(&id, span, defaults)?;
            if !self.eat(",") {
                return Ok(Some(first..self.named.len()));
            }
        }
    }

    fn nodes_or_edges(&mut self, defaults: &Defaults, depth: usize) -> Result<(), Fault> {
        let (span, is_subgraph) = (
            self.here(),
            self.rest.starts_with('{') || self.word() == "subgraph",
        );
        let mut ends = Vec::from_iter(self.end(defaults, depth)?);
        while self.eat("->") {
            ends.extend(self.end(defaults, depth)?);
        }
        let own = self.attributes()?;
        if let ([nodes], false) = (&ends[..], is_subgraph) {
            for &node in &self.named[nodes.clone()] {
                self.graph.nodes[node].attributes.update(own.clone());
                self.graph.nodes[node].is_implied = false;
            }
        }
        let mut attributes = defaults.edge.clone();
        attributes.update(own);
        for pair in ends.windows(2) {
            self.within(self.graph.edges.len() + pair[0].len() * pair[1].len(), span)?;
            for &from in &self.named[pair[0].clone()] {
                let edge = |&to: &usize| Edge {
                    from,
                    to,
                    attributes: attributes.clone(),
                    span,
                };
                self.graph
                    .edges
                    .extend(self.named[pair[1].clone()].iter().map(edge));
            }
        }
        Ok(())
    }

    fn block(&mut self, mut defaults: Defaults, depth: usize) -> Result<(), Fault> {
        if depth > limits::BLOCK_NESTING {
            return Err(Fault(
                Code::Limit,
                self.here(),
                format!("subgraphs nest more than {} deep", limits::BLOCK_NESTING),
            ));
        } else if !self.eat("{") {
            return self.expected("`{`");
        }
        while !self.eat("}") {
            if self.rest.is_empty() {
                return self.expected("`}`");
            } else if self.keyword("node") {
                defaults.node.update(self.attributes()?);
            } else if self.keyword("edge") {
                defaults.edge.update(self.attributes()?);
            } else if self.keyword("graph") {
                self.attributes()?;
            } else if !self.eat(";") {
                self.nodes_or_edges(&defaults, depth)?;
            }
        }
        Ok(())
    }
}

/// `text` is a slice of `file`.
pub fn parse(file: &str, text: &str) -> Result<Graph, Fault> {
    let mut parser = Parser {
        file,
        rest: skip_space(text),
        graph: Graph::default(),
        named: Vec::new(),
    };
    parser.graph.is_strict = parser.keyword("strict");
    parser.keyword("digraph");
    if !parser.rest.starts_with('{') {
        parser.id()?;
    }
    parser.block(Defaults::default(), 0)?;
    parser.eat(";");
    match parser.rest.is_empty() {
        true => Ok(parser.graph),
        false => Err(Fault(
            Code::Unsupported,
            parser.here(),
            "the graph has ended, and more follows".to_string(),
        )),
    }
}
