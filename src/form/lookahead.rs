//! The FIRST and FOLLOW sets of a grammar.

use crate::budget::{Budget, Exhausted};
use crate::machine::Symbol;
use crate::machine::context_free::cfg::{Grammar, Item};
use std::collections::BTreeSet;

/// What follows the whole word.
pub const END: Symbol = Symbol::MAX;
/// The work of one member of a set.
const PER_SYMBOL: usize = 8;

pub type Symbols = BTreeSet<Symbol>;

pub struct First {
    nullable: Vec<bool>,
    sets: Vec<Symbols>,
}

impl First {
    pub fn new(grammar: &Grammar, budget: &mut Budget) -> Result<First, Exhausted> {
        let mut first = First {
            nullable: grammar.nullable(),
            sets: vec![Symbols::new(); grammar.variables],
        };
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for rule in &grammar.rules {
                let symbols = first.of(&rule.right, &Symbols::new(), budget)?;
                has_grown |= grow(&mut first.sets[rule.left], symbols);
            }
        }
        Ok(first)
    }

    pub fn is_nullable(&self, items: &[Item]) -> bool {
        let is_nullable = |item: &Item| item.variable().is_some_and(|v| self.nullable[v]);
        items.iter().all(is_nullable)
    }

    /// The symbols that can come first in `items`, if one of `then` comes after them.
    pub fn of(
        &self,
        items: &[Item],
        then: &Symbols,
        budget: &mut Budget,
    ) -> Result<Symbols, Exhausted> {
        let mut symbols = Symbols::new();
        budget.spend(PER_SYMBOL * (1 + then.len()))?;
        for &item in items {
            let variable = match item {
                Item::Variable(variable) => variable,
                Item::Terminal(terminal) => {
                    symbols.insert(terminal);
                    return Ok(symbols);
                }
            };
            budget.spend(PER_SYMBOL * (1 + self.sets[variable].len()))?;
            symbols.extend(&self.sets[variable]);
            if !self.nullable[variable] {
                return Ok(symbols);
            }
        }
        symbols.extend(then);
        Ok(symbols)
    }

    /// The FOLLOW set of each variable.
    pub fn follow(
        &self,
        grammar: &Grammar,
        budget: &mut Budget,
    ) -> Result<Vec<Symbols>, Exhausted> {
        let reachable = grammar.reachable();
        let mut follow = vec![Symbols::new(); grammar.variables];
        follow[grammar.start].insert(END);
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            budget.spend(grammar.size())?;
            for rule in grammar.rules.iter().filter(|rule| reachable[rule.left]) {
                for (place, item) in rule.right.iter().enumerate() {
                    if let Item::Variable(variable) = *item {
                        let next = self.of(&rule.right[place + 1..], &follow[rule.left], budget)?;
                        has_grown |= grow(&mut follow[variable], next);
                    }
                }
            }
        }
        Ok(follow)
    }
}

/// Says whether anything was new.
fn grow(set: &mut Symbols, more: Symbols) -> bool {
    let before = set.len();
    set.extend(more);
    set.len() > before
}
