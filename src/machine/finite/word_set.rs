//! A regular set of words that can be listed, counted and sampled by length: the inputs of a
//! question.

use super::dfa::Table;
use super::minimize::minimize;
use crate::machine::explore::{marked, next_word, reachable};
use crate::machine::word::{State, Symbol, Word};
use num_bigint::BigUint;

/// Its table is minimal and has no moves into a dead state, so every path can be led to acceptance.
#[derive(Clone, Debug, PartialEq)]
pub struct WordSet {
    table: Table,
    everything: bool,
}

impl WordSet {
    pub fn new(table: &Table) -> WordSet {
        let mut table = minimize(table);
        let backwards = table.moves().map(|(from, _, to)| (to, from));
        let live = reachable(table.len(), marked(&table.accept), backwards);
        let dead_ends: Vec<_> = table.moves().filter(|&(_, _, to)| !live[to]).collect();
        for (from, symbol, _) in dead_ends {
            table.set(from, symbol, None);
        }
        let everything = table.accept == [true];
        WordSet { table, everything }
    }

    /// Every word over those of `symbols` symbols that are `allowed`.
    pub fn over(symbols: usize, allowed: impl Fn(Symbol) -> bool) -> WordSet {
        let mut table = Table::new(symbols, 0, vec![true]);
        for symbol in (0..symbols).filter(|&symbol| allowed(symbol)) {
            table.set(0, symbol, Some(0));
        }
        WordSet {
            everything: table.is_total(),
            table,
        }
    }

    pub fn everything(symbols: usize) -> WordSet {
        WordSet::over(symbols, |_| true)
    }

    pub fn is_everything(&self) -> bool {
        self.everything
    }

    pub fn table(&self) -> &Table {
        &self.table
    }

    pub fn contains(&self, word: &[Symbol]) -> bool {
        self.everything || self.table.accepts(word)
    }

    /// For each length from 0 on, the states that its prefixes lead to. It ends where there is
    /// none.
    fn frontiers(&self) -> impl Iterator<Item = Vec<State>> {
        std::iter::successors(Some(vec![self.table.start]), move |states| {
            let successors = |&from: &State| {
                (0..self.table.symbols).filter_map(move |symbol| self.table.next(from, symbol))
            };
            let mut next: Vec<State> = states.iter().flat_map(successors).collect();
            next.sort_unstable();
            next.dedup();
            (!next.is_empty()).then_some(next)
        })
    }

    /// The length of the shortest word, if there is a word.
    pub fn shortest(&self) -> Option<usize> {
        self.frontiers()
            .position(|states| states.iter().any(|&state| self.table.accept[state]))
    }

    /// The length of the longest word, if the set is finite.
    pub fn longest(&self) -> Option<usize> {
        // A path with more moves than there are states has a cycle.
        let lengths = self.frontiers().take(self.table.len() + 1).count();
        (lengths <= self.table.len()).then_some(lengths - 1)
    }

    /// The number of words of each length from 0 on.
    pub fn counts(&self) -> impl Iterator<Item = BigUint> {
        let mut first = vec![BigUint::ZERO; self.table.len()];
        first[self.table.start] = 1u8.into();
        let paths = std::iter::successors(Some(first), |paths| {
            let mut next = vec![BigUint::ZERO; paths.len()];
            for (from, _, to) in self.table.moves() {
                next[to] += &paths[from];
            }
            Some(next)
        });
        paths.map(|paths| marked(&self.table.accept).map(|state| &paths[state]).sum())
    }

    pub fn of_length(&self, length: usize) -> Words<'_> {
        let mut finishing = vec![self.table.accept.clone()];
        for _ in 0..length {
            let (later, mut here) = (
                &finishing[finishing.len() - 1],
                vec![false; self.table.len()],
            );
            for (from, _, to) in self.table.moves() {
                here[from] |= later[to];
            }
            finishing.push(here);
        }
        finishing.reverse();
        Words {
            set: self,
            finishing,
        }
    }

    /// Every word: shorter ones first, then in dictionary order.
    pub fn iter(&self) -> impl Iterator<Item = Word> {
        let lengths = 0..=self.longest().unwrap_or(usize::MAX);
        lengths.flat_map(|length| {
            let words = self.of_length(length);
            std::iter::successors(words.first(), move |word| {
                let mut next = word.clone();
                words.advance(&mut next, length).then_some(next)
            })
        })
    }
}

/// The words of one length in a [`WordSet`].
pub struct Words<'a> {
    set: &'a WordSet,
    /// By position and state: whether the remaining symbols can lead from there to acceptance.
    finishing: Vec<Vec<bool>>,
}

