//! Clears one length after another, giving each to whichever strategy has lately been cheapest.
//! Every decision rests on counted work, so the schedule is the same on any machine.

use super::strategy::{Finding, Strategy};
use super::undecided::Undecided;
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::report::{Report, Verdict};
use crate::compare::witness::Witness;
use crate::machine::Word;
use crate::question::{DEFAULT_EFFORT, Options};
use crate::text::grouped;
use std::time::Instant;

/// Without `max_length`, the search ends here even if it costs nothing.
const LONGEST: usize = 256;
const LEAST_QUOTA: u64 = 10_000;
/// Up to this price no strategy is favoured, so that each gets an early try.
const CHEAP: u64 = 2_500_000;

/// The length that a pass should reach, and that the default effort stretches for.
pub fn target_length(has_tm: bool) -> usize {
    if has_tm { 12 } else { 32 }
}

struct Member<'a> {
    strategy: &'a mut dyn Strategy,
    /// The work that its next turn is expected to need.
    quota: u64,
    /// The work of its turns that cleared a length. Part of it counts against it, so that the
    /// others get a turn.
    useful: u64,
    /// Its last turn ended within its quota.
    succeeded: bool,
}

impl Member<'_> {
    fn is_affordable(&self, budget: &Budget) -> bool {
        let is_untried = self.useful == 0 && self.quota <= LEAST_QUOTA;
        is_untried || self.quota / 2 <= budget.left()
    }

    /// The `leader` cleared the last length. Without a discount for it, each of the many that stall
    /// would spend as much as the one that gets on.
    fn price(&self, leader: &str) -> u64 {
        let price = self.quota + self.useful / 8;
        match self.strategy.name() == leader {
            true => (price / 4).max(price.min(CHEAP)),
            false => price,
        }
    }

    fn allowance(&self) -> u64 {
        self.quota
            .saturating_mul(if self.succeeded { 2 } else { 1 })
    }

    fn note_success(&mut self, cost: u64) {
        self.succeeded = true;
        self.quota = cost.saturating_mul(2).max(self.quota / 2).max(LEAST_QUOTA);
        self.useful += cost;
    }

    fn note_failure(&mut self, cost: u64) {
        self.succeeded = false;
        self.quota = cost.saturating_mul(3).min(u64::MAX / 4);
    }
}

pub struct Portfolio<'a> {
    pair: &'a Pair,
    options: &'a Options,
    /// Those that have not given up.
    members: Vec<Member<'a>>,
    /// What the report calls the search, if no member gets to clear a length.
    name: String,
    /// A pass must clear the lengths up to this one.
    required: usize,
    /// The next length to examine.
    length: usize,
    report: Report,
    /// The first word on which a run did not end. No length from there on counts as cleared.
    stuck: Option<Word>,
    started: Option<Instant>,
    done: bool,
}

impl<'a> Portfolio<'a> {
    pub fn new(pair: &'a Pair, options: &'a Options) -> Self {
        // What an earlier search of this pair left undecided is no concern of this one.
        pair.take_undecided();
        Portfolio {
            pair,
            options,
            members: Vec::new(),
            name: String::new(),
            required: pair.question.required_length(options),
            length: 0,
            report: Report::blank(Verdict::Unknown),
            stuck: None,
            started: crate::clock::now(),
            done: false,
        }
    }

    /// `quota` is the work of its first turn.
    pub fn add(&mut self, strategy: &'a mut dyn Strategy, quota: u64) {
        self.name = if self.members.is_empty() {
            strategy.name()
        } else {
            "auto"
        }
        .to_string();
        self.members.push(Member {
            strategy,
            quota,
            useful: 0,
            succeeded: false,
        });
    }

    pub fn found_witness(&self) -> bool {
        self.report.verdict == Verdict::Different
    }

    /// The work allowed in all. The default stretches while the lengths that a pass should reach
    /// are still open.
    fn effort(&self) -> u64 {
        let target = target_length(self.pair.has_output());
        let is_stuck = self.stuck.is_some();
        match self.options.effort {
            Some(effort) => effort,
            None if is_stuck && self.length > self.required.min(target) => DEFAULT_EFFORT,
            None if !is_stuck && self.options.max_length.is_some() => u64::MAX,
            None if self.length <= self.required => 12 * DEFAULT_EFFORT,
            None if self.length <= target => 5 * DEFAULT_EFFORT,
            None => DEFAULT_EFFORT,
        }
    }

    /// Searches until there is nothing left to do, or until `budget` has spent `pause`.
    pub fn run(&mut self, budget: &mut Budget, pause: u64) {
        let inputs = self.pair.inputs();
        let last = self
            .options
            .max_length
            .unwrap_or(LONGEST.max(self.required));
        let last = last.min(inputs.longest().unwrap_or(last));
        while !self.done && self.length <= last && budget.spent() < pause {
            budget.set_limit(self.effort());
            if !self.has_inputs(budget) {
                self.record(Finding::Clear, self.report.strategy.clone());
                continue;
            }
            match self.cheapest(budget) {
                Some(member) => self.take_turn(member, budget),
                None if self.members.is_empty() => self.done = true,
                None => self.stop(Exhausted::Work),
            }
        }
    }

