//! The outline of two inclusions.

use crate::budget::Budget;
use crate::compare::Pair;
use crate::compare::certificate::WORK;
use crate::compare::certificate::context_free::blocks::Blocks;
use crate::compare::certificate::context_free::counter::Counter;
use crate::compare::certificate::context_free::cyclic::{Induction, Joint, Move};
use crate::compare::certificate::context_free::inclusion::{self, Inclusion};
use crate::compare::certificate::context_free::language::Language;
use crate::compare::certificate::context_free::wildcard::Wildcard;
use crate::compare::side::Side;
use crate::machine::Body;
use crate::machine::context_free::cfg::Grammar;
use crate::text::counted;

const MOST_LEMMAS: usize = 8;
/// The rules of a grammar that is not its author's are shown up to this size.
const MOST_SIZE: usize = 80;

/// A language, with what its variables are called.
#[derive(Clone, Copy)]
struct Named<'a> {
    language: &'a Language,
    /// The author's names, if the grammar still has the same variables.
    names: Option<&'a [String]>,
    /// Otherwise they are this letter and a number.
    letter: char,
}

struct Writer<'a> {
    pair: &'a Pair,
    terminals: Vec<String>,
    budget: Budget,
    lines: Vec<String>,
}

impl Named<'_> {
    fn variables(&self, grammar: &Grammar) -> Vec<String> {
        let numbered = || {
            (0..grammar.variables)
                .map(|it| format!("{}{it}", self.letter))
                .collect()
        };
        self.names.map_or_else(numbered, <[String]>::to_vec)
    }

    fn converted<'b>(&self, language: &'b Language) -> Named<'b> {
        Named {
            language,
            names: None,
            letter: self.letter,
        }
    }
}

fn spell(form: &[usize], names: &[String]) -> String {
    match form {
        [] => "ε".to_string(),
        _ => Vec::from_iter(form.iter().map(|&symbol| &names[symbol][..])).join(" "),
    }
}

