//! A hash-consed graph of AND gates and negations, with constants folded.

use super::logic::{Bit, Logic};
use super::query::Query;
use super::solver::Solver;
use crate::budget::{Budget, Exhausted, within};
use crate::machine::{Numbering, Symbol, Word};
use rustc_hash::FxHashMap;

/// Z3 needs about a kilobyte for each gate that it is given.
const MOST_GATES_IN_Z3: usize = 300_000;
const MOST_NODES: usize = 2_000_000;
/// The work of handing one literal to Z3, and of starting it.
const LITERAL_WORK: usize = 60;
const START_WORK: usize = 500_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    False,
    /// One binary digit of the symbol at a position.
    Digit {
        position: u32,
        digit: u32,
    },
    Free(u32),
    And(Bit, Bit),
}

/// A symbol is chosen by halving the alphabet once for each digit, so every assignment spells a
/// word.
pub struct Circuit {
    symbols: usize,
    nodes: Numbering<Node>,
    /// The nodes that Z3 knows, and among them the inputs.
    sent: Vec<bool>,
    gates_sent: usize,
    inputs: Vec<usize>,
    solver: Option<Solver>,
}

/// The values of the inputs in a solution. Those that the formula does not mention are false.
pub struct Solution(FxHashMap<usize, bool>);

impl Solution {
    pub fn holds(&self, input: Bit) -> bool {
        self.0.get(&input.node()).copied().unwrap_or(false) != input.is_negated()
    }
}

impl Circuit {
    pub fn new(symbols: usize) -> Self {
        let mut nodes = Numbering::default();
        nodes.number(Node::False);
        Circuit {
            symbols,
            nodes,
            sent: Vec::new(),
            gates_sent: 0,
            inputs: Vec::new(),
            solver: None,
        }
    }

    /// A new input that is no part of the word.
    pub fn free(&mut self) -> Bit {
        Bit::of(self.nodes.number(Node::Free(self.nodes.len() as u32)))
    }

    fn digit(&mut self, position: usize, digit: u32) -> Bit {
        Bit::of(self.nodes.number(Node::Digit {
            position: position as u32,
            digit,
        }))
    }

    /// The gates and inputs under `root` that are not `known`, operands first. An input has no
    /// operands. A gate that only one other gate uses, without negation, becomes part of that one.
    fn definitions(&self, root: Bit, known: impl Fn(usize) -> bool) -> Vec<(usize, Vec<Bit>)> {
        let mut uses = FxHashMap::<usize, u32>::default();
        let mut todo = vec![Bit::of(root.node()).negated_if(true)];
        while let Some(bit) = todo.pop() {
            let count = uses.entry(bit.node()).or_insert(0);
            if let (0, false, Node::And(a, b)) = (*count, known(bit.node()), self.nodes[bit.node()])
            {
                todo.extend([a, b]);
            }
            *count += if bit.is_negated() { 2 } else { 1 };
        }
        let absorbed = |node: usize| {
            uses[&node] == 1 && !known(node) && matches!(self.nodes[node], Node::And(..))
        };
        let mut defined: Vec<usize> = uses
            .keys()
            .copied()
            .filter(|&node| !known(node) && !absorbed(node))
            .collect();
        defined.sort_unstable();
        let operands = |node: usize| {
            let (mut operands, mut todo) = (Vec::new(), vec![Bit::of(node)]);
            while let Some(bit) = todo.pop() {
                match self.nodes[bit.node()] {
                    Node::And(a, b) if bit.node() == node || absorbed(bit.node()) => {
                        todo.extend([b, a])
                    }
                    _ if bit.node() == node => {}
                    _ => operands.push(bit),
                }
            }
            (node, operands)
        };
        defined.into_iter().map(operands).collect()
    }

