//! Random sets in the notation of a problem sheet: membership, the automaton and the formula, each
//! against the words that small values of the variables spell.

use super::oracle::{self, Language};
use super::round::{is_coverage_met, seeded};
use crate::budget::Budget;
use crate::diagnostic::Source;
use crate::encode::input::Input;
use crate::encode::predicate;
use crate::encode::slices::Slices;
use crate::machine::{Names, WordSet};
use crate::question::Reference;
use crate::set::Set;
use crate::smt::Gates;
use fastrand::Rng;
use rayon::prelude::*;
use std::sync::Arc;

const LONGEST: usize = 6;

/// Values of the variables. The symbol `a` is 0.
struct Values<'a> {
    n: i64,
    m: i64,
    w: &'a [usize],
}

impl Values<'_> {
    fn count(&self, symbol: usize) -> i64 {
        self.w.iter().filter(|&&other| other == symbol).count() as i64
    }

    fn reversed(&self) -> Vec<usize> {
        self.w.iter().rev().copied().collect()
    }
}

fn power(word: &[usize], exponent: i64) -> Option<Vec<usize>> {
    Some(word.repeat(exponent.try_into().ok()?))
}

/// Its text, the variables that it needs, and what it means.
type Piece<T> = (&'static str, &'static str, fn(&Values) -> T);

const BLOCKS: [Piece<Option<Vec<usize>>>; 13] = [
    ("a^n", "n", |v| power(&[0], v.n)),
    ("bⁿ", "n", |v| power(&[1], v.n)),
    ("b^m", "m", |v| power(&[1], v.m)),
    ("a^(2m+1)", "m", |v| power(&[0], 2 * v.m + 1)),
    ("(ab)^{m-1}", "m", |v| power(&[0, 1], v.m - 1)),
    ("b²ⁿ⁻¹", "n", |v| power(&[1], 2 * v.n - 1)),
    ("a^(n+m)", "nm", |v| power(&[0], v.n + v.m)),
    ("a^n b^m a^(n-m)", "nm", |v| {
        Some(
            [
                power(&[0], v.n)?,
                power(&[1], v.m)?,
                power(&[0], v.n - v.m)?,
            ]
            .concat(),
        )
    }),
    ("b", "", |_| Some(vec![1])),
    ("w", "w", |v| Some(v.w.to_vec())),
    ("w^R", "w", |v| Some(v.reversed())),
    ("(wa)^2", "w", |v| Some([v.w, &[0]].concat().repeat(2))),
    ("w b^(|w|)", "w", |v| {
        Some([v.w, &vec![1; v.w.len()]].concat())
    }),
];

const ATOMS: [Piece<bool>; 19] = [
    ("1 < 2", "", |_| true),
    ("n ≥ 2", "n", |v| v.n >= 2),
    ("0 <= m < 2", "m", |v| v.m < 2),
    ("n != m", "nm", |v| v.n != v.m),
    ("2n > m + 1", "nm", |v| 2 * v.n > v.m + 1),
    ("3 - n >= m", "nm", |v| 3 - v.n >= v.m),
    ("(n, m ≥ 1)", "nm", |v| v.n >= 1 && v.m >= 1),
    ("n is odd", "n", |v| v.n % 2 == 1),
    ("(n + 2m) mod 3 = 1", "nm", |v| (v.n + 2 * v.m) % 3 == 1),
    ("n ≡ m (mod 2)", "nm", |v| v.n % 2 == v.m % 2),
    ("m = 1 (mod 3)", "m", |v| v.m % 3 == 1),
    ("n mod 3 > m mod 2", "nm", |v| v.n % 3 > v.m % 2),
    ("w = w^R", "w", |v| v.w == v.reversed()),
    ("w ∈ {b}*", "w", |v| v.count(0) == 0),
    ("#a(w) = n_b(w)", "w", |v| v.count(0) == v.count(1)),
    ("#a(w) mod 2 = 1", "w", |v| v.count(0) % 2 == 1),
    ("|w| <= 2", "w", |v| v.w.len() <= 2),
    ("2#b(w) > |w|", "w", |v| 2 * v.count(1) > v.w.len() as i64),
    ("|w| = n", "wn", |v| v.w.len() as i64 == v.n),
];

