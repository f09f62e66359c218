//! The runs that a student can step through.

use crate::compare::proof::turing::endless;
use crate::feedback::explain::ending;
use crate::feedback::matching;
use crate::feedback::parse_tree::ParseTree;
use crate::feedback::trace::Trace;
use crate::machine::{Body, Outcome, Run, Runner, Symbol, quote_output, quote_word};
use serde::Serialize;
use serde_json::json;

const MOST_STEPS: usize = 300;
const MOST_RUNS: usize = 8;

/// One machine on some words. It is empty if none is over its alphabet.
#[derive(Default, Serialize)]
pub struct Player {
    /// For the script, as JSON.
    data: String,
    runs: Vec<Shown>,
}

/// What the page holds of a run, apart from its steps.
#[derive(Serialize)]
struct Shown {
    name: String,
    /// A parse tree, as SVG.
    tree: Option<String>,
    /// The parts of an expression.
    matching: String,
}

impl Player {
    pub fn new<'a>(runner: &Runner, words: impl Iterator<Item = &'a Vec<String>>) -> Player {
        let machine = &runner.machine;
        let mut distinct = Vec::new();
        for word in words.filter_map(|symbols| machine.word(symbols).ok()) {
            if !distinct.contains(&word) && distinct.len() < MOST_RUNS {
                distinct.push(word);
            }
        }
        let data = |word: &Vec<Symbol>| {
            let run = endless::run(runner, word, runner.semantics.max_steps);
            let trace = Trace::new(runner, word, MOST_STEPS);
            json!({
                "word": machine.alphabet.spell(word),
                "outcome": run.outcome,
                "ending": conclusion(runner, word, &run, &trace),
                "steps": trace,
            })
        };
        let shown = |word: &Vec<Symbol>| Shown {
            name: quote_word(&machine.alphabet.spell(word)),
            tree: ParseTree::new(machine, word).map(|tree| tree.svg()),
            matching: matching::lines(machine, word).join("\n"),
        };
        Player {
            data: json!(Vec::from_iter(distinct.iter().map(data))).to_string(),
            runs: distinct.iter().map(shown).collect(),
        }
    }
}

/// What stands under the last step.
fn conclusion(runner: &Runner, word: &[Symbol], run: &Run, trace: &Trace) -> String {
    let machine = &runner.machine;
    let output = run.output.as_ref().zip(machine.output_symbols());
    let output = output.map(|(cells, names)| quote_output(&names.spell(cells)));
    let output = output.map_or(String::new(), |it| format!(" The output is {it}."));
    let how = ending(runner, word, run, trace);
    match (&*machine.body, run.outcome) {
        (Body::Tm(_), Outcome::Running) => {
            "It is still running, at the limit of steps.".to_string()
        }
        (Body::Tm(_), Outcome::Loop) => format!("{how}. It never halts."),
        (Body::Tm(_), Outcome::Accept) => format!("{how}. It accepts.{output}"),
        (Body::Tm(_), _) => format!("{how}. It rejects.{output}"),
        (_, Outcome::Running) => format!("{how}."),
        (Body::Transducer(_), Outcome::Accept) => output.trim().to_string(),
        (Body::Transducer(_), _) => "It is stuck, and has no output.".to_string(),
        (Body::Cfg(_), Outcome::Accept) => "The grammar derives it.".to_string(),
        (Body::Cfg(_), _) => format!("{how}. The grammar does not derive it."),
        (Body::Regex(_), Outcome::Accept) => "The expression matches it.".to_string(),
        (Body::Regex(_), _) => format!("{how}. The expression does not match it."),
        (_, Outcome::Accept) => "It accepts.".to_string(),
        (Body::Pda(_), _) => format!("{how}. It rejects."),
        _ => match word.get(run.steps as usize) {
            Some(&next) => format!(
                "There is no move on {}, so it rejects.",
                machine.alphabet.quote(&[next])
            ),
            None => "The word is read, and it is in no accept state, so it rejects.".to_string(),
        },
    }
}
