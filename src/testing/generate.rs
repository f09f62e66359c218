//! Random machines, and variants of them: disguises that keep the language, and slips that may not.

use super::spec::{Expression, Kind, Move, Spec};
use fastrand::Rng;

pub fn expression(symbols: usize, depth: usize, rng: &mut Rng) -> Expression {
    let inner = |rng: &mut Rng| Box::new(expression(symbols, depth - 1, rng));
    match rng.usize(..if depth == 0 { 10 } else { 40 }) {
        0 => Expression::Empty,
        1 => Expression::Epsilon,
        2..10 => Expression::Symbol(rng.usize(..symbols)),
        10..30 => Expression::Binary(if rng.bool() { '|' } else { ' ' }, inner(rng), inner(rng)),
        _ => Expression::Postfix(['*', '*', '+', '?'][rng.usize(..4)], inner(rng)),
    }
}

/// `shaped` machines are those that the proofs are about: visibly pushdown, or moving in sweeps.
fn random_move(spec: &Spec, shaped: bool, rng: &mut Rng) -> Move {
    let (states, symbols, store) = (spec.accept.len(), spec.symbols, spec.store);
    let mut step = Move {
        from: rng.usize(..states),
        to: rng.usize(..states),
        read: (rng.u8(..4) > 0).then(|| rng.usize(..symbols)),
        ..Move::default()
    };
    match spec.kind {
        Kind::Pda if shaped && rng.u8(..8) > 0 => match step.read {
            Some(0) => step.push = vec![rng.usize(..store)],
            Some(1) => step.top = Some(rng.usize(..store)),
            _ => {}
        },
        Kind::Pda => {
            step.top = rng.bool().then(|| rng.usize(..store));
            step.push = (0..[0, 0, 1, 1, 2][rng.usize(..5)])
                .map(|_| rng.usize(..store))
                .collect();
        }
        Kind::Cfg => {
            step.push = (0..rng.usize(..4))
                .map(|_| {
                    if rng.bool() {
                        rng.usize(..symbols)
                    } else {
                        symbols + rng.usize(..states)
                    }
                })
                .collect()
        }
        Kind::Tm | Kind::Ntm => {
            let top = rng.usize(..store);
            (step.top, step.push) = (
                Some(top),
                vec![if rng.bool() { top } else { rng.usize(..store) }],
            );
            step.shift = if spec.kind == Kind::Ntm {
                rng.isize(-1..=1)
            } else if rng.u8(..if shaped { 12 } else { 2 }) == 0 {
                -1
            } else {
                1
            };
            let working = |rng: &mut Rng| [0, rng.usize(2..states)][rng.usize(..2)];
            step.from = Some(working(rng))
                .filter(|&state| state != 2)
                .unwrap_or(states - 1);
            if top > 0 && rng.u8(..4) > 0 {
                step.to = Some(working(rng)).filter(|&state| state != 2).unwrap_or(0);
            }
        }
        _ => {}
    }
    step
}

/// A deterministic machine keeps the last move for each state and symbol.
fn tidy(mut spec: Spec) -> Spec {
    let mut seen = std::collections::HashSet::new();
    spec.moves.reverse();
    spec.moves.retain(|m| match spec.kind {
        Kind::Dfa => m.read.is_some() && seen.insert((m.from, m.read)),
        Kind::Tm => m.from != 1 && m.from != 2 && seen.insert((m.from, m.top)),
        _ => true,
    });
    spec.moves.reverse();
    spec
}

pub fn random(kind: Kind, symbols: usize, rng: &mut Rng) -> Spec {
    let turing = matches!(kind, Kind::Tm | Kind::Ntm);
    let (states, store) = if turing {
        (rng.usize(4..7), symbols + rng.usize(1..4))
    } else {
        (rng.usize(1..5), rng.usize(1..4))
    };
    let accept = (0..states)
        .map(|state| if turing { state == 1 } else { rng.u8(..5) < 2 })
        .collect();
    let mut spec = Spec {
        kind,
        symbols,
        store,
        accept,
        moves: Vec::new(),
        expression: expression(symbols, 4, rng),
    };
    if kind == Kind::Dfa {
        spec.moves = (0..states * symbols)
            .map(|i| Move {
                from: i / symbols,
                read: Some(i % symbols),
                to: rng.usize(..states),
                ..Move::default()
            })
            .collect();
    } else {
        let (shaped, count) = (
            rng.bool(),
            if kind == Kind::Tm {
                states * store
            } else {
                rng.usize(1..=4 * states)
            },
        );
        spec.moves = (0..count)
            .map(|_| random_move(&spec, shaped, rng))
            .collect();
    }
    tidy(spec)
}

