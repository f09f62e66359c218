//! Words with variables.
//!
//! A variable stands for any word over letters of its own, which are numbered. Each occurrence spells
//! that word through a morphism. So `x` may be the input `ab` in one place, and `YX` in another.

use crate::arithmetic::{Formula, Sum};
use crate::budget::{Budget, within};
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::finite::automaton::Automaton;
use crate::machine::finite::dfa::Table;
use crate::machine::{Numbering, Symbol, Word};
use serde::{Deserialize, Serialize};

const MOST_SIZE: usize = 5_000;
const MOST_LETTERS: usize = 1_000;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Item {
    Cell(Symbol),
    Variable(Occurrence),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Occurrence {
    #[serde(rename = "of")]
    pub variable: usize,
    /// What each letter is here.
    #[serde(rename = "as")]
    pub images: Vec<Word>,
    /// The images come in the opposite order. Each still reads from left to right.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub reversed: bool,
}

pub type Row = Vec<Item>;

/// A row up to the order within a stretch of one symbol.
#[derive(PartialEq)]
pub enum Segment {
    Power(Symbol, Sum),
    Mixed(Occurrence),
}

/// How many letters each variable has. In arithmetic there is a counter for each, which says how
/// often the variable holds that letter. They come after `first` other counters.
#[derive(Clone)]
pub struct Variables {
    first: usize,
    /// Where the counters of each variable end.
    ends: Vec<usize>,
}

impl Occurrence {
    /// A word of one letter is its own reversal.
    pub fn normalized(&self) -> Occurrence {
        Occurrence {
            reversed: self.reversed && self.images.len() > 1,
            ..self.clone()
        }
    }
}

impl Item {
    pub fn whole(variable: usize, letters: usize) -> Item {
        let images = (0..letters).map(|letter| vec![letter]).collect();
        Item::Variable(Occurrence {
            variable,
            images,
            reversed: false,
        })
    }

    /// All that it may hold.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        let (cell, images) = match self {
            Item::Cell(symbol) => (Some(*symbol), &[][..]),
            Item::Variable(occurrence) => (None, &occurrence.images[..]),
        };
        cell.into_iter().chain(images.iter().flatten().copied())
    }

    pub fn is_variable(&self) -> bool {
        matches!(self, Item::Variable(_))
    }

    pub fn holds_only(&self, symbol: Symbol) -> bool {
        self.symbols().all(|other| other == symbol)
    }
}

pub fn size(row: &[Item]) -> usize {
    let of_item = |item: &Item| match item {
        Item::Cell(_) => 1,
        Item::Variable(it) => 1 + it.images.iter().map(|image| 1 + image.len()).sum::<usize>(),
    };
    row.iter().map(of_item).sum()
}

/// With the word `image(a)` in place of each symbol `a`, and the symbols in the opposite order if
/// `reversed`. Occurrences that spell nothing are left out.
pub fn mapped<'a>(row: &[Item], reversed: bool, image: impl Fn(Symbol) -> &'a [Symbol]) -> Row {
    fn in_order<T>(items: &[T], reversed: bool) -> impl Iterator<Item = &T> {
        (0..items.len()).map(move |it| &items[if reversed { items.len() - 1 - it } else { it }])
    }
    let spell = |word: &Word| {
        in_order(word, reversed)
            .flat_map(|&it| image(it))
            .copied()
            .collect()
    };
    let mut result = Row::new();
    for item in in_order(row, reversed) {
        match item {
            Item::Cell(symbol) => result.extend(image(*symbol).iter().copied().map(Item::Cell)),
            Item::Variable(inner) => {
                let item = Item::Variable(Occurrence {
                    variable: inner.variable,
                    images: inner.images.iter().map(spell).collect(),
                    reversed: inner.reversed != reversed,
                });
                if item.symbols().next().is_some() {
                    result.push(item);
                }
            }
        }
    }
    result
}

/// With `value(x)`, a row of the letters of `x`, in place of each variable `x` that has one.
pub fn substituted<'a>(
    row: &[Item],
    value: impl Fn(usize) -> Option<&'a Row>,
    budget: &mut Budget,
) -> Checked<Row> {
    let mut result = Row::new();
    for item in row {
        match item {
            Item::Variable(it) if let Some(value) = value(it.variable) => {
                let longest = it.images.iter().map(Vec::len).max().unwrap_or(0);
                within(size(value) * longest, MOST_SIZE)?;
                budget.spend(size(value))?;
                result.extend(mapped(value, it.reversed, |letter| &it.images[letter]));
                within(result.len(), MOST_SIZE)?;
            }
            _ => result.push(item.clone()),
        }
    }
    within(size(&result), MOST_SIZE)?;
    budget.spend(4 + 2 * size(&result))?;
    Ok(result)
}

