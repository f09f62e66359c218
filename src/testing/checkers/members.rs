//! The checkers that decide inclusions, asked about one word at a time: whether it lies within a
//! language, and whether the language lies within all other words.

use super::grammars::{self, all_but, only, read};
use super::languages;
use crate::budget::Budget;
use crate::compare::certificate::context_free::counter::{Counter, ShapeState, any_shape};
use crate::compare::certificate::context_free::inclusion::Inclusion;
use crate::compare::certificate::context_free::language::Language;
use crate::compare::certificate::refusal::Checked;
use crate::machine::context_free::cfg::Grammar;
use crate::machine::{Word, WordSet};
use crate::testing::oracle;
use crate::testing::round::{is_coverage_met, seeded};
use fastrand::Rng;

const LONGEST: usize = 5;

fn verdict(inclusion: &Inclusion, sides: [&Language; 2]) -> Checked {
    inclusion.verify(sides, &WordSet::everything(2), &mut Budget::new(200_000))
}

fn of_grammars(inclusion: &Inclusion, sides: [&Grammar; 2]) -> Checked {
    let sides = sides.map(|it| Language::Grammar(it.clone()));
    verdict(inclusion, sides.each_ref())
}

/// How many words were shown to be members of random grammars, and how many not to be.
fn probed(inclusion: &Inclusion, grammar: fn(&mut Rng) -> Grammar, seeds: u64) -> [usize; 2] {
    let (all, mut shown) = (oracle::words(2, LONGEST), [0; 2]);
    for seed in 0..seeds {
        let rng = &mut seeded(seed);
        let grammar = grammar(rng);
        let members = grammars::words(&grammar, LONGEST);
        for word in [rng.choice(&members), rng.choice(&all)]
            .into_iter()
            .flatten()
        {
            // Words that are a little longer or shorter than members are the likeliest mistakes.
            let mut near = word.clone();
            near.truncate(LONGEST - 1);
            let place = rng.usize(..=near.len());
            near.splice(
                place..near.len().min(place + rng.usize(..2)),
                [rng.usize(..2)],
            );
            for word in [word, &near] {
                let is_member = members.contains(word);
                let is_in = of_grammars(inclusion, [&only(word), &grammar]).is_ok();
                let is_out = of_grammars(inclusion, [&grammar, &all_but(word)]).is_ok();
                let is_wrong = if is_member { is_out } else { is_in };
                assert!(!is_wrong, "{word:?} and {grammar:?}");
                shown[0] += usize::from(is_in);
                shown[1] += usize::from(is_out);
            }
        }
    }
    shown
}

#[test]
fn a_regular_grammar_has_its_own_words() {
    let shown = probed(&Inclusion::Regular, grammars::nearly_linear, 120);
    assert!(
        is_coverage_met(shown[0] > 30 && shown[1] > 200),
        "{shown:?}"
    );
}

#[test]
fn a_folded_grammar_has_its_own_words() {
    let shown = probed(&Inclusion::Folded, grammars::nearly_linear, 100);
    assert!(
        is_coverage_met(shown[0] > 100 && shown[1] > 60),
        "{shown:?}"
    );
}

#[test]
fn blocks_and_the_words_outside_them_make_up_a_grammar() {
    let blocks = vec![vec![0], vec![0, 1], vec![1]];
    let inclusion = Inclusion::Blocks(blocks, Some(Box::new(Inclusion::Regular)));
    let shown = probed(&inclusion, grammars::nearly_linear, 25);
    assert!(is_coverage_met(shown[0] > 2 && shown[1] > 10), "{shown:?}");
}

#[test]
fn a_wildcard_stands_only_for_rules_that_are_all_there() {
    let wildcard =
        |class: &[usize]| Inclusion::Wildcard(class.into(), Box::new(Inclusion::Regular));
    let shown = probed(&wildcard(&[0, 1]), grammars::nearly_linear, 60);
    assert!(is_coverage_met(shown[0] > 10 && shown[1] > 20), "{shown:?}");
    let (both, one) = (read("S aa; S ab; S ba; S bb"), read("S aa; S ab; S ba"));
    let any_two = read("S AA; A a; A b");
    assert_eq!(of_grammars(&wildcard(&[0, 1]), [&any_two, &both]), Ok(()));
    assert!(of_grammars(&wildcard(&[0, 1]), [&any_two, &one]).is_err());
    let verdict = of_grammars(&wildcard(&[0, 2]), [&both, &one]);
    assert_eq!(verdict, Err("a class has an unknown symbol".into()));
}

#[test]
fn a_set_of_powers_has_its_own_words() {
    let blocks = [vec![1], vec![0, 1], vec![0], vec![1], vec![0]];
    let (mut shown, all) = (0, oracle::words(2, LONGEST));
    for (text, set) in languages::powers() {
        let (blocks, symbols) = match text.contains("(ab)") {
            true => (&blocks[1..3], 0),
            false if text.starts_with("{ b") => (&blocks[3..], 1),
            false => (&blocks[2..], 0),
        };
        let inclusion = Inclusion::Blocks(blocks.into(), None);
        let is_member = |word: &Word| set.contains(word, &mut Budget::new(u64::MAX)).unwrap();
        let is_near = |word: &&Word| {
            word.chunk_by(|x, y| x == y).count() < 3 && word.last() != Some(&symbols)
        };
        let words = all.iter().filter(|word| is_member(word) || is_near(word));
        let words = Vec::from_iter(words.step_by(2).map(|word| (word, is_member(word))));
        let set = Language::Powers(set.into());
        for (word, is_member) in words {
            let is_in = verdict(&inclusion, [&Language::Grammar(only(word)), &set]).is_ok();
            assert_eq!(is_in, is_member, "{word:?} in {text}");
            if is_member {
                let others = Language::Grammar(all_but(word));
                assert!(verdict(&inclusion, [&set, &others]).is_err(), "{text}");
                shown += 1;
            }
        }
    }
    assert!(is_coverage_met(shown > 15), "{shown}");
}

