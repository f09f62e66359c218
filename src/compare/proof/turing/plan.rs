//! Which summaries to try on which inputs. Each machine is summarized alone, so the two may need
//! different methods. Where no two summaries agree, the pattern of inputs is cut finer.

use super::counts::Style;
use super::draft::Draft;
use super::{counts, halving, patterns, products, ranking, starts, visits};
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::turing::claim::{Claim, Runs};
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::rows::Row;
use crate::compare::certificate::turing::summary::{Ending, Summary};
use crate::compare::certificate::{self, Certificate};
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Which kinds of summary may be used.
#[derive(Clone, Copy, PartialEq)]
pub enum Ways {
    Patterns,
    Counts,
    Both,
}

#[derive(Clone, Copy)]
enum Method {
    Patterns(patterns::Style),
    Counts(Style),
    /// Plain counts, with further invariants.
    Halving,
    Products,
}

const fn patterns(skipped: usize, is_grouped: bool, sweeps_changes: bool) -> Method {
    Method::Patterns(patterns::Style {
        skipped,
        is_grouped,
        sweeps_changes,
    })
}

impl Method {
    fn draft(
        self,
        control: &Control,
        pattern: &Row,
        budget: &mut Budget,
    ) -> Result<Draft, Exhausted> {
        let style = match self {
            Method::Patterns(style) => return patterns::search(control, pattern, style, budget),
            Method::Counts(style) => style,
            Method::Halving => Style::COARSE,
            Method::Products => Style::PLAIN,
        };
        let mut draft = counts::search(control, pattern, style, budget)?;
        match self {
            Method::Halving => halving::strengthen(&mut draft, control, budget)?,
            Method::Products => products::strengthen(&mut draft, budget)?,
            Method::Patterns(_) | Method::Counts(_) => {}
        }
        Ok(draft)
    }
}

/// Each with how many of its attempts the whole budget would pay for.
const METHODS: [(Method, u64); 12] = [
    (Method::Counts(Style::COARSE), 32),
    (Method::Counts(Style::PLAIN), 24),
    (patterns(0, false, true), 24),
    (Method::Halving, 12),
    (patterns(0, true, false), 32),
    (patterns(1, false, true), 24),
    (Method::Counts(Style::PLAIN.thorough()), 16),
    (Method::Counts(Style::TWICE), 24),
    (Method::Products, 6),
    (Method::Counts(Style::PLAIN.thorough().telling_empty()), 16),
    (patterns(1, true, false), 24),
    (Method::Counts(Style::TWICE.thorough().telling_empty()), 16),
];

/// How many methods are used, and how often a pattern may be cut finer.
const STAGES: [(usize, usize); 5] = [(4, 0), (2, 5), (10, 0), (4, 5), (12, 5)];

struct Summarized {
    summary: Summary,
    endings: Vec<Ending>,
}

#[derive(Default)]
struct Attempts {
    /// For each method that was tried, what it made of each machine.
    summaries: Vec<Vec<Option<Rc<Summarized>>>>,
    agreeing: Option<Vec<Summary>>,
}

struct Planner<'a> {
    claim: &'a Claim<'a>,
    ways: Ways,
    /// All that there was to spend.
    effort: u64,
    attempts: FxHashMap<Row, Attempts>,
}

