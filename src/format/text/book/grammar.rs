//! Grammars: `S -> aSb | ε`, packed or spaced, and BNF.

use super::rules::{self, BARS, Sign};
use crate::diagnostic::{Code, Span};
use crate::format::document::Definition;
use crate::format::text::headers::{Headers, Key, Subject};
use crate::format::text::line::Line;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::{extent, fields, prose, signs};
use crate::limits;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::{Body, Names, Slip, Syntax};
use crate::text::suggestion;

pub fn read(lines: &[Line], reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let (mut headers, mut others) = Headers::split(lines, Subject::Grammar);
    if Sign::of(&others) != Some(Sign::Arrow) && !headers.has(Key::Variables) {
        (headers, others) = Headers::split(lines, Subject::Other);
    }
    let Some(sign) = Sign::of(&others) else {
        return (headers.has(Key::Variables) && others.is_empty()).then(|| without_rules(reader()));
    };
    let (preamble, others) = others.split_at(
        others
            .iter()
            .take(12)
            .take_while(|line| is_preamble(line, sign))
            .count(),
    );
    let mut sorted = extent::sort(&Vec::from_iter(others), |line| sign.owns(line))
        .filter(|sorted| sorted.is_convincing)?;
    for line in preamble.iter().filter(|line| !prose::is_title(&line.text)) {
        // Programs that read a grammar often want its start variable alone on a line.
        match others.iter().any(|other| {
            sign.rule(other.item())
                .is_some_and(|rule| rule.0 == line.text)
        }) {
            true => headers.add(Key::Start, &line.text, line.span),
            false => sorted.remarks.insert(0, line),
        }
    }
    let mut reader = reader();
    let lines = reader.open(headers, sorted);
    let rules = rules::find(&lines, sign, &mut reader);
    let body = Builder::new(&mut reader, &rules).grammar(&rules);
    Some(reader.finish(body, Syntax::Rules))
}

/// Such as `CS 301`, a date or the language. `S aSb` is a rule with a mistake.
fn is_preamble(line: &Line, sign: Sign) -> bool {
    let text = line.text.as_str();
    let first = text.split([' ', ':', '=', '-']).next().unwrap_or("");
    let may_be_rule = first.len() == 1
        && first != text
        && first.contains(char::is_uppercase)
        && !text.starts_with("L =");
    let is_program = text.ends_with([';', '{', ':', ')']) && !prose::is_sentence(text)
        || prose::is_code(text) && !text.starts_with('L');
    !sign.owns(line) && !may_be_rule && !is_program && fields::find(text, signs::ARROWS).is_none()
}

fn without_rules(mut reader: Reader) -> Definition {
    reader.notes.error(
        Code::MissingComponent,
        reader.origin.form,
        "the grammar has no rules",
        "a rule looks like `S -> aSb | ε`",
    );
    reader.finish(None, Syntax::Rules)
}

/// The name of a variable, without BNF's brackets.
fn variable_name(head: &str) -> &str {
    rules::bracketed(head).map_or(head, |found| found.0)
}

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Variable(usize),
    /// It stands in quotes.
    Literal(&'a str),
    Symbol(&'a str),
    Epsilon,
    Bar,
}

struct Builder<'r> {
    reader: &'r mut Reader,
    variables: Names,
    /// Those that are written without brackets, and the length of the longest.
    plain: Names,
    longest: usize,
    /// Terminals stand in quotes, so that all else is a variable or an operator.
    is_quoted: bool,
    has_brackets: bool,
    has_epsilon: bool,
    slash_is_bar: bool,
    /// The signs that might stand for ε, and are in longer alternatives. Also any `d`.
    in_strings: String,
    /// The signs whose reading has been named.
    told: Names,
}

