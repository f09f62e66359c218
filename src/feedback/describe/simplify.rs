//! Regular expressions that are kept short as they are built, by the identities of Kleene algebra.

use crate::machine::Symbol;
use crate::machine::finite::regex::{Node, Regex};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    Symbol(Symbol),
    /// The empty row is ε.
    Row(Vec<Term>),
    Star(Box<Term>),
    /// The empty choice is ∅.
    Choice(Vec<Term>),
}

const EPSILON: Term = Term::Row(Vec::new());

impl Term {
    /// It recurses, so it is for small expressions.
    pub fn of(regex: &Regex) -> Term {
        Term::at(regex, regex.nodes.len() - 1)
    }

    fn at(regex: &Regex, node: usize) -> Term {
        let at = |operand| Term::at(regex, operand);
        match regex.nodes[node] {
            Node::Empty => Term::Choice(Vec::new()),
            Node::Epsilon => EPSILON,
            Node::Symbol(symbol) => Term::Symbol(symbol),
            Node::Union(left, right) => Term::choice([at(left), at(right)]),
            Node::Concat(left, right) => Term::row([at(left), at(right)]),
            Node::Star(inner) => at(inner).star(),
            Node::Plus(inner) => Term::row([at(inner), at(inner).star()]),
            Node::Optional(inner) => Term::choice([at(inner), EPSILON]),
        }
    }

    fn factors(self) -> Vec<Term> {
        match self {
            Term::Row(factors) => factors,
            other => vec![other],
        }
    }

    fn alternatives(self) -> Vec<Term> {
        match self {
            Term::Choice(alternatives) => alternatives,
            other => vec![other],
        }
    }

    pub fn row(terms: impl IntoIterator<Item = Term>) -> Term {
        let mut factors: Vec<Term> = terms.into_iter().flat_map(Term::factors).collect();
        // x*x* = x*
        factors.dedup_by(|later, earlier| later == earlier && matches!(later, Term::Star(_)));
        match factors.len() {
            1 => factors.remove(0),
            _ => Term::Row(factors),
        }
    }

    /// (ε|x)* = (x*)* = x*
    pub fn star(self) -> Term {
        let unstarred = self.alternatives().into_iter().map(|term| match term {
            Term::Star(inner) => *inner,
            other => other,
        });
        match Term::choice(unstarred.filter(|term| *term != EPSILON)) {
            Term::Choice(none) if none.is_empty() => EPSILON,
            inner => Term::Star(Box::new(inner)),
        }
    }

    pub fn choice(terms: impl IntoIterator<Item = Term>) -> Term {
        let mut alternatives: Vec<Term> = Vec::new();
        for mut term in terms.into_iter().flat_map(Term::alternatives) {
            while let Some((place, joined)) = (alternatives.iter().enumerate())
                .find_map(|(place, other)| Some((place, other.joined(&term)?)))
            {
                alternatives.remove(place);
                term = joined;
            }
            alternatives.push(term);
        }
        alternatives.sort();
        match alternatives.len() {
            1 => alternatives.remove(0),
            _ => Term::Choice(alternatives),
        }
    }

    /// The union of two alternatives as one, where that is shorter.
    fn joined(&self, other: &Term) -> Option<Term> {
        if self == other {
            return Some(self.clone());
        }
        let starred = self.with_epsilon().filter(|_| *other == EPSILON);
        let starred = starred.or_else(|| other.with_epsilon().filter(|_| *self == EPSILON));
        let plain = self.size() + other.size() + 1;
        starred.or_else(|| self.factored(other).filter(|joined| joined.size() <= plain))
    }

    /// ε|xx* = ε|x*x = ε|x* = x*
    fn with_epsilon(&self) -> Option<Term> {
        match &self.clone().factors()[..] {
            [star @ Term::Star(_)] => Some(star.clone()),
            [rest @ .., star @ Term::Star(inner)] if **inner == Term::row(rest.to_vec()) => {
                Some(star.clone())
            }
            [star @ Term::Star(inner), rest @ ..] if **inner == Term::row(rest.to_vec()) => {
                Some(star.clone())
            }
            _ => None,
        }
    }

