//! JFLAP's grammars and regular expressions.

use super::element::{children, field, part, place};
use super::reader::{Reader, split};
use crate::diagnostic::{Code, Span};
use crate::format::regex::{self, Dialect};
use crate::limits;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::{Body, Names};

impl Reader<'_> {
    pub(super) fn grammar(&mut self) -> Option<Body> {
        let (container, [left_tag, right_tag]) = match self.version8 {
            true => (part(self.root, "production_set"), ["lhs", "rhs"]),
            false => (Some(self.root), ["left", "right"]),
        };
        let declared: Names = self.listed_in("variable_alph").collect();
        let version8 = self.version8;
        let is_variable = |symbol: &str| {
            if version8 {
                declared.exact(symbol).is_some()
            } else {
                symbol.starts_with(char::is_uppercase)
            }
        };
        // The start is JFLAP 8's choice, or else the left side of the first production: variable 0
        // either way.
        let start = part(self.root, "start_var")
            .map(|start| field(start, "value"))
            .filter(|value| !value.is_empty());
        let mut variables = Names::from_iter(start);
        self.places.extend(start.map(|_| self.origin.form));
        let (mut rules, mut size) = (Vec::new(), 0);
        for production in container
            .into_iter()
            .flat_map(|container| children(container, "production"))
        {
            let (left, right, span) = (
                field(production, left_tag),
                field(production, right_tag),
                place(production, right_tag),
            );
            let context = || format!("the rule {left} -> {right}");
            size += 1 + right.len();
            self.notes
                .limit(size, limits::MOVES, "symbols in the rules", span)?;
            if left.is_empty() {
                continue;
            } else if !matches!(self.symbols(left)[..], [only] if is_variable(only)) {
                let message = format!(
                    "the grammar is not context-free: the left side of {} is not one variable",
                    context()
                );
                self.unsupported(
                    place(production, left_tag),
                    &message,
                    "in JFLAP a variable is one capital letter, with no space around it",
                );
                continue;
            } else if right.contains('|') {
                let message = format!("{}: `|` is an ordinary terminal in JFLAP", context());
                self.notes.warn(
                    Code::Notation,
                    span,
                    message,
                    "give each alternative a row of its own",
                );
            } else {
                self.check_notation(right, span, context);
            }
            let left = variables.add(left.trim());
            let item = |symbol| {
                if is_variable(symbol) {
                    Item::Variable(variables.add(symbol))
                } else {
                    Item::Terminal(self.alphabet.add(symbol))
                }
            };
            rules.push(Rule {
                left,
                right: split(right, &self.listed, self.longest)
                    .into_iter()
                    .map(item)
                    .collect(),
            });
            self.places.resize(variables.len(), span);
            self.origin.moves.push(span);
        }
        if rules.is_empty() && !self.notes.failed() {
            self.notes.error(
                Code::MissingComponent,
                self.origin.form,
                "the grammar has no rules",
                "enter the rules, then save the file again",
            );
        }
        Some(Body::Cfg(Cfg {
            grammar: Grammar {
                variables: variables.len(),
                start: 0,
                rules,
            },
            variables,
        }))
    }

    pub(super) fn expression(&mut self) -> Option<Body> {
        let (holder, tag) = if self.version8 {
            (part(self.root, "exp").unwrap_or(self.root), "exp")
        } else {
            (self.root, "expression")
        };
        let (text, span) = (field(holder, tag), place(holder, tag));
        // Offsets hold only where the XML spells the expression out as it is.
        let start = self
            .notes
            .source
            .slice(span)
            .find(&format!(">{text}<"))
            .map(|at| span.start as usize + at + 1);
        let at = |offset: usize| {
            start.map_or(span, |start| Span::from(start + offset..start + offset + 1))
        };
        let surprises = [
            ("|∪", "union is + in JFLAP"),
            ("εϵ", "the empty string is λ or ! in JFLAP"),
            (" ", "remove the spaces"),
            ("?∅", "JFLAP's only operators are + and *"),
        ];
        for (characters, help) in surprises {
            if let Some((offset, c)) = text.char_indices().find(|&(_, c)| characters.contains(c)) {
                self.notes.warn(
                    Code::Notation,
                    at(offset),
                    format!("`{c}` is an ordinary symbol in this expression"),
                    help,
                );
            }
        }
        self.alphabet = self.listed.clone();
        let parsed = regex::parse(text, Dialect::Jflap, &mut self.alphabet);
        let parsed = parsed.map_err(|fault| {
            self.notes
                .error(fault.code, at(fault.offset), fault.message, fault.help)
        });
        Some(Body::Regex(parsed.ok()?.0))
    }
}
