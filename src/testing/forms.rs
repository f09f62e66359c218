//! Each form that takes an algorithm to decide, held against its definition.

use super::generate::variant;
use super::round::{is_coverage_met, seeded};
use super::spec::Spec;
use super::{Kind, oracle, random};
use crate::form::{Finding, Form, Requirements, Subject};
use crate::property::Status;
use crate::{AcceptBy, Options, Pair};
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

const LONGEST: usize = 5;

fn judge(form: Form, reference: &Spec, answer: &Spec) -> Finding {
    let options = Options {
        effort: Some(300_000),
        ..Options::default()
    };
    let machine = answer.machine();
    let pair = Pair::of(&reference.machine(), &machine, &options).unwrap();
    let requirements = Requirements {
        require: vec![form],
        ..Requirements::default()
    };
    requirements
        .judge(&Subject::of(&pair, &machine, &options))
        .remove(0)
}

fn rules(spec: &Spec) -> BTreeSet<(usize, Vec<usize>)> {
    let rules = spec.moves.iter();
    rules
        .map(|rule| (spec.symbols + rule.from, rule.push.clone()))
        .collect()
}

/// For each short word of a grammar, its number of parse trees, where 2 is two or more.
fn tree_counts(spec: &Spec) -> BTreeMap<Vec<usize>, usize> {
    let mut leaves = vec![BTreeMap::new(); spec.symbols + spec.accept.len()];
    for (symbol, leaf) in leaves.iter_mut().enumerate().take(spec.symbols) {
        leaf.insert(vec![symbol], 1);
    }
    let mut counts = leaves.clone();
    loop {
        let mut next = leaves.clone();
        for (left, right) in rules(spec) {
            let mut words = vec![(Vec::new(), 1)];
            for item in right {
                let mut longer = Vec::new();
                for (prefix, trees) in &words {
                    for (part, more) in &counts[item] {
                        longer.push(([&prefix[..], &part[..]].concat(), trees * more));
                    }
                }
                longer.retain(|(word, _)| word.len() <= LONGEST);
                words = longer;
            }
            for (word, trees) in words {
                let total = next[left].entry(word).or_insert(0);
                *total = usize::min(2, *total + trees);
            }
        }
        if next == counts {
            return counts.swap_remove(spec.symbols);
        }
        counts = next;
    }
}

#[test]
fn the_first_ambiguous_word_is_found_and_no_ambiguous_grammar_is_proved() {
    let statuses = (0..3_000).into_par_iter().map(|seed| {
        let spec = random(Kind::Cfg, 2, &mut seeded(seed));
        let counts = tree_counts(&spec);
        let ambiguous = counts.iter().filter(|&(_, &trees)| trees > 1);
        let first = ambiguous
            .map(|(word, _)| word)
            .min_by_key(|word| word.len());
        let finding = judge(Form::Unambiguous, &spec, &spec);
        let case = format!("{}\n{finding:?}", spec.text());
        match first {
            Some(word) => {
                let word = spec.machine().alphabet.quote(word);
                let evidence = format!("and {word} has two parse trees");
                assert!(finding.message.contains(&evidence), "{case}");
                assert!(!judge(Form::Ll1, &spec, &spec).is_met(), "{case}");
            }
            None if finding.status == Status::Failed => {
                let word = finding
                    .message
                    .split('"')
                    .rfind(|part| part.parse::<u128>().is_ok() && part.len() > LONGEST);
                assert!(word.is_some(), "{case}");
            }
            None => assert_ne!(finding.status, Status::Unknown, "{case}"),
        }
        finding.status
    });
    let statuses: Vec<Status> = statuses.collect();
    for status in [Status::Proved, Status::Bounded, Status::Failed] {
        let count = statuses.iter().filter(|&&other| other == status).count();
        assert!(is_coverage_met(count > 20), "{status:?}: {count}");
    }
}

/// The trees of the short words, in brackets, without empty subtrees and unit steps.
fn shapes(spec: &Spec) -> BTreeSet<String> {
    let mut trees = vec![BTreeSet::new(); spec.symbols + spec.accept.len()];
    for (symbol, leaf) in trees.iter_mut().enumerate().take(spec.symbols) {
        leaf.insert(symbol.to_string());
    }
    let is_short = |parts: &Vec<String>| parts.concat().matches(char::is_numeric).count() <= 3;
    loop {
        let before = trees.clone();
        for (left, right) in rules(spec) {
            let mut families = vec![Vec::new()];
            for item in right {
                let with = |family: &Vec<String>, tree: &String| {
                    let child = Some(tree.clone()).filter(|tree| !tree.is_empty());
                    family.iter().cloned().chain(child).collect()
                };
                families = (families.iter())
                    .flat_map(|family| trees[item].iter().map(|tree| with(family, tree)))
                    .filter(is_short)
                    .collect();
            }
            trees[left].extend(families.iter().map(|family| match family.len() {
                0 | 1 => family.concat(),
                _ => format!("({})", family.concat()),
            }));
        }
        if trees == before {
            let mut shapes = trees.swap_remove(spec.symbols);
            shapes.remove("");
            return shapes;
        }
    }
}

