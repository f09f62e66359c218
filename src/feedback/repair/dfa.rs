//! Repairs of a DFA by Z3, guided by counterexamples: it proposes edits that fit the words so far,
//! and each wrong proposal adds a word. One new state may be added, which counts as an edit.

use super::change::{Change, Repair};
use super::screen::{Judgement, Screen};
use crate::budget::{Budget, Exhausted};
use crate::compare::Pair;
use crate::machine::edit::Edit;
use crate::machine::finite::dfa::Dfa;
use crate::machine::finite::minimize::minimize;
use crate::machine::{Body, Machine, State, Symbol};
use crate::smt::{Bit, Circuit, Gates, Solution};

/// The formula grows with the square of the states.
const MOST_STATES: usize = 24;
const MOST_ENTRIES: usize = 200;
/// Edits of what is there, and whether a state is added, by increasing total.
const ATTEMPTS: [(usize, bool); 5] = [(2, false), (1, true), (3, false), (2, true), (3, true)];

/// A target that Z3 may choose. The one after the last state means "no move".
struct Choice {
    old: Option<State>,
    changed: Bit,
    /// The first that holds picks the new target.
    picks: Vec<Bit>,
    is: Vec<Bit>,
}

impl Choice {
    fn new(
        old: Option<State>,
        targets: usize,
        circuit: &mut Circuit,
        budget: &mut Budget,
    ) -> Result<Choice, Exhausted> {
        let changed = if old.is_some() {
            circuit.free()
        } else {
            Bit::TRUE
        };
        let picks: Vec<Bit> = (1..targets)
            .map(|_| circuit.free())
            .chain([Bit::TRUE])
            .collect();
        let (gates, mut open, mut is) = (
            &mut Gates {
                logic: circuit,
                budget,
            },
            changed,
            Vec::new(),
        );
        for (target, &pick) in picks.iter().enumerate() {
            let picked = gates.and(open, pick)?;
            is.push(if old == Some(target) {
                gates.or(picked, !changed)?
            } else {
                picked
            });
            open = gates.and(open, !pick)?;
        }
        Ok(Choice {
            old,
            changed,
            picks,
            is,
        })
    }

    /// The new target, if there is one. Z3 is free to pick the old one again.
    fn chosen(&self, solution: &Solution) -> Option<State> {
        let target = self.picks.iter().position(|&pick| solution.holds(pick));
        target.filter(|_| solution.holds(self.changed) && target != self.old)
    }
}

struct Encoding<'a> {
    dfa: &'a Dfa,
    start: Choice,
    /// For the old states and the new one, by state and symbol.
    moves: Vec<Choice>,
    flips: Vec<Bit>,
}

impl<'a> Encoding<'a> {
    fn new(
        dfa: &'a Dfa,
        partial: bool,
        circuit: &mut Circuit,
        budget: &mut Budget,
    ) -> Result<Self, Exhausted> {
        let (table, new) = (&dfa.table, dfa.table.len());
        let start = Choice::new(Some(table.start), new + 1, circuit, budget)?;
        let entries = (0..=new).flat_map(|from| {
            (0..table.symbols)
                .map(move |read| (from < new).then(|| table.next(from, read).unwrap_or(new + 1)))
        });
        let moves = entries
            .map(|old| Choice::new(old, new + 1 + usize::from(partial), circuit, budget))
            .collect::<Result<_, _>>()?;
        Ok(Encoding {
            dfa,
            start,
            moves,
            flips: (0..=new).map(|_| circuit.free()).collect(),
        })
    }

    fn accepts(&self, word: &[Symbol], gates: &mut Gates) -> Result<Bit, Exhausted> {
        let (table, mut at) = (&self.dfa.table, self.start.is.clone());
        for &symbol in word {
            let mut next = vec![Bit::FALSE; at.len()];
            for (from, &here) in at.iter().enumerate() {
                next.iter_mut()
                    .zip(&self.moves[from * table.symbols + symbol].is)
                    .try_for_each(|(sum, &goes)| gates.add(sum, here, goes))?;
            }
            at = next;
        }
        let mut accepted = Bit::FALSE;
        for (state, here) in at.into_iter().enumerate() {
            gates.add(
                &mut accepted,
                here,
                self.flips[state].negated_if(table.accept.get(state) == Some(&true)),
            )?;
        }
        Ok(accepted)
    }

    /// "At most `most` edits, and the new state is entered only if it is `allowed`."
    fn within(&self, most: usize, allowed: bool, gates: &mut Gates) -> Result<Bit, Exhausted> {
        let new = self.dfa.table.len();
        let old = || {
            self.moves[..new * self.dfa.table.symbols]
                .iter()
                .chain([&self.start])
        };
        let mut more_than = vec![Bit::FALSE; most + 1];
        for edit in old()
            .map(|choice| choice.changed)
            .chain(self.flips[..new].iter().copied())
        {
            for count in (0..=most).rev() {
                let before = count
                    .checked_sub(1)
                    .map_or(Bit::TRUE, |fewer| more_than[fewer]);
                gates.add(&mut more_than[count], before, edit)?;
            }
        }
        let entered = gates.any(old().map(|choice| choice.is[new]).filter(|_| !allowed))?;
        gates.and(!more_than[most], !entered)
    }

