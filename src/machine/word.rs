//! States, symbols and words are numbers. `Names` spells them.

/// The place of a state in its machine's [`Names`].
pub type State = usize;

/// The place of a symbol in its alphabet.
pub type Symbol = usize;

pub type Word = Vec<Symbol>;

pub(super) fn renumber(word: &[Symbol], map: &[Option<Symbol>]) -> Option<Word> {
    word.iter().map(|&a| map[a]).collect()
}
