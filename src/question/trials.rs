//! What an instructor is shown of a question: a few sample runs, and machines that should not pass.

use super::definition::Question;
use super::options::{Compare, DEFAULT_EFFORT};
use super::reference::{Expected, Reference};
use super::study::{Samples, accepted_format};
use crate::budget::Budget;
use crate::machine::finite::dfa;
use crate::machine::turing::tm::{Action, BLANK, BLANK_NAME, Direction, Move, Nesting, Read, Tm};
use crate::machine::{Body, Machine, Names, Outcome, OutputRule, Word, WordSet, show_output};

/// Sample runs of each outcome.
const SHOWN: usize = 3;

impl Question {
    /// What is compared, as the object of "compared on".
    pub fn observed(&self) -> String {
        if self.reference.is_transducer() {
            let exception = ", less that of a Moore machine's initial state";
            let skips = self.semantics.skips_initial_output;
            return format!("output{}", if skips { exception } else { "" });
        }
        let place = match self.semantics.output {
            OutputRule::LeftOfHead => "the tape left of the head",
            OutputRule::WholeTape => "the whole tape",
            OutputRule::Jflap => "from the head to the first blank, on acceptance",
        };
        let tape = match self.semantics.output_tape {
            crate::machine::OutputTape::Number(1) => String::new(),
            crate::machine::OutputTape::Number(number) => {
                format!("; of several tapes, tape {number}")
            }
            crate::machine::OutputTape::Last => "; of several tapes, the last".to_string(),
        };
        match self.compare {
            Compare::Accept => "acceptance".to_string(),
            Compare::Halt => "acceptance and halting".to_string(),
            Compare::Output => format!("output ({place}{tape})"),
            Compare::Both => format!("acceptance and output ({place}{tape})"),
        }
    }

    /// An expression for the inputs, if there is a short one.
    pub fn inputs_text(&self) -> Option<String> {
        super::inputs::write(&self.inputs, self.symbols())
    }

    /// Short inputs with what is expected on each: a few that are accepted, and a few that are not.
    pub fn sample_runs(&self) -> Vec<[String; 2]> {
        let mut accepted = Vec::new();
        let mut others = Vec::new();
        for word in self.sample_words() {
            let expected = self
                .reference
                .expected(&word, self.semantics.max_steps.min(20_000));
            let runs = if expected.outcome() == Outcome::Accept {
                &mut accepted
            } else {
                &mut others
            };
            runs.push((word, expected));
        }
        // The very shortest words are the least telling.
        let spread = |runs: Vec<(Word, Expected)>| {
            let picks = [0, 2, 5, 12]
                .into_iter()
                .take(SHOWN + usize::from(self.compare.sees_output()));
            let mut picks: Vec<usize> = picks
                .map(|pick| pick.min(runs.len().saturating_sub(1)))
                .collect();
            picks.dedup();
            picks
                .into_iter()
                .filter_map(move |pick| runs.get(pick).cloned())
        };
        let runs = spread(accepted).chain(spread(others).take(SHOWN));
        runs.map(|(word, expected)| [self.symbols().show(&word), self.describe(&expected)])
            .collect()
    }

    fn sample_words(&self) -> Vec<Word> {
        const WORDS: usize = 400;
        let samples = self
            .reference
            .runner()
            .and_then(|runner| Samples::new(runner, &self.inputs));
        match samples {
            Some(samples) => samples.runs.into_iter().map(|sample| sample.word).collect(),
            None => {
                let budget = &mut Budget::new(DEFAULT_EFFORT / 10);
                let is_affordable = |word: &Word| {
                    budget
                        .spend(self.reference.expected(word, 0).work())
                        .is_ok()
                };
                let first = self.inputs.iter().take(WORDS);
                let mut words: Vec<Word> = first.take_while(is_affordable).collect();
                words.extend(self.long_members(words.last().map_or(0, Vec::len)));
                words
            }
        }
    }

    /// A sparse set has few members among the first words. These are longer than `length`.
    fn long_members(&self, length: usize) -> Vec<Word> {
        const MEMBERS: usize = 20;
        let Reference::Set(set) = &self.reference else {
            return Vec::new();
        };
        let mut members = set.examples(MEMBERS, &mut Budget::new(DEFAULT_EFFORT / 10));
        members.retain(|word| word.len() > length && self.inputs.contains(word));
        members
    }

