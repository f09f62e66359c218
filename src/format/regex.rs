//! Regular expressions in the dialect of the Lisp forms, where `+` repeats, and in JFLAP's, where it
//! is union. Those in text share the grammar, and bring their own tokens.

use super::symbols::{longest_name, split_symbols};
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::Names;
use crate::machine::Syntax;
use crate::machine::finite::regex::{Node, Regex};
use crate::text::suggestion;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Lisp,
    Jflap,
    /// The textbook's, with this sign for union.
    Text(char),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    Open,
    Close,
    Union,
    Postfix(char),
    Leaf(Node),
}

/// A mistake, at a byte of the expression.
pub struct Fault {
    pub code: Code,
    pub offset: usize,
    pub message: String,
    pub help: String,
}

fn syntax(offset: usize, message: &str, help: &str) -> Fault {
    Fault {
        code: Code::Syntax,
        offset,
        message: message.to_string(),
        help: help.to_string(),
    }
}

impl Dialect {
    pub fn of(syntax: Syntax) -> Dialect {
        match syntax {
            Syntax::Lisp => Dialect::Lisp,
            Syntax::Jflap => Dialect::Jflap,
            Syntax::Expression(union) => Dialect::Text(union),
            _ => Dialect::Text('|'),
        }
    }

    /// Itself, if it is the textbook's.
    pub fn as_text(self) -> Dialect {
        if matches!(self, Dialect::Text(_)) {
            self
        } else {
            Dialect::Text('|')
        }
    }

    fn operator(self, symbol: &str) -> Option<Token> {
        Some(match (symbol, self) {
            ("(", _) => Token::Open,
            (")", _) => Token::Close,
            ("*", _) | ("∗", Dialect::Lisp) => Token::Postfix('*'),
            ("+", Dialect::Jflap) | ("|" | "∪", Dialect::Lisp) => Token::Union,
            ("+", Dialect::Lisp) => Token::Postfix('+'),
            ("?", Dialect::Lisp) => Token::Postfix('?'),
            ("λ", _) | ("!", Dialect::Jflap) => Token::Leaf(Node::Epsilon),
            (_, Dialect::Lisp) if super::word::is_epsilon(symbol) => Token::Leaf(Node::Epsilon),
            ("∅", Dialect::Lisp) => Token::Leaf(Node::Empty),
            _ => return None,
        })
    }
}

/// In JFLAP's dialect, new symbols join `alphabet`.
fn tokens(
    text: &str,
    dialect: Dialect,
    alphabet: &mut Names,
) -> Result<Vec<(usize, Token)>, Fault> {
    let lisp = dialect == Dialect::Lisp;
    let known: Names = alphabet.iter().chain(lisp.then_some(":e")).collect();
    let (mut tokens, mut end, mut escaped) = (Vec::new(), 0, false);
    for symbol in split_symbols(text, &known, longest_name(&known)) {
        let offset = end;
        end += symbol.len();
        if !std::mem::take(&mut escaped) {
            escaped = lisp && symbol == "\\";
            if escaped || lisp && symbol.chars().all(crate::format::decode::is_space) {
                continue;
            }
            if let Some(operator) = dialect.operator(symbol) {
                tokens.push((offset, operator));
                continue;
            }
        }
        let found = if lisp {
            alphabet.find(symbol)
        } else {
            Some(alphabet.add(symbol))
        };
        let number = found.ok_or_else(|| {
            let help = format!(
                "{}; the operators are | * + ? ε ∅ and parentheses",
                suggestion(symbol, alphabet.iter())
            );
            Fault {
                code: Code::UnknownSymbol,
                offset,
                message: format!("`{symbol}` is not in the alphabet"),
                help,
            }
        })?;
        tokens.push((offset, Token::Leaf(Node::Symbol(number))));
    }
    if escaped {
        Err(syntax(
            end - 1,
            "nothing follows this backslash",
            "it makes the next character a symbol",
        ))
    } else {
        Ok(tokens)
    }
}

/// What has been read inside one pair of parentheses.
#[derive(Default)]
struct Group {
    opened: usize,
    alternatives: Option<usize>,
    sequence: Option<usize>,
    /// The operand that a postfix operator would apply to.
    last: Option<usize>,
}

