//! The moves that are worth trying on a goal `left ⊆ right`. Samples rule out false premises.

use super::parity::Priority;
use super::samples::{self, Chart, LONGEST, Suffix};
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::context_free::cyclic::{Form, Goal, Joint, Move};
use crate::machine::Word;
use fastrand::Rng;
use rustc_hash::FxHashMap;
use std::hash::BuildHasher;
use std::ops::Range;
use std::rc::Rc;

/// A premise must pass a few samples to be listed, and all of them to be explored.
const FEW_SAMPLES: usize = 4;
const SAMPLES: usize = 24;
/// A lemma has at most this many symbols on a side.
const LEMMA: usize = 3;
/// Of the longer forms that include a variable, so many are kept.
const WIDER_FORMS: usize = 5;

/// A move, and its premises with the priority of the way to each.
pub type Choice = (Move, Vec<(Goal, Priority)>);

pub struct Moves<'a> {
    joint: &'a Joint,
    chart: Chart<'a>,
    pools: Vec<Vec<Word>>,
    /// The samples of each form that were needed so far.
    samples: FxHashMap<Form, Vec<Option<Suffix>>>,
    verdicts: FxHashMap<Form, bool>,
    lemmas: FxHashMap<Form, Rc<[Form]>>,
    /// The variables of the larger grammar.
    larger: Range<usize>,
}

impl<'a> Moves<'a> {
    pub fn new(
        joint: &'a Joint,
        larger: Range<usize>,
        budget: &mut Budget,
    ) -> Result<Self, Exhausted> {
        Ok(Moves {
            joint,
            chart: Chart::new(joint),
            pools: samples::pools(joint, 4, 8, budget)?,
            samples: FxHashMap::default(),
            verdicts: FxHashMap::default(),
            lemmas: FxHashMap::default(),
            larger,
        })
    }

    /// The first sample is a shortest word. In the others, few symbols take a longer one.
    fn sample(&self, form: &[usize], number: usize) -> Option<Word> {
        let mut rng = Rng::with_seed(rustc_hash::FxBuildHasher.hash_one((form, number)));
        let variables = form.iter().filter(|&&it| self.is_variable(it)).count();
        let mut word = Word::new();
        for &symbol in form {
            let pool = &self.pools[symbol];
            let among = match number {
                0 => 1,
                _ if rng.usize(..variables.max(1)) == 0 => pool.len(),
                _ => pool.len().min(1 + 2 * number),
            };
            word.extend(pool.get(rng.usize(..among.max(1)))?);
        }
        (word.len() <= LONGEST).then_some(word)
    }

    /// Whether `right` derives the samples of `left`.
    fn seems_true(
        &mut self,
        left: &[usize],
        right: &[usize],
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        budget.spend(12)?;
        let key = [left, &[usize::MAX], right].concat();
        if let Some(&known) = self.verdicts.get(&key) {
            return Ok(known);
        }
        let verdict = left == right || self.passes(FEW_SAMPLES, left, right, budget)?;
        self.verdicts.insert(key, verdict);
        Ok(verdict)
    }

    fn passes(
        &mut self,
        count: usize,
        left: &[usize],
        right: &[usize],
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        let (left, mut samples) = self
            .samples
            .remove_entry(left)
            .unwrap_or_else(|| (left.to_vec(), Vec::new()));
        let is_word = left.iter().all(|&symbol| !self.is_variable(symbol));
        let mut passes = true;
        for number in 0..if is_word { 1 } else { count } {
            if number == samples.len() {
                budget.spend(15)?;
                let word = self.sample(&left, number);
                samples.push(word.map(|word| self.chart.add(&word, budget)).transpose()?);
            }
            budget.spend(6)?;
            if samples[number].is_some_and(|word| !self.chart.derives(right, word)) {
                passes = false;
                break;
            }
        }
        self.samples.insert(left, samples);
        Ok(passes)
    }

    pub fn is_variable(&self, symbol: usize) -> bool {
        symbol >= self.joint.terminals
    }

