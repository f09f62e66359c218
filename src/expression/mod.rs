//! The expression language of tests, predicates and functions: the part of ACL2s that facts about
//! machines need.
//!
//! `program` reads the top-level forms of a file. `compile` resolves the names in each expression
//! against a `World` and checks its types, which gives the tree of `ast`. `eval` works out its
//! value under a limit on work, with the functions that `builtin` declares and `apply` carries out.

mod apply;
mod ast;
mod builtin;
mod compile;
mod eval;
mod program;
mod runtime;
mod types;
mod value;
mod world;

pub use apply::arithmetic;
pub use ast::{Claim, Expr, Node, Program, Test};
pub use builtin::{Builtin, Function};
pub use eval::Evaluator;
pub use program::{mentioned_symbols, one_line};
pub use runtime::Stop;
pub use types::{Domain, Type};
pub use value::{Atom, Value};
pub use world::{Named, World, aliases};
