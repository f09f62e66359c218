//! Guesses a set `{ w₁ⁿ … wₖᵐ | condition }` for a machine whose words are a few blocks of repeats.

use super::condition::{Atom, Condition, Evidence, Exponents, Relation, Sum};
use crate::budget::Budget;
use crate::compare::proof::fitting_blocks;
use crate::machine::{Names, Outcome, Runner, Word, all_words};
use std::collections::BTreeMap;

/// By the number of blocks: each exponent is tried from 0 to below this.
const RANGES: [usize; 5] = [0, 20, 11, 6, 4];
const LONGEST_SAMPLE: usize = 12;
const MOST_RUNS: usize = 700;
const STEPS: u64 = 5_000;
const WORK: u64 = 3_000_000;
const LETTERS: [(&str, &str); 7] = [
    ("n", "ⁿ"),
    ("m", "ᵐ"),
    ("k", "ᵏ"),
    ("j", "ʲ"),
    ("i", "ⁱ"),
    ("p", "ᵖ"),
    ("r", "ʳ"),
];

pub fn guess(runner: &Runner) -> Option<String> {
    let alphabet = &runner.machine.alphabet;
    let is_plain = |name: &str| {
        name.parse()
            .is_ok_and(|c: char| c.is_ascii_alphanumeric() || c == '#')
    };
    if !alphabet.iter().all(is_plain) {
        return None;
    }
    let budget = &mut Budget::new(WORK);
    let samples = samples(runner, budget)?;
    let mut shapes: Vec<Vec<Word>> = blocks(&samples).collect();
    shapes.dedup();
    shapes.into_iter().find_map(|blocks| {
        let condition = evidence(runner, &blocks, budget)?.condition(blocks.len())?;
        Some(Notation::new(&blocks, condition, alphabet)?.text())
    })
}

/// Of single symbols, and then of longer words, if they are few.
fn blocks(samples: &[Word]) -> impl Iterator<Item = Vec<Word>> {
    let shapes = (1..=3).filter_map(|longest_root| fitting_blocks(samples, longest_root));
    shapes.filter(|blocks| blocks.len() < RANGES.len())
}

/// Short accepted words, unless they already fit no blocks.
fn samples(runner: &Runner, budget: &mut Budget) -> Option<Vec<Word>> {
    let (mut samples, mut prefixes, mut runs) = (Vec::new(), vec![Word::new()], 0);
    for length in 0..=LONGEST_SAMPLE {
        runs += prefixes.len();
        if runs > MOST_RUNS {
            break;
        }
        let mut longer = Vec::new();
        for word in prefixes {
            let run = runner.run_within(&word, STEPS);
            budget.spend(run.work).ok()?;
            // An acceptor's steps are the symbols that it could read.
            if runner.machine.tm().is_some() || run.steps as usize == length {
                let symbols = 0..runner.machine.alphabet.len();
                longer.extend(symbols.map(|symbol| [&word[..], &[symbol]].concat()));
            }
            samples.extend((run.outcome == Outcome::Accept).then_some(word));
        }
        blocks(&samples).next()?;
        prefixes = longer;
    }
    samples
        .iter()
        .any(|word| !word.is_empty())
        .then_some(samples)
}

fn evidence(runner: &Runner, blocks: &[Word], budget: &mut Budget) -> Option<Evidence> {
    let all = all_words(RANGES[blocks.len()]).skip_while(|it| it.len() < blocks.len());
    let mut spellings = BTreeMap::<Word, Vec<Exponents>>::new();
    for exponents in all.take_while(|it| it.len() == blocks.len()) {
        let powers = blocks.iter().zip(&exponents);
        let word = powers.flat_map(|(block, &times)| block.repeat(times));
        spellings.entry(word.collect()).or_default().push(exponents);
    }
    let mut evidence = Evidence::default();
    for (word, ways) in spellings {
        let run = runner.run_within(&word, STEPS);
        budget.spend(run.work).ok()?;
        match run.outcome {
            Outcome::Accept => evidence.accepted.push(ways),
            Outcome::Running => return None,
            _ => evidence.rejected.extend(ways),
        }
    }
    Some(evidence)
}

/// A set as a problem sheet would write it.
struct Notation<'a> {
    blocks: &'a [Word],
    alphabet: &'a Names,
    /// The exponent of each block.
    powers: Vec<Sum>,
    /// Of the exponents that no equation has replaced: the letter, and the same raised.
    letters: BTreeMap<usize, (&'static str, &'static str)>,
    atoms: Vec<Atom>,
    connective: &'static str,
}

