//! Reads what stands after the bar. A comma binds least, then `or`, then `and`, then `not`.

use super::cursor::{Cursor, Fault};
use super::definition::{Comparison, Condition, Linear, Term, Unknown};
use std::cmp::Ordering::{self, Equal, Greater, Less};

const EQUAL: &[Ordering] = &[Equal];
const UNEQUAL: &[Ordering] = &[Less, Greater];
const AT_LEAST: &[Ordering] = &[Greater, Equal];
/// Remainders are compared with each other by listing the pairs.
const LARGEST_LISTED: i64 = 12;
const OWN_MODULUS: &str = "give each congruence its own modulus, as in i = j (mod 3), \
    and put brackets around a plain equation";
/// A sign comes before those that it starts with.
const RELATIONS: [(&str, &[Ordering]); 9] = [
    ("<=", &[Less, Equal]),
    (">=", AT_LEAST),
    ("!=", UNEQUAL),
    ("<>", UNEQUAL),
    ("==", EQUAL),
    ("=", EQUAL),
    ("≡", EQUAL),
    ("<", &[Less]),
    (">", &[Greater]),
];

/// One side of a comparison.
#[derive(Clone)]
struct Side {
    sum: Linear,
    modulus: Option<i64>,
}

impl Cursor {
    pub fn condition(&mut self) -> Result<Condition, Fault> {
        let mut parts = vec![self.disjunction()?];
        while self.eat(",") || self.eat_word("where") {
            self.eat_word("and");
            parts.push(self.disjunction()?);
        }
        Ok(Condition::All(parts))
    }

    fn disjunction(&mut self) -> Result<Condition, Fault> {
        let start = self.at;
        let mut parts = Vec::new();
        // On a sheet, `i, j >= 1 and A or B` bounds both alternatives, as does `A or B and i, j >= 1`.
        let mut joins_bound = false;
        while parts.is_empty() || self.eat_word("or") {
            let before = self.at;
            let part = self.conjunction()?;
            let has_bound = self
                .shared_bound
                .is_some_and(|end| before < end && end < self.at);
            let is_plain = matches!(&part, Condition::All(conjuncts) if conjuncts.len() == 1);
            joins_bound |= has_bound && !is_plain;
            parts.push(part);
        }
        if joins_bound && parts.len() > 1 {
            return Err(self.fault_at(start, "put brackets around the `and` or the `or`"));
        }
        Ok(Condition::Any(parts))
    }

    fn conjunction(&mut self) -> Result<Condition, Fault> {
        let mut parts = vec![self.negation()?];
        while self.eat_word("and") {
            parts.push(self.negation()?);
        }
        Ok(Condition::All(parts))
    }

    fn negation(&mut self) -> Result<Condition, Fault> {
        if self.eat_word("not") {
            return Ok(self.nested(Cursor::negation)?.negated_if(true));
        }
        // A bracket opens either a sum or a condition. The reading that gets further has the error.
        let start = self.at;
        let as_atom = match self.atom() {
            Ok(atom) => return Ok(atom),
            Err(fault) => fault,
        };
        self.at = start;
        if !self.eat("(") {
            return Err(as_atom);
        }
        let inner = self.nested(Cursor::condition);
        match inner.and_then(|inner| self.expect(")").map(|()| inner)) {
            Err(fault) if fault.offset < as_atom.offset => Err(as_atom),
            as_group => as_group,
        }
    }

    fn atom(&mut self) -> Result<Condition, Fault> {
        let start = self.at;
        let letters = self.letters();
        if !letters.is_empty() && self.eat_word("in") {
            let variables: Vec<Unknown> =
                letters.iter().map(|&letter| self.unknown(letter)).collect();
            return self.domain(&variables);
        }
        if letters.len() > 1 {
            return self.shared_comparison(&letters, start);
        }
        self.at = start;
        match letters[..] {
            [letter] if self.word_variables.contains(&letter) => self.word_equation(),
            _ => self.chain(),
        }
    }

