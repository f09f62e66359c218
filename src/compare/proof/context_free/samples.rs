//! Some words of each variable, and a quick test of which forms derive a word.

use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::context_free::cyclic::Joint;
use crate::machine::{Symbol, Word};
use fastrand::Rng;
use rustc_hash::FxHashMap;

/// A set of lengths is one `u64`.
pub const LONGEST: usize = 63;

/// For each symbol, up to `per_length` words of each length up to `spread` above its shortest, in
/// order of length. A variable whose words are all too long has none.
pub fn pools(
    joint: &Joint,
    per_length: usize,
    spread: usize,
    budget: &mut Budget,
) -> Result<Vec<Vec<Word>>, Exhausted> {
    let mut pools = shortest_words(joint, budget)?;
    let mut rng = Rng::with_seed(0);
    for _ in 0..2 * per_length * spread {
        for (variable, rights) in joint.rules.iter().enumerate() {
            let Some(most) = pools[variable].first().map(|word| word.len() + spread) else {
                continue;
            };
            for right in rights {
                budget.spend(15 + 5 * right.len())?;
                let mut word = Word::new();
                for pool in right.iter().map(|&symbol| &pools[symbol]) {
                    // Parts that are all long would seldom fit.
                    let among = if rng.bool() {
                        pool.len()
                    } else {
                        pool.len().div_ceil(4)
                    };
                    match pool.get(rng.usize(..among.max(1))) {
                        Some(part) => word.extend(part),
                        None => word.resize(LONGEST + 1, 0),
                    }
                }
                let pool = &mut pools[variable];
                let start = pool.partition_point(|other| other.len() < word.len());
                let end = pool.partition_point(|other| other.len() <= word.len());
                if word.len() > most.min(LONGEST) || pool[start..end].contains(&word) {
                    continue;
                }
                match end - start < per_length {
                    true => pool.insert(end, word),
                    false => pool[rng.usize(start..end)] = word,
                }
            }
        }
    }
    Ok(pools)
}

fn shortest_words(joint: &Joint, budget: &mut Budget) -> Result<Vec<Vec<Word>>, Exhausted> {
    let mut shortest = vec![Vec::new(); joint.rules.len()];
    for (terminal, words) in shortest.iter_mut().enumerate().take(joint.terminals) {
        words.push(vec![terminal]);
    }
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (variable, rights) in joint.rules.iter().enumerate() {
            for right in rights {
                budget.spend(10 + 5 * right.len())?;
                let parts = right
                    .iter()
                    .map(|&symbol| shortest[symbol].first().cloned());
                let word = parts
                    .collect::<Option<Vec<Word>>>()
                    .map(|parts| parts.concat());
                let limit = shortest[variable].first().map_or(LONGEST + 1, Vec::len);
                if let Some(word) = word.filter(|word| word.len() < limit) {
                    shortest[variable] = vec![word];
                    has_changed = true;
                }
            }
        }
    }
    Ok(shortest)
}

/// A word, by its place in a `Chart`.
pub type Suffix = u32;

/// The rows of a CYK table, shared between all words that end alike.
pub struct Chart<'a> {
    joint: &'a Joint,
    /// The work of one pass over the rules.
    size: usize,
    longer: FxHashMap<(Symbol, Suffix), Suffix>,
    /// Each suffix without its first symbol. Suffix 0 is the empty word.
    tails: Vec<Suffix>,
    /// For each suffix and symbol: the lengths of the prefixes that the symbol derives.
    prefixes: Vec<u64>,
}

impl<'a> Chart<'a> {
    pub fn new(joint: &'a Joint) -> Self {
        Chart {
            joint,
            size: joint
                .rules
                .iter()
                .flatten()
                .map(|right| 1 + right.len())
                .sum(),
            longer: FxHashMap::default(),
            tails: vec![0],
            prefixes: joint.nullable.iter().map(|&it| u64::from(it)).collect(),
        }
    }

    /// Where the row of each suffix of `word` starts, and the length of `word`.
    fn rows(&self, mut word: Suffix) -> ([usize; LONGEST + 1], usize) {
        let (mut rows, mut length) = ([0; LONGEST + 1], 0);
        while word != 0 {
            rows[length] = word as usize * self.joint.rules.len();
            word = self.tails[word as usize];
            length += 1;
        }
        (rows, length)
    }

    fn ends(&self, rows: &[usize], form: &[usize]) -> u64 {
        let mut ends = 1u64;
        for &symbol in form {
            let mut starts = std::mem::take(&mut ends);
            while starts != 0 {
                let start = starts.trailing_zeros();
                ends |= self.prefixes[rows[start as usize] + symbol] << start;
                starts &= starts - 1;
            }
            if ends == 0 {
                break;
            }
        }
        ends
    }

    /// `word` has at most `LONGEST` symbols.
    pub fn add(&mut self, word: &[Symbol], budget: &mut Budget) -> Result<Suffix, Exhausted> {
        budget.spend(2 + word.len())?;
        let mut suffix = 0;
        for &symbol in word.iter().rev() {
            suffix = match self.longer.get(&(symbol, suffix)) {
                Some(&known) => known,
                None => self.extend(symbol, suffix, budget)?,
            };
        }
        Ok(suffix)
    }

    fn extend(
        &mut self,
        first: Symbol,
        tail: Suffix,
        budget: &mut Budget,
    ) -> Result<Suffix, Exhausted> {
        let (joint, suffix) = (self.joint, self.tails.len() as Suffix);
        let row = self.prefixes.len();
        self.tails.push(tail);
        self.prefixes.extend_from_within(..joint.rules.len());
        self.prefixes[row + first] = 2;
        let (rows, length) = self.rows(suffix);
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            budget.spend(5 + self.size * (8 + length) / 48)?;
            for (variable, rights) in joint.rules.iter().enumerate().rev() {
                let ends = rights
                    .iter()
                    .fold(0, |ends, right| ends | self.ends(&rows, right));
                has_changed |= ends & !self.prefixes[row + variable] != 0;
                self.prefixes[row + variable] |= ends;
            }
        }
        self.longer.insert((first, tail), suffix);
        Ok(suffix)
    }

    pub fn derives(&self, form: &[usize], word: Suffix) -> bool {
        let (rows, length) = self.rows(word);
        self.ends(&rows, form) >> length & 1 == 1
    }
}
