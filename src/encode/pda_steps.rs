//! A run of a PDA over a symbolic word, unrolled to a depth.

use crate::budget::{Budget, Exhausted};
use crate::machine::marked;
use crate::machine::pda::Sipser;
use crate::smt::{Bit, Circuit, Gates};

/// One configuration, each part with a bit for each value. `stack[0]` is the top.
struct Configuration {
    state: Vec<Bit>,
    position: Vec<Bit>,
    stack: Vec<Vec<Bit>>,
}

/// "Some choice of at most `depth` moves accepts the word." In each step, the first enabled move that is chosen is taken.
pub fn accepts(
    pda: &Sipser,
    length: usize,
    depth: usize,
    circuit: &mut Circuit,
    budget: &mut Budget,
) -> Result<Bit, Exhausted> {
    let one_hot = |count: usize, value: usize| {
        (0..count)
            .map(|other| Bit::TRUE.negated_if(other != value))
            .collect::<Vec<_>>()
    };
    let mut now = Configuration {
        state: one_hot(pda.len(), pda.start),
        position: one_hot(length + 1, 0),
        stack: Vec::new(),
    };
    let none = vec![Bit::FALSE; pda.stack_symbols];
    let mut accepted = Bit::FALSE;
    for left in (0..=depth).rev() {
        let choices: Vec<Bit> = pda.moves().map(|_| circuit.free()).collect();
        budget.spend(
            choices.len() * (4 + length) + pda.len() + (now.stack.len() + 1) * pda.stack_symbols,
        )?;
        let gates = &mut Gates {
            logic: circuit,
            budget,
        };
        let accepting = gates.any(marked(&pda.accept).map(|state| now.state[state]))?;
        gates.add(&mut accepted, accepting, now.position[length])?;
        let mut next = Configuration {
            state: vec![Bit::FALSE; pda.len()],
            position: vec![Bit::FALSE; length + 1],
            stack: Vec::new(),
        };
        let (mut taken, mut reads, mut pushed) = (Bit::FALSE, Bit::FALSE, none.clone());
        // Whether the move pops, and whether it pushes.
        let mut effect = [[Bit::FALSE; 2]; 2];
        for ((from, step), chosen) in pda.moves().zip(choices).filter(|_| left > 0) {
            let mut readable = Bit::TRUE.negated_if(step.read.is_some());
            for (position, symbol) in
                (0..length).filter_map(|position| Some((position, step.read?)))
            {
                let here = gates.symbol(position, symbol)?;
                gates.add(&mut readable, now.position[position], here)?;
            }
            let poppable = step.pop.map_or(Bit::TRUE, |symbol| {
                now.stack.first().unwrap_or(&none)[symbol]
            });
            let fires = [readable, poppable, chosen, !taken]
                .into_iter()
                .try_fold(now.state[from], |all, bit| gates.and(all, bit))?;
            let effect =
                &mut effect[usize::from(step.pop.is_some())][usize::from(step.push.is_some())];
            let parts = [&mut taken, &mut next.state[step.to], effect]
                .into_iter()
                .chain(step.read.map(|_| &mut reads));
            for part in parts.chain(step.push.map(|symbol| &mut pushed[symbol])) {
                *part = gates.or(*part, fires)?;
            }
        }
        for position in 0..=length {
            next.position[position] = gates.and(now.position[position], !reads)?;
            gates.add(
                &mut next.position[position],
                position
                    .checked_sub(1)
                    .map_or(Bit::FALSE, |before| now.position[before]),
                reads,
            )?;
        }
        // A cell deeper than the steps that are left can never come to the top.
        for cell in 0..(now.stack.len() + 1).min(left) {
            let old = |cell: usize| now.stack.get(cell).unwrap_or(&none);
            let (mut symbols, level) = (
                if cell == 0 {
                    pushed.clone()
                } else {
                    none.clone()
                },
                gates.or(
                    effect[0][0],
                    if cell > 0 { effect[1][1] } else { Bit::FALSE },
                )?,
            );
            for (symbol, bit) in symbols.iter_mut().enumerate() {
                gates.add(bit, level, old(cell)[symbol])?;
                gates.add(bit, effect[1][0], old(cell + 1)[symbol])?;
                gates.add(
                    bit,
                    effect[0][1],
                    cell.checked_sub(1).map_or(&none, old)[symbol],
                )?;
            }
            next.stack.push(symbols);
        }
        while next.stack.pop_if(|cell| *cell == none).is_some() {}
        now = next;
    }
    Ok(accepted)
}
