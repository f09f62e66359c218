//! Doubts about a Turing machine whose output is compared: where it is, and on which inputs it
//! counts.

use super::vacuous::confirmation;
use crate::diagnostic::name_of;
use crate::machine::finite::dfa::Table;
use crate::machine::turing::tm::BLANK;
use crate::machine::{OutputRule, OutputTape, Runner, Semantics, Symbol, WordSet, show_output};
use crate::question::alphabet::{Alphabet, Basis};
use crate::question::definition::{Doubt, Question, Setting, Stake};
use crate::question::inputs;
use crate::question::options::{Compare, Options};
use crate::question::study::{Results, Sample, Samples, accepted_format, is_sign};
use std::sync::Arc;

const WHERE: &str = "where the output is";
const WHICH_INPUTS: &str = "which inputs are promised";

/// A question whose reference is a Turing machine, with what its runs show.
pub struct Studied<'a> {
    pub question: &'a Question,
    pub options: &'a Options,
    pub runner: &'a Runner,
    pub samples: &'a Samples,
    pub tapes: Vec<Results<'a>>,
}

impl<'a> Studied<'a> {
    pub fn new(question: &'a Question, options: &'a Options, samples: &'a Samples) -> Option<Self> {
        let runner = question.reference.runner()?;
        Some(Studied {
            question,
            options,
            runner,
            samples,
            tapes: Results::of(runner, samples),
        })
    }

    /// The conventions under which all of one tape is the output, and the settings that give them.
    pub fn whole_tape(&self, tape: usize) -> (Semantics, Vec<Setting>) {
        let mut semantics = self.question.semantics;
        let mut settings = Vec::new();
        if semantics.output != OutputRule::WholeTape {
            semantics.output = OutputRule::WholeTape;
            settings.push(Setting::new("output-rule", "whole-tape"));
        }
        if self.observed_tape() != tape {
            semantics.output_tape = OutputTape::Number(tape + 1);
            settings.push(Setting::new("output-tape", tape as i64 + 1));
        }
        (semantics, settings)
    }

    fn observed_tape(&self) -> usize {
        self.question
            .semantics
            .output_tape
            .among(self.tapes.len())
            .unwrap_or(0)
    }

    fn show(&self, cells: &[Symbol]) -> String {
        self.runner
            .machine
            .tm()
            .map_or(String::new(), |tm| show_output(&tm.tape.spell(cells)))
    }

    fn leaves(&self, sample: &Sample, tape: usize) -> String {
        let word = self.question.symbols().show(&sample.word);
        let left = self.show(&sample.ending.last.tapes[tape].output(OutputRule::WholeTape));
        let place = if self.tapes.len() > 1 {
            format!("tape {}", tape + 1)
        } else {
            "its tape".to_string()
        };
        format!("on {word} the reference leaves {left} on {place}")
    }

    /// What the reference does to a tape that it changes.
    pub fn example(&self, tape: usize) -> String {
        self.tapes[tape]
            .example
            .map_or(String::new(), |sample| self.leaves(sample, tape))
    }

    fn reading(&self, semantics: Semantics) -> Arc<Question> {
        Arc::new(self.question.observing(self.question.compare, semantics))
    }

    pub fn doubts(&self) -> Vec<Doubt> {
        let place = self
            .other_tape()
            .or_else(|| self.unseen())
            .or_else(|| self.partly_seen())
            .or_else(|| self.head_elsewhere());
        let promise = self.refused_inputs().or_else(|| self.two_arguments());
        [place, self.decider(), promise]
            .into_iter()
            .flatten()
            .collect()
    }

    /// Whether a machine that writes nothing could give the same outputs.
    fn is_idle(&self) -> bool {
        let (semantics, Some(simulator)) = (self.question.semantics, self.runner.simulator())
        else {
            return false;
        };
        let (mut is_empty, mut is_input) = (semantics.output != OutputRule::WholeTape, true);
        for sample in self.samples.finished() {
            let output = sample.ending.output(semantics).unwrap_or_default();
            let input = simulator.initial(&sample.word).tapes[self.observed_tape()]
                .output(OutputRule::WholeTape);
            is_empty &= output.is_empty();
            is_input &= output == input;
        }
        is_empty || is_input
    }