    /// Whether there is any input of the next length.
    fn has_inputs(&self, budget: &mut Budget) -> bool {
        let inputs = self.pair.inputs();
        if inputs.is_everything() {
            return true;
        }
        // If this overdraws the budget, the next turn finds that out.
        budget
            .spend(self.length * inputs.table().len() * self.pair.symbols() / 2)
            .ok();
        !inputs.of_length(self.length).is_empty()
    }

    fn cheapest(&self, budget: &Budget) -> Option<usize> {
        let is_alone = self.members.len() == 1;
        let affordable = (0..self.members.len())
            .filter(|&index| is_alone || self.members[index].is_affordable(budget));
        affordable.min_by_key(|&index| self.members[index].price(&self.report.strategy))
    }

    fn take_turn(&mut self, index: usize, budget: &mut Budget) {
        let is_alone = self.members.len() == 1;
        let member = &mut self.members[index];
        let allowance = if is_alone {
            u64::MAX
        } else {
            member.allowance()
        };
        let is_last_chance = allowance >= budget.left();
        let spent_before = budget.spent();
        let finding = budget.share(allowance, |budget| {
            budget.spend(1)?;
            member.strategy.check(self.pair, self.length, budget)
        });
        let cost = budget.spent() - spent_before;
        let name = member.strategy.name().to_string();
        self.report.formula_size = self.report.formula_size.max(member.strategy.size());
        match finding {
            Ok(Finding::GiveUp(reason)) => {
                self.dismiss(index, format!("`{name}` stopped: {reason}"))
            }
            Ok(finding) => {
                member.note_success(cost);
                self.record(finding, name);
            }
            Err(Exhausted::Work) if !is_last_chance => member.note_failure(allowance.max(cost)),
            Err(Exhausted::Size) => self.dismiss(
                index,
                format!("`{name}` reached its size limit at length {}", self.length),
            ),
            Err(cause) => self.stop(cause),
        }
    }

    fn dismiss(&mut self, index: usize, reason: String) {
        self.members.remove(index);
        self.report.limit = Some(reason);
    }

    fn record(&mut self, finding: Finding, name: String) {
        match finding {
            Finding::Differ(witnesses) => return self.refute(&witnesses, name),
            Finding::Undecided(word) => {
                self.stuck.get_or_insert(word);
            }
            _ if self.stuck.is_some() => {}
            clear => self.clear(&clear, name),
        }
        self.report.limit = None;
        self.length += 1;
    }

    fn clear(&mut self, finding: &Finding, name: String) {
        let report = &mut self.report;
        match *finding {
            Finding::ProbablyClear(error) => *report.error_probability.get_or_insert(0.0) += error,
            Finding::ClearToDepth(depth) => report.depth = Some(depth),
            _ if report.error_probability.is_none() => report.exact_length = Some(self.length),
            _ => {}
        }
        report.checked_length = Some(self.length);
        report.strategy = name;
        let elapsed = self.started.map(|started| started.elapsed().as_secs_f64());
        report.timeline.extend(elapsed);
    }

    fn refute(&mut self, witnesses: &[Witness], name: String) {
        let report = &mut self.report;
        // A strategy from outside could hand back the witnesses of another pair.
        report.witnesses = witnesses
            .iter()
            .filter_map(|witness| self.pair.witness(&witness.symbols))
            .collect();
        match report.witnesses.first() {
            Some(first) => {
                let shorter_are_clear = self.stuck.is_none() && report.depth.is_none();
                report.shortest = shorter_are_clear && first.word().len() == self.length;
                report.verdict = Verdict::Different;
                report.limit = None;
            }
            None => report.limit = Some(format!("`{name}` claimed a difference without a witness")),
        }
        report.strategy = name;
        self.done = true;
    }

    fn stop(&mut self, cause: Exhausted) {
        self.report.timed_out = matches!(cause, Exhausted::Time | Exhausted::Memory);
        let limit = match cause {
            Exhausted::Memory => "Z3's memory".to_string(),
            Exhausted::Time => format!("the timeout of {} s", self.options.seconds()),
            _ => format!("the effort of {} units", grouped(self.effort())),
        };
        self.report.limit = Some(format!("{limit} ran out at length {}", self.length));
        self.done = true;
    }

    pub fn report(self) -> Report {
        let Portfolio {
            mut report, pair, ..
        } = self;
        if report.strategy.is_empty() {
            report.strategy = self.name;
        }
        if report.verdict == Verdict::Unknown && report.checked_length >= Some(self.required) {
            report.verdict = Verdict::Bounded;
        }
        let is_exact = report.depth.is_none() && report.error_probability.is_none();
        let is_exhaustive = pair
            .inputs()
            .longest()
            .is_some_and(|longest| report.checked_length >= Some(longest));
        if report.verdict == Verdict::Bounded && is_exact && is_exhaustive {
            return Report::proved(&report.strategy, "every-input");
        }
        if report.error_probability.is_none() {
            report.exact_length = None;
        }
        // A strategy may have met such a word in a turn that it could not finish.
        let met = pair.take_undecided().filter(|word| {
            report.verdict == Verdict::Bounded && Some(word.len()) > report.checked_length
        });
        if let Some(word) = self.stuck.or(met).filter(|word| pair.is_word(word)) {
            Undecided { pair, word: &word }.explain(&mut report, self.options);
        }
        report
    }
}
