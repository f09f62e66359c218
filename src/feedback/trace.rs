//! One run, step by step, in the author's own names.

use crate::machine::context_free::cfg::{Cfg, Item};
use crate::machine::context_free::earley::Parser;
use crate::machine::context_free::pda::{self, Pda, Sipser};
use crate::machine::context_free::pda_run::Runs;
use crate::machine::finite::nfa::{self, Nfa};
use crate::machine::turing::tape::{Configuration, Tape};
use crate::machine::turing::tm::Tm;
use crate::machine::{Body, Machine, Names, Runner, State, Symbol, run_budget, show_word};
use crate::text::{clipped, counted, listed};
use serde::Serialize;
use std::collections::VecDeque;

/// Cells shown of a stack, and on each side of a head.
const WINDOW: usize = 24;
/// A PDA's run can be exponentially longer than its word.
const MOST_MOVES: usize = 200_000;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Step {
    pub number: u64,
    /// The state, a set of states, or a grammar's sentential form.
    pub state: String,
    /// The states to light up in a picture, and the arrow that led here.
    pub marks: Vec<State>,
    pub arrow: Option<(State, State)>,
    /// The move or rule that led here.
    pub by: String,
    /// Symbols of the word that have been read.
    pub read: usize,
    /// Top first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stack: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tapes: Vec<TapeView>,
}

#[derive(Clone, Debug, Serialize)]
pub struct TapeView {
    pub cells: Vec<String>,
    pub head: usize,
}

impl TapeView {
    fn new(tape: &Tape, tm: &Tm) -> TapeView {
        let reach = WINDOW as isize;
        let (low, high) = (
            tape.low.max(tape.head - reach),
            tape.high.min(tape.head + reach),
        );
        let cell = |position| {
            let cut = position == low && low > tape.low || position == high && high < tape.high;
            if cut {
                "…".to_string()
            } else {
                clipped(tm.symbol_name(tape.get(position)), 20)
            }
        };
        TapeView {
            cells: (low..=high).map(cell).collect(),
            head: (tape.head - low) as usize,
        }
    }

