//! Equality of two automata over the actions of a machine, up to a renaming of stack or work
//! symbols.
//!
//! Colour refinement guesses the renaming. An exact comparison then confirms it, so a bad guess
//! only loses a proof.

use crate::budget::{Budget, Exhausted};
use crate::compare::regular;
use crate::compare::side::Side;
use crate::machine::finite::automaton::Automaton;
use crate::machine::finite::dfa::Table;
use crate::machine::finite::minimize::minimize;
use crate::machine::{Numbering, State, Symbol, marked, reachable};
use std::collections::BTreeSet;

/// A kind of action, and the symbol that it concerns if that may be renamed.
pub type Action = (usize, Option<Symbol>);

/// An automaton whose letters are the actions of a machine. It accepts the sequences that lead to
/// acceptance.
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

    /// Adds a path that spells `actions`.
    pub fn add(&mut self, from: usize, actions: impl IntoIterator<Item = Action>, to: usize) {
        let word: Vec<usize> = actions
            .into_iter()
            .map(|action| self.letters.number(action))
            .collect();
        self.automaton.add_path(from, &word, to);
    }
}

/// States or symbols have the same colour as long as nothing has told them apart.
type Colour = usize;

/// A move on an [`Action`].
struct Edge {
    from: State,
    kind: usize,
    symbol: Option<Symbol>,
    to: State,
}

/// What a state or a symbol is to an edge.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Role {
    Source,
    Target,
    Label,
}

/// An edge in colours, as one of its states or its symbol sees it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Incidence {
    role: Role,
    from: Colour,
    kind: usize,
    symbol: Option<Colour>,
    to: Colour,
}

/// Numbers the colours of one round: an old colour with a sorted neighbourhood is a new colour.
type Palette = Numbering<(Colour, Vec<Incidence>)>;

/// A minimal automaton, with a colour for each state and renamable symbol.
struct Coloured {
    table: Table,
    /// All moves but those into the dead state.
    edges: Vec<Edge>,
    state_colours: Vec<Colour>,
    symbol_colours: Vec<Colour>,
}

impl Coloured {
    fn new(actions: &Actions, budget: &mut Budget) -> Result<Coloured, Exhausted> {
        let table = actions
            .automaton
            .determinize(actions.letters.len(), budget)?;
        budget.spend(10 * table.len() * table.symbols)?;
        let table = minimize(&table);
        let backwards = table.moves().map(|(from, _, to)| (to, from));
        let live = reachable(table.len(), marked(&table.accept), backwards);
        let mut edges = Vec::new();
        for (from, letter, to) in table.moves() {
            if live[to] {
                let (kind, symbol) = actions.letters[letter];
                edges.push(Edge {
                    from,
                    kind,
                    symbol,
                    to,
                });
            }
        }
        let first_colour =
            |state: State| usize::from(table.accept[state]) + 2 * usize::from(state == table.start);
        let last_symbol = edges.iter().filter_map(|edge| edge.symbol).max();
        Ok(Coloured {
            state_colours: (0..table.len()).map(first_colour).collect(),
            symbol_colours: vec![0; last_symbol.map_or(0, |last| last + 1)],
            table,
            edges,
        })
    }

    fn used_symbols(&self) -> BTreeSet<Symbol> {
        self.edges.iter().filter_map(|edge| edge.symbol).collect()
    }

    fn incidence(&self, edge: &Edge, role: Role) -> Incidence {
        Incidence {
            role,
            from: self.state_colours[edge.from],
            kind: edge.kind,
            symbol: edge.symbol.map(|symbol| self.symbol_colours[symbol]),
            to: self.state_colours[edge.to],
        }
    }

    /// One round of colour refinement.
    fn recolour(&mut self, palette: &mut Palette) {
        let mut around_state = vec![Vec::new(); self.state_colours.len()];
        let mut around_symbol = vec![Vec::new(); self.symbol_colours.len()];
        for edge in &self.edges {
            around_state[edge.from].push(self.incidence(edge, Role::Source));
            around_state[edge.to].push(self.incidence(edge, Role::Target));
            if let Some(symbol) = edge.symbol {
                around_symbol[symbol].push(self.incidence(edge, Role::Label));
            }
        }
        let states = self.state_colours.iter_mut().zip(around_state);
        let symbols = self.symbol_colours.iter_mut().zip(around_symbol);
        for (colour, mut neighbourhood) in states.chain(symbols) {
            neighbourhood.sort_unstable();
            *colour = palette.number((*colour, neighbourhood));
        }
    }

    /// This automaton over `letters`, unless one of its renamed actions is not among them.
    fn renamed(&self, renaming: &Renaming, letters: &Numbering<Action>) -> Option<Table> {
        let mut table = Table::new(letters.len(), self.table.start, self.table.accept.clone());
        for edge in &self.edges {
            let symbol = match edge.symbol {
                Some(symbol) => Some(renaming[symbol]?),
                None => None,
            };
            let letter = letters.find(&(edge.kind, symbol))?;
            table.set(edge.from, letter, Some(edge.to));
        }
        Some(table)
    }
}

/// Recolours both sides alike until the number of colours is stable. Returns an unused colour.
fn refine(sides: &mut [Coloured; 2], budget: &mut Budget) -> Result<Colour, Exhausted> {
    let mut colours = 0;
    loop {
        let mut palette = Palette::default();
        for side in sides.iter_mut() {
            budget.spend(40 * side.edges.len() + 10 * side.symbol_colours.len() + 10)?;
            side.recolour(&mut palette);
        }
        if palette.len() == colours {
            return Ok(colours);
        }
        colours = palette.len();
    }
}

/// For each symbol of the submission, the reference's symbol that it stands for.
type Renaming = Vec<Option<Symbol>>;

/// Pairs each symbol of the reference with the first of its colour, and never goes back on that.
fn guess_renaming(
    sides: &mut [Coloured; 2],
    budget: &mut Budget,
) -> Result<Option<Renaming>, Exhausted> {
    let mut unpaired = sides[Side::Submission].used_symbols();
    let mut renaming = vec![None; sides[Side::Submission].symbol_colours.len()];
    for symbol in sides[Side::Reference].used_symbols() {
        let fresh = refine(sides, budget)?;
        let [reference, submission] = sides;
        let colour = reference.symbol_colours[symbol];
        let is_alike = |&other: &Symbol| submission.symbol_colours[other] == colour;
        let Some(partner) = unpaired.iter().copied().find(is_alike) else {
            return Ok(None);
        };
        unpaired.remove(&partner);
        renaming[partner] = Some(symbol);
        // A colour of their own lets the next refinement draw the consequences of this choice.
        reference.symbol_colours[symbol] = fresh;
        submission.symbol_colours[partner] = fresh;
    }
    Ok(Some(renaming))
}

/// Whether a renaming was found under which both accept the same sequences of actions.
pub fn equal_up_to_renaming(actions: [Actions; 2], budget: &mut Budget) -> Result<bool, Exhausted> {
    let mut sides = [
        Coloured::new(&actions[Side::Reference], budget)?,
        Coloured::new(&actions[Side::Submission], budget)?,
    ];
    if sides[Side::Reference].edges.len() != sides[Side::Submission].edges.len() {
        return Ok(false);
    }
    let Some(renaming) = guess_renaming(&mut sides, budget)? else {
        return Ok(false);
    };
    let [reference, submission] = &sides;
    let Some(renamed) = submission.renamed(&renaming, &actions[Side::Reference].letters) else {
        return Ok(false);
    };
    Ok(regular::shortest_difference([&reference.table, &renamed]).is_none())
}
