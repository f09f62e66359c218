//! The tiles of real runs, which must be accepted just if the runs agree, and forged tiles.

use super::languages::{pair, tm, verdict};
use super::tapes::{RULES, Tape, control};
use super::words;
use crate::budget::Budget;
use crate::compare::certificate::refusal::Refusal;
use crate::compare::certificate::turing::claim::{Claim, Runs};
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::crossings::Crossing;
use crate::compare::certificate::turing::tiles::{self, Start, Tiles};
use crate::machine::finite::dfa::Table;
use crate::machine::{Numbering, Word, WordSet};
use crate::testing::generate::{random, variant};
use crate::testing::round::{is_coverage_met, seeded};
use crate::testing::spec::Kind;
use crate::{Compare, Options, OutputRule};
use serde_json::{Value, json};

/// No run that is used takes more steps.
const MARGIN: usize = 12;

/// The crossings at the left edge of each cell and at the right edge of the last, and the last tape.
fn run(control: &Control, word: &Word) -> Option<(Vec<Vec<Crossing>>, Tape)> {
    let mut edges = vec![Vec::new(); word.len() + 2 * MARGIN + 1];
    edges[..=MARGIN].fill(vec![Crossing::Arrival]);
    let (mut tape, mut head) = (Tape::start(control, word), MARGIN);
    for _ in 0..MARGIN {
        let Some(entry) = control.entry(tape.state, tape.scanned()) else {
            for edge in &mut edges[head + 1..] {
                edge.push(Crossing::Departure(tape.state));
            }
            return Some((edges, tape));
        };
        tape.step(control);
        let next = head.wrapping_add_signed(entry.direction.offset());
        edges[head.max(next)].extend((next != head).then_some(Crossing::In(entry.to)));
        head = next;
    }
    None
}

/// The tiles of the runs on `words`, and their last tapes.
fn collected(control: &Control, words: &[Word]) -> Option<(Tiles, Vec<Tape>)> {
    let (mut numbers, mut tiles, mut tapes) = (Numbering::default(), Vec::new(), Vec::new());
    for word in words {
        let (edges, tape) = run(control, word)?;
        let edges = Vec::from_iter(edges.into_iter().map(|edge| numbers.number(edge)));
        let inputs = word.iter().copied().map(Start::Input);
        let starts = [Start::Before; MARGIN].into_iter().chain(inputs);
        let starts = starts.chain([Start::After; MARGIN]).zip(edges.windows(2));
        tiles.extend(starts.map(|(start, sides)| (sides[0], start, sides[1])));
        tapes.push(tape);
    }
    tiles.sort();
    tiles.dedup();
    let edges = numbers.to_vec();
    Some((Tiles { edges, tiles }, tapes))
}

fn only(words: &[Word]) -> WordSet {
    let mut table = Table::new(2, 0, vec![false]);
    for word in words {
        let mut state = 0;
        for &symbol in word {
            let known = table.next(state, symbol);
            let next = known.unwrap_or_else(|| table.add_state(false));
            table.set(state, symbol, Some(next));
            state = next;
        }
        table.accept[state] = true;
    }
    WordSet::new(&table)
}

#[test]
fn the_tiles_of_runs_are_accepted_only_if_the_runs_agree() {
    let mut verdicts = [0; 2];
    for seed in 0..120 {
        let rng = &mut seeded(seed);
        let spec = random(Kind::Tm, 2, rng);
        let specs = [variant(&spec, rng.usize(1..8), rng), spec];
        let mut controls = specs.each_ref().map(|it| control(it, seed % 3 == 0));
        for _ in 0..12 {
            let words = Vec::from_iter((0..rng.usize(1..3)).map(|_| words::word(2, 4, rng)));
            let compare = [Compare::Accept, Compare::Output, Compare::Both][rng.usize(..3)];
            let rule = compare.sees_output().then(|| RULES[rng.usize(..3)]);
            controls.iter_mut().for_each(|it| it.output = rule);
            let [Some(first), Some(second)] = controls.each_ref().map(|it| collected(it, &words))
            else {
                continue;
            };
            let observed = |tapes: &[Tape], control: &Control| {
                let accepts = |tape: &Tape| compare.sees_language() && control.accept[tape.state];
                Vec::from_iter(tapes.iter().map(|it| (accepts(it), it.output(control))))
            };
            let agree = observed(&first.1, &controls[0]) == observed(&second.1, &controls[1]);
            let sides = [(&first.0, &controls[0]), (&second.0, &controls[1])];
            let verdict = tiles::verify(sides, &only(&words), compare, &mut Budget::new(1 << 20));
            // Over several words, outputs that are equal may still have two delays.
            let is_right = verdict.is_ok() == agree || agree && words.len() > 1;
            assert!(is_right, "seed {seed} on {words:?}: {verdict:?}");
            verdicts[usize::from(verdict.is_ok())] += 1;
        }
    }
    assert!(
        is_coverage_met(verdicts.iter().all(|&count| count > 150)),
        "{verdicts:?}"
    );
}

