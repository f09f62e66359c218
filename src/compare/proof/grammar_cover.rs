//! One grammar covers another if it can imitate each of its rules.
//!
//! Each variable A of the smaller grammar is related to variables B of the larger. If every right
//! side of A, with its variables read as related ones, can be derived from B, then B derives every
//! word of A, by induction on the height of A's derivation. A right side may first be split into
//! cases by inlining one of its variables.

use crate::budget::{Budget, Exhausted, within};
use crate::compare::pair::Pair;
use crate::compare::report::Proof;
use crate::compare::side::Side;
use crate::machine::context_free::cfg::{Grammar, Item};
use crate::machine::context_free::normal::{Cnf, Normal, without_empty_rules};

const MOST_SIZE: usize = 2_000;
/// Items in a sentential form.
const LONGEST_FORM: usize = 24;

/// How many more times a sentential form may have a variable inlined.
#[derive(Clone, Copy)]
struct Inlinings {
    /// Those that try each variable of the form in turn.
    by_choice: usize,
    in_all: usize,
}

const INLININGS: Inlinings = Inlinings {
    by_choice: 2,
    in_all: 8,
};

/// A set of variables of the larger grammar.
type Set = Vec<bool>;

fn combined(a: &Set, b: &Set, keep: impl Fn(bool, bool) -> bool) -> Set {
    a.iter().zip(b).map(|(&a, &b)| keep(a, b)).collect()
}

fn union(a: &Set, b: &Set) -> Set {
    combined(a, b, |a, b| a || b)
}

fn intersection(a: &Set, b: &Set) -> Set {
    combined(a, b, |a, b| a && b)
}

fn difference(a: &Set, b: &Set) -> Set {
    combined(a, b, |a, b| a && !b)
}

fn is_empty(set: &Set) -> bool {
    !set.contains(&true)
}

/// Whether each grammar provably covers the other.
pub fn prove(pair: &Pair, budget: &mut Budget) -> Option<Proof> {
    Proof::given(equivalent(pair, budget), "grammar-cover")
}

/// Each side must derive the other's inputs. Any variant will do for either: each derives all the
/// inputs of its side, and only words of its side.
fn equivalent(pair: &Pair, budget: &mut Budget) -> Result<bool, Exhausted> {
    let reference = pair.normal(Side::Reference, budget)?;
    let submission = pair.normal(Side::Submission, budget)?;
    let normal = [&*reference, &*submission];
    for side in Side::BOTH {
        within(normal[side].simplified.size(), MOST_SIZE)?;
    }
    if pair.inputs().contains(&[]) && reference.cnf.empty != submission.cnf.empty {
        return Ok(false);
    }
    let share = budget.left() / 4;
    let is_covered = |side: Side| {
        for large in variants(normal[side.other()]) {
            for small in variants(normal[side]) {
                if budget.share(share, |budget| covers(large, small, budget)) == Ok(true) {
                    return true;
                }
            }
        }
        false
    };
    Ok(Side::BOTH.into_iter().all(is_covered))
}

/// Grammars for one language, any of which may be the one that a proof is found for.
fn variants(normal: &Normal) -> impl Iterator<Item = &Grammar> {
    std::iter::once(&normal.simplified)
        .chain(&normal.regrouped)
        .chain(&normal.restricted)
}

/// Whether `large` provably derives every word of `small`, the empty word aside.
fn covers(large: &Grammar, small: &Grammar, budget: &mut Budget) -> Result<bool, Exhausted> {
    let small = without_empty_rules(small, budget)?.trimmed();
    let large = Cnf::new(large, budget)?;
    let mut cover = Cover {
        small: small.alternatives(),
        large: &large,
        related: vec![vec![true; large.rules.len()]; small.variables],
    };
    loop {
        let shrank = cover.refine(budget)?;
        let starts_are_related = cover.related[small.start][large.start];
        if !starts_are_related || !shrank {
            return Ok(starts_are_related);
        }
    }
}

