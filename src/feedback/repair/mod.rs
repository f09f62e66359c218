//! The fewest edits that make the student's own machine right.

mod dfa;
mod screen;

use crate::budget::{Budget, Exhausted};
use crate::compare::{DEFAULT_EFFORT, Options, Pair, Report};
use crate::format::{jflap, lisp};
use crate::machine::edit::Edit;
use crate::machine::{Machine, reachable};
use screen::Screen;
use serde::{Deserialize, Serialize};

/// First edits that are kept as halves of pairs.
const MOST_FIRST_EDITS: usize = 5_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub message: String,
    /// Where to look, such as `state q1`.
    pub place: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Repair {
    pub edits: Vec<Change>,
    /// The mended submission, in Lisp where that can express it and otherwise in JFLAP's XML.
    pub machine: String,
    /// What the checker says of it.
    pub guarantee: String,
}

/// A mended machine, its edits, and the comparison that confirms it.
struct Mended {
    machine: Machine,
    changes: Vec<Change>,
    report: Report,
}

fn change(machine: &Machine, edit: &Edit) -> Change {
    let (message, state) = machine.describe(edit);
    let kind = if machine.accept().is_some() {
        "state"
    } else {
        "the rules of"
    };
    Change {
        message,
        place: format!(
            "{kind} {}",
            machine.states().map_or("", |states| &states[state])
        ),
    }
}

/// `report` is the comparison that found the submission wrong.
pub fn repair(pair: &Pair, report: &Report, options: &Options) -> Option<Repair> {
    let machine = &pair.submission.machine;
    let effort = options.effort.unwrap_or(DEFAULT_EFFORT);
    let budget = &mut Budget::new(effort.saturating_mul(5)).until(options.deadline());
    let mut screen = Screen::new(pair, report, options);
    let mut promising = Vec::new();
    let mut found = single(machine, &mut screen, budget, Some(&mut promising))
        .ok()?
        .map(|(edit, mended, report)| Mended {
            changes: vec![change(machine, &edit)],
            machine: mended,
            report,
        });
    if found.is_none() {
        found = budget.share(effort.saturating_mul(2), |budget| {
            dfa::search(pair, &mut screen, budget)
                .unwrap_or_else(|| double(machine, promising, &mut screen, budget))
                .ok()
        })?;
    }
    let Mended {
        machine,
        changes,
        report,
    } = found?;
    let text = lisp::write(&machine)
        .or_else(|_| jflap::write(&machine, &[]))
        .unwrap_or_default();
    Some(Repair {
        edits: changes,
        machine: text,
        guarantee: report.guarantee().to_string(),
    })
}

/// Alterations, then additions: first from the states that lead nowhere, where a move was most likely forgotten.
fn edits(machine: &Machine, adding: bool) -> impl Iterator<Item = Edit> {
    let count = machine
        .states()
        .filter(|_| adding)
        .map_or(0, |states| states.len());
    let arrows: Vec<_> = machine
        .arrows()
        .into_iter()
        .map(|(from, _, to)| (from, to))
        .filter(|_| adding)
        .collect();
    let hopeful = reachable(
        count,
        machine
            .accept()
            .filter(|_| adding)
            .into_iter()
            .flat_map(crate::machine::marked),
        arrows.iter().map(|&(from, to)| (to, from)),
    );
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by_key(|&state| {
        (
            arrows.binary_search_by_key(&state, |arrow| arrow.0).is_ok(),
            hopeful[state],
        )
    });
    machine
        .alterations()
        .chain(sources.into_iter().flat_map(|from| machine.additions(from)))
}

/// One edit that mends `machine`. The others go into `promising`, each with the number of witnesses that it mends.
fn single(
    machine: &Machine,
    screen: &mut Screen,
    budget: &mut Budget,
    mut promising: Option<&mut Vec<(usize, Edit)>>,
) -> Result<Option<(Edit, Machine, Report)>, Exhausted> {
    let size = machine.size();
    for edit in edits(machine, screen.may_need_more(machine)) {
        budget.spend(60 + 15 * size)?;
        let edited = machine.edited(&edit);
        let (mended, confirmed) = screen.judge(&edited, budget)?;
        if let Some(report) = confirmed {
            return Ok(Some((edit, edited, report)));
        }
        if let Some(promising) = promising.as_mut().filter(|known| {
            known.len()
                < if mended > 0 {
                    2 * MOST_FIRST_EDITS
                } else {
                    MOST_FIRST_EDITS
                }
        }) {
            promising.push((mended, edit));
        }
    }
    Ok(None)
}

fn double(
    machine: &Machine,
    mut promising: Vec<(usize, Edit)>,
    screen: &mut Screen,
    budget: &mut Budget,
) -> Result<Option<Mended>, Exhausted> {
    for (mended, edit) in promising.iter_mut().filter(|first| first.0 > 0) {
        *mended = screen.words_right(&machine.edited(edit), budget)?;
    }
    promising.sort_by_key(|first| std::cmp::Reverse(first.0));
    for (_, first) in promising {
        let halfway = machine.edited(&first);
        // No one first edit may use up the budget on the additions that could follow it.
        if let Ok(Some((second, mended, report))) = budget.share(budget.left() / 6, |budget| {
            single(&halfway, screen, budget, None)
        }) {
            return Ok(Some(Mended {
                changes: vec![change(machine, &first), change(&halfway, &second)],
                machine: mended,
                report,
            }));
        }
        budget.spend(1_000)?;
    }
    Ok(None)
}
