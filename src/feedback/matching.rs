//! Which part of a regular expression matches which piece of a word, or how far the best attempt
//! gets.

use crate::format::regex::{Dialect, print};
use crate::machine::finite::automaton::Automaton;
use crate::machine::finite::regex::{Node, Regex};
use crate::machine::{Body, Machine, Symbol};
use crate::text::{aligned, clipped};
use std::collections::BTreeMap;
use std::ops::Range;

/// The work is cubic, and nobody reads the parts of anything larger.
const MOST_NODES: usize = 300;
const MOST_SYMBOLS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Progress {
    Matched,
    /// It matches the start of a longer piece.
    Unfinished,
    NotReached,
}

/// A factor of the expression, and what it takes of the word.
#[derive(Debug)]
struct Piece {
    factor: usize,
    range: Range<usize>,
    progress: Progress,
}

/// The operands under `root` of a chain of one operator, from left to right.
fn chain(regex: &Regex, root: usize, is_link: fn(Node) -> bool) -> Vec<usize> {
    let (mut operands, mut todo) = (Vec::new(), vec![root]);
    while let Some(node) = todo.pop() {
        match is_link(regex.nodes[node]) {
            true => todo.extend(regex.nodes[node].operands().rev()),
            false => operands.push(node),
        }
    }
    operands
}

fn below(regex: &Regex, root: usize) -> Regex {
    Regex {
        nodes: regex.nodes[..=root].to_vec(),
    }
}

/// Each place that `automaton` can read to from `start`, and whether it accepts there.
fn reach(automaton: &Automaton, word: &[Symbol], start: usize) -> Vec<(usize, bool)> {
    let sets = automaton.path(&word[start..]);
    let alive = sets.take_while(|set| !set.is_empty());
    (start..)
        .zip(alive.map(|set| automaton.accepts_in(&set)))
        .collect()
}

/// The pieces for a concatenation of `factors`, which match the word if they can.
fn attempt(regex: &Regex, factors: &[usize], word: &[Symbol]) -> Vec<Piece> {
    // For each factor: the places where it can end, each with where it then starts.
    let mut ends: Vec<BTreeMap<usize, usize>> = Vec::new();
    // How far the attempt gets, in which factor, and where that starts.
    let mut furthest = (0, 0, 0);
    let mut starts = vec![0];
    for (index, &factor) in factors.iter().enumerate() {
        let automaton = below(regex, factor).automaton();
        let mut own = BTreeMap::new();
        for &start in &starts {
            for (end, accepts) in reach(&automaton, word, start) {
                furthest = furthest.max((end, index, start));
                own.extend(accepts.then_some((end, start)));
            }
        }
        starts = own.keys().copied().collect();
        ends.push(own);
    }
    let (mut end, last, unfinished_from) = furthest;
    let mut pieces = Vec::new();
    for (index, &factor) in factors.iter().enumerate().rev() {
        let (start, progress) = match ends[index].get(&end) {
            _ if index > last => (end, Progress::NotReached),
            Some(&start) => (start, Progress::Matched),
            None => (unfinished_from, Progress::Unfinished),
        };
        pieces.push(Piece {
            factor,
            range: start..end,
            progress,
        });
        end = start;
    }
    pieces.reverse();
    pieces
}

/// Of the alternatives at the top, the one that gets furthest.
fn pieces(regex: &Regex, word: &[Symbol]) -> Vec<Piece> {
    let is_union = |node| matches!(node, Node::Union(..));
    let is_concatenation = |node| matches!(node, Node::Concat(..));
    let attempts = chain(regex, regex.nodes.len() - 1, is_union)
        .into_iter()
        .map(|choice| attempt(regex, &chain(regex, choice, is_concatenation), word));
    let merit = |pieces: &Vec<Piece>| {
        let last = pieces.last();
        last.map(|last| (last.range.end, last.progress == Progress::Matched))
    };
    attempts.rev().max_by_key(merit).unwrap_or_default()
}

