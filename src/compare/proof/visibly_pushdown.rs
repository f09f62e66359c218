//! Two PDAs whose stacks rise and fall with the same input symbols have a product, which can be
//! determinized and searched completely (Alur and Madhusudan, "Visibly pushdown languages", 2004).
//!
//! Classroom PDAs also push and pop by epsilon moves, so the top of each stack is kept in the
//! finite control. A call symbol sets aside all of that but one cell, and a return symbol brings it
//! back. This changes nothing about the runs. If a run needs a cell that is set aside, or the kept
//! part grows too long, there is no proof.

use super::forms;
use crate::budget::{Budget, Exhausted, within};
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::compare::side::Side;
use crate::machine::context_free::pda::{Sipser, Step};
use crate::machine::{Numbering, State, Symbol, all_words};
use std::collections::{BTreeMap, BTreeSet};

/// Cells of a stack in the finite control.
const MOST_KEPT: usize = 12;
/// An alphabet of up to this size is tried with every assignment of roles.
const SMALL_ALPHABET: usize = 3;

/// The part of the pushdown alphabet that an input symbol is in.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Internal,
    Call,
    Return,
}

pub fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    forms::on_pdas(
        pair,
        &[forms::as_written, forms::regrouped],
        budget,
        |pdas, budget| Proof::given(equivalent(pdas, pair.symbols(), budget), "visibly-pushdown"),
    )
}

/// Whether some assignment of roles to the symbols proves the PDAs equivalent.
fn equivalent(pdas: &[Sipser; 2], symbols: usize, budget: &mut Budget) -> Result<bool, Exhausted> {
    let moves: usize = pdas.iter().map(|pda| pda.moves().count()).sum();
    budget.spend(symbols * moves)?;
    let guessed = pdas.iter().map(|pda| guess_roles(pda, symbols));
    let mut tried = Vec::new();
    for roles in guessed.chain(all_roles(symbols)) {
        if !roles.contains(&Role::Call) || tried.contains(&roles) {
            continue;
        }
        let half = budget.left() / 2;
        if budget.share(half, |budget| Search::new(pdas, &roles).agrees(budget)) == Ok(true) {
            return Ok(true);
        }
        tried.push(roles);
    }
    Ok(false)
}

/// Gives each symbol the role that its moves' total effect on the height of the stack suggests.
fn guess_roles(pda: &Sipser, symbols: usize) -> Vec<Role> {
    let role = |symbol: Symbol| {
        let reading = pda.moves().filter(|(_, step)| step.read == Some(symbol));
        match reading.map(|(_, step)| height_change(pda, step)).sum() {
            0 => Role::Internal,
            1.. => Role::Call,
            _ => Role::Return,
        }
    };
    (0..symbols).map(role).collect()
}

/// What `step` adds to the stack, together with a push that must follow it.
fn height_change(pda: &Sipser, step: &Step) -> i32 {
    let push_follows = match pda.steps[step.to][..] {
        [only] => only.read.is_none() && only.pop.is_none() && only.push.is_some(),
        _ => false,
    };
    i32::from(step.push.is_some()) + i32::from(push_follows) - i32::from(step.pop.is_some())
}

/// Every assignment of roles to a small alphabet, and none to a larger one.
fn all_roles(symbols: usize) -> Vec<Vec<Role>> {
    const ROLES: [Role; 3] = [Role::Internal, Role::Call, Role::Return];
    if symbols > SMALL_ALPHABET {
        return Vec::new();
    }
    all_words(ROLES.len())
        .skip_while(|digits| digits.len() < symbols)
        .take_while(|digits| digits.len() == symbols)
        .map(|digits| digits.iter().map(|&digit| ROLES[digit]).collect())
        .collect()
}

/// The top cells of a stack, top last, and the symbol under them.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Cells {
    kept: Vec<Symbol>,
    under: Option<Symbol>,
}

/// As much of one PDA's configuration as the finite control holds.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Local {
    side: Side,
    state: State,
    cells: Cells,
}

/// A number in [`Product::locals`].
type LocalId = usize;

/// A run since the last open call: where it was just after that call, and where it is now.
/// Outside all calls, `entry` means nothing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Run {
    entry: LocalId,
    now: LocalId,
}

/// A state of the determinized product: all runs of both PDAs, closed under epsilon moves.
type Summary = BTreeSet<Run>;

/// A run that is not in a summary yet, so that where it is now needs no number.
struct Pending {
    entry: LocalId,
    now: Local,
}

/// A run that waits for a call to return.
#[derive(Clone)]
struct Suspended {
    outer_entry: LocalId,
    set_aside: Cells,
    inner_entry: LocalId,
}

/// The moves of the determinized product.
struct Product<'a> {
    pdas: &'a [Sipser; 2],
    locals: Numbering<Local>,
}