fn disguise(spec: &mut Spec, rng: &mut Rng) {
    let (new, symbols) = (spec.accept.len(), spec.symbols);
    match (rng.u8(..3), spec.kind) {
        (_, Kind::Regex) => {
            spec.expression = Expression::Binary(
                '|',
                Box::new(spec.expression.clone()),
                Box::new(spec.expression.clone()),
            )
        }
        (0, Kind::Pda | Kind::Tm | Kind::Ntm) => {
            let mut names: Vec<usize> = (0..spec.store).collect();
            rng.shuffle(
                &mut names[if spec.kind == Kind::Pda {
                    0
                } else {
                    symbols + 1
                }..],
            );
            spec.moves
                .iter_mut()
                .flat_map(|m| m.top.iter_mut().chain(&mut m.push))
                .for_each(|symbol| *symbol = names[*symbol]);
        }
        (1, Kind::Nfa | Kind::Pda | Kind::Cfg) if !spec.moves.is_empty() => {
            // An epsilon move after some move, or a new variable for the tail of some rule.
            let index = rng.usize(..spec.moves.len());
            let step = &mut spec.moves[index];
            let push = if spec.kind == Kind::Cfg {
                step.push.split_off(rng.usize(..=step.push.len()))
            } else {
                Vec::new()
            };
            step.push
                .extend((spec.kind == Kind::Cfg).then_some(symbols + new));
            let to = std::mem::replace(&mut step.to, new);
            spec.moves.push(Move {
                from: new,
                to,
                push,
                ..Move::default()
            });
            spec.accept.push(false);
        }
        _ => {
            let old = Some(rng.usize(..new))
                .filter(|&state| state > 2 || !matches!(spec.kind, Kind::Tm | Kind::Ntm))
                .unwrap_or(0);
            let copies: Vec<Move> = spec
                .moves
                .iter()
                .filter(|m| m.from == old)
                .map(|m| Move {
                    from: new,
                    ..m.clone()
                })
                .collect();
            spec.moves.extend(copies);
            spec.accept.push(spec.accept[old]);
            for step in spec.moves.iter_mut().filter(|_| rng.bool()) {
                step.to = if step.to == old { new } else { step.to };
                step.push
                    .iter_mut()
                    .filter(|item| spec.kind == Kind::Cfg && **item == symbols + old)
                    .for_each(|item| *item = symbols + new);
            }
        }
    }
}

fn slip(spec: &mut Spec, rng: &mut Rng) {
    let (other, index) = (
        random_move(spec, false, rng),
        rng.usize(..spec.moves.len().max(1)),
    );
    match (rng.u8(..8), spec.moves.get_mut(index)) {
        _ if spec.kind == Kind::Regex => {
            let operator = if rng.bool() { '|' } else { ' ' };
            spec.expression = Expression::Binary(
                operator,
                Box::new(spec.expression.clone()),
                Box::new(expression(spec.symbols, 2, rng)),
            );
        }
        (0, _) if !matches!(spec.kind, Kind::Tm | Kind::Ntm) => spec.accept[other.from] ^= true,
        (1, Some(step)) => step.to = other.to,
        (2, Some(step)) => step.push = other.push,
        (3, Some(step)) => (step.top, step.shift) = (other.top, other.shift),
        (4, Some(step)) if spec.kind != Kind::Dfa => {
            (step.read, step.shift) = (other.read, other.shift)
        }
        (5, Some(_)) if spec.kind != Kind::Dfa => drop(spec.moves.remove(index)),
        _ => spec.moves.push(other),
    }
}

/// `spec` after a few disguises and `slips` slips.
pub fn variant(spec: &Spec, slips: usize, rng: &mut Rng) -> Spec {
    let mut spec = spec.clone();
    (0..rng.u8(..4)).for_each(|_| disguise(&mut spec, rng));
    (0..slips).for_each(|_| slip(&mut spec, rng));
    tidy(spec)
}