    /// uxv|uyv = u(x|y)v
    fn factored(&self, other: &Term) -> Option<Term> {
        let (xs, ys) = (self.clone().factors(), other.clone().factors());
        let front = xs.iter().zip(&ys).take_while(|(x, y)| x == y).count();
        let backs = xs[front..].iter().rev().zip(ys[front..].iter().rev());
        let back = backs.take_while(|(x, y)| x == y).count();
        if front + back == 0 {
            return None;
        }
        let middle = |all: &[Term]| Term::row(all[front..all.len() - back].to_vec());
        let (prefix, suffix) = (xs[..front].to_vec(), xs[xs.len() - back..].to_vec());
        let middles = Term::choice([middle(&xs), middle(&ys)]);
        Some(Term::row([Term::Row(prefix), middles, Term::Row(suffix)]))
    }

    /// About the characters that it takes.
    fn size(&self) -> usize {
        let within_row =
            |term: &Term| term.size() + 2 * usize::from(matches!(term, Term::Choice(_)));
        match self {
            Term::Symbol(_) => 1,
            Term::Row(factors) => factors.iter().map(within_row).sum::<usize>().max(1),
            Term::Star(inner) if inner.size() == 1 => 2,
            Term::Star(inner) => inner.size() + 3,
            Term::Choice(terms) => {
                terms
                    .iter()
                    .map(|term| term.size() + 1)
                    .sum::<usize>()
                    .max(2)
                    - 1
            }
        }
    }

    /// It matches the same words backwards.
    pub fn reversed(self) -> Term {
        match self {
            Term::Symbol(_) => self,
            Term::Row(factors) => Term::row(factors.into_iter().rev().map(Term::reversed)),
            Term::Star(inner) => inner.reversed().star(),
            Term::Choice(terms) => Term::choice(terms.into_iter().map(Term::reversed)),
        }
    }

    pub fn regex(&self) -> Regex {
        let mut regex = Regex::default();
        self.add_to(&mut regex);
        regex
    }

    fn add_to(&self, regex: &mut Regex) -> usize {
        let (terms, join, neutral): (_, fn(usize, usize) -> Node, _) = match self {
            Term::Symbol(symbol) => return regex.add(Node::Symbol(*symbol)),
            Term::Star(inner) => {
                let inner = inner.add_to(regex);
                return regex.add(Node::Star(inner));
            }
            Term::Row(factors) => (factors, Node::Concat, Node::Epsilon),
            Term::Choice(alternatives) => (alternatives, Node::Union, Node::Empty),
        };
        let mut whole = None;
        for term in terms {
            let next = term.add_to(regex);
            whole = Some(whole.map_or(next, |left| regex.add(join(left, next))));
        }
        whole.unwrap_or_else(|| regex.add(neutral))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Body, Runner, all_words};
    use crate::testing::{Kind, random};

    #[test]
    fn simplifying_keeps_the_language_and_reversing_reverses_it() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for _ in 0..1_000 {
            let machine = random(Kind::Regex, 2, rng).machine();
            let Body::Regex(regex) = &*machine.body else {
                panic!()
            };
            let term = Term::of(regex);
            let [plain, short, backwards] = [regex.clone(), term.regex(), term.reversed().regex()]
                .map(|regex| {
                    Runner::new(&machine.with_body(Body::Regex(regex)), Default::default())
                });
            for mut word in all_words(2).take(63) {
                let is_matched = plain.accepts(&word);
                assert_eq!(short.accepts(&word), is_matched, "{regex:?}");
                word.reverse();
                assert_eq!(backwards.accepts(&word), is_matched, "{regex:?}");
            }
        }
    }
}