#[test]
fn blocks_must_be_words_and_hold_the_whole_language() {
    let (small, large) = (read("S ba; S ab"), read("S ab"));
    let forgeries = [
        (vec![vec![0], vec![1]], "a word lies outside a regular set"),
        (
            vec![vec![1], vec![0], vec![1]],
            "some exponents are missing",
        ),
        (vec![vec![0], vec![]], "a block is no word"),
        (vec![vec![0], vec![2]], "a block is no word"),
    ];
    for (blocks, flaw) in forgeries {
        let verdict = of_grammars(&Inclusion::Blocks(blocks, None), [&small, &large]);
        assert_eq!(verdict, Err(flaw.into()));
    }
}

/// The weights are so large that totals are soon rounded.
#[test]
fn a_grammar_within_a_counter_has_only_words_of_its_weights() {
    let mut included = 0;
    for seed in 0..300 {
        let rng = &mut seeded(seed);
        let words = [(); 2].map(|()| super::words::word(2, 6, rng));
        let mut grammar = only(&words[0]);
        grammar.rules.extend(only(&words[1]).rules);
        for _ in 0..10 {
            let counter = Counter {
                weights: vec![rng.i64(0..16), rng.i64(-15..1)],
                floor: rng.bool().then(|| rng.i64(-15..8)),
                bound: rng.i64(-15..16),
                allows: [(); 3].map(|()| rng.u8(..3) > 0),
                shape: any_shape(2),
            };
            let weight = |word: &[usize]| word.iter().map(|&it| counter.weights[it]).sum::<i64>();
            let is_member = |word: &Word| {
                counter.allows[(1 + (weight(word) - counter.bound).signum()) as usize]
                    && (1..=word.len()).all(|end| Some(weight(&word[..end])) >= counter.floor)
            };
            if counter
                .includes(&grammar, 2, &mut Budget::new(1 << 20))
                .is_ok()
            {
                assert!(words.iter().all(is_member), "{counter:?} on {words:?}");
                included += 1;
            }
        }
    }
    assert!(is_coverage_met(included > 300), "{included}");
}

#[test]
fn a_counter_stands_between_two_languages_only_if_it_is_in_range() {
    let state = |accepts, next: [Option<usize>; 2]| ShapeState {
        accepts,
        next: next.into(),
    };
    // `a^n b^n`
    let counter = Counter {
        weights: vec![1, -1],
        floor: Some(0),
        bound: 0,
        allows: [false, true, false],
        shape: vec![
            state(true, [Some(0), Some(1)]),
            state(true, [None, Some(1)]),
        ],
    };
    let with = |change: &dyn Fn(&mut Counter), small: &str| {
        let mut counter = counter.clone();
        change(&mut counter);
        let inclusion = Inclusion::Counter(counter, Box::new(Inclusion::Regular));
        let large = read("S aS; S A; A bA; A");
        of_grammars(&inclusion, [&read(small), &large])
    };
    assert_eq!(with(&|_| (), "S aSb; S"), Ok(()));
    type Change = fn(&mut Counter);
    let forgeries: [(Change, &str, &str); 9] = [
        (|_| (), "S abab", "a word lies outside a regular set"),
        (
            |it| it.shape = any_shape(2),
            "S abab",
            "a word lies outside a regular set",
        ),
        (|_| (), "S ba", "a prefix weighs too little"),
        (|_| (), "S aba", "a word has another weight"),
        (
            |it| it.weights.truncate(1),
            "S ba",
            "the weights do not fit",
        ),
        // Such a bound would be taken for every total that is rounded to it.
        (|it| it.bound = 16, "S ba", "the weights do not fit"),
        (|it| it.floor = Some(-16), "S ba", "the weights do not fit"),
        (|it| it.shape.clear(), "S ba", "a shape has no state"),
        (
            |it| it.shape.truncate(1),
            "S ba",
            "a shape leads to no state",
        ),
    ];
    for (change, small, flaw) in forgeries {
        assert_eq!(with(&change, small), Err(flaw.into()), "{small}");
    }
}

#[test]
fn only_words_that_are_no_inputs_are_left_out() {
    let inclusion = Inclusion::OnInputs(Box::new(Inclusion::Regular));
    let sides = ["S aS; S b; S", "S aaS; S; S a"].map(|it| Language::Grammar(read(it)));
    for (most, is_included) in [(0, true), (1, false)] {
        let inputs = WordSet::over(2, |symbol| symbol <= most);
        let verdict = inclusion.verify(sides.each_ref(), &inputs, &mut Budget::new(200_000));
        assert_eq!(verdict.is_ok(), is_included);
    }
}

#[test]
fn a_block_of_several_symbols_is_read_to_its_end() {
    let inclusion = Inclusion::Blocks(vec![vec![0, 1]], None);
    let set = Language::Powers(languages::set("{ (ab)^n | n > 0 }").into());
    for (rules, is_included) in [("S abS; S ab", true), ("S aa", false), ("S abb", false)] {
        let verdict = verdict(&inclusion, [&Language::Grammar(read(rules)), &set]);
        assert_eq!(verdict.is_ok(), is_included, "{rules}");
    }
}

#[test]
fn a_grammar_that_embeds_itself_is_no_automaton() {
    let verdict = of_grammars(&Inclusion::Regular, [&read("S aab"), &read("S aSb; S")]);
    assert_eq!(verdict, Err("a grammar is not plainly regular".into()));
}
