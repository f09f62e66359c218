//! Decides properties of finite automata for all words, through the transition monoid.
//!
//! If a claim uses its words only by joining, repeating and reversing them and handing them to
//! finite automata, then two words that move every state alike are interchangeable in it. There are
//! finitely many such classes, so it is enough to try the shortest word of each.

use crate::budget::{Budget, Exhausted, within};
use crate::expression::{Atom, Domain, Expr, Function, Node, Program, Value};
use crate::machine::finite::dfa::Table;
use crate::machine::finite::minimize::minimize;
use crate::machine::{Numbering, Symbol, Word};
use std::collections::BTreeMap;

/// States in all elements together.
const MOST_SIZE: usize = 16_000_000;
const MOST_COUNT: usize = 100_000;
const DEAD: u32 = u32::MAX;

/// How a value depends on the variables.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// Only on their classes.
    Finite,
    Machine(usize),
    /// A word whose class depends only on theirs. It may be a variable over some machine's
    /// alphabet.
    Word(Option<usize>),
    /// A `:nat` variable.
    Count,
}

struct Analysis<'a> {
    program: &'a Program,
    /// The machines that are given such words, and whether their states are looked at.
    machines: BTreeMap<usize, bool>,
    reverses: bool,
    steps: usize,
}

impl Analysis<'_> {
    fn shapes(&mut self, exprs: &[Expr], frame: &[Shape]) -> Option<Vec<Shape>> {
        exprs.iter().map(|expr| self.shape(expr, frame)).collect()
    }

    /// `None` if the expression is outside the fragment.
    fn shape(&mut self, expr: &Expr, frame: &[Shape]) -> Option<Shape> {
        use Shape::{Count, Finite, Machine, Word};
        // This also ends the inlining of recursive helpers.
        self.steps = self.steps.checked_sub(1)?;
        let finite = |shapes: &[Shape]| {
            shapes
                .iter()
                .all(|shape| matches!(shape, Finite | Machine(_)))
                .then_some(Finite)
        };
        crate::stack::with_room(256 << 10, 4 << 20, || match &expr.node {
            Node::Constant(value) => Some(if let Some(Atom::Machine(machine)) = value.atom() {
                Machine(machine)
            } else {
                Finite
            }),
            Node::Variable(place) => Some(frame[*place]),
            Node::And(parts) | Node::Or(parts) => finite(&self.shapes(parts, frame)?),
            Node::Implies(parts) => finite(&self.shapes(&parts[..], frame)?),
            Node::If(parts) => match self.shapes(&parts[..], frame)?[..] {
                [Finite, Finite, Finite] => Some(Finite),
                [Finite, Finite | Word(_), Finite | Word(_)] => Some(Word(None)),
                _ => None,
            },
            Node::Let(values, body) => {
                let mut frame = frame.to_vec();
                for value in values {
                    frame.push(self.shape(value, &frame)?);
                }
                self.shape(body, &frame)
            }
            Node::Member(domain, inner) => match (*domain, self.shape(inner, frame)?) {
                (_, Finite) | (Domain::Nat, Count) => Some(Finite),
                (Domain::Word(wanted), Word(Some(own))) => {
                    let machines = &self.program.world.machines;
                    machines[own]
                        .alphabet
                        .iter()
                        .all(|symbol| machines[wanted].symbol(symbol).is_some())
                        .then_some(Finite)
                }
                _ => None,
            },
            Node::Call(function, arguments) => {
                let shapes = self.shapes(arguments, frame)?;
                finite(&shapes).or_else(|| self.shape(&self.program.functions[*function], &shapes))
            }
            Node::Builtin(builtin, arguments) => {
                let shapes = self.shapes(arguments, frame)?;
                self.reverses |= builtin.function == Function::Reverse;
                finite(&shapes).or_else(|| match (builtin.function, &shapes[..]) {
                    (Function::Append | Function::Reverse, parts)
                        if parts.iter().all(|part| matches!(part, Finite | Word(_))) =>
                    {
                        Some(Word(None))
                    }
                    (Function::Cons, [Finite, Word(_)])
                    | (Function::Repeat, [Finite | Count, Finite | Word(_)])
                    | (Function::MakeList, [Count, Finite]) => Some(Word(None)),
                    (
                        Function::Accepts | Function::FinalState,
                        [Machine(machine), Word(_)] | [Word(_), Machine(machine)],
                    ) => {
                        *self.machines.entry(*machine).or_default() |=
                            builtin.function == Function::FinalState;
                        Some(Finite)
                    }
                    _ => None,
                })
            }
        })
    }
}

/// Values of one variable that stand for all the others.
pub enum Representatives {
    /// The shortest word of each class, shorter ones first.
    Words(Vec<Word>),
    /// The numbers below this one.
    Numbers(usize),
    /// A variable with finitely many values.
    All,
}

