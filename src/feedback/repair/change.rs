//! A repair as it is shown: each edit in words.

use crate::format::regex::{self, Dialect};
use crate::format::text::write::Move;
use crate::machine::edit::{self, Edit};
use crate::machine::finite::regex::Regex;
use crate::machine::{Body, Machine, State, Syntax};
use crate::text::clipped;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub message: String,
    /// Where to look, such as `state q1`.
    pub place: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Repair {
    pub edits: Vec<Change>,
    /// The mended submission, in Lisp where that can express it and otherwise in JFLAP's XML.
    pub machine: String,
    /// The same in the plain notation, if the submission was text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// What the checker says of it.
    pub guarantee: String,
}

/// A move or a rule in words, and the state or variable that it belongs to.
struct Piece {
    text: String,
    owner: State,
}

impl Change {
    /// `edit` must be one of this machine's.
    pub fn new(machine: &Machine, edit: &Edit) -> Change {
        let alphabet = &*machine.alphabet;
        let name = |state: State| machine.states().map_or("", |states| &states[state]);
        let arrow = |label: String, step: Move| {
            let text = match (machine.syntax, machine.states()) {
                (Syntax::Delta | Syntax::Table | Syntax::Arrows, Some(states)) => {
                    step.line(states, machine.syntax)
                }
                _ => machine.show_arrow((step.from, label, step.to)),
            };
            Piece {
                text: format!("the move {text}"),
                owner: step.from,
            }
        };
        let Piece { text, owner } = match (edit, &*machine.body) {
            (Edit::Regex(rewrite), Body::Regex(old)) => {
                return Change::of_regex(
                    machine,
                    [
                        &old.part(rewrite.part),
                        &old.replacement(rewrite),
                        &old.rewritten(rewrite),
                    ],
                );
            }
            (&Edit::Start(owner), _) => Piece {
                text: format!("start from {}", name(owner)),
                owner,
            },
            (&Edit::FlipStart(owner), _) => {
                let how = if machine.starts().contains(&owner) {
                    "do not"
                } else {
                    "also"
                };
                Piece {
                    text: format!("{how} start from {}", name(owner)),
                    owner,
                }
            }
            (&Edit::Flip(owner), _) => {
                let accepted = machine.accept().is_some_and(|accept| accept[owner]);
                let kind = if accepted {
                    "non-accepting"
                } else {
                    "accepting"
                };
                Piece {
                    text: format!("make {} {kind}", name(owner)),
                    owner,
                }
            }
            (&Edit::Dfa { from, read, to }, Body::Dfa(dfa)) => {
                let [old, new] = [dfa.table.next(from, read), to].map(|to| {
                    Some(arrow(
                        alphabet[read].to_string(),
                        Move::reading(alphabet, from, &[read], to?),
                    ))
                });
                exchange(old, new)
            }
            (Edit::Nfa(edit), Body::Nfa(nfa)) => in_list(edit, &nfa.moves, |step| {
                arrow(
                    alphabet.show(&step.read),
                    Move::reading(alphabet, step.from, &step.read, step.to),
                )
            }),
            (Edit::Pda(edit), Body::Pda(pda)) => in_list(edit, &pda.moves, |step| {
                arrow(
                    pda.label(step, alphabet),
                    Move::on_stack(alphabet, pda, step),
                )
            }),
            (Edit::Tm(edit), Body::Tm(tm)) => in_list(edit, &tm.moves, |step| {
                arrow(tm.label(step), Move::on_tapes(tm, step))
            }),
            (Edit::Transducer(edit), Body::Transducer(it)) => in_list(edit, &it.moves, |step| {
                arrow(
                    it.label(step, alphabet),
                    Move::with_output(alphabet, it, step),
                )
            }),
            (&Edit::Output(owner, ref new), Body::Transducer(moore)) => Piece {
                text: format!("make {} output {}", name(owner), moore.outputs.show(new)),
                owner,
            },
            (Edit::Cfg(edit), Body::Cfg(cfg)) => in_list(edit, &cfg.grammar.rules, |rule| Piece {
                text: format!("the rule {}", cfg.show_rule(rule, alphabet)),
                owner: rule.left,
            }),
            _ => unreachable!("the edit is of another model"),
        };
        let kind = match &*machine.body {
            Body::Cfg(_) => "the rules of",
            _ => "state",
        };
        Change {
            message: text,
            place: format!("{kind} {}", name(owner)),
        }
    }

    /// From the old part, the new part, and the whole new expression.
    fn of_regex(machine: &Machine, expressions: [&Regex; 3]) -> Change {
        let dialect = Dialect::of(machine.syntax);
        let [old, new, whole] = expressions.map(|expression| {
            let text = regex::print(expression, &machine.alphabet, dialect)
                .or_else(|_| regex::print(expression, &machine.alphabet, Dialect::Lisp));
            clipped(&text.unwrap_or_default(), 200)
        });
        let result = if new == whole {
            String::new()
        } else {
            format!(", which gives `{whole}`")
        };
        Change {
            message: format!("change `{old}` into `{new}`{result}"),
            place: format!("`{old}`"),
        }
    }
}

fn in_list<M>(change: &edit::Change<M>, moves: &[M], show: impl Fn(&M) -> Piece) -> Piece {
    exchange(
        change.index.map(|index| show(&moves[index])),
        change.new.as_ref().map(&show),
    )
}

fn exchange(old: Option<Piece>, new: Option<Piece>) -> Piece {
    match (old, new) {
        (Some(old), Some(new)) => Piece {
            text: format!("change {} into {}", old.text, new.text),
            ..old
        },
        (Some(old), None) => Piece {
            text: format!("delete {}", old.text),
            ..old
        },
        (None, Some(new)) => Piece {
            text: format!("add {}", new.text),
            ..new
        },
        (None, None) => unreachable!("an edit changes something"),
    }
}
