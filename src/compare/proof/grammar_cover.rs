//! One grammar covers another if it can imitate each of its rules.
//!
//! Each variable A of the smaller grammar is related to variables B of the larger. If every right side of A, with
//! its variables read as related ones, can be derived from B, then B derives every word of A, by induction on the
//! height of A's derivation. A right side may first be split into cases by inlining one of its variables.

use crate::budget::{Budget, Exhausted, within};
use crate::machine::cfg::{Grammar, Item};
use crate::machine::normal::{Cnf, Normal, without_empty_rules};

const MOST_SIZE: usize = 2_000;
const LONGEST: usize = 24;
/// Inlinings by choice, and in all.
const CHOICES: usize = 2;
const DEPTH: usize = 8;

/// A set of variables of the larger grammar.
type Set = Vec<bool>;

struct Cover<'a> {
    small: Vec<Vec<&'a [Item]>>,
    large: &'a Cnf,
    related: Vec<Set>,
}

pub fn equivalent(normal: [&Normal; 2], budget: &mut Budget) -> Result<bool, Exhausted> {
    within(
        normal[0].simplified.size().max(normal[1].simplified.size()),
        MOST_SIZE,
    )?;
    if normal[0].cnf.empty != normal[1].cnf.empty {
        return Ok(false);
    }
    let share = budget.left() / 4;
    Ok([(0, 1), (1, 0)].into_iter().all(|(small, large)| {
        let forms =
            |side: usize| std::iter::once(&normal[side].simplified).chain(&normal[side].regrouped);
        forms(large).any(|large| {
            forms(small)
                .any(|small| budget.share(share, |budget| covers(large, small, budget)) == Ok(true))
        })
    }))
}

/// Whether `large` provably derives every word of `small`, the empty word aside.
fn covers(large: &Grammar, small: &Grammar, budget: &mut Budget) -> Result<bool, Exhausted> {
    let (small, large) = (
        without_empty_rules(small, budget)?.trimmed(),
        Cnf::new(large, budget)?,
    );
    let mut cover = Cover {
        small: small.alternatives(),
        large: &large,
        related: vec![vec![true; large.rules.len()]; small.variables],
    };
    loop {
        let before = cover.related.clone();
        for variable in 0..small.variables {
            let mut related = cover.related[variable].clone();
            for right in &cover.small[variable] {
                related = cover.derivers(right, &related, CHOICES, DEPTH, budget)?;
            }
            cover.related[variable] = related;
        }
        if !cover.related[small.start][large.start] || cover.related == before {
            return Ok(cover.related[small.start][large.start]);
        }
    }
}

impl Cover<'_> {
    /// Those of `wanted` that derive every word of `form`.
    fn derivers(
        &self,
        form: &[Item],
        wanted: &Set,
        choices: usize,
        depth: usize,
        budget: &mut Budget,
    ) -> Result<Set, Exhausted> {
        if form.len() > LONGEST || !wanted.contains(&true) {
            return Ok(vec![false; wanted.len()]);
        }
        let places = (0..form.len()).filter_map(|place| Some((place, form[place].variable()?)));
        let forced = places
            .clone()
            .find(|&(_, variable)| !self.related[variable].contains(&true));
        let mut found = if forced.is_some() {
            vec![false; wanted.len()]
        } else {
            self.parse(form, budget)?
        };
        found
            .iter_mut()
            .zip(wanted)
            .for_each(|(found, wanted)| *found &= wanted);
        let (splits, choices): (Vec<_>, _) = match forced {
            _ if depth == 0 => return Ok(found),
            Some(place) => (vec![place], choices),
            None if choices == 0 => return Ok(found),
            None => (places.collect(), choices - 1),
        };
        for (place, variable) in splits {
            let mut open: Set = wanted
                .iter()
                .zip(&found)
                .map(|(wanted, found)| *wanted && !found)
                .collect();
            for right in &self.small[variable] {
                budget.spend(10 + wanted.len() / 4)?;
                open = self.derivers(
                    &[&form[..place], right, &form[place + 1..]].concat(),
                    &open,
                    choices,
                    depth - 1,
                    budget,
                )?;
            }
            found
                .iter_mut()
                .zip(open)
                .for_each(|(found, now)| *found |= now);
        }
        Ok(found)
    }

    /// CYK on a sentential form.
    fn parse(&self, form: &[Item], budget: &mut Budget) -> Result<Set, Exhausted> {
        let rules = &self.large.rules;
        let size: usize = rules
            .iter()
            .map(|rules| 1 + rules.pairs.len() + rules.units.len())
            .sum();
        budget.spend(form.len().pow(2) * (form.len() + 6) * size / 40 + 10)?;
        // By length less one, and start.
        let mut parts: Vec<Vec<Set>> = Vec::new();
        for length in 1..=form.len() {
            let part = |start: usize| {
                let mut set = vec![false; rules.len()];
                for (variable, rules) in rules.iter().enumerate() {
                    let splits = |&(first, second): &(usize, usize)| {
                        (1..length).any(|split| {
                            parts[split - 1][start][first]
                                && parts[length - split - 1][start + split][second]
                        })
                    };
                    let alone = length == 1
                        && match form[start] {
                            Item::Terminal(a) => rules.terminals.contains(&a),
                            Item::Variable(own) => self.related[own][variable],
                        };
                    set[variable] = alone
                        || rules.units.iter().any(|&unit| set[unit])
                        || rules.pairs.iter().any(splits);
                }
                set
            };
            parts.push((0..=form.len() - length).map(part).collect());
        }
        Ok(parts
            .pop()
            .and_then(|mut whole| whole.pop())
            .unwrap_or_else(|| vec![false; rules.len()]))
    }
}