    /// The result is on another tape than the one that is observed.
    fn other_tape(&self) -> Option<Doubt> {
        let is_stated = self.options.output_tape.is_some();
        if self.tapes[self.observed_tape()].are_computed()
            || is_stated && (self.options.confirmed || !self.is_idle())
        {
            return None;
        }
        let tape = self.tapes.iter().rposition(Results::are_computed)?;
        let (semantics, remedy) = self.whole_tape(tape);
        let observed = self.observed_tape() + 1;
        let mut as_it_is = Vec::new();
        if !is_stated {
            as_it_is.push(Setting::new("output-tape", observed as i64));
        }
        if self.is_idle() {
            as_it_is.extend(confirmation());
        }
        Some(Doubt {
            topic: WHERE,
            message: format!(
                "{}, but the output is taken from tape {observed}, which holds no result",
                self.example(tape)
            ),
            remedies: vec![remedy, as_it_is],
            stake: Stake::Readings(vec![self.reading(semantics)]),
        })
    }

    /// The head ends where the rule sees nothing of the result.
    fn unseen(&self) -> Option<Doubt> {
        let tape = self.observed_tape();
        // A decider that is compared on both need not have an output.
        let is_decider = self.question.compare == Compare::Both
            && !self.samples.accepts_all()
            && !self.tapes[tape].are_computed();
        if self.options.confirmed || is_decider || !self.tapes[tape].changed() || !self.is_idle() {
            return None;
        }
        let (semantics, remedy) = self.whole_tape(tape);
        let rule = name_of(self.question.semantics.output);
        (!remedy.is_empty()).then(|| Doubt {
            topic: WHERE,
            message: format!("{}, but the rule {rule} sees none of that, so a machine that writes nothing would pass", self.example(tape)),
            remedies: vec![remedy, confirmation()],
            stake: Stake::Readings(vec![self.reading(semantics)]),
        })
    }

