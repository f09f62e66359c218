//! The characters of a set, in their ASCII spellings, and the names that have been met.

use super::definition::Unknown;
use crate::machine::{Names, Numbering, Symbol};

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿ";
const LOWERED: &str = "0123456789+-()abcdefghijklmnoprstuvwxyzR";
const DEEPEST: usize = 30;
const MOST_UNKNOWNS: usize = 26;

/// What could not be read, and its offset in bytes.
pub struct Fault {
    pub offset: usize,
    pub message: String,
}

pub struct Cursor {
    /// Each with the offset of what it was spelled as.
    characters: Vec<(char, usize)>,
    end: usize,
    pub at: usize,
    depth: usize,
    pub alphabet: Names,
    /// The problem has given the alphabet, so no symbol can be added.
    pub is_closed: bool,
    /// The letter of each unknown. One without a name has `None` and a number of its own.
    pub unknowns: Numbering<(Option<char>, usize)>,
    /// The unknowns without a name: those of stars and of sets of symbols.
    pub stars: usize,
    /// The letters that stand before an `in`.
    pub word_variables: Vec<char>,
    /// Each symbol, once for each time that it was read.
    pub mentions: Vec<Symbol>,
    /// The last `i, j >= 1`, or `in` that rules some word out, ends here.
    pub shared_bound: Option<usize>,
}

fn respelled(character: char) -> Option<&'static str> {
    Some(match character {
        '≥' | '⩾' => ">=",
        '≤' | '⩽' => "<=",
        '≠' => "!=",
        '∈' => " in ",
        '∧' => " and ",
        '∨' => " or ",
        '¬' => " not ",
        '−' | '–' => "-",
        '∣' | '│' => "|",
        '∗' => "*",
        'λ' | 'ϵ' => "ε",
        '₀' => "_0",
        '₁' => "_1",
        'ₐ' => "_a",
        _ => return None,
    })
}

/// A run of raised characters becomes `^(…)`.
fn in_ascii(text: &str) -> Vec<(char, usize)> {
    let mut characters = Vec::new();
    let mut is_raised = false;
    for (offset, character) in text.char_indices().chain([(text.len(), ' ')]) {
        let mut push = |text: &str| characters.extend(text.chars().map(|plain| (plain, offset)));
        let place = RAISED.chars().position(|raised| raised == character);
        match (std::mem::replace(&mut is_raised, place.is_some()), place) {
            (false, Some(_)) => push("^("),
            (true, None) => push(")"),
            _ => {}
        }
        match (place, respelled(character)) {
            (Some(place), _) => push(&LOWERED[place..=place]),
            (None, Some(plain)) => push(plain),
            (None, None) => push(&character.to_string()),
        }
    }
    characters
}

impl Cursor {
    pub fn new(text: &str, alphabet: Option<&Names>) -> Cursor {
        let mut cursor = Cursor {
            characters: in_ascii(text),
            end: text.trim_end().len(),
            at: 0,
            depth: 0,
            alphabet: alphabet.cloned().unwrap_or_default(),
            is_closed: alphabet.is_some(),
            unknowns: Numbering::default(),
            stars: 0,
            word_variables: Vec::new(),
            mentions: Vec::new(),
            shared_bound: None,
        };
        for start in 0..cursor.characters.len() {
            cursor.at = start;
            if cursor.may_start_atom() {
                let letters = cursor.letters();
                if cursor.eat_word("in") && matches!(cursor.peek(), Some('{' | 'Σ')) {
                    cursor.word_variables.extend(letters);
                }
            }
        }
        cursor.at = 0;
        cursor
    }

    /// The next character, even a space.
    pub fn here(&self) -> Option<char> {
        self.characters
            .get(self.at)
            .map(|&(character, _)| character)
    }

    pub fn peek(&mut self) -> Option<char> {
        while self.here().is_some_and(char::is_whitespace) {
            self.at += 1;
        }
        self.here()
    }

