//! One more terminal that stands for any symbol of a class. It makes `Σ* a Σ*` a bounded language.

use crate::budget::Budget;
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::Symbol;
use crate::machine::context_free::cfg::{Grammar, Item, Rule};
use std::collections::BTreeSet;

pub struct Wildcard<'a> {
    pub class: &'a [Symbol],
    /// The size of the alphabet, and so the number of the new terminal.
    pub symbols: usize,
}

impl Wildcard<'_> {
    /// Adds each rule with wildcards whose instances are all rules. Also gives the rules that are
    /// instances of another.
    fn saturated(&self, grammar: &Grammar, budget: &mut Budget) -> Checked<[BTreeSet<Rule>; 2]> {
        let &first = self.class.first().ok_or("a class is empty")?;
        ensure(
            self.class.iter().all(|&it| it < self.symbols),
            "a class has an unknown symbol",
        )?;
        let mut rules = BTreeSet::from_iter(grammar.rules.iter().cloned());
        let mut instances = BTreeSet::new();
        loop {
            let before = rules.len();
            for rule in rules.clone() {
                budget.spend(20 + rule.right.len())?;
                for place in
                    (0..rule.right.len()).filter(|&it| rule.right[it] == Item::Terminal(first))
                {
                    budget.spend(self.class.len() * (20 + rule.right.len()))?;
                    let with = |symbol: Symbol| {
                        let mut variant = rule.clone();
                        variant.right[place] = Item::Terminal(symbol);
                        variant
                    };
                    let variants: Vec<Rule> = self.class.iter().copied().map(with).collect();
                    if variants.iter().all(|variant| rules.contains(variant)) {
                        rules.insert(with(self.symbols));
                        instances.extend(variants);
                    }
                }
            }
            if rules.len() == before {
                return Ok([rules, instances]);
            }
        }
    }

    /// Each word of the smaller grammar is an instance of a word of the first result. Each instance
    /// of a word of the second is a word of the larger grammar.
    pub fn patterns(
        &self,
        [small, large]: [&Grammar; 2],
        budget: &mut Budget,
    ) -> Checked<[Grammar; 2]> {
        let [all, instances] = self.saturated(small, budget)?;
        let rules = all.difference(&instances).cloned().collect();
        let small = Grammar { rules, ..*small };
        let [all, _] = self.saturated(large, budget)?;
        let rules = all.into_iter().collect();
        Ok([small, Grammar { rules, ..*large }])
    }
}
