//! Tries one edit, and then two.

use super::change::{Change, Repair};
use super::dfa;
use super::screen::{Judgement, Mended, Screen, Standard};
use crate::budget::{Budget, Exhausted};
use crate::compare::{Pair, Report};
use crate::machine::edit::Edit;
use crate::machine::{Machine, State, marked, reachable};

/// First edits that are kept as halves of pairs. As many more are kept that mend a witness.
const MOST_FIRST_EDITS: usize = 5_000;

/// An edit that does not mend the machine alone.
struct Attempt {
    edit: Edit,
    words_right: usize,
}

/// `report` is the comparison that found the submission wrong.
pub fn repair(pair: &Pair, report: &Report, standard: &Standard) -> Option<Repair> {
    let machine = &pair.submission.machine;
    let budget = &mut Budget::new(standard.effort).until(standard.options.deadline());
    let screen = &mut Screen::new(pair, report, standard);
    let mut attempts = Vec::new();
    let keep = |attempt: Attempt| {
        let room = if attempt.words_right > 0 { 2 } else { 1 } * MOST_FIRST_EDITS;
        if attempts.len() < room {
            attempts.push(attempt);
        }
    };
    if let Some((edit, mended)) = single(machine, screen, budget, keep).ok()? {
        return Some(mended.by(vec![Change::new(machine, &edit)]));
    }
    let several = budget.share(standard.effort / 5 * 2, |budget| {
        match crate::smt::HAS_SOLVER && dfa::applies(machine) {
            true => dfa::search(pair, screen, budget),
            false => double(machine, attempts, screen, budget),
        }
    });
    several.ok()?
}

/// The states to add a move from. First come those that lead nowhere, where a move was most likely
/// forgotten.
fn sources(machine: &Machine) -> Vec<State> {
    let count = machine.states().map_or(0, |states| states.len());
    let backwards: Vec<_> = machine
        .arrows()
        .into_iter()
        .map(|(from, _, to)| (to, from))
        .collect();
    let mut has_moves = vec![false; count];
    for &(_, from) in &backwards {
        has_moves[from] = true;
    }
    let may_accept = reachable(
        count,
        machine.accept().into_iter().flat_map(marked),
        backwards,
    );
    let mut sources: Vec<State> = (0..count).collect();
    sources.sort_by_key(|&state| (has_moves[state], may_accept[state]));
    sources
}

/// One edit that mends `machine`. Those that are tried in vain go to `failed`.
fn single(
    machine: &Machine,
    screen: &mut Screen,
    budget: &mut Budget,
    mut failed: impl FnMut(Attempt),
) -> Result<Option<(Edit, Mended)>, Exhausted> {
    let sources = if screen.may_need_more(machine) {
        sources(machine)
    } else {
        Vec::new()
    };
    let additions = sources.into_iter().flat_map(|from| machine.additions(from));
    let size = machine.size();
    for edit in machine.alterations().chain(additions) {
        budget.spend(60 + 15 * size)?;
        match screen.judge(&machine.edited(&edit), budget)? {
            Judgement::Mended(mended) => return Ok(Some((edit, *mended))),
            Judgement::Wrong(words_right) => failed(Attempt { edit, words_right }),
        }
    }
    Ok(None)
}

/// Follows each first edit, the most promising first, with every second one.
fn double(
    machine: &Machine,
    mut attempts: Vec<Attempt>,
    screen: &mut Screen,
    budget: &mut Budget,
) -> Result<Option<Repair>, Exhausted> {
    for attempt in attempts
        .iter_mut()
        .filter(|attempt| attempt.words_right > 0)
    {
        attempt.words_right = screen.words_right(&machine.edited(&attempt.edit), budget)?;
    }
    attempts.sort_by_key(|attempt| std::cmp::Reverse(attempt.words_right));
    for Attempt { edit: first, .. } in attempts {
        let halfway = machine.edited(&first);
        // No one first edit may use up the budget on the additions that could follow it.
        let found = budget.share(budget.left() / 6, |budget| {
            single(&halfway, screen, budget, drop)
        });
        if let Ok(Some((second, mended))) = found {
            return Ok(Some(mended.by(vec![
                Change::new(machine, &first),
                Change::new(&halfway, &second),
            ])));
        }
        budget.spend(1_000)?;
    }
    Ok(None)
}
