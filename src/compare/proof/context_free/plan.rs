//! Which argument to try for each inclusion: first those that decide, then induction.

use super::samples::{self, Chart};
use super::{blocks, induction, weights};
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::Certificate;
use crate::compare::certificate::context_free::blocks::Blocks;
use crate::compare::certificate::context_free::cyclic::Joint;
use crate::compare::certificate::context_free::inclusion::{self, Inclusion};
use crate::compare::certificate::context_free::language::Language;
use crate::compare::certificate::context_free::wildcard::Wildcard;
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::compare::side::Side;
use crate::machine::context_free::cfg::Grammar;
use crate::machine::{Word, WordSet, all_words};

const SHORT_WORDS: usize = 1_500;

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Regular,
    Folding,
    Blocks,
    Induction,
    Counter,
}

impl Way {
    pub const ALL: [Way; 5] = [
        Way::Regular,
        Way::Folding,
        Way::Blocks,
        Way::Induction,
        Way::Counter,
    ];
}

/// The smaller language and the larger.
type Sides<'a> = [&'a Language; 2];

/// What a grammar derives.
struct Evidence {
    /// Short and long ones.
    members: Vec<Word>,
    /// The short words that it lacks.
    others: Vec<Word>,
}

struct Planner<'a> {
    ways: &'a [Way],
    inputs: &'a WordSet,
    symbols: usize,
}

