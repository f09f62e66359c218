//! Exact comparison of Mealy and Moore machines, by breadth-first search of their product with the
//! inputs.
//!
//! One machine may write sooner than the other, so a visit holds each side's output beyond what
//! they have in common: the delay. Of two different delays in the same states, any suffix evens
//! out one at most. So two visits to each triple of states find a shortest witness.

use crate::budget::{Budget, Exhausted, within};
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::compare::search::strategy::WITNESSES;
use crate::compare::side::Side;
use crate::limits;
use crate::machine::finite::transducer::{Steps, Transducer};
use crate::machine::{State, Symbol, Word};
use rustc_hash::FxHashMap;

/// Visits that are spent on further witnesses.
const MORE_VISITS: usize = 2_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct States {
    /// `None` for a machine that is stuck.
    machines: [Option<State>; 2],
    inputs: State,
}

/// In the reference's symbols. `None` once the outputs have parted for good.
type Delay = Option<[Word; 2]>;

const EVEN: Delay = Some([Word::new(), Word::new()]);

struct Visit {
    states: States,
    delay: Delay,
    /// The earlier visit and the symbol that led here.
    parent: Option<(usize, Symbol)>,
}

struct Product<'a> {
    pair: &'a Pair,
    sides: [(&'a Transducer, &'a Steps); 2],
}

impl Product<'_> {
    fn extended(&self, delay: &Delay, written: [&[Symbol]; 2]) -> Delay {
        let [mut expected, mut actual] = delay.clone()?;
        expected.extend_from_slice(written[Side::Reference]);
        for &symbol in written[Side::Submission] {
            actual.push(self.pair.in_reference(symbol)?);
        }
        let common = expected.len().min(actual.len());
        let agree = expected.drain(..common).eq(actual.drain(..common));
        agree.then_some([expected, actual])
    }

    /// `None` where no longer input can be a witness.
    fn next(&self, visit: &Visit, symbol: Symbol) -> Option<(States, Delay)> {
        let inputs = self
            .pair
            .inputs()
            .table()
            .next(visit.states.inputs, symbol)?;
        let steps = Side::BOTH.map(|side| {
            self.sides[side]
                .1
                .next(visit.states.machines[side]?, symbol)
        });
        let delay = match steps {
            [None, None] => return None,
            [Some(expected), Some(actual)] => {
                let [(reference, _), (submission, _)] = self.sides;
                let written = [reference.output_of(expected), submission.output_of(actual)];
                self.extended(&visit.delay, written)
            }
            _ => None,
        };
        let machines = steps.map(|step| step.map(|step| step.to));
        Some((States { machines, inputs }, delay))
    }

    fn is_witness(&self, visit: &Visit) -> bool {
        let has_output = |side: Side| {
            let state = visit.states.machines[side];
            state.is_some_and(|state| self.sides[side].0.is_own(state))
        };
        let differ = match Side::BOTH.map(has_output) {
            [true, true] => visit.delay != EVEN,
            [true, false] => true,
            [false, true] => !self.pair.question.only_accepted,
            [false, false] => false,
        };
        differ && self.pair.inputs().table().accept[visit.states.inputs]
    }
}

fn word_of(visits: &[Visit], index: usize) -> Word {
    let links = std::iter::successors(visits[index].parent, |&(parent, _)| visits[parent].parent);
    let mut word: Word = links.map(|(_, symbol)| symbol).collect();
    word.reverse();
    word
}

pub fn decide(pair: &Pair, budget: &mut Budget) -> Result<Proof, Exhausted> {
    let runners = Side::BOTH.map(|side| pair.runner(side));
    let [Some(reference), Some(submission)] = runners else {
        return Err(Exhausted::Size);
    };
    let (Some(expected), Some(actual)) = (reference.transducer(), submission.transducer()) else {
        return Err(Exhausted::Size);
    };
    let product = Product {
        pair,
        sides: [expected, actual],
    };
    let first = Visit {
        states: States {
            machines: product.sides.map(|(machine, _)| Some(machine.start)),
            inputs: pair.inputs().table().start,
        },
        delay: product.extended(
            &EVEN,
            [reference.initial_output(), submission.initial_output()],
        ),
        parent: None,
    };
    let mut words = Vec::new();
    let searched = search(&product, first, &mut words, budget);
    if words.is_empty() {
        searched?;
    }
    Ok(Proof::unless(words, "finite-transducers"))
}

fn search(
    product: &Product,
    first: Visit,
    witnesses: &mut Vec<Word>,
    budget: &mut Budget,
) -> Result<(), Exhausted> {
    // The first visit to each triple, and whether there has been a second.
    let mut seen = FxHashMap::from_iter([(first.states, (0, false))]);
    let mut visits = vec![first];
    let (mut index, mut last) = (0, usize::MAX);
    while index < visits.len().min(last) && witnesses.len() < WITNESSES {
        if product.is_witness(&visits[index]) {
            witnesses.push(word_of(&visits, index));
            last = last.min(index + MORE_VISITS);
        }
        for symbol in 0..product.pair.symbols() {
            budget.spend(10)?;
            let Some((states, delay)) = product.next(&visits[index], symbol) else {
                continue;
            };
            budget.spend(
                delay
                    .iter()
                    .flatten()
                    .map(|ahead| 20 * ahead.len() + ahead.capacity())
                    .sum(),
            )?;
            let (earlier, has_second) = seen.entry(states).or_insert((visits.len(), false));
            if let Some(earlier) = visits.get(*earlier) {
                if *has_second || earlier.delay == delay {
                    continue;
                }
                *has_second = true;
            }
            within(visits.len(), limits::SUBSETS)?;
            let delay = delay.map(|sides| sides.map(|ahead| ahead.to_vec()));
            visits.push(Visit {
                states,
                delay,
                parent: Some((index, symbol)),
            });
        }
        index += 1;
    }
    Ok(())
}
