//! Knuth's canonical LR(1) automaton (1965). A grammar without a conflict in it is unambiguous.

use super::lookahead::{END, First, Symbols};
use crate::budget::{Budget, Exhausted};
use crate::machine::context_free::cfg::{Grammar, Item, Rule};
use crate::machine::{Numbering, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// The work of one dotted rule.
const PER_DOTTED: usize = 40;

/// An LR(1) item: a rule, a place in its right side, and the symbol that may follow.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Dotted {
    rule: usize,
    dot: usize,
    lookahead: Symbol,
}

struct Parser {
    /// With a new start rule, which is the last.
    grammar: Grammar,
    /// The numbers of each variable's rules.
    rules_of: Vec<Vec<usize>>,
    first: First,
}

/// The grammar must not have one rule twice.
pub fn is_lr1(grammar: &Grammar, budget: &mut Budget) -> Result<bool, Exhausted> {
    let parser = Parser::new(grammar, budget)?;
    let mut kernels = Numbering::default();
    kernels.number(vec![Dotted {
        rule: parser.grammar.rules.len() - 1,
        dot: 0,
        lookahead: END,
    }]);
    let mut done = 0;
    while done < kernels.len() {
        let state = parser.closure(&kernels[done], budget)?;
        done += 1;
        let mut successors = BTreeMap::<Item, Vec<Dotted>>::new();
        let mut reductions = Symbols::new();
        for dotted in state {
            match parser.grammar.rules[dotted.rule].right.get(dotted.dot) {
                Some(&next) => successors.entry(next).or_default().push(Dotted {
                    dot: dotted.dot + 1,
                    ..dotted
                }),
                None if !reductions.insert(dotted.lookahead) => return Ok(false),
                None => {}
            }
        }
        let is_shifted = |&symbol: &Symbol| successors.contains_key(&Item::Terminal(symbol));
        if reductions.iter().any(is_shifted) {
            return Ok(false);
        }
        for kernel in successors.into_values() {
            kernels.number(kernel);
        }
    }
    Ok(true)
}

impl Parser {
    fn new(grammar: &Grammar, budget: &mut Budget) -> Result<Parser, Exhausted> {
        let mut grammar = grammar.clone();
        let right = vec![Item::Variable(grammar.start)];
        let left = grammar.add_variable();
        grammar.rules.push(Rule { left, right });
        let mut rules_of = vec![Vec::new(); grammar.variables];
        for (index, rule) in grammar.rules.iter().enumerate() {
            rules_of[rule.left].push(index);
        }
        Ok(Parser {
            first: First::new(&grammar, budget)?,
            grammar,
            rules_of,
        })
    }

    fn closure(
        &self,
        kernel: &[Dotted],
        budget: &mut Budget,
    ) -> Result<BTreeSet<Dotted>, Exhausted> {
        let mut state: BTreeSet<Dotted> = kernel.iter().copied().collect();
        let mut todo = kernel.to_vec();
        while let Some(dotted) = todo.pop() {
            budget.spend(PER_DOTTED)?;
            let rest = &self.grammar.rules[dotted.rule].right[dotted.dot..];
            let [Item::Variable(variable), after @ ..] = rest else {
                continue;
            };
            let then = Symbols::from([dotted.lookahead]);
            for lookahead in self.first.of(after, &then, budget)? {
                budget.spend(PER_DOTTED * self.rules_of[*variable].len())?;
                for &rule in &self.rules_of[*variable] {
                    let new = Dotted {
                        rule,
                        dot: 0,
                        lookahead,
                    };
                    todo.extend(state.insert(new).then_some(new));
                }
            }
        }
        Ok(state)
    }
}
