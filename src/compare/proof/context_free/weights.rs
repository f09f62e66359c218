//! Guesses a counter from the words that a language has and lacks.

use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::context_free::counter::{Counter, ShapeState, any_shape};
use crate::machine::{Word, next_word};

/// The DFA that allows the first symbols, the pairs and the last symbols that `members` have.
fn local_shape(members: &[Word], symbols: usize) -> Vec<ShapeState> {
    let unseen = ShapeState {
        accepts: false,
        next: vec![None; symbols],
    };
    let mut shape = vec![unseen; 1 + symbols];
    for word in members {
        let mut state = 0;
        for &symbol in word {
            shape[state].next[symbol] = Some(1 + symbol);
            state = 1 + symbol;
        }
        shape[state].accepts = true;
    }
    shape
}

fn has_shape(word: &[usize], shape: &[ShapeState]) -> bool {
    let last = word
        .iter()
        .try_fold(0, |state, &symbol| shape[state].next[symbol]);
    last.is_some_and(|state| shape[state].accepts)
}

/// The total, and the least weight of a prefix that is not empty.
fn weigh(word: &[usize], weights: &[i64]) -> (i64, i64) {
    word.iter().fold((0, i64::MAX), |(total, lowest), &symbol| {
        let total = total + weights[symbol];
        (total, lowest.min(total))
    })
}

/// A counter with these weights that tells `members` from `others`.
fn separating(
    weights: &[i64],
    members: &[Word],
    others: &[&Word],
    budget: &mut Budget,
) -> Result<Option<Counter>, Exhausted> {
    const NEAR: i64 = 4;
    budget.spend(3 * members.len())?;
    let weighed: Vec<(i64, i64)> = members.iter().map(|word| weigh(word, weights)).collect();
    let lowest = weighed.iter().map(|it| it.1).min().unwrap_or(0);
    let floors = [None]
        .into_iter()
        .chain((-1..=1).contains(&lowest).then_some(Some(lowest)));
    for floor in floors {
        for bound in (0..=NEAR)
            .flat_map(|distance| [distance, -distance])
            .skip(1)
        {
            budget.spend(5 + members.len() / 4)?;
            let mut allows = [false; 3];
            for (total, _) in &weighed {
                allows[((total - bound).signum() + 1) as usize] = true;
            }
            let counter = Counter {
                weights: weights.to_vec(),
                floor,
                bound,
                allows,
                shape: Vec::new(),
            };
            let admitted = others.iter().position(|word| {
                let (total, lowest) = weigh(word, weights);
                counter.allows_total(total) && Some(lowest) >= floor
            });
            budget.spend(2 * admitted.unwrap_or(others.len()))?;
            if admitted.is_none() {
                return Ok(Some(counter));
            }
        }
    }
    Ok(None)
}

/// Tries small weights first, and a shape only where no counter does without.
pub fn guess(
    members: &[Word],
    others: &[Word],
    symbols: usize,
    budget: &mut Budget,
) -> Result<Option<Counter>, Exhausted> {
    const MOST_VECTORS: usize = 1_000;

    let is_affordable =
        |&most: &usize| (2 * most + 1).saturating_pow(symbols as u32) <= MOST_VECTORS;
    for shape in [any_shape(symbols), local_shape(members, symbols)] {
        let others: Vec<&Word> = others
            .iter()
            .filter(|word| has_shape(word, &shape))
            .collect();
        for most in (1..=4).filter(is_affordable) {
            let mut digits = vec![0; symbols];
            loop {
                let weights: Vec<i64> = digits
                    .iter()
                    .map(|&digit| most as i64 - digit as i64)
                    .collect();
                let is_new = weights.iter().any(|weight| weight.abs() == most as i64);
                if is_new && let Some(counter) = separating(&weights, members, &others, budget)? {
                    return Ok(Some(Counter { shape, ..counter }));
                }
                if !next_word(&mut digits, symbols, 2 * most + 1) {
                    break;
                }
            }
        }
    }
    Ok(None)
}
