//! Programs, after their names are resolved and their types checked.

use super::builtin::Builtin;
use super::types::Domain;
use super::value::Value;
use super::world::World;
use crate::diagnostic::{Source, Span};
use std::sync::Arc;

pub enum Node {
    Constant(Value),
    /// A place in the frame of the current function or test.
    Variable(usize),
    If(Box<[Expr; 3]>),
    And(Vec<Expr>),
    Or(Vec<Expr>),
    Implies(Box<[Expr; 2]>),
    /// Each value takes the next place in the frame.
    Let(Vec<Expr>, Box<Expr>),
    /// `NAME-wordp` and its kin.
    Member(Domain, Box<Expr>),
    Builtin(&'static Builtin, Vec<Expr>),
    Call(usize, Vec<Expr>),
}

pub struct Expr {
    pub node: Node,
    pub span: Span,
}

pub enum Claim {
    /// `check=`: the value, and what it should be.
    Equal(Expr, Expr),
    ForAll(Vec<(String, Domain)>, Expr),
    /// A bare expression, whose value is shown.
    Show(Expr),
}

pub struct Test {
    pub name: String,
    pub source: Arc<Source>,
    pub span: Span,
    pub claim: Claim,
}

pub struct Program {
    pub world: World,
    /// The bodies of the helpers.
    pub functions: Vec<Expr>,
    pub tests: Vec<Test>,
}