    /// The part of `expected` that is compared.
    fn describe(&self, expected: &Expected) -> String {
        let outcome = match (expected, expected.outcome()) {
            (Expected::Related, _) => return "any output that satisfies the condition".to_string(),
            (Expected::Undefined { stop, .. }, _) => return format!("no value: {}", stop.reason()),
            (_, Outcome::Running) => return "no answer within the limit".to_string(),
            (_, Outcome::Reject) if self.reference.is_transducer() => "no output",
            (_, Outcome::Accept) => "accept",
            (_, Outcome::Reject) => "reject",
            (_, Outcome::Loop) => "never halt",
        };
        let output = self
            .reference
            .spell_output(expected)
            .filter(|_| self.compare.sees_output());
        match output.map(|output| show_output(&output)) {
            Some(output) if self.compare.sees_language() => {
                format!("{outcome}, with the output {output}")
            }
            Some(output) => format!("output {output}"),
            None => outcome.to_string(),
        }
    }

    /// Turing machines that compute nothing, each with what it does. They are for a question whose
    /// reference is a Turing machine or a function.
    pub fn idle_machines(&self) -> Vec<(&'static str, Machine)> {
        let computes = self.compare.sees_output() && !self.reference.is_transducer();
        if !self.reference.is_tm() && !computes {
            return Vec::new();
        }
        let mut machines = self.writing_nothing();
        let runner = self.reference.runner();
        let samples = runner
            .and_then(|runner| Samples::new(runner, &self.inputs))
            .filter(|samples| !samples.accepts_all());
        let format = runner
            .zip(samples)
            .and_then(|(runner, samples)| accepted_format(runner, &self.inputs, &samples));
        if let Some(format) = format {
            let rewinds = self.semantics.output == OutputRule::Jflap;
            machines.push((
                "only checks the input's format",
                self.scanner(Some(format.table()), rewinds),
            ));
        }
        machines
    }

    /// Those of the idle machines that accept every word.
    pub(super) fn writing_nothing(&self) -> Vec<(&'static str, Machine)> {
        let mut machines = vec![("does nothing", self.scanner(None, false))];
        if self.compare.sees_output() {
            let every_word = WordSet::everything(self.symbols().len());
            let scanner = self.scanner(Some(every_word.table()), false);
            machines.push(("only runs over its input", scanner));
        }
        machines
    }

    /// A machine that writes nothing. It reads its input as `table` does, or without one accepts at
    /// once. If it `rewinds`, it accepts on the first symbol.
    fn scanner(&self, table: Option<&dfa::Table>, rewinds: bool) -> Machine {
        let inputs = self.symbols().without_blank();
        let scanning = table.map_or(0, dfa::Table::len);
        let (back, done) = (scanning, scanning + 1);
        let step = |from, read, direction, to| Move {
            from,
            actions: vec![Action {
                read,
                bind: None,
                write: None,
                direction,
            }],
            to,
        };
        let mut moves = vec![
            step(back, Read::Not(BLANK), Direction::Left, back),
            step(back, Read::Symbol(BLANK), Direction::Right, done),
        ];
        for (from, symbol, to) in table.into_iter().flat_map(dfa::Table::moves) {
            if symbol < inputs.len() {
                moves.push(step(from, Read::Symbol(symbol + 1), Direction::Right, to));
            }
        }
        for state in table
            .into_iter()
            .flat_map(|table| crate::machine::marked(&table.accept))
        {
            let (direction, to) = if rewinds {
                (Direction::Left, back)
            } else {
                (Direction::Stay, done)
            };
            moves.push(step(state, Read::Symbol(BLANK), direction, to));
        }
        let tm = Tm {
            states: Names::numbered("q", done + 1),
            tape: std::iter::once(BLANK_NAME).chain(inputs.iter()).collect(),
            inputs: inputs.len(),
            tapes: 1,
            start: table.map_or(done, |table| table.start),
            accept: (0..=done).map(|state| state == done).collect(),
            reject: None,
            nesting: vec![Nesting::default(); done + 1],
            moves,
        };
        Machine::new(inputs, Body::Tm(tm))
    }
}
