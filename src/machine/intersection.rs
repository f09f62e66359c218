//! A language restricted to a regular set, by the product constructions of the textbook.

use super::context_free::cfg::{Grammar, Item, Rule};
use super::context_free::pda::{Sipser, Step};
use super::explore::{Numbering, marked};
use super::finite::automaton::Automaton;
use super::finite::dfa::Table;
use super::finite::word_set::WordSet;
use super::word::{State, Symbol};
use crate::budget::{Budget, Exhausted, within};
use crate::limits;
use std::collections::BTreeSet;

/// The state of `table` after a move that reads `read`, or nothing.
fn after(table: &Table, state: State, read: Option<Symbol>) -> Option<State> {
    read.map_or(Some(state), |symbol| table.next(state, symbol))
}

impl Automaton {
    /// Also gives, for each new state, the state of this automaton and that of the set.
    pub fn intersection(
        &self,
        set: &WordSet,
        budget: &mut Budget,
    ) -> Result<(Automaton, Vec<(State, State)>), Exhausted> {
        let table = set.table();
        let mut pairs = Numbering::default();
        pairs.number((self.start, table.start));
        let (mut product, mut moves) = (Automaton::default(), 0);
        while let Some(&(own, other)) = pairs.get(product.len()) {
            moves += 1 + self.edges[own].len();
            within(moves, limits::TABLE)?;
            budget.spend(10 + 4 * self.edges[own].len())?;
            let from = product.add_state(self.accept[own] && table.accept[other]);
            for &(read, to) in &self.edges[own] {
                if let Some(other) = after(table, other, read) {
                    product.edges[from].push((read, pairs.number((to, other))));
                }
            }
        }
        Ok((product, pairs.to_vec()))
    }
}

impl Sipser {
    pub fn intersection(&self, set: &WordSet, budget: &mut Budget) -> Result<Sipser, Exhausted> {
        let table = set.table();
        let mut pairs = Numbering::default();
        pairs.number((self.start, table.start));
        let (mut product, mut moves) = (Sipser::new(0, Vec::new(), self.stack_symbols), 0);
        while let Some(&(own, other)) = pairs.get(product.len()) {
            moves += 1 + self.steps[own].len();
            within(moves, limits::MOVES)?;
            budget.spend(10 + 4 * self.steps[own].len())?;
            let from = product.add_state(self.accept[own] && table.accept[other]);
            for step in &self.steps[own] {
                if let Some(other) = after(table, other, step.read) {
                    let to = pairs.number((step.to, other));
                    product.steps[from].push(Step { to, ..*step });
                }
            }
        }
        Ok(product)
    }
}

/// By variable and state: the states that the variable's words lead to from there.
struct Exits<'a> {
    table: &'a Table,
    of_variable: Vec<Vec<BTreeSet<State>>>,
}

impl<'a> Exits<'a> {
    fn new(grammar: &Grammar, table: &'a Table, budget: &mut Budget) -> Result<Self, Exhausted> {
        let of_variable = vec![vec![BTreeSet::new(); table.len()]; grammar.variables];
        let mut exits = Exits { table, of_variable };
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for rule in &grammar.rules {
                for from in 0..table.len() {
                    let paths = exits.paths(&rule.right, from);
                    budget.spend(20 + 10 * paths.len())?;
                    for path in paths {
                        changed |= exits.of_variable[rule.left][from].insert(path[path.len() - 1]);
                    }
                }
            }
        }
        Ok(exits)
    }

    fn of(&self, item: Item, from: State) -> Vec<State> {
        match item {
            Item::Terminal(symbol) => Vec::from_iter(self.table.next(from, symbol)),
            Item::Variable(variable) => self.of_variable[variable][from].iter().copied().collect(),
        }
    }

    /// Each way through `right`: the state before each item, and the one after the last.
    fn paths(&self, right: &[Item], from: State) -> Vec<Vec<State>> {
        let mut paths = vec![vec![from]];
        for (place, &item) in right.iter().enumerate() {
            for path in std::mem::take(&mut paths) {
                let exits = self.of(item, path[place]);
                paths.extend(exits.into_iter().map(|to| [&path[..], &[to]].concat()));
            }
        }
        paths
    }
}

impl Grammar {
    /// The construction of Bar-Hillel, Perles and Shamir, for right sides of at most two items.
    /// The variable `[p A q]` derives the words of `A` that lead from `p` to `q`. Each word keeps
    /// its number of derivations.
    pub fn intersection(&self, set: &WordSet, budget: &mut Budget) -> Result<Grammar, Exhausted> {
        let table = set.table();
        within(
            self.size().saturating_mul(table.len().pow(2)),
            limits::MOVES,
        )?;
        let exits = Exits::new(self, table, budget)?;
        let mut triples = Numbering::default();
        // Variable 0 is a new start.
        let mut variable = |triple: (State, usize, State)| 1 + triples.number(triple);
        let mut rules = Vec::new();
        for end in marked(&table.accept) {
            let right = vec![Item::Variable(variable((table.start, self.start, end)))];
            rules.push(Rule { left: 0, right });
        }
        for rule in &self.rules {
            for path in (0..table.len()).flat_map(|from| exits.paths(&rule.right, from)) {
                budget.spend(40)?;
                within(rules.len(), limits::MOVES / 4)?;
                let left = variable((path[0], rule.left, path[rule.right.len()]));
                let item = |(&item, ends): (&Item, &[State])| match item {
                    Item::Terminal(_) => item,
                    Item::Variable(inner) => Item::Variable(variable((ends[0], inner, ends[1]))),
                };
                let right = rule.right.iter().zip(path.windows(2)).map(item).collect();
                rules.push(Rule { left, right });
            }
        }
        let variables = 1 + triples.len();
        Ok(Grammar {
            variables,
            start: 0,
            rules,
        }
        .trimmed())
    }
}