    /// `i, j, k >= 1`.
    fn shared_comparison(&mut self, letters: &[char], start: usize) -> Result<Condition, Fault> {
        let orders = self
            .relation()
            .ok_or_else(|| self.expected("a comparison"))?;
        let right = self.sum()?;
        if orders != AT_LEAST || right.as_constant() != Some(0) {
            self.shared_bound = Some(self.at - 1);
        }
        let mut parts = Vec::new();
        for &letter in letters {
            let left = self.exponent_variable(letter, start)?;
            parts.push(compare(left.plus(-1, &right), None, orders, 0));
        }
        Ok(Condition::All(parts))
    }

    fn word_equation(&mut self) -> Result<Condition, Fault> {
        let left = self.copy()?;
        let start = self.at;
        let is_negated = match self.relation() {
            Some(EQUAL) => false,
            Some(UNEQUAL) => true,
            _ => {
                return Err(self.fault_at(
                    start,
                    "a word is compared by = or !=, and its length is as in |w|. For what it contains or ends with, give a regular expression as the reference",
                ));
            }
        };
        let equation = if self.eat("ε") {
            compare(Linear::of(Term::Value(left.variable)), None, EQUAL, 0)
        } else {
            Condition::Same(left, self.copy()?)
        };
        Ok(equation.negated_if(is_negated))
    }

    fn relation(&mut self) -> Option<&'static [Ordering]> {
        let found = RELATIONS.into_iter().find(|(sign, _)| self.eat(sign));
        found.map(|(_, orders)| orders)
    }

    /// `0 <= i < j`, or `n is even`.
    fn chain(&mut self) -> Result<Condition, Fault> {
        let mut left = self.side()?;
        if left.modulus.is_none() && self.eat_word("is") {
            let is_negated = self.eat_word("not");
            let parity = ["even", "odd"]
                .into_iter()
                .position(|word| self.eat_word(word));
            let parity = parity.ok_or_else(|| self.expected("`even` or `odd`"))?;
            return Ok(compare(left.sum, Some(2), EQUAL, parity as i64).negated_if(is_negated));
        }
        let mut parts = Vec::new();
        let mut inequations = 0;
        // The place of an equation without a modulus.
        let mut plain = None;
        loop {
            let start = self.at;
            let is_congruence = self.peek() == Some('≡');
            let Some(orders) = self.relation() else {
                break;
            };
            inequations += usize::from(orders == UNEQUAL);
            if inequations > 1 {
                return Err(self.fault_at(
                    start,
                    "a chain of != may or may not compare its ends: write each pair",
                ));
            }
            let right = self.side()?;
            let modulus = self.congruence_modulus()?;
            let is_plain = modulus.or(left.modulus).or(right.modulus).is_none();
            if is_plain
                && (is_congruence || orders == EQUAL && self.continues_as_congruence(&left, &right))
            {
                return Err(self.fault_at(start, OWN_MODULUS));
            } else if let Some(earlier) = plain.filter(|_| !is_plain) {
                return Err(self.fault_at(earlier, OWN_MODULUS));
            } else if is_plain && is_equation(orders) {
                plain = Some(start);
            }
            if let Some(modulus) = missed_modulus(&left, &right).filter(|_| is_equation(orders)) {
                let message = format!("a remainder by {modulus} is from 0 to {}", modulus - 1);
                return Err(self.fault_at(start, message));
            }
            let link = match modulus {
                Some(modulus) => congruence(&left, orders, &right, modulus),
                None => link(&left, orders, &right),
            };
            let advice =
                "compare a remainder with a number, or write a congruence as i = j (mod 3)";
            parts.push(link.ok_or_else(|| self.fault_at(start, advice))?);
            if parts.len() == 1 && left.sum.as_constant().is_some() && self.continues_list(orders) {
                let message =
                    "the bounds may hold of each variable or of one: give each its own chain";
                return Err(self.fault_at(start, message));
            }
            left = right;
        }
        if parts.is_empty() {
            return Err(self.expected("a comparison"));
        }
        Ok(Condition::All(parts))
    }

    /// Whether a modulus follows that may be meant for this equation too, as in
    /// `n = 1 or n = 2 (mod 3)`.
    fn continues_as_congruence(&mut self, left: &Side, right: &Side) -> bool {
        let start = self.at;
        let continues = right.sum.as_constant().is_some()
            && self.eat_word("or")
            && self
                .side()
                .is_ok_and(|next| next.modulus.is_none() && next.sum == left.sum)
            && self.eat("=")
            && self
                .side()
                .is_ok_and(|next| next.modulus.is_some() || self.eat("(mod"));
        self.at = start;
        continues
    }

    /// Whether what follows makes a chain around a list, as the end of `1 <= n, m <= 2` does.
    fn continues_list(&mut self, orders: &[Ordering]) -> bool {
        let start = self.at;
        let is_list = self.eat(",") && !self.letters().is_empty();
        let next = self.relation().filter(|_| is_list);
        self.at = start;
        orders[0] != Equal && next.is_some_and(|next| next[0] == orders[0])
    }

    fn side(&mut self) -> Result<Side, Fault> {
        let start = self.at;
        let is_one_term = self.product().is_ok() && !matches!(self.peek(), Some('+' | '-'));
        self.at = start;
        let sum = self.sum()?;
        if !self.eat_word("mod") && !self.eat("%") {
            return Ok(Side { sum, modulus: None });
        }
        if !is_one_term {
            return Err(self.fault_at(start, "put a sum before `mod` in brackets"));
        }
        let modulus = Some(self.modulus()?);
        Ok(Side { sum, modulus })
    }

    fn modulus(&mut self) -> Result<i64, Fault> {
        let start = self.at;
        match self.number()? {
            0 => Err(self.fault_at(start, "there is no remainder by 0")),
            modulus => Ok(modulus),
        }
    }

    /// `(mod 3)`.
    fn congruence_modulus(&mut self) -> Result<Option<i64>, Fault> {
        if !self.eat("(mod") {
            return Ok(None);
        }
        let modulus = self.modulus()?;
        self.expect(")")?;
        Ok(Some(modulus))
    }
}

