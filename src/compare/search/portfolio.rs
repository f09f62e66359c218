//! Clears one length after another, giving each to whichever strategy has lately been cheapest.
//! Every decision rests on counted work, so the schedule is the same on any machine.

use super::strategy::{Finding, Strategy};
use crate::budget::{Budget, Exhausted};
use crate::compare::options::{DEFAULT_EFFORT, Options};
use crate::compare::pair::Pair;
use crate::compare::report::{Report, Verdict};
use crate::machine::{Outcome, Word};
use crate::text::{counted, grouped};
use std::time::Instant;

/// Without `max_length`, the search ends here even if it costs nothing.
const LONGEST: usize = 256;
const LEAST_QUOTA: u64 = 10_000;
/// Up to this price no strategy is favoured, so that each gets an early try.
const CHEAP: u64 = 2_500_000;

struct Member<'a> {
    strategy: &'a mut dyn Strategy,
    /// The work that its next turn is expected to need.
    quota: u64,
    /// The work of its turns that cleared a length. Part of it counts against it, so that the others get a turn.
    useful: u64,
    succeeded: bool,
    dropped: bool,
}

pub struct Portfolio<'a> {
    pair: &'a Pair,
    options: &'a Options,
    members: Vec<Member<'a>>,
    /// The next length to examine.
    length: usize,
    report: Report,
    /// The first word on which a run did not end. No length from there on counts as cleared.
    stuck: Option<Word>,
    started: Instant,
    done: bool,
}

