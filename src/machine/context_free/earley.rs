//! Earley's chart parser ("An efficient context-free parsing algorithm", 1970). It takes any grammar
//! as it is, in cubic time at worst.

use super::cfg::{Grammar, Item};
use crate::budget::{Budget, Exhausted, within};
use crate::limits;
use crate::machine::word::Symbol;
use rustc_hash::{FxHashMap, FxHashSet};

/// A rule with a dot in its right side.
#[derive(Clone, Copy)]
struct Dotted {
    rule: u32,
    left: u32,
    /// What follows the dot.
    next: Option<Item>,
}

pub struct Parser {
    /// Those of one rule are in a row, so moving the dot adds one.
    dotted: Vec<Dotted>,
    /// For each variable, its rules with the dot at the front.
    fronts: Vec<Vec<u32>>,
    start: u32,
}

/// How an entry was first made, which is enough to rebuild a derivation.
#[derive(Clone, Copy)]
enum Cause {
    Predicted { by: Option<u32> },
    Scanned { before: u32 },
    Completed { before: u32, child: u32 },
}

/// What stands before the dot derives the word from `origin` to the entry's own position.
#[derive(Clone, Copy)]
struct Entry {
    dotted: u32,
    origin: u32,
    cause: Cause,
    /// The entry before this one that waits for the same variable at the same position.
    fellow: Option<u32>,
}

pub struct Chart<'a> {
    parser: &'a Parser,
    word: &'a [Symbol],
    entries: Vec<Entry>,
    /// By position and variable: the last entry that waits for it.
    waiting: FxHashMap<(u32, u32), Option<u32>>,
    /// At the present position, by variable and origin: the first entry that derives that part.
    derived: FxHashMap<(u32, u32), u32>,
    advanced: FxHashSet<(u32, u32)>,
    /// The first entry at the present position.
    column: usize,
    /// The length of the longest prefix that some derivation starts with.
    pub read: usize,
}

impl Parser {
    pub fn new(grammar: &Grammar) -> Parser {
        let mut fronts = vec![Vec::new(); grammar.variables];
        let mut dotted = Vec::new();
        for (rule, number) in grammar.rules.iter().zip(0..) {
            fronts[rule.left].push(dotted.len() as u32);
            let nexts = rule.right.iter().copied().map(Some).chain([None]);
            dotted.extend(nexts.map(|next| Dotted {
                rule: number,
                left: rule.left as u32,
                next,
            }));
        }
        Parser {
            dotted,
            fronts,
            start: grammar.start as u32,
        }
    }

    pub fn parse<'a>(
        &'a self,
        word: &'a [Symbol],
        budget: &mut Budget,
    ) -> Result<Chart<'a>, Exhausted> {
        let mut chart = Chart {
            parser: self,
            word,
            entries: Vec::with_capacity(64),
            waiting: FxHashMap::from_iter([((0, self.start), None)]),
            derived: FxHashMap::default(),
            advanced: FxHashSet::default(),
            column: 0,
            read: 0,
        };
        chart.predict(self.start, None, budget)?;
        chart.close(budget)?;
        while chart.scan() {
            chart.close(budget)?;
        }
        Ok(chart)
    }
}

