//! Reads what stands before the bar: a row of symbols, powers and word variables.

use super::cursor::{Cursor, Fault};
use super::definition::{Block, Condition, Linear, Occurrence, Term};
use crate::machine::{Symbol, Word};

const MOST_BLOCKS: usize = 2_000;
const LONGEST_GROUP: usize = 2_000;

#[derive(Default)]
pub struct Pattern {
    pub blocks: Vec<Block>,
    /// What its own `{a,b}*` and `in` say.
    pub conditions: Vec<Condition>,
    /// The places of exponents of several digits without brackets.
    pub bare_numbers: Vec<usize>,
    /// The symbols without an exponent or a backslash, and their places.
    pub bare_symbols: Vec<(Symbol, usize)>,
}

impl Pattern {
    pub fn read(cursor: &mut Cursor) -> Result<Pattern, Fault> {
        let mut pattern = Pattern::default();
        pattern.blocks = pattern.row(cursor)?;
        if cursor.eat_word("in") {
            let [Block::Variable(only)] = pattern.blocks[..] else {
                return Err(
                    cursor.fault("only a lone word variable can have its `in` before the bar")
                );
            };
            pattern.conditions.push(cursor.domain(&[only.variable])?);
        }
        Ok(pattern)
    }

    fn row(&mut self, cursor: &mut Cursor) -> Result<Vec<Block>, Fault> {
        let mut blocks = Vec::new();
        loop {
            let start = cursor.at;
            let is_over = matches!(cursor.peek(), None | Some('|' | ':' | ')' | '}'))
                || cursor.eat_word("in");
            cursor.at = start;
            if is_over {
                return Ok(blocks);
            }
            blocks.extend(self.power(cursor)?);
            if blocks.len() > MOST_BLOCKS {
                return Err(cursor.fault_at(start, "the pattern is too long"));
            }
        }
    }

    /// A base, and its exponent if it has one.
    fn power(&mut self, cursor: &mut Cursor) -> Result<Vec<Block>, Fault> {
        let (start, stars_before) = (cursor.at, cursor.stars);
        let mut blocks = self.base(cursor)?;
        let has_stars = cursor.stars > stars_before;
        let Some(exponent) = self.exponent(cursor)? else {
            return Ok(blocks);
        };
        if let Some(word) = spelled(&blocks).map_err(|why| cursor.fault_at(start, why))? {
            let power = (!word.is_empty()).then_some(Block::Power(word, exponent));
            return Ok(Vec::from_iter(power));
        }
        let copies = copies(&blocks, &exponent).map_err(|why| cursor.fault_at(start, why))?;
        if !has_stars || copies == 0 {
            return Ok(std::iter::repeat_n(blocks, copies).flatten().collect());
        }
        // Each copy of `(0*1)^2` has a star of its own, so the group is read again for each.
        let end = cursor.at;
        for _ in 1..copies {
            cursor.at = start;
            blocks.extend(self.base(cursor)?);
            cursor.must_have_few_unknowns()?;
        }
        cursor.at = end;
        Ok(blocks)
    }

    fn base(&mut self, cursor: &mut Cursor) -> Result<Vec<Block>, Fault> {
        let block = match cursor.peek() {
            Some('(') => {
                cursor.at += 1;
                let inner = cursor.nested(|cursor| self.row(cursor))?;
                cursor.expect(")")?;
                return Ok(inner);
            }
            Some('ε') => {
                cursor.at += 1;
                return Ok(Vec::new());
            }
            Some('{' | 'Σ') => {
                let variable = cursor.nameless_unknown();
                self.conditions.push(cursor.domain(&[variable])?);
                Block::Variable(Occurrence {
                    variable,
                    is_reversed: false,
                })
            }
            Some(letter) if cursor.word_variables.contains(&letter) => {
                Block::Variable(cursor.copy()?)
            }
            Some(sign @ ('^' | '*' | ',' | '_' | '.' | '…' | '∪' | '∩')) => {
                let message =
                    format!("`{sign}` cannot stand here; as a symbol it is written \\{sign}");
                return Err(cursor.fault(message));
            }
            first => {
                let start = cursor.at;
                let symbol = cursor.symbol()?;
                if first != Some('\\') && !matches!(cursor.peek(), Some('^' | '*')) {
                    self.bare_symbols.push((symbol, start));
                }
                Block::Power(vec![symbol], Linear::constant(1))
            }
        };
        Ok(vec![block])
    }

    fn exponent(&mut self, cursor: &mut Cursor) -> Result<Option<Linear>, Fault> {
        let start = cursor.at;
        if cursor.reversal() {
            let message = "only a word variable can be reversed, and a condition such as `w in {a,b}*` makes one";
            return Err(cursor.fault_at(start, message));
        }
        let least = if cursor.star() {
            Some(0)
        } else {
            cursor.raised_plus().then_some(1)
        };
        if let Some(least) = least {
            let any = Linear::of(Term::Value(cursor.nameless_unknown()));
            return Ok(Some(Linear::constant(least).plus(1, &any)));
        }
        if !cursor.eat("^") {
            return Ok(None);
        }
        let exponent = match cursor.peek() {
            Some(open @ ('(' | '{')) => {
                cursor.at += 1;
                let sum = cursor.sum()?;
                cursor.expect(if open == '(' { ")" } else { "}" })?;
                return match sum.counts().next() {
                    Some(_) => Err(cursor.fault_at(
                        start,
                        "a count cannot be an exponent: name it in the condition",
                    )),
                    None => Ok(Some(sum.clone())),
                };
            }
            Some(letter) if letter.is_alphabetic() => {
                cursor.at += 1;
                cursor.exponent_variable(letter, start)?
            }
            _ => {
                let number = cursor.number()?;
                self.bare_numbers.extend((number > 9).then_some(start));
                Linear::constant(number)
            }
        };
        if matches!(cursor.here(), Some('+' | '-')) {
            return Err(
                cursor.fault("put a sum in an exponent in brackets, or a space before a symbol")
            );
        }
        Ok(Some(exponent))
    }
}

/// How often a group with an unknown in it is repeated.
fn copies(base: &[Block], exponent: &Linear) -> Result<usize, &'static str> {
    let copies = exponent.as_constant().ok_or(
        "a set of symbols, or a group with a variable in it, takes only a number as its exponent",
    )?;
    let copies = usize::try_from(copies).map_err(|_| "the exponent is negative")?;
    if copies * base.len() > MOST_BLOCKS {
        return Err("the pattern is too long");
    }
    Ok(copies)
}

/// The word that blocks without unknowns spell.
fn spelled(blocks: &[Block]) -> Result<Option<Word>, &'static str> {
    let mut word = Word::new();
    for block in blocks {
        let Block::Power(part, exponent) = block else {
            return Ok(None);
        };
        let Some(copies) = exponent.as_constant() else {
            return Ok(None);
        };
        let copies = usize::try_from(copies).map_err(|_| "an exponent is negative")?;
        if word.len() + copies * part.len() > LONGEST_GROUP {
            return Err("the group is too long");
        }
        word.extend(part.repeat(copies));
    }
    Ok(Some(word))
}