impl<'a> Portfolio<'a> {
    /// Each strategy comes with the quota of its first turn.
    pub fn new(
        pair: &'a Pair,
        options: &'a Options,
        strategies: impl Iterator<Item = (&'a mut dyn Strategy, u64)>,
    ) -> Self {
        let members = strategies.map(|(strategy, quota)| Member {
            strategy,
            quota,
            useful: 0,
            succeeded: false,
            dropped: false,
        });
        let report = Report::blank(Verdict::Unknown);
        Portfolio {
            pair,
            options,
            members: members.collect(),
            length: 0,
            report,
            stuck: None,
            started: Instant::now(),
            done: false,
        }
    }

    pub fn found_witness(&self) -> bool {
        self.report.verdict == Verdict::Different
    }

    /// The work allowed in all. The default stretches while the lengths that a pass should reach are still open.
    fn effort(&self) -> u64 {
        let aim = if self.pair.has_tm() { 12 } else { 32 };
        match (self.options.effort, self.options.max_length) {
            (Some(effort), _) => effort,
            _ if self.stuck.is_some() && self.length > self.options.required_length().min(aim) => {
                DEFAULT_EFFORT
            }
            (_, Some(_)) if self.stuck.is_none() => u64::MAX,
            _ if self.length <= self.options.required_length() => 12 * DEFAULT_EFFORT,
            _ if self.length <= aim => 5 * DEFAULT_EFFORT,
            _ => DEFAULT_EFFORT,
        }
    }

    /// Searches until there is nothing left to do, or until `budget` has spent `pause`.
    pub fn run(&mut self, budget: &mut Budget, pause: u64) {
        let last = self.options.max_length.unwrap_or(LONGEST);
        while !self.done && self.length <= last && budget.spent() < pause {
            budget.set_limit(self.effort());
            let alive = self.members.iter().filter(|member| !member.dropped).count();
            let affordable = |member: &&mut Member| {
                !member.dropped
                    && (alive == 1
                        || member.quota / 2 <= budget.left()
                        || member.useful == 0 && member.quota <= LEAST_QUOTA)
            };
            // Otherwise each of the many that stall would spend as much as the one that gets on.
            let leader = &self.report.strategy;
            let price = |member: &&mut Member| {
                let price = member.quota + member.useful / 8;
                if member.strategy.name() == leader {
                    (price / 4).max(price.min(CHEAP))
                } else {
                    price
                }
            };
            let Some(member) = self.members.iter_mut().filter(affordable).min_by_key(price) else {
                return self.stop(if alive > 0 {
                    Some(Exhausted::Work)
                } else {
                    None
                });
            };
            let quota = if alive == 1 {
                u64::MAX
            } else {
                member
                    .quota
                    .saturating_mul(if member.succeeded { 2 } else { 1 })
            };
            let (before, last_chance, (pair, length)) = (
                budget.spent(),
                quota >= budget.left(),
                (self.pair, self.length),
            );
            let finding = budget.share(quota, |budget| {
                budget.spend(1)?;
                // An empty alphabet has no word but the empty one.
                if pair.symbols() == 0 && length > 0 {
                    Ok(Finding::Clear)
                } else {
                    member.strategy.check(pair, length, budget)
                }
            });
            let (cost, name) = (budget.spent() - before, member.strategy.name().to_string());
            self.report.formula_size = self.report.formula_size.max(member.strategy.size());
            member.succeeded = finding.is_ok();
            if member.succeeded {
                (member.quota, member.useful) = (
                    cost.saturating_mul(2)
                        .max(member.quota / 2)
                        .max(LEAST_QUOTA),
                    member.useful + cost,
                );
            }
            match finding {
                Err(Exhausted::Work) if last_chance => return self.stop(Some(Exhausted::Work)),
                Err(Exhausted::Work) => {
                    member.quota = quota.max(cost).saturating_mul(3).min(u64::MAX / 4)
                }
                Err(Exhausted::Time) => return self.stop(Some(Exhausted::Time)),
                Err(Exhausted::Size) => {
                    member.dropped = true;
                    self.report.limit = Some(format!(
                        "`{name}` reached its size limit at length {length}"
                    ));
                }
                Ok(Finding::GiveUp(reason)) => {
                    member.dropped = true;
                    self.report.limit = Some(format!("`{name}` stopped: {reason}"));
                }
                Ok(finding) => self.record(finding, name),
            }
        }
    }

    fn record(&mut self, finding: Finding, name: String) {
        let report = &mut self.report;
        match finding {
            Finding::Differ(witnesses) => {
                // A strategy from outside could hand back the witnesses of another pair.
                let replay = |witness: &crate::compare::pair::Witness| {
                    self.pair.witness(
                        Some(&witness.symbols)
                            .filter(|word| word.iter().all(|&a| a < self.pair.symbols()))?,
                    )
                };
                report.witnesses = witnesses.iter().filter_map(replay).collect();
                let shortest = report.witnesses.first().map(|first| first.word().len());
                report.shortest =
                    shortest == Some(self.length) && self.stuck.is_none() && report.depth.is_none();
                report.limit = shortest
                    .is_none()
                    .then(|| format!("`{name}` claimed a difference without a witness"));
                report.verdict = if shortest.is_some() {
                    Verdict::Different
                } else {
                    Verdict::Unknown
                };
                (report.strategy, self.done) = (name, true);
                return;
            }
            Finding::Undecided(word) => drop(self.stuck.get_or_insert(word)),
            _ if self.stuck.is_some() => {}
            _ => {
                match finding {
                    Finding::ProbablyClear(error) => {
                        *report.error_probability.get_or_insert(0.0) += error
                    }
                    Finding::ClearToDepth(depth) => report.depth = Some(depth),
                    _ if report.error_probability.is_none() => {
                        report.exact_length = Some(self.length)
                    }
                    _ => {}
                }
                (report.checked_length, report.strategy) = (Some(self.length), name);
                report.timeline.push(self.started.elapsed().as_secs_f64());
            }
        }
        (report.limit, self.length) = (None, self.length + 1);
    }

    fn stop(&mut self, cause: Option<Exhausted>) {
        let (length, effort) = (self.length, grouped(self.effort()));
        self.report.timed_out = cause == Some(Exhausted::Time);
        self.report.limit = match cause {
            Some(Exhausted::Time) => Some(format!(
                "the timeout of {} s ran out at length {length}",
                self.options.seconds()
            )),
            Some(_) => Some(format!(
                "the effort of {effort} units ran out at length {length}"
            )),
            None => self.report.limit.take(),
        };
        self.done = true;
    }

    pub fn report(self) -> Report {
        let Portfolio {
            mut report,
            pair,
            options,
            members,
            stuck,
            ..
        } = self;
        if let Some(word) = stuck.filter(|word| word.iter().all(|&a| a < pair.symbols())) {
            let max_steps = pair.semantics().max_steps;
            let by_reference = pair.run_reference(&word, max_steps).outcome == Outcome::Running;
            let (who, runner) = if by_reference {
                ("reference", &pair.reference)
            } else {
                ("submission", &pair.submission)
            };
            let fate = match runner
                .machine
                .tm()
                .filter(|_| !by_reference || pair.machines().is_ok())
            {
                Some(_) => format!(
                    "neither halts nor provably loops within {}",
                    counted(max_steps, "step")
                ),
                None => "reaches the size limit of one run".to_string(),
            };
            report.limit = Some(format!(
                "on {} the {who} {fate}",
                pair.alphabet().show(&word)
            ));
            report.undecided_word = Some(pair.alphabet().spell(&word));
        }
        if report.verdict == Verdict::Unknown
            && report.checked_length >= Some(options.required_length())
        {
            report.verdict = Verdict::Bounded;
        }
        if report.error_probability.is_none() {
            report.exact_length = None;
        }
        if report.strategy.is_empty() {
            report.strategy = if let [only] = &members[..] {
                only.strategy.name()
            } else {
                "auto"
            }
            .to_string();
        }
        report
    }
}
