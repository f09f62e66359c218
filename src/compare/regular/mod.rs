//! Exact comparison of finite automata.

mod congruence;
mod hopcroft_karp;
mod product;
pub mod relation;

use crate::budget::{Budget, Exhausted};
use crate::compare::Proof;
use crate::compare::pair::Pair;
use crate::machine::automaton::{Automaton, StateSet, Subsets};
use crate::machine::dfa::Table;
use crate::machine::minimize::minimize;
use crate::machine::{State, Symbol, Word};

/// The work that determinizing may take. Two DFAs need none of it.
pub const WORK: u64 = 400_000_000;

/// A total deterministic automaton whose states appear as they are asked for.
enum Lazy<'a> {
    /// The state after the last is dead.
    Table(&'a Table),
    Subsets(Box<Subsets<'a>>),
}

impl Lazy<'_> {
    fn start(&self) -> State {
        if let Lazy::Table(table) = self {
            table.start
        } else {
            0
        }
    }

    fn table(&self) -> &Table {
        match self {
            Lazy::Table(table) => table,
            Lazy::Subsets(subsets) => &subsets.table,
        }
    }

    #[inline]
    fn accepts(&self, state: State) -> bool {
        self.table().accept.get(state) == Some(&true)
    }

    #[inline]
    fn next(
        &mut self,
        state: State,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<State, Exhausted> {
        match self {
            Lazy::Table(table) if state == table.len() => Ok(state),
            Lazy::Table(table) => Ok(table.next(state, symbol).unwrap_or(table.len())),
            Lazy::Subsets(subsets) => subsets.next(state, symbol, budget),
        }
    }

    fn members(&self, state: State) -> StateSet {
        match self {
            Lazy::Table(table) => {
                StateSet::from_iter((state < table.len()).then_some(state as u32))
            }
            Lazy::Subsets(subsets) => subsets.sets[state].clone(),
        }
    }
}

/// A pair of states in a breadth-first search, and the visit and symbol that led to it.
#[derive(Clone, Copy)]
struct Visit {
    states: [u32; 2],
    parent: u32,
    symbol: u32,
}

impl Visit {
    fn first(sides: &[Lazy; 2]) -> Visit {
        Visit {
            states: [sides[0].start() as u32, sides[1].start() as u32],
            parent: 0,
            symbol: 0,
        }
    }

    #[inline]
    fn next(
        self,
        index: usize,
        symbol: Symbol,
        sides: &mut [Lazy; 2],
        budget: &mut Budget,
    ) -> Result<Visit, Exhausted> {
        let [p, q] = self.states.map(|state| state as State);
        let states = [
            sides[0].next(p, symbol, budget)? as u32,
            sides[1].next(q, symbol, budget)? as u32,
        ];
        Ok(Visit {
            states,
            parent: index as u32,
            symbol: symbol as u32,
        })
    }

    #[inline]
    fn accepts(self, sides: &[Lazy; 2]) -> [bool; 2] {
        [0, 1].map(|side| sides[side].accepts(self.states[side] as State))
    }
}

fn word_of(visits: &[Visit], mut index: usize) -> Word {
    let mut word = Word::new();
    while index > 0 {
        word.push(visits[index].symbol as Symbol);
        index = visits[index].parent as usize;
    }
    word.reverse();
    word
}

/// Pairs of states that prove equality, or a shortest word that refutes it.
type Outcome = Result<Vec<Visit>, Word>;

/// One side of a comparison.
pub enum Finite<'a> {
    Table(&'a Table),
    Automaton(Automaton),
}

impl Finite<'_> {
    fn lazy(&self, symbols: usize) -> Lazy<'_> {
        match self {
            Finite::Table(table) => Lazy::Table(table),
            Finite::Automaton(automaton) => {
                Lazy::Subsets(Box::new(Subsets::new(automaton, symbols)))
            }
        }
    }

    fn minimal(&self, symbols: usize, budget: &mut Budget) -> Result<Table, Exhausted> {
        match self {
            Finite::Table(table) => Ok(minimize(table)),
            Finite::Automaton(automaton) => Ok(minimize(&automaton.determinize(symbols, budget)?)),
        }
    }
}

fn sides(pair: &Pair) -> Option<[Finite<'_>; 2]> {
    let [reference, submission] = pair.machines().ok()?.map(|machine| match machine.dfa() {
        Some(dfa) => Some(Finite::Table(&dfa.table)),
        None => machine.automaton().map(Finite::Automaton),
    });
    Some([reference?, submission?])
}

/// Union-find is fastest while the subsets are few. Where they are not, working up to congruence may need far fewer.
fn settle(sides: &mut [Lazy; 2], budget: &mut Budget) -> Result<Outcome, Exhausted> {
    let left = budget.left();
    let quick = budget.share(left / 100, |budget| hopcroft_karp::search(sides, budget));
    let clever =
        quick.or_else(|_| budget.share(left / 8, |budget| congruence::search(sides, budget)));
    clever.or_else(|_| hopcroft_karp::search(sides, budget))
}

pub fn shortest_difference(tables: [&Table; 2]) -> Option<Word> {
    // Tables charge no work, so the search cannot run out.
    hopcroft_karp::search(&mut tables.map(Lazy::Table), &mut Budget::new(u64::MAX))
        .map_or(Some(Word::new()), Result::err)
}

/// Up to three shortest witnesses in each direction, the shortest of all first. None if the languages are equal.
pub fn differences(
    finite: &[Finite; 2],
    symbols: usize,
    budget: &mut Budget,
) -> Result<Vec<Word>, Exhausted> {
    let mut sides = finite.each_ref().map(|side| side.lazy(symbols));
    let Err(shortest) = settle(&mut sides, budget)? else {
        return Ok(Vec::new());
    };
    let minimal = budget.share(WORK / 40, |budget| {
        finite.each_ref().map(|side| side.minimal(symbols, budget))
    });
    if let [Ok(reference), Ok(submission)] = &minimal {
        sides = [Lazy::Table(reference), Lazy::Table(submission)];
    }
    let words = budget.share(WORK / 10, |budget| product::witnesses(&mut sides, budget));
    Ok(if words.is_empty() {
        vec![shortest]
    } else {
        words
    })
}

pub(super) fn decide(pair: &Pair, budget: &mut Budget) -> Result<Proof, Exhausted> {
    let words = differences(&sides(pair).ok_or(Exhausted::Size)?, pair.symbols(), budget)?;
    Ok(if words.is_empty() {
        Proof::Equal("finite-automata")
    } else {
        Proof::Differ(words)
    })
}
