//! `random`: the method of A2C, as a baseline. It can find a witness, and never clears a length.

use super::strategy::{Finding, Strategy, WITNESSES};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::witness::Replay;
use crate::machine::{Word, WordSet};
use crate::question::Options;
use fastrand::Rng;

const WORDS: usize = 1_000;
const MEAN_LENGTH: u32 = 8;

struct Random {
    longest: usize,
}

pub fn start(pair: &Pair, options: &Options) -> Result<Box<dyn Strategy>, String> {
    let limits = [options.max_length, pair.inputs().longest()];
    let longest = limits.into_iter().flatten().min().unwrap_or(usize::MAX);
    Ok(Box::new(Random { longest }))
}

/// Decides whether a word gets one more symbol, which makes its length geometric.
fn goes_on(rng: &mut Rng) -> bool {
    rng.u32(..=MEAN_LENGTH) > 0
}

impl Random {
    fn any_word(&self, symbols: usize, rng: &mut Rng) -> Word {
        let mut word = Word::new();
        while word.len() < self.longest && goes_on(rng) {
            word.push(rng.u32(..symbols as u32) as usize);
        }
        word
    }

    /// An input whose length is the shortest plus a random amount, or else the next shorter one.
    fn input(&self, inputs: &WordSet, shortest: usize, rng: &mut Rng) -> Option<Word> {
        let mut length = shortest;
        while length < self.longest && goes_on(rng) {
            length += 1;
        }
        (shortest..=length)
            .rev()
            .find_map(|length| inputs.of_length(length).sample(rng))
    }

    /// Shorter ones first.
    fn words(&self, pair: &Pair) -> Vec<Word> {
        let rng = &mut Rng::with_seed(0);
        let shortest = pair.inputs().shortest().unwrap_or(0);
        let word = |_| match pair.inputs().is_everything() {
            true => Some(self.any_word(pair.symbols(), rng)),
            false => self.input(pair.inputs(), shortest, rng),
        };
        let mut words: Vec<Word> = (0..WORDS).filter_map(word).collect();
        words.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        words.dedup();
        words
    }
}

impl Strategy for Random {
    fn name(&self) -> &str {
        "random"
    }

    fn check(&mut self, pair: &Pair, _: usize, budget: &mut Budget) -> Result<Finding, Exhausted> {
        let mut found = Vec::new();
        for word in self.words(pair) {
            match pair.replay(&word, budget) {
                Ok(Replay::Differ(witness)) => found.push(witness),
                Ok(_) => {}
                Err(exhausted) if found.is_empty() => return Err(exhausted),
                Err(_) => break,
            }
            if found.len() == WITNESSES {
                break;
            }
        }
        Ok(match found.is_empty() {
            true => Finding::GiveUp(
                "1,000 random words showed no difference, which guarantees nothing".into(),
            ),
            false => Finding::Differ(found),
        })
    }
}
