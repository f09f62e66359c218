//! `+` and `.`, whose meaning only the whole expression tells.

use super::scan::Scanner;
use super::sign::{MOST_TOKENS, Sign};
use crate::diagnostic::Span;
use crate::format::regex::Token;
use crate::machine::Slip;

impl Scanner<'_> {
    /// The places of the signs of one kind, and whether each stands between two operands.
    fn infixes(&self, is_kind: impl Fn(&Sign) -> bool) -> Vec<(usize, bool)> {
        let is_infix = |at: usize| {
            at > 0
                && (self.signs[at - 1].0.ends_operand()
                    || self.signs[at].0 == Sign::Plus { is_spaced: true })
                && self
                    .signs
                    .get(at + 1)
                    .is_some_and(|next| next.0.starts_operand())
        };
        (0..self.signs.len())
            .filter(|&at| is_kind(&self.signs[at].0))
            .map(|at| (at, is_infix(at)))
            .collect()
    }

    /// `+` is union, unless the text has another sign for that, or a `+` with no operand after it.
    pub fn settle_pluses(&mut self) {
        let pluses = self.infixes(|sign| matches!(sign, Sign::Plus { .. }));
        let is_spaced =
            |&(at, _): &(usize, bool)| self.signs[at].0 == Sign::Plus { is_spaced: true };
        let is_raised = |sign: &(Sign, Span)| sign.0 == Sign::Token(Token::Postfix('+'));
        let first_infix = pluses
            .iter()
            .find(|plus| plus.1)
            .map(|plus| self.signs[plus.0].1);
        let are_all_infix = pluses.iter().all(|plus| plus.1);
        let is_plain = pluses.iter().all(is_spaced) || self.signs.iter().any(is_raised);
        let has_spaced = pluses.iter().any(is_spaced);
        let is_union = match first_infix.filter(|_| !self.conventions.is_doty) {
            None => false,
            Some(_) if are_all_infix && !self.has_union => {
                !self.reader.notes.takes(Slip::PlusRepeats)
            }
            Some(_) => self.reader.notes.takes(Slip::PlusIsUnion),
        };
        match first_infix.filter(|_| !self.conventions.is_doty) {
            Some(span) if is_union && !is_plain => self.reader.took(
                span,
                "`+` was read as union, and not as one or more",
                "to be sure, write union as `|` or with spaces, and one or more as `^+`",
            ),
            Some(span) if !is_union => self.reader.took(
                span,
                "`+` was read as one or more, and not as union",
                "to be sure, write one or more as `^+`, and union as `|`",
            ),
            _ => {}
        }
        // In `0+1+ + 1+0+`, the spaced one is union and the others repeat.
        if !is_union && has_spaced {
            self.reader.doubt();
        }
        if is_union {
            // In `0*1+(0+1)*`, the first may repeat though the second does not.
            let may_repeat = |&(at, is_infix): &(usize, bool)| {
                is_infix
                    && self.signs[at + 1].0 == Sign::Token(Token::Open)
                    && matches!(self.signs[at - 1].0, Sign::Token(Token::Leaf(_)))
            };
            if !is_plain && pluses.len() > 1 && pluses.iter().any(may_repeat) {
                self.reader.doubt();
            }
            self.conventions.union = '+';
        }
        for (at, is_infix) in pluses {
            self.signs[at].0 = Sign::Token(if is_union && is_infix {
                Token::Union
            } else {
                Token::Postfix('+')
            });
        }
    }

    /// `.` is concatenation if it always stands between two operands, and else any symbol.
    pub fn settle_dots(&mut self) -> Option<()> {
        let dots = self.infixes(|sign| *sign == Sign::Dot);
        let Some(&(first, _)) = dots.first() else {
            return Some(());
        };
        let span = self.signs[first].1;
        let is_doubled = dots.windows(2).any(|two| two[0].0 + 1 == two[1].0);
        if dots.iter().all(|dot| dot.1) && !is_doubled && !self.reader.notes.takes(Slip::DotIsAny) {
            self.reader.guessed(
                span,
                "`.` was read as concatenation, and not as any symbol",
                "leave it out, or write Σ for any symbol",
            );
            self.signs.retain(|sign| sign.0 != Sign::Dot);
            return Some(());
        }
        // In `a+.b+`, the dot may join two repetitions.
        let is_plus =
            |sign: &Sign| matches!(sign, Sign::Plus { .. } | Sign::Token(Token::Postfix('+')));
        if dots
            .iter()
            .any(|dot| dot.0 > 0 && is_plus(&self.signs[dot.0 - 1].0))
        {
            self.reader.doubt();
        }
        let any = self.reader.any_symbol(".", &[], span)?;
        self.reader.notes.limit(
            any.len() * dots.len(),
            MOST_TOKENS,
            "symbols in the expression",
            span,
        )?;
        dots.iter()
            .for_each(|dot| self.signs[dot.0].0 = Sign::OneOf(any.clone()));
        Some(())
    }
}
