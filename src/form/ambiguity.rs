//! A shortest word with two parse trees, or a proof that there is none, or the length cleared.
//!
//! The recurrence of the strategy `slice` is taken over pairs of sets: the words with at least one
//! tree, and those with at least two. So all the words of a length are counted at once.

use super::finding::{Finding, Subject};
use super::lr1::is_lr1;
use super::rules::distinct;
use super::trees::Parses;
use crate::budget::{Budget, Exhausted};
use crate::encode::slices::{Slices, with_deep_stack};
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::context_free::normal::binarized;
use crate::machine::{Names, Word};
use crate::question::DEFAULT_EFFORT;
use crate::smt::Bit;

const LONGEST: usize = 128;

#[derive(Clone, Copy, PartialEq)]
struct Derived {
    once: Bit,
    twice: Bit,
}

const NOTHING: Derived = Derived::once(Bit::FALSE);

impl Derived {
    const fn once(words: Bit) -> Derived {
        Derived {
            once: words,
            twice: Bit::FALSE,
        }
    }
}

pub struct Search<'a> {
    /// As [`Parses::new`] takes it.
    binary: &'a Grammar,
    slices: Slices,
    /// By length and variable.
    derived: Vec<Vec<Derived>>,
}

impl<'a> Search<'a> {
    pub fn new(binary: &'a Grammar, symbols: usize) -> Self {
        Search {
            binary,
            slices: Slices::new(symbols.max(1)),
            derived: Vec::new(),
        }
    }

    /// The first ambiguous word of the next length, starting from 0.
    pub fn next_length(&mut self, budget: &mut Budget) -> Result<Option<Word>, Exhausted> {
        let length = self.derived.len();
        let variables = self.binary.variables;
        budget.spend(8 * variables)?;
        self.derived.push(vec![NOTHING; variables]);
        let mut settled = vec![NOTHING; variables];
        for rule in &self.binary.rules {
            let words = self.by_shorter_parts(rule, length, budget)?;
            settled[rule.left] = self.sum(settled[rule.left], words, budget)?;
        }
        // The least fixed point, since empty and unit rules make a length depend on itself.
        loop {
            let mut next = settled.clone();
            for rule in &self.binary.rules {
                let words = self.by_a_whole_part(rule, length, budget)?;
                next[rule.left] = self.sum(next[rule.left], words, budget)?;
            }
            if next == self.derived[length] {
                break;
            }
            self.derived[length] = next;
        }
        let ambiguous = self.derived[length][self.binary.start].twice;
        Ok((ambiguous != Bit::FALSE).then(|| self.slices.words(ambiguous, length, 1).remove(0)))
    }

    /// What a rule derives where none of its variables has the whole length.
    fn by_shorter_parts(
        &mut self,
        rule: &Rule,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Derived, Exhausted> {
        match rule.right[..] {
            [] if length == 0 => Ok(Derived::once(Bit::TRUE)),
            [Item::Terminal(terminal)] if length == 1 => Ok(Derived::once(
                self.slices.with_symbol_at(0, terminal, budget)?,
            )),
            [Item::Variable(first), Item::Variable(second)] => {
                self.over_splits([first, second], 1..length, length, budget)
            }
            _ => Ok(NOTHING),
        }
    }

    /// What it derives where one has.
    fn by_a_whole_part(
        &mut self,
        rule: &Rule,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Derived, Exhausted> {
        match rule.right[..] {
            [Item::Variable(only)] => Ok(self.derived[length][only]),
            [Item::Variable(first), Item::Variable(second)] => {
                let ends = std::iter::once(0).chain((length > 0).then_some(length));
                self.over_splits([first, second], ends, length, budget)
            }
            _ => Ok(NOTHING),
        }
    }

    fn over_splits(
        &mut self,
        [first, second]: [usize; 2],
        splits: impl Iterator<Item = usize>,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Derived, Exhausted> {
        let mut total = NOTHING;
        for split in splits {
            let left = self.derived[split][first];
            let right = self.derived[length - split][second];
            let slices = &mut self.slices;
            let once = slices.concatenation(left.once, split, right.once, budget)?;
            let left_twice = slices.concatenation(left.twice, split, right.once, budget)?;
            let right_twice = slices.concatenation(left.once, split, right.twice, budget)?;
            let twice = slices.union(left_twice, right_twice, budget)?;
            total = self.sum(total, Derived { once, twice }, budget)?;
        }
        Ok(total)
    }

    /// The trees of `a` and those of `b` are different ones.
    fn sum(&mut self, a: Derived, b: Derived, budget: &mut Budget) -> Result<Derived, Exhausted> {
        budget.spend(4)?;
        let in_both = self.slices.intersection(a.once, b.once, budget)?;
        let twice_in_one = self.slices.union(a.twice, b.twice, budget)?;
        Ok(Derived {
            once: self.slices.union(a.once, b.once, budget)?,
            twice: self.slices.union(twice_in_one, in_both, budget)?,
        })
    }
}

pub fn judge(cfg: &Cfg, subject: &Subject) -> Finding {
    let alphabet = &subject.written.alphabet;
    let grammar = distinct(&cfg.grammar);
    let budget = &mut subject.budget();
    let share = budget.left() / 4;
    if budget.share(share, |budget| is_lr1(&grammar, budget)) == Ok(true) {
        return Finding::proved("the grammar is LR(1)");
    }
    let binary = binarized(&grammar);
    let mut search = Search::new(&binary, alphabet.len());
    let mut cleared = None;
    for length in 0..=LONGEST {
        match with_deep_stack(|| search.next_length(budget)) {
            Ok(Some(word)) => return replayed(&word, &binary, cfg, alphabet),
            Ok(None) => cleared = Some(length),
            Err(_) => break,
        }
    }
    Finding::cleared(cleared, "the effort ran out")
}

fn replayed(word: &Word, binary: &Grammar, cfg: &Cfg, alphabet: &Names) -> Finding {
    let shown = alphabet.quote(word);
    match Parses::new(binary, word, &mut Budget::new(10 * DEFAULT_EFFORT)) {
        Ok(parses) if parses.roots.len() >= 2 => {
            let [one, other] = [0, 1].map(|n| parses.show(parses.roots[n], cfg, alphabet));
            Finding::failed(format!("{shown} has two parse trees: {one} and {other}"))
        }
        _ => Finding::unknown(format!(
            "{shown} seems to have two parse trees, but they were not found"
        )),
    }
}
