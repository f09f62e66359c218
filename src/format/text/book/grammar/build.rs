//! The tokens of the rules to a grammar, unless they are of one that is not context-free.

use super::body::{Builder, Token, variable_name};
use super::rules::{self, BARS};
use super::second;
use crate::diagnostic::{Code, Span};
use crate::format::text::headers::Key;
use crate::format::text::reader::shown;
use crate::format::text::signs;
use crate::limits;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::{Body, Names, Slip};
use crate::text::suggestion;

impl Builder<'_> {
    /// Whether nothing suggests that the sign is a terminal: it is never part of a longer
    /// alternative, and no `d` goes with an `e`.
    fn is_lone(&self, sign: &str) -> bool {
        "e&^!~".contains(sign)
            && !self.in_strings.contains(sign)
            && !(sign == "e" && self.in_strings.contains('d'))
    }

    /// Whether an alternative that is this one sign means ε.
    fn stands_for_epsilon(&mut self, sign: &str, span: Span) -> bool {
        if !signs::EPSILON_STAND_INS.contains(&sign) || self.reader.has(sign) {
            return false;
        }
        let is_likely = sign == "_"
            || !self.has_epsilon && (self.reader.suggests_epsilon(sign) || self.is_lone(sign));
        let is_epsilon = is_likely || self.reader.notes.takes(Slip::SpelledEpsilon);
        if sign != "_" && !self.has_epsilon && self.is_news(sign) {
            let reading = if is_epsilon {
                "the empty string"
            } else {
                "a terminal"
            };
            self.reader.took(
                span,
                format!("`{sign}` was read as {reading}"),
                "the empty string is written ε or eps, and a terminal may stand in quotes",
            );
        }
        is_epsilon
    }

    pub fn terminal(&mut self, symbol: &str, span: Span) -> Item {
        if !self.reader.has(symbol) && self.is_news(symbol) {
            if self.is_quoted && "()[]{}*+?".contains(symbol) {
                let message =
                    format!("`{symbol}` is an operator of extended BNF, which is not read");
                self.reader.unsupported(
                    span,
                    message,
                    "write a rule for it, or put it in quotes if it is a terminal",
                );
            } else if self.is_quoted && !symbol.starts_with(char::is_alphanumeric) {
                self.reader.guessed(
                    span,
                    format!("`{symbol}` was read as a terminal, though the others stand in quotes"),
                    "put it in quotes, or leave it out",
                );
            } else if symbol.starts_with(char::is_uppercase) {
                self.reader.took(
                    span,
                    format!("`{symbol}` has no rule, so it was read as a terminal"),
                    "give it a rule, or put it in quotes",
                );
            } else if symbol == "…" || signs::is_one_of(symbol, signs::EMPTY_SETS) {
                self.reader.unread(
                    span,
                    format!("`{symbol}` is neither a terminal nor a variable"),
                    "write out each alternative",
                );
            }
        }
        Item::Terminal(self.reader.symbol(symbol, span))
    }

    fn alternative(&mut self, tokens: &[(Token, Span)], span: Span) -> Vec<Item> {
        let symbols = || tokens.iter().map(|found| found.0);
        if tokens.len() == 3 && symbols().all(|token| token == Token::Symbol(".")) {
            self.reader.unread(
                span,
                "`...` is neither a terminal nor a variable",
                "write out each alternative",
            );
        }
        if symbols().any(|token| token == Token::Epsilon)
            && symbols().any(|token| token == Token::Symbol(","))
        {
            self.reader.unread(
                span,
                "a comma beside ε is hardly a terminal",
                "put spaces between symbols, and `|` between alternatives",
            );
        }
        if let [(Token::Symbol(sign), span)] = *tokens
            && self.stands_for_epsilon(sign, span)
        {
            return Vec::new();
        }
        if let [_, .., (Token::Symbol("*"), span)] = *tokens
            && self.reader.known.is_none()
            && self.is_news("star")
        {
            self.reader.took(
                span,
                "`*` was read as a terminal, and not as repetition",
                "a grammar repeats by recursion, as in `A -> aA | ε`",
            );
        }
        let mut items = Vec::new();
        for &(token, span) in tokens {
            match token {
                Token::Variable(variable) => items.push(Item::Variable(variable)),
                Token::Symbol(symbol) => items.push(self.terminal(symbol, span)),
                Token::Literal(text) => {
                    let symbols = self.reader.symbols(text).into_iter();
                    items.extend(
                        symbols.map(|symbol| Item::Terminal(self.reader.symbol(symbol, span))),
                    );
                }
                Token::Epsilon | Token::Bar => {}
            }
        }
        items
    }

    /// `(a | b)` would be the alternatives `(a` and `b)`.
    fn refuse_grouping(&mut self, tokens: &[(Token, Span)]) {
        let mut open: Vec<bool> = Vec::new();
        for (index, &(token, span)) in tokens.iter().enumerate() {
            match token {
                Token::Symbol("(")
                    if tokens
                        .get(index + 1)
                        .is_some_and(|next| next.0 != Token::Bar) =>
                {
                    open.push(false)
                }
                Token::Bar => open
                    .last_mut()
                    .into_iter()
                    .for_each(|has_bar| *has_bar = true),
                Token::Symbol(")")
                    if open.pop() == Some(true)
                        && tokens[index - 1].0 != Token::Bar
                        && !self.reader.has("(") =>
                {
                    return self.reader.unsupported(span, "a choice inside parentheses is extended BNF, which is not read", "write a rule for it, or put the parentheses in quotes if they are terminals");
                }
                _ => {}
            }
        }
    }

    /// `CB -> BC` and `aB -> ab` have several symbols on the left, but `NP` in `S -> NP VP` is one.
    fn refuse_contexts(&mut self, rules: &[rules::Rule]) {
        let alternatives = rules
            .iter()
            .flat_map(|rule| &rule.body)
            .flat_map(|piece| piece.text.split(BARS));
        let spaced = alternatives.filter(|text| text.trim().contains(' '));
        let declared = self.reader.headers.symbols(Key::Variables);
        let whole: Names = spaced
            .flat_map(str::split_whitespace)
            .chain(declared)
            .collect();
        for head in rules
            .iter()
            .map(|rule| &rule.head)
            .filter(|head| head.text.len() > 1 && whole.exact(&head.text).is_none())
        {
            let is_variable = |c: char| {
                c.is_uppercase() && self.plain.exact(c.encode_utf8(&mut [0; 4])).is_some()
            };
            let starts_with_terminal = head
                .text
                .starts_with(|c: char| c.is_lowercase() || c.is_numeric());
            let is_in_context = starts_with_terminal
                && head.text.len() <= 3
                && head.text.contains(char::is_uppercase);
            let is_swapped = head.text.len() == 2
                && head.text.chars().all(char::is_uppercase)
                && head.text.contains(is_variable);
            if is_in_context || is_swapped || head.text.chars().all(is_variable) {
                rules::not_context_free(head, self.reader);
            }
        }
    }

    /// The first head, unless a header names another.
    pub fn start(&mut self) -> Option<usize> {
        let Some(header) = self.reader.headers.get(Key::Start).cloned() else {
            return Some(0);
        };
        let name = variable_name(header.members());
        let start = self.variables.exact(name);
        if start.is_none() {
            let help = suggestion(name, self.variables.iter());
            self.reader.notes.error(
                Code::UnknownSymbol,
                header.span,
                format!("{} is no variable", shown(name)),
                help,
            );
        }
        start
    }

    pub fn grammar(mut self, written: &[rules::Rule]) -> Option<Body> {
        self.refuse_contexts(written);
        let (mut rules, mut size) = (Vec::new(), 0);
        for rule in written {
            let left = self.variables.exact(variable_name(&rule.head.text))?;
            let tokens = self.tokens(&rule.body);
            size += 1 + tokens.len();
            self.reader
                .notes
                .limit(size, limits::MOVES, "symbols in the rules", rule.head.span)?;
            self.refuse_grouping(&tokens);
            for alternative in tokens.split(|token| token.0 == Token::Bar) {
                let span = match alternative {
                    [] => rule.head.span,
                    [first, ..] => Span {
                        start: first.1.start,
                        end: alternative[alternative.len() - 1].1.end,
                    },
                };
                let is_meant = (rule.is_terminated || self.is_quoted) && !self.has_epsilon;
                if alternative.is_empty() && !is_meant && self.is_news("empty") {
                    self.reader.guessed(
                        span,
                        "an empty alternative was read as the empty string",
                        "write ε, or remove the `|`",
                    );
                }
                rules.push(Rule {
                    left,
                    right: self.alternative(alternative, span),
                });
                self.reader.origin.moves.push(span);
            }
        }
        if self.slash_is_bar {
            self.reader.took(
                self.reader.origin.form,
                "`/` was read as separating alternatives",
                "write `|`",
            );
        }
        written.first()?;
        let grammar = Grammar {
            variables: self.variables.len(),
            start: self.start()?,
            rules,
        };
        let mut cfg = Cfg {
            variables: self.variables,
            grammar,
        };
        second::doubt(written, &cfg, self.reader);
        if !self.reader.headers.has(Key::Start) {
            self.reader.notes.start_variable(&mut cfg);
            if cfg.likelier_start().is_some() {
                let message = format!(
                    "the start variable is `{}`, of the first rule, and not `S`",
                    &cfg.variables[0]
                );
                self.reader.took(
                    self.reader.places[0],
                    message,
                    "name it in a line such as `start: S`",
                );
            }
        }
        Some(Body::Cfg(cfg))
    }
}
