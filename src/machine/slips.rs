//! The ways in which a file can be read in another book's notation.

use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Slip {
    List,
    TypedEpsilon,
    SpelledEpsilon,
    Spaces,
    Bar,
    PlusIsUnion,
    PlusRepeats,
    StartIsS,
    OtherBottom,
    EmptyStack,
    TypedBlank,
    CapitalBlank,
    NoBlank,
    Slash,
    DotIsAny,
}

pub type Slips = BTreeSet<Slip>;

impl Slip {
    /// What is taken to hold, after "if".
    pub fn reading(self) -> &'static str {
        match self {
            Slip::List => "a label such as `0,1` is a choice of symbols",
            Slip::TypedEpsilon => "a typed `ε` or `λ` is the empty string",
            Slip::SpelledEpsilon => "a stand-in such as `e` or `eps` is the empty string",
            Slip::Spaces => "spaces are no symbols",
            Slip::Bar => "`|` separates alternatives",
            Slip::PlusIsUnion => "`+` is union",
            Slip::PlusRepeats => "`+` means one or more, and `?` at most one",
            Slip::StartIsS => "the start variable is S, and not that of the first rule",
            Slip::OtherBottom => "the stack starts with the symbol that its moves expect there",
            Slip::EmptyStack => "it accepts by empty stack",
            Slip::TypedBlank => "a typed `_` or the like is the blank",
            Slip::CapitalBlank => "`B` is the blank",
            Slip::NoBlank => "a letter such as `B` is an ordinary symbol, and not the blank",
            Slip::Slash => "`/` separates alternatives",
            Slip::DotIsAny => "`.` is any symbol",
        }
    }
}

/// Each set of slips under which a text of so many `bytes` reads otherwise, the smaller sets first.
/// `reread` gives the slips that are noticed under a set, and what is read.
pub fn readings<T, F: Fn(&Slips) -> Option<(Slips, T)>>(
    noticed: &Slips,
    bytes: usize,
    reread: F,
) -> impl Iterator<Item = (Slips, T)> + use<T, F> {
    const MOST_READINGS: usize = 32;
    /// Of all those readings together.
    const MOST_BYTES: usize = 4 << 20;
    let mut sets: Vec<Slips> = noticed.iter().map(|&slip| Slips::from([slip])).collect();
    let most = MOST_READINGS.min(MOST_BYTES / (1 + bytes));
    let attempts = (0..most).map_while(move |index| {
        let slips = sets.get(index)?.clone();
        let Some((noticed, reading)) = reread(&slips) else {
            return Some(None);
        };
        for &more in noticed.difference(&slips) {
            let larger = slips.iter().copied().chain([more]).collect();
            if !sets.contains(&larger) {
                sets.push(larger);
            }
        }
        Some(Some((slips, reading)))
    });
    attempts.flatten()
}