impl Group {
    fn operand(&mut self, regex: &mut Regex, next: Option<usize>) {
        if let Some(last) = std::mem::replace(&mut self.last, next) {
            self.sequence = Some(
                self.sequence
                    .map_or(last, |before| regex.add(Node::Concat(before, last))),
            );
        }
    }

    /// Ends an alternative, and gives the union so far.
    fn alternative(&mut self, regex: &mut Regex, offset: usize) -> Result<usize, Fault> {
        self.operand(regex, None);
        let missing = || {
            syntax(
                offset,
                "an operand is missing here",
                "the empty string is written ε (in JFLAP, λ or !)",
            )
        };
        let sequence = self.sequence.take().ok_or_else(missing)?;
        let union = self
            .alternatives
            .map_or(sequence, |before| regex.add(Node::Union(before, sequence)));
        Ok(*self.alternatives.insert(union))
    }
}

fn limit(offset: usize, what: &str, most: usize) -> Fault {
    Fault {
        code: Code::Limit,
        ..syntax(offset, what, &format!("the limit is {most}"))
    }
}

/// `tokens` have their offsets, and `end` is that after the last. Some dialects take `()` for ε.
pub fn tree(
    tokens: &[(usize, Token)],
    takes_empty_group: bool,
    end: usize,
) -> Result<Regex, Fault> {
    let (mut regex, mut group, mut outer) = (Regex::default(), Group::default(), Vec::new());
    for (index, &(offset, token)) in tokens.iter().enumerate() {
        match token {
            Token::Leaf(node) => {
                let leaf = regex.add(node);
                group.operand(&mut regex, Some(leaf));
            }
            Token::Postfix(operator) => {
                let help = "it repeats what stands before it; union is | (in JFLAP, +)";
                let inner = group
                    .last
                    .ok_or_else(|| syntax(offset, &format!("`{operator}` has no operand"), help))?;
                let node = match operator {
                    '*' => Node::Star(inner),
                    '+' => Node::Plus(inner),
                    _ => Node::Optional(inner),
                };
                group.last = Some(regex.add(node));
            }
            Token::Union => drop(group.alternative(&mut regex, offset)?),
            Token::Open if outer.len() == limits::NESTING => {
                return Err(limit(
                    offset,
                    "parentheses nest too deeply",
                    limits::NESTING,
                ));
            }
            Token::Open => outer.push(std::mem::replace(
                &mut group,
                Group {
                    opened: offset,
                    ..Group::default()
                },
            )),
            Token::Close => {
                let around = outer.pop().ok_or_else(|| {
                    syntax(offset, "this `)` closes nothing", "remove it, or add a `(`")
                })?;
                let empty = takes_empty_group && tokens[index - 1].1 == Token::Open;
                let inner = if empty {
                    regex.add(Node::Epsilon)
                } else {
                    group.alternative(&mut regex, offset)?
                };
                group = around;
                group.operand(&mut regex, Some(inner));
            }
        }
    }
    if !outer.is_empty() {
        return Err(syntax(
            group.opened,
            "this `(` is never closed",
            "add a `)`",
        ));
    }
    group.alternative(&mut regex, end)?;
    Ok(regex)
}

/// Also gives the place of a `+` that looks meant as union, in an expression that has none.
pub fn parse(
    text: &str,
    dialect: Dialect,
    alphabet: &mut Names,
) -> Result<(Regex, Option<usize>), Fault> {
    if text.len() > limits::MOVES / 2 {
        return Err(limit(
            0,
            "the expression has too many characters",
            limits::MOVES / 2,
        ));
    }
    let tokens = tokens(text, dialect, alphabet)?;
    let regex = tree(&tokens, dialect == Dialect::Lisp, text.len())?;
    let infix = tokens.windows(2).find(|pair| {
        pair[0].1 == Token::Postfix('+') && matches!(pair[1].1, Token::Leaf(_) | Token::Open)
    });
    let has_union = tokens.iter().any(|token| token.1 == Token::Union);
    Ok((regex, infix.filter(|_| !has_union).map(|pair| pair[0].0)))
}

