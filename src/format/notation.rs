//! What a field or a PDA comes to in another book's notation. Each function leaves it as it is,
//! unless the slip is one that the reader takes.

use super::notes::Notes;
use crate::machine::Slip;
use crate::machine::context_free::cfg::Cfg;
use crate::machine::context_free::pda::Pda;
use std::borrow::Cow;

pub const TYPED_EPSILON: [char; 5] = ['ε', 'λ', 'ϵ', 'Λ', 'ɛ'];

impl Notes {
    /// A string of symbols without its spaces and its signs for the empty string.
    pub fn string<'a>(&mut self, text: &'a str) -> Cow<'a, str> {
        const STAND_INS: [&str; 8] = ["e", "eps", "epsilon", "lambda", "!", "&", "_", "€"];
        let is_stand_in = |word: &&str| word.eq_ignore_ascii_case(text.trim());
        if STAND_INS.iter().any(is_stand_in) && self.takes(Slip::SpelledEpsilon) {
            return "".into();
        }
        let mut text = Cow::from(text);
        if text.contains(TYPED_EPSILON) && self.takes(Slip::TypedEpsilon) {
            text = text.replace(TYPED_EPSILON, "").into();
        }
        if text.contains(char::is_whitespace) && self.takes(Slip::Spaces) {
            text = text.replace(char::is_whitespace, "").into();
        }
        text
    }

    /// The choices in a label.
    pub fn choices<'a>(&mut self, label: &'a str) -> Vec<&'a str> {
        let pieces = |separator: char| {
            let pieces: Vec<&str> = label.split(separator).map(str::trim).collect();
            Some(pieces).filter(|pieces| pieces.len() > 1 && !pieces.contains(&""))
        };
        let list = [',', '|', '+', ';', ' ']
            .into_iter()
            .filter(|_| label.len() > 2)
            .find_map(pieces);
        list.filter(|_| self.takes(Slip::List))
            .unwrap_or(vec![label])
    }

    /// Hopcroft's `Z₀` is JFLAP's `Z`.
    pub fn stack_string<'a>(&mut self, text: Cow<'a, str>) -> Cow<'a, str> {
        let mut spellings = ["Z0", "z0", "Z₀", "z₀", "Z_0", "Zo"].into_iter();
        match spellings.find(|&spelling| text.contains(spelling)) {
            Some(spelling) if self.takes(Slip::OtherBottom) => text.replace(spelling, "Z").into(),
            _ => text,
        }
    }

    pub fn is_blank(&mut self, symbol: &str) -> bool {
        match symbol {
            "B" => self.takes(Slip::CapitalBlank),
            "_" | " " | "⊔" | "␣" | "Δ" | "λ" | "ε" => self.takes(Slip::TypedBlank),
            _ => false,
        }
    }

    /// The first rule gives the start variable, unless `S` is taken for it.
    pub fn start_variable(&mut self, cfg: &mut Cfg) {
        if let Some(start) = cfg.likelier_start().filter(|_| self.takes(Slip::StartIsS)) {
            cfg.grammar.start = start;
        }
    }

    pub fn conventions(&mut self, pda: &mut Pda) {
        // Who starts with an empty stack and marks accept states follows Sipser, who has no other way.
        let follows_sipser = pda.bottom.is_none() && pda.accept.contains(&true);
        pda.by_empty_stack |= !follows_sipser && self.takes(Slip::EmptyStack);
        let stackable = pda.stackable();
        let popped = pda.moves.iter().filter_map(|step| step.pop.last().copied());
        let mut expected: Vec<_> = popped.filter(|&symbol| !stackable[symbol]).collect();
        // A symbol that is pushed only onto the missing marker is not stackable either.
        let is_marker = |&symbol: &usize| ["z", "Z", "$", "#", "⊥"].contains(&&pda.stack[symbol]);
        expected.sort_by_key(|symbol| !is_marker(symbol));
        let Some(&marker) = expected.first().filter(|_| self.takes(Slip::OtherBottom)) else {
            return;
        };
        let is_twin = |&bottom: &usize| pda.stack[bottom].eq_ignore_ascii_case(&pda.stack[marker]);
        if let Some(twin) = pda.bottom.replace(marker).filter(is_twin) {
            let strings = pda
                .moves
                .iter_mut()
                .flat_map(|step| [&mut step.pop, &mut step.push]);
            strings
                .flatten()
                .filter(|symbol| **symbol == twin)
                .for_each(|symbol| *symbol = marker);
        }
    }
}
