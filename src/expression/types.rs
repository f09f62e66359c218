//! The static types of expressions, and the domains that variables range over.

use crate::machine::Model;

/// What is known of a value before anything runs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Any,
    /// `nil`: falsehood, the empty list and the blank.
    Nil,
    Bool,
    Int,
    Symbol,
    List,
    /// What `run-tm` gives.
    Configuration,
    Machine(Option<Model>),
}

impl Type {
    /// Whether a value of this type may do where `wanted` is needed.
    pub fn fits(self, wanted: Type) -> bool {
        match (self, wanted) {
            (Type::Any, _)
            | (_, Type::Any)
            | (Type::Nil, Type::Bool | Type::List | Type::Symbol) => true,
            // Lisp takes any list or symbol for a truth value, and a digit is a symbol.
            (Type::List | Type::Symbol, Type::Bool)
            | (Type::Int | Type::Bool, Type::Symbol)
            | (Type::Configuration, Type::List) => true,
            (Type::Machine(Some(actual)), Type::Machine(Some(wanted))) => {
                actual == wanted
                    || wanted == Model::Nfa && actual.is_regular()
                    || (actual, wanted) == (Model::Cfg, Model::Pda)
            }
            (Type::Machine(_), Type::Machine(_)) => true,
            _ => self == wanted,
        }
    }

    pub fn join(self, other: Type) -> Type {
        match (self, other) {
            (Type::Nil, known @ (Type::Bool | Type::List))
            | (known @ (Type::Bool | Type::List), Type::Nil) => known,
            _ if self == other => self,
            _ => Type::Any,
        }
    }

    pub fn noun(self) -> String {
        match self {
            Type::Machine(Some(model)) => return model.with_article(),
            Type::Machine(None) => "a machine",
            Type::Any => "a value",
            Type::Nil => "nil",
            Type::Bool => "a truth value",
            Type::Int => "a number",
            Type::Symbol => "a symbol",
            Type::List => "a list",
            Type::Configuration => "the result of run-tm",
        }
        .to_string()
    }
}

/// The values that a variable of a property ranges over. The numbers are those of machines.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Domain {
    Word(usize),
    Element(usize),
    Nat,
    Bool,
}

impl Domain {
    pub fn static_type(self) -> Type {
        match self {
            Domain::Word(_) => Type::List,
            Domain::Element(_) => Type::Any,
            Domain::Nat => Type::Int,
            Domain::Bool => Type::Bool,
        }
    }
}
