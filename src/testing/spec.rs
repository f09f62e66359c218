//! A machine as plain data, and its text in Lisp or JFLAP.

use crate::Machine;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Dfa,
    Nfa,
    Regex,
    Pda,
    Cfg,
    Tm,
    /// In JFLAP's form, with stay moves and choices.
    Ntm,
}

/// A PDA's `top` is what it pops. A TM reads `top`, writes `push[0]` and moves by `shift`; 0 is its blank.
/// A grammar's rule is `from -> push`, with terminals below `symbols` and variables from there on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Move {
    pub from: usize,
    pub read: Option<usize>,
    pub top: Option<usize>,
    pub push: Vec<usize>,
    pub shift: isize,
    pub to: usize,
}

#[derive(Clone, Debug)]
pub enum Expression {
    Empty,
    Epsilon,
    Symbol(usize),
    Binary(char, Box<Expression>, Box<Expression>),
    Postfix(char, Box<Expression>),
}

/// It starts in state 0. A TM accepts in state 1 and rejects in state 2.
#[derive(Clone, Debug)]
pub struct Spec {
    pub kind: Kind,
    pub symbols: usize,
    /// Stack or tape symbols.
    pub store: usize,
    pub accept: Vec<bool>,
    pub moves: Vec<Move>,
    pub expression: Expression,
}

impl Expression {
    pub fn text(&self) -> String {
        match self {
            Expression::Empty => "∅".into(),
            Expression::Epsilon => "ε".into(),
            Expression::Symbol(a) => a.to_string(),
            Expression::Binary(operator, x, y) => format!("({}{operator}{})", x.text(), y.text()),
            Expression::Postfix(operator, x) => format!("{}{operator}", x.text()),
        }
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("({})", items.collect::<Vec<_>>().join(" "))
}

impl Spec {
    pub fn cell(&self, symbol: usize) -> String {
        if symbol == 0 {
            "nil".into()
        } else {
            (symbol - 1).to_string()
        }
    }

    pub fn text(&self) -> String {
        let (states, alphabet) = (
            list((0..self.accept.len()).map(|q| format!("q{q}"))),
            list((0..self.symbols).map(|a| a.to_string())),
        );
        let accept = list(
            (0..self.accept.len())
                .filter(|&q| self.accept[q])
                .map(|q| format!("q{q}")),
        );
        let rows = |row: &dyn Fn(&Move) -> String| list(self.moves.iter().map(row));
        let read = |m: &Move| m.read.map_or(":e".into(), |a| a.to_string());
        let common = format!(
            ":states {states} :alphabet {alphabet} :start q0 :accept {accept} :transition-fun"
        );
        match self.kind {
            Kind::Dfa => {
                format!(
                    "(gen-dfa {common} {})",
                    rows(&|m| format!("((q{} {}) . q{})", m.from, read(m), m.to))
                )
            }
            Kind::Nfa => {
                format!(
                    "(gen-nfa {common} {})",
                    rows(&|m| format!("((q{} {}) . (q{}))", m.from, read(m), m.to))
                )
            }
            Kind::Regex => format!(
                "(gen-regex :alphabet {alphabet} :regex \"{}\")",
                self.expression.text()
            ),
            Kind::Pda => {
                let stack = |symbols: &mut dyn Iterator<Item = usize>| {
                    list(symbols.map(|x| format!("x{x}")))
                };
                let row = |m: &Move| {
                    format!(
                        "((q{} {} {}) . ((q{} {})))",
                        m.from,
                        read(m),
                        stack(&mut m.top.into_iter()),
                        m.to,
                        stack(&mut m.push.iter().copied())
                    )
                };
                format!(
                    "(gen-pda {common} {} :stack-alphabet {})",
                    rows(&row),
                    stack(&mut (0..self.store))
                )
            }
            Kind::Cfg => {
                let item = |&x: &usize| {
                    if x < self.symbols {
                        x.to_string()
                    } else {
                        format!("q{}", x - self.symbols)
                    }
                };
                let rules = rows(&|m| {
                    format!(
                        "(q{} . ({}))",
                        m.from,
                        list(m.push.iter().map(item).chain([":e".into()]))
                    )
                });
                format!(
                    "(gen-cfg :variables {states} :alphabet {alphabet} :start q0 :rules {rules})"
                )
            }
            Kind::Tm => {
                let row = |m: &Move| {
                    format!(
                        "((q{} {}) . (q{} {} {}))",
                        m.from,
                        self.cell(m.top.unwrap()),
                        m.to,
                        self.cell(m.push[0]),
                        if m.shift < 0 { "L" } else { "R" }
                    )
                };
                format!(
                    "(gen-tm {common} {} :reject-state q2 :tape-alphabet {})",
                    rows(&row),
                    list((0..self.store).map(|x| self.cell(x)))
                )
            }
            Kind::Ntm => {
                let marks = |q| ["<initial/>", "<final/>", ""][usize::min(q, 2)];
                let states: String = (0..self.accept.len())
                    .map(|q| format!("<state id='{q}'>{}</state>", marks(q)))
                    .collect();
                let cell = |symbol| self.cell(symbol).replace("nil", "");
                let arrow = |m: &Move| {
                    let (read, write, letter) = (
                        cell(m.top.unwrap()),
                        cell(m.push[0]),
                        ["L", "S", "R"][(m.shift + 1) as usize],
                    );
                    format!(
                        "<transition><from>{}</from><to>{}</to><read>{read}</read><write>{write}</write><move>{letter}</move></transition>",
                        m.from, m.to
                    )
                };
                format!(
                    "<structure><type>turing</type>{states}{}</structure>",
                    self.moves.iter().map(arrow).collect::<String>()
                )
            }
        }
    }

    pub fn machine(&self) -> Machine {
        Machine::parse("generated", self.text())
            .unwrap_or_else(|error| panic!("{}\n{error}", self.text()))
    }

    /// The value of `--alphabet`.
    pub fn alphabet(&self) -> String {
        (0..self.symbols)
            .map(|a| a.to_string())
            .collect::<Vec<_>>()
            .join(" ")
    }
}
