//! A run of a PDA over a symbolic word, unrolled to a depth.

use crate::budget::{Budget, Exhausted};
use crate::machine::context_free::pda::{Sipser, Step};
use crate::machine::{State, Symbol, marked};
use crate::smt::{Bit, Circuit, Gates};

/// "Some choice of at most `depth` moves accepts the word."
pub fn accepts(
    pda: &Sipser,
    length: usize,
    depth: usize,
    circuit: &mut Circuit,
    budget: &mut Budget,
) -> Result<Bit, Exhausted> {
    let mut now = Configuration {
        state: one_hot(pda.len(), pda.start),
        position: one_hot(length + 1, 0),
        stack: Vec::new(),
    };
    let mut accepted = Bit::FALSE;
    for moves_left in (0..=depth).rev() {
        let choices: Vec<Bit> = pda.moves().map(|_| circuit.free()).collect();
        let stack_bits = (now.stack.len() + 1) * pda.stack_symbols;
        budget.spend(choices.len() * (4 + length) + pda.len() + stack_bits)?;
        let gates = &mut Gates {
            logic: circuit,
            budget,
        };
        let accepting = gates.any(marked(&pda.accept).map(|state| now.state[state]))?;
        gates.add(&mut accepted, accepting, now.position[length])?;
        if moves_left > 0 {
            let effect = now.choose_move(pda, &choices, gates)?;
            now = Configuration {
                position: now.position_after(&effect, gates)?,
                stack: now.stack_after(&effect, moves_left, gates)?,
                state: effect.enters,
            };
        }
    }
    Ok(accepted)
}

fn one_hot(count: usize, value: usize) -> Vec<Bit> {
    (0..count)
        .map(|other| Bit::TRUE.negated_if(other != value))
        .collect()
}

/// One configuration, each part with a bit for each value, of which at most one holds. A run that
/// has stopped is in no state.
struct Configuration {
    state: Vec<Bit>,
    /// By the number of symbols read, from none to all.
    position: Vec<Bit>,
    /// By cell, top first, and by symbol. The cells past its end are empty.
    stack: Vec<Vec<Bit>>,
}

/// What the move that is taken does. If none is taken, no bit holds.
struct Effect {
    /// By state.
    enters: Vec<Bit>,
    reads: Bit,
    /// By stack symbol.
    pushes: Vec<Bit>,
    leaves_stack: Bit,
    only_pushes: Bit,
    only_pops: Bit,
    replaces_top: Bit,
}

impl Effect {
    fn none(pda: &Sipser) -> Effect {
        Effect {
            enters: vec![Bit::FALSE; pda.len()],
            reads: Bit::FALSE,
            pushes: vec![Bit::FALSE; pda.stack_symbols],
            leaves_stack: Bit::FALSE,
            only_pushes: Bit::FALSE,
            only_pops: Bit::FALSE,
            replaces_top: Bit::FALSE,
        }
    }

    /// Adds what `step` does, under the condition that it `fires`.
    fn add(&mut self, step: &Step, fires: Bit, gates: &mut Gates) -> Result<(), Exhausted> {
        self.enters[step.to] = gates.or(self.enters[step.to], fires)?;
        let on_stack = match (step.pop, step.push) {
            (None, None) => &mut self.leaves_stack,
            (None, Some(_)) => &mut self.only_pushes,
            (Some(_), None) => &mut self.only_pops,
            (Some(_), Some(_)) => &mut self.replaces_top,
        };
        *on_stack = gates.or(*on_stack, fires)?;
        if step.read.is_some() {
            self.reads = gates.or(self.reads, fires)?;
        }
        if let Some(symbol) = step.push {
            self.pushes[symbol] = gates.or(self.pushes[symbol], fires)?;
        }
        Ok(())
    }
}

impl Configuration {
    /// "The stack has `symbol` in `cell`."
    fn holds(&self, cell: usize, symbol: Symbol) -> Bit {
        self.stack.get(cell).map_or(Bit::FALSE, |bits| bits[symbol])
    }

    /// "The next symbol of the word is `symbol`."
    fn looks_at(&self, symbol: Symbol, gates: &mut Gates) -> Result<Bit, Exhausted> {
        let length = self.position.len() - 1;
        let mut found = Bit::FALSE;
        for position in 0..length {
            let is_there = gates.symbol(position, symbol)?;
            gates.add(&mut found, self.position[position], is_there)?;
        }
        Ok(found)
    }

    /// "`step`, which leaves the state `from`, can be taken."
    fn enables(&self, from: State, step: &Step, gates: &mut Gates) -> Result<Bit, Exhausted> {
        let can_read = match step.read {
            Some(symbol) => self.looks_at(symbol, gates)?,
            None => Bit::TRUE,
        };
        let can_pop = step.pop.map_or(Bit::TRUE, |symbol| self.holds(0, symbol));
        let but_for_the_stack = gates.and(self.state[from], can_read)?;
        gates.and(but_for_the_stack, can_pop)
    }

    /// Takes the first enabled move that is chosen. `choices` has a free bit for each move.
    fn choose_move(
        &self,
        pda: &Sipser,
        choices: &[Bit],
        gates: &mut Gates,
    ) -> Result<Effect, Exhausted> {
        let mut effect = Effect::none(pda);
        let mut earlier_fires = Bit::FALSE;
        for ((from, step), &chosen) in pda.moves().zip(choices) {
            let enabled = self.enables(from, step, gates)?;
            let wanted = gates.and(enabled, chosen)?;
            let fires = gates.and(wanted, !earlier_fires)?;
            earlier_fires = gates.or(earlier_fires, fires)?;
            effect.add(step, fires, gates)?;
        }
        Ok(effect)
    }

    fn position_after(&self, effect: &Effect, gates: &mut Gates) -> Result<Vec<Bit>, Exhausted> {
        let mut positions = Vec::with_capacity(self.position.len());
        let mut was_just_before = Bit::FALSE;
        for &was_here in &self.position {
            let mut is_here = gates.and(was_here, !effect.reads)?;
            gates.add(&mut is_here, was_just_before, effect.reads)?;
            positions.push(is_here);
            was_just_before = was_here;
        }
        Ok(positions)
    }

    fn stack_after(
        &self,
        effect: &Effect,
        moves_left: usize,
        gates: &mut Gates,
    ) -> Result<Vec<Vec<Bit>>, Exhausted> {
        let empty = vec![Bit::FALSE; effect.pushes.len()];
        // A cell deeper than the moves that are left can never come to the top.
        let height = (self.stack.len() + 1).min(moves_left);
        let mut stack = Vec::new();
        for cell in 0..height {
            let (mut bits, unchanged) = match cell {
                0 => (effect.pushes.clone(), effect.leaves_stack),
                _ => (
                    empty.clone(),
                    gates.or(effect.leaves_stack, effect.replaces_top)?,
                ),
            };
            for (symbol, bit) in bits.iter_mut().enumerate() {
                gates.add(bit, unchanged, self.holds(cell, symbol))?;
                gates.add(bit, effect.only_pops, self.holds(cell + 1, symbol))?;
                if cell > 0 {
                    gates.add(bit, effect.only_pushes, self.holds(cell - 1, symbol))?;
                }
            }
            stack.push(bits);
        }
        while stack.last() == Some(&empty) {
            stack.pop();
        }
        Ok(stack)
    }
}