impl Planner<'_> {
    fn summarize(
        &self,
        pattern: &Row,
        side: usize,
        method: Method,
        budget: &mut Budget,
    ) -> Option<Summarized> {
        let control = &self.claim.controls[side];
        let draft = method.draft(control, pattern, budget).ok()?;
        let summary = draft.summary(ranking::ranks(&draft, budget).ok()?);
        let endings = summary.endings(control, pattern, budget).ok()?;
        Some(Summarized { summary, endings })
    }

    fn is_wanted(&self, method: Method, pattern: &Row, side: usize, attempts: &Attempts) -> bool {
        let earlier = METHODS.iter().zip(&attempts.summaries);
        let mut found = earlier.filter(|it| it.1[side].is_some()).map(|it| it.0.0);
        let mixed = pattern.iter().filter(|item| item.symbols().count() > 1);
        let control = &self.claim.controls[side];
        match method {
            // One summary that keeps the input says all that another would.
            Method::Patterns(_) => {
                self.ways != Ways::Counts && !found.any(|it| matches!(it, Method::Patterns(_)))
            }
            _ if self.ways == Ways::Patterns => false,
            Method::Counts(_) => true,
            Method::Halving => attempts.summaries[0][side].is_some() && control.output.is_none(),
            Method::Products => {
                attempts.summaries[1][side].is_some() && (mixed.count() == 0 || pattern.len() == 1)
            }
        }
    }

    /// The choices of one summary for each machine that use the newest method.
    fn choices(attempts: &Attempts) -> Vec<Vec<Rc<Summarized>>> {
        let newest = attempts.summaries.len() - 1;
        let mut choices = vec![(Vec::new(), false)];
        for side in 0..attempts.summaries[newest].len() {
            let mut longer = Vec::new();
            for (method, summaries) in attempts.summaries.iter().enumerate() {
                for (chosen, is_new) in choices.iter().filter(|_| summaries[side].is_some()) {
                    let chosen = [&chosen[..], summaries[side].as_slice()].concat();
                    longer.push((chosen, *is_new || method == newest));
                }
            }
            choices = longer;
        }
        choices
            .into_iter()
            .filter(|it| it.1)
            .map(|it| it.0)
            .collect()
    }

    fn summaries(
        &mut self,
        pattern: &Row,
        methods: usize,
        budget: &mut Budget,
    ) -> Option<Vec<Summary>> {
        let mut attempts = self.attempts.remove(pattern).unwrap_or_default();
        while attempts.agreeing.is_none() && attempts.summaries.len() < methods && budget.left() > 0
        {
            let (method, share) = METHODS[attempts.summaries.len()];
            let mut summaries = Vec::new();
            for side in 0..self.claim.controls.len() {
                let is_wanted = self.is_wanted(method, pattern, side, &attempts);
                let attempt = |budget: &mut Budget| self.summarize(pattern, side, method, budget);
                let summary = is_wanted.then(|| budget.share(self.effort / share, attempt));
                summaries.push(summary.flatten().map(Rc::new));
            }
            attempts.summaries.push(summaries);
            let agrees = |choice: &Vec<Rc<Summarized>>| {
                let endings: Vec<&[Ending]> = choice.iter().map(|it| &it.endings[..]).collect();
                budget
                    .share(self.effort / 8, |it| {
                        self.claim.judge(pattern, &endings, it)
                    })
                    .is_ok()
            };
            let choice = Planner::choices(&attempts).into_iter().find(agrees);
            attempts.agreeing =
                choice.map(|choice| choice.iter().map(|it| it.summary.clone()).collect());
        }
        let agreeing = attempts.agreeing.clone();
        self.attempts.insert(pattern.clone(), attempts);
        agreeing
    }

    fn cases(
        &mut self,
        patterns: Vec<Row>,
        methods: usize,
        depth: usize,
        budget: &mut Budget,
    ) -> Option<Vec<(Row, Vec<Summary>)>> {
        let mut cases = Vec::new();
        for pattern in patterns {
            budget
                .spend(100 + 20 * self.claim.inputs.table().len() * pattern.len())
                .ok()?;
            if !starts::has_input(&pattern, self.claim.inputs) {
                continue;
            }
            match self.summaries(&pattern, methods, budget) {
                Some(summaries) => cases.push((pattern, summaries)),
                None => cases.extend(self.cases(
                    starts::refined(&pattern)?,
                    methods,
                    depth.checked_sub(1)?,
                    budget,
                )?),
            }
        }
        Some(cases)
    }
}

fn search(claim: &Claim, ways: Ways, budget: &mut Budget) -> Option<Runs> {
    let mut planner = Planner {
        claim,
        ways,
        effort: budget.left(),
        attempts: FxHashMap::default(),
    };
    let patterns = starts::covering(claim.inputs);
    let stage = |&(methods, depth): &(usize, usize)| {
        planner.cases(patterns.clone(), methods, depth, budget)
    };
    STAGES.iter().find_map(stage).map(Runs::Summaries)
}

/// Whether a certificate for `claim` is found, and accepted.
pub fn holds(claim: &Claim, budget: &mut Budget) -> bool {
    let checking = &mut Budget::new(certificate::WORK).until(budget.deadline());
    search(claim, Ways::Both, budget).is_some_and(|runs| claim.verify(&runs, checking).is_ok())
}

pub fn by_summaries(ways: Ways, pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let runs = search(&Claim::of(pair, budget).ok()?, ways, budget)?;
    Proof::certified(Certificate::Runs(runs), pair, budget)
}

pub fn by_visits(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    let Claim {
        controls, inputs, ..
    } = Claim::of(pair, budget).ok()?;
    let [first, second] = &controls[..] else {
        return None;
    };
    if !controls
        .iter()
        .all(|control| visits::seems_bounded(control, inputs, budget))
    {
        return None;
    }
    let tiles = [
        visits::tiles(first, inputs, budget).ok()?,
        visits::tiles(second, inputs, budget).ok()?,
    ];
    Proof::certified(Certificate::Runs(Runs::Tiles(tiles)), pair, budget)
}
