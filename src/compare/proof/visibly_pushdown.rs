//! Two PDAs whose stacks rise and fall with the same input symbols have a product, which can be determinized
//! and searched completely (Alur and Madhusudan, "Visibly pushdown languages", 2004).
//!
//! Classroom PDAs also push and pop by epsilon moves, so the top of each stack is kept in the finite control.
//! A call symbol sets aside all of that but one cell, and a return symbol brings it back. This changes nothing
//! about the runs. If a run needs a cell that is set aside, or the kept part grows too long, there is no proof.

use crate::budget::{Budget, Exhausted, within};
use crate::machine::pda::Sipser;
use crate::machine::{Numbering, State, Symbol, all_words};
use std::collections::BTreeSet;

const MOST_KEPT: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Internal,
    Call,
    Return,
}

/// The top cells of a stack, top last, and the symbol under them.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Cells {
    kept: Vec<Symbol>,
    under: Option<Symbol>,
}

/// The side (0 or 1), its state and its top cells.
type Local = (usize, State, Cells);
/// For every run: the local configuration just after the last open call, and the one now.
type Summary = BTreeSet<(usize, usize)>;
/// For every run through a call: its first configuration outside, what it set aside, and its first inside.
type Call = Vec<(usize, Cells, usize)>;
/// The summary that the open call started with, if there is one.
type Context = Option<usize>;

pub fn equivalent(
    pdas: &[Sipser; 2],
    symbols: usize,
    budget: &mut Budget,
) -> Result<bool, Exhausted> {
    let by_effect = pdas.iter().map(|pda| {
        (0..symbols)
            .map(|symbol| role_in(pda, symbol))
            .collect::<Vec<_>>()
    });
    let words = all_words(3)
        .take_while(|word| symbols <= 3 && word.len() <= symbols)
        .filter(|word| word.len() == symbols);
    let all = words.map(|word| {
        word.iter()
            .map(|&digit| [Role::Internal, Role::Call, Role::Return][digit])
            .collect()
    });
    budget.spend(symbols * (pdas[0].moves().count() + pdas[1].moves().count()))?;
    let mut tried = Vec::new();
    for roles in by_effect
        .chain(all)
        .filter(|roles| roles.contains(&Role::Call))
    {
        let mut product = Product {
            pdas,
            locals: Numbering::default(),
        };
        if !tried.contains(&roles)
            && budget.share(budget.left() / 2, |budget| product.agrees(&roles, budget)) == Ok(true)
        {
            return Ok(true);
        }
        tried.push(roles);
    }
    Ok(false)
}

/// A guess from what the moves that read `symbol` do, together with the pushes that must follow them.
fn role_in(pda: &Sipser, symbol: Symbol) -> Role {
    let effect = |(_, step): (State, &crate::machine::pda::Step)| {
        let follows = matches!(pda.steps[step.to][..], [only] if only.read.is_none() && only.pop.is_none() && only.push.is_some());
        i32::from(step.push.is_some()) + i32::from(follows) - i32::from(step.pop.is_some())
    };
    match pda
        .moves()
        .filter(|(_, step)| step.read == Some(symbol))
        .map(effect)
        .sum()
    {
        0 => Role::Internal,
        1.. => Role::Call,
        _ => Role::Return,
    }
}

struct Product<'a> {
    pdas: &'a [Sipser; 2],
    locals: Numbering<Local>,
}