    fn decode(
        &self,
        machine: &Machine,
        with_new: bool,
        solution: &Solution,
    ) -> (Machine, Vec<Change>) {
        let (mut dfa, new, symbols) = (
            self.dfa.clone(),
            self.dfa.table.len(),
            self.dfa.table.symbols,
        );
        let target = |choice: &Choice| Some(Some(choice.chosen(solution)?).filter(|&to| to <= new));
        let mut changes = Vec::new();
        if with_new {
            dfa.states.fresh("new");
            dfa.table.add_state(solution.holds(self.flips[new]));
            (0..symbols).for_each(|read| {
                dfa.table.set(
                    new,
                    read,
                    target(&self.moves[new * symbols + read]).flatten(),
                )
            });
            let moves: Vec<String> = (0..symbols)
                .filter_map(|read| {
                    Some(format!(
                        "on {} to {}",
                        &machine.alphabet[read],
                        &dfa.states[dfa.table.next(new, read)?]
                    ))
                })
                .collect();
            let (kind, place) = (
                if dfa.table.accept[new] {
                    "an accepting"
                } else {
                    "a non-accepting"
                },
                "whether a state is missing".to_string(),
            );
            let moves = if moves.is_empty() {
                "nowhere".to_string()
            } else {
                moves.join(", ")
            };
            changes.push(Change {
                message: format!("add {kind} state {} that moves {moves}", &dfa.states[new]),
                place,
            });
        }
        let redirect = |entry: usize| {
            Some(Edit::Dfa {
                from: entry / symbols,
                read: entry % symbols,
                to: target(&self.moves[entry])?,
            })
        };
        let flips = (0..new)
            .filter(|&state| solution.holds(self.flips[state]))
            .map(Edit::Flip);
        let mut machine = machine.with_body(Body::Dfa(dfa));
        for edit in (0..new * symbols)
            .filter_map(redirect)
            .chain(flips)
            .chain(self.start.chosen(solution).map(Edit::Start))
        {
            changes.push(Change::new(&machine, &edit));
            machine = machine.edited(&edit);
        }
        (machine, changes)
    }
}

/// Whether a machine is a DFA that is small enough.
pub fn applies(machine: &Machine) -> bool {
    machine.dfa().is_some_and(|dfa| {
        dfa.table.len() <= MOST_STATES && dfa.table.len() * dfa.table.symbols <= MOST_ENTRIES
    })
}

/// A lower bound on the states of a right DFA.
fn states_needed(pair: &Pair, budget: &mut Budget) -> usize {
    let reference = pair
        .question
        .reference
        .machine()
        .filter(|_| pair.inputs().is_everything());
    let table = budget.share(budget.left() / 4, |budget| reference?.total_table(budget));
    table.map_or(0, |table| minimize(&table).len())
}

/// Single edits have been ruled out.
pub fn search(
    pair: &Pair,
    screen: &mut Screen,
    budget: &mut Budget,
) -> Result<Option<Repair>, Exhausted> {
    let machine = &pair.submission.machine;
    let Some(dfa) = machine.dfa() else {
        return Ok(None);
    };
    let partial = machine.is_free_form() || !dfa.table.is_total();
    let needed = states_needed(pair, budget);
    let mut circuit = Circuit::new(pair.symbols());
    let encoding = Encoding::new(dfa, partial, &mut circuit, budget)?;
    // "The edited DFA is right on every counterexample so far."
    let mut fits = Bit::TRUE;
    for (most, with_new) in ATTEMPTS {
        if dfa.table.len() + usize::from(with_new) + usize::from(partial) < needed {
            continue;
        }
        loop {
            let gates = &mut Gates {
                logic: &mut circuit,
                budget,
            };
            let is_small = encoding.within(most, with_new, gates)?;
            let goal = gates.and(is_small, fits)?;
            let Some(solution) = circuit.solve(goal, budget)? else {
                break;
            };
            let (candidate, changes) = encoding.decode(machine, with_new, &solution);
            if let Judgement::Mended(mended) = screen.judge(&candidate, budget)? {
                return Ok(Some(mended.by(changes)));
            }
            // Without one, it has the right language in a form that the problem does not take.
            let Some((word, accepted)) = screen.counterexample(&candidate) else {
                break;
            };
            let gates = &mut Gates {
                logic: &mut circuit,
                budget,
            };
            let accepts = encoding.accepts(word, gates)?;
            fits = gates.and(fits, accepts.negated_if(!accepted))?;
        }
    }
    Ok(None)
}
