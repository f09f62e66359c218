//! Machines that are wrong only where brute force cannot see it: on one long word, from some length
//! on, on one residue of a count, or in one late round of a loop.

use crate::Machine;
use crate::budget::Budget;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::context_free::normal::binarized;
use crate::machine::finite::dfa::Table;
use crate::machine::turing::tm::{Action, BLANK, Direction, Move, Nesting, Tm};
use crate::machine::{AcceptBy, Body, Word, WordSet};
use fastrand::Rng;

/// Long words of the kinds that textbook languages have.
pub fn probes(machine: &Machine, rng: &mut Rng) -> Vec<Word> {
    let symbols = machine.alphabet.len();
    let grammar = machine.grammar(AcceptBy::FinalState, &mut Budget::new(u64::MAX));
    let mut words = Vec::new();
    for _ in 0..40 {
        let (n, m) = (rng.usize(1..16), rng.usize(1..6));
        let among = rng.usize(symbols.min(2)..=symbols);
        let half: Word = (0..n).map(|_| rng.usize(..among)).collect();
        let mirror: Word = half.iter().rev().copied().collect();
        for middle in [vec![], vec![symbols - 1]] {
            words.extend([&half, &mirror].map(|rest| [&half[..], &middle, rest].concat()));
        }
        let mut blocks: Word = (0..symbols).flat_map(|symbol| vec![symbol; n]).collect();
        words.push(blocks.clone());
        rng.shuffle(&mut blocks);
        words.push(blocks);
        let exponents = [m, n, m * n, n].into_iter().take(symbols);
        words.push(
            exponents
                .enumerate()
                .flat_map(|(symbol, times)| vec![symbol; times])
                .collect(),
        );
        words.extend(grammar.iter().filter_map(|grammar| derived(grammar, rng)));
    }
    words
}

/// The longest of some random derivations.
fn derived(grammar: &Grammar, rng: &mut Rng) -> Option<Word> {
    let rights = grammar.alternatives();
    let attempt = |_| {
        let (mut word, mut rest) = (Word::new(), vec![Item::Variable(grammar.start)]);
        for _ in 0..150 {
            match rest.pop() {
                None => return Some(word),
                Some(Item::Terminal(symbol)) => word.push(symbol),
                Some(Item::Variable(it)) => rest.extend(rng.choice(&rights[it])?.iter().rev()),
            }
        }
        None
    };
    (0..60)
        .filter_map(attempt)
        .filter(|word| word.len() < 50)
        .max_by_key(Vec::len)
}

/// A DFA for `word` and few shorter ones.
fn trigger(word: &Word, symbols: usize, rng: &mut Rng) -> Table {
    let (kind, length) = (rng.usize(..3), word.len());
    let counted = word.iter().filter(|&&symbol| symbol == word[0]).count();
    let last = if kind == 2 { counted } else { length };
    let mut table = Table::new(
        symbols,
        0,
        (0..last + 2).map(|state| state == last).collect(),
    );
    for (from, symbol) in (0..last + 2).flat_map(|from| (0..symbols).map(move |it| (from, it))) {
        let to = match kind {
            0 if word.get(from) == Some(&symbol) => from + 1,
            0 => last + 1,
            1 => last.min(from + 1),
            _ => (from + usize::from(symbol == word[0])) % (last + 1),
        };
        table.set(from, symbol, Some(to));
    }
    table
}

fn with_moves(tm: &Tm, accept: Vec<bool>, start: usize, moves: Vec<Move>) -> Body {
    Body::Tm(Tm {
        states: (0..accept.len()).map(|state| format!("q{state}")).collect(),
        nesting: vec![Nesting::default(); accept.len()],
        reject: None,
        start,
        accept,
        moves,
        ..tm.clone()
    })
}

/// It first reads its input with `trigger`. Where that accepts, it accepts, rejects or loops.
fn guarded(tm: &Tm, trigger: &Table, rng: &mut Rng) -> Body {
    let (home, fault, first) = (tm.states.len(), tm.states.len() + 1, tm.states.len() + 2);
    let mut moves = tm.moves.clone();
    let mut add = |from, read, direction, to| {
        moves.push(Move {
            from,
            actions: vec![Action::plain(read, read, direction)],
            to,
        })
    };
    for (from, symbol, to) in trigger.moves() {
        add(first + from, symbol + 1, Direction::Right, first + to);
    }
    for (state, &is_triggered) in trigger.accept.iter().enumerate() {
        add(
            first + state,
            BLANK,
            Direction::Left,
            if is_triggered { fault } else { home },
        );
    }
    (1..=trigger.symbols).for_each(|symbol| add(home, symbol, Direction::Left, home));
    add(home, BLANK, Direction::Right, tm.start);
    let fate = rng.usize(..3);
    if fate == 0 {
        (0..=trigger.symbols).for_each(|symbol| add(fault, symbol, Direction::Left, fault));
    }
    let accept = [
        &tm.accept[..],
        &[false, fate == 1],
        &vec![false; trigger.len()],
    ]
    .concat();
    with_moves(tm, accept, first, moves)
}