/// The error is what the dialect cannot say.
pub fn print(regex: &Regex, alphabet: &Names, dialect: Dialect) -> Result<String, String> {
    enum Task {
        Text(&'static str),
        /// A node, and how tightly its surroundings bind: 0 for union, 1 for concatenation, 2 for
        /// postfix.
        Node(usize, u8),
    }
    use Task::Text;
    let is_text = matches!(dialect, Dialect::Text(_));
    let lisp = dialect != Dialect::Jflap;
    let union = match dialect {
        Dialect::Jflap => "+",
        Dialect::Text('+') => " + ",
        Dialect::Text('∪') => " ∪ ",
        _ => "|",
    };
    let spaced = lisp
        && alphabet.iter().any(|symbol| {
            symbol.chars().count() > 1
                || symbol == ":"
                || is_text && !symbol.starts_with(|c: char| c.is_ascii_alphanumeric())
        });
    let (mut text, mut todo) = (String::new(), vec![Task::Node(regex.nodes.len() - 1, 0)]);
    while let Some(task) = todo.pop() {
        let (node, outer) = match task {
            Text(piece) => {
                text.push_str(piece);
                continue;
            }
            Task::Node(node, outer) => (regex.nodes[node], outer),
        };
        let (binding, parts) = match node {
            Node::Empty if lisp => (2, vec![Text("∅")]),
            Node::Empty => return Err("the empty set".to_string()),
            Node::Epsilon => (2, vec![Text(if lisp { "ε" } else { "λ" })]),
            Node::Symbol(a) if is_text => {
                // It could be found again among the operators.
                if alphabet[a].len() > 1
                    && alphabet[a].starts_with(['(', ')', '|', '*', '+', '?', '^', '\'', ' '])
                {
                    return Err(format!("the symbol `{}`", &alphabet[a]));
                }
                text += &match &alphabet[a] {
                    plain
                        if plain.len() == 1
                            && plain.starts_with(|c: char| c.is_ascii_alphanumeric()) =>
                    {
                        plain.to_string()
                    }
                    name if name.contains('\'') => format!("\"{name}\""),
                    name => format!("'{name}'"),
                };
                continue;
            }
            Node::Symbol(a) => {
                let symbol = &alphabet[a];
                let special = dialect.operator(symbol).is_some();

                let is_long = symbol.chars().count() > 1;
                if !lisp && (special || is_long)
                    || is_long && (symbol.trim() != symbol || symbol.len() > 64)
                {
                    return Err(format!("the symbol `{symbol}`"));
                }
                let escape = lisp
                    && (special
                        || symbol == "\\"
                        || symbol.chars().all(crate::format::decode::is_space));
                text.extend([if escape { "\\" } else { "" }, symbol]);
                continue;
            }
            Node::Union(x, y) => (0, vec![Task::Node(x, 0), Text(union), Task::Node(y, 0)]),
            Node::Concat(x, y) => (
                1,
                vec![
                    Task::Node(x, 1),
                    Text(if spaced { " " } else { "" }),
                    Task::Node(y, 1),
                ],
            ),
            Node::Star(x) => (2, vec![Task::Node(x, 2), Text("*")]),
            Node::Plus(x) if is_text => (
                2,
                vec![
                    Task::Node(x, 2),
                    Text(if alphabet.exact("^").is_some() {
                        "⁺"
                    } else {
                        "^+"
                    }),
                ],
            ),
            Node::Plus(x) if lisp => (2, vec![Task::Node(x, 2), Text("+")]),
            Node::Plus(x) => (1, vec![Task::Node(x, 1), Task::Node(x, 2), Text("*")]),
            Node::Optional(x) if is_text && alphabet.exact("?").is_some() => {
                (0, vec![Task::Node(x, 0), Text(union), Text("ε")])
            }
            Node::Optional(x) if lisp => (2, vec![Task::Node(x, 2), Text("?")]),
            Node::Optional(x) => (0, vec![Task::Node(x, 0), Text("+λ")]),
        };
        let (open, close) = if binding < outer {
            ("(", ")")
        } else {
            ("", "")
        };
        todo.extend(
            [Text(close)]
                .into_iter()
                .chain(parts.into_iter().rev())
                .chain([Text(open)]),
        );
        if text.len() > 8 * limits::MOVES {
            return Err("an expression this long".to_string());
        }
    }
    Ok(text)
}