impl Product<'_> {
    fn successors(
        &self,
        (side, state, cells): &Local,
        read: Option<Symbol>,
        budget: &mut Budget,
    ) -> Result<Vec<Local>, Exhausted> {
        let steps = &self.pdas[*side].steps[*state];
        budget.spend(20 + 4 * steps.len())?;
        within(cells.kept.len(), MOST_KEPT)?;
        let mut found = Vec::new();
        for step in steps.iter().filter(|step| step.read == read) {
            let mut cells = cells.clone();
            if step.pop.is_some() && cells.kept.is_empty() && step.pop == cells.under {
                return Err(Exhausted::Size);
            } else if step.pop.is_none() || cells.kept.pop() == step.pop {
                cells.kept.extend(step.push);
                found.push((*side, step.to, cells));
            }
        }
        Ok(found)
    }

    /// The runs in `todo` after `read` and then any epsilon moves.
    fn advance(
        &mut self,
        runs: Vec<(usize, Local)>,
        read: Option<Symbol>,
        budget: &mut Budget,
    ) -> Result<Summary, Exhausted> {
        let mut todo = Vec::new();
        for (first, local) in runs {
            let next = if read.is_some() {
                self.successors(&local, read, budget)?
            } else {
                vec![local]
            };
            todo.extend(next.into_iter().map(|local| (first, local)));
        }
        let mut summary = Summary::new();
        while let Some((first, local)) = todo.pop() {
            if summary.insert((first, self.locals.number(local.clone()))) {
                todo.extend(
                    self.successors(&local, None, budget)?
                        .into_iter()
                        .map(|next| (first, next)),
                );
            }
        }
        Ok(summary)
    }

    fn call(
        &mut self,
        summary: &Summary,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<(Call, Summary), Exhausted> {
        let (mut call, mut runs) = (Call::new(), Vec::new());
        for &(first, now) in summary {
            for (side, state, mut aside) in
                self.successors(&self.locals[now], Some(symbol), budget)?
            {
                let kept = Vec::from_iter(aside.kept.pop());
                let inside = (
                    side,
                    state,
                    Cells {
                        kept,
                        under: aside.kept.last().copied().or(aside.under),
                    },
                );
                let entry = self.locals.number(inside.clone());
                call.push((first, aside, entry));
                runs.push((entry, inside));
            }
        }
        Ok((call, self.advance(runs, None, budget)?))
    }

    fn give_back(
        &mut self,
        call: &Call,
        summary: &Summary,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Summary, Exhausted> {
        let mut runs = Vec::new();
        for (first, aside, entry) in call {
            budget.spend(10)?;
            for &(_, now) in summary.range((*entry, 0)..(entry + 1, 0)) {
                let (side, state, cells) = &self.locals[now];
                runs.push((
                    *first,
                    (
                        *side,
                        *state,
                        Cells {
                            kept: [&aside.kept[..], &cells.kept].concat(),
                            under: aside.under,
                        },
                    ),
                ));
            }
        }
        self.advance(runs, Some(symbol), budget)
    }

    /// Whether, after every word, both PDAs accept or neither does.
    fn agrees(&mut self, roles: &[Role], budget: &mut Budget) -> Result<bool, Exhausted> {
        let starts = (0..2)
            .map(|side| {
                (
                    0,
                    (
                        side,
                        self.pdas[side].start,
                        Cells {
                            kept: Vec::new(),
                            under: None,
                        },
                    ),
                )
            })
            .collect();
        let (mut summaries, mut reached) = (
            Numbering::<Summary>::default(),
            Numbering::<(Context, usize)>::default(),
        );
        reached.number((None, summaries.number(self.advance(starts, None, budget)?)));
        // For each context: the calls that open it, each with its own context, and the summaries reached inside.
        let mut callers =
            std::collections::BTreeMap::<usize, (Vec<(Context, Call)>, Vec<usize>)>::new();
        let mut done = 0;
        while let Some(&(context, id)) = reached.get(done) {
            let summary = summaries[id].clone();
            let accepts = |side: usize| {
                summary
                    .iter()
                    .map(|run| &self.locals[run.1])
                    .any(|local| local.0 == side && self.pdas[side].accept[local.1])
            };
            if accepts(0) != accepts(1) {
                return Ok(false);
            }
            let mut returns: Vec<((Context, Call), usize)> = Vec::new();
            if let Some(context) = context {
                let (calls, inside) = callers.entry(context).or_default();
                inside.push(id);
                returns.extend(calls.iter().map(|call| (call.clone(), id)));
            }
            for (symbol, role) in roles.iter().enumerate() {
                budget.spend(20)?;
                if *role == Role::Call {
                    let (call, inner) = self.call(&summary, symbol, budget)?;
                    let inner = summaries.number(inner);
                    let (calls, inside) = callers.entry(inner).or_default();
                    returns.extend(inside.iter().map(|&id| ((context, call.clone()), id)));
                    calls.push((context, call));
                    reached.number((Some(inner), inner));
                } else if *role == Role::Internal || context.is_none() {
                    let runs = summary
                        .iter()
                        .map(|&(first, now)| (first, self.locals[now].clone()))
                        .collect();
                    reached.number((
                        context,
                        summaries.number(self.advance(runs, Some(symbol), budget)?),
                    ));
                }
            }
            for ((outer, call), inner) in returns {
                for symbol in (0..roles.len()).filter(|&symbol| roles[symbol] == Role::Return) {
                    budget.spend(20)?;
                    let after = self.give_back(&call, &summaries[inner], symbol, budget)?;
                    reached.number((outer, summaries.number(after)));
                }
                budget.spend(10 + 4 * call.len())?;
            }
            done += 1;
        }
        Ok(true)
    }
}
