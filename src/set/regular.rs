//! The automaton of a set in which each unknown stands once, and no comparison weighs one against
//! another.
//!
//! A state holds a block and one number for each atom of the condition: a remainder, a sum that
//! stops growing once it is past its bound, or whether a symbol has strayed from its domain.

use super::definition::{Block, Condition, Linear, Set, Term};
use crate::machine::finite::automaton::Automaton;
use crate::machine::{Numbering, Symbol, Word};

const MOST_SIZE: usize = 200_000;

/// A place in the pattern. Within a power, the copies that it must have come before its loop.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Before(usize),
    Inside(usize),
}

/// A move: the word that it reads, and what that adds to the terms.
struct Step {
    word: Word,
    adds: Vec<(Term, i64)>,
    to: Place,
}

impl Set {
    pub fn automaton(&self) -> Option<Automaton> {
        let atoms = self.condition.atoms();
        if !self.has_each_unknown_once() || !atoms.iter().all(|atom| is_finite(atom)) {
            return None;
        }
        let mut states = Numbering::default();
        states.number((Place::Before(0), vec![0; atoms.len()]));
        let mut moves = Vec::new();
        let mut accept = Vec::new();
        let mut size = 0;
        while accept.len() < states.len() {
            let from = accept.len();
            let (place, totals) = states[from].clone();
            accept.push(place == Place::Before(self.blocks.len()) && self.accepts(&totals));
            for Step { word, adds, to } in self.steps(place)? {
                let totals = atoms.iter().zip(&totals);
                let totals = totals.map(|(atom, &total)| advanced(atom, total, &adds));
                let to = states.number((to, totals.collect()));
                size += 1 + word.len();
                (size <= MOST_SIZE).then_some(())?;
                moves.push((from, word, to));
            }
        }
        let mut automaton = Automaton::new(0, accept);
        for (from, word, to) in moves {
            automaton.add_path(from, &word, to);
        }
        Some(automaton)
    }

    fn has_each_unknown_once(&self) -> bool {
        let lengths: Vec<Linear> = self.blocks.iter().map(Block::length).collect();
        let uses: usize = lengths.iter().map(|length| length.coefficients.len()).sum();
        uses == self.unknowns && lengths.iter().all(|length| length.coefficients.len() <= 1)
    }

    fn accepts(&self, totals: &[i64]) -> bool {
        let mut totals = totals.iter();
        self.condition.holds(&mut |atom| {
            let total = totals.next().copied().unwrap_or_default();
            match atom {
                Condition::Compare(comparison) => {
                    comparison.holds_of(comparison.sum.constant + total)
                }
                _ => total == 0,
            }
        })
    }

    /// `None` if a word on a move would be too long.
    fn steps(&self, place: Place) -> Option<Vec<Step>> {
        let (Place::Before(index) | Place::Inside(index)) = place;
        let leave = Step {
            word: Word::new(),
            adds: Vec::new(),
            to: Place::Before(index + 1),
        };
        let (word, exponent) = match self.blocks.get(index) {
            None => return Some(Vec::new()),
            Some(Block::Power(word, exponent)) => (word, exponent),
            Some(Block::Variable(copy)) => {
                let read = |symbol: Symbol| Step {
                    word: vec![symbol],
                    adds: vec![
                        (Term::Value(copy.variable), 1),
                        (Term::Count(copy.variable, symbol), 1),
                    ],
                    to: place,
                };
                return Some((0..self.alphabet.len()).map(read).chain([leave]).collect());
            }
        };
        let repeated = |copies: i64, adds, to| {
            let copies = usize::try_from(copies).ok()?;
            (copies * word.len() <= MOST_SIZE).then(|| Step {
                word: word.repeat(copies),
                adds,
                to,
            })
        };
        Some(match (exponent.coefficients.first_key_value(), place) {
            (None, _) => vec![repeated(exponent.constant, Vec::new(), leave.to)?],
            (Some((&term, &factor)), Place::Before(_)) => {
                // The least value that makes the exponent natural.
                let least = ((-exponent.constant).max(0) + factor - 1) / factor;
                let copies = factor * least + exponent.constant;
                vec![repeated(copies, vec![(term, least)], Place::Inside(index))?]
            }
            (Some((&term, &factor)), Place::Inside(_)) => {
                vec![repeated(factor, vec![(term, 1)], place)?, leave]
            }
        })
    }
}

/// Whether finitely many totals are enough to decide it.
fn is_finite(atom: &Condition) -> bool {
    match atom {
        Condition::Compare(comparison) => {
            let signs = || {
                comparison
                    .sum
                    .coefficients
                    .values()
                    .map(|factor| factor.signum())
            };
            comparison.modulus.is_some() || signs().min() == signs().max()
        }
        Condition::Same(..) => false,
        _ => true,
    }
}

fn advanced(atom: &Condition, total: i64, adds: &[(Term, i64)]) -> i64 {
    match atom {
        Condition::Compare(comparison) => {
            let weighed = |&(term, amount): &(Term, i64)| amount * comparison.sum.coefficient(term);
            let total = total + adds.iter().map(weighed).sum::<i64>();
            let beyond = comparison.bound.abs() + comparison.sum.constant.abs() + 1;
            match comparison.modulus {
                Some(modulus) => total.rem_euclid(modulus),
                None => total.clamp(-beyond, beyond),
            }
        }
        Condition::Within(variable, symbols) => {
            let strays = |&(term, _): &(Term, i64)| matches!(term, Term::Count(of, symbol) if of == *variable && !symbols.contains(&symbol));
            total.max(adds.iter().any(strays).into())
        }
        _ => total,
    }
}
