//! Equality of two automata over the actions of a machine, up to a renaming of stack or work symbols.
//!
//! Colour refinement guesses the renaming. An exact comparison then confirms it, so a bad guess only loses a proof.

use crate::budget::{Budget, Exhausted};
use crate::compare::regular;
use crate::machine::automaton::Automaton;
use crate::machine::dfa::Table;
use crate::machine::minimize::minimize;
use crate::machine::{Numbering, Symbol, reachable};

/// A kind of action, and the symbol that it concerns if that may be renamed.
pub type Action = (usize, Option<Symbol>);

/// An automaton whose letters are the actions of a machine. It accepts the sequences that lead to acceptance.
pub struct Actions {
    pub automaton: Automaton,
    pub letters: Numbering<Action>,
}

impl Actions {
    pub fn new(start: usize, accept: Vec<bool>) -> Self {
        Actions {
            automaton: Automaton::new(start, accept),
            letters: Numbering::default(),
        }
    }

    pub fn add(&mut self, from: usize, actions: impl IntoIterator<Item = Action>, to: usize) {
        let word: Vec<usize> = actions
            .into_iter()
            .map(|action| self.letters.number(action))
            .collect();
        self.automaton.add_path(from, &word, to);
    }
}

/// A minimal automaton without its dead state, and a colour for each state and renamable symbol.
#[derive(Clone)]
struct Side {
    table: Table,
    edges: Vec<(usize, Action, usize)>,
    states: Vec<usize>,
    symbols: Vec<usize>,
}

impl Side {
    fn new(actions: &Actions, budget: &mut Budget) -> Result<Side, Exhausted> {
        let table = actions
            .automaton
            .determinize(actions.letters.len(), budget)?;
        budget.spend(10 * table.len() * table.symbols)?;
        let table = minimize(&table);
        let live = reachable(
            table.len(),
            crate::machine::marked(&table.accept),
            table.moves().map(|(p, _, q)| (q, p)),
        );
        let edges: Vec<_> = table
            .moves()
            .filter(|edge| live[edge.2])
            .map(|(p, a, q)| (p, actions.letters[a], q))
            .collect();
        let states = (0..table.len())
            .map(|state| usize::from(table.accept[state]) + 2 * usize::from(state == table.start))
            .collect();
        let symbols = vec![
            0;
            edges
                .iter()
                .filter_map(|edge| edge.1.1)
                .max()
                .map_or(0, |last| last + 1)
        ];
        Ok(Side {
            table,
            edges,
            states,
            symbols,
        })
    }

    fn used(&self) -> Vec<Symbol> {
        let used: std::collections::BTreeSet<Symbol> =
            self.edges.iter().filter_map(|edge| edge.1.1).collect();
        used.into_iter().collect()
    }
}

/// Recolours by neighbourhoods, alike on both sides, until the number of colours is stable.
fn refine(sides: &mut [Side; 2], budget: &mut Budget) -> Result<usize, Exhausted> {
    let mut count = 0;
    loop {
        let mut colours = Numbering::default();
        for side in sides.iter_mut() {
            budget.spend(40 * side.edges.len() + 10 * side.symbols.len() + 10)?;
            let (mut states, mut symbols) = (
                vec![Vec::new(); side.states.len()],
                vec![Vec::new(); side.symbols.len()],
            );
            for &(p, (kind, symbol), q) in &side.edges {
                let seen_as = |role| {
                    (
                        role,
                        side.states[p],
                        kind,
                        symbol.map(|symbol| side.symbols[symbol]),
                        side.states[q],
                    )
                };
                states[p].push(seen_as(0));
                states[q].push(seen_as(1));
                symbol
                    .into_iter()
                    .for_each(|symbol| symbols[symbol].push(seen_as(2)));
            }
            for (colour, mut neighbours) in side
                .states
                .iter_mut()
                .zip(states)
                .chain(side.symbols.iter_mut().zip(symbols))
            {
                neighbours.sort_unstable();
                *colour = colours.number((*colour, neighbours));
            }
        }
        if std::mem::replace(&mut count, colours.len()) == count {
            return Ok(count);
        }
    }
}

pub fn equal_up_to_renaming(actions: [Actions; 2], budget: &mut Budget) -> Result<bool, Exhausted> {
    let mut sides = [
        Side::new(&actions[0], budget)?,
        Side::new(&actions[1], budget)?,
    ];
    if sides[0].edges.len() != sides[1].edges.len() {
        return Ok(false);
    }
    let mut partners = sides[1].used();
    let mut renamed = vec![None; sides[1].symbols.len()];
    for symbol in sides[0].used() {
        let fresh = refine(&mut sides, budget)?;
        let Some(place) = partners
            .iter()
            .position(|&other| sides[1].symbols[other] == sides[0].symbols[symbol])
        else {
            return Ok(false);
        };
        let partner = partners.remove(place);
        (
            sides[0].symbols[symbol],
            sides[1].symbols[partner],
            renamed[partner],
        ) = (fresh, fresh, Some(symbol));
    }
    let mut table = Table::new(
        actions[0].letters.len(),
        sides[1].table.start,
        sides[1].table.accept.clone(),
    );
    for &(p, (kind, symbol), q) in &sides[1].edges {
        let action = symbol
            .map_or(Some(None), |symbol| renamed[symbol].map(Some))
            .map(|symbol| (kind, symbol));
        let Some(letter) = action.and_then(|action| actions[0].letters.find(&action)) else {
            return Ok(false);
        };
        table.set(p, letter, Some(q));
    }
    Ok(regular::shortest_difference([&sides[0].table, &table]).is_none())
}
