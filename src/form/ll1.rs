//! Whether one symbol of lookahead always chooses the rule.

use super::finding::Finding;
use super::lookahead::{END, First, Symbols};
use crate::budget::{Budget, Exhausted};
use crate::machine::context_free::cfg::{Cfg, Grammar};
use crate::machine::{Names, Symbol};
use crate::text::listed;
use std::collections::HashMap;

/// Two rules of one variable that a symbol does not choose between.
pub struct Conflict {
    rules: [usize; 2],
    symbol: Symbol,
    /// For each rule, its FIRST set and whether it is nullable.
    firsts: [(Symbols, bool); 2],
    follow: Symbols,
}

pub fn conflict(grammar: &Grammar, budget: &mut Budget) -> Result<Option<Conflict>, Exhausted> {
    let first = First::new(grammar, budget)?;
    let follow = first.follow(grammar, budget)?;
    let mut table = HashMap::new();
    for (index, rule) in grammar.rules.iter().enumerate() {
        for symbol in first.of(&rule.right, &follow[rule.left], budget)? {
            let earlier = *table.entry((rule.left, symbol)).or_insert(index);
            let other = &grammar.rules[earlier].right;
            if *other == rule.right {
                continue;
            }
            let mut first_of = |right| {
                let symbols = first.of(right, &Symbols::new(), budget)?;
                Ok((symbols, first.is_nullable(right)))
            };
            return Ok(Some(Conflict {
                rules: [earlier, index],
                symbol,
                firsts: [first_of(other)?, first_of(&rule.right)?],
                follow: follow[rule.left].clone(),
            }));
        }
    }
    Ok(None)
}

pub fn judge(cfg: &Cfg, alphabet: &Names, budget: &mut Budget) -> Result<Finding, Exhausted> {
    let Some(conflict) = conflict(&cfg.grammar, budget)? else {
        return Ok(Finding::holds());
    };
    let name = |&symbol: &Symbol| match symbol {
        END => "the end",
        _ => &alphabet[symbol],
    };
    let show = |symbols: &Symbols, is_nullable: bool| {
        let names = symbols.iter().map(name).chain(is_nullable.then_some("ε"));
        let count = symbols.len() + usize::from(is_nullable);
        format!("{{{}}}", listed(names, count, 12))
    };
    let rules = conflict.rules.map(|index| &cfg.grammar.rules[index]);
    let mut sets = Vec::new();
    for (rule, (symbols, is_nullable)) in rules.iter().zip(&conflict.firsts) {
        let right = cfg.show(&rule.right, alphabet);
        sets.push(format!("FIRST({right}) = {}", show(symbols, *is_nullable)));
    }
    if conflict.firsts.iter().any(|&(_, is_nullable)| is_nullable) {
        let variable = &cfg.variables[rules[0].left];
        sets.push(format!(
            "FOLLOW({variable}) = {}",
            show(&conflict.follow, false)
        ));
    }
    let [one, other] = rules.map(|rule| cfg.show_rule(rule, alphabet));
    let evidence = format!(
        "before {} both {one} and {other} can apply: {}",
        name(&conflict.symbol),
        sets.join(", ")
    );
    Ok(Finding::failed_at(conflict.rules[1], evidence))
}
