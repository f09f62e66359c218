//! A machine that is written in any notation of text reads back as the same machine. The writers of
//! other tools' files are the tests' own.

use super::round::{is_coverage_met, seeded};
use super::{Kind, oracle, random};
use crate::feedback::draw::Picture;
use crate::format::text::write;
use crate::format::{Context, Document};
use crate::machine::turing::tm::{BLANK, Direction, Table, Tm};
use crate::machine::{Body, Machine, Model, Names, Runner, Semantics, Syntax};
use crate::{AcceptBy, Outcome, OutputRule};
use fastrand::Rng;
use std::sync::Arc;

/// Each is a sign of some notation.
const AWKWARD: &[&str] = &[
    "e", "E", "_", "#", "$", "|", ",", ";", "(", ")", "{", "}", "[", "]", "'", "\"", "*", "+", "-",
    ">", "/", "~", "!", "&", "%", "^", "=", ":", ".", "?", "u", "U", "S", "R", "L", "B", "Z", "ε",
    "Σ", "→", "é", "中", " ", "eps", "if", "Z0", "a b", "start", "accept", "F", "q0", "{q0,q1}",
];

fn awkward(count: usize, rng: &mut Rng) -> Names {
    let mut names = Names::default();
    while names.len() < count {
        let name = AWKWARD[rng.usize(..AWKWARD.len())];
        if names.find(name).is_none() {
            names.add(name);
        }
    }
    names
}

/// The same machine with awkward names for its symbols and states.
fn renamed(machine: &Machine, rng: &mut Rng) -> Machine {
    let mut alphabet = awkward(machine.alphabet.len(), rng);
    let mut body = (*machine.body).clone();
    let mut tables = match &mut body {
        Body::Dfa(dfa) => vec![&mut dfa.states],
        Body::Nfa(nfa) => vec![&mut nfa.states],
        Body::Pda(pda) => vec![&mut pda.states, &mut pda.stack],
        Body::Cfg(cfg) => vec![&mut cfg.variables],
        Body::Transducer(it) => vec![&mut it.states, &mut it.outputs],
        Body::Regex(_) => vec![],
        Body::Tm(tm) => {
            let symbols = awkward(tm.tape.len() - 1, rng);
            tm.tape = tm.tape.iter().take(1).chain(symbols.iter()).collect();
            alphabet = symbols.iter().take(tm.inputs).collect();
            vec![&mut tm.states]
        }
    };
    tables
        .iter_mut()
        .for_each(|names| **names = awkward(names.len(), rng));
    Machine {
        alphabet: Arc::new(alphabet),
        ..machine.with_body(body)
    }
}

#[track_caller]
fn assert_reads_back(machine: &Machine, text: &str) {
    let context = Context {
        alphabet: Some(machine.alphabet.clone()),
        model: Some(machine.model()),
        is_answer: true,
    };
    for context in [Context::default(), context] {
        let again = Document::parse("written", text.to_string())
            .in_context(&context)
            .select(None);
        let again = again
            .unwrap_or_else(|error| panic!("{text}\n{error}"))
            .over(&machine.alphabet);
        let is_finite = |model: Model| matches!(model, Model::Dfa | Model::Nfa);
        assert!(
            again.model() == machine.model()
                || is_finite(again.model()) && is_finite(machine.model()),
            "{text}"
        );
        for accept_by in [AcceptBy::FinalState, AcceptBy::EmptyStack] {
            let semantics = Semantics {
                accept_by,
                output: OutputRule::WholeTape,
                max_steps: 60,
                ..Semantics::default()
            };
            let runners = [machine, &again].map(|machine| Runner::new(machine, semantics));
            for word in oracle::words(machine.alphabet.len(), 3) {
                let [one, other] = runners.each_ref().map(|runner| {
                    let run = runner.run(&word);
                    let output = run
                        .output
                        .as_ref()
                        .zip(runner.machine.output_symbols())
                        .map(|(output, names)| names.spell(output));
                    // With choices, the output goes by the order of the moves, which a picture lacks.
                    let has_one_run = machine.tm().is_none_or(|tm| tm.table().is_ok());
                    (run.outcome, output.filter(|_| has_one_run))
                });
                let are_settled = one.0 != Outcome::Running && other.0 != Outcome::Running;
                assert!(
                    one == other || !are_settled,
                    "{word:?}: {one:?} and {other:?} in\n{text}"
                );
            }
        }
    }
}

