//! Why a checker does not accept a certificate.

use crate::budget::Exhausted;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    /// A step does not follow.
    Flaw(&'static str),
    Limit(Exhausted),
}

pub type Checked<T = ()> = Result<T, Refusal>;

pub fn ensure(holds: bool, flaw: &'static str) -> Checked {
    if holds {
        Ok(())
    } else {
        Err(Refusal::Flaw(flaw))
    }
}

impl From<Exhausted> for Refusal {
    fn from(cause: Exhausted) -> Refusal {
        Refusal::Limit(cause)
    }
}

impl From<&'static str> for Refusal {
    fn from(flaw: &'static str) -> Refusal {
        Refusal::Flaw(flaw)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Refusal::Flaw(flaw) => f.write_str(flaw),
            Refusal::Limit(_) => f.write_str("it is too large to check"),
        }
    }
}