impl Product<'_> {
    fn initial(&mut self, budget: &mut Budget) -> Result<Summary, Exhausted> {
        let start = |side: Side| Pending {
            entry: 0,
            now: Local {
                side,
                state: self.pdas[side].start,
                cells: Cells::default(),
            },
        };
        let starts = Vec::from(Side::BOTH.map(start));
        self.epsilon_closure(starts, budget)
    }

    fn accepts(&self, summary: &Summary, side: Side) -> bool {
        let mut locals = summary.iter().map(|run| &self.locals[run.now]);
        locals.any(|local| local.side == side && self.pdas[side].accept[local.state])
    }

    /// Where one move that reads `read` can lead.
    fn successors(
        &self,
        local: &Local,
        read: Option<Symbol>,
        budget: &mut Budget,
    ) -> Result<Vec<Local>, Exhausted> {
        let steps = &self.pdas[local.side].steps[local.state];
        budget.spend(20 + 4 * steps.len())?;
        within(local.cells.kept.len(), MOST_KEPT)?;
        let mut found = Vec::new();
        for step in steps.iter().filter(|step| step.read == read) {
            let mut cells = local.cells.clone();
            if step.pop.is_some() {
                let pops_what_is_set_aside = cells.kept.is_empty() && step.pop == cells.under;
                if pops_what_is_set_aside {
                    return Err(Exhausted::Size);
                }
                if cells.kept.pop() != step.pop {
                    continue;
                }
            }
            cells.kept.extend(step.push);
            found.push(Local {
                side: local.side,
                state: step.to,
                cells,
            });
        }
        Ok(found)
    }

    fn epsilon_closure(
        &mut self,
        mut todo: Vec<Pending>,
        budget: &mut Budget,
    ) -> Result<Summary, Exhausted> {
        let mut summary = Summary::new();
        while let Some(Pending { entry, now }) = todo.pop() {
            let run = Run {
                entry,
                now: self.locals.number(now.clone()),
            };
            if summary.insert(run) {
                for now in self.successors(&now, None, budget)? {
                    todo.push(Pending { entry, now });
                }
            }
        }
        Ok(summary)
    }

    /// `runs` after `symbol` and then any epsilon moves.
    fn read(
        &mut self,
        runs: Vec<Pending>,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Summary, Exhausted> {
        let mut moved = Vec::new();
        for Pending { entry, now } in runs {
            for now in self.successors(&now, Some(symbol), budget)? {
                moved.push(Pending { entry, now });
            }
        }
        self.epsilon_closure(moved, budget)
    }

    fn read_internal(
        &mut self,
        summary: &Summary,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Summary, Exhausted> {
        let pending = |run: &Run| Pending {
            entry: run.entry,
            now: self.locals[run.now].clone(),
        };
        let runs = summary.iter().map(pending).collect();
        self.read(runs, symbol, budget)
    }

    /// The runs that wait outside the call, and the summary that starts inside it.
    fn read_call(
        &mut self,
        summary: &Summary,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<(Vec<Suspended>, Summary), Exhausted> {
        let mut suspended = Vec::new();
        let mut entered = Vec::new();
        for run in summary {
            for after in self.successors(&self.locals[run.now], Some(symbol), budget)? {
                let mut set_aside = after.cells;
                let top = set_aside.kept.pop();
                let cells = Cells {
                    kept: Vec::from_iter(top),
                    under: set_aside.kept.last().copied().or(set_aside.under),
                };
                let now = Local { cells, ..after };
                let entry = self.locals.number(now.clone());
                suspended.push(Suspended {
                    outer_entry: run.entry,
                    set_aside,
                    inner_entry: entry,
                });
                entered.push(Pending { entry, now });
            }
        }
        Ok((suspended, self.epsilon_closure(entered, budget)?))
    }

    /// Joins each suspended run to those of `inside` that go on from it, and reads `symbol`.
    fn read_return(
        &mut self,
        suspended: &[Suspended],
        inside: &Summary,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Summary, Exhausted> {
        let least_run = |entry| Run { entry, now: 0 };
        let mut resumed = Vec::new();
        for outer in suspended {
            budget.spend(10)?;
            let same_entry = least_run(outer.inner_entry)..least_run(outer.inner_entry + 1);
            for run in inside.range(same_entry) {
                let inner = &self.locals[run.now];
                let cells = Cells {
                    kept: [&outer.set_aside.kept[..], &inner.cells.kept].concat(),
                    under: outer.set_aside.under,
                };
                resumed.push(Pending {
                    entry: outer.outer_entry,
                    now: Local { cells, ..*inner },
                });
            }
        }
        self.read(resumed, symbol, budget)
    }
}

/// A number in [`Search::summaries`].
type SummaryId = usize;

/// The summary that the innermost open call started with, if a call is open.
type Context = Option<SummaryId>;

/// A summary that some word leads to, and that word's context.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Reached {
    context: Context,
    summary: SummaryId,
}

/// A call, with the context that it was made in and returns to.
#[derive(Clone)]
struct Caller {
    context: Context,
    suspended: Vec<Suspended>,
}

/// What is known of one context. Any summary inside it can return to any of its callers.
#[derive(Default)]
struct Procedure {
    callers: Vec<Caller>,
    inside: Vec<SummaryId>,
}

/// A caller and a summary inside its call, whose returns are still to be followed.
struct Return {
    caller: Caller,
    inside: SummaryId,
}

/// A breadth-first search of the product. It needs no stack, since what happens inside a call
/// depends only on the summary that the call starts with.
struct Search<'a> {
    product: Product<'a>,
    roles: &'a [Role],
    summaries: Numbering<Summary>,
    reached: Numbering<Reached>,
    procedures: BTreeMap<SummaryId, Procedure>,
}

impl<'a> Search<'a> {
    fn new(pdas: &'a [Sipser; 2], roles: &'a [Role]) -> Self {
        Search {
            product: Product {
                pdas,
                locals: Numbering::default(),
            },
            roles,
            summaries: Numbering::default(),
            reached: Numbering::default(),
            procedures: BTreeMap::new(),
        }
    }

    /// Whether, after every word, both PDAs accept or neither does.
    fn agrees(mut self, budget: &mut Budget) -> Result<bool, Exhausted> {
        let initial = self.product.initial(budget)?;
        self.reach(None, initial);
        let mut done = 0;
        while let Some(&here) = self.reached.get(done) {
            let accepts = |side| self.product.accepts(&self.summaries[here.summary], side);
            if accepts(Side::Reference) != accepts(Side::Submission) {
                return Ok(false);
            }
            self.expand(here, budget)?;
            done += 1;
        }
        Ok(true)
    }

    fn reach(&mut self, context: Context, summary: Summary) {
        let summary = self.summaries.number(summary);
        self.reached.number(Reached { context, summary });
    }

    /// Follows every symbol from `here`.
    fn expand(&mut self, here: Reached, budget: &mut Budget) -> Result<(), Exhausted> {
        let mut returns = self.returns_to_known_callers(here);
        for (symbol, &role) in self.roles.iter().enumerate() {
            budget.spend(20)?;
            match role {
                Role::Call => returns.extend(self.follow_call(here, symbol, budget)?),
                Role::Return if here.context.is_some() => {}
                // With no call open, a return has nothing to bring back.
                Role::Internal | Role::Return => {
                    let summary = &self.summaries[here.summary];
                    let next = self.product.read_internal(summary, symbol, budget)?;
                    self.reach(here.context, next);
                }
            }
        }
        for matched in returns {
            self.follow_return(matched, budget)?;
        }
        Ok(())
    }

    /// Also notes `here` for the callers that are still to be found.
    fn returns_to_known_callers(&mut self, here: Reached) -> Vec<Return> {
        let Some(context) = here.context else {
            return Vec::new();
        };
        let procedure = self.procedures.entry(context).or_default();
        procedure.inside.push(here.summary);
        let to_caller = |caller: &Caller| Return {
            caller: caller.clone(),
            inside: here.summary,
        };
        procedure.callers.iter().map(to_caller).collect()
    }

    /// Enters a call, and gives the returns from the summaries that are already known inside it.
    fn follow_call(
        &mut self,
        here: Reached,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Vec<Return>, Exhausted> {
        let summary = &self.summaries[here.summary];
        let (suspended, first) = self.product.read_call(summary, symbol, budget)?;
        let first = self.summaries.number(first);
        self.reached.number(Reached {
            context: Some(first),
            summary: first,
        });

        let caller = Caller {
            context: here.context,
            suspended,
        };
        let procedure = self.procedures.entry(first).or_default();
        let from_inside = |&inside: &SummaryId| Return {
            caller: caller.clone(),
            inside,
        };
        let returns = procedure.inside.iter().map(from_inside).collect();
        procedure.callers.push(caller);
        Ok(returns)
    }

    fn follow_return(&mut self, matched: Return, budget: &mut Budget) -> Result<(), Exhausted> {
        let Caller { context, suspended } = matched.caller;
        for (symbol, &role) in self.roles.iter().enumerate() {
            if role == Role::Return {
                budget.spend(20)?;
                let inside = &self.summaries[matched.inside];
                let next = self
                    .product
                    .read_return(&suspended, inside, symbol, budget)?;
                self.reach(context, next);
            }
        }
        budget.spend(10 + 4 * suspended.len())
    }
}
