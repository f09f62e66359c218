//! Patterns that cover the inputs, and finer ones where those are too coarse.

use crate::compare::certificate::turing::rows::{Item, Occurrence, Row};
use crate::machine::{Symbol, Word, WordSet, components};
use petgraph::graph::DiGraph;
use std::collections::BTreeSet;

const MOST_PATTERNS: usize = 32;

fn any_of(symbols: impl IntoIterator<Item = Symbol>) -> Item {
    let images = symbols.into_iter().map(|symbol| vec![symbol]).collect();
    Item::Variable(Occurrence {
        variable: 0,
        images,
        reversed: false,
    })
}

/// Without variables that have no letters, and with the others in order.
fn numbered(mut row: Row) -> Row {
    row.retain(|item| item.symbols().next().is_some());
    let mut next = 0;
    for item in &mut row {
        if let Item::Variable(it) = item {
            it.variable = next;
            next += 1;
        }
    }
    row
}

/// One for each path through the strongly connected components of the DFA. If those are too many,
/// one for all words.
pub fn covering(inputs: &WordSet) -> Vec<Row> {
    let table = inputs.table();
    let loops = (0..table.len()).map(|state| (state as u32, state as u32));
    let edges = table.moves().map(|(from, _, to)| (from as u32, to as u32));
    let (count, component) = components(&DiGraph::<(), ()>::from_edges(edges.chain(loops)));
    let mut leaving = vec![BTreeSet::new(); count];
    for (from, symbol, to) in table.moves() {
        leaving[component[from]].insert((symbol, component[to]));
    }
    let (mut patterns, mut todo) = (Vec::new(), vec![(Row::new(), component[table.start])]);
    while let Some((mut row, here)) = todo.pop() {
        if patterns.len() + todo.len() + row.len() / 4 > MOST_PATTERNS {
            return vec![numbered(vec![any_of(0..table.symbols)])];
        }
        let (inside, onwards): (Vec<_>, Vec<_>) =
            leaving[here].iter().partition(|step| step.1 == here);
        row.push(any_of(inside.iter().map(|step: &&(Symbol, usize)| step.0)));
        todo.extend(
            onwards
                .iter()
                .map(|&&(symbol, to)| ([&row[..], &[Item::Cell(symbol)]].concat(), to)),
        );
        if (0..table.len()).any(|state| component[state] == here && table.accept[state]) {
            patterns.push(numbered(row));
        }
    }
    patterns
}

/// Spells out one more run of equal symbols in the first variable that has several letters.
pub fn refined(pattern: &Row) -> Option<Vec<Row>> {
    let place = pattern.iter().position(|item| item.symbols().count() > 1)?;
    let symbols: Word = pattern[place].symbols().collect();
    let with =
        |items: &[Item]| numbered([&pattern[..place], items, &pattern[place + 1..]].concat());
    let rest = || pattern[place].clone();
    let run = match pattern[..place].last() {
        Some(&Item::Cell(symbol)) if symbols.contains(&symbol) => symbol,
        _ => {
            let started = symbols
                .iter()
                .filter_map(|&symbol| refined(&with(&[Item::Cell(symbol), rest()])));
            return Some(started.flatten().chain([with(&[])]).collect());
        }
    };
    let others = symbols.iter().filter(|&&symbol| symbol != run);
    let longer = others.map(|&symbol| with(&[any_of([run]), Item::Cell(symbol), rest()]));
    Some([with(&[any_of([run])])].into_iter().chain(longer).collect())
}

/// Whether some input has this pattern.
pub fn has_input(pattern: &Row, inputs: &WordSet) -> bool {
    let table = inputs.table();
    let mut states = BTreeSet::from([table.start]);
    for item in pattern {
        let step = |states: &BTreeSet<usize>| -> BTreeSet<usize> {
            let moves = states
                .iter()
                .flat_map(|&from| item.symbols().map(move |it| table.next(from, it)));
            moves.flatten().collect()
        };
        let mut new = step(&states);
        if let Item::Cell(_) = item {
            states = new;
            continue;
        }
        while !new.is_subset(&states) {
            states.extend(new);
            new = step(&states);
        }
    }
    states.iter().any(|&state| table.accept[state])
}