fn machines(seed: u64, count: usize) -> impl Iterator<Item = (Machine, Rng)> {
    let kinds = [
        Kind::Dfa,
        Kind::Nfa,
        Kind::Regex,
        Kind::Pda,
        Kind::Cfg,
        Kind::Tm,
        Kind::Ntm,
    ]
    .map(Some);
    let mut rng = seeded(seed);
    kinds
        .into_iter()
        .chain([None])
        .cycle()
        .take(count)
        .map(move |kind| {
            let machine = match kind {
                Some(kind) => random(kind, 2, &mut rng).machine(),
                None => super::transducers::random(&mut rng),
            };
            (machine, rng.fork())
        })
}

#[test]
fn the_plain_notation_reads_back() {
    let mut written = 0;
    for (machine, mut rng) in machines(1, 1_600) {
        let awkward = renamed(&machine, &mut rng);
        for machine in [machine, awkward] {
            let syntax = *rng
                .choice(&[
                    Syntax::Delta,
                    Syntax::Arrows,
                    Syntax::Expression('+'),
                    Syntax::Expression('∪'),
                ])
                .unwrap();
            let machine = Machine {
                syntax,
                declared: machine.declared && rng.bool(),
                ..machine
            };
            if let Ok(text) = write::text(&machine) {
                assert_reads_back(&machine, &text);
                written += 1;
            }
        }
    }
    assert!(is_coverage_met(written > 3_000));
}

#[test]
fn pictures_read_back() {
    let mut drawn = 0;
    for (machine, mut rng) in machines(2, 400) {
        let awkward = renamed(&machine, &mut rng);
        for machine in [machine, awkward] {
            let picture = Picture::new(&machine).unwrap();
            for text in [picture.tikz(&machine), picture.dot(&machine)] {
                match text.contains("counterword left out") {
                    true => assert!(Machine::parse("drawn", &text).is_err()),
                    false => assert_reads_back(&machine, &text),
                }
                drawn += usize::from(!text.contains("counterword left out"));
            }
        }
    }
    assert!(is_coverage_met(drawn > 1_500));
}

/// The targets of each state, for each symbol and then for ε.
fn targets(
    machine: &Machine,
) -> (
    Vec<Vec<Vec<String>>>,
    crate::machine::finite::automaton::Automaton,
) {
    let automaton = machine.automaton().unwrap();
    let mut targets = vec![vec![Vec::new(); 3]; automaton.len()];
    for (from, read, to) in automaton.moves() {
        targets[from][read.unwrap_or(2)].push(format!("q{to}"));
    }
    (targets, automaton)
}

#[test]
fn tables_and_files_of_finite_automata_read_back() {
    let mut rng = seeded(3);
    for _ in 0..200 {
        let machine = random(Kind::Nfa, 2, &mut rng).machine();
        let (targets, automaton) = targets(&machine);
        let marks = |state: usize| {
            format!(
                "{}{}",
                if state == automaton.start { "->" } else { "" },
                if automaton.accept[state] { "*" } else { "" }
            )
        };
        for [open, gap, close] in [
            ["", "  ", ""],
            ["| ", " | ", " |"],
            ["", "\t", ""],
            ["", ";", ""],
            ["", ",", ""],
        ] {
            let mut text = format!("{open}{}{close}\n", ["δ", "0", "1", "ε"].join(gap));
            for (state, row) in targets.iter().enumerate() {
                let cells =
                    Vec::from_iter(row.iter().map(|cell| format!("{{{}}}", cell.join(", "))));
                text += &format!(
                    "{open}{}q{state}{gap}{}{close}\n",
                    marks(state),
                    cells.join(gap)
                );
            }
            assert_reads_back(&machine, &text);
        }
        let states = |keep: &dyn Fn(usize) -> bool| {
            Vec::from_iter(
                (0..targets.len())
                    .filter(|&state| keep(state))
                    .map(|state| format!("q{state}")),
            )
            .join(",\n")
        };
        let mut doty = format!(
            "states = {{{}}} input_alphabet = {{0,1}}\nstart_state = q{} accept_states = {{{}}}\ndelta =\n",
            states(&|_| true),
            automaton.start,
            states(&|state| automaton.accept[state])
        );
        for (from, read, to) in automaton.moves() {
            doty += &format!(
                "q{from},{} -> q{to}; // a move\n",
                read.map_or(String::new(), |read| read.to_string())
            );
        }
        assert_reads_back(&machine, &doty);

        // The designer draws circles of radius 3. Here they stand in a row, and arrows are chords.
        let mut designer = String::from("\\begin{tikzpicture}[scale=0.2]\n");
        for state in 0..targets.len() {
            let radii = if automaton.accept[state] {
                &["3", "2.4"][..]
            } else {
                &["3"]
            };
            radii.iter().for_each(|radius| {
                designer += &format!("\\draw [black] ({state}0,0) circle ({radius});\n")
            });
        }
        let stroke = |from: String, to: usize| {
            format!(
                "\\draw [black] ({from}) -- ({to}0,3);\n\\fill [black] ({to}0,3) -- (0,0) -- (1,1);\n"
            )
        };
        designer += &stroke("-9,9".to_string(), automaton.start);
        for (from, read, to) in automaton.moves() {
            designer += &stroke(format!("{from}0,-3"), to);
            designer += &format!(
                "\\draw (5,5) node [below] {{${}$}};\n",
                read.map_or("\\epsilon".to_string(), |read| read.to_string())
            );
        }
        assert_reads_back(&machine, &(designer + "\\end{tikzpicture}"));
    }
}