    /// No rule is stated, and the default sees only a part of a tidy tape.
    fn partly_seen(&self) -> Option<Doubt> {
        let tape = self.observed_tape();
        if self.options.output_rule.is_some()
            || self.options.confirmed
            || !self.tapes[tape].changed()
        {
            return None;
        }
        let (semantics, remedy) = self.whole_tape(tape);
        let outputs = |sample: &'a Sample| {
            Some((
                sample,
                sample.ending.output(self.question.semantics)?,
                sample.ending.output(semantics)?,
            ))
        };
        let runs: Vec<_> = self
            .samples
            .finished()
            .into_iter()
            .filter_map(outputs)
            .collect();
        // What is left outside the output is scratch if it has symbols that no input or output has.
        let mut is_tidy = vec![false; self.runner.machine.tm()?.tape.len()];
        is_tidy[BLANK..=self.runner.machine.tm()?.inputs].fill(true);
        for &cell in runs.iter().flat_map(|(_, seen, _)| seen) {
            is_tidy[cell] = true;
        }
        if runs
            .iter()
            .flat_map(|(_, _, whole)| whole)
            .any(|&cell| !is_tidy[cell])
        {
            return None;
        }
        let (sample, seen, _) = runs.iter().find(|(_, seen, whole)| seen != whole)?;
        let rule = name_of(self.question.semantics.output);
        Some(Doubt {
            topic: WHERE,
            message: format!(
                "{}, of which the rule {rule} sees only {}",
                self.leaves(sample, tape),
                self.show(seen)
            ),
            remedies: vec![remedy, vec![Setting::new("output-rule", rule)]],
            stake: Stake::Readings(vec![self.reading(semantics)]),
        })
    }

    /// For a drawing, the rule is guessed from where the reference happens to leave its head.
    fn head_elsewhere(&self) -> Option<Doubt> {
        let (semantics, remedy) = self.whole_tape(self.observed_tape());
        let rule = name_of(self.question.semantics.output);
        let is_guessed = self.runner.machine.is_jflap() && self.options.output_rule.is_none();
        (is_guessed && self.tapes[self.observed_tape()].changed()).then(|| Doubt {
            topic: WHERE,
            message:
                "the answer leaves the right tape, with its head elsewhere than the reference's"
                    .to_string(),
            remedies: vec![remedy, vec![Setting::new("output-rule", rule)]],
            stake: Stake::Leniency(self.reading(semantics)),
        })
    }

    /// The reference computes nothing, so it is probably there for the words that it accepts.
    fn decider(&self) -> Option<Doubt> {
        if self.question.compare != Compare::Output || self.tapes.iter().any(Results::are_computed)
        {
            return None;
        }
        let is_stated = self.options.compare.is_some();
        let (message, as_it_is) = match self.samples.first_refused() {
            Some(refused) if self.is_idle() && self.question.semantics.output != OutputRule::Jflap => {
                let word = self.question.symbols().show(&refused.word);
                let accepts_some = self.samples.accepted().next().is_some();
                (accepts_some && !self.options.confirmed).then_some(())?;
                (format!("the reference computes nothing and rejects {word}, but acceptance is not compared"), confirmation())
            }
            // It may reject only long words, by moves that no sample has reached.
            None if !is_stated && self.samples.taken.contains(&false) => (
                "the reference accepts every word that it was tried on, but seems to compute nothing".to_string(),
                vec![Setting::new("compare", "output")],
            ),
            _ => return None,
        };
        Some(Doubt {
            topic: "whether acceptance or the output counts",
            message,
            remedies: vec![vec![Setting::new("compare", "accept")], as_it_is],
            stake: Stake::Readings(vec![Arc::new(
                self.question
                    .observing(Compare::Accept, self.question.semantics),
            )]),
        })
    }

    /// Only outputs count and no inputs are promised, yet the reference turns some words away.
    fn refused_inputs(&self) -> Option<Doubt> {
        let computes = self.tapes.iter().any(Results::are_computed)
            && self.samples.accepted().next().is_some();
        if self.options.inputs.is_some()
            || self.options.confirmed
            || self.question.compare != Compare::Output
            || !computes
        {
            return None;
        }
        let refused = self
            .question
            .symbols()
            .show(&self.samples.first_refused()?.word);
        let format = accepted_format(self.runner, &self.question.inputs, self.samples);
        let text = format.and_then(|format| inputs::write(&format, self.question.symbols()));
        let mut remedies = Vec::from_iter(text.map(|text| vec![Setting::new("inputs", text)]));
        remedies.push(confirmation());
        let question = self
            .question
            .observing(Compare::Output, self.question.semantics);
        Some(Doubt {
            topic: WHICH_INPUTS,
            message: format!(
                "the reference does not accept {refused}, but an answer must do just as it does on that word too"
            ),
            remedies,
            stake: Stake::Readings(vec![Arc::new(Question {
                only_accepted: true,
                ..question
            })]),
        })
    }

    /// The alphabet has one separator, and the reference has no move for words with more or fewer.
    fn two_arguments(&self) -> Option<Doubt> {
        let symbols = self.question.symbols();
        let signs: Vec<Symbol> = (0..symbols.len())
            .filter(|&symbol| is_sign(&symbols[symbol]))
            .collect();
        let (None, &[separator]) = (&self.options.inputs, &signs[..]) else {
            return None;
        };
        let mut table = Table::new(symbols.len(), 0, vec![false, true]);
        for symbol in (0..symbols.len()).filter(|&symbol| symbol != separator) {
            table.set(0, symbol, Some(0));
            table.set(1, symbol, Some(1));
        }
        table.set(0, separator, Some(1));
        let pairs = WordSet::new(&table);
        if symbols.len() == 1 || !Samples::new(self.runner, &pairs)?.covers(self.samples) {
            return None;
        }
        let remedy = Setting::new("inputs", inputs::write(&pairs, symbols)?);
        let reading = Question {
            alphabet: Alphabet {
                basis: Basis::Promised,
                symbols: symbols.clone(),
            },
            inputs: Arc::new(pairs),
            ..self
                .question
                .observing(self.question.compare, self.question.semantics)
        };
        Some(Doubt {
            topic: WHICH_INPUTS,
            message: format!(
                "the answer is wrong only on words that do not have exactly one `{}`",
                &symbols[separator]
            ),
            remedies: vec![vec![remedy]],
            stake: Stake::Leniency(Arc::new(reading)),
        })
    }
}