impl Variables {
    pub fn after(first: usize) -> Variables {
        Variables {
            first,
            ends: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// With those that come first.
    pub fn counters(&self) -> usize {
        self.ends.last().copied().unwrap_or(self.first)
    }

    fn first_counter(&self, variable: usize) -> usize {
        variable
            .checked_sub(1)
            .map_or(self.first, |before| self.ends[before])
    }

    pub fn letters(&self, variable: usize) -> usize {
        self.ends[variable] - self.first_counter(variable)
    }

    pub fn add(&mut self, letters: usize) -> Checked<usize> {
        within(
            letters.saturating_add(self.counters()).max(self.len()),
            MOST_LETTERS,
        )?;
        self.ends.push(self.counters() + letters);
        Ok(self.len() - 1)
    }

    /// Checks that `row` spells words over `symbols` symbols with these variables.
    pub fn admit(&self, row: &[Item], symbols: usize) -> Checked {
        within(size(row), MOST_SIZE)?;
        for item in row {
            ensure(
                item.symbols().all(|it| it < symbols),
                "a row has an unknown symbol",
            )?;
            if let Item::Variable(it) = item {
                let is_known =
                    it.variable < self.len() && it.images.len() == self.letters(it.variable);
                ensure(is_known, "a row has an unknown variable")?;
            }
        }
        Ok(())
    }

    /// Adds the variables of `row`, which must be new, in order, and there once each.
    pub fn introduce(&mut self, row: &[Item], symbols: usize) -> Checked {
        for item in row {
            if let Item::Variable(it) = item {
                ensure(
                    self.add(it.images.len())? == it.variable,
                    "a variable is not new",
                )?;
            }
        }
        self.admit(row, symbols)
    }

    /// How often `symbol` is in `row`.
    pub fn count(&self, row: &[Item], symbol: Symbol) -> Sum {
        let mut count = Sum::default();
        for item in row {
            match item {
                Item::Cell(other) => count.add_constant(i64::from(*other == symbol)),
                Item::Variable(it) => {
                    for (image, counter) in it.images.iter().zip(self.first_counter(it.variable)..)
                    {
                        let times = image.iter().filter(|&&other| other == symbol).count();
                        count.add_term(counter, times as i64);
                    }
                }
            }
        }
        count
    }

    /// The work of finding the segments of `row`.
    pub fn weight(&self, row: &[Item]) -> usize {
        let occurrences = row.iter().filter(|item| item.is_variable()).count();
        2 * size(row) + occurrences * self.counters() / 8
    }

    /// Two rows with the same segments spell the same word.
    pub fn segments(&self, row: &[Item]) -> Vec<Segment> {
        let mut segments = Vec::new();
        let sole = |item: &Item| {
            item.symbols()
                .next()
                .filter(|&first| item.holds_only(first))
        };
        for stretch in row.chunk_by(|x, y| sole(x).is_some() && sole(x) == sole(y)) {
            match (sole(&stretch[0]), &stretch[0]) {
                (Some(symbol), _) => segments.push(Segment::Power(
                    symbol,
                    self.count(stretch, symbol).trimmed(),
                )),
                (None, Item::Variable(it)) => segments.push(Segment::Mixed(it.normalized())),
                (None, Item::Cell(_)) => {}
            }
        }
        segments
    }

    /// Holds whenever the two rows spell different words. It lines up their segments, and says that
    /// two which stand together differ in length, or that one which stands alone is not empty.
    pub fn may_differ(&self, rows: &[Row; 2]) -> Checked<Formula> {
        let [xs, ys] = rows.each_ref().map(|row| self.segments(row));
        let (mut xs, mut ys, mut equal) = (&xs[..], &ys[..], Vec::new());
        loop {
            if xs.len() < ys.len() {
                (xs, ys) = (ys, xs);
            }
            match (xs, ys) {
                ([], _) => return Ok(Formula::All(equal).negated()),
                ([Segment::Power(a, m), ..], [Segment::Power(b, n), ..]) if a == b => {
                    equal.push(Formula::equal(m, n)?);
                    ys = &ys[1..];
                }
                ([x, ..], [y, ..]) if x == y => ys = &ys[1..],
                ([Segment::Power(_, length), ..], _) => equal.push(Formula::Zero(length.clone())),
                ([Segment::Mixed(it), ..], _) => {
                    let counters = self.first_counter(it.variable)..self.ends[it.variable];
                    equal.extend(counters.map(|counter| Formula::Zero(Sum::variable(counter))));
                }
            }
            xs = &xs[1..];
        }
    }
}

/// Checks that each word of `words` is spelled by one of `rows`, in which no variable is twice.
pub fn cover<'a>(
    rows: impl Iterator<Item = &'a Row>,
    words: &Table,
    budget: &mut Budget,
) -> Checked {
    let mut automaton = Automaton::new(0, vec![false]);
    for row in rows {
        budget.spend(10 * size(row))?;
        let mut from = 0;
        for item in row {
            let to = automaton.add_state(false);
            match item {
                Item::Cell(symbol) => automaton.add_path(from, &[*symbol], to),
                Item::Variable(it) => {
                    automaton.add_path(from, &[], to);
                    for image in &it.images {
                        automaton.add_path(to, image, to);
                    }
                }
            }
            from = to;
        }
        automaton.accept[from] = true;
    }
    accepts_all(&automaton, words, budget)
}

pub fn accepts_all(automaton: &Automaton, words: &Table, budget: &mut Budget) -> Checked {
    let mut pairs = Numbering::default();
    pairs.number((words.start, automaton.initial()));
    let mut done = 0;
    while let Some((state, set)) = pairs.get(done).cloned() {
        ensure(
            !words.accept[state] || automaton.accepts_in(&set),
            "a word has no case",
        )?;
        for symbol in 0..words.symbols {
            budget.spend(20 + 4 * automaton.weight(&set))?;
            if let Some(next) = words.next(state, symbol) {
                pairs.number((next, automaton.step(&set, symbol)));
            }
        }
        done += 1;
    }
    Ok(())
}
