//! JFLAP's grammars and regular expressions.

use std::borrow::Cow;

use super::element::{children, field, part, place};
use super::reader::{Reader, split};
use crate::diagnostic::{Code, Span};
use crate::format::regex::{self, Dialect};
use crate::limits;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::{Body, Names, Slip};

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
            let left = match left != left.trim() && self.notes.takes(Slip::Spaces) {
                true => left.trim(),
                false => left,
            };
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
            }
            let left = variables.add(left.trim());
            for right in self.alternatives(right, span, context) {
                let item = |symbol| match is_variable(symbol) {
                    true => Item::Variable(variables.add(symbol)),
                    false => Item::Terminal(self.alphabet.add(symbol)),
                };
                let right = split(&right, &self.listed, self.longest)
                    .into_iter()
                    .map(item)
                    .collect();
                rules.push(Rule { left, right });
                self.origin.moves.push(span);
            }
            self.places.resize(variables.len(), span);
        }
        if rules.is_empty() && !self.notes.failed() {
            self.notes.error(
                Code::MissingComponent,
                self.origin.form,
                "the grammar has no rules",
                "enter the rules, then save the file again",
            );
        }
        let grammar = Grammar {
            variables: variables.len(),
            start: 0,
            rules,
        };
        let mut cfg = Cfg { grammar, variables };
        if !cfg.grammar.rules.is_empty() {
            self.notes.start_variable(&mut cfg);
        }
        Some(Body::Cfg(cfg))
    }

    /// What a right side stands for: itself, unless another notation is taken.
    fn alternatives<'t>(
        &mut self,
        right: &'t str,
        span: Span,
        context: impl Fn() -> String,
    ) -> Vec<Cow<'t, str>> {
        let pieces = match right.contains('|') && self.notes.takes(Slip::Bar) {
            true => right.split('|').map(str::trim).collect(),
            false => vec![right],
        };
        let pieces: Vec<_> = pieces
            .into_iter()
            .map(|piece| self.notes.string(piece))
            .collect();
        for piece in &pieces {
            if piece.contains('|') {
                let message = format!("{}: `|` is an ordinary terminal in JFLAP", context());
                let help = "give each alternative a row of its own";
                self.notes.warn(Code::Notation, span, message, help);
            } else {
                self.check_notation(piece, span, &context);
            }
        }
        pieces
    }

    /// The text of an expression in the notation that is taken.
    fn notation(&mut self, written: &str) -> (String, Dialect) {
        if written.contains(['+', '?', '∅']) && self.notes.takes(Slip::PlusRepeats) {
            let symbols =
                written.matches(|c: char| !"()*+?|∪∅ελϵ".contains(c) && !c.is_whitespace());
            self.alphabet = symbols.collect();
            return (written.to_string(), Dialect::Lisp);
        }
        let respellings: [(Slip, &[char], &str); 4] = [
            (Slip::Bar, &['|', '∪'], "+"),
            (Slip::TypedEpsilon, &['ε', 'ϵ', 'Λ', 'ɛ'], "λ"),
            (Slip::SpelledEpsilon, &['e', 'E'], "λ"),
            (Slip::Spaces, &[' ', '\u{a0}'], ""),
        ];
        let mut text = written.to_string();
        for (slip, signs, meant) in respellings {
            if text.contains(signs) && self.notes.takes(slip) {
                text = text.replace(signs, meant);
            }
        }
        self.alphabet = self.listed.clone();
        (text, Dialect::Jflap)
    }

    pub(super) fn expression(&mut self) -> Option<Body> {
        let (holder, tag) = if self.version8 {
            (part(self.root, "exp").unwrap_or(self.root), "exp")
        } else {
            (self.root, "expression")
        };
        let (text, dialect) = self.notation(field(holder, tag));
        let span = place(holder, tag);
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
            ("?∅^", "JFLAP's only operators are + and *"),
        ];
        for (characters, help) in surprises.into_iter().filter(|_| dialect == Dialect::Jflap) {
            if let Some((offset, c)) = text.char_indices().find(|&(_, c)| characters.contains(c)) {
                self.notes.warn(
                    Code::Notation,
                    at(offset),
                    format!("`{c}` is an ordinary symbol in this expression"),
                    help,
                );
            }
        }
        let is_negation =
            |&(offset, _): &(usize, &str)| text[offset + 1..].starts_with(char::is_alphanumeric);
        if let Some((offset, _)) = text
            .match_indices('!')
            .find(is_negation)
            .filter(|_| dialect == Dialect::Jflap)
        {
            self.notes.warn(
                Code::Notation,
                at(offset),
                "`!` is the empty string in JFLAP, and negates nothing",
                "write out the other symbols",
            );
        }
        let parsed = regex::parse(&text, dialect, &mut self.alphabet);
        let parsed = parsed.map_err(|fault| {
            self.notes
                .error(fault.code, at(fault.offset), fault.message, fault.help)
        });
        Some(Body::Regex(parsed.ok()?.0))
    }
}
