//! A guess is told to a student only as far as a comparison bears it out.

use super::{expression, powers};
use crate::compare::{self, Pair, Report, Verdict};
use crate::diagnostic::Source;
use crate::format::{Context, Document};
use crate::machine::{Model, Slips};
use crate::question::{Compare, Options, Question, Reference};
use crate::set::Set;
use std::sync::Arc;

/// Of comparing a machine with a set. It is too little for Z3 to get a turn.
const EFFORT: u64 = 1_500_000;

/// A sentence on the submission's own language. It says nothing of the reference.
pub fn describe(pair: &Pair) -> Option<String> {
    let model = pair.submission.machine.model();
    let is_a_language = pair.compare() == Compare::Accept && pair.inputs().is_everything();
    if !is_a_language || model == Model::Regex || model.is_transducer() {
        return None;
    }
    let verb = if model == Model::Cfg {
        "derives"
    } else {
        "accepts"
    };
    let (noun, (language, report)) = (model.noun(), as_expression(pair).or_else(|| as_set(pair))?);
    match report.verdict() {
        Verdict::Equivalent => Some(format!("Your {noun} {verb} {language}.")),
        Verdict::Bounded => {
            let length = match report.error_probability {
                Some(_) => report.exact_length,
                None => report.checked_length(),
            };
            Some(format!(
                "Up to length {}, your {noun} {verb} {language}.",
                length?
            ))
        }
        _ => None,
    }
}

fn source(text: &str) -> Arc<Source> {
    Arc::new(Source::new("the description", text.to_string()))
}

/// Over the alphabet of `pair`, and by its conventions.
fn question(pair: &Pair, reference: Reference) -> Arc<Question> {
    let alphabet = pair.question.alphabet.clone();
    Arc::new(Question::plain(
        reference,
        alphabet,
        Compare::Accept,
        pair.semantics(),
    ))
}

/// The submission is the reference here, and the guess is the answer.
fn as_expression(pair: &Pair) -> Option<(String, Report)> {
    let machine = &pair.submission.machine;
    let question = question(pair, Reference::of_machine(machine, pair.semantics()));
    let context = Context {
        model: Some(Model::Regex),
        ..question.context()
    };
    expression::guesses(machine).into_iter().find_map(|guess| {
        let document = Document::reread(&source(&guess.text), &Slips::new(), &context);
        let described = Pair::new(&question, &document.select(None).ok()?).ok()?;
        let report = compare::decide(&described, &Options::default());
        report.verdict().passes().then_some((guess.phrase, report))
    })
}

fn as_set(pair: &Pair) -> Option<(String, Report)> {
    let machine = &pair.submission.machine;
    // A set with a relation between its exponents is not regular.
    if machine.model().is_regular() {
        return None;
    }
    let text = powers::guess(&pair.submission)?;
    let set = Set::read(&source(&text), Some(pair.alphabet())).ok()?;
    let question = question(pair, Reference::Set(Arc::new(set)));
    let options = Options {
        effort: Some(EFFORT),
        ..Options::default()
    };
    let report = compare::decide(&Pair::admitted(question, machine), &options);
    Some((format!("exactly {text}"), report))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Machine, Runner, all_words};
    use crate::question::{Statement, alphabet};
    use crate::testing::{Kind, random};

    fn described(text: &str) -> Option<String> {
        let machine = Machine::parse("m", text).unwrap();
        describe(&Pair::of(&machine, &machine, &Options::default()).unwrap())
    }

    #[test]
    fn textbook_languages_get_their_textbook_descriptions() {
        let cases = [
            ("S -> aSb | aS | ε", "{ aⁿbᵐ | n ≥ m }"),
            ("S -> aSb | ab", "{ aⁿbⁿ | n ≥ 1 }"),
            ("S -> 0S11 | 1", "{ 0ⁿ1²ⁿ⁺¹ | n ≥ 0 }"),
            ("S -> aSa | b", "{ aⁿbaⁿ | n ≥ 0 }"),
            ("S -> aSa | B\nB -> bB | ε", "{ aⁿbᵐaⁿ | n, m ≥ 0 }"),
            ("S -> aSc | B\nB -> bBc | ε", "{ aⁿbᵐcⁿ⁺ᵐ | n, m ≥ 0 }"),
            ("S -> abSc | ε", "{ (ab)ⁿcⁿ | n ≥ 0 }"),
            (
                "S -> aSb | A | B\nA -> aA | a\nB -> bB | b",
                "{ aⁿbᵐ | n ≠ m }",
            ),
            (
                "S -> XC | AY\nX -> aXb | ε\nY -> bYc | ε\nA -> aA | ε\nC -> cC | ε",
                "{ aⁿbᵐcᵏ | n = m or m = k }",
            ),
            ("S -> aS | bS | abA\nA -> ε", "`(a|b)*ab`"),
            ("S -> aS | bS | ε", "every word"),
            ("S -> aS | bS", "no word at all"),
            (
                "start: p\naccept: r\np -1-> p\np -0-> q\nq -0-> q\nq -1-> r\nr -0-> r\nr -1-> r",
                "`(0|1)*01(0|1)*`",
            ),
        ];
        for (text, language) in cases {
            let sentence = described(text).unwrap_or_default();
            assert!(sentence.contains(language), "{text}: {sentence}");
        }
    }

    #[test]
    fn a_guess_that_fails_on_a_long_word_is_not_told_as_the_language() {
        let needle = "S -> A | aaaaaaaaaaaaaab\nA -> aAb | ε";
        let sentence = described(needle).unwrap_or_default();
        assert!(!sentence.starts_with("Your"), "{sentence}");
        assert_eq!(described("S -> aSbS | ε"), None);
    }

    #[test]
    fn what_is_told_of_random_machines_is_true() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let mut told = 0;
        for kind in [Kind::Dfa, Kind::Nfa, Kind::Cfg, Kind::Pda].repeat(60) {
            let machine = random(kind, 2, rng).machine();
            let pair = Pair::of(&machine, &machine, &Options::default()).unwrap();
            let sentence = describe(&pair).unwrap_or_default();
            let own = Runner::new(&machine, pair.semantics());
            let statement = match (sentence.find('{'), sentence.split('`').nth(1)) {
                (Some(start), _) => Statement::Set(source(&sentence[start..sentence.len() - 1])),
                (_, Some(text)) => {
                    Statement::Machine(Machine::parse("e", format!("({text})|∅")).unwrap())
                }
                _ => continue,
            };
            let options = Options {
                alphabet: Some(alphabet::write(machine.alphabet.iter())),
                ..Options::default()
            };
            let question = Question::new(&statement, &options).unwrap();
            for word in all_words(2).take(255) {
                let expected = question.reference.expected(&word, 1_000).outcome();
                assert_eq!(expected, own.run(&word).outcome, "{sentence} {word:?}");
            }
            told += 1;
        }
        assert!(told > 40, "{told}");
    }
}
