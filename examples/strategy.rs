//! A strategy of your own: plain enumeration, from the last word of each length to the first.

use counterword::{
    Budget, Error, Exhausted, Finding, Machine, Options, Pair, Replay, Strategy, compare_with,
};

struct Backwards;

impl Strategy for Backwards {
    fn name(&self) -> &str {
        "backwards"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        let last = pair.symbols().saturating_sub(1);
        let mut word = vec![last; length];
        loop {
            match pair.replay(&word, budget)? {
                Replay::Same => {}
                Replay::Differ(witness) => return Ok(Finding::Differ(vec![witness])),
                _ => return Ok(Finding::Undecided(word)),
            }
            let Some(place) = word.iter().rposition(|&symbol| symbol > 0) else {
                return Ok(Finding::Clear);
            };
            word[place] -= 1;
            word[place + 1..].fill(last);
        }
    }
}

fn main() -> Result<(), Error> {
    let reference = Machine::open("benchmarks/suite/palindromes.lisp:reference")?;
    let submission = Machine::open("benchmarks/suite/palindromes.lisp:outside-in")?;
    let mut options = Options::default();
    options.max_length = Some(10);
    println!(
        "{}",
        compare_with(&reference, &submission, &options, &mut Backwards).guarantee()
    );
    Ok(())
}