    pub fn take(&mut self) -> Option<char> {
        let character = self.peek()?;
        self.at += 1;
        Some(character)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.peek();
        let rest = self.characters[self.at..]
            .iter()
            .map(|&(character, _)| character);
        let length = text.chars().count();
        let is_there = rest.take(length).eq(text.chars());
        if is_there {
            self.at += length;
        }
        is_there
    }

    fn starts_name(&self) -> bool {
        self.at == 0 || !self.characters[self.at - 1].0.is_alphabetic()
    }

    /// In `n < m, w in {a}*`, the `m` ends a comparison and starts no list.
    fn may_start_atom(&self) -> bool {
        let before = self.characters[..self.at]
            .iter()
            .map(|&(character, _)| character);
        let previous = before.rev().find(|character| !character.is_whitespace());
        previous.is_some_and(|character| "{|:,(".contains(character) || character.is_alphabetic())
    }

    /// Eats a keyword that is no part of a longer row of letters.
    pub fn eat_word(&mut self, word: &str) -> bool {
        self.peek();
        let start = self.at;
        if self.starts_name() && self.eat(word) && !self.here().is_some_and(char::is_alphabetic) {
            return true;
        }
        self.at = start;
        false
    }

    pub fn expect(&mut self, text: &str) -> Result<(), Fault> {
        if self.eat(text) {
            return Ok(());
        }
        Err(self.expected(&format!("`{text}`")))
    }

    /// A letter that stands alone.
    pub fn letter(&mut self) -> Option<char> {
        let letter = self.peek().filter(|letter| letter.is_alphabetic())?;
        self.eat_word(&letter.to_string()).then_some(letter)
    }

    /// Letters with commas between them, as in `i, j, k`.
    pub fn letters(&mut self) -> Vec<char> {
        let mut letters = Vec::from_iter(self.letter());
        let mut end = self.at;
        while !letters.is_empty()
            && self.eat(",")
            && let Some(letter) = self.letter()
        {
            letters.push(letter);
            end = self.at;
        }
        self.at = end;
        letters
    }

    pub fn fault(&mut self, message: impl Into<String>) -> Fault {
        self.peek();
        self.fault_at(self.at, message)
    }

    pub fn fault_at(&self, at: usize, message: impl Into<String>) -> Fault {
        let rest = self.characters.get(at..).unwrap_or_default();
        let next = rest
            .iter()
            .find(|(character, _)| !character.is_whitespace());
        Fault {
            offset: next.map_or(self.end, |&(_, offset)| offset),
            message: message.into(),
        }
    }

    pub fn expected(&mut self, wanted: &str) -> Fault {
        let found = self
            .peek()
            .map_or("the end".to_string(), |found| format!("`{found}`"));
        self.fault(format!("expected {wanted}, and found {found}"))
    }

    /// Reads something inside brackets, which may not nest without end.
    pub fn nested<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        if self.depth == DEEPEST {
            return Err(self.fault("this is nested too deeply"));
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// The next character, as a symbol of the alphabet.
    pub fn symbol(&mut self) -> Result<Symbol, Fault> {
        let start = self.at;
        self.eat("\\");
        let name = self
            .take()
            .ok_or_else(|| self.expected("a symbol"))?
            .to_string();
        if !self.is_closed {
            let symbol = self.alphabet.add(&name);
            self.mentions.push(symbol);
            return Ok(symbol);
        }
        let symbol = self.alphabet.find(&name);
        symbol.ok_or_else(|| {
            self.fault_at(start, format!("`{name}` is not in the problem's alphabet"))
        })
    }

    pub fn unknown(&mut self, letter: char) -> Unknown {
        self.unknowns.number((Some(letter), 0))
    }

    pub fn nameless_unknown(&mut self) -> Unknown {
        self.stars += 1;
        self.unknowns.number((None, self.stars))
    }

    pub fn must_have_few_unknowns(&mut self) -> Result<(), Fault> {
        if self.unknowns.len() <= MOST_UNKNOWNS {
            return Ok(());
        }
        let message = format!("there may be {MOST_UNKNOWNS} variables and stars");
        Err(self.fault_at(0, message))
    }
}