    /// Z3 keeps the gates and what it learns about them from one call to the next.
    pub fn solve(&mut self, goal: Bit, budget: &mut Budget) -> Result<Option<Solution>, Exhausted> {
        if goal.node() == 0 {
            return Ok((goal == Bit::TRUE).then(|| Solution(FxHashMap::default())));
        }
        self.sent.resize(self.nodes.len(), false);
        let gates = self.definitions(goal, |node| self.sent[node]);
        within(self.gates_sent + gates.len(), MOST_GATES_IN_Z3)?;
        let literals: usize = gates.iter().map(|gate| 1 + 3 * gate.1.len()).sum();
        let work = literals * LITERAL_WORK + if self.solver.is_none() { START_WORK } else { 0 };
        if work as u64 > budget.left() {
            budget.spend(4 * literals)?;
            return Err(Exhausted::Work);
        }
        budget.spend(work)?;
        self.gates_sent += gates.len();
        for (node, operands) in &gates {
            self.sent[*node] = true;
            self.inputs.extend(operands.is_empty().then_some(node));
        }
        let solver = self.solver.get_or_insert_with(Solver::start);
        let values = solver.ask(
            Query {
                gates,
                goal,
                wanted: self.inputs.clone(),
            },
            budget,
        )?;
        Ok(values.map(|values| Solution(self.inputs.iter().copied().zip(values).collect())))
    }

    /// An SMT-LIB script that is satisfiable exactly if `goal` is.
    pub fn smt_lib(&self, goal: Bit) -> String {
        let name = |node: usize| match self.nodes[node] {
            Node::False => "false".to_string(),
            Node::Digit { position, digit } => format!("w{position}.{digit}"),
            Node::Free(_) | Node::And(..) => format!("g{node}"),
        };
        let literal = |bit: &Bit| {
            if bit.is_negated() {
                format!("(not {})", name(bit.node()))
            } else {
                name(bit.node())
            }
        };
        let mut text = "(set-logic QF_UF)\n".to_string();
        for (node, operands) in self.definitions(goal, |node| node == 0) {
            text += &format!("(declare-const {} Bool)\n", name(node));
            if !operands.is_empty() {
                text += &format!(
                    "(assert (= g{node} (and {})))\n",
                    operands.iter().map(literal).collect::<Vec<_>>().join(" ")
                );
            }
        }
        text + &format!("(assert {})\n(check-sat)\n", literal(&goal))
    }

    /// Halves the alphabet until one symbol is left. `upper` says which half, given the digit and
    /// the middle.
    fn choose(&mut self, position: usize, mut upper: impl FnMut(Bit, Symbol) -> bool) -> Symbol {
        let (mut low, mut high, mut digit) = (0, self.symbols, 0);
        while high - low > 1 {
            let middle = low.midpoint(high);
            *(if upper(self.digit(position, digit), middle) {
                &mut low
            } else {
                &mut high
            }) = middle;
            digit += 1;
        }
        low
    }
}

impl Logic for Circuit {
    fn and(&mut self, a: Bit, b: Bit, budget: &mut Budget) -> Result<Bit, Exhausted> {
        budget.spend(if self.nodes.len() < 100_000 { 4 } else { 16 })?;
        within(self.nodes.len(), MOST_NODES)?;
        // Cases that cover each other cancel: (x and y) or (not x and y) is y.
        if let (true, Node::And(p, q), Node::And(r, s)) = (
            a.is_negated() && b.is_negated(),
            self.nodes[a.node()],
            self.nodes[b.node()],
        ) && let Some([shared, ..]) = [[p, q, r, s], [p, q, s, r], [q, p, r, s], [q, p, s, r]]
            .into_iter()
            .find(|&[y, x, z, w]| y == z && x == !w)
        {
            return Ok(!shared);
        }
        Ok(Bit::of(self.nodes.number(Node::And(a.min(b), a.max(b)))))
    }

    fn symbol(
        &mut self,
        position: usize,
        symbol: Symbol,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted> {
        let mut digits = Vec::new();
        self.choose(position, |digit, middle| {
            digits.push(digit.negated_if(symbol < middle));
            symbol >= middle
        });
        digits.into_iter().try_fold(Bit::TRUE, |all, digit| {
            Bit::fold(all, digit).map_or_else(|| self.and(all, digit, budget), Ok)
        })
    }

    fn example(
        &mut self,
        bit: Bit,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Exhausted> {
        let solution = self.solve(bit, budget)?;
        Ok(solution.map(|solution| {
            (0..length)
                .map(|position| self.choose(position, |digit, _| solution.holds(digit)))
                .collect()
        }))
    }

    fn nodes(&self) -> usize {
        self.nodes.len()
    }
}
