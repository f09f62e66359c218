//! A question, and the doubts about it.

use super::alphabet::{self, Alphabet, Basis};
use super::options::{Compare, Options, REQUIRED_LENGTH};
use super::reference::Reference;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::Context;
use crate::limits;
use crate::machine::{Body, Machine, Names, Semantics, Word, WordSet};
use crate::text::counted;
use num_bigint::BigUint;
use std::sync::Arc;

/// Every student is asked the same one, whatever model they hand in.
#[derive(Clone)]
pub struct Question {
    pub reference: Reference,
    pub alphabet: Alphabet,
    /// The words on which an answer must be right.
    pub inputs: Arc<WordSet>,
    /// Those that the reference does not accept are left out too. Only a doubt reads a question so.
    pub only_accepted: bool,
    pub compare: Compare,
    /// An answer with one tape is refused, since that tape cannot stand for the output tape.
    pub needs_several_tapes: bool,
    /// A PDA is right if it is so by final state or by empty stack, whatever `semantics` says.
    pub accepts_either_way: bool,
    /// How an answer runs.
    pub semantics: Semantics,
    /// What a report should say of how the question was settled.
    pub notes: Vec<String>,
    pub doubts: Vec<Doubt>,
}

/// A way in which the question may not be the one that the instructor means.
#[derive(Clone)]
pub struct Doubt {
    /// What is open, in words that give nothing away to a student: "what is compared".
    pub topic: &'static str,
    /// For the instructor: what was seen of the reference.
    pub message: String,
    /// The ways to settle it, the likeliest first. Each is a list of lines to add.
    pub remedies: Vec<Vec<Setting>>,
    pub stake: Stake,
}

/// The marks that a doubt could change.
#[derive(Clone)]
pub enum Stake {
    /// Those that come out otherwise under one of these readings.
    Readings(Vec<Arc<Question>>),
    /// The failures that would pass under this reading. Nothing in the reference speaks for it, so
    /// only such an answer raises the doubt.
    Leniency(Arc<Question>),
    EveryPass,
    /// That of every comparison.
    EveryMark,
    /// Also those of tests, and for a well-formed machine.
    EveryCheck,
}

/// A key of a problem with its value, which is also a flag of `check`.
#[derive(Clone)]
pub struct Setting {
    pub key: &'static str,
    pub value: toml::Value,
}

impl Setting {
    pub fn new(key: &'static str, value: impl Into<toml::Value>) -> Setting {
        Setting {
            key,
            value: value.into(),
        }
    }

    /// As a line of an assignment.
    pub fn line(&self) -> String {
        format!("{} = {}", self.key, self.value)
    }

    /// As it is typed in a shell.
    pub fn flag(&self) -> String {
        let is_plain = |text: &str| text.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
        match &self.value {
            toml::Value::Boolean(_) => format!("--{}", self.key),
            toml::Value::String(text) if is_plain(text) => format!("--{} {text}", self.key),
            toml::Value::String(text) => {
                format!("--{} '{}'", self.key, text.replace('\'', r"'\''"))
            }
            number => format!("--{} {number}", self.key),
        }
    }
}

impl Doubt {
    /// `add A and B, or else C`, with each setting spelled by `spell`.
    pub fn advice(&self, spell: impl Fn(&Setting) -> String) -> String {
        let remedy = |settings: &Vec<Setting>| {
            let quoted: Vec<String> = settings
                .iter()
                .map(|setting| format!("`{}`", spell(setting)))
                .collect();
            quoted.join(" and ")
        };
        if self.remedies.is_empty() {
            return "correct the problem".to_string();
        }
        let remedies: Vec<String> = self.remedies.iter().map(remedy).collect();
        format!("add {}", remedies.join(", or else "))
    }

    pub fn warning(&self, spell: impl Fn(&Setting) -> String) -> Diagnostic {
        Diagnostic::warning(Code::Doubt, &self.message).help(self.advice(spell))
    }
}

impl Question {
    /// What the text of an answer is read by.
    pub fn context(&self) -> Context {
        Context {
            alphabet: Some(Arc::new(self.symbols().without_blank())),
            model: self.reference.machine().map(Machine::model),
            is_answer: true,
        }
    }

    /// A question about every word, on which there is nothing to remark.
    pub fn plain(
        reference: Reference,
        alphabet: Alphabet,
        compare: Compare,
        semantics: Semantics,
    ) -> Question {
        Question {
            inputs: Arc::new(WordSet::everything(alphabet.symbols.len())),
            only_accepted: false,
            needs_several_tapes: false,
            accepts_either_way: false,
            notes: Vec::new(),
            doubts: Vec::new(),
            reference,
            alphabet,
            compare,
            semantics,
        }
    }

    pub fn symbols(&self) -> &Arc<Names> {
        &self.alphabet.symbols
    }

