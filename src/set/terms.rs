//! Reads linear arithmetic, word variables, and sets of symbols.

use super::cursor::{Cursor, Fault};
use super::definition::{Comparison, Condition, Linear, Occurrence, Term, Unknown};
use std::cmp::Ordering::{self, Equal, Greater};

/// Keeps all arithmetic on words of any length far from overflow.
const LARGEST: i64 = 100_000;

impl Cursor {
    pub fn number(&mut self) -> Result<i64, Fault> {
        if !self.peek().is_some_and(|digit| digit.is_ascii_digit()) {
            return Err(self.expected("a number"));
        }
        let mut number = 0;
        while let Some(digit) = self.here().and_then(|digit| digit.to_digit(10)) {
            number = 10 * number + i64::from(digit);
            self.small(Linear::constant(number))?;
            self.at += 1;
        }
        Ok(number)
    }

    fn small(&mut self, sum: Linear) -> Result<Linear, Fault> {
        let is_large = |number: &i64| number.abs() > LARGEST;
        if sum.coefficients.values().any(is_large) || is_large(&sum.constant) {
            return Err(self.fault(format!("a number here is larger than {LARGEST}")));
        }
        Ok(sum)
    }

    pub fn sum(&mut self) -> Result<Linear, Fault> {
        let mut sum = Linear::default();
        let mut sign = if self.eat("-") { -1 } else { 1 };
        loop {
            let product = self.product()?;
            sum = self.small(sum.plus(sign, &product))?;
            sign = match self.peek() {
                Some('+') => 1,
                Some('-') => -1,
                _ => return Ok(sum),
            };
            self.at += 1;
        }
    }

    /// A number may stand right before its factor, as in `2n`.
    pub fn product(&mut self) -> Result<Linear, Fault> {
        let mut product = self.factor()?;
        loop {
            let start = self.at;
            let is_adjacent = product.as_constant().is_some()
                && !self.eat("(mod")
                && (matches!(self.peek(), Some('(' | '|' | '#')) || self.letter().is_some());
            self.at = start;
            if !is_adjacent && !["*", "·", "⋅", "×"].iter().any(|sign| self.eat(sign)) {
                return Ok(product);
            }
            let factor = self.factor()?;
            let scaled = match (product.as_constant(), factor.as_constant()) {
                (Some(number), _) => Linear::default().plus(number, &factor),
                (_, Some(number)) => Linear::default().plus(number, &product),
                _ => return Err(self.fault_at(start, "a product of two variables is not linear")),
            };
            product = self.small(scaled)?;
        }
    }

    fn factor(&mut self) -> Result<Linear, Fault> {
        if self.peek().is_some_and(|digit| digit.is_ascii_digit()) {
            return Ok(Linear::constant(self.number()?));
        }
        if self.eat("(") {
            let inner = self.nested(Cursor::sum)?;
            self.expect(")")?;
            return Ok(inner);
        }
        if self.eat("|") {
            let variable = self.word_variable()?;
            self.expect("|")?;
            if self.eat("_") {
                return Ok(Linear::of(Term::Count(variable, self.symbol()?)));
            }
            return Ok(Linear::of(Term::Value(variable)));
        }
        if ["#_", "#", "n_", "N_"].iter().any(|sign| self.eat(sign)) {
            let symbol = self.symbol()?;
            self.expect("(")?;
            let variable = self.word_variable()?;
            self.expect(")")?;
            return Ok(Linear::of(Term::Count(variable, symbol)));
        }
        let start = self.at;
        let letter = self
            .letter()
            .ok_or_else(|| self.expected("a number or a variable"))?;
        self.exponent_variable(letter, start)
    }

    pub fn exponent_variable(&mut self, letter: char, start: usize) -> Result<Linear, Fault> {
        if self.word_variables.contains(&letter) {
            let message = format!("`{letter}` is a word, and its length is |{letter}|");
            return Err(self.fault_at(start, message));
        }
        Ok(Linear::of(Term::Value(self.unknown(letter))))
    }

    pub fn word_variable(&mut self) -> Result<Unknown, Fault> {
        match self.peek() {
            Some(letter) if self.word_variables.contains(&letter) => {
                self.at += 1;
                Ok(self.unknown(letter))
            }
            _ => {
                Err(self.expected("a word variable, which a condition such as `w in {a,b}*` makes"))
            }
        }
    }

    pub fn reversal(&mut self) -> bool {
        ["^R", "^(R)", "^{R}"].iter().any(|sign| self.eat(sign))
    }

    pub fn copy(&mut self) -> Result<Occurrence, Fault> {
        Ok(Occurrence {
            variable: self.word_variable()?,
            is_reversed: self.reversal() || self.eat("^r") || self.eat("^(r)"),
        })
    }

    pub fn star(&mut self) -> bool {
        ["*", "^*", "^(*)", "^{*}"]
            .iter()
            .any(|sign| self.eat(sign))
    }

    /// A bare plus sign would be a symbol of the pattern.
    pub fn raised_plus(&mut self) -> bool {
        ["^+", "^(+)", "^{+}"].iter().any(|sign| self.eat(sign))
    }

    /// `{a,b}*`, `{a,b}^+`, `{a,b}` or `Σ*`, as what that says of each of `variables`.
    pub fn domain(&mut self, variables: &[Unknown]) -> Result<Condition, Fault> {
        let mut symbols = Vec::new();
        if self.peek() == Some('Σ') && self.is_closed {
            self.at += 1;
            symbols.extend(0..self.alphabet.len());
        } else if self.peek() == Some('Σ') {
            return Err(self.fault("Σ needs the key `alphabet`"));
        } else {
            self.expect("{")?;
            while symbols.is_empty() || self.eat(",") {
                if self.peek() == Some('ε') {
                    return Err(
                        self.fault("ε is no symbol: for at most one, write x in {a,b}*, |x| <= 1")
                    );
                }
                symbols.push(self.symbol()?);
            }
            self.expect("}")?;
        }
        let (orders, bound): (&[Ordering], _) = if self.star() {
            (&[Equal, Greater], 0)
        } else if self.raised_plus() || self.eat("+") {
            (&[Equal, Greater], 1)
        } else {
            (&[Equal], 1)
        };
        if bound > 0 || symbols.len() < self.alphabet.len() {
            self.shared_bound = Some(self.at - 1);
        }
        let conditions = variables.iter().flat_map(|&variable| {
            let length = Comparison {
                sum: Linear::of(Term::Value(variable)),
                modulus: None,
                orders,
                bound,
            };
            [
                Condition::Within(variable, symbols.clone()),
                Condition::Compare(length),
            ]
        });
        Ok(Condition::All(conditions.collect()))
    }
}
