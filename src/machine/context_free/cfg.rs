//! Context-free grammars.

use super::pda::{Sipser, Step};
use crate::machine::finite::automaton::Automaton;
use crate::machine::names::Names;
use crate::machine::word::{Symbol, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Item {
    Terminal(Symbol),
    Variable(usize),
}

impl Item {
    pub fn variable(self) -> Option<usize> {
        if let Item::Variable(variable) = self {
            Some(variable)
        } else {
            None
        }
    }

    pub fn terminal(self) -> Option<Symbol> {
        if let Item::Terminal(symbol) = self {
            Some(symbol)
        } else {
            None
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rule {
    pub left: usize,
    pub right: Vec<Item>,
}

impl Rule {
    pub fn variables(&self) -> impl Iterator<Item = usize> + Clone {
        self.right.iter().filter_map(|item| item.variable())
    }
}

/// A grammar whose variables are numbers.
#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Grammar {
    pub variables: usize,
    pub start: usize,
    pub rules: Vec<Rule>,
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Cfg {
    pub variables: Names,
    pub grammar: Grammar,
}

impl Cfg {
    /// `S`, if the start variable is another that `S` derives. A start that `S` never leads to was
    /// put in front of it on purpose.
    pub fn likelier_start(&self) -> Option<usize> {
        let start = self
            .variables
            .exact("S")
            .filter(|&usual| usual != self.grammar.start)?;
        let from_there = Grammar {
            start,
            ..self.grammar.clone()
        };
        from_there.reachable()[self.grammar.start].then_some(start)
    }

    pub fn show(&self, items: &[Item], alphabet: &Names) -> String {
        let name = |item: &Item| match *item {
            Item::Terminal(a) => alphabet[a].to_string(),
            Item::Variable(variable) => self.variables[variable].to_string(),
        };
        crate::machine::names::show_word(&items.iter().map(name).collect::<Vec<_>>())
    }

    pub fn show_rule(&self, rule: &Rule, alphabet: &Names) -> String {
        format!(
            "{} -> {}",
            &self.variables[rule.left],
            self.show(&rule.right, alphabet)
        )
    }

    pub fn renumbered(&self, map: &[Option<Symbol>]) -> Cfg {
        let item = |&item: &Item| {
            item.terminal()
                .map_or(Some(item), |a| map[a].map(Item::Terminal))
        };
        let rule = |rule: &Rule| {
            Some(Rule {
                left: rule.left,
                right: rule.right.iter().map(item).collect::<Option<_>>()?,
            })
        };
        let rules = self.grammar.rules.iter().filter_map(rule).collect();
        Cfg {
            variables: self.variables.clone(),
            grammar: Grammar {
                rules,
                ..self.grammar
            },
        }
    }
}

impl Grammar {
    pub fn add_variable(&mut self) -> usize {
        self.variables += 1;
        self.variables - 1
    }

    pub fn size(&self) -> usize {
        self.rules.iter().map(|rule| 1 + rule.right.len()).sum()
    }

    /// The right sides of each variable.
    pub fn alternatives(&self) -> Vec<Vec<&[Item]>> {
        let mut alternatives = vec![Vec::new(); self.variables];
        self.rules
            .iter()
            .for_each(|rule| alternatives[rule.left].push(&rule.right[..]));
        alternatives
    }

    /// The variables that derive a word by rules that are `allowed`, in linear time.
    fn deriving(&self, allowed: impl Fn(&Rule) -> bool) -> Vec<bool> {
        let mut waiting: Vec<usize> = self
            .rules
            .iter()
            .map(|rule| rule.variables().count())
            .collect();
        let (mut users, mut todo) = (vec![Vec::new(); self.variables], Vec::new());
        for (index, rule) in self
            .rules
            .iter()
            .enumerate()
            .filter(|(_, rule)| allowed(rule))
        {
            rule.variables()
                .for_each(|variable| users[variable].push(index));
            todo.extend((waiting[index] == 0).then_some(rule.left));
        }
        let mut derives = vec![false; self.variables];
        while let Some(variable) = todo.pop() {
            derives[variable] = true;
            for index in std::mem::take(&mut users[variable]) {
                waiting[index] -= 1;
                todo.extend((waiting[index] == 0).then_some(self.rules[index].left));
            }
        }
        derives
    }

    pub fn nullable(&self) -> Vec<bool> {
        self.deriving(|rule| rule.variables().count() == rule.right.len())
    }

    pub fn productive(&self) -> Vec<bool> {
        self.deriving(|_| true)
    }

    pub fn reachable(&self) -> Vec<bool> {
        let uses = self
            .rules
            .iter()
            .flat_map(|rule| rule.variables().map(|used| (rule.left, used)));
        crate::machine::explore::reachable(self.variables, [self.start], uses)
    }

    /// Renames each variable, and drops repeated rules and those of the form `A -> A`.
    pub fn renamed(mut self, variables: usize, name: impl Fn(usize) -> usize) -> Grammar {
        for rule in &mut self.rules {
            rule.left = name(rule.left);
            rule.right.iter_mut().for_each(|item| {
                *item = item.variable().map_or(*item, |v| Item::Variable(name(v)))
            });
        }
        self.rules
            .retain(|rule| rule.right != [Item::Variable(rule.left)]);
        self.rules.sort_unstable();
        self.rules.dedup();
        Grammar {
            variables,
            start: name(self.start),
            rules: self.rules,
        }
    }

    /// Without the variables that take part in no derivation of a word.
    pub fn trimmed(mut self) -> Grammar {
        let productive = self.productive();
        self.rules
            .retain(|rule| rule.variables().all(|variable| productive[variable]));
        let reachable = self.reachable();
        self.rules.retain(|rule| reachable[rule.left]);
        let kept: Vec<usize> = crate::machine::explore::marked(&reachable).collect();
        self.renamed(kept.len(), |variable| {
            kept.partition_point(|&other| other < variable)
        })
    }

    /// The automaton of a right-linear or left-linear grammar. Its first states are the variables.
    pub fn linear_automaton(&self) -> Option<Automaton> {
        let terminals = |items: &[Item]| {
            items
                .iter()
                .map(|item| item.terminal())
                .collect::<Option<Word>>()
        };
        let build = |right_linear: bool| {
            let outer = self.variables;
            let (start, end) = if right_linear {
                (self.start, outer)
            } else {
                (outer, self.start)
            };
            let mut automaton =
                Automaton::new(start, (0..=outer).map(|state| state == end).collect());
            for rule in &self.rules {
                let split = if right_linear {
                    rule.right.split_last()
                } else {
                    rule.right.split_first()
                };
                let (other, word) = match split {
                    Some((&Item::Variable(variable), rest)) => (variable, terminals(rest)?),
                    _ => (outer, terminals(&rule.right)?),
                };
                let (from, to) = if right_linear {
                    (rule.left, other)
                } else {
                    (other, rule.left)
                };
                automaton.add_path(from, &word, to);
            }
            Some(automaton)
        };
        build(true).or_else(|| build(false))
    }

    /// The textbook's top-down PDA. Its stack symbols are the terminals, the variables and a bottom
    /// marker. A step that expands a variable has its rule as origin.
    pub fn top_down(&self, symbols: usize) -> Sipser {
        let code = |item: &Item| match *item {
            Item::Terminal(a) => a,
            Item::Variable(variable) => symbols + variable,
        };
        let (start, work, done, bottom) = (0, 1, 2, symbols + self.variables);
        let mut pda = Sipser::new(start, vec![false, false, true], bottom + 1);
        pda.add_move(
            start,
            [&[], &[], &[symbols + self.start, bottom]],
            work,
            None,
        );
        for (index, rule) in self.rules.iter().enumerate() {
            let push: Word = rule.right.iter().map(code).collect();
            pda.add_move(
                work,
                [&[], &[symbols + rule.left], &push],
                work,
                Some(index),
            );
        }
        (0..symbols).for_each(|a| pda.add_move(work, [&[a], &[a], &[]], work, None));
        pda.steps[work].push(Step {
            read: None,
            pop: Some(bottom),
            push: None,
            to: done,
            origin: None,
        });
        pda
    }
}
