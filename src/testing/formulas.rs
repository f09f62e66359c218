//! Random expressions, evaluated on all words at once and on one word after another.

use super::round::{is_coverage_met, seeded};
use super::{Kind, oracle, random};
use crate::budget::Budget;
use crate::compare::count::{Tally, by_running, by_unrolling};
use crate::compare::search::difference::Encoder;
use crate::diagnostic::Source;
use crate::encode::expression::accepts;
use crate::encode::input::Input;
use crate::encode::slices::Slices;
use crate::machine::{Names, WordSet};
use crate::question::{Formula, Question, Role, Statement};
use crate::smt::{Bit, Gates};
use crate::{Options, Outcome, Pair};
use fastrand::Rng;
use num_bigint::BigUint;
use rayon::prelude::*;
use std::sync::Arc;

/// A grammar of expressions. `B`, `N`, `L` and `S` stand for a truth value, a number, a list and a
/// symbol. The forms before the first bracket end a derivation.
const TRUTHS: &str = "t;nil;(== L L);(!= S S);(< N N);(<= N N N);(= N N);(> N N);(evenp N);\
    (oddp N);(zp N);(posp N);(endp L);(consp L);(in S L);(not B);(and B B);(or B B);(xor B B);\
    (implies B B);(iff B B);(if B B B);(let ((x N)) (== x (mod x 3)));(== (ones L) N)";
const NUMBERS: &str = "0;1;2;3;-2;(len L);(len w);(count S L);(count 1 w);(+ N N);(- N N);(- N);\
    (* N N);(1+ N);(floor N N);(mod N N);(/ N N);(expt 2 N);(abs N);(min N N);(max N N);\
    (from-binary L);(if B N N);(len (split S (app L)));(cond (B N) (t N))";
const LISTS: &str = "w;w;w;nil;'(1 0);(append L L);(cons S L);(list S S);(cdr L);(nthcdr N L);\
    (take N L);(last L);(reverse L);(member S L);(remove S L);(make-list N S);(repeat N L);\
    (to-binary N);(car (split S (app L)));(cadr (split S (app L)));(if B L L);(remove-final-nils L);(flip L)";
const SYMBOLS: &str = "0;1;1;(car L);(cadr L);(nth N L);(if B S S)";
const HELPERS: &str = "
    (defun ones (l) (if (endp l) 0 (+ (if (== (car l) 1) 1 0) (ones (cdr l)))))
    (defun flip (l) (if (endp l) nil (cons (if (== (car l) 0) 1 0) (flip (cdr l)))))";

fn expand(form: &str, depth: usize, rng: &mut Rng) -> String {
    let mut text = String::new();
    for letter in form.chars() {
        let forms = match letter {
            'B' => TRUTHS,
            'N' => NUMBERS,
            'L' => LISTS,
            'S' => SYMBOLS,
            _ => {
                text.push(letter);
                continue;
            }
        };
        let allowed = |form: &&str| depth > 0 || !form.starts_with('(');
        let forms: Vec<&str> = forms.split(';').filter(allowed).collect();
        let form = forms[rng.usize(..forms.len())];
        text += &expand(form, depth.saturating_sub(1), rng);
    }
    text
}

fn source(text: &str) -> Arc<Source> {
    Arc::new(Source::new("generated", format!("{HELPERS} {text}")))
}

fn contains(slices: &Slices, set: Bit, word: &[usize]) -> bool {
    let rest = |set, &symbol| slices.child(set, symbol);
    word.iter().fold(set, rest) == Bit::TRUE
}

/// The number of words that it has a value on, at lengths where that value is not constant.
fn check_predicate(text: &str, symbols: usize) -> usize {
    let alphabet: Names = (0..symbols).map(|symbol| symbol.to_string()).collect();
    let formula = Formula::compile(Role::Predicate, &source(text), &alphabet)
        .unwrap_or_else(|error| panic!("{text}\n{error}"));
    let mut telling = 0;
    for length in 0..=4 {
        let mut slices = Slices::new(symbols);
        let gates = &mut Gates {
            logic: &mut slices,
            budget: &mut Budget::new(3_000_000),
        };
        let input = Input::new(&WordSet::everything(symbols), length, gates).unwrap();
        let Ok(truth) = accepts(&formula, &input, gates) else {
            break;
        };
        let words = oracle::words(symbols, length);
        for word in words.iter().filter(|word| word.len() == length) {
            let plain = formula.evaluate(&[formula.word(word)]).value;
            let is_defined = !contains(&slices, truth.undefined, word);
            let symbolic = is_defined.then(|| contains(&slices, truth.holds, word));
            let plain = plain.ok().map(|value| value.holds());
            assert_eq!(symbolic, plain, "{text} on {word:?}");
            telling += usize::from(is_defined && truth.holds.node() != 0);
        }
    }
    telling
}