impl Words<'_> {
    pub fn length(&self) -> usize {
        self.finishing.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        !self.finishing[0][self.set.table.start]
    }

    /// The symbols that a word can go on with from `state` at `position`, and where each leads.
    pub fn moves(&self, position: usize, state: State) -> impl Iterator<Item = (Symbol, State)> {
        let table = &self.set.table;
        let moves =
            (0..table.symbols).filter_map(move |symbol| Some((symbol, table.next(state, symbol)?)));
        moves.filter(move |&(_, to)| self.finishing[position + 1][to])
    }

    /// For each position, and for the end, the states that some word is in there.
    pub fn states(&self) -> Vec<Vec<State>> {
        let mut layers = vec![vec![self.set.table.start]];
        for position in 0..self.length() {
            let moves = layers[position]
                .iter()
                .flat_map(|&state| self.moves(position, state));
            let mut next: Vec<State> = moves.map(|(_, to)| to).collect();
            next.sort_unstable();
            next.dedup();
            layers.push(next);
        }
        layers
    }

    /// Fills `word` from `start` on with the least symbols that finish it from `state`.
    fn complete(&self, word: &mut [Symbol], start: usize, mut state: State) -> Option<()> {
        for (position, symbol) in word.iter_mut().enumerate().skip(start) {
            (*symbol, state) = self.moves(position, state).next()?;
        }
        Some(())
    }

    pub fn first(&self) -> Option<Word> {
        let mut word = vec![0; self.length()];
        self.complete(&mut word, 0, self.set.table.start)?;
        (!self.is_empty()).then_some(word)
    }

    /// Steps `word` to the next that differs within its first `prefix` symbols. False after the
    /// last.
    pub fn advance(&self, word: &mut [Symbol], prefix: usize) -> bool {
        if self.set.everything {
            return next_word(word, prefix, self.set.table.symbols);
        }
        let states: Vec<State> = self.set.table.path(&word[..prefix]).collect();
        for position in (0..prefix).rev() {
            let greater = self
                .moves(position, states[position])
                .find(|&(symbol, _)| symbol > word[position]);
            if let Some((symbol, state)) = greater {
                word[position] = symbol;
                return self.complete(word, position + 1, state).is_some();
            }
        }
        false
    }

    /// The number of words that start with `prefix`, which some word does.
    pub fn count_from(&self, prefix: &[Symbol]) -> BigUint {
        let table = &self.set.table;
        if self.set.everything {
            return BigUint::from(table.symbols).pow((self.length() - prefix.len()) as u32);
        }
        let mut paths =
            std::collections::BTreeMap::from_iter(table.run(prefix).zip(Some(BigUint::from(1u8))));
        for position in prefix.len()..self.length() {
            for (state, count) in std::mem::take(&mut paths) {
                for (_, to) in self.moves(position, state) {
                    *paths.entry(to).or_default() += &count;
                }
            }
        }
        paths.into_values().sum()
    }

    /// A word by a random choice at each position.
    pub fn sample(&self, rng: &mut fastrand::Rng) -> Option<Word> {
        let (mut word, mut state) = (Word::new(), self.set.table.start);
        for position in 0..self.length() {
            let moves: Vec<_> = self.moves(position, state).collect();
            let &(symbol, to) = moves.get(rng.u32(..moves.len().max(1) as u32) as usize)?;
            word.push(symbol);
            state = to;
        }
        (!self.is_empty()).then_some(word)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::all_words;

    #[test]
    fn agrees_with_filtering_every_word() {
        const LONGEST: usize = 5;
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let (states, symbols) = (rng.usize(1..5), rng.usize(1..4));
            let mut table = Table::new(symbols, 0, (0..states).map(|_| rng.bool()).collect());
            for entry in 0..states * symbols {
                table.set(
                    entry / symbols,
                    entry % symbols,
                    (rng.u8(..3) > 0).then(|| rng.usize(..states)),
                );
            }
            let set = WordSet::new(&table);
            let short = |word: &Word| word.len() <= LONGEST;
            let plain: Vec<Word> = all_words(symbols)
                .take_while(short)
                .filter(|word| table.accepts(word))
                .collect();
            assert_eq!(set.iter().take_while(short).collect::<Vec<_>>(), plain);
            assert_eq!(set.shortest(), plain.first().map(Vec::len));
            if let Some(longest) = set.longest() {
                assert_eq!(longest, plain.last().map_or(0, Vec::len));
            }
            for (length, count) in set.counts().take(LONGEST + 1).enumerate() {
                let (words, own) = (
                    set.of_length(length),
                    plain.iter().filter(|word| word.len() == length),
                );
                assert_eq!(count, own.clone().count().into());
                let Some(mut word) = words.sample(&mut rng) else {
                    assert_eq!(count, BigUint::ZERO);
                    continue;
                };
                let prefix = word[..rng.usize(..=length)].to_vec();
                assert!(table.accepts(&word));
                assert_eq!(
                    words.count_from(&prefix),
                    own.clone()
                        .filter(|word| word.starts_with(&prefix))
                        .count()
                        .into()
                );
                let next = own.clone().find(|other| other[..prefix.len()] > prefix[..]);
                assert_eq!(
                    words.advance(&mut word, prefix.len()).then_some(&word),
                    next
                );
            }
        }
    }
}
