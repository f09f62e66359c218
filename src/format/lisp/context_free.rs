//! `gen-pda` and `gen-cfg`.

use super::builder::{Builder, alternatives};
use super::components::{Scope, is_empty_string};
use super::form::Form;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::Body;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::context_free::pda;
use crate::text::suggestion;

impl Builder<'_> {
    pub(super) fn pda(&mut self) -> Option<Body> {
        let (start, accept) = (self.state(":start"), self.marks(":accept"));
        let stack = Scope::declare(&self.components, ":stack-alphabet", &mut self.notes);
        let bottom = self.components.get(":start-stack");
        let bottom = bottom.and_then(|symbol| stack.resolve(symbol, &mut self.notes));
        let (mut moves, mut size) = (Vec::new(), 0);
        self.rows(
            ":transition-fun",
            "((state read pop) . ((target push) …))",
            |this, row, [from, read, pop], rest| {
                let from = this.states.resolve(from, &mut this.notes);
                let (read, pop) = (
                    this.one_symbol(None, read),
                    this.one_symbol(Some(&stack), pop),
                );
                alternatives(rest).iter().all(|(_, target)| {
                    let Some((&to, pushed)) =
                        target.split_first().filter(|parts| !parts.1.is_empty())
                    else {
                        return false;
                    };
                    let to = this.states.resolve(to, &mut this.notes);
                    let push = stack.resolve_strings(pushed, &mut this.notes);
                    if let (Some(from), Some(read), Some(pop), Some(push), Some(to)) =
                        (from, read.clone(), pop.clone(), push, to)
                    {
                        size += 1 + push.len();
                        moves.push(pda::Move {
                            from,
                            read,
                            pop,
                            push,
                            to,
                        });
                        this.moves.push(row.span());
                    }
                    true
                })
            },
        );
        self.notes.limit(
            size,
            limits::MOVES,
            "moves and pushed symbols",
            stack.declaration?,
        )?;
        let states = std::mem::take(&mut self.states.names);
        Some(Body::Pda(pda::Pda {
            states,
            stack: stack.names,
            start: start?,
            accept,
            bottom,
            by_empty_stack: false,
            moves,
        }))
    }

    pub(super) fn cfg(&mut self) -> Option<Body> {
        let start = self.state(":start");
        for (name, &place) in self.alphabet.names.iter().zip(&self.alphabet.places) {
            if self.states.names.exact(name).is_some() {
                self.notes.error(
                    Code::DuplicateName,
                    place,
                    format!("`{name}` is both a variable and a terminal"),
                    "rename the variable",
                );
            }
        }
        let mut rules = Vec::new();
        self.rows(":rules", "(S . ((0 S 1) (:e)))", |this, _, [left], rest| {
            let left = this.states.resolve(left, &mut this.notes);
            if rest
                .first()
                .is_some_and(|&first| !first.is_list() && !is_empty_string(first))
                && let Some(empty) = rest
                    .iter()
                    .find(|&&item| !item.is_list() && is_empty_string(item))
            {
                let (message, help) = (
                    "it is unclear whether this is an alternative of its own",
                    "each alternative is a list of its own: (S . ((0 S 1) (:e)))",
                );
                this.notes.error(Code::Syntax, empty.span(), message, help);
            }
            for (span, items) in alternatives(rest) {
                let items = items
                    .into_iter()
                    .filter(|&item| !is_empty_string(item) && !item.is_nil());
                let right: Vec<_> = items.map(|item| this.grammar_item(item)).collect();
                if let (Some(left), Some(right)) = (left, right.into_iter().collect()) {
                    rules.push(Rule { left, right });
                    this.moves.push(span);
                }
            }
            true
        });
        let grammar = Grammar {
            variables: self.states.names.len(),
            start: start?,
            rules,
        };
        self.notes.limit(
            grammar.size(),
            limits::MOVES,
            "symbols in the rules",
            self.states.declaration?,
        )?;
        Some(Body::Cfg(Cfg {
            variables: std::mem::take(&mut self.states.names),
            grammar,
        }))
    }

    fn grammar_item(&mut self, item: Form) -> Option<Item> {
        let (variables, terminals) = (&self.states.names, &self.alphabet.names);
        let name = item.name().unwrap_or(item.text().into());
        let exact = variables
            .exact(&name)
            .map(Item::Variable)
            .or_else(|| terminals.exact(&name).map(Item::Terminal));
        let found = exact.or_else(|| {
            variables
                .find(&name)
                .map(Item::Variable)
                .xor(terminals.find(&name).map(Item::Terminal))
        });
        if found.is_none()
            && self
                .states
                .declaration
                .and(self.alphabet.declaration)
                .is_some()
        {
            let choices = variables
                .iter()
                .chain(terminals.iter())
                .take(if self.notes.listening() { 2_000 } else { 0 });
            let help = match &*name {
                "|" | "->" => {
                    "each alternative is a list of its own: (S . ((0 S 1) (:e)))".to_string()
                }
                _ => format!(
                    "put spaces between symbols, and write the empty string as :e; {}",
                    suggestion(&name, choices.collect::<Vec<_>>().into_iter())
                ),
            };
            self.notes.error(
                Code::UnknownSymbol,
                item.span(),
                format!("`{name}` is neither in :variables nor in :alphabet"),
                help,
            );
        }
        found
    }
}