/// `None` if the claim is outside the fragment, or the monoid is too large.
pub fn representatives(
    program: &Program,
    domains: &[Domain],
    claim: &Expr,
    budget: &mut Budget,
) -> Option<Vec<Representatives>> {
    let shape = |domain: &Domain| match *domain {
        Domain::Word(machine) => Shape::Word(Some(machine)),
        Domain::Nat => Shape::Count,
        Domain::Element(_) | Domain::Bool => Shape::Finite,
    };
    let mut analysis = Analysis {
        program,
        machines: BTreeMap::new(),
        reverses: false,
        steps: 5_000,
    };
    (analysis.shape(claim, &domains.iter().map(shape).collect::<Vec<_>>())? == Shape::Finite)
        .then_some(())?;
    let bounds = &program.world.machines;
    let table = |(&machine, &states_count): (&usize, &bool)| {
        let table = bounds[machine].runner.machine.total_table(budget)?;
        Some((
            machine,
            if states_count {
                table
            } else {
                minimize(&table)
            },
        ))
    };
    let mut tables: Vec<(usize, Table)> =
        analysis.machines.iter().map(table).collect::<Option<_>>()?;
    // A word stands only for words that are inputs if it is one.
    for domain in domains {
        if let Domain::Word(machine) = *domain
            && !bounds[machine].named.inputs.is_everything()
        {
            tables.push((machine, bounds[machine].named.inputs.table().clone()));
        }
    }
    // How a symbol moves the states of all the tables, numbered one table after another.
    let action = |symbol: &Value| {
        let mut targets = Vec::new();
        for (machine, table) in &tables {
            let (first, read) = (targets.len(), bounds[*machine].symbol(symbol));
            targets.extend((0..table.len()).map(|state| {
                read.and_then(|a| table.next(state, a))
                    .map_or(DEAD, |to| (first + to) as u32)
            }));
        }
        targets
    };
    let states = tables.iter().map(|table| table.1.len()).sum();
    let mut monoid = |symbols: Vec<&Value>, reverses| {
        within(symbols.len() * states, MOST_SIZE).ok()?;
        Monoid::generate(
            &symbols.into_iter().map(action).collect::<Vec<_>>(),
            states,
            reverses,
            budget,
        )
        .ok()
    };
    let represent = |domain: &Domain| match *domain {
        Domain::Word(machine) => Some(Representatives::Words(
            monoid(bounds[machine].alphabet.iter().collect(), analysis.reverses)?.words,
        )),
        Domain::Nat => {
            let period = monoid(
                tables
                    .iter()
                    .flat_map(|table| &bounds[table.0].alphabet)
                    .collect(),
                false,
            )?
            .period()?;
            Some(Representatives::Numbers(states + 1 + period))
        }
        Domain::Element(_) | Domain::Bool => Some(Representatives::All),
    };
    domains.iter().map(represent).collect()
}

struct Monoid {
    /// Where a word sends each state, and then, if reversal counts, where its reverse does.
    elements: Numbering<[Vec<u32>; 2]>,
    words: Vec<Word>,
}

impl Monoid {
    fn generate(
        actions: &[Vec<u32>],
        states: usize,
        reverses: bool,
        budget: &mut Budget,
    ) -> Result<Monoid, Exhausted> {
        let then = |first: &[u32], second: &[u32]| {
            first
                .iter()
                .map(|&state| second.get(state as usize).copied().unwrap_or(DEAD))
                .collect()
        };
        let identity: Vec<u32> = (0..states as u32).collect();
        let mut monoid = Monoid {
            elements: Numbering::default(),
            words: vec![Word::new()],
        };
        monoid.elements.number([
            identity.clone(),
            if reverses { identity } else { Vec::new() },
        ]);
        let (mut done, mut size) = (0, 0);
        while let Some([forward, backward]) = monoid.elements.get(done).cloned() {
            for (symbol, action) in actions.iter().enumerate() {
                budget.spend(12 + states / 2)?;
                let element = [
                    then(&forward, action),
                    if reverses {
                        then(action, &backward)
                    } else {
                        Vec::new()
                    },
                ];
                if monoid.elements.number(element) == monoid.words.len() {
                    monoid
                        .words
                        .push([&monoid.words[done][..], &[symbol as Symbol]].concat());
                    size += 2 * states + 2 * monoid.words[done].len() + 32;
                }
            }
            within(size, MOST_SIZE)?;
            done += 1;
        }
        Ok(monoid)
    }

    /// A number p such that the powers of every element, from the number of states on, repeat every
    /// p.
    fn period(&self) -> Option<usize> {
        let mut period = 1;
        for [targets, _] in self.elements.iter() {
            // For each state, the walk that first met it and the step at which it did.
            let mut met = vec![None; targets.len()];
            for walk in 0..targets.len() {
                let (mut state, mut step) = (walk, 0);
                while met.get(state) == Some(&None) {
                    met[state] = Some((walk, step));
                    (state, step) = (targets[state] as usize, step + 1);
                }
                if let Some((_, entered)) = met
                    .get(state)
                    .copied()
                    .flatten()
                    .filter(|first| first.0 == walk && step > 0)
                {
                    period = (period..MOST_COUNT)
                        .step_by(period)
                        .find(|multiple| multiple % (step - entered) == 0)?;
                }
            }
        }
        Some(period)
    }
}
