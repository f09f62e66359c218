//! Grammars that are finite automata in disguise, and the inclusion of any grammar in one.

use crate::budget::{Budget, Exhausted, within};
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::context_free::cfg::{Grammar, Item};
use crate::machine::context_free::normal::binarized;
use crate::machine::finite::automaton::Automaton;
use crate::machine::finite::dfa::Table;
use crate::machine::{State, WordSet, components};
use petgraph::graph::DiGraph;

/// Bounds the depth of recursion.
const MOST_VARIABLES: usize = 4_000;

/// How the variables of one strongly connected component use each other.
#[derive(Clone, Copy, PartialEq)]
enum Recursion {
    /// Only as the last item of a right side, or not at all.
    Right,
    /// Only as the first.
    Left,
    Embedded,
}

/// Which variables of a grammar are strongly regular (Mohri and Nederhof).
pub struct Structure<'a> {
    pub rights: Vec<Vec<&'a [Item]>>,
    component: Vec<usize>,
    members: Vec<Vec<usize>>,
    recursion: Vec<Recursion>,
}

impl<'a> Structure<'a> {
    pub fn new(grammar: &'a Grammar) -> Result<Self, Exhausted> {
        within(grammar.variables, MOST_VARIABLES)?;
        let (count, component) = grammar.components();
        let mut structure = Structure {
            rights: grammar.alternatives(),
            members: vec![Vec::new(); count],
            component,
            recursion: Vec::new(),
        };
        for variable in 0..grammar.variables {
            structure.members[structure.component[variable]].push(variable);
        }
        for component in 0..count {
            let recursion = structure.recursion_of(component);
            structure.recursion.push(recursion);
        }
        Ok(structure)
    }

    /// The components before this one are known already.
    fn recursion_of(&self, component: usize) -> Recursion {
        let is_below = |item: &Item| match *item {
            Item::Terminal(_) => true,
            Item::Variable(variable) => self.component[variable] < component,
        };
        let rights = self.members[component]
            .iter()
            .flat_map(|&member| &self.rights[member]);
        let mut below = rights
            .clone()
            .flat_map(|right| *right)
            .filter(|item| is_below(item));
        if !below.all(|&item| self.is_regular(item)) {
            Recursion::Embedded
        } else if (rights.clone()).all(|right| right.iter().rev().skip(1).all(is_below)) {
            Recursion::Right
        } else if (rights.clone()).all(|right| right.iter().skip(1).all(is_below)) {
            Recursion::Left
        } else {
            Recursion::Embedded
        }
    }

    pub fn is_regular(&self, item: Item) -> bool {
        item.variable()
            .is_none_or(|variable| self.recursion[self.component[variable]] != Recursion::Embedded)
    }

    /// Adds paths from `from` for the words of regular `items`, and gives the state where they end.
    /// No path leads back into `from`, or on from that end.
    pub fn add_paths(
        &self,
        automaton: &mut Automaton,
        mut from: State,
        items: &[Item],
        budget: &mut Budget,
    ) -> Result<State, Exhausted> {
        for &item in items {
            budget.spend(50)?;
            let to = automaton.add_state(false);
            match item {
                Item::Terminal(symbol) => automaton.edges[from].push((Some(symbol), to)),
                Item::Variable(variable) => {
                    self.add_variable(automaton, [from, to], variable, budget)?
                }
            }
            from = to;
        }
        Ok(from)
    }

    /// A state for each variable of the component: where its words start if they recurse on the
    /// right, and where they end otherwise.
    fn add_variable(
        &self,
        automaton: &mut Automaton,
        [from, to]: [State; 2],
        variable: usize,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let component = self.component[variable];
        let members = &self.members[component];
        let states: Vec<State> = members.iter().map(|_| automaton.add_state(false)).collect();
        let state_of = |item: &Item| Some(states[members.binary_search(&item.variable()?).ok()?]);
        let is_right = self.recursion[component] == Recursion::Right;
        for (&member, &own) in members.iter().zip(&states) {
            for &right in &self.rights[member] {
                budget.spend(20)?;
                let split = if is_right {
                    right.split_last()
                } else {
                    right.split_first()
                };
                let recursive = split.and_then(|(item, rest)| Some((state_of(item)?, rest)));
                let outer = if is_right { to } else { from };
                let (other, items) = recursive.unwrap_or((outer, right));
                let [start, end] = if is_right { [own, other] } else { [other, own] };
                let reached = self.add_paths(automaton, start, items, budget)?;
                automaton.edges[reached].push((None, end));
            }
            if member == variable {
                let [start, end] = if is_right { [from, own] } else { [own, to] };
                automaton.edges[start].push((None, end));
            }
        }
        Ok(())
    }
}

impl Grammar {
    /// The strongly connected components of the variables, each after those that it uses.
    pub(super) fn components(&self) -> (usize, Vec<usize>) {
        let mut graph = DiGraph::<(), ()>::new();
        let nodes: Vec<_> = (0..self.variables).map(|_| graph.add_node(())).collect();
        for rule in &self.rules {
            for used in rule.variables() {
                graph.add_edge(nodes[rule.left], nodes[used], ());
            }
        }
        components(&graph)
    }
}

/// The words of `grammar` that are in `set`.
pub fn restricted(grammar: &Grammar, set: &WordSet, budget: &mut Budget) -> Checked<Grammar> {
    let product = binarized(grammar).intersection(set, budget)?;
    Ok(product.simplified(budget)?)
}

pub fn complement(table: &Table) -> WordSet {
    let mut table = table.completed();
    for accepts in &mut table.accept {
        *accepts = !*accepts;
    }
    WordSet::new(&table)
}

pub fn lies_within(grammar: &Grammar, table: &Table, budget: &mut Budget) -> Checked {
    let outside = binarized(grammar).intersection(&complement(table), budget)?;
    ensure(
        outside.rules.is_empty(),
        "a word lies outside a regular set",
    )
}

pub fn verify([small, large]: [&Grammar; 2], symbols: usize, budget: &mut Budget) -> Checked {
    let structure = Structure::new(large)?;
    let start = Item::Variable(large.start);
    ensure(
        structure.is_regular(start),
        "a grammar is not plainly regular",
    )?;
    let mut automaton = Automaton::new(0, vec![false]);
    let end = structure.add_paths(&mut automaton, 0, &[start], budget)?;
    automaton.accept[end] = true;
    lies_within(small, &automaton.determinize(symbols, budget)?, budget)
}