/// Each move as its state, what it reads and writes, its direction and its next state.
fn tape_moves(
    tm: &Tm,
    table: &Table,
    accept: &str,
) -> Vec<(String, [String; 2], Direction, String)> {
    let name = |state: usize| {
        if table.accept[state] {
            accept.to_string()
        } else {
            state.to_string()
        }
    };
    let symbol = |number: usize| {
        if number == BLANK {
            "_".to_string()
        } else {
            tm.tape[number].to_string()
        }
    };
    let cells =
        (0..table.accept.len()).flat_map(|state| (0..table.symbols).map(move |read| (state, read)));
    let written = |(state, read)| {
        table.entry(state, read).map(|entry| {
            (
                name(state),
                [read, entry.write].map(symbol),
                entry.direction,
                name(entry.to),
            )
        })
    };
    cells.filter_map(written).collect()
}

#[test]
fn the_files_of_turing_simulators_read_back() {
    let (mut rng, mut checked) = (seeded(4), 0);
    for _ in 0..400 {
        let machine = random(Kind::Tm, 2, &mut rng).machine();
        let tm = machine.tm().unwrap();
        let Some(table) = tm.table().ok().filter(|table| {
            table.accept.contains(&true) && tm.tape.iter().skip(1).all(|name| name.len() == 1)
        }) else {
            continue;
        };
        let sign = |direction: Direction, signs: [&'static str; 3]| {
            signs[(direction.offset() + 1) as usize]
        };
        let line =
            |(from, [read, write], direction, to): (String, [String; 2], Direction, String)| {
                format!(
                    "{from} {read} {write} {} {to} ; a move\n",
                    sign(direction, ["l", "*", "r"])
                )
            };
        assert_reads_back(
            &machine,
            &String::from_iter(tape_moves(tm, &table, "halt-accept").into_iter().map(line)),
        );

        let moves = tape_moves(tm, &table, "accept");
        let mut simulator = String::from("name: generated\ninit: 0\naccept: accept\n");
        let mut rows = std::collections::BTreeMap::<&str, String>::new();
        let mut doty = String::new();
        for (from, [read, write], direction, to) in &moves {
            simulator += &format!(
                "{from},{read}\n{to},{write},{}\n\n",
                sign(*direction, ["<", "-", ">"])
            );
            doty += &format!("{from},{read} -> {to},{write},{};\n", direction.letter());
            rows.entry(to).or_default();
            *rows.entry(from).or_default() += &format!(
                "    '{read}': {{write: '{write}', {}: {to}}}\n",
                direction.letter()
            );
        }
        assert_reads_back(&machine, &simulator);
        let states = Vec::from_iter(rows.keys().copied()).join(",");
        assert_reads_back(
            &machine,
            &format!(
                "states = {{{states},no}} input_alphabet = {{0,1}} start_state = 0 accept_state = accept reject_state = no num_tapes = 1 delta = {doty}"
            ),
        );
        if moves.iter().all(|step| step.2 != Direction::Stay) {
            let table =
                String::from_iter(rows.iter().map(|(state, row)| format!("  {state}:\n{row}")));
            assert_reads_back(
                &machine,
                &format!("blank: _\nstart state: 0\ntable:\n{table}"),
            );
            checked += 1;
        }
    }
    assert!(is_coverage_met(checked > 30));
}
