//! A parity game with four priorities. The prover picks a move, and the opponent one of its premises.

use crate::budget::{Budget, Exhausted};

/// The prover wins a cycle on which the highest is `SmallerTrees` or `ShorterWord`.
#[derive(Clone, Copy, PartialEq)]
pub enum Priority {
    None,
    SmallerTrees,
    Recounted,
    ShorterWord,
}

impl Priority {
    pub fn smaller_if(is_smaller: bool) -> Priority {
        if is_smaller {
            Priority::SmallerTrees
        } else {
            Priority::None
        }
    }
}

/// The premises of one move.
pub type Edges = Vec<(usize, Priority)>;

struct Game<'a> {
    moves: &'a [Vec<Edges>],
    /// The positions that are not yet known to be won or lost.
    open: Vec<usize>,
    /// For each priority, the positions that an edge with it may lead to.
    targets: [Vec<bool>; 4],
    chosen: Vec<Option<usize>>,
}

impl Game<'_> {
    fn good_move(&self, position: usize) -> Option<usize> {
        let is_good = |&(to, priority): &(usize, Priority)| self.targets[priority as usize][to];
        self.moves[position]
            .iter()
            .position(|edges| edges.iter().all(is_good))
    }

    /// The innermost fixed point, which chooses the moves of positions that are new at their level.
    fn attract(&mut self, budget: &mut Budget) -> Result<(), Exhausted> {
        for &position in &self.open {
            self.targets[0][position] = self.targets[2][position];
        }
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for &position in self.open.iter().rev() {
                if !self.targets[0][position] {
                    budget.spend(1 + self.moves[position].len() / 2)?;
                    self.chosen[position] = self.good_move(position);
                    self.targets[0][position] = self.chosen[position].is_some();
                    has_grown |= self.targets[0][position];
                }
            }
        }
        Ok(())
    }

    /// The nested fixed points of Emerson and Jutla: least at even levels, greatest at odd ones.
    fn solve(&mut self, level: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        if level == 0 {
            return self.attract(budget);
        }
        for &position in &self.open {
            self.targets[level][position] = level == 3 || level == 1 && self.targets[3][position];
        }
        loop {
            self.solve(level - 1, budget)?;
            budget.spend(self.moves.len() / 8)?;
            if self.targets[level] == self.targets[level - 1] {
                return Ok(());
            }
            self.targets[level] = self.targets[level - 1].clone();
        }
    }
}

/// Adds a winning move for each position that has one, to those that `strategy` has already.
pub fn solve(
    moves: &[Vec<Edges>],
    strategy: &mut [Option<usize>],
    budget: &mut Budget,
) -> Result<(), Exhausted> {
    let won: Vec<bool> = strategy.iter().map(Option::is_some).collect();
    let mut open: Vec<usize> = (0..moves.len())
        .filter(|&it| !won[it] && !moves[it].is_empty())
        .collect();
    // First without priorities, since most positions lead to one that has not been explored.
    let mut is_safe: Vec<bool> = moves.iter().map(|moves| !moves.is_empty()).collect();
    loop {
        let before = open.len();
        for &position in open.iter().rev() {
            budget.spend(1 + moves[position].len())?;
            is_safe[position] = moves[position]
                .iter()
                .any(|edges| edges.iter().all(|edge| is_safe[edge.0]));
        }
        open.retain(|&position| is_safe[position]);
        if open.len() == before {
            break;
        }
    }
    let mut game = Game {
        moves,
        open,
        targets: [(); 4].map(|()| won.clone()),
        chosen: strategy.to_vec(),
    };
    game.solve(3, budget)?;
    strategy.copy_from_slice(&game.chosen);
    Ok(())
}