    /// The forms that seem to include `part`: single variables, and for a variable of the smaller
    /// grammar the tightest short forms of the larger.
    fn lemmas(&mut self, part: &[usize], budget: &mut Budget) -> Result<Rc<[Form]>, Exhausted> {
        if let Some(known) = self.lemmas.get(part) {
            return Ok(known.clone());
        }
        let is_of_larger = |symbol: &usize| self.larger.contains(symbol);
        let is_of_smaller = |symbol: &usize| self.is_variable(*symbol) && !is_of_larger(symbol);
        let first = match part.len() > 1
            && part.iter().any(is_of_smaller)
            && !part.iter().any(is_of_larger)
        {
            true => self.joint.terminals,
            false => self.larger.start,
        };
        let is_lone = matches!(part, [only] if is_of_smaller(only));
        let mut wider = Vec::new();
        for variable in first..self.larger.end {
            if part != [variable] && self.passes(SAMPLES, part, &[variable], budget)? {
                wider.push(vec![variable]);
            }
        }
        if is_lone {
            let tightest = self.tightest_forms(part, &wider, budget)?;
            wider.extend(tightest);
        }
        let wider: Rc<[Form]> = wider.into();
        self.lemmas.insert(part.to_vec(), wider.clone());
        Ok(wider)
    }

    fn tightest_forms(
        &mut self,
        part: &[usize],
        singles: &[Form],
        budget: &mut Budget,
    ) -> Result<Vec<Form>, Exhausted> {
        const MOST_CANDIDATES: usize = 20_000;
        let symbols: Form = (0..self.joint.terminals)
            .chain(self.larger.clone())
            .collect();
        let mut kept: Vec<Form> = Vec::new();
        for length in 2..=LEMMA {
            let count = symbols.len().pow(length as u32);
            'candidates: for code in
                (0..count).take(if count <= MOST_CANDIDATES { count } else { 0 })
            {
                let digit = |place| symbols[code / symbols.len().pow(place as u32) % symbols.len()];
                let form: Form = (0..length).map(digit).collect();
                budget.spend(8)?;
                if !self.passes(SAMPLES, part, &form, budget)? {
                    continue;
                }
                for other in singles.iter().chain(&kept) {
                    if self.passes(SAMPLES, other, &form, budget)? {
                        continue 'candidates;
                    }
                }
                kept.push(form);
                if kept.len() == WIDER_FORMS {
                    return Ok(kept);
                }
            }
        }
        Ok(kept)
    }

    /// For each variable of the smaller grammar that none of the larger includes: a few that seem
    /// to do so together.
    pub fn unions(&mut self, budget: &mut Budget) -> Result<Vec<Vec<usize>>, Exhausted> {
        const MOST_MEMBERS: usize = 3;
        let mut unions = Vec::new();
        for variable in self.joint.terminals..self.larger.start {
            let mut words = Vec::new();
            for word in &self.pools[variable] {
                words.push(self.chart.add(word, budget)?);
            }
            let mut members = Vec::new();
            while !words.is_empty() && members.len() < MOST_MEMBERS {
                budget.spend(3 * words.len() * self.larger.len())?;
                let derived = |&member: &usize| {
                    words
                        .iter()
                        .filter(|&&word| self.chart.derives(&[member], word))
                        .count()
                };
                let Some(member) = self.larger.clone().max_by_key(derived) else {
                    break;
                };
                words.retain(|&word| !self.chart.derives(&[member], word));
                members.push(member);
            }
            members.sort_unstable();
            if words.is_empty() && members.len() > 1 && !unions.contains(&members) {
                unions.push(members);
            }
        }
        Ok(unions)
    }

    fn counts_a_tree(&self, goal: &Goal, mut places: impl Iterator<Item = usize>) -> bool {
        places.any(|place| self.is_variable(goal.left[place]) && !goal.uncounted.contains(&place))
    }

    fn part(&self, goal: &Goal, part: Range<usize>, right: &[usize]) -> (Goal, Priority) {
        let rest = || (0..part.start).chain(part.end..goal.left.len());
        let mut premise = Goal {
            left: goal.left[part.clone()].to_vec(),
            right: right.to_vec(),
            uncounted: Vec::new(),
        };
        if rest().any(|place| !self.joint.nullable[goal.left[place]]) {
            return (premise, Priority::ShorterWord);
        }
        let inside = goal.uncounted.iter().filter(|place| part.contains(place));
        premise.uncounted = inside.map(|place| place - part.start).collect();
        (
            premise,
            Priority::smaller_if(self.counts_a_tree(goal, rest())),
        )
    }

    /// With `by` in place of a part of the left side.
    fn replacing(
        &self,
        goal: &Goal,
        part: Range<usize>,
        by: &[usize],
        is_counted: bool,
    ) -> (Goal, Priority) {
        let mut premise = goal.clone();
        premise.left.splice(part.clone(), by.iter().copied());
        let before = goal
            .uncounted
            .iter()
            .copied()
            .filter(|&place| place < part.start);
        let new = (0..by.len()).filter(|&offset| !is_counted && self.is_variable(by[offset]));
        let after = goal.uncounted.iter().filter(|&&place| place >= part.end);
        premise.uncounted = before
            .chain(new.map(|offset| part.start + offset))
            .chain(after.map(|place| place - part.len() + by.len()))
            .collect();
        (
            premise,
            Priority::smaller_if(self.counts_a_tree(goal, part)),
        )
    }

