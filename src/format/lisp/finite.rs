//! `gen-dfa`, `gen-nfa` and `gen-regex`.

use super::builder::Builder;
use super::form::Form;
use crate::diagnostic::{Code, Span};
use crate::format::regex::{self, Dialect};
use crate::limits;
use crate::machine::finite::dfa::{Dfa, Table};
use crate::machine::finite::nfa;
use crate::machine::{Body, Slip, marked};
use crate::text::{counted, listed};

impl Builder<'_> {
    pub(super) fn dfa(&mut self) -> Option<Body> {
        let (start, accept) = (self.state(":start"), self.marks(":accept"));
        let (count, symbols) = (accept.len(), self.alphabet.names.len());
        self.notes.limit(
            count * symbols,
            limits::TABLE,
            "pairs of a state and a symbol",
            self.states.declaration.unwrap_or_default(),
        )?;
        let (mut table, mut given) = (
            Table::new(symbols, start.unwrap_or(0), accept),
            vec![false; count * symbols],
        );
        self.rows(
            ":transition-fun",
            "((state symbol) . target)",
            |this, row, key: [Form; 2], rest| {
                let (from, read) = (
                    this.states.resolve(key[0], &mut this.notes),
                    this.alphabet.resolve(key[1], &mut this.notes),
                );
                let to = if let [target] = rest {
                    this.states.resolve(*target, &mut this.notes)
                } else {
                    None
                };
                if let (Some(from), Some(read)) = (from, read) {
                    if std::mem::replace(&mut given[from * symbols + read], true) {
                        this.duplicate(row, key, table.next(from, read) == to);
                    }
                    table.set(from, read, to);
                }
                rest.len() == 1
            },
        );
        let missing = (0..given.len()).filter(|&pair| !given[pair]);
        if let (total @ 1.., Some(rows)) = (
            missing.clone().count(),
            self.components.get(":transition-fun"),
        ) {
            let pair = |pair| {
                format!(
                    "({} {})",
                    &self.states.names[pair / symbols],
                    &self.alphabet.names[pair % symbols]
                )
            };
            let message = format!(
                "{} missing: {}",
                counted(total, "move"),
                listed(missing.map(pair), total, 20)
            );
            let help =
                "a DFA has a move for every state and symbol; send hopeless words to a dead state";
            self.notes.error(
                Code::MissingTransition,
                Span {
                    end: rows.span().start + 1,
                    ..rows.span()
                },
                message,
                help,
            );
        }
        Some(Body::Dfa(Dfa {
            states: std::mem::take(&mut self.states.names),
            table,
        }))
    }

    pub(super) fn nfa(&mut self) -> Option<Body> {
        let starts = match self.components.get(":start") {
            Some(list) if list.items().count() > 1 => {
                self.is_newer_syntax = true;
                marked(&self.marks(":start")).collect()
            }
            _ => Vec::from_iter(self.state(":start")),
        };
        let accept = self.marks(":accept");
        let mut moves = Vec::new();
        self.rows(
            ":transition-fun",
            "((state symbol) . (target …))",
            |this, row, [from, read], rest| {
                let (from, read) = (
                    this.states.resolve(from, &mut this.notes),
                    this.one_symbol(None, read),
                );
                let targets = rest.iter().filter(|target| !target.is_nil());
                for target in targets
                    .flat_map(|target| target.items().chain((!target.is_list()).then_some(*target)))
                {
                    if let (Some(to), Some(from), Some(read)) = (
                        this.states.resolve(target, &mut this.notes),
                        from,
                        read.clone(),
                    ) {
                        moves.push(nfa::Move { from, read, to });
                        this.moves.push(row.span());
                    }
                }
                true
            },
        );
        Some(Body::Nfa(nfa::Nfa {
            states: std::mem::take(&mut self.states.names),
            starts: Some(starts).filter(|starts| !starts.is_empty())?,
            accept,
            moves,
        }))
    }

    pub(super) fn regex(&mut self) -> Option<Body> {
        let value = self.components.get(":regex")?;
        let Some(text) = value.name().filter(|_| value.is_string()) else {
            self.notes.error(
                Code::Syntax,
                value.span(),
                "`:regex` needs a string",
                "put double quotes around the expression",
            );
            return None;
        };
        let quote = value.text().chars().next().map_or(0, char::len_utf8);
        let place = |offset: usize| Span::from(value.span().start as usize + quote + offset..0);
        self.alphabet.declaration?;
        let may_be_union = text.contains('+') && self.alphabet.names.exact("+").is_none();
        let text = match may_be_union && self.notes.takes(Slip::PlusIsUnion) {
            true => text.replace('+', "|").into(),
            false => text,
        };
        match regex::parse(&text, Dialect::Lisp, &mut self.alphabet.names) {
            Ok((regex, infix_plus)) => {
                if let Some(offset) = infix_plus {
                    self.notes.warn(
                        Code::Notation,
                        place(offset),
                        "here `+` means one or more",
                        "if you meant union, write |",
                    );
                }
                return Some(Body::Regex(regex));
            }
            Err(fault) => {
                self.notes
                    .error(fault.code, place(fault.offset), fault.message, fault.help)
            }
        }
        None
    }
}