fn generate(rng: &mut Rng) -> (String, Language) {
    let blocks: Vec<_> = (0..rng.usize(1..4))
        .map(|_| rng.choice(BLOCKS).unwrap())
        .collect();
    let variables: String = blocks.iter().map(|block| block.1).collect();
    let fits = |atom: &&Piece<bool>| atom.1.chars().all(|letter| variables.contains(letter));
    let atoms: Vec<_> = ATOMS.iter().filter(fits).collect();
    let [x, y] = [(); 2].map(|()| atoms[rng.usize(..atoms.len())]);
    let shape = rng.usize(..3);
    let condition = match shape {
        0 => format!("{} and {}", x.0, y.0),
        1 => format!("({}) or {}", x.0, y.0),
        _ => format!("not {}, ({})", x.0, y.0),
    };
    let holds = |v: &Values| [x.2(v) && y.2(v), x.2(v) || y.2(v), !x.2(v) && y.2(v)][shape];
    let mut language = Language::new();
    for w in &oracle::words(2, if variables.contains('w') { LONGEST } else { 0 }) {
        for (n, m) in (0..8).flat_map(|n| (0..8).map(move |m| (n, m))) {
            let values = Values { n, m, w };
            let parts: Option<Vec<_>> = blocks.iter().map(|block| block.2(&values)).collect();
            let word = parts.map(|parts| parts.concat());
            language.extend(word.filter(|word| word.len() <= LONGEST && holds(&values)));
        }
    }
    let pattern: Vec<&str> = blocks.iter().map(|block| block.0).collect();
    let domain = if variables.contains('w') {
        ", w in {a,b}*"
    } else {
        ""
    };
    (
        format!("{{ {} | {condition}{domain} }}", pattern.join(" ")),
        language,
    )
}

#[test]
fn membership_the_automaton_and_the_formula_agree_with_spelling_out() {
    let alphabet: Names = ["a", "b"].into_iter().collect();
    let regular = (0..1_500).into_par_iter().filter(|&seed| {
        let (text, language) = generate(&mut seeded(seed));
        let set = Set::read(&Source::new("generated", text.clone()), Some(&alphabet));
        let set = Arc::new(set.unwrap_or_else(|error| panic!("{error}")));
        let budget = &mut Budget::new(u64::MAX);
        let words = oracle::words(2, LONGEST);
        let members = words
            .iter()
            .filter(|word| set.contains(word, budget).unwrap());
        assert_eq!(language, members.cloned().collect(), "{text}");

        let mut encoded = Language::new();
        for length in 0..=LONGEST {
            let mut slices = Slices::new(2);
            let gates = &mut Gates {
                logic: &mut slices,
                budget,
            };
            let input = Input::new(&WordSet::everything(2), length, gates).unwrap();
            let truth = predicate::accepts(&Reference::Set(set.clone()), &input, gates);
            encoded.extend(slices.words(truth.unwrap().unwrap().holds, length, usize::MAX));
        }
        assert_eq!(language, encoded, "{text}");

        let Some(automaton) = set.automaton() else {
            return false;
        };
        let table = automaton.determinize(2, budget).unwrap();
        let accepted = words.into_iter().filter(|word| table.accepts(word));
        assert_eq!(language, accepted.collect(), "{text}");
        true
    });
    assert!(is_coverage_met(regular.count() > 200));
}

#[test]
fn damaged_sets_are_read_or_refused_without_a_panic() {
    let mut rng = seeded(9);
    let mut refused = 0;
    for _ in 0..300 {
        let text: Vec<char> = generate(&mut rng).0.chars().collect();
        for _ in 0..40 {
            let mut damaged = text.clone();
            let other = text[rng.usize(..text.len())];
            let place = rng.usize(..text.len());
            damaged.splice(place..place + rng.usize(..2), rng.bool().then_some(other));
            let Ok(set) = Set::read(&Source::new("damaged", damaged.iter().collect()), None) else {
                refused += 1;
                continue;
            };
            set.automaton();
            set.examples(3, &mut Budget::new(10_000));
        }
    }
    assert!(is_coverage_met(refused > 3_000));
}
