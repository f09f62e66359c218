//! Learns a short linear condition on exponents from words that are accepted and words that are not.

use std::cmp::Reverse;

/// A value for each exponent.
pub type Exponents = Vec<usize>;

const MOST_ATOMS: usize = 5;
const MOST_CONSTANT: usize = 3;
const FACTORS: [(usize, usize); 6] = [(1, 1), (1, 2), (2, 1), (1, 3), (3, 1), (2, 3)];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sum {
    /// Each factor with the number of its exponent.
    pub terms: Vec<(usize, usize)>,
    pub constant: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Equal,
    AtLeast,
    AtMost,
    Unequal,
    /// The two leave the same remainder under this modulus.
    Congruent(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Atom {
    pub left: Sum,
    pub relation: Relation,
    pub right: Sum,
}

pub enum Condition {
    All(Vec<Atom>),
    Either([Atom; 2]),
}

/// What the runs showed.
#[derive(Clone, Default)]
pub struct Evidence {
    /// For each accepted word: the exponents that spell it, of which one must meet the condition.
    pub accepted: Vec<Vec<Exponents>>,
    pub rejected: Vec<Exponents>,
}

impl Sum {
    pub fn of(terms: &[(usize, usize)], constant: usize) -> Sum {
        Sum {
            terms: terms.to_vec(),
            constant,
        }
    }

    fn at(&self, exponents: &[usize]) -> usize {
        let terms = self
            .terms
            .iter()
            .map(|&(factor, it)| factor * exponents[it]);
        self.constant + terms.sum::<usize>()
    }
}

impl Atom {
    fn holds(&self, exponents: &[usize]) -> bool {
        let (left, right) = (self.left.at(exponents), self.right.at(exponents));
        match self.relation {
            Relation::Equal => left == right,
            Relation::AtLeast => left >= right,
            Relation::AtMost => left <= right,
            Relation::Unequal => left != right,
            Relation::Congruent(modulus) => left % modulus == right % modulus,
        }
    }

    pub fn mentions(&self, exponent: usize) -> bool {
        let mut terms = self.left.terms.iter().chain(&self.right.terms);
        terms.any(|term| term.1 == exponent)
    }
}

/// The sides that an atom may have, without their constants, the simplest first.
fn sides(count: usize) -> Vec<[Vec<(usize, usize)>; 2]> {
    let pairs = || (0..count).flat_map(|x| (x + 1..count).map(move |y| (x, y)));
    let mut sides = Vec::from_iter((0..count).map(|x| [vec![(1, x)], Vec::new()]));
    for (a, b) in FACTORS {
        sides.extend(pairs().map(|(x, y)| [vec![(a, x)], vec![(b, y)]]));
    }
    sides.extend(pairs().map(|(x, y)| [vec![(1, x), (1, y)], Vec::new()]));
    for (y, z) in pairs() {
        let others = (0..count).filter(|x| ![y, z].contains(x));
        sides.extend(others.map(|x| [vec![(1, x)], vec![(1, y), (1, z)]]));
    }
    let apart = |&(x, y, z): &(usize, usize, usize)| x > 0 && x != y && x != z && y > 0;
    let triples = pairs().flat_map(|(y, z)| (0..count).map(move |x| (x, y, z)));
    let halves = triples.filter(apart);
    sides.extend(halves.map(|(x, y, z)| [vec![(1, 0), (1, x)], vec![(1, y), (1, z)]]));
    sides
}

fn atoms(count: usize) -> Vec<Atom> {
    use Relation::{AtLeast, AtMost, Congruent, Equal, Unequal};
    let mut atoms = Vec::new();
    for [left, right] in sides(count) {
        let remainders = [Congruent(2), Congruent(3)].into_iter();
        let relations = [Equal, AtLeast, AtMost, Unequal].into_iter();
        for relation in relations.chain(remainders.filter(|_| right.is_empty())) {
            let constants = (0..=MOST_CONSTANT).map(|constant| (0, constant));
            let on_the_left = (1..=MOST_CONSTANT).map(|constant| (constant, 0));
            let constants = constants.chain(on_the_left.filter(|_| !right.is_empty()));
            atoms.extend(constants.map(|(first, second)| Atom {
                left: Sum::of(&left, first),
                relation,
                right: Sum::of(&right, second),
            }));
        }
    }
    atoms
}

impl Evidence {
    /// A condition that fits all of it, on `count` exponents.
    pub fn condition(&self, count: usize) -> Option<Condition> {
        let atoms = atoms(count);
        self.conjunction(&atoms)
            .or_else(|| self.disjunction(&atoms))
    }

    fn is_fit_by(&self, holds: impl Fn(&[usize]) -> bool) -> bool {
        let is_spelled = |ways: &Vec<Exponents>| ways.iter().any(|it| holds(it));
        self.accepted.iter().all(is_spelled) && !self.rejected.iter().any(|it| holds(it))
    }

    /// Greedily: each time, the atom that loses no accepted word and shuts out the most others.
    fn conjunction(&self, atoms: &[Atom]) -> Option<Condition> {
        let (mut open, mut chosen) = (self.clone(), Vec::new());
        while !open.rejected.is_empty() {
            let loses_none = |atom: &&Atom| {
                let is_kept = |ways: &Vec<Exponents>| ways.iter().any(|it| atom.holds(it));
                open.accepted.iter().all(is_kept)
            };
            let shut_out = |atom: &Atom| open.rejected.iter().filter(|it| !atom.holds(it)).count();
            // The simplest equation comes first: it goes into the pattern, and leaves the least to say.
            let merit = |atom: &&Atom| match atom.relation {
                Relation::Equal => Reverse(usize::MAX),
                _ => Reverse(shut_out(atom)),
            };
            let useful = atoms
                .iter()
                .filter(loses_none)
                .filter(|atom| shut_out(atom) > 0);
            let best = useful
                .min_by_key(merit)
                .filter(|_| chosen.len() < MOST_ATOMS)?;
            for ways in open.accepted.iter_mut().chain([&mut open.rejected]) {
                ways.retain(|exponents| best.holds(exponents));
            }
            chosen.push(best.clone());
        }
        for place in (0..chosen.len()).rev() {
            let atom = chosen.remove(place);
            if !self.is_fit_by(|exponents| chosen.iter().all(|other| other.holds(exponents))) {
                chosen.insert(place, atom);
            }
        }
        Some(Condition::All(chosen))
    }

    fn disjunction(&self, atoms: &[Atom]) -> Option<Condition> {
        const MOST_TRIED: usize = 60;
        let is_safe = |atom: &&Atom| !self.rejected.iter().any(|it| atom.holds(it));
        let is_used = |atom: &&Atom| self.accepted.iter().flatten().any(|it| atom.holds(it));
        let safe: Vec<&Atom> = atoms
            .iter()
            .filter(is_safe)
            .filter(is_used)
            .take(MOST_TRIED)
            .collect();
        let mut pairs =
            (0..safe.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        let fits =
            |pair: &[usize; 2]| self.is_fit_by(|it| pair.iter().any(|&atom| safe[atom].holds(it)));
        Some(Condition::Either(
            pairs.find(fits)?.map(|atom| safe[atom].clone()),
        ))
    }
}