    fn split(&self, goal: &Goal, i: usize, j: usize) -> Choice {
        let first = self.part(goal, 0..i, &goal.right[..j]);
        let second = self.part(goal, i..goal.left.len(), &goal.right[j..]);
        (Move::Split(i, j), vec![first, second])
    }

    /// A move that loses nothing, so that no other is needed.
    fn forced(&self, goal: &Goal) -> Option<Choice> {
        let Goal { left, right, .. } = goal;
        let is_shared = |(x, y): &(&usize, &usize)| x == y && !self.is_variable(**x);
        let at_start = left.iter().zip(right).take_while(is_shared).count();
        let at_end = left
            .iter()
            .rev()
            .zip(right.iter().rev())
            .take_while(is_shared)
            .count();
        if left == right {
            Some((Move::Same, Vec::new()))
        } else if at_start > 0 {
            Some(self.split(goal, at_start, at_start))
        } else if at_end > 0 {
            Some(self.split(goal, left.len() - at_end, right.len() - at_end))
        } else {
            None
        }
    }

    fn add_splits(
        &mut self,
        goal: &Goal,
        choices: &mut Vec<Choice>,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let Goal { left, right, .. } = goal;
        for j in 1..right.len() {
            for i in 0..=left.len() {
                let mut parts = [(&left[..i], &right[..j]), (&left[i..], &right[j..])];
                // The shorter part is the cheaper one to refute.
                parts.sort_by_key(|part| part.0.len());
                if self.seems_true(parts[0].0, parts[0].1, budget)?
                    && self.seems_true(parts[1].0, parts[1].1, budget)?
                {
                    choices.push(self.split(goal, i, j));
                }
            }
        }
        Ok(())
    }

    fn add_cases(&self, goal: &Goal, choices: &mut Vec<Choice>) {
        for (place, &symbol) in goal.left.iter().enumerate() {
            if self.counts_a_tree(goal, place..place + 1) {
                let case = |rule: &Form| self.replacing(goal, place..place + 1, rule, true);
                choices.push((
                    Move::Cases(place),
                    self.joint.rules[symbol].iter().map(case).collect(),
                ));
            }
        }
        if !goal.uncounted.is_empty() {
            let afresh = Goal {
                uncounted: Vec::new(),
                ..goal.clone()
            };
            choices.push((Move::Recount, vec![(afresh, Priority::Recounted)]));
        }
    }

    fn add_unfoldings(
        &mut self,
        goal: &Goal,
        choices: &mut Vec<Choice>,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let is_at_an_end = |&place: &usize| place == 0 || place + 1 == goal.right.len();
        for place in (0..goal.right.len()).filter(is_at_an_end) {
            for rule in &self.joint.rules[goal.right[place]] {
                let mut premise = goal.clone();
                premise.right.splice(place..=place, rule.iter().copied());
                if self.seems_true(&goal.left, &premise.right, budget)? {
                    choices.push((
                        Move::Unfold(place, rule.clone()),
                        vec![(premise, Priority::None)],
                    ));
                }
            }
        }
        Ok(())
    }

    fn add_cuts(
        &mut self,
        goal: &Goal,
        choices: &mut Vec<Choice>,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let length = goal.left.len();
        for start in 0..length {
            for end in start + 1..=length.min(start + LEMMA) {
                for wider in self.lemmas(&goal.left[start..end], budget)?.iter() {
                    let main = self.replacing(goal, start..end, wider, false);
                    let is_the_goal = end - start == length && *wider == goal.right;
                    if !is_the_goal && self.seems_true(&main.0.left, &goal.right, budget)? {
                        let lemma = self.part(goal, start..end, wider);
                        choices.push((Move::Cut(start..end, wider.clone()), vec![lemma, main]));
                    }
                }
            }
        }
        Ok(())
    }

    pub fn on(&mut self, goal: &Goal, budget: &mut Budget) -> Result<Vec<Choice>, Exhausted> {
        if let Some(forced) = self.forced(goal) {
            return Ok(vec![forced]);
        }
        let mut choices = Vec::new();
        if !self.passes(SAMPLES, &goal.left, &goal.right, budget)? {
            return Ok(choices);
        }
        self.add_splits(goal, &mut choices, budget)?;
        self.add_unfoldings(goal, &mut choices, budget)?;
        self.add_cuts(goal, &mut choices, budget)?;
        self.add_cases(goal, &mut choices);
        Ok(choices)
    }
}
