//! Hopcroft's minimization ("An n log n algorithm for minimizing states in a finite automaton",
//! 1971).

use super::dfa::Table;
use crate::machine::explore::marked;
use crate::machine::word::State;

/// The minimal total DFA, its states numbered breadth-first, so that equal languages give equal
/// tables.
pub fn minimize(table: &Table) -> Table {
    minimize_with_members(table).0
}

/// Also gives, for each new state, one state of `table.completed()` that it stands for.
pub fn minimize_with_members(table: &Table) -> (Table, Vec<State>) {
    let total = table.completed();
    let mut partition = Partition::new(total.len() as u32);
    marked(&total.accept).for_each(|state| partition.mark(state as u32));
    partition.split();
    quotient(&total, &hopcroft(&total, partition))
}

/// The class of each state of a total table, where states of different colours are apart.
pub fn classes(table: &Table, colours: &[usize]) -> Vec<u32> {
    let mut partition = Partition::new(table.len() as u32);
    let mut states: Vec<State> = (0..table.len()).collect();
    states.sort_by_key(|&state| colours[state]);
    for alike in states.chunk_by(|&p, &q| colours[p] == colours[q]) {
        alike.iter().for_each(|&state| partition.mark(state as u32));
        partition.split();
    }
    hopcroft(table, partition)
}

fn quotient(table: &Table, block: &[u32]) -> (Table, Vec<State>) {
    const UNSEEN: u32 = u32::MAX;
    let mut numbers = vec![UNSEEN; table.len()];
    numbers[block[table.start] as usize] = 0;
    let mut members = vec![table.start];
    let mut minimal = Table::new(table.symbols, 0, Vec::new());
    while let Some(&member) = members.get(minimal.len()) {
        let from = minimal.add_state(table.accept[member]);
        for a in 0..table.symbols {
            let Some(target) = table.next(member, a) else {
                continue;
            };
            let to = &mut numbers[block[target] as usize];
            if *to == UNSEEN {
                *to = members.len() as u32;
                members.push(target);
            }
            minimal.set(from, a, Some(*to as State));
        }
    }
    (minimal, members)
}

/// A partition whose blocks are ranges of `states`. The marked states of a block lie at its front.
struct Partition {
    states: Vec<u32>,
    /// For each state: its block and its place in `states`, side by side to share a cache line.
    homes: Vec<[u32; 2]>,
    /// For each block: its start, the end of its marked states, and its end.
    ranges: Vec<[u32; 3]>,
    touched: Vec<u32>,
}

impl Partition {
    fn new(count: u32) -> Self {
        Partition {
            states: (0..count).collect(),
            homes: (0..count).map(|place| [0, place]).collect(),
            ranges: vec![[0, 0, count]],
            touched: Vec::new(),
        }
    }

    fn mark(&mut self, state: u32) {
        let [block, place] = self.homes[state as usize];
        let [start, middle, end] = &mut self.ranges[block as usize];
        if *end - *start == 1 {
            return;
        }
        if *start == *middle {
            self.touched.push(block);
        }
        self.states.swap(place as usize, *middle as usize);
        self.homes[self.states[place as usize] as usize][1] = place;
        self.homes[state as usize][1] = *middle;
        *middle += 1;
    }

    /// Splits each block between its marked and unmarked states. The smaller part becomes the new
    /// block.
    fn split(&mut self) {
        while let Some(block) = self.touched.pop() {
            let [start, middle, end] = self.ranges[block as usize];
            let (marked, rest) = ([start, start, middle], [middle, middle, end]);
            let (small, large) = if middle - start < end - middle {
                (marked, rest)
            } else {
                (rest, marked)
            };
            self.ranges[block as usize] = large;
            if small[0] < small[2] {
                for &state in &self.states[small[0] as usize..small[2] as usize] {
                    self.homes[state as usize][0] = self.ranges.len() as u32;
                }
                self.ranges.push(small);
            }
        }
    }
}

/// Refines `partition`, and gives the block of each state of a total table.
fn hopcroft(table: &Table, mut partition: Partition) -> Vec<u32> {
    // The sources of the moves into each (state, symbol), as linked lists.
    const END: u32 = u32::MAX;
    let k = table.symbols;
    let (mut first, mut following) = (vec![END; table.len() * k], vec![END; table.len() * k]);
    for (p, a, q) in table.moves() {
        following[p * k + a] = std::mem::replace(&mut first[q * k + a], p as u32);
    }
    // New blocks are the smaller halves, so the blocks not yet visited are exactly Hopcroft's
    // waiting set.
    let (mut splitter, mut members) = (1, Vec::new());
    while let Some(&[start, _, end]) = partition.ranges.get(splitter) {
        members.clear();
        members.extend_from_slice(&partition.states[start as usize..end as usize]);
        for a in 0..k {
            for &q in &members {
                let mut p = first[q as usize * k + a];
                while p != END {
                    partition.mark(p);
                    p = following[p as usize * k + a];
                }
            }
            partition.split();
        }
        splitter += 1;
    }
    partition
        .homes
        .into_iter()
        .map(|[block, _]| block)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Numbering, all_words};

    /// Moore's algorithm: refine by successors until nothing changes.
    fn moore(table: &Table) -> Vec<u32> {
        let mut block: Vec<u32> = table.accept.iter().map(|&accept| accept.into()).collect();
        for _ in 0..table.len() {
            let mut numbers = Numbering::default();
            let row = |p| {
                (0..table.symbols)
                    .map(|a| block[table.next(p, a).unwrap()])
                    .collect::<Vec<_>>()
            };
            block = (0..table.len())
                .map(|p| numbers.number((block[p], row(p))) as u32)
                .collect();
        }
        block
    }

    #[test]
    fn agrees_with_moore_and_keeps_the_language() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2_000 {
            let (states, symbols) = (rng.usize(1..12), rng.usize(0..4));
            let mut table = Table::new(symbols, 0, (0..states).map(|_| rng.u8(..3) == 0).collect());
            for entry in 0..states * symbols {
                table.set(
                    entry / symbols,
                    entry % symbols,
                    (rng.u8(..8) > 0).then(|| rng.usize(..states)),
                );
            }
            let (minimal, total) = (minimize(&table), table.completed());
            assert_eq!(minimal, quotient(&total, &moore(&total)).0);
            assert!(
                all_words(symbols)
                    .take(200)
                    .all(|word| minimal.accepts(&word) == table.accepts(&word))
            );
        }
    }
}