#[test]
fn trees_differ_where_their_listings_do() {
    let differ = (0..2_000).into_par_iter().filter(|&seed| {
        let rng = &mut seeded(seed);
        let reference = random(Kind::Cfg, 2, rng);
        let answer = variant(&reference, rng.usize(..2), rng);
        let finding = judge(Form::SameTrees, &reference, &answer);
        let differ = shapes(&reference) != shapes(&answer);
        let case = format!("{}\n{}\n{finding:?}", reference.text(), answer.text());
        assert!(!differ || !finding.is_met(), "{case}");
        if finding.status == Status::Failed && !differ {
            let tree = finding.message.split(" as ").nth(1).unwrap();
            assert!(tree.matches(char::is_numeric).count() > 3, "{case}");
        }
        differ && finding.status == Status::Failed
    });
    assert!(is_coverage_met(differ.count() > 50));
}

#[test]
fn left_recursion_is_a_variable_that_comes_first_under_itself() {
    let mut rng = seeded(1);
    let mut recursive = 0;
    for _ in 0..2_000 {
        let spec = random(Kind::Cfg, 2, &mut rng);
        let size = spec.symbols + spec.accept.len();
        let mut nullable = vec![false; size];
        let mut firsts = vec![BTreeSet::new(); size];
        for _ in 0..2 * size {
            for (left, right) in rules(&spec) {
                let skipped = right.iter().take_while(|&&item| nullable[item]).count();
                nullable[left] |= skipped == right.len();
                for &item in right.iter().take(skipped + 1) {
                    let under = firsts[item].clone();
                    firsts[left].extend(under.into_iter().chain([item]));
                }
            }
        }
        let is_recursive = (0..size).any(|variable| firsts[variable].contains(&variable));
        let finding = judge(Form::NoLeftRecursion, &spec, &spec);
        assert_eq!(finding.is_met(), !is_recursive, "{}", spec.text());
        recursive += usize::from(is_recursive);
    }
    assert!(is_coverage_met((200..1_800).contains(&recursive)));
}

#[test]
fn a_dfa_is_minimal_if_it_has_a_state_for_each_residual() {
    let mut rng = seeded(2);
    let mut minimal = 0;
    for _ in 0..300 {
        let spec = random(Kind::Dfa, 2, &mut rng);
        let language = oracle::language(&spec, 6, AcceptBy::FinalState);
        let words = oracle::words(2, 3);
        let residual = |prefix: &Vec<usize>| -> Vec<bool> {
            let accepts = |suffix: &Vec<usize>| language.contains(&[&prefix[..], suffix].concat());
            words.iter().map(accepts).collect()
        };
        let residuals: BTreeSet<Vec<bool>> = words.iter().map(residual).collect();
        let is_minimal = residuals.len() == spec.accept.len();
        let finding = judge(Form::Minimal, &spec, &spec);
        assert_eq!(finding.is_met(), is_minimal, "{}", spec.text());
        minimal += usize::from(is_minimal);
    }
    assert!(is_coverage_met((50..250).contains(&minimal)));
}

/// For each terminal and variable, the first symbols of the forms that it derives: `None` for ε.
fn first_sets(spec: &Spec) -> Vec<BTreeSet<Option<usize>>> {
    let size = spec.symbols + spec.accept.len();
    let own = |item: usize| BTreeSet::from_iter((item < spec.symbols).then_some(Some(item)));
    let mut firsts: Vec<_> = (0..size).map(own).collect();
    for _ in 0..size * size {
        for (left, right) in rules(spec) {
            let more = first_of(&firsts, &right, &BTreeSet::from([None]));
            firsts[left].extend(more);
        }
    }
    firsts
}

fn first_of(
    firsts: &[BTreeSet<Option<usize>>],
    string: &[usize],
    after: &BTreeSet<Option<usize>>,
) -> BTreeSet<Option<usize>> {
    let Some((&head, rest)) = string.split_first() else {
        return after.clone();
    };
    let mut symbols = firsts[head].clone();
    if symbols.remove(&None) {
        symbols.extend(first_of(firsts, rest, after));
    }
    symbols
}

