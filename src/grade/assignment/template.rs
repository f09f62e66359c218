//! The commented assignment that `init` writes.

use crate::diagnostic::name_of;
use crate::machine::Machine;
use crate::question::{Question, Setting};
use crate::text::{aligned, printable};

/// A reference for an instructor who has none yet.
pub const SAMPLE: &str = "\
; The words over 0 and 1 with an odd number of 1s.
(gen-dfa
 :states (even odd)
 :alphabet (0 1)
 :start even
 :accept (odd)
 :transition-fun (((even 0) . even) ((even 1) . odd)
                  ((odd 0) . odd) ((odd 1) . even)))
";

fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}

pub fn header(title: &str) -> String {
    format!(
        "## Check this file with `counterword audit`. A line that starts with one # is a setting that you can add.\n\
        version = 1\ntitle = {}\n\n\
        # [defaults]  # keys for every problem that does not set them\n",
        quoted(title)
    )
}

/// Names in a reference can hold anything, and a comment ends with its line.
fn comment(text: &str) -> String {
    format!("## {}\n", printable(text).replace('\n', " "))
}

const COMMON_KEYS: &str = r#"# well-formed-points = 2  # for a valid machine of that model
# max-states = 10
# reveal = "witnesses"  # verdict, witnesses, location or repair
# partial-credit = "none"  # none, words or repair
# visibility = "visible"  # visible, after_due_date, after_published or hidden
"#;

const BOUNDED_KEYS: &str = "\
# max-length = 12  # a pass must clear every word up to this length
# unknown-credit = 0  # the share of the points that an undecided answer gets until it is reviewed
";

/// `path` leads from the assignment to the reference. Only what the reference itself says is set.
/// What is assumed stands in comments.
pub fn problem(id: &str, path: &str, reference: &Machine, question: &Question) -> String {
    let (id, path, model) = (quoted(id), quoted(path), name_of(reference.model()));
    let mut text = format!(
        r#"
[[problem]]
id = {id}  # students name their file or machine so
# title = ""
reference = {path}
points = 10  # for equivalence with the reference
model = "{model}"  # dfa, nfa, regex, dpda, pda, cfg, tm, mealy or moore; without this key any model will do
"#
    );
    text += &comment(&format!(
        "As it stands, answers are compared on {}. For example:",
        question.observed()
    ));
    let runs: Vec<Vec<String>> = question.sample_runs().into_iter().map(Vec::from).collect();
    for line in aligned(&runs) {
        text += &comment(&format!("  {line}"));
    }
    text += &settings(reference, question);
    text += COMMON_KEYS;
    if !reference.model().is_finite() {
        text += BOUNDED_KEYS;
    }
    let words = match question.compare.sees_output() {
        true => r#"# outputs = []  # pairs such as ["01", "10"]"#,
        false => "# accept = []  # words in quotes\n# reject = []",
    };
    let properties = r#"# properties = "FILE.lisp"  # check= and property forms about *student*"#;
    format!(
        "{text}\n# [[problem.test]]\n# name = \"examples\"\n# points = 1\n{words}\n{properties}\n"
    )
}

/// The likeliest way to settle each doubt, and then the other keys that shape the question.
fn settings(reference: &Machine, question: &Question) -> String {
    let mut text = String::new();
    let mut offered = Vec::new();
    let mut offer = |setting: &Setting, hint: &str| match offered.contains(&setting.key) {
        true => String::new(),
        false => {
            offered.push(setting.key);
            format!("# {}{hint}\n", printable(&setting.line()))
        }
    };
    for doubt in question.open_doubts() {
        text += &comment(&format!("TO SETTLE: {}.", doubt.message));
        text += &comment(&format!(
            "Marks that depend on it are flagged until you {}.",
            doubt.advice(Setting::line)
        ));
        for setting in doubt.remedies.iter().take(1).flatten() {
            text += &offer(setting, "");
        }
    }
    if reference.tm().is_none() {
        return text;
    }
    let every_word = question.inputs_text().unwrap_or_default();
    for (key, value, hint) in [
        (
            "compare",
            name_of(question.compare),
            "accept, halt, output or both",
        ),
        (
            "output-rule",
            name_of(question.semantics.output),
            "left-of-head, whole-tape or jflap",
        ),
        (
            "inputs",
            every_word,
            "the words that the problem promises, if not all",
        ),
        ("tape", name_of(question.semantics.tape), "or one-way"),
    ] {
        text += &offer(&Setting::new(key, value), &format!("  # {hint}"));
    }
    text
}
