//! How a machine was written. Messages and repairs speak the same way.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Lisp,
    Jflap,
    /// `S -> aSb | ε`.
    Rules,
    /// With its sign for union.
    Expression(char),
    /// `δ(q, a) = p`.
    Delta,
    /// `q -a-> p`.
    Arrows,
    Table,
    Tikz,
    Dot,
    Doty,
    Morphett,
    TuringMachineIo,
    TuringMachineSimulator,
}

impl Syntax {
    /// Whether it is one of the loose notations, which can be misread.
    pub fn is_text(self) -> bool {
        !matches!(self, Syntax::Lisp | Syntax::Jflap)
    }

    /// What follows "written".
    pub fn manner(self) -> &'static str {
        match self {
            Syntax::Lisp => "as a Lisp form",
            Syntax::Jflap => "by JFLAP",
            Syntax::Rules => "as rules",
            Syntax::Expression('+') => "with + for union",
            Syntax::Expression(_) => "as text",
            Syntax::Delta | Syntax::Arrows => "as a list of moves",
            Syntax::Table => "as a table",
            Syntax::Tikz => "in TikZ",
            Syntax::Dot => "in Graphviz's DOT",
            Syntax::Doty => "for Doty's simulator",
            Syntax::Morphett => "for Morphett's simulator",
            Syntax::TuringMachineIo => "for turingmachine.io",
            Syntax::TuringMachineSimulator => "for turingmachinesimulator.com",
        }
    }
}
