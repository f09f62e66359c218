//! The parts of an expression, before each has one meaning.

use crate::format::regex::Token;
use crate::limits;
use crate::machine::Symbol;

pub const MOST_TOKENS: usize = limits::MOVES / 2;

pub struct Conventions {
    /// There `+` always repeats, and `.` is a symbol.
    pub is_doty: bool,
    /// The sign for union that the text uses.
    pub union: char,
}

impl Default for Conventions {
    fn default() -> Self {
        Conventions {
            is_doty: false,
            union: '|',
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Sign {
    Token(Token),
    /// A `+` on the line, which is union or repetition.
    Plus {
        is_spaced: bool,
    },
    /// A `.`, which is concatenation or any symbol.
    Dot,
    OneOf(Vec<Symbol>),
    /// The least and the most times.
    Repeat(usize, Option<usize>),
    Defined(usize),
}

impl Sign {
    pub fn starts_operand(&self) -> bool {
        matches!(
            self,
            Sign::Token(Token::Open | Token::Leaf(_))
                | Sign::OneOf(_)
                | Sign::Defined(_)
                | Sign::Dot
        )
    }

    pub fn ends_operand(&self) -> bool {
        !matches!(
            self,
            Sign::Token(Token::Open | Token::Union) | Sign::Plus { .. }
        )
    }
}