impl Planner<'_> {
    fn alone(&self, grammar: &Grammar) -> Joint {
        let nothing = Grammar {
            variables: 1,
            start: 0,
            rules: Vec::new(),
        };
        Joint::new([grammar, &nothing], self.symbols)
    }

    fn members(&self, grammar: &Grammar, budget: &mut Budget) -> Result<Vec<Word>, Exhausted> {
        let joint = self.alone(grammar);
        Ok(samples::pools(&joint, 4, 20, budget)?.swap_remove(joint.starts[0]))
    }

    fn evidence(
        &self,
        grammar: &Grammar,
        mut members: Vec<Word>,
        budget: &mut Budget,
    ) -> Result<Evidence, Exhausted> {
        let joint = self.alone(grammar);
        let (mut others, mut chart) = (Vec::new(), Chart::new(&joint));
        let short = all_words(self.symbols).take_while(|word| word.len() <= 20);
        for word in short.take(SHORT_WORDS) {
            let suffix = chart.add(&word, budget)?;
            match chart.derives(&[joint.starts[0]], suffix) {
                true => members.push(word),
                false => others.push(word),
            }
        }
        Ok(Evidence { members, others })
    }

    fn checked(
        &self,
        inclusion: Inclusion,
        sides: Sides,
        budget: &mut Budget,
    ) -> Option<Inclusion> {
        let verdict = inclusion.verify(sides, self.inputs, budget);
        verdict.is_ok().then_some(inclusion)
    }

    fn by_blocks(&self, sides: Sides, members: &[Word], budget: &mut Budget) -> Option<Inclusion> {
        budget.spend(300 * members.len()).ok()?;
        let mut guesses = Vec::from_iter(
            [1, 4]
                .iter()
                .filter_map(|&root| blocks::fitting(members, root)),
        );
        guesses.sort_by_key(Vec::len);
        guesses.dedup();
        let attempt = |words| self.checked(Inclusion::Blocks(words, None), sides, budget);
        guesses.into_iter().find_map(attempt)
    }

    fn by_wildcard(&self, [small, large]: Sides, budget: &mut Budget) -> Option<Inclusion> {
        let grammars = [small.grammar().ok()?, large.grammar().ok()?];
        budget.spend(20 * grammars[0].size()).ok()?;
        let class = blocks::interchangeable(grammars[0])?;
        let wildcard = Wildcard {
            class: &class,
            symbols: self.symbols,
        };
        let patterns = wildcard
            .patterns(grammars, budget)
            .ok()?
            .map(Language::Grammar);
        let planner = Planner {
            inputs: &WordSet::everything(self.symbols + 1),
            symbols: self.symbols + 1,
            ways: self.ways,
        };
        let members = planner.members(patterns[0].grammar().ok()?, budget).ok()?;
        let rest = planner.by_blocks(patterns.each_ref(), &members, budget)?;
        Some(Inclusion::Wildcard(class, Box::new(rest)))
    }

    /// For the complement of a bounded language.
    fn by_lacking_blocks(
        &self,
        sides: Sides,
        evidence: &Evidence,
        budget: &mut Budget,
    ) -> Option<Inclusion> {
        budget.spend(30 * evidence.others.len()).ok()?;
        let words = blocks::fitting(&evidence.others, 1).filter(|words| words.len() <= 5)?;
        let blocks = Blocks::new(&words, self.symbols).ok()?;
        blocks.verify(sides, budget).ok()?;
        let outside = inclusion::outside(sides[0], &blocks, budget).ok()?;
        let sides = [&outside, sides[1]];
        let rest = self
            .by_automata(sides, budget)
            .or_else(|| self.by_wildcard(sides, budget))
            .or_else(|| {
                self.try_way(Way::Induction, 1, budget, |it| self.by_induction(sides, it))
            })?;
        Some(Inclusion::Blocks(words, Some(Box::new(rest))))
    }

    /// Runs `attempt` on one of so many parts of what is left, if `way` is allowed.
    fn try_way(
        &self,
        way: Way,
        parts: u64,
        budget: &mut Budget,
        attempt: impl FnOnce(&mut Budget) -> Option<Inclusion>,
    ) -> Option<Inclusion> {
        let is_allowed = self.ways.contains(&way);
        is_allowed.then(|| budget.share(budget.left() / parts, attempt))?
    }

    fn by_automata(&self, sides: Sides, budget: &mut Budget) -> Option<Inclusion> {
        self.try_way(Way::Regular, 8, budget, |it| {
            self.checked(Inclusion::Regular, sides, it)
        })
        .or_else(|| {
            self.try_way(Way::Folding, 16, budget, |it| {
                self.checked(Inclusion::Folded, sides, it)
            })
        })
    }

    fn by_induction(&self, [small, large]: Sides, budget: &mut Budget) -> Option<Inclusion> {
        let grammars = [small.grammar().ok()?, large.grammar().ok()?];
        let steps = induction::search(grammars, self.symbols, budget);
        steps.ok()?.map(Inclusion::Cyclic)
    }

    fn by_counter(
        &self,
        [small, large]: Sides,
        evidence: &Evidence,
        budget: &mut Budget,
    ) -> Option<Inclusion> {
        let Evidence { members, others } = evidence;
        let counter = weights::guess(members, others, self.symbols, budget).ok()??;
        counter
            .includes(small.grammar().ok()?, self.symbols, budget)
            .ok()?;
        let between = Language::Grammar(counter.grammar(self.symbols, budget).ok()?);
        let rest = self.by_induction([&between, large], budget)?;
        Some(Inclusion::Counter(counter, Box::new(rest)))
    }

    fn for_all_words(&self, sides: Sides, budget: &mut Budget) -> Option<Inclusion> {
        let grammar = match sides {
            [Language::Powers(set), _] | [_, Language::Powers(set)] => {
                let inclusion = Inclusion::Blocks(blocks::of_set(set), None);
                return self.try_way(Way::Blocks, 1, budget, |it| {
                    self.checked(inclusion, sides, it)
                });
            }
            [Language::Grammar(grammar), _] => grammar,
        };
        if let Some(inclusion) = self.by_automata(sides, budget) {
            return Some(inclusion);
        }
        let members = self.members(grammar, budget).ok()?;
        let quick = self
            .try_way(Way::Blocks, 3, budget, |it| {
                self.by_blocks(sides, &members, it)
            })
            .or_else(|| {
                self.try_way(Way::Induction, 12, budget, |it| {
                    self.by_induction(sides, it)
                })
            })
            .or_else(|| self.try_way(Way::Blocks, 3, budget, |it| self.by_wildcard(sides, it)));
        if quick.is_some() {
            return quick;
        }
        let evidence = self.evidence(grammar, members, budget).ok()?;
        self.try_way(Way::Blocks, 2, budget, |it| {
            self.by_lacking_blocks(sides, &evidence, it)
        })
        .or_else(|| {
            self.try_way(Way::Counter, 2, budget, |it| {
                self.by_counter(sides, &evidence, it)
            })
        })
        .or_else(|| self.try_way(Way::Induction, 1, budget, |it| self.by_induction(sides, it)))
    }

    fn inclusion(&self, sides: Sides, budget: &mut Budget) -> Option<Inclusion> {
        if self.inputs.is_everything() {
            return self.for_all_words(sides, budget);
        }
        let whole = budget.share(budget.left() / 2, |budget| {
            self.for_all_words(sides, budget)
        });
        whole.or_else(|| {
            let small = inclusion::on_inputs(sides[0], self.inputs, budget).ok()?;
            let rest = self.for_all_words([&small, sides[1]], budget)?;
            Some(Inclusion::OnInputs(Box::new(rest)))
        })
    }
}

pub fn prove(ways: &[Way], pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let reference = Language::of(pair, Side::Reference, budget).ok()?;
    let submission = Language::of(pair, Side::Submission, budget).ok()?;
    let planner = Planner {
        ways,
        inputs: pair.inputs(),
        symbols: pair.symbols(),
    };
    let share = budget.left() / 3 * 2;
    let forwards = budget.share(share, |budget| {
        planner.inclusion([&reference, &submission], budget)
    })?;
    let backwards = planner.inclusion([&submission, &reference], budget)?;
    Proof::certified(Certificate::Inclusions([forwards, backwards]), pair, budget)
}