impl Chart<'_> {
    fn dotted(&self, entry: u32) -> Dotted {
        self.parser.dotted[self.entries[entry as usize].dotted as usize]
    }

    fn add(&mut self, dotted: u32, origin: u32, cause: Cause) {
        self.entries.push(Entry {
            dotted,
            origin,
            cause,
            fellow: None,
        });
    }

    fn predict(
        &mut self,
        variable: u32,
        by: Option<u32>,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let fronts = &self.parser.fronts[variable as usize];
        for &front in fronts {
            let first = self.parser.dotted[front as usize]
                .next
                .and_then(Item::terminal);
            if first.is_none() || first == self.word.get(self.read).copied() {
                self.add(front, self.read as u32, Cause::Predicted { by });
            }
        }
        budget.spend(2 + fronts.len() / 4)
    }

    fn advance(&mut self, before: u32, child: u32) {
        let Entry { dotted, origin, .. } = self.entries[before as usize];
        if self.advanced.insert((dotted, origin)) {
            self.add(dotted + 1, origin, Cause::Completed { before, child });
        }
    }

    fn wait(&mut self, entry: u32, variable: u32, budget: &mut Budget) -> Result<(), Exhausted> {
        let here = self.read as u32;
        match self.waiting.insert((here, variable), Some(entry)) {
            Some(fellow) => self.entries[entry as usize].fellow = fellow,
            None => self.predict(variable, Some(entry), budget)?,
        }
        if let Some(&empty) = self.derived.get(&(variable, here)) {
            self.advance(entry, empty);
        }
        Ok(())
    }

    fn complete(
        &mut self,
        entry: u32,
        variable: u32,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let origin = self.entries[entry as usize].origin;
        if *self.derived.entry((variable, origin)).or_insert(entry) != entry {
            return Ok(());
        }
        let mut next = self.waiting[&(origin, variable)];
        while let Some(waiter) = next {
            budget.spend(2)?;
            self.advance(waiter, entry);
            next = self.entries[waiter as usize].fellow;
        }
        Ok(())
    }

    fn close(&mut self, budget: &mut Budget) -> Result<(), Exhausted> {
        let mut entry = self.column as u32;
        while (entry as usize) < self.entries.len() {
            budget.spend(4)?;
            within(self.entries.len(), limits::PDA_ITEMS)?;
            let Dotted { left, next, .. } = self.dotted(entry);
            match next {
                Some(Item::Variable(variable)) => self.wait(entry, variable as u32, budget)?,
                Some(Item::Terminal(_)) => {}
                None => self.complete(entry, left, budget)?,
            }
            entry += 1;
        }
        Ok(())
    }

    /// Goes on to the next position, if some entry waits for the next symbol.
    fn scan(&mut self) -> bool {
        let Some(&symbol) = self.word.get(self.read) else {
            return false;
        };
        let end = self.entries.len();
        for before in self.column as u32..end as u32 {
            if self.dotted(before).next == Some(Item::Terminal(symbol)) {
                let Entry { dotted, origin, .. } = self.entries[before as usize];
                self.add(dotted + 1, origin, Cause::Scanned { before });
            }
        }
        if self.entries.len() == end {
            return false;
        }
        (self.column, self.read) = (end, self.read + 1);
        self.derived.clear();
        self.advanced.clear();
        true
    }

    fn root(&self) -> Option<u32> {
        let root = self.derived.get(&(self.parser.start, 0));
        root.copied().filter(|_| self.read == self.word.len())
    }

    pub fn accepts(&self) -> bool {
        self.root().is_some()
    }

    /// Adds the subtrees before the dot to `children`, the last first, and gives the entry that
    /// predicted this one's rule.
    fn unwind(&self, mut entry: u32, children: &mut Vec<u32>) -> Option<u32> {
        loop {
            entry = match self.entries[entry as usize].cause {
                Cause::Predicted { by } => return by,
                Cause::Scanned { before } => before,
                Cause::Completed { before, child } => {
                    children.push(child);
                    before
                }
            };
        }
    }

    /// The rules of a leftmost derivation, which are those of its parse tree in preorder. For a
    /// word that is not derived, it gets as far as any. `None` if there are more than `most`.
    pub fn derivation(&self, most: usize) -> Option<Vec<usize>> {
        let mut todo: Vec<u32> = match self.root() {
            Some(root) => vec![root],
            None => {
                let last_scanned = (self.read > 0).then_some(self.column as u32);
                let parent = |&entry: &u32| self.unwind(entry, &mut Vec::new());
                std::iter::successors(last_scanned, parent).collect()
            }
        };
        let mut rules = Vec::new();
        while let Some(entry) = todo.pop() {
            rules.push(self.dotted(entry).rule as usize);
            within(rules.len(), most).ok()?;
            self.unwind(entry, &mut todo);
        }
        Some(rules)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::context_free::pda_run::Runs;
    use crate::machine::{Body, all_words};
    use crate::testing::{Kind, random};

    #[test]
    fn agrees_with_the_top_down_pda_and_its_derivation_yields_what_it_read() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let mut accepted = 0;
        for _ in 0..500 {
            let machine = random(Kind::Cfg, 2, rng).machine();
            let Body::Cfg(cfg) = &*machine.body else {
                panic!()
            };
            let (parser, pda) = (Parser::new(&cfg.grammar), cfg.grammar.top_down(2));
            for word in all_words(2).take(63) {
                let budget = &mut Budget::new(u64::MAX);
                let chart = parser.parse(&word, budget).unwrap();
                let runs = Runs::new(&pda, &word, budget).unwrap();
                assert_eq!((chart.accepts(), chart.read), (runs.accepted, runs.read));
                let mut form = vec![Item::Variable(cfg.grammar.start)];
                for rule in chart.derivation(100_000).unwrap() {
                    let rule = &cfg.grammar.rules[rule];
                    let place = form
                        .iter()
                        .position(|item| item.variable().is_some())
                        .unwrap();
                    assert_eq!(form[place], Item::Variable(rule.left));
                    form.splice(place..=place, rule.right.iter().copied());
                }
                let read: Vec<Item> = word[..chart.read]
                    .iter()
                    .map(|&a| Item::Terminal(a))
                    .collect();
                assert!(form.starts_with(&read) && (form == read || !chart.accepts()));
                accepted += usize::from(chart.accepts());
            }
        }
        assert!(accepted > 1_000);
    }
}