/// The first machine accepts every word at once. The second rejects those that start with `b`.
#[test]
fn forged_tiles_are_refused() {
    let pair = pair(
        &tm("s a yes a R; s b yes b R; s nil yes nil R"),
        &tm("s a yes a R; s nil yes nil R"),
        &Options::default(),
    );
    let starts = [json!({"input": 0}), json!({"input": 1}), json!("after")];
    let tiles = |left: usize, right: usize| starts.each_ref().map(|it| json!([left, it, right]));
    let honest = [tiles(0, 1), tiles(1, 2), tiles(2, 2)].concat();
    let edges = json!([["arrival"], [1], [{"departure": 1}], [], [1, 1], [2], ["arrival", 0]]);
    let side = |tiles: &[Value]| json!({"edges": edges, "tiles": tiles});
    let without_b = [&honest[..1], &honest[2..]].concat();
    let forgeries = [
        (json!([0, {"input": 1}, 1]), "a tile does not fit its edges"),
        (json!([0, {"input": 1}, 2]), "a tile does not fit its edges"),
        (json!([0, {"input": 0}, 1]), "a word has no case"),
        (json!([0, {"input": 2}, 1]), "a tile has an unknown symbol"),
        (json!([0, {"input": 1}, 7]), "a tile has an unknown edge"),
        (json!([3, {"input": 1}, 3]), "a tile has crossings to spare"),
        (json!([6, {"input": 0}, 1]), "a tile has crossings to spare"),
        (json!([5, {"input": 1}, 1]), "a tile has no run"),
    ];
    for (tile, flaw) in forgeries {
        let forged = [&without_b[..], std::slice::from_ref(&tile)].concat();
        let certificate = json!({"runs": {"tiles": [side(&honest), side(&forged)]}});
        assert_eq!(verdict(&certificate, &pair), Err(flaw.into()), "{tile}");
    }
}

#[test]
fn a_head_may_stay_on_a_cell_but_not_for_ever() {
    let machine = |on_b: &str| {
        format!("start: s\naccept: t\nblank: _\nδ(s,a)=(s,b,S)\nδ(s,b)=({on_b})\nδ(s,_)=(t,_,R)")
    };
    let starts = [json!({"input": 0}), json!({"input": 1}), json!("after")];
    let tiles = [0, 1, 2].map(|left| {
        starts
            .each_ref()
            .map(|it| json!([left, it, 2.min(left + 1)]))
    });
    let side = json!({"edges": [["arrival"], [1], [{"departure": 1}]], "tiles": tiles.concat()});
    let certificate = json!({"runs": {"tiles": [side, side]}});
    for (on_b, expected) in [
        ("t,b,R", Ok(())),
        ("s,a,S", Err("a tile has no run".into())),
    ] {
        let options = Options {
            alphabet: Some("a b".into()),
            ..Options::default()
        };
        let pair = pair(&machine("t,b,R"), &machine(on_b), &options);
        assert_eq!(verdict(&certificate, &pair), expected);
    }
}

/// The tiles read every input, but no row of them comes to an end.
#[test]
fn a_run_that_never_halts_has_no_tiles() {
    let rightwards = |at_end: &str| tm(&format!("s a s a R; s b s b R; s nil {at_end} nil R"));
    let pair = pair(&rightwards("yes"), &rightwards("s"), &Options::default());
    let starts = [json!({"input": 0}), json!({"input": 1})];
    let tiles = [0, 1].map(|left| starts.each_ref().map(|it| json!([left, it, 1])));
    let side = json!({"edges": [["arrival"], [0]], "tiles": tiles.concat()});
    let verdict = verdict(&json!({"runs": {"tiles": [side, side]}}), &pair);
    assert_eq!(verdict, Err("a word has no case".into()));
}

/// Both leave one `a` on the tape. One halts on it, and the other on the blank before it.
#[test]
fn jflaps_output_ends_at_the_first_blank() {
    let options = Options {
        compare: Some(Compare::Output),
        output_rule: Some(OutputRule::Jflap),
        inputs: Some("a".into()),
        ..Options::default()
    };
    let on_it = tm("s a t a R; t nil yes nil L");
    let pair = pair(&on_it, &tm("s a yes a L"), &options);
    let budget = &mut Budget::new(1 << 20);
    let claim = Claim::of(&pair, budget).unwrap();
    let tiles = [0, 1].map(|side| collected(&claim.controls[side], &[vec![0]]).unwrap().0);
    let verdict = claim.verify(&Runs::Tiles(tiles), budget);
    assert!(matches!(verdict, Err(Refusal::Flaw(flaw)) if flaw.starts_with("the outputs")));
}
