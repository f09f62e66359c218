//! The symbols of a question, and how an answer's own must fit them.

use crate::diagnostic::{Code, Diagnostic};
use crate::machine::{Machine, Names};
use crate::text::listed;
use std::sync::Arc;

/// Where a question has its alphabet from.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Basis {
    /// The reference declares it, and no option confirms that.
    Declared,
    /// The option `alphabet`.
    Given,
    /// The option `inputs`.
    Promised,
    /// It is what the reference reads. A word with any other symbol is one to reject.
    Read,
    /// It is what a Turing machine reads, less what seem to be its work symbols.
    Guessed,
}

#[derive(Clone, Debug)]
pub struct Alphabet {
    pub symbols: Arc<Names>,
    pub basis: Basis,
}

/// The symbols of `from` that `other` has in no letter case.
pub fn missing<'a>(from: &'a Names, other: &Names) -> Vec<&'a str> {
    let absent = (0..from.len()).filter(|&symbol| from.counterpart(symbol, other).is_none());
    absent.map(|symbol| &from[symbol]).collect()
}

/// `` `a`, `b` ``.
pub fn show<S: AsRef<str>>(symbols: &[S]) -> String {
    listed(
        symbols
            .iter()
            .map(|symbol| format!("`{}`", symbol.as_ref())),
        symbols.len(),
        12,
    )
}

/// The value of the option `alphabet` that gives these symbols.
pub fn write<'a>(symbols: impl IntoIterator<Item = &'a str>) -> String {
    let visible = |symbol| if symbol == " " { "␣" } else { symbol };
    symbols
        .into_iter()
        .map(visible)
        .collect::<Vec<_>>()
        .join(" ")
}

impl Alphabet {
    /// No option has said that there are no other symbols.
    pub fn is_open(&self) -> bool {
        !matches!(self.basis, Basis::Given | Basis::Promised)
    }

    /// Checks the alphabet that an answer declares, if it declares one.
    pub fn admit(&self, answer: &Machine) -> Result<(), Diagnostic> {
        let is_tm = answer.tm().is_some();
        // An automaton simply rejects a symbol that it lacks, but a TM cannot be run on it.
        if !answer.declared || self.basis == Basis::Read && !is_tm {
            return Ok(());
        }
        let may_have_more = match self.basis {
            Basis::Declared => false,
            // A TM converted from JFLAP declares its work symbols as input too.
            Basis::Given => is_tm,
            Basis::Promised | Basis::Read | Basis::Guessed => true,
        };
        match self.basis {
            Basis::Promised => must_declare(answer, &self.symbols.without_blank(), may_have_more),
            _ => must_declare(answer, &self.symbols, may_have_more),
        }
    }

    /// What to say of the symbols that an automaton reads, and that no input holds.
    pub fn note_on_others(&self, answer: &Machine) -> Option<String> {
        let others = self.others(answer);
        let is_news = !others.is_empty() && answer.tm().is_none() && !answer.declared;
        is_news.then(|| {
            format!(
                "This answer also reads {}, which no input holds.",
                show(&others)
            )
        })
    }

    /// The input symbols of an answer that are not among these. A TM's work symbols are none.
    pub fn others<'a>(&self, answer: &'a Machine) -> Vec<&'a str> {
        let own = &answer.alphabet;
        // Between two drawings letter case counts, as it does in JFLAP.
        let is_exact = self.basis == Basis::Read && !answer.declared && answer.tm().is_none();
        let is_known = |symbol: usize| match is_exact {
            true => self.symbols.exact(&own[symbol]).is_some(),
            false => own.counterpart(symbol, &self.symbols).is_some(),
        };
        let written = answer.tm().map(|tm| tm.written_anew());
        let is_work_symbol =
            |symbol: usize| written.as_ref().is_some_and(|written| written[symbol + 1]);
        let others = (0..own.len()).filter(|&symbol| !is_known(symbol) && !is_work_symbol(symbol));
        others.map(|symbol| &own[symbol]).collect()
    }
}

pub fn must_declare(
    machine: &Machine,
    expected: &Names,
    may_have_more: bool,
) -> Result<(), Diagnostic> {
    let mut faults = Vec::new();
    let lacking = missing(expected, &machine.alphabet);
    if !lacking.is_empty() {
        faults.push(format!("lacks {}", show(&lacking)));
    }
    let extra = missing(&machine.alphabet, expected);
    if !extra.is_empty() && !may_have_more {
        faults.push(format!(
            "has {}, which the problem's does not",
            show(&extra)
        ));
    }
    if faults.is_empty() {
        return Ok(());
    }
    let message = format!("this alphabet {}", faults.join(" and "));
    let wanted = listed(expected.iter(), expected.len(), 40).replace(", ", " ");
    let error = Diagnostic::error(Code::AlphabetMismatch, message)
        .help(format!("the alphabet must be ({wanted})"));
    Err(machine.locate(error, machine.origin.alphabet))
}