    /// `0 1 [x] 1`.
    pub fn line(&self) -> String {
        let cell = |(place, cell): (usize, &String)| {
            if place == self.head {
                format!("[{cell}]")
            } else {
                cell.clone()
            }
        };
        self.cells
            .iter()
            .enumerate()
            .map(cell)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

/// The first and the last steps of a run. A gap in the numbers shows what was left out.
#[derive(Debug, Serialize)]
#[serde(transparent)]
pub struct Trace {
    pub steps: VecDeque<Step>,
    /// For a TM that loops: the step from which its moves repeat.
    #[serde(skip)]
    pub loop_start: Option<u64>,
    #[serde(skip)]
    most: usize,
}

impl Trace {
    /// A nondeterministic machine shows an accepting run if it has one, and otherwise one that gets
    /// furthest.
    pub fn new(runner: &Runner, word: &[Symbol], most: usize) -> Trace {
        let mut trace = Trace {
            steps: VecDeque::new(),
            loop_start: None,
            most,
        };
        let machine = &runner.machine;
        match &*machine.body {
            Body::Dfa(dfa) => {
                let label = |read: usize| {
                    read.checked_sub(1)
                        .map_or(String::new(), |at| machine.alphabet[word[at]].to_string())
                };
                dfa.table.path(word).enumerate().for_each(|(read, state)| {
                    trace.enter(&dfa.states, state, label(read), read, None)
                });
            }
            Body::Nfa(nfa) if runner.accepts(word) => trace.accepting_path(machine, nfa, word),
            Body::Nfa(nfa) => {
                for (read, set) in nfa.automaton().path(word).enumerate() {
                    let marks: Vec<State> = set
                        .iter()
                        .map(|&state| state as State)
                        .filter(|&state| state < nfa.states.len())
                        .collect();
                    let state = format!(
                        "{{{}}}",
                        listed(
                            marks.iter().map(|&state| &nfa.states[state]),
                            marks.len(),
                            8
                        )
                    );
                    let by = read
                        .checked_sub(1)
                        .map_or(String::new(), |at| machine.alphabet[word[at]].to_string());
                    trace.push(Step {
                        state,
                        marks,
                        by,
                        read,
                        ..Step::default()
                    });
                }
            }
            Body::Regex(_) => {}
            Body::Transducer(_) => trace.transduction(runner, word),
            Body::Pda(pda) => {
                trace.pushdown(machine, pda, &pda.sipser(runner.semantics.accept_by), word)
            }
            Body::Cfg(cfg) => trace.derivation(machine, cfg, word),
            Body::Tm(tm) => trace.turing(runner, tm, word),
        }
        trace
    }

    fn push(&mut self, step: Step) {
        let number = self
            .steps
            .back()
            .map_or(0, |last| last.number + 1)
            .max(step.number);
        if self.steps.len() == self.most {
            self.steps.remove(self.most / 2);
        }
        self.steps.push_back(Step { number, ..step });
    }

    fn enter(
        &mut self,
        states: &Names,
        state: State,
        by: String,
        read: usize,
        stack: Option<Vec<String>>,
    ) {
        let arrow = self.steps.back().map(|last| (last.marks[0], state));
        self.push(Step {
            state: clipped(&states[state], 40),
            marks: vec![state],
            arrow,
            by,
            read,
            stack,
            ..Step::default()
        });
    }

    /// An NFA is a PDA that leaves its stack alone.
    fn accepting_path(&mut self, machine: &Machine, nfa: &Nfa, word: &[Symbol]) {
        let stackless = |step: &nfa::Move| pda::Move {
            from: step.from,
            read: step.read.clone(),
            pop: Vec::new(),
            push: Vec::new(),
            to: step.to,
        };
        let pda = Pda {
            states: nfa.states.clone(),
            stack: Names::default(),
            start: nfa.start_for(word),
            accept: nfa.accept.clone(),
            bottom: None,
            by_empty_stack: false,
            moves: nfa.moves.iter().map(stackless).collect(),
        };
        self.pushdown(machine, &pda, &pda.sipser(Default::default()), word);
    }

    fn pushdown(&mut self, machine: &Machine, pda: &Pda, sipser: &Sipser, word: &[Symbol]) {
        let has_stack = matches!(*machine.body, Body::Pda(_));
        let budget = &mut run_budget(u64::MAX);
        let Some(run) = Runs::new(sipser, word, budget)
            .ok()
            .and_then(|runs| runs.best(|state| state < pda.states.len(), MOST_MOVES))
        else {
            return;
        };
        let (mut stack, mut read) = (Vec::from_iter(pda.bottom), 0);
        let view = |stack: &[Symbol]| {
            let top = stack
                .iter()
                .rev()
                .take(WINDOW)
                .map(|&symbol| clipped(&pda.stack[symbol], 20));
            has_stack.then(|| {
                top.chain((stack.len() > WINDOW).then(|| "…".to_string()))
                    .collect()
            })
        };
        self.enter(&pda.states, pda.start, String::new(), 0, view(&stack));
        for step in run
            .iter()
            .filter_map(|step| step.origin)
            .map(|origin| &pda.moves[origin])
        {
            stack.truncate(stack.len() - step.pop.len());
            stack.extend(step.push.iter().rev());
            read += step.read.len();
            let by = if has_stack {
                pda.label(step, &machine.alphabet)
            } else {
                machine.alphabet.show(&step.read)
            };
            self.enter(&pda.states, step.to, by, read, view(&stack));
        }
    }

    fn transduction(&mut self, runner: &Runner, word: &[Symbol]) {
        let Some((transducer, steps)) = runner.transducer() else {
            return;
        };
        let entering = |state: State| Step {
            state: clipped(&transducer.show_state(state), 40),
            marks: vec![state],
            ..Step::default()
        };
        self.push(entering(transducer.start));
        for (step, read) in steps.path(transducer.start, word).zip(1..) {
            if let Some(taken) = transducer.completed_by(step) {
                self.push(Step {
                    arrow: Some((taken.from, taken.to)),
                    by: transducer.label(taken, &runner.machine.alphabet),
                    read,
                    ..entering(taken.to)
                });
            }
        }
    }

    /// A leftmost derivation.
    fn derivation(&mut self, machine: &Machine, cfg: &Cfg, word: &[Symbol]) {
        let parser = Parser::new(&cfg.grammar);
        let chart = parser.parse(word, &mut run_budget(u64::MAX));
        let Some(rules) = chart.ok().and_then(|chart| chart.derivation(MOST_MOVES)) else {
            return;
        };
        let (mut done, mut rest) = (Vec::new(), vec![Item::Variable(cfg.grammar.start)]);
        let form = |done: &[Item], rest: &[Item]| {
            let (before, after) = (
                &done[done.len().saturating_sub(WINDOW)..],
                rest.iter().rev().take(WINDOW),
            );
            let dots = |cut: bool| if cut { "…" } else { "" };
            let items: Vec<Item> = before.iter().chain(after).copied().collect();
            [
                dots(done.len() > WINDOW),
                &cfg.show(&items, &machine.alphabet),
                dots(rest.len() > WINDOW),
            ]
            .concat()
        };
        self.push(Step {
            state: form(&done, &rest),
            ..Step::default()
        });
        for rule in rules.into_iter().map(|index| &cfg.grammar.rules[index]) {
            rest.pop();
            rest.extend(rule.right.iter().rev());
            while let Some(terminal) = rest.pop_if(|item| item.terminal().is_some()) {
                done.push(terminal);
            }
            let read = done
                .iter()
                .zip(word)
                .take_while(|&(&item, &symbol)| item == Item::Terminal(symbol))
                .count();
            self.push(Step {
                state: form(&done, &rest),
                by: cfg.show_rule(rule, &machine.alphabet),
                read,
                ..Step::default()
            });
        }
    }

    fn turing(&mut self, runner: &Runner, tm: &Tm, word: &[Symbol]) {
        let Some(mut simulator) = runner.simulator() else {
            return;
        };
        let ending = simulator.run(word, runner.semantics.max_steps);
        let (half, mut last) = (self.most as u64 / 2, ending.last.steps);
        if let Some(cycle) = ending.cycle {
            // The simulator notices a loop some time after it has begun.
            let mut moves = Vec::new();
            simulator.replay(word, &ending, |_, taken| {
                moves.extend(taken.map(|index| index as u32))
            });
            let start = (0..cycle.start as usize)
                .rfind(|&step| moves[step] != moves[step + cycle.period as usize])
                .map_or(0, |step| step as u64 + 1);
            (self.loop_start, last) = (
                Some(start),
                last.min(start + (2 * cycle.period).max(3).min(half - 1)),
            );
        }
        // The picture shows the top level, where a block stands for all that is inside it.
        let outermost = |state: State| {
            std::iter::successors(Some(state), |&state| tm.nesting[state].parent)
                .last()
                .unwrap_or(state)
        };
        simulator.replay(word, &ending, |now: &Configuration, taken| {
            if now.steps <= last && (now.steps < half || now.steps + half > last) {
                let taken = taken.map(|index| &tm.moves[index]);
                self.push(Step {
                    number: now.steps,
                    state: clipped(&tm.states[now.state], 40),
                    marks: vec![outermost(now.state)],
                    arrow: taken
                        .filter(|step| tm.nesting[step.from].parent.is_none())
                        .map(|step| (step.from, step.to)),
                    by: taken
                        .map(|step| clipped(&tm.label(step), 80))
                        .unwrap_or_default(),
                    tapes: now
                        .tapes
                        .iter()
                        .map(|tape| TapeView::new(tape, tm))
                        .collect(),
                    ..Step::default()
                });
            }
        });
    }

    /// Each step, with the number of steps left out before it.
    fn with_gaps(&self) -> impl Iterator<Item = (u64, &Step)> {
        let before = std::iter::once(0).chain(self.steps.iter().map(|step| step.number + 1));
        before
            .zip(&self.steps)
            .map(|(expected, step)| (step.number - expected, step))
    }

    /// `e1 -1-> o1 -1-> e2`, or `S => 0S1 => 01` for a derivation.
    pub fn line(&self, derivation: bool) -> String {
        let part = |(gap, step): (u64, &Step)| match (step.number, derivation) {
            (0, _) => step.state.clone(),
            (_, true) => format!("{} => {}", if gap > 0 { " => …" } else { "" }, step.state),
            (_, false) => format!(
                "{} -{}-> {}",
                if gap > 0 { " …" } else { "" },
                step.by,
                step.state
            ),
        };
        self.with_gaps().map(part).collect()
    }

    /// A row for each step of a PDA or a TM on `word`.
    pub fn table(&self, word: &[String]) -> Vec<String> {
        let has_stack = self.steps.front().is_some_and(|step| step.stack.is_some());
        let header: &[&str] = if has_stack {
            &["step", "state", "unread", "stack (top first)"]
        } else {
            &["step", "state", "tape"]
        };
        let mut rows = vec![
            header
                .iter()
                .map(|title| title.to_string())
                .collect::<Vec<_>>(),
        ];
        for (gap, step) in self.with_gaps() {
            rows.extend((gap > 0).then(|| vec![format!("… {} left out …", counted(gap, "step"))]));
            let rest = match &step.stack {
                Some(stack) => vec![
                    clipped(&show_word(&word[step.read..]), WINDOW),
                    show_word(stack),
                ],
                None => step.tapes.iter().map(TapeView::line).collect(),
            };
            rows.push(
                [step.number.to_string(), step.state.clone()]
                    .into_iter()
                    .chain(rest)
                    .collect(),
            );
        }
        crate::text::aligned(&rows)
    }

    /// For `run --trace`.
    pub fn lines(&self, machine: &Machine, word: &[String]) -> Vec<String> {
        match &*machine.body {
            _ if self.steps.is_empty() => Vec::new(),
            Body::Pda(_) | Body::Tm(_) => self.table(word),
            body => vec![self.line(matches!(body, Body::Cfg(_)))],
        }
    }
}
