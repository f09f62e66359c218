//! `random`: the method of A2C, as a baseline. It can find a witness, and never clears a length.

use super::strategy::{Finding, Strategy, WITNESSES};
use crate::budget::{Budget, Exhausted};
use crate::compare::options::Options;
use crate::compare::pair::{Pair, Replay};
use crate::machine::Word;

const WORDS: usize = 1_000;
const MEAN_LENGTH: usize = 8;

struct Random {
    longest: usize,
}

pub fn start(pair: &Pair, options: &Options) -> Result<Box<dyn Strategy>, String> {
    Ok(Box::new(Random {
        longest: if pair.symbols() == 0 {
            0
        } else {
            options.max_length.unwrap_or(usize::MAX)
        },
    }))
}

impl Strategy for Random {
    fn name(&self) -> &str {
        "random"
    }

    fn check(&mut self, pair: &Pair, _: usize, budget: &mut Budget) -> Result<Finding, Exhausted> {
        let mut rng = fastrand::Rng::with_seed(0);
        let mut word = || -> Word {
            let symbols = std::iter::from_fn(|| {
                (rng.u32(..=MEAN_LENGTH as u32) > 0)
                    .then(|| rng.u32(..pair.symbols() as u32) as usize)
            });
            symbols.take(self.longest).collect()
        };
        let mut words: Vec<Word> = (0..WORDS).map(|_| word()).collect();
        words.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        words.dedup();
        let mut found = Vec::new();
        for word in &words {
            match pair.replay(word, budget) {
                Ok(Replay::Differ(witness)) => found.push(witness),
                Ok(_) => {}
                Err(exhausted) if found.is_empty() => return Err(exhausted),
                Err(_) => break,
            }
            if found.len() == WITNESSES {
                break;
            }
        }
        Ok(if found.is_empty() {
            Finding::GiveUp(
                "1,000 random words showed no difference, which guarantees nothing".into(),
            )
        } else {
            Finding::Differ(found)
        })
    }
}
