//! What the searches over states and words have in common.

use super::word::{State, Symbol, Word};
use std::hash::Hash;

/// Which of `count` states a path of `edges` leads to from `starts`.
pub fn reachable(
    count: usize,
    starts: impl IntoIterator<Item = State>,
    edges: impl IntoIterator<Item = (State, State)>,
) -> Vec<bool> {
    let mut graph = petgraph::graph::DiGraph::<(), ()>::from_edges(
        edges.into_iter().map(|(p, q)| (p as u32, q as u32)),
    );
    while graph.node_count() < count {
        graph.add_node(());
    }
    let mut search = petgraph::visit::Dfs::empty(&graph);
    search
        .stack
        .extend(starts.into_iter().map(petgraph::graph::NodeIndex::new));
    let mut seen = vec![false; count];
    while let Some(node) = search.next(&graph) {
        seen[node.index()] = true;
    }
    seen
}

/// The number of strongly connected components, and that of each node. A component comes after
/// those that it leads to.
pub fn components<E>(graph: &petgraph::graph::DiGraph<(), E>) -> (usize, Vec<usize>) {
    let components = petgraph::algo::kosaraju_scc(graph);
    let mut component_of = vec![0; graph.node_count()];
    for (index, component) in components.iter().enumerate() {
        for node in component {
            component_of[node.index()] = index;
        }
    }
    (components.len(), component_of)
}

/// The places that are marked.
pub fn marked(marks: &[bool]) -> impl Iterator<Item = usize> + Clone {
    (0..marks.len()).filter(|&place| marks[place])
}

/// Steps `word` to the next word of its length that differs within its first `prefix` symbols.
/// False after the last.
pub fn next_word(word: &mut [Symbol], prefix: usize, symbols: usize) -> bool {
    let Some(place) = word[..prefix].iter().rposition(|&a| a + 1 < symbols) else {
        return false;
    };
    word[place] += 1;
    word[place + 1..].fill(0);
    true
}

/// Every word over `symbols` symbols: shorter ones first, then in dictionary order.
pub fn all_words(symbols: usize) -> impl Iterator<Item = Word> {
    std::iter::successors(Some(Word::new()), move |word| {
        let mut next = word.clone();
        if next_word(&mut next, word.len(), symbols) {
            Some(next)
        } else {
            (symbols > 0).then(|| vec![0; word.len() + 1])
        }
    })
}

/// Numbers distinct values in the order in which they are met: the worklist of most searches here.
#[derive(Debug)]
pub struct Numbering<T> {
    values: Vec<T>,
    index: hashbrown::HashTable<u32>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Numbering {
            values: Vec::new(),
            index: hashbrown::HashTable::new(),
        }
    }
}

impl<T: Hash + Eq> Numbering<T> {
    fn hash(value: &T) -> u64 {
        std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, value)
    }

    pub fn find(&self, value: &T) -> Option<usize> {
        self.index
            .find(Self::hash(value), |&id| self.values[id as usize] == *value)
            .map(|&id| id as usize)
    }

    pub fn number(&mut self, value: T) -> usize {
        self.find(&value).unwrap_or_else(|| {
            let Numbering { values, index } = self;
            index.insert_unique(Self::hash(&value), values.len() as u32, |&id| {
                Self::hash(&values[id as usize])
            });
            values.push(value);
            values.len() - 1
        })
    }
}

impl<T> std::ops::Deref for Numbering<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.values
    }
}