/// It counts how often it takes one move, and goes astray on taking it the `times`th time.
fn astray(tm: &Tm, times: usize, rng: &mut Rng) -> Body {
    let (states, counted) = (tm.states.len(), rng.usize(..tm.moves.len()));
    let mut moves = Vec::new();
    for (count, (number, step)) in
        (0..times).flat_map(|it| tm.moves.iter().enumerate().map(move |step| (it, step)))
    {
        let mut step = step.clone();
        let next = (count + usize::from(number == counted)) % times;
        if number == counted && next == 0 {
            match rng.usize(..3) {
                0 => step.actions[0].write = Some(rng.usize(..tm.tape.len())),
                1 => {
                    step.actions[0].direction =
                        [Direction::Left, Direction::Right, Direction::Stay][rng.usize(..3)]
                }
                _ => step.to = rng.usize(..states),
            }
        }
        moves.push(Move {
            from: count * states + step.from,
            to: next * states + step.to,
            ..step
        });
    }
    with_moves(tm, tm.accept.repeat(times), tm.start, moves)
}

/// Each variable knows its depth modulo `depths`, and at the last one rule is lost or changed.
fn deep(grammar: &Grammar, depths: usize, symbols: usize, rng: &mut Rng) -> Grammar {
    let faulty = rng.usize(..grammar.rules.len());
    let mut rules = Vec::new();
    for (depth, (number, rule)) in
        (0..depths).flat_map(|it| grammar.rules.iter().enumerate().map(move |rule| (it, rule)))
    {
        let below = |item: &Item| {
            item.variable().map_or(*item, |it| {
                Item::Variable((depth + 1) % depths * grammar.variables + it)
            })
        };
        let mut right: Vec<Item> = rule.right.iter().map(below).collect();
        if number == faulty && depth + 1 == depths {
            if rng.bool() {
                continue;
            }
            right.insert(
                rng.usize(..=right.len()),
                Item::Terminal(rng.usize(..symbols)),
            );
        }
        rules.push(Rule {
            left: depth * grammar.variables + rule.left,
            right,
        });
    }
    Grammar {
        variables: depths * grammar.variables,
        start: grammar.start,
        rules,
    }
}

/// A machine that is probably wrong on some of `probes`. With `times` at 1 it is a plain slip.
pub fn faulty(machine: &Machine, probes: &[Word], rng: &mut Rng) -> Machine {
    let symbols = machine.alphabet.len();
    let word = rng
        .choice(
            probes
                .iter()
                .filter(|word| word.len() > 9)
                .collect::<Vec<_>>(),
        )
        .unwrap();
    let mut trigger = trigger(word, symbols, rng);
    let times = [1, 1, 2, 3, 7, 11][rng.usize(..6)];
    let is_guarded = rng.usize(..3) == 0;
    if let Some(tm) = machine.tm() {
        return machine.with_body(if is_guarded {
            guarded(tm, &trigger, rng)
        } else {
            astray(tm, times, rng)
        });
    }
    let budget = &mut Budget::new(u64::MAX);
    let mut grammar = machine
        .grammar(AcceptBy::FinalState, budget)
        .unwrap()
        .simplified(budget)
        .unwrap();
    if !is_guarded {
        grammar = deep(&grammar, times, symbols, rng);
    } else if rng.bool() {
        trigger
            .accept
            .iter_mut()
            .for_each(|accepts| *accepts = !*accepts);
        grammar = binarized(&grammar)
            .intersection(&WordSet::new(&trigger), budget)
            .unwrap();
    } else {
        let right = word.iter().copied().map(Item::Terminal).collect();
        grammar.rules.push(Rule {
            left: grammar.start,
            right,
        });
    }
    let variables = (0..grammar.variables).map(|it| format!("V{it}")).collect();
    machine.with_body(Body::Cfg(Cfg { variables, grammar }))
}