fn compare(
    sum: Linear,
    modulus: Option<i64>,
    orders: &'static [Ordering],
    bound: i64,
) -> Condition {
    Condition::Compare(Comparison {
        sum,
        modulus,
        orders,
        bound,
    })
}

fn is_equation(orders: &[Ordering]) -> bool {
    orders == EQUAL || orders == UNEQUAL
}

/// That of `n mod 3 = -1`, where the number on the right is no remainder.
fn missed_modulus(left: &Side, right: &Side) -> Option<i64> {
    let number = right
        .sum
        .as_constant()
        .filter(|_| right.modulus.is_none())?;
    left.modulus
        .filter(|&modulus| !(0..modulus).contains(&number))
}

/// `None` where the remainders could be read in two ways.
fn link(left: &Side, orders: &'static [Ordering], right: &Side) -> Option<Condition> {
    let difference = left.sum.clone().plus(-1, &right.sum);
    let is_equation = is_equation(orders);
    match (left.modulus, right.modulus, right.sum.as_constant()) {
        (None, None, _) => Some(compare(difference, None, orders, 0)),
        (Some(modulus), None, Some(bound)) => {
            Some(compare(left.sum.clone(), Some(modulus), orders, bound))
        }
        // `i mod 2 = j mod 2`, and `n = 1 mod 3`, which can only be a congruence.
        (Some(one), Some(other), _) if one == other && is_equation => {
            Some(compare(difference, Some(one), orders, 0))
        }
        (None, Some(modulus), Some(_)) if is_equation => {
            Some(compare(difference, Some(modulus), orders, 0))
        }
        (Some(one), Some(other), _) if one.max(other) <= LARGEST_LISTED => {
            let pairs = (0..one).flat_map(|x| (0..other).map(move |y| (x, y)));
            let both = |(x, y)| {
                Condition::All(vec![
                    compare(left.sum.clone(), Some(one), EQUAL, x),
                    compare(right.sum.clone(), Some(other), EQUAL, y),
                ])
            };
            let fitting = pairs.filter(|(x, y)| orders.contains(&x.cmp(y)));
            Some(Condition::Any(fitting.map(both).collect()))
        }
        _ => None,
    }
}

fn congruence(
    left: &Side,
    orders: &'static [Ordering],
    right: &Side,
    modulus: i64,
) -> Option<Condition> {
    let with_modulus = |side: &Side| {
        side.modulus.is_none().then(|| Side {
            modulus: Some(modulus),
            ..side.clone()
        })
    };
    link(&with_modulus(left)?, orders, &with_modulus(right)?)
}