impl<'a> Notation<'a> {
    fn new(blocks: &'a [Word], condition: Condition, alphabet: &'a Names) -> Option<Notation<'a>> {
        let own = |exponent| Sum::of(&[(1, exponent)], 0);
        let mut powers: Vec<Sum> = (0..blocks.len()).map(own).collect();
        let (atoms, connective) = match condition {
            Condition::Either(atoms) => (atoms.to_vec(), " or "),
            Condition::All(atoms) => (substitute(atoms, &mut powers), ", "),
        };
        let free = (0..blocks.len()).filter(|&exponent| powers[exponent] == own(exponent));
        let unused = LETTERS
            .into_iter()
            .filter(|letter| alphabet.find(letter.0).is_none());
        let letters: BTreeMap<_, _> = free.clone().zip(unused).collect();
        (letters.len() == free.count()).then_some(Notation {
            blocks,
            alphabet,
            powers,
            letters,
            atoms,
            connective,
        })
    }

    fn sum(&self, sum: &Sum, is_raised: bool) -> String {
        let digit = |digit: usize| match is_raised {
            true => ["⁰", "¹", "²", "³"][digit],
            false => ["0", "1", "2", "3"][digit],
        };
        let term = |&(factor, exponent): &(usize, usize)| {
            let (plain, raised) = self.letters[&exponent];
            let factor = if factor == 1 { "" } else { digit(factor) };
            format!("{factor}{}", if is_raised { raised } else { plain })
        };
        let mut parts: Vec<String> = sum.terms.iter().map(term).collect();
        if sum.constant > 0 || parts.is_empty() {
            parts.push(digit(sum.constant).to_string());
        }
        parts.join(if is_raised { "⁺" } else { " + " })
    }

    fn power(&self, block: &Word, power: &Sum) -> String {
        let root = self.alphabet.spell(block).concat();
        match (power.terms.is_empty(), block.len()) {
            (true, _) => root.repeat(power.constant),
            (false, 1) => format!("{root}{}", self.sum(power, true)),
            (false, _) => format!("({root}){}", self.sum(power, true)),
        }
    }

    fn atom(&self, atom: &Atom) -> String {
        let plain = |sum: &Sum| self.sum(sum, false);
        let bare = |sum: &Sum| plain(&Sum::of(&sum.terms, 0));
        let (left, right) = (plain(&atom.left), plain(&atom.right));
        let is_one_more = |sum: &Sum| sum.constant == 1 && !sum.terms.is_empty();
        match atom.relation {
            Relation::AtLeast if is_one_more(&atom.right) => {
                format!("{left} > {}", bare(&atom.right))
            }
            Relation::AtMost if is_one_more(&atom.left) => {
                format!("{} < {right}", bare(&atom.left))
            }
            Relation::Equal => format!("{left} = {right}"),
            Relation::AtLeast => format!("{left} ≥ {right}"),
            Relation::AtMost => format!("{left} ≤ {right}"),
            Relation::Unequal => format!("{left} ≠ {right}"),
            Relation::Congruent(2) if atom.right.constant == 0 => format!("{left} is even"),
            Relation::Congruent(2) => format!("{left} is odd"),
            Relation::Congruent(modulus) if atom.left.terms.len() > 1 => {
                format!("({left}) mod {modulus} = {right}")
            }
            Relation::Congruent(modulus) => format!("{left} mod {modulus} = {right}"),
        }
    }

    fn text(&self) -> String {
        let powers = self.blocks.iter().zip(&self.powers);
        let pattern: String = powers
            .map(|(block, power)| self.power(block, power))
            .collect();
        let letters: Vec<&str> = self.letters.values().map(|letter| letter.0).collect();
        let atoms: Vec<String> = self.atoms.iter().map(|atom| self.atom(atom)).collect();
        match (letters.is_empty(), atoms.is_empty()) {
            (true, _) => format!("{{ {pattern} }}"),
            (false, true) => format!("{{ {pattern} | {} ≥ 0 }}", letters.join(", ")),
            (false, false) => format!("{{ {pattern} | {} }}", atoms.join(self.connective)),
        }
    }
}

/// Writes each equation that fixes an exponent into the pattern, if nothing else mentions that
/// exponent, and gives the other atoms.
fn substitute(mut atoms: Vec<Atom>, powers: &mut [Sum]) -> Vec<Atom> {
    for place in (0..atoms.len()).rev() {
        let atom = atoms.remove(place);
        let solved = |(side, value): (&Sum, &Sum)| {
            let ([(1, exponent)], 0) = (&side.terms[..], side.constant) else {
                return None;
            };
            let uses = powers.iter().flat_map(|power| &power.terms);
            let is_alone = uses.filter(|term| term.1 == *exponent).count() == 1
                && !atoms.iter().any(|other| other.mentions(*exponent));
            is_alone.then(|| (*exponent, value.clone()))
        };
        let ways = [(&atom.right, &atom.left), (&atom.left, &atom.right)];
        let is_equation = atom.relation == Relation::Equal;
        let solution = ways.into_iter().filter(|_| is_equation).find_map(solved);
        match solution {
            Some((exponent, value)) => powers[exponent] = value,
            None => atoms.insert(place, atom),
        }
    }
    atoms
}