impl<'r> Builder<'r> {
    fn new(reader: &'r mut Reader, rules: &[rules::Rule]) -> Self {
        let declared = reader.headers.all(Key::Variables).flat_map(|header| {
            let names = fields::filled(fields::split(header.members(), fields::GAPS));
            names.into_iter().map(|name| (name, header.span))
        });
        let heads = rules
            .iter()
            .map(|rule| (rule.head.text.as_str(), rule.head.span));
        let (mut variables, mut plain, mut places) =
            (Names::default(), Names::default(), Vec::new());
        // In Rosen's book, V holds the terminals too.
        let declared =
            declared.filter(|(name, _)| !(reader.headers.has(Key::Alphabet) && reader.has(name)));
        for (name, span) in heads.chain(declared) {
            variables.add(variable_name(name));
            places.resize(variables.len(), span);
            if variable_name(name) == name {
                plain.add(name);
            }
        }
        reader.places = places;
        let mut pieces = rules
            .iter()
            .flat_map(|rule| &rule.body)
            .map(|piece| piece.text.as_str());
        let words = pieces
            .clone()
            .flat_map(|text| text.split([' ', '\t', '|', '/']));
        let has_bar = pieces.clone().any(|text| text.contains(BARS));
        let is_divider = |text: &str| {
            text.split('/')
                .skip(1)
                .any(|after| signs::is_epsilon(after.trim()))
        };
        let has_slash =
            !has_bar && !reader.has("/") && pieces.clone().any(|text| text.contains('/'));
        let slash_is_bar = has_slash
            && (reader.lacks("/")
                || pieces.clone().any(is_divider)
                || reader.notes.takes(Slip::Slash));
        let alternatives = pieces
            .clone()
            .flat_map(|text| text.split(BARS))
            .map(str::trim);
        let is_in_string = |sign: &char| {
            alternatives
                .clone()
                .any(|text| text.contains(*sign) && (text.len() > 1 || *sign == 'd'))
        };
        Builder {
            in_strings: "de&^!~".chars().filter(is_in_string).collect(),
            is_quoted: words
                .clone()
                .any(|word| fields::unquoted(word).is_some_and(|inside| !inside.is_empty())),
            has_epsilon: words.clone().any(signs::is_epsilon)
                || pieces.any(|text| text.contains(signs::EPSILONS)),
            has_brackets: plain.len() < variables.len(),
            longest: plain.iter().map(str::len).max().unwrap_or(0).min(64),
            slash_is_bar,
            told: Names::default(),
            reader,
            variables,
            plain,
        }
    }

    fn is_news(&mut self, topic: &str) -> bool {
        self.told.len() == self.told.add(topic)
    }