#[test]
fn a_predicate_on_all_words_at_once_is_the_predicate_on_each() {
    let telling = (0..3_000).into_par_iter().map(|seed| {
        let rng = &mut seeded(seed);
        let shape = ["B", "(== L L)", "(< N N)", "(evenp N)"][rng.usize(..4)];
        check_predicate(&expand(shape, 3, rng), rng.usize(2..=3))
    });
    assert!(is_coverage_met(telling.sum::<usize>() > 20_000));
}

/// All the inputs, and the wrong ones.
fn totals(tally: &Tally) -> (BigUint, BigUint) {
    (
        &tally.accepted + &tally.rejected,
        &tally.missed + &tally.extra,
    )
}

/// Whether the machine is right on some words of a length and wrong on others.
fn check_counts(statement: &Statement, rng: &mut Rng, label: &str) -> bool {
    let options = Options {
        alphabet: Some("0 1".to_string()),
        inputs: rng
            .choice(["(0|1)*", "1*0(0|1)*", "(01|1)*"])
            .map(String::from),
        max_steps: Some(2_000),
        ..Options::default()
    };
    // An expression that has no value on the first inputs is refused.
    let Ok(question) = Question::new(statement, &options) else {
        return false;
    };
    let answer = random(Kind::Tm, 2, rng);
    let pair = Pair::new(&Arc::new(question), &answer.machine()).unwrap();
    let mut encoder = Encoder::new(&pair).unwrap();
    let mut is_telling = false;
    for length in 1..=5 {
        let budget = &mut Budget::new(1_000_000);
        let Ok(symbolic) = by_unrolling(&pair, &mut encoder, length, budget) else {
            break;
        };
        let plain = by_running(&pair, length, &mut Budget::new(u64::MAX)).unwrap();
        let (all, wrong) = totals(&plain);
        is_telling |= wrong > BigUint::ZERO && wrong < all;
        let case = format!("{label}\n{}\n{options:?}", answer.text());
        // Unrolling proves fewer loops, and counts each other one as a run that does not end.
        let has_loop = |word: &&Vec<usize>| {
            let expected = pair.question.reference.expected(word, 2_000).outcome();
            [expected, pair.submission.run_within(word, 2_000).outcome].contains(&Outcome::Loop)
        };
        let words = oracle::words(2, length);
        let loops = words
            .iter()
            .filter(|word| word.len() == length)
            .filter(has_loop)
            .count();
        let (counted, counted_wrong) = totals(&symbolic);
        assert_eq!(counted, all, "{case}");
        assert!(
            wrong <= counted_wrong && counted_wrong <= &wrong + loops,
            "{case}"
        );
        // A word on which the expression has no value is neither to accept nor to reject.
        let is_undefined = |word: &Vec<usize>| {
            let expected = pair.question.reference.expected(word, 2_000);
            expected.outcome() == Outcome::Running
        };
        if counted_wrong == wrong && !words.iter().any(is_undefined) {
            assert_eq!(symbolic, plain, "{case}");
        }
    }
    is_telling
}

#[test]
fn unrolling_counts_the_wrong_words_that_running_does() {
    let is_telling = |&seed: &u64| {
        let rng = &mut seeded(seed);
        let (role, shape) = match seed % 4 {
            0 => (Role::Predicate, "B"),
            1 => (Role::Function, "(if B w L)"),
            2 => (Role::Relation, "(xor B (< (count S out) N) )"),
            _ => {
                let reference = random(Kind::Tm, 2, rng);
                let statement = Statement::Machine(reference.machine());
                return check_counts(&statement, rng, &reference.text());
            }
        };
        let text = expand(shape, 2, rng);
        check_counts(&Statement::Expression(role, source(&text)), rng, &text)
    };
    let telling = (0..1_200).into_par_iter().filter(is_telling).count();
    assert!(is_coverage_met(telling > 200), "{telling}");
}