impl Writer<'_> {
    fn say(&mut self, line: String) {
        self.lines.push(format!("  {line}"));
    }

    fn counter(&mut self, counter: &Counter) {
        let weights = self
            .terminals
            .iter()
            .zip(&counter.weights)
            .filter(|it| *it.1 != 0);
        let weights: Vec<_> = weights
            .map(|(symbol, weight)| format!("{symbol} as {weight:+}"))
            .collect();
        let sign = match counter.allows {
            [true, false, false] => "<",
            [true, true, false] => "≤",
            [false, true, true] => "≥",
            [false, false, true] => ">",
            [true, false, true] => "≠",
            [true, true, true] => "<, = or >",
            [false, _, false] => "=",
        };
        let floor = counter
            .floor
            .map(|floor| format!(", and no prefix falls below {floor}"));
        let shape = if counter.shape.len() > 1 {
            " and the same neighbouring symbols"
        } else {
            ""
        };
        self.say(format!(
            "Counting {}, each of its words has a total {sign} {}{}.",
            weights.join(" and "),
            counter.bound,
            floor.unwrap_or_default()
        ));
        self.say(format!("The other has every word with such counts{shape}."));
    }

    fn induction(&mut self, induction: &Induction, sides: [Named; 2]) -> Option<()> {
        let grammars = [
            sides[0].language.grammar().ok()?,
            sides[1].language.grammar().ok()?,
        ];
        let joint = Joint::new(grammars, self.terminals.len());
        let mut names = self.terminals.clone();
        let mut numbers = Vec::new();
        for (side, grammar) in sides.iter().zip(grammars) {
            numbers.push(names.len()..names.len() + grammar.variables);
            names.extend(side.variables(grammar));
        }
        for members in &induction.unions {
            names.push(format!("({})", spell(members, &names).replace(' ', " | ")));
        }
        let by_cases = induction
            .steps
            .iter()
            .filter(|step| matches!(step.1, Move::Cases(_)));
        let mut lemmas = Vec::new();
        for (goal, _) in by_cases {
            let lemma = format!(
                "{} ⊆ {}",
                spell(&goal.left, &names),
                spell(&goal.right, &names)
            );
            lemmas.extend((!lemmas.contains(&lemma)).then_some(lemma));
        }
        let more = lemmas.len().saturating_sub(MOST_LEMMAS);
        lemmas.truncate(MOST_LEMMAS);
        lemmas.extend((more > 0).then(|| format!("and {}", counted(more, "other lemma"))));
        self.say(format!(
            "By induction on derivations: {}.",
            lemmas.join(";  ")
        ));
        for ((side, grammar), variables) in sides.iter().zip(grammars).zip(numbers) {
            let rules = variables.map(|variable| {
                let rights = joint.rules[variable]
                    .iter()
                    .map(|right| spell(right, &names));
                format!(
                    "{} -> {}",
                    names[variable],
                    Vec::from_iter(rights).join(" | ")
                )
            });
            let line = format!("  Here {}.", Vec::from_iter(rules).join(";  "));
            if side.names.is_none() && grammar.size() <= MOST_SIZE && !self.lines.contains(&line) {
                self.lines.push(line);
            }
        }
        Some(())
    }

    fn inclusion(&mut self, inclusion: &Inclusion, [small, large]: [Named; 2]) -> Option<()> {
        let symbols = self.terminals.len();
        match inclusion {
            Inclusion::Regular => self.say(
                "The other is a finite automaton in disguise, which accepts each of its words."
                    .into(),
            ),
            Inclusion::Folded => self.say(
                "Read from both ends at once, both are finite automata, which were compared."
                    .into(),
            ),
            Inclusion::Cyclic(induction) => self.induction(induction, [small, large])?,
            Inclusion::Counter(counter, rest) => {
                self.counter(counter);
                let language = &Language::Grammar(counter.grammar(symbols, &mut self.budget).ok()?);
                self.inclusion(
                    rest,
                    [
                        Named {
                            language,
                            names: None,
                            letter: 'C',
                        },
                        large,
                    ],
                )?;
            }
            Inclusion::OnInputs(rest) => {
                let inputs =
                    inclusion::on_inputs(small.language, self.pair.inputs(), &mut self.budget)
                        .ok()?;
                self.say("Only its words that are inputs count.".into());
                self.inclusion(rest, [small.converted(&inputs), large])?;
            }
            Inclusion::Wildcard(class, rest) => {
                let grammars = [
                    small.language.grammar().ok()?,
                    large.language.grammar().ok()?,
                ];
                let patterns = Wildcard { class, symbols }
                    .patterns(grammars, &mut self.budget)
                    .ok()?;
                let [own, other] = &patterns.map(Language::Grammar);
                self.terminals
                    .push(format!("[{}]", spell(class, &self.terminals)));
                self.inclusion(rest, [small.converted(own), large.converted(other)])?;
                self.terminals.pop();
            }
            Inclusion::Blocks(words, rest) => {
                let star = |word: &Vec<usize>| match spell(word, &self.terminals) {
                    symbol if word.len() == 1 => format!("{symbol}*"),
                    longer => format!("({longer})*"),
                };
                let shape = Vec::from_iter(words.iter().map(star)).join(" ");
                let which = if rest.is_some() {
                    "Of its words that"
                } else {
                    "All its words"
                };
                let link = if rest.is_some() { "," } else { ", and" };
                self.say(format!(
                    "{which} have the shape {shape}{link} the other has the same exponents too."
                ));
                if let Some(rest) = rest {
                    let blocks = Blocks::new(words, symbols).ok()?;
                    let others =
                        inclusion::outside(small.language, &blocks, &mut self.budget).ok()?;
                    self.say("That leaves its words of another shape.".into());
                    self.inclusion(rest, [small.converted(&others), large])?;
                }
            }
        }
        Some(())
    }
}

/// Simplifying keeps the order of the variables, so if none is gone they are the author's.
fn authors_names(pair: &Pair, side: Side, language: &Language) -> Option<Vec<String>> {
    let Body::Cfg(cfg) = &*pair.runner(side)?.machine.body else {
        return None;
    };
    let is_same = cfg.grammar.variables == language.grammar().ok()?.variables;
    is_same.then(|| cfg.variables.iter().map(String::from).collect())
}

pub fn outline(pair: &Pair, inclusions: &[Inclusion; 2]) -> Option<Vec<String>> {
    let mut writer = Writer {
        pair,
        terminals: pair.alphabet().iter().map(String::from).collect(),
        budget: Budget::new(WORK),
        lines: Vec::new(),
    };
    let mut language = |side| Language::of(pair, side, &mut writer.budget).ok();
    let languages = [language(Side::Reference)?, language(Side::Submission)?];
    let mut names = Side::BOTH.map(|side| authors_names(pair, side, &languages[side]));
    if let [Some(reference), Some(submission)] = &mut names
        && submission.iter().any(|name| reference.contains(name))
    {
        submission.iter_mut().for_each(|name| name.push('\''));
        writer
            .lines
            .push("The submission's variables have a prime.".into());
    }
    let named = |side: Side| Named {
        language: &languages[side],
        names: names[side].as_deref(),
        letter: ['R', 'S'][side],
    };
    for side in Side::BOTH {
        writer.lines.push(format!(
            "The {} lies within the {}:",
            side.noun(),
            side.other().noun()
        ));
        writer.inclusion(&inclusions[side], [named(side), named(side.other())])?;
    }
    Some(writer.lines)
}
