//! Even-linear grammars, folded in the middle into finite automata (Amar and Putzolu).
//!
//! The automaton reads the first and the last symbol of a word together, then the next two, and so
//! on. Its state is a sentential form with at most one part that is not spelled out.

use super::regular::Structure;
use crate::budget::{Budget, Exhausted, within};
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::context_free::cfg::{Grammar, Item};
use crate::machine::finite::automaton::Automaton;
use crate::machine::{Numbering, State, Symbol, Word};
use std::collections::{BTreeMap, BTreeSet};

/// How far one end may run ahead of the other.
const MOST_DELAY: usize = 8;
/// On one side of a variable. It keeps every form short.
const MOST_SPELLED: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Core {
    /// One that is not regular.
    Variable(usize),
    /// The words from one state of the automaton to another.
    Between(State, State),
    Empty,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Form {
    before: Word,
    core: Core,
    after: Word,
}

struct Folded {
    /// The right sides of each variable that is not regular.
    rules: Vec<Vec<Form>>,
    /// Of all regular right sides.
    automaton: Automaton,
    entering: Vec<Vec<(Option<Symbol>, State)>>,
    start: Form,
    /// Something that does not fold was left out.
    has_lost_words: bool,
}

/// What a set of forms derives.
#[derive(Default)]
struct Derivatives {
    /// The words of at most one symbol.
    middles: BTreeSet<Word>,
    /// What stands between each first and last symbol.
    inside: BTreeMap<[Symbol; 2], BTreeSet<Form>>,
}

impl Form {
    fn bare(core: Core) -> Form {
        Form {
            before: Word::new(),
            core,
            after: Word::new(),
        }
    }

    fn around(&self, before: &[Symbol], core: Core, after: &[Symbol]) -> Form {
        Form {
            before: [&self.before, before].concat(),
            core,
            after: [after, &self.after].concat(),
        }
    }
}

impl Folded {
    fn new(grammar: &Grammar, budget: &mut Budget) -> Result<Folded, Exhausted> {
        let structure = Structure::new(grammar)?;
        let mut folded = Folded {
            rules: vec![Vec::new(); grammar.variables],
            automaton: Automaton::default(),
            entering: Vec::new(),
            start: Form::bare(Core::Variable(grammar.start)),
            has_lost_words: false,
        };
        for rule in &grammar.rules {
            if rule.left == grammar.start || !structure.is_regular(Item::Variable(rule.left)) {
                let forms = folded.forms(&structure, &rule.right, budget)?;
                folded.has_lost_words |= forms.is_none();
                folded.rules[rule.left].extend(forms.into_iter().flatten());
            }
        }
        folded.entering = vec![Vec::new(); folded.automaton.len()];
        for (from, read, to) in folded.automaton.moves() {
            folded.entering[to].push((read, from));
        }
        Ok(folded)
    }

    /// `None` unless the right side is regular, or has finite parts around one variable.
    fn forms(
        &mut self,
        structure: &Structure,
        right: &[Item],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Form>>, Exhausted> {
        let irregular = |(place, &item): (usize, &Item)| {
            Some((
                place,
                item.variable().filter(|_| !structure.is_regular(item))?,
            ))
        };
        let Some((place, variable)) = right.iter().enumerate().find_map(irregular) else {
            let from = self.automaton.add_state(false);
            let to = structure.add_paths(&mut self.automaton, from, right, budget)?;
            return Ok(Some(vec![Form::bare(Core::Between(from, to))]));
        };
        let befores = spelled_out(structure, &right[..place], MOST_DELAY, budget)?;
        let afters = spelled_out(structure, &right[place + 1..], MOST_DELAY, budget)?;
        let Some((befores, afters)) = befores.zip(afters) else {
            return Ok(None);
        };
        budget.spend(60 * befores.len() * afters.len())?;
        let core = Core::Variable(variable);
        let mut forms = Vec::new();
        for before in &befores {
            forms.extend(
                afters
                    .iter()
                    .map(|after| Form::bare(core).around(before, core, after)),
            );
        }
        Ok(Some(forms))
    }

    /// The forms that one step of a derivation leads to. Together they derive what `form` does.
    fn unfolded(&self, form: &Form) -> Vec<Form> {
        let (from, to) = match form.core {
            Core::Between(from, to) => (from, to),
            Core::Empty => return Vec::new(),
            Core::Variable(variable) => {
                let by_rule = |rule: &Form| form.around(&rule.before, rule.core, &rule.after);
                return self.rules[variable].iter().map(by_rule).collect();
            }
        };
        let mut forms = Vec::from_iter((from == to).then(|| form.around(&[], Core::Empty, &[])));
        if form.before.is_empty() {
            for (read, next) in &self.automaton.edges[from] {
                forms.push(form.around(read.as_slice(), Core::Between(*next, to), &[]));
            }
        } else {
            for (read, previous) in &self.entering[to] {
                forms.push(form.around(&[], Core::Between(from, *previous), read.as_slice()));
            }
        }
        forms
    }

    fn derivatives(&mut self, forms: &BTreeSet<Form>, budget: &mut Budget) -> Checked<Derivatives> {
        let mut derivatives = Derivatives::default();
        let (mut seen, mut todo) = (forms.clone(), Vec::from_iter(forms.iter().cloned()));
        while let Some(form) = todo.pop() {
            budget.spend(60 + 2 * (form.before.len() + form.after.len()))?;
            let spelled = [&form.before[..], &form.after].concat();
            let inner = |before: &[Symbol], after: &[Symbol]| {
                Form::bare(form.core).around(before, form.core, after)
            };
            let (ends, inside) = match (form.core, &form.before[..], &form.after[..], &spelled[..])
            {
                (Core::Empty, _, _, [first, rest @ .., last]) => {
                    ([*first, *last], inner(rest, &[]))
                }
                (Core::Empty, ..) => {
                    derivatives.middles.insert(spelled);
                    continue;
                }
                (_, [first, before @ ..], [after @ .., last], _) => {
                    ([*first, *last], inner(before, after))
                }
                _ if spelled.len() > MOST_DELAY => {
                    self.has_lost_words = true;
                    continue;
                }
                _ => {
                    let unfolded = self.unfolded(&form);
                    budget.spend(
                        unfolded
                            .iter()
                            .map(|it| 20 + 2 * (it.before.len() + it.after.len()))
                            .sum(),
                    )?;
                    todo.extend(
                        unfolded
                            .into_iter()
                            .filter(|form| seen.insert(form.clone())),
                    );
                    continue;
                }
            };
            derivatives.inside.entry(ends).or_default().insert(inside);
        }
        Ok(derivatives)
    }
}

/// All words of `items`, if they are short and no derivation is deeper than `depth`.
fn spelled_out(
    structure: &Structure,
    items: &[Item],
    depth: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<Word>>, Exhausted> {
    const MOST_WORDS: usize = 256;
    let mut words = vec![Word::new()];
    for &item in items {
        let mut ends = Vec::new();
        match item {
            Item::Terminal(symbol) => ends.push(vec![symbol]),
            Item::Variable(_) if depth == 0 => return Ok(None),
            Item::Variable(variable) => {
                for right in &structure.rights[variable] {
                    let Some(words) = spelled_out(structure, right, depth - 1, budget)? else {
                        return Ok(None);
                    };
                    ends.extend(words);
                }
            }
        }
        let longest = |words: &[Word]| words.iter().map(Vec::len).max().unwrap_or(0);
        if longest(&words) + longest(&ends) > MOST_SPELLED {
            return Ok(None);
        }
        within(words.len() * ends.len(), MOST_WORDS)?;
        let longer = |word: &Word| Vec::from_iter(ends.iter().map(|end| [&word[..], end].concat()));
        words = words.iter().flat_map(longer).collect();
        budget.spend(words.iter().map(|word| 10 + word.len()).sum())?;
    }
    Ok(Some(words))
}

/// The subset construction on both sides at once. Only the larger side may lose words.
pub fn verify([small, large]: [&Grammar; 2], budget: &mut Budget) -> Checked {
    let (mut small, mut large) = (Folded::new(small, budget)?, Folded::new(large, budget)?);
    let mut pairs = Numbering::default();
    pairs.number([&small, &large].map(|side| BTreeSet::from([side.start.clone()])));
    let mut done = 0;
    while let Some([of_small, of_large]) = pairs.get(done) {
        let of_small = small.derivatives(of_small, budget)?;
        ensure(!small.has_lost_words, "a grammar does not fold")?;
        let mut of_large = large.derivatives(of_large, budget)?;
        let is_included = of_small.middles.is_subset(&of_large.middles);
        ensure(is_included, "a folded word is missing")?;
        for (ends, forms) in of_small.inside {
            pairs.number([forms, of_large.inside.remove(&ends).unwrap_or_default()]);
        }
        done += 1;
    }
    Ok(())
}
