//! The commented assignment that `init` writes.

use crate::compare::{Compare, default_comparison};
use crate::diagnostic::name_of;
use crate::machine::{Machine, Runner};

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
        "# Check this file with `counterword audit`. A line that starts with # shows a setting that you can add.\nversion = 1\ntitle = {}\n",
        quoted(title)
    )
}

/// `path` leads from the assignment to the reference.
pub fn problem(id: &str, path: &str, reference: &Machine) -> String {
    let (id, path, model) = (quoted(id), quoted(path), name_of(reference.model()));
    let mut text = format!(
        r#"
[[problem]]
id = {id}  # students name their file or machine so
# title = ""
reference = {path}
points = 10  # for equivalence with the reference
model = "{model}"  # dfa, nfa, regex, dpda, pda, cfg or tm; without this key any model will do
# well-formed-points = 2  # for a valid machine of that model
# max-states = 10
# reveal = "witnesses"  # verdict, witnesses, location or repair
# partial-credit = "none"  # none, words or repair
# visibility = "visible"  # visible, after_due_date, after_published or hidden
"#
    );
    if !reference.model().is_regular() {
        text += "# max-length = 12  # a pass must clear every word up to this length\n";
        text += "# unknown-credit = 0  # the share of the points that an undecided answer gets until it is reviewed\n";
    }
    let compare = default_comparison(&Runner::new(
        reference,
        crate::Options::default().semantics(reference),
    ));
    if reference.tm().is_some() {
        text += &format!(
            "compare = \"{}\"  # accept, halt, output or both\n# tape = \"two-way\"  # or one-way\n",
            name_of(compare)
        );
    }
    if reference.tm().is_some() && !reference.declared {
        text += &format!(
            "alphabet = {}  # a guess: take out the work symbols\n",
            quoted(&reference.alphabet.iter().collect::<Vec<_>>().join(" "))
        );
    }
    let words = if compare == Compare::Output {
        "# outputs = []  # pairs such as [\"01\", \"10\"]"
    } else {
        "# accept = []  # words in quotes\n# reject = []"
    };
    format!(
        "{text}\n# [[problem.test]]\n# name = \"examples\"\n# points = 1\n{words}\n# properties = \"FILE.lisp\"  # check= and property forms about *student*\n"
    )
}