#[test]
fn a_grammar_is_ll1_if_no_cell_of_its_table_holds_two_rules() {
    let mut rng = seeded(3);
    let mut counts = [0, 0];
    for _ in 0..20_000 {
        let spec = random(Kind::Cfg, 2, &mut rng);
        if counts[1] > 100 || !judge(Form::NoUseless, &spec, &spec).is_met() {
            continue;
        }
        let firsts = first_sets(&spec);
        let mut follows = vec![BTreeSet::new(); firsts.len()];
        follows[spec.symbols].insert(None);
        for _ in 0..firsts.len() * firsts.len() {
            for (left, right) in rules(&spec) {
                for (place, &item) in right.iter().enumerate() {
                    let more = first_of(&firsts, &right[place + 1..], &follows[left]);
                    follows[item].extend(more);
                }
            }
        }
        let mut cells = BTreeSet::new();
        let is_ll1 = rules(&spec).iter().all(|(left, right)| {
            let lookaheads = first_of(&firsts, right, &follows[*left]);
            lookaheads
                .into_iter()
                .all(|next| cells.insert((*left, next)))
        });
        assert_eq!(
            judge(Form::Ll1, &spec, &spec).is_met(),
            is_ll1,
            "{}",
            spec.text()
        );
        counts[usize::from(is_ll1)] += 1;
    }
    assert!(
        is_coverage_met(counts.iter().all(|&count| count > 30)),
        "{counts:?}"
    );
}

#[test]
fn the_shapes_of_rules_are_those_of_their_definitions() {
    type Shape = (Form, fn(&str) -> bool);
    // A right side is spelled with `a` for a terminal and `V` for a variable.
    let shapes: [Shape; 6] = [
        (Form::Cnf, |right| right == "a" || right == "VV"),
        (Form::Gnf, |right| right.trim_end_matches('V') == "a"),
        (Form::NoEmptyRules, |right| !right.is_empty()),
        (Form::RightLinear, |right| {
            matches!(right.trim_start_matches('a'), "" | "V")
        }),
        (Form::LeftLinear, |right| {
            matches!(right.trim_end_matches('a'), "" | "V")
        }),
        (Form::NoUnitRules, |right| right != "V"),
    ];
    let mut rng = seeded(4);
    let mut met = [0; 6];
    for _ in 0..1_000 {
        let mut spec = random(Kind::Cfg, 2, &mut rng);
        spec.moves.truncate(rng.usize(1..4));
        let (rules, start) = (rules(&spec), spec.symbols);
        let may_be_empty = rules.iter().all(|(_, right)| !right.contains(&start));
        for ((form, fits), met) in shapes.iter().zip(&mut met) {
            let holds = rules.iter().all(|(left, right)| {
                let letters = right
                    .iter()
                    .map(|&item| if item < start { 'a' } else { 'V' });
                fits(&String::from_iter(letters))
                    || right.is_empty() && *left == start && may_be_empty
            });
            assert_eq!(
                judge(*form, &spec, &spec).is_met(),
                holds,
                "{form:?} {}",
                spec.text()
            );
            *met += usize::from(holds);
        }
    }
    assert!(
        is_coverage_met(met.iter().all(|count| (10..990).contains(count))),
        "{met:?}"
    );
}

#[test]
fn a_machine_is_deterministic_or_total_by_the_moves_that_apply_in_each_situation() {
    let mut rng = seeded(5);
    let mut counts = [[0; 2]; 2];
    for round in 0..2_000 {
        let is_pda = round % 2 == 0;
        let spec = random(if is_pda { Kind::Pda } else { Kind::Nfa }, 2, &mut rng);
        let mut applicable = Vec::new();
        for state in 0..spec.accept.len() {
            for (symbol, top) in (0..2).flat_map(|a| (0..spec.store.max(1)).map(move |x| (a, x))) {
                let moves = spec.moves.iter().filter(|step| {
                    let reads = step.read == Some(symbol) || is_pda && step.read.is_none();
                    step.from == state && reads && step.top.is_none_or(|popped| popped == top)
                });
                let effects = moves.map(|step| (step.read, step.top, step.push.clone(), step.to));
                applicable.push(BTreeSet::from_iter(effects).len());
            }
        }
        let has_epsilon = spec.moves.iter().any(|step| step.read.is_none());
        let is_deterministic =
            applicable.iter().all(|&count| count < 2) && (is_pda || !has_epsilon);
        let is_total = !applicable.contains(&0);
        for (form, holds) in [
            (Form::Deterministic, is_deterministic),
            (Form::Total, is_total),
            (Form::NoEpsilon, !has_epsilon),
        ] {
            assert_eq!(
                judge(form, &spec, &spec).is_met(),
                holds,
                "{form:?} {}",
                spec.text()
            );
        }
        counts[usize::from(is_deterministic)][usize::from(is_total)] += 1;
    }
    assert!(
        is_coverage_met(counts[1][0] > 20 && counts[0][1] > 20),
        "{counts:?}"
    );
}
