//! Builds and validates each model from its components. Every check goes on after an error, to
//! report them all.

use super::components::{Components, Scope, is_empty_string, is_other_blank};
use super::form::Form;
use crate::diagnostic::{Code, Error, Span};
use crate::format::notes::Notes;
use crate::format::regex::{self, Dialect};
use crate::limits;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::context_free::pda;
use crate::machine::finite::dfa::{Dfa, Table};
use crate::machine::finite::nfa;
use crate::machine::turing::tm::{self, Action, BLANK_NAME, Direction, Tm};
use crate::machine::{Body, Machine, Model, Names, Origin, State};
use crate::text::{counted, listed, suggestion};

struct Builder<'a> {
    components: Components<'a>,
    notes: Notes,
    states: Scope,
    alphabet: Scope,
    moves: Vec<Span>,
}

pub fn define(form: Form, model: Model, mut notes: Notes) -> Result<Machine, Error> {
    let components = Components::read(form, model, &mut notes);
    let states = Scope::declare(
        &components,
        if model == Model::Cfg {
            ":variables"
        } else {
            ":states"
        },
        &mut notes,
    );
    let alphabet = Scope::declare(&components, ":alphabet", &mut notes);
    let mut builder = Builder {
        components,
        notes,
        states,
        alphabet,
        moves: Vec::new(),
    };
    if let Some(blank) = builder.alphabet.names.exact(BLANK_NAME) {
        let help = "remove it from :alphabet; it belongs in the :tape-alphabet of a Turing machine";
        builder.notes.error(
            Code::BlankInAlphabet,
            builder.alphabet.places[blank],
            "the blank `nil` cannot be an input symbol",
            help,
        );
    }
    let body = match model {
        Model::Dfa => builder.dfa(),
        Model::Nfa => builder.nfa(),
        Model::Regex => builder.regex(),
        Model::Pda => builder.pda(),
        Model::Cfg => builder.cfg(),
        Model::Tm => builder.tm(),
    };
    let Builder {
        notes,
        states,
        alphabet,
        moves,
        ..
    } = builder;
    let origin = Origin {
        form: form.head_span(),
        alphabet: alphabet.declaration.unwrap_or_default(),
        moves,
        ..Origin::default()
    };
    notes.finish(
        body.map(|body| Machine::new(alphabet.names, body)),
        origin,
        &states.places,
    )
}

impl<'a> Builder<'a> {
    fn state(&mut self, key: &str) -> Option<State> {
        self.states
            .resolve(self.components.get(key)?, &mut self.notes)
    }

    fn accept(&mut self) -> Vec<bool> {
        let mut accept = vec![false; self.states.names.len()];
        let value = self
            .components
            .get(":accept")
            .filter(|value| !value.is_nil());
        let items = value
            .into_iter()
            .flat_map(|value| value.items().chain((!value.is_list()).then_some(value)));
        items
            .filter_map(|item| self.states.resolve(item, &mut self.notes))
            .for_each(|state| accept[state] = true);
        accept
    }

