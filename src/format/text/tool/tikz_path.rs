//! One path of TikZ, to the nodes that it declares and the arrows that it draws.

use super::tikz_style::{self, Options, Styles, Tips};
use crate::diagnostic::Span;
use crate::format::text::fields::{self, BRACES, BRACKETS, PARENTHESES};
use crate::format::text::latex;

pub struct Node {
    pub name: String,
    pub text: String,
    pub options: Options,
    pub span: Span,
}

/// An end without a name is a bare coordinate.
pub struct Arrow {
    pub from: Option<String>,
    pub to: Option<String>,
    pub label: String,
    pub tips: Option<Tips>,
    /// TikZ draws it back to its source, whatever its target.
    pub is_loop: bool,
    /// It only carries a caption.
    pub is_undrawn: bool,
    pub span: Span,
}

#[derive(Default)]
pub struct Found {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
}

/// An operation that waits for its target.
struct Pending {
    /// An edge leaves the current point where it is.
    is_edge: bool,
    options: Options,
    label: String,
}

pub struct Path<'a> {
    rest: &'a str,
    styles: &'a Styles,
    found: &'a mut Found,
    /// The place of the text that is left.
    place: &'a dyn Fn(&str) -> Span,
    options: Options,
    current: Option<String>,
    pending: Option<Pending>,
    /// The arrows drawn before the path last jumped to a point, which no node labels any more.
    earlier: usize,
    /// The last arrow ends at a bare coordinate, and goes on if the path does.
    is_unfinished: bool,
}

/// The labels among an edge's options: `"a"` or `edge label=a`.
fn quoted_labels(options: &str) -> String {
    let label = |option: &'_ str| {
        let named = fields::cut(option, &["="]).filter(|cut| cut.0.starts_with("edge label"));
        Some(
            latex::plain(
                fields::quotation(option)
                    .map(fields::bare)
                    .or(named.map(|cut| cut.1))?,
            ) + "\n",
        )
    };
    tikz_style::split(options)
        .into_iter()
        .filter_map(label)
        .collect()
}

impl<'a> Path<'a> {
    /// `text` is what follows the command, and `options` are those of the picture.
    pub fn new(
        text: &'a str,
        options: Options,
        styles: &'a Styles,
        found: &'a mut Found,
        place: &'a dyn Fn(&str) -> Span,
    ) -> Self {
        Path {
            rest: text,
            styles,
            earlier: found.arrows.len(),
            found,
            place,
            options,
            current: None,
            pending: None,
            is_unfinished: false,
        }
    }

    fn eat(&mut self, word: &str) -> bool {
        let is_whole = |_: &&str| latex::name(self.rest).len() <= word.len();
        let rest = self.rest.strip_prefix(word).filter(is_whole);
        self.rest = rest.unwrap_or(self.rest).trim_start();
        rest.is_some()
    }

    /// The error is the text at a group that is never closed.
    fn group(&mut self, pair: [char; 2]) -> Result<Option<&'a str>, &'a str> {
        self.rest = self.rest.trim_start();
        if !self.rest.starts_with(pair[0]) {
            return Ok(None);
        }
        let (inside, rest) = latex::group(self.rest, pair).ok_or(self.rest)?;
        self.rest = rest.trim_start();
        Ok(Some(inside.trim()))
    }

    /// What follows `node`, or `coordinate`, which has no text.
    pub fn node(&mut self, has_text: bool) -> Result<(), &'a str> {
        let span = (self.place)(self.rest.trim_start());
        let (mut options, mut name) = (Options::default(), None);
        let text = loop {
            if let Some(list) = self.group(BRACKETS)? {
                options = options.and(self.styles.options(list));
                let named = tikz_style::split(list)
                    .into_iter()
                    .find_map(|option| fields::cut(option, &["="]).filter(|cut| cut.0 == "name"));
                name = named.map(|cut| cut.1).or(name);
            } else if self.eat("at") {
                self.group(PARENTHESES)?;
            } else if let Some(own) = self.group(PARENTHESES)? {
                name = Some(own);
            } else if has_text {
                break latex::plain(self.group(BRACES)?.ok_or(self.rest)?);
            } else {
                break String::new();
            }
        };
        let last = self.found.arrows[self.earlier..].last_mut();
        let label = self
            .pending
            .as_mut()
            .map(|pending| &mut pending.label)
            .or(last.map(|arrow| &mut arrow.label));
        match label.filter(|_| !options.is_state) {
            Some(label) => label.extend([text.as_str(), "\n"]),
            None => {
                let name =
                    name.map_or_else(|| format!("node {}", self.found.nodes.len()), String::from);
                self.current = Some(name.clone());
                self.found.nodes.push(Node {
                    name,
                    text,
                    options,
                    span,
                });
            }
        }
        Ok(())
    }

    fn operation(&mut self, is_edge: bool) -> Result<(), &'a str> {
        let (mut options, mut label) = (self.options, String::new());
        while let Some(list) = self.group(BRACKETS)? {
            options = options.and(self.styles.options(list));
            label += &quoted_labels(list);
        }
        self.pending = Some(Pending {
            is_edge,
            options,
            label,
        });
        Ok(())
    }

    fn point(&mut self, inside: &str, span: Span) {
        let is_coordinate = inside.contains([',', ':', '$'])
            && !self
                .found
                .nodes
                .iter()
                .rev()
                .take(1_000)
                .any(|node| node.name == inside);
        let named = inside.rsplit(']').next().unwrap_or(inside).trim();
        let target = (!is_coordinate).then(|| named.to_string());
        let Some(Pending {
            is_edge,
            options,
            label,
        }) = self.pending.take()
        else {
            (self.current, self.is_unfinished) = (target, false);
            self.earlier = self.found.arrows.len();
            return;
        };
        let to = if inside.is_empty() && (options.is_loop || is_edge) {
            self.current.clone()
        } else {
            target
        };
        match self
            .found
            .arrows
            .last_mut()
            .filter(|_| self.is_unfinished && !is_edge)
        {
            Some(arrow) => {
                arrow.label += &label;
                arrow.to.clone_from(&to);
            }
            None => self.found.arrows.push(Arrow {
                from: self.current.clone(),
                to: to.clone(),
                label,
                tips: options.tips,
                is_loop: options.is_loop,
                is_undrawn: options.is_undrawn,
                span,
            }),
        }
        if !is_edge {
            (self.is_unfinished, self.current) = (to.is_none(), to);
        }
    }

    /// The error is the text from the first thing that is not understood.
    pub fn run(mut self) -> Result<(), &'a str> {
        self.rest = self.rest.trim_start();
        while !self.rest.is_empty() {
            let span = (self.place)(self.rest);
            if let Some(list) = self.group(BRACKETS)? {
                self.options = self.options.and(self.styles.options(list));
            } else if let Some(inside) = self.group(PARENTHESES)? {
                self.point(inside, span);
            } else if self.eat("node") {
                self.node(true)?;
            } else if self.eat("coordinate") {
                self.node(false)?;
            } else if self.eat("edge") {
                self.operation(true)?;
            } else if ["to", "--", "-|", "|-"]
                .into_iter()
                .any(|sign| self.eat(sign))
            {
                self.operation(false)?;
            } else if self.eat("..") {
                self.rest = self.rest.split_once("..").ok_or(self.rest)?.1.trim_start();
                self.operation(false)?;
            } else if self.eat("rectangle") || self.eat("grid") {
                self.current = None;
            } else if !self.eat("+") {
                return Err(self.rest);
            }
        }
        if self.pending.is_some() {
            Err(self.rest)
        } else {
            Ok(())
        }
    }
}
