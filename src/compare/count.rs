//! How many inputs of each length the submission gets wrong.

use super::pair::Pair;
use super::search::difference::Encoder;
use super::search::slice::Sliced;
use super::search::strategy::STEPS_WHEN_STUCK;
use crate::budget::{Budget, Exhausted};
use crate::encode::slices::{Slices, with_deep_stack};
use crate::machine::Outcome;
use crate::smt::{Bit, Gates};
use num_bigint::BigUint;

/// So many inputs are run one by one sooner than a Turing machine is unrolled.
const FEW: usize = 1_000;

/// The inputs of one length, by what the reference does with them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tally {
    pub accepted: BigUint,
    pub rejected: BigUint,
    /// Of those that the reference accepts, the words on which the submission does not agree.
    pub missed: BigUint,
    /// The same, of those that it does not accept.
    pub extra: BigUint,
}

/// Exact counts for each length from 0 on, for as many as `work` pays for.
/// A run that does not end counts as a disagreement, and unrolling proves fewer loops than running.
pub fn tallies(pair: &Pair, work: u64) -> impl Iterator<Item = Tally> {
    let diagrams = match pair.has_output() {
        true => Encoder::new(pair).ok().map(Diagrams::Unrolled),
        false => Some(Diagrams::Grammars(Sliced::new(pair))),
    };
    let mut counter = Counter {
        pair,
        diagrams,
        budget: Budget::new(work),
    };
    let lengths = 0..=pair.inputs().longest().unwrap_or(usize::MAX);
    lengths
        .map_while(move |length| with_deep_stack(|| counter.tally(length)).ok())
        .fuse()
}

enum Diagrams {
    Grammars(Sliced),
    Unrolled(Encoder),
}

struct Counter<'a> {
    pair: &'a Pair,
    /// Dropped when they fail, after which words are run one by one.
    diagrams: Option<Diagrams>,
    budget: Budget,
}

impl Counter<'_> {
    fn tally(&mut self, length: usize) -> Result<Tally, Exhausted> {
        let Counter { pair, budget, .. } = self;
        budget.spend(10 + length * pair.inputs().table().len())?;
        let words = pair.inputs().of_length(length);
        if words.is_empty() {
            return Ok(Tally::default());
        }
        let share = budget.left() / 2;
        let tally = match &mut self.diagrams {
            Some(Diagrams::Grammars(sliced)) => {
                budget.share(share, |budget| by_slices(pair, sliced, length, budget))
            }
            Some(Diagrams::Unrolled(encoder)) if words.count_from(&[]) > FEW.into() => {
                budget.share(share, |budget| by_unrolling(pair, encoder, length, budget))
            }
            _ => return by_running(pair, length, budget),
        };
        tally.or_else(|_| {
            self.diagrams = None;
            by_running(self.pair, length, &mut self.budget)
        })
    }
}

/// Each is a set of inputs.
struct Sets {
    promised: Bit,
    accepted: Bit,
    wrong: Bit,
}

impl Sets {
    fn count(
        self,
        slices: &mut Slices,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Tally, Exhausted> {
        let rejected = slices.intersection(self.promised, !self.accepted, budget)?;
        let missed = slices.intersection(self.accepted, self.wrong, budget)?;
        let extra = slices.intersection(rejected, self.wrong, budget)?;
        Ok(Tally {
            accepted: slices.count(self.accepted, length, budget)?,
            rejected: slices.count(rejected, length, budget)?,
            missed: slices.count(missed, length, budget)?,
            extra: slices.count(extra, length, budget)?,
        })
    }
}

pub fn by_slices(
    pair: &Pair,
    sliced: &mut Sliced,
    length: usize,
    budget: &mut Budget,
) -> Result<Tally, Exhausted> {
    let languages = sliced.languages(pair, length, budget)?;
    let gates = &mut Gates {
        logic: &mut sliced.slices,
        budget,
    };
    let differ = gates.xor(languages.reference, languages.submission)?;
    let sets = Sets {
        promised: languages.promised,
        accepted: languages.reference,
        wrong: gates.or(differ, languages.undefined)?,
    };
    sets.count(&mut sliced.slices, length, budget)
}

pub fn by_unrolling(
    pair: &Pair,
    encoder: &mut Encoder,
    length: usize,
    budget: &mut Budget,
) -> Result<Tally, Exhausted> {
    let mut slices = Slices::new(pair.symbols());
    let gates = &mut Gates {
        logic: &mut slices,
        budget,
    };
    let difference = encoder.difference(pair, length, gates)?;
    let sets = Sets {
        promised: difference.promised,
        accepted: difference.accepted,
        wrong: gates.or(difference.differ, difference.running)?,
    };
    sets.count(&mut slices, length, budget)
}

/// The plain way.
pub fn by_running(pair: &Pair, length: usize, budget: &mut Budget) -> Result<Tally, Exhausted> {
    let words = pair.inputs().of_length(length);
    let mut tally = Tally::default();
    let mut next = words.first();
    while let Some(mut word) = next {
        let runs = pair.runs(&word, pair.semantics().max_steps.min(STEPS_WHEN_STUCK));
        budget.spend(runs.work + 10)?;
        let prefix = pair.settled_prefix(&runs, length);
        let alike = words.count_from(&word[..prefix]);
        let (all, wrong) = match runs.expected.outcome() {
            Outcome::Accept => (&mut tally.accepted, &mut tally.missed),
            _ => (&mut tally.rejected, &mut tally.extra),
        };
        *all += &alike;
        if runs.agree != Some(true) {
            *wrong += alike;
        }
        next = words.advance(&mut word, prefix).then_some(word);
    }
    Ok(tally)
}
