//! Brute force. Languages are sets of short words, grown until nothing changes; TMs are simply stepped.

use super::spec::{Expression, Kind, Spec};
use crate::{AcceptBy, Outcome, OutputRule, TapeKind};
use std::collections::BTreeSet;

pub type Language = BTreeSet<Vec<usize>>;

fn concatenation(a: &Language, b: &Language, longest: usize) -> Language {
    a.iter()
        .flat_map(|x| {
            b.iter()
                .filter(|y| x.len() + y.len() <= longest)
                .map(|y| [&x[..], y].concat())
        })
        .collect()
}

fn epsilon() -> Language {
    Language::from([Vec::new()])
}

pub fn matches(expression: &Expression, longest: usize) -> Language {
    match expression {
        Expression::Empty => Language::new(),
        Expression::Epsilon => epsilon(),
        Expression::Symbol(a) => Language::from([vec![*a]]),
        Expression::Binary('|', x, y) => &matches(x, longest) | &matches(y, longest),
        Expression::Binary(_, x, y) => {
            concatenation(&matches(x, longest), &matches(y, longest), longest)
        }
        Expression::Postfix('?', x) => &matches(x, longest) | &epsilon(),
        Expression::Postfix(operator, x) => {
            let inner = matches(x, longest);
            let some = (0..longest).fold(inner.clone(), |sum, _| {
                &sum | &concatenation(&sum, &inner, longest)
            });
            if *operator == '*' {
                &some | &epsilon()
            } else {
                some
            }
        }
    }
}

fn derives(spec: &Spec, longest: usize) -> Language {
    let mut sets: Vec<Language> = (0..spec.symbols)
        .map(|a| Language::from([vec![a]]))
        .chain(spec.accept.iter().map(|_| Language::new()))
        .collect();
    loop {
        let before = sets.clone();
        for rule in &spec.moves {
            let words = rule.push.iter().fold(epsilon(), |words, &item| {
                concatenation(&words, &sets[item], longest)
            });
            sets[spec.symbols + rule.from].extend(words);
        }
        if sets == before {
            return sets.swap_remove(spec.symbols);
        }
    }
}

/// Reachability with matched pushes and pops, on the graph of (state, position).
fn pda_accepts(spec: &Spec, word: &[usize], accept_by: AcceptBy) -> bool {
    let (mut plain, mut pushes, mut pops, mut states) =
        (Vec::new(), Vec::new(), Vec::new(), spec.accept.len());
    let width = word.len() + 1;
    for step in &spec.moves {
        let mut state = states;
        plain.extend(
            (0..width)
                .filter(|&at| step.read.is_none() || word.get(at) == step.read.as_ref())
                .map(|at| {
                    (
                        step.from * width + at,
                        state * width + at + step.read.iter().len(),
                    )
                }),
        );
        for (symbol, pops_it) in step
            .top
            .iter()
            .map(|&x| (x, true))
            .chain(step.push.iter().rev().map(|&x| (x, false)))
        {
            (if pops_it { &mut pops } else { &mut pushes }).extend(
                (0..width).map(|at| (state * width + at, symbol, (state + 1) * width + at)),
            );
            state += 1;
        }
        plain.extend((0..width).map(|at| (state * width + at, step.to * width + at)));
        states = state + 1;
    }
    let mut edges = vec![Vec::new(); states * width];
    plain
        .into_iter()
        .for_each(|(from, to)| edges[from].push(to));
    let reach = |edges: &[Vec<usize>], from: usize| {
        let (mut seen, mut todo) = (vec![false; edges.len()], vec![from]);
        while let Some(node) = todo.pop() {
            todo.extend(edges[node].iter().filter(|_| !seen[node]));
            seen[node] = true;
        }
        seen
    };
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for &(from, symbol, inside) in &pushes {
            let seen = reach(&edges, inside);
            for &(.., to) in pops.iter().filter(|pop| pop.1 == symbol && seen[pop.0]) {
                changed |= !edges[from].contains(&to);
                edges[from].retain(|&other| other != to);
                edges[from].push(to);
            }
        }
    }
    pushes
        .iter()
        .filter(|_| accept_by == AcceptBy::FinalState)
        .for_each(|&(from, _, to)| edges[from].push(to));
    let seen = reach(&edges, 0);
    (0..spec.accept.len()).any(|state| {
        seen[state * width + word.len()]
            && (spec.accept[state] || accept_by == AcceptBy::EmptyStack)
    })
}

pub fn words(symbols: usize, longest: usize) -> Vec<Vec<usize>> {
    let of_length = |length: u32| {
        (0..symbols.pow(length)).map(move |code| {
            (0..length)
                .rev()
                .map(|place| code / symbols.pow(place) % symbols)
                .collect()
        })
    };
    (0..=longest as u32).flat_map(of_length).collect()
}

/// For anything but a TM.
pub fn language(spec: &Spec, longest: usize, accept_by: AcceptBy) -> Language {
    let accept_by = if spec.kind == Kind::Pda {
        accept_by
    } else {
        AcceptBy::FinalState
    };
    match spec.kind {
        Kind::Regex => matches(&spec.expression, longest),
        Kind::Cfg => derives(spec, longest),
        _ => words(spec.symbols, longest)
            .into_iter()
            .filter(|word| pda_accepts(spec, word, accept_by))
            .collect(),
    }
}

/// `Running` if some branch is still going after `steps` steps in all.
pub fn run_tm(
    spec: &Spec,
    word: &[usize],
    kind: TapeKind,
    rule: OutputRule,
    steps: usize,
) -> (Outcome, Option<Vec<usize>>) {
    // In an input, a blank is the symbol after the others.
    let cell = |&symbol: &usize| {
        if symbol == spec.symbols {
            0
        } else {
            symbol + 1
        }
    };
    // The cells left of the head, and those from the head on, each with the nearest last.
    let mut queue = std::collections::VecDeque::from([(
        0,
        Vec::new(),
        word.iter().rev().map(cell).collect::<Vec<_>>(),
    )]);
    for _ in 0..steps {
        let Some((state, left, mut right)) = queue.pop_front() else {
            break;
        };
        let scanned = right.last().copied().unwrap_or(0);
        let moves: Vec<_> = spec
            .moves
            .iter()
            .filter(|m| state != 1 && m.from == state && m.top == Some(scanned))
            .collect();
        if moves.is_empty() && (state == 1 || queue.is_empty()) {
            right.reverse();
            let trim = |cells: Vec<usize>| {
                cells[cells.iter().position(|&x| x != 0).unwrap_or(0)
                    ..cells
                        .iter()
                        .rposition(|&x| x != 0)
                        .map_or(0, |last| last + 1)]
                    .to_vec()
            };
            let output = match rule {
                OutputRule::LeftOfHead => Some(trim(left)),
                OutputRule::WholeTape => Some(trim([left, right].concat())),
                OutputRule::Jflap => {
                    (state == 1).then(|| right.into_iter().take_while(|&x| x != 0).collect())
                }
            };
            return (
                if state == 1 {
                    Outcome::Accept
                } else {
                    Outcome::Reject
                },
                output,
            );
        }
        right.pop();
        for (step, (mut left, mut right)) in moves
            .iter()
            .zip(std::iter::repeat_n((left, right), moves.len()))
        {
            (if step.shift > 0 {
                &mut left
            } else {
                &mut right
            })
            .push(step.push[0]);
            if step.shift < 0 && !(left.is_empty() && kind == TapeKind::OneWay) {
                right.push(left.pop().unwrap_or(0));
            }
            queue.push_back((step.to, left, right));
        }
    }
    (Outcome::Running, None)
}