    fn variable(&mut self, name: &str, span: Span) -> Token<'static> {
        let variable = self.variables.add(name);
        self.reader.places.resize(self.variables.len(), span);
        Token::Variable(variable)
    }

    /// The variables without brackets that `text` starts with, the longest first.
    fn variables_at<'t>(&self, text: &'t str) -> impl Iterator<Item = &'t str> {
        let prefixes = (1..=self.longest.min(text.len()))
            .rev()
            .filter_map(|end| text.get(..end));
        prefixes.filter(|name| self.plain.exact(name).is_some())
    }

    /// The token that `text` starts with, and its length. `starts_piece` holds after a space.
    fn token<'t>(&mut self, text: &'t str, starts_piece: bool, span: Span) -> (Token<'t>, usize) {
        let symbol = self.reader.first_symbol(text);
        let name_end = text
            .char_indices()
            .take(65)
            .find(|&(_, c)| !signs::is_in_name(c))
            .map_or(text.floor_char_boundary(64), |found| found.0);
        let word = &text[..name_end];
        let variable = self.variables_at(text).next();
        let bracketed = rules::bracketed(text).filter(|(name, _)| {
            self.has_brackets
                && (self.variables.exact(name).is_some()
                    || !name.contains(' ') && !self.reader.has("<"))
        });
        if text.starts_with(BARS) || self.slash_is_bar && symbol == "/" {
            (Token::Bar, symbol.len())
        } else if let Some(quotation) =
            fields::quotation(text).filter(|quotation| starts_piece || !quotation.contains(' '))
        {
            (Token::Literal(fields::bare(quotation)), quotation.len())
        } else if let Some((name, length)) = bracketed {
            let is_epsilon =
                self.variables.exact(name).is_none() && signs::is_epsilon(&text[..length]);
            (
                if is_epsilon {
                    Token::Epsilon
                } else {
                    self.variable(name, span)
                },
                length,
            )
        } else if starts_piece
            && signs::is_epsilon(word)
            && variable != Some(word)
            && !self.reader.has(word)
        {
            (Token::Epsilon, word.len())
        } else if text.starts_with("%empty") {
            (Token::Epsilon, "%empty".len())
        } else if self.is_quoted
            && starts_piece
            && prose::is_word(word)
            && variable.is_none_or(|name| name.len() < word.len())
            && !self.reader.has(word)
        {
            (self.variable(word, span), word.len())
        } else if let Some(name) = variable.filter(|name| name.len() >= symbol.len()) {
            self.doubt_shorter_variable(text, name, starts_piece && name == word, span);
            (self.variable(name, span), name.len())
        } else if symbol.starts_with(signs::EPSILONS) && !self.reader.has(symbol) {
            (Token::Epsilon, symbol.len())
        } else if symbol.starts_with(char::is_uppercase) && self.reader.lacks(symbol) && word != "E"
        {
            (self.variable(symbol, span), symbol.len())
        } else {
            (Token::Symbol(symbol), symbol.len())
        }
    }

    /// In `0A1`, `A1` may be a variable, or `A` and then `1`.
    fn doubt_shorter_variable(&mut self, text: &str, name: &str, stands_alone: bool, span: Span) {
        let Some(shorter) = self.variables_at(text).nth(1).filter(|_| !stands_alone) else {
            return;
        };
        let rest = &name[shorter.len()..];
        if (self.reader.has(rest) || self.reader.alphabet.exact(rest).is_some())
            && self.is_news(name)
        {
            let message =
                format!("`{name}` was read as one variable, and not as `{shorter}` and `{rest}`");
            self.reader
                .guessed(span, message, "put spaces between the symbols");
        }
    }

    fn tokens<'t>(&mut self, body: &'t [Line]) -> Vec<(Token<'t>, Span)> {
        let mut tokens = Vec::new();
        for line in body {
            let (mut rest, mut starts_piece) = (line.text.as_str(), true);
            while !rest.is_empty() && tokens.len() <= limits::MOVES {
                let span = line.place(&rest[..rest.ceil_char_boundary(1)]);
                let (token, length) = self.token(rest, starts_piece, span);
                tokens.push((token, line.place(&rest[..length])));
                starts_piece = [Token::Bar, Token::Symbol(",")].contains(&token)
                    || rest[length..].starts_with([' ', '\t']);
                rest = rest[length..].trim_start();
            }
            self.doubt_words(line);
        }
        tokens
    }

    /// `id` is two terminals, unless the alphabet says that it is one.
    fn doubt_words(&mut self, line: &Line) {
        let is_name = |piece: &&str| {
            let name = fields::bare(piece);
            let is_spelled = (prose::is_word(name) || ["id", "if"].contains(&name))
                && name.chars().all(char::is_lowercase);
            is_spelled && self.variables.exact(piece).is_none()
        };
        if self.reader.known.is_none()
            && let Some(word) = line.text.split([' ', '|']).find(is_name)
            && self.is_news("words")
        {
            let message = format!(
                "a word such as {} was read as a terminal for each letter",
                shown(word)
            );
            self.reader.took(
                line.place(word),
                message,
                "to make it one terminal, list it in a line such as `alphabet: id + *`",
            );
        }
    }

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

    fn terminal(&mut self, symbol: &str, span: Span) -> Item {
        if !self.reader.has(symbol) && self.is_news(symbol) {
            if self.is_quoted && "()[]{}*+?".contains(symbol) {
                let message =
                    format!("`{symbol}` is an operator of extended BNF, which is not read");
                self.reader.unsupported(
                    span,
                    message,
                    "write a rule for it, or put it in quotes if it is a terminal",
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

    /// Rules for the first variable that come after a gap may start another grammar.
    fn doubt_second_grammar(&mut self, rules: &[rules::Rule]) {
        let text = &self.reader.notes.source.text;
        let starts_anew = |two: &[rules::Rule]| {
            let end = two[0]
                .body
                .last()
                .map_or(0, |piece| piece.span.end as usize);
            let gap = text.get(end..two[1].head.span.start as usize).unwrap_or("");
            two[1].head.text == rules[0].head.text && gap.matches('\n').count() > 1
        };
        if rules.windows(2).any(starts_anew) {
            self.reader.doubt();
        }
    }

    /// The first head, unless a header names another.
    fn start(&mut self) -> Option<usize> {
        let Some(header) = self.reader.headers.get(Key::Start).cloned() else {
            let usual = self.variables.exact("S").filter(|&usual| usual > 0);
            if usual.is_some() && self.reader.notes.takes(Slip::StartIsS) {
                return usual;
            } else if usual.is_some() && !["S0", "S₀", "S_0", "S'"].contains(&&self.variables[0])
            {
                let message = format!(
                    "the start variable is `{}`, of the first rule, and not `S`",
                    &self.variables[0]
                );
                self.reader.took(
                    self.reader.places[0],
                    message,
                    "name it in a line such as `start: S`",
                );
            }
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

    fn grammar(mut self, written: &[rules::Rule]) -> Option<Body> {
        self.refuse_contexts(written);
        self.doubt_second_grammar(written);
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
        Some(Body::Cfg(Cfg {
            variables: self.variables,
            grammar,
        }))
    }
}
