//! Guesses which of the symbols that a drawn Turing machine reads are its input.
//!
//! There are two signs. A symbol is needed if some move is taken only when the input holds it. And
//! by custom, inputs are digits and early letters, and marks are capitals and x, y and z.

use super::samples::Samples;
use crate::diagnostic::Diagnostic;
use crate::format::word;
use crate::machine::{Machine, Runner, Symbol, WordSet};
use crate::question::options::Options;

/// Each symbol that is tried costs a round of samples. Any further ones go by their names.
const MOST_TRIED: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub enum Custom {
    Digit,
    Letter,
    /// Such as `#` or `$`: a separator in the input, or a marker of the machine's own.
    Sign,
    Mark,
}

impl Custom {
    pub fn of(name: &str) -> Custom {
        match name.chars().collect::<Vec<char>>()[..] {
            ['0'..='9'] => Custom::Digit,
            ['a'..='w'] => Custom::Letter,
            [only] if !only.is_alphanumeric() => Custom::Sign,
            _ => Custom::Mark,
        }
    }
}

pub fn is_sign(name: &str) -> bool {
    Custom::of(name) == Custom::Sign
}

/// Each list is sorted.
#[derive(Default)]
pub struct Guess {
    pub inputs: Vec<String>,
    pub work_symbols: Vec<String>,
    /// Those of the inputs that may well be work symbols.
    pub maybe_work: Vec<String>,
    /// Other symbols that may well be inputs.
    pub maybe_input: Vec<String>,
}

/// What the runs say of one symbol.
#[derive(Clone, Copy)]
struct Evidence {
    custom: Custom,
    /// A test or `split-at` uses it.
    stated: bool,
    /// The machine never writes it, so it can only come from the input.
    never_written: bool,
    needed: bool,
    /// A move from the start state needs it.
    needed_at_start: bool,
}

#[derive(PartialEq)]
enum Kind {
    Input,
    ProbablyInput,
    ProbablyWork,
    Work,
}

impl Guess {
    pub fn new(machine: &Machine, options: &Options) -> Result<Guess, Diagnostic> {
        let separator = options.split_at.as_deref().map(str::trim);
        let machine = machine.widened(separator.into_iter());
        let examples = options
            .examples
            .iter()
            .flat_map(|text| word::split(text, &machine.alphabet));
        let stated: Vec<String> = examples.chain(separator.map(String::from)).collect();
        let runner = Runner::new(&machine, options.semantics(&machine.alphabet)?);
        let evidence = evidence(&runner, &stated);

        let mut guess = Guess::default();
        let mut symbols: Vec<(&str, Evidence)> = machine
            .alphabet
            .iter()
            .zip(evidence.iter().copied())
            .collect();
        symbols.sort_by_key(|&(name, _)| name);
        for (name, own) in symbols {
            let lists = match classify(own, &evidence) {
                Kind::Input => vec![&mut guess.inputs],
                Kind::ProbablyInput => vec![&mut guess.inputs, &mut guess.maybe_work],
                Kind::ProbablyWork => vec![&mut guess.work_symbols, &mut guess.maybe_input],
                Kind::Work => vec![&mut guess.work_symbols],
            };
            for list in lists {
                list.push(name.to_string());
            }
        }
        if machine.tm().is_some_and(|tm| tm.has_wildcard()) {
            guess.add_what_a_wildcard_may_read();
        }
        Ok(guess)
    }

    /// A machine that skips with a wildcard may name only one symbol of a binary alphabet.
    fn add_what_a_wildcard_may_read(&mut self) {
        for [first, second] in [["0", "1"], ["1", "0"], ["a", "b"], ["b", "a"]] {
            let is_peer = |name: &&String| Custom::of(name) == Custom::of(first);
            let named = self.inputs.iter().chain(&self.work_symbols).filter(is_peer);
            if named.eq([first].iter()) && self.inputs.iter().any(|name| name == first) {
                self.maybe_input.push(second.to_string());
            }
        }
    }
}

/// Leaves out one symbol after another, marks first, for as long as the same moves are taken.
fn evidence(runner: &Runner, stated: &[String]) -> Vec<Evidence> {
    let (alphabet, Some(tm)) = (&runner.machine.alphabet, runner.machine.tm()) else {
        return Vec::new();
    };
    let written = tm.written_anew();
    let first_look = |(symbol, name): (Symbol, &str)| Evidence {
        custom: Custom::of(name),
        stated: stated.iter().any(|known| known == name),
        never_written: !written[tm.cell(symbol)],
        needed: true,
        needed_at_start: false,
    };
    let mut evidence: Vec<Evidence> = alphabet.iter().enumerate().map(first_look).collect();
    let mut open: Vec<Symbol> = (0..alphabet.len())
        .filter(|&symbol| !evidence[symbol].never_written && !evidence[symbol].stated)
        .collect();
    open.sort_by_key(|&symbol| std::cmp::Reverse(evidence[symbol].custom as u8));

    let sample = |allowed: &[bool]| {
        Samples::new(
            runner,
            &WordSet::over(allowed.len(), |symbol| allowed[symbol]),
        )
    };
    let mut allowed = vec![true; alphabet.len()];
    let Some(mut with) = sample(&allowed).filter(|_| !open.is_empty()) else {
        return evidence;
    };
    for &symbol in open.iter().take(MOST_TRIED) {
        allowed[symbol] = false;
        let Some(without) = sample(&allowed) else {
            break;
        };
        let is_lost = |step: usize| with.taken[step] && !without.taken[step];
        let own = &mut evidence[symbol];
        own.needed = !without.covers(&with);
        own.needed_at_start =
            (0..tm.moves.len()).any(|step| is_lost(step) && tm.moves[step].from == tm.start);
        allowed[symbol] = own.needed;
        if !own.needed {
            with = without;
        }
    }
    evidence
}

fn classify(own: Evidence, all: &[Evidence]) -> Kind {
    let needs = |custom: Custom| {
        all.iter()
            .any(|other| other.needed && other.custom == custom)
    };
    let has_customary_inputs = needs(Custom::Digit) || needs(Custom::Letter);
    match own.custom {
        _ if own.stated => Kind::Input,
        Custom::Mark if has_customary_inputs && own.never_written => Kind::ProbablyInput,
        // Drawings often have moves on marks that no input can reach, so being needed says little.
        Custom::Mark if has_customary_inputs && own.needed_at_start => Kind::ProbablyWork,
        Custom::Mark if has_customary_inputs => Kind::Work,
        _ if own.never_written => Kind::Input,
        Custom::Sign if own.needed => Kind::ProbablyInput,
        Custom::Digit if own.needed && needs(Custom::Letter) && !own.needed_at_start => {
            Kind::ProbablyInput
        }
        Custom::Letter if own.needed && needs(Custom::Digit) && !own.needed_at_start => {
            Kind::ProbablyInput
        }
        _ if own.needed => Kind::Input,
        Custom::Digit | Custom::Letter if needs(own.custom) => Kind::ProbablyWork,
        _ => Kind::Work,
    }
}
