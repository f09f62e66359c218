//! The two machines in the shapes that arguments work on. Each is right on every input.

use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::compare::side::Side;
use crate::machine::context_free::normal::without_empty_rules;
use crate::machine::context_free::pda::Sipser;
use crate::machine::context_free::triples::Triples;
use crate::machine::turing::tm::Table;

/// Of each side that is a deterministic Turing machine with one tape.
pub fn tables(pair: &Pair) -> Option<[Option<Table>; 2]> {
    let machines = pair.machines().ok()?;
    Some(machines.map(|machine| machine.tm()?.table().ok()))
}

/// A way to two PDAs.
pub type Form = fn(&Pair, &mut Budget) -> Option<[Sipser; 2]>;

/// `pda` without the moves that no accepting run takes, if finding those is affordable.
fn trimmed(pda: Sipser, share: u64, budget: &mut Budget) -> Sipser {
    match budget.share(share, |budget| Triples::new(&pda, budget)) {
        Ok(triples) => triples.useful_part(&pda),
        Err(_) => pda,
    }
}

pub fn as_written(pair: &Pair, budget: &mut Budget) -> Option<[Sipser; 2]> {
    let share = budget.left() / 4;
    let mut pda = |side| Some(trimmed(pair.runner(side)?.sipser()?, share, budget));
    Some([pda(Side::Reference)?, pda(Side::Submission)?])
}

/// A rule such as `S -> S S` lets a PDA push without end, so the PDA of the regrouped grammar
/// stands in for it.
pub fn regrouped(pair: &Pair, budget: &mut Budget) -> Option<[Sipser; 2]> {
    let mut pdas = as_written(pair, budget)?;
    for side in Side::BOTH {
        let Ok(normal) = budget.share(budget.left() / 4, |budget| pair.normal(side, budget)) else {
            continue;
        };
        if let Some(Ok(grammar)) = normal
            .regrouped
            .as_ref()
            .map(|grammar| without_empty_rules(grammar, budget))
        {
            let mut pda = grammar.trimmed().top_down(pair.symbols());
            pda.accept[pda.start] = normal.cnf.empty;
            pdas[side] = pda;
        }
    }
    Some(pdas)
}

/// Tries `argument` on each form. Where only some words are promised, it then tries the product
/// of that form with them, since the machines may differ elsewhere.
pub fn on_pdas(
    pair: &Pair,
    forms: &[Form],
    budget: &mut Budget,
    argument: impl Fn(&[Sipser; 2], &mut Budget) -> Option<Proof>,
) -> Option<Proof> {
    let attempt = |form: &Form, budget: &mut Budget| {
        let pdas = form(pair, budget)?;
        if pair.inputs().is_everything() {
            return argument(&pdas, budget);
        }
        budget
            .share(budget.left() / 2, |budget| argument(&pdas, budget))
            .or_else(|| {
                let share = budget.left() / 4;
                let mut product = |side: Side| {
                    Some(trimmed(
                        pdas[side].intersection(pair.inputs(), budget).ok()?,
                        share,
                        budget,
                    ))
                };
                let products = [product(Side::Reference)?, product(Side::Submission)?];
                argument(&products, budget)
            })
    };
    forms.iter().find_map(|form| {
        budget.share(budget.left() / forms.len() as u64, |budget| {
            attempt(form, budget)
        })
    })
}