    /// Calls `visit` with each row's `N` key items and the rest, whether it is `((key…) . rest)` or
    /// flat. `visit` returns false if the rest has the wrong shape.
    fn rows<const N: usize>(
        &mut self,
        key: &str,
        shape: &str,
        mut visit: impl FnMut(&mut Self, Form<'a>, [Form<'a>; N], &[Form<'a>]) -> bool,
    ) {
        let Some(rows) = self.components.list(key, &mut self.notes) else {
            return;
        };
        let mut parts = Vec::new();
        for row in rows.items() {
            parts.clear();
            let mut items = row.items();
            let first = items.next();
            parts.extend(
                first
                    .iter()
                    .flat_map(|first| first.items().chain((!first.is_list()).then_some(*first))),
            );
            let whole_key = first.is_some_and(|first| !first.is_list() || parts.len() == N);
            parts.extend(items);
            let split = parts.split_first_chunk::<N>().filter(|_| whole_key);
            if !split.is_some_and(|(key, rest)| visit(self, row, *key, rest)) {
                self.notes.error(
                    Code::Syntax,
                    row.span(),
                    "this row has the wrong shape",
                    format!("a row looks like {shape}"),
                );
            }
            if self
                .notes
                .limit(
                    self.moves.len(),
                    limits::MOVES,
                    "moves or rules",
                    row.span(),
                )
                .is_none()
            {
                return;
            }
        }
    }

    fn duplicate(&mut self, row: Form, key: [Form; 2], same: bool) {
        let message = format!(
            "there is already a move for ({} {})",
            key[0].text(),
            key[1].text()
        );
        match same {
            true => self.notes.warn(
                Code::DuplicateTransition,
                row.span(),
                message,
                "the two agree: remove one",
            ),
            false => self.notes.error(
                Code::DuplicateTransition,
                row.span(),
                message,
                "a deterministic machine has only one: remove the other",
            ),
        }
    }

    fn dfa(&mut self) -> Option<Body> {
        let (start, accept) = (self.state(":start"), self.accept());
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

    fn nfa(&mut self) -> Option<Body> {
        let (start, accept) = (self.state(":start"), self.accept());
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
            start: start?,
            accept,
            moves,
        }))
    }

    /// One symbol of `scope`, by default the input alphabet, or the empty string.
    fn one_symbol(&mut self, scope: Option<&Scope>, item: Form) -> Option<Vec<usize>> {
        let string = scope
            .unwrap_or(&self.alphabet)
            .resolve_string(item, &mut self.notes)?;
        if string.len() > 1 {
            self.notes.error(
                Code::Syntax,
                item.span(),
                "a move reads or pops one symbol at most",
                "use a move for each symbol",
            );
            return None;
        }
        Some(string)
    }

    fn pda(&mut self) -> Option<Body> {
        let (start, accept) = (self.state(":start"), self.accept());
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
                    let push: Vec<_> = pushed
                        .iter()
                        .map(|&item| stack.resolve_string(item, &mut this.notes))
                        .collect();
                    let push = push
                        .into_iter()
                        .collect::<Option<Vec<_>>>()
                        .map(|parts| parts.concat());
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
            moves,
        }))
    }

    fn tm(&mut self) -> Option<Body> {
        let (start, accept, reject) = (
            self.state(":start"),
            self.accept(),
            self.state(":reject-state"),
        );
        if let (Some(place), true) = (
            self.components.get(":reject-state"),
            reject.is_some_and(|state| accept[state]),
        ) {
            self.notes.error(
                Code::DuplicateName,
                place.span(),
                "the accept state is also the reject state",
                "use two different states",
            );
        }
        let mut scope = Scope::declare(&self.components, ":tape-alphabet", &mut self.notes);
        let (tape, place) = self.tape_alphabet(&mut scope);
        let (mut moves, mut given) = (Vec::<tm::Move>::new(), rustc_hash::FxHashMap::default());
        self.rows(
            ":transition-fun",
            "((state read) . (target write L-or-R))",
            |this, row, key: [Form; 2], rest| {
                let (from, read) = (
                    this.states.resolve(key[0], &mut this.notes),
                    scope.resolve(key[1], &mut this.notes),
                );
                let [(_, target)] = &alternatives(rest)[..] else {
                    return false;
                };
                let &[to, write, letter] = &target[..] else {
                    return false;
                };
                let (to, write) = (
                    this.states.resolve(to, &mut this.notes),
                    scope.resolve(write, &mut this.notes),
                );
                let direction = letter
                    .name()
                    .and_then(|letter| Direction::from_letter(&letter));
                if direction.is_none() {
                    this.notes.error(
                        Code::Syntax,
                        letter.span(),
                        format!("`{}` is not a direction", letter.text()),
                        "the head moves L or R, or stays with S",
                    );
                }
                if let (Some(from), Some(read), Some(to), Some(write), Some(direction)) =
                    (from, read, to, write, direction)
                {
                    let step = tm::Move {
                        from,
                        actions: vec![Action::plain(place[read], place[write], direction)],
                        to,
                    };
                    match moves.get(*given.entry((from, read)).or_insert(moves.len())) {
                        Some(earlier) => this.duplicate(row, key, *earlier == step),
                        None => {
                            moves.push(step);
                            this.moves.push(row.span());
                        }
                    }
                }
                true
            },
        );
        let (states, inputs) = (
            std::mem::take(&mut self.states.names),
            self.alphabet.names.len(),
        );
        let nesting = vec![tm::Nesting::default(); states.len()];
        Some(Body::Tm(Tm {
            states,
            tape,
            inputs,
            tapes: 1,
            start: start?,
            accept,
            reject,
            nesting,
            moves,
        }))
    }

    /// The tape alphabet in the order that a [`Tm`] needs, and the place in it of each symbol of
    /// `scope`. What is missing from `scope` is reported once and then added.
    fn tape_alphabet(&mut self, scope: &mut Scope) -> (Names, Vec<usize>) {
        let inputs = &self.alphabet.names;
        if let (None, Some(span)) = (scope.names.exact(BLANK_NAME), scope.declaration) {
            self.notes.error(
                Code::BlankMissing,
                span,
                "the blank `nil` is missing from :tape-alphabet",
                match scope.names.iter().find(|name| is_other_blank(name)) {
                    Some(other) => format!(
                        "if `{other}` is your blank, write nil for it, here and in the moves"
                    ),
                    None => "add nil to this list".to_string(),
                },
            );
        }
        scope.names.add(BLANK_NAME);
        let mut input_at = vec![None; scope.names.len() + inputs.len()];
        let found: Vec<_> = (0..inputs.len())
            .map(|a| inputs.counterpart(a, &scope.names))
            .collect();
        for (a, found) in found.into_iter().enumerate() {
            if let (None, Some(span)) = (found, scope.declaration) {
                let message = format!(
                    "the input symbol `{}` is missing from :tape-alphabet",
                    &inputs[a]
                );
                self.notes.error(
                    Code::AlphabetNotOnTape,
                    span,
                    message,
                    "the input is written on the tape: add it to this list",
                );
            }
            input_at[found.unwrap_or_else(|| scope.names.add(&inputs[a]))] = Some(&inputs[a]);
        }
        let mut tape: Names = std::iter::once(BLANK_NAME).chain(inputs.iter()).collect();
        let place = scope
            .names
            .iter()
            .zip(input_at)
            .map(|(name, input)| tape.add(input.unwrap_or(name)))
            .collect();
        (tape, place)
    }

    fn regex(&mut self) -> Option<Body> {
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

    fn cfg(&mut self) -> Option<Body> {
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

/// The rest of a row as a list of alternatives. One alternative may stand without its parentheses,
/// and the dot before the list of them may be left out.
fn alternatives<'a>(rest: &[Form<'a>]) -> Vec<(Span, Vec<Form<'a>>)> {
    let each = |form: Form<'a>| {
        (
            form.span(),
            if form.is_list() {
                form.items().collect()
            } else {
                vec![form]
            },
        )
    };
    let starts_list = |form: &Form| form.items().next().is_some_and(Form::is_list);
    match rest {
        [] => Vec::new(),
        [only] if only.follows_dot() && only.is_nil() => Vec::new(),
        [only] if starts_list(only) => only.items().map(each).collect(),
        [first, .., last] if !first.is_list() && !is_empty_string(*first) => {
            vec![(
                Span {
                    end: last.span().end,
                    ..first.span()
                },
                rest.to_vec(),
            )]
        }
        _ => rest.iter().copied().map(each).collect(),
    }
}