    /// The numbers of the symbols, or the first that is outside the alphabet.
    pub fn word<'a>(&self, symbols: &'a [String]) -> Result<Word, &'a str> {
        match self.reference.machine() {
            Some(machine) => machine.word(symbols),
            None => symbols
                .iter()
                .map(|symbol| self.symbols().find(symbol).ok_or(symbol.as_str()))
                .collect(),
        }
    }

    /// The doubts that the instructor should settle before any answer comes in.
    pub fn open_doubts(&self) -> impl Iterator<Item = &Doubt> {
        self.doubts
            .iter()
            .filter(|doubt| !matches!(doubt.stake, Stake::Leniency(_)))
    }

    /// The same reference and inputs, observed in another way, and without doubts.
    pub fn observing(&self, compare: Compare, semantics: Semantics) -> Question {
        let reference = match self.reference.machine() {
            Some(machine) => Reference::of_machine(machine, semantics),
            None => self.reference.clone(),
        };
        Question {
            reference,
            compare,
            semantics,
            doubts: Vec::new(),
            ..self.clone()
        }
    }

    /// The length that an answer must be right up to, if it is not proved right.
    pub fn required_length(&self, options: &Options) -> usize {
        let length = options.max_length.unwrap_or_else(|| self.default_length());
        length.min(self.inputs.longest().unwrap_or(usize::MAX))
    }

    fn default_length(&self) -> usize {
        /// Lengths past the shortest input that are always required.
        const MARGIN: usize = 4;
        /// As many words as can be tried one by one, which some expressions have to be.
        const MOST_WORDS: usize = 200_000;
        let shortest = self.inputs.shortest().unwrap_or(0);
        let length = REQUIRED_LENGTH.max(shortest + MARGIN);
        if self.reference.formula().is_none() {
            return length;
        }
        let totals = self.inputs.counts().scan(BigUint::ZERO, |total, count| {
            *total += count;
            Some(total.clone())
        });
        let affordable = totals
            .take(length + 1)
            .take_while(|total| *total <= MOST_WORDS.into());
        affordable.count().saturating_sub(1).max(shortest)
    }

    /// The question as it is put to this machine. The error says why it cannot be.
    pub fn put_to(self: &Arc<Self>, answer: &Machine) -> Result<Arc<Question>, Diagnostic> {
        self.admit(answer)?;
        Ok(self.widened_for(answer)?.map_or(self.clone(), Arc::new))
    }

    /// Whether the question can be put to this machine at all.
    pub fn admit(&self, answer: &Machine) -> Result<(), Diagnostic> {
        self.alphabet.admit(answer)?;
        let model = answer.model().with_article();
        let refusal = |message: String| Diagnostic::error(Code::WrongModel, message);
        let error = match (self.compare.sees_output(), &*answer.body) {
            (false, Body::Transducer(_)) => refusal(format!(
                "the languages are to be compared, and {model} has none"
            )),
            (true, Body::Tm(tm)) if !self.has_output_tape(tm.tapes) => refusal(format!(
                "the output-tape is one that this machine lacks: it has {}",
                counted(tm.tapes, "tape")
            )),
            (false, _) | (true, Body::Tm(_) | Body::Transducer(_)) => return Ok(()),
            (true, _) => {
                let help = match self.reference.is_transducer() {
                    true => "use a Mealy or Moore machine",
                    false => "use a Turing machine",
                };
                refusal(format!(
                    "the outputs are to be compared, and {model} has none"
                ))
                .help(help)
            }
        };
        Err(answer.locate(error, answer.origin.form))
    }

    fn has_output_tape(&self, tapes: usize) -> bool {
        let is_too_few = self.needs_several_tapes && tapes == 1;
        self.semantics.output_tape.among(tapes).is_some() && !is_too_few
    }

    /// Where the alphabet is open and the answer reads other symbols, the same question over
    /// those too: an answer must not accept more than the reference does.
    fn widened_for(&self, answer: &Machine) -> Result<Option<Question>, Diagnostic> {
        let Some(runner) = self.reference.runner().filter(|_| self.alphabet.is_open()) else {
            return Ok(None);
        };
        let is_declared = self.alphabet.basis == Basis::Declared;
        // A declaration binds a Turing machine, which cannot be run on other symbols.
        if is_declared && (runner.machine.tm().is_some() || answer.tm().is_some()) {
            return Ok(None);
        }
        let mut others = self.alphabet.others(answer);
        if let Some(tm) = runner.machine.tm() {
            others.retain(|symbol| tm.tape.exact(symbol).is_none());
        }
        let states = |machine: &Machine| machine.dfa().map_or(0, |dfa| dfa.table.len());
        if states(answer).max(states(&runner.machine)) * (self.symbols().len() + others.len())
            > limits::TABLE
        {
            return Err(Diagnostic::error(
                Code::Limit,
                "the two machines together have too many symbols for so many states",
            ));
        }
        if others.is_empty() {
            return Ok(None);
        }
        let mut notes = self.notes.clone();
        notes.push(format!(
            "The submission also reads {}, so words with that were compared too.",
            alphabet::show(&others)
        ));
        let mut symbols: Vec<&str> = self.symbols().iter().chain(others).collect();
        if !is_declared {
            symbols.sort_unstable();
        }
        let symbols: Arc<Names> = Arc::new(symbols.into_iter().collect());
        let split_at = self
            .semantics
            .split_at
            .and_then(|old| symbols.exact(&self.symbols()[old]));
        let reference = Reference::of_machine(
            &runner.machine.over(&symbols),
            Semantics {
                split_at,
                ..runner.semantics
            },
        );
        let alphabet = Alphabet {
            symbols,
            ..self.alphabet
        };
        Ok(Some(Question {
            only_accepted: self.only_accepted,
            needs_several_tapes: self.needs_several_tapes,
            accepts_either_way: self.accepts_either_way,
            notes,
            ..Question::plain(
                reference,
                alphabet,
                self.compare,
                Semantics {
                    split_at,
                    ..self.semantics
                },
            )
        }))
    }
}