/// A greatest fixed point in the making: `related` starts full and only shrinks, and it is a proof
/// once a whole round leaves it as it is.
struct Cover<'a> {
    /// The right sides of each variable of the smaller grammar.
    small: Vec<Vec<&'a [Item]>>,
    large: &'a Cnf,
    /// For each variable of the smaller grammar, those that may still derive all its words.
    related: Vec<Set>,
}

impl Cover<'_> {
    fn no_variables(&self) -> Set {
        vec![false; self.large.rules.len()]
    }

    /// Drops the pairs that some rule does not bear out, and says whether there were any.
    fn refine(&mut self, budget: &mut Budget) -> Result<bool, Exhausted> {
        let mut shrank = false;
        for variable in 0..self.related.len() {
            let mut related = self.related[variable].clone();
            for right in &self.small[variable] {
                related = self.derivers(right, &related, INLININGS, budget)?;
            }
            shrank |= related != self.related[variable];
            self.related[variable] = related;
        }
        Ok(shrank)
    }

    /// Those of `wanted` that derive every word of `form`.
    fn derivers(
        &self,
        form: &[Item],
        wanted: &Set,
        mut left: Inlinings,
        budget: &mut Budget,
    ) -> Result<Set, Exhausted> {
        if form.len() > LONGEST_FORM || is_empty(wanted) {
            return Ok(self.no_variables());
        }
        let variables = (0..form.len()).filter_map(|place| Some((place, form[place].variable()?)));
        // With a variable that is related to nothing, no parse can succeed until it is inlined.
        let unrelated = variables
            .clone()
            .find(|&(_, variable)| is_empty(&self.related[variable]));
        let mut found = match unrelated {
            Some(_) => self.no_variables(),
            None => intersection(&self.parse(form, budget)?, wanted),
        };
        if left.in_all == 0 {
            return Ok(found);
        }
        left.in_all -= 1;
        let to_inline = match unrelated {
            Some(forced) => vec![forced],
            None if left.by_choice == 0 => return Ok(found),
            None => {
                left.by_choice -= 1;
                variables.collect()
            }
        };
        for (place, variable) in to_inline {
            let mut in_every_case = difference(wanted, &found);
            for right in &self.small[variable] {
                budget.spend(10 + wanted.len() / 4)?;
                let case = [&form[..place], right, &form[place + 1..]].concat();
                in_every_case = self.derivers(&case, &in_every_case, left, budget)?;
            }
            found = union(&found, &in_every_case);
        }
        Ok(found)
    }

    /// The variables that derive a sentential form, by CYK.
    fn parse(&self, form: &[Item], budget: &mut Budget) -> Result<Set, Exhausted> {
        let rules = self.large.rules.iter();
        let size: usize = rules
            .map(|rules| 1 + rules.pairs.len() + rules.units.len())
            .sum();
        budget.spend(form.len().pow(2) * (form.len() + 6) * size / 40 + 10)?;
        let mut table = Vec::new();
        for length in 1..=form.len() {
            let starts = 0..=form.len() - length;
            let row: Vec<Set> = starts
                .map(|start| self.cell(form, &table, start, length))
                .collect();
            table.push(row);
        }
        let whole = table.pop().and_then(|mut row| row.pop());
        Ok(whole.unwrap_or_else(|| self.no_variables()))
    }

    /// The variables that derive `length` items from `start`. `table` holds the cells of all
    /// shorter parts, by length less one and by start.
    fn cell(&self, form: &[Item], table: &[Vec<Set>], start: usize, length: usize) -> Set {
        let derives_in_two_parts = |&(first, second): &(usize, usize)| {
            (1..length).any(|split| {
                table[split - 1][start][first] && table[length - split - 1][start + split][second]
            })
        };
        let mut cell = self.no_variables();
        for (variable, rules) in self.large.rules.iter().enumerate() {
            let derives_item = length == 1
                && match form[start] {
                    Item::Terminal(a) => rules.terminals.contains(&a),
                    Item::Variable(own) => self.related[own][variable],
                };
            cell[variable] = derives_item
                || rules.units.iter().any(|&unit| cell[unit])
                || rules.pairs.iter().any(derives_in_two_parts);
        }
        cell
    }
}