/// The piece of a starred factor, cut into what each repetition takes.
fn repetitions<'w>(regex: &Regex, factor: usize, piece: &'w [Symbol]) -> Option<Vec<&'w [Symbol]>> {
    let (Node::Star(inner) | Node::Plus(inner)) = regex.nodes[factor] else {
        return None;
    };
    let automaton = below(regex, inner).automaton();
    let mut starts = BTreeMap::from([(0, 0)]);
    for start in 0..piece.len() {
        if starts.contains_key(&start) {
            for (end, _) in reach(&automaton, piece, start)
                .into_iter()
                .filter(|it| it.1)
            {
                starts.entry(end).or_insert(start);
            }
        }
    }
    let (mut cuts, mut end) = (Vec::new(), piece.len());
    while end > 0 {
        let start = *starts.get(&end)?;
        cuts.insert(0, &piece[start..end]);
        end = start;
    }
    Some(cuts)
}

/// A table of the parts, with what each matches. Empty for any other model than an expression.
pub fn lines(machine: &Machine, word: &[Symbol]) -> Vec<String> {
    let Body::Regex(regex) = &*machine.body else {
        return Vec::new();
    };
    if regex.nodes.len() > MOST_NODES || word.len() > MOST_SYMBOLS {
        return Vec::new();
    }
    let quote = |piece: &[Symbol]| machine.alphabet.quote(piece);
    let pieces = pieces(regex, word);
    let row = |piece: &Piece| {
        let factor = below(regex, piece.factor);
        let text = print(&factor, &machine.alphabet, Dialect::of(machine.syntax));
        let text = clipped(&text.unwrap_or_else(|_| "∅".to_string()), 40);
        let taken = &word[piece.range.clone()];
        let cuts = repetitions(regex, piece.factor, taken).unwrap_or_default();
        let result = match piece.progress {
            Progress::Matched if cuts.len() > 1 && cuts.len() < taken.len() => {
                let cuts = Vec::from_iter(cuts.into_iter().map(quote));
                format!("matches {}, as {}", quote(taken), cuts.join(" "))
            }
            Progress::Matched => format!("matches {}", quote(taken)),
            Progress::Unfinished if taken.is_empty() => "finds nothing to match".to_string(),
            Progress::Unfinished => format!("gets through {}, and needs more", quote(taken)),
            Progress::NotReached => "is not reached".to_string(),
        };
        vec![text, result]
    };
    let mut rows: Vec<Vec<String>> = pieces.iter().map(row).collect();
    let rest = &word[pieces.last().map_or(0, |last| last.range.end)..];
    if !rest.is_empty() {
        rows.push(vec![format!("{} is left over", quote(rest))]);
    }
    aligned(&rows)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Runner, all_words};
    use crate::testing::{Kind, random};

    #[test]
    fn the_pieces_cover_what_a_run_reads_and_each_part_matches_its_own() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let mut matched = 0;
        for _ in 0..400 {
            let machine = random(Kind::Regex, 2, rng).machine();
            let Body::Regex(regex) = &*machine.body else {
                panic!()
            };
            let runner = Runner::new(&machine, Default::default());
            for word in all_words(2).take(31) {
                let (pieces, mut read) = (pieces(regex, &word), 0);
                let mut is_whole = true;
                for piece in &pieces {
                    assert_eq!(
                        std::mem::replace(&mut read, piece.range.end),
                        piece.range.start
                    );
                    is_whole &= piece.progress == Progress::Matched;
                    let factor = machine.with_body(Body::Regex(below(regex, piece.factor)));
                    let factor = Runner::new(&factor, Default::default());
                    assert!(!is_whole || factor.accepts(&word[piece.range.clone()]));
                }
                assert_eq!(read as u64, runner.run(&word).steps, "{regex:?} {word:?}");
                assert_eq!(is_whole && read == word.len(), runner.accepts(&word));
                matched += usize::from(runner.accepts(&word));
            }
        }
        assert!(matched > 500);
    }
}
