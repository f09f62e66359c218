//! Guesses words `w1 … wk` such that a language lies within `w1* … wk*`.

use std::collections::BTreeMap;

use crate::compare::certificate::context_free::blocks::MOST_BLOCKS;
use crate::machine::Word;
use crate::machine::context_free::cfg::{Grammar, Rule};
use crate::set::{Block, Set};

/// The words whose powers make up `word`, if they are few: single symbols, and longer words that
/// are repeated.
fn roots(mut word: &[usize], longest_root: usize) -> Vec<Word> {
    let mut roots = Vec::new();
    while !word.is_empty() {
        let covered = |length: usize| {
            let repeats = word
                .chunks(length)
                .take_while(|&chunk| word.starts_with(chunk) && chunk.len() == length);
            let repeats = repeats.count();
            if length == 1 || repeats > 1 {
                length * repeats
            } else {
                0
            }
        };
        let length = (1..=longest_root)
            .rev()
            .max_by_key(|&length| covered(length))
            .unwrap_or(1);
        roots.push(word[..length].to_vec());
        word = &word[covered(length)..];
    }
    roots
}

fn fits(word: &[usize], blocks: &[Word]) -> bool {
    let mut can_end = vec![false; word.len() + 1];
    can_end[0] = true;
    for block in blocks {
        for start in 0..word.len() {
            if can_end[start] && word[start..].starts_with(block) {
                can_end[start + block.len()] = true;
            }
        }
    }
    can_end[word.len()]
}

/// A shortest common supersequence.
fn merged(xs: &[Word], ys: &[Word]) -> Vec<Word> {
    let mut shared = vec![vec![0; ys.len() + 1]; xs.len() + 1];
    for i in (0..xs.len()).rev() {
        for j in (0..ys.len()).rev() {
            shared[i][j] = match xs[i] == ys[j] {
                true => 1 + shared[i + 1][j + 1],
                false => shared[i + 1][j].max(shared[i][j + 1]),
            };
        }
    }
    let (mut merged, mut i, mut j) = (Vec::new(), 0, 0);
    while i < xs.len() && j < ys.len() {
        let takes_x = xs[i] == ys[j] || shared[i + 1][j] >= shared[i][j + 1];
        let takes_y = xs[i] == ys[j] || !takes_x;
        merged.push(if takes_x { &xs[i] } else { &ys[j] }.clone());
        i += usize::from(takes_x);
        j += usize::from(takes_y);
    }
    [&merged, &xs[i..], &ys[j..]].concat()
}

/// Blocks that fit all `samples`, with roots of at most this length.
pub fn fitting(samples: &[Word], longest_root: usize) -> Option<Vec<Word>> {
    let mut factored: Vec<_> = samples
        .iter()
        .map(|word| (roots(word, longest_root), word))
        .collect();
    // Those with repeated words and many blocks show the most.
    factored.sort_by_key(|(roots, word)| {
        let repeated = roots.iter().filter(|root| root.len() > 1).count();
        std::cmp::Reverse((repeated, roots.len(), word.len()))
    });
    let mut blocks = Vec::new();
    for (roots, word) in factored {
        if !fits(word, &blocks) {
            blocks = merged(&blocks, &roots);
        }
        if blocks.len() > MOST_BLOCKS {
            return None;
        }
    }
    Some(blocks)
}

pub fn of_set(set: &Set) -> Vec<Word> {
    let root = |block: &Block| match block {
        Block::Power(word, _) => Some(word.clone()),
        Block::Variable(_) => None,
    };
    let mut roots: Vec<Word> = set.blocks.iter().filter_map(root).collect();
    roots.dedup();
    roots
}

/// The set of terminals that most often tells rules apart which are otherwise the same.
pub fn interchangeable(grammar: &Grammar) -> Option<Word> {
    let mut fillers = BTreeMap::<_, Word>::new();
    for Rule { left, right } in &grammar.rules {
        for (place, item) in right.iter().enumerate() {
            let context = (left, &right[..place], &right[place + 1..]);
            fillers.entry(context).or_default().extend(item.terminal());
        }
    }
    let mut counts = BTreeMap::<Word, usize>::new();
    for mut class in fillers.into_values().filter(|class| class.len() > 1) {
        class.sort_unstable();
        *counts.entry(class).or_default() += 1;
    }
    let commonest = counts.into_iter().max_by_key(|(_, count)| *count)?;
    Some(commonest.0)
}
