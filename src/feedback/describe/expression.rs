//! Guesses at a short regular expression for a small automaton.

use super::simplify::Term;
use crate::budget::Budget;
use crate::format::regex::{Dialect, print};
use crate::machine::finite::automaton::{Automaton, Subsets};
use crate::machine::finite::dfa::Table;
use crate::machine::finite::minimize::minimize;
use crate::machine::{Machine, Word, all_words, marked};

/// Of the machine as it was written, and of an automaton whose states are eliminated.
const MOST_SIZE: usize = 200;
const MOST_STATES: usize = 9;
const MOST_SYMBOLS: usize = 6;
const MOST_NODES: usize = 200;
/// A longer expression is harder to read than the machine.
const MOST_CHARACTERS: usize = 36;
/// Short words, which rule out most wrong guesses at once.
const SAMPLES: usize = 127;
const WORK: u64 = 100_000;

pub struct Guess {
    pub text: String,
    /// What follows "accepts".
    pub phrase: String,
}

/// The most readable first.
pub fn guesses(machine: &Machine) -> Vec<Guess> {
    let symbols = machine.alphabet.len();
    if machine.size() > MOST_SIZE || !(1..=MOST_SYMBOLS).contains(&symbols) {
        return Vec::new();
    }
    let Some(table) = machine.total_table(&mut Budget::new(WORK)) else {
        return Vec::new();
    };
    let minimal = minimize(&table);
    let own = machine.automaton().filter(|_| machine.dfa().is_none());
    let backwards = reversed(&minimal).and_then(|table| eliminated(&Automaton::from_table(&table)));
    let exact = [
        eliminated(&Automaton::from_table(&minimal)),
        own.as_ref().and_then(eliminated),
        backwards.map(Term::reversed),
    ];
    let anything = Term::choice((0..symbols).map(Term::Symbol)).star();
    let guess = |term: Term| {
        let text = print(&term.regex(), &machine.alphabet, Dialect::Text('|')).ok()?;
        let phrase = match term {
            _ if term == anything => "every word".to_string(),
            Term::Choice(none) if none.is_empty() => "no word at all".to_string(),
            Term::Row(none) if none.is_empty() => "only the empty word".to_string(),
            _ => format!("exactly the words that match `{text}`"),
        };
        (text.chars().count() <= MOST_CHARACTERS).then_some(Guess { text, phrase })
    };
    let mut guesses: Vec<Guess> = exact.into_iter().flatten().filter_map(guess).collect();
    guesses.sort_by_key(|guess| guess.text.chars().count());
    // An idiom reads better than what elimination finds, even where that is shorter.
    guesses.splice(..0, idiom(&minimal, &anything).and_then(guess));
    guesses
}

fn eliminated(automaton: &Automaton) -> Option<Term> {
    let small = Some(automaton).filter(|it| it.len() <= MOST_STATES)?;
    let regex = small.regex(&mut Budget::new(WORK)).ok()?;
    (regex.nodes.len() <= MOST_NODES).then(|| Term::of(&regex))
}

/// The minimal DFA of the words backwards, which is small where the end of a word decides.
fn reversed(table: &Table) -> Option<Table> {
    let accept = (0..table.len()).map(|state| state == table.start);
    let mut automaton = Automaton::new(0, accept.collect());
    automaton.start = automaton.add_state(false);
    for state in marked(&table.accept) {
        automaton.add_path(automaton.start, &[], state);
    }
    for (from, symbol, to) in table.moves() {
        automaton.add_path(to, &[symbol], from);
    }
    // The subsets are all but minimal (Brzozowski), so too many of them end the attempt.
    let (mut subsets, budget) = (
        Subsets::new(&automaton, table.symbols),
        &mut Budget::new(WORK),
    );
    for state in 0..=MOST_STATES + 1 {
        if state == subsets.table.len() {
            return Some(minimize(&subsets.table));
        }
        for symbol in 0..table.symbols {
            subsets.next(state, symbol, budget).ok()?;
        }
    }
    None
}

/// "Ends in" or "contains" one of the shortest words, where the samples agree. Elimination does
/// not find these.
fn idiom(table: &Table, anything: &Term) -> Option<Term> {
    let samples: Vec<Word> = all_words(table.symbols).take(SAMPLES).collect();
    let mut accepted = samples.iter().filter(|word| table.accepts(word)).peekable();
    let length = accepted
        .peek()
        .map(|word| word.len())
        .filter(|&it| it > 0)?;
    let shortest: Vec<&Word> = accepted.take_while(|word| word.len() == length).collect();
    let spelled = |word: &&Word| Term::row(word.iter().copied().map(Term::Symbol));
    let core = Term::choice(shortest.iter().map(spelled));
    let is_language = |test: &dyn Fn(&Word, &Word) -> bool| {
        let holds = |word| shortest.iter().any(|part| test(word, part));
        samples
            .iter()
            .all(|word| holds(word) == table.accepts(word))
    };
    let ending = Term::row([anything.clone(), core]);
    if is_language(&|word, part| word.ends_with(part)) {
        Some(ending)
    } else if is_language(&|word, part| word.windows(length).any(|it| it == part)) {
        Some(Term::row([ending, anything.clone()]))
    } else {
        None
    }
}
