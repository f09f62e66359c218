//! The forms of a grammar that its rules show.

use super::finding::Finding;
use super::requirements::Form;
use crate::machine::context_free::cfg::{Cfg, Grammar, Item, Rule};
use crate::machine::context_free::normal_form::NormalForm;
use crate::machine::{Names, components};
use crate::text::listed;
use petgraph::graph::{DiGraph, NodeIndex};
use std::collections::HashSet;

/// A rule that is written twice is one rule.
pub fn distinct(grammar: &Grammar) -> Grammar {
    let mut seen = HashSet::new();
    let mut distinct = grammar.clone();
    distinct.rules.retain(|rule| seen.insert(rule.clone()));
    distinct
}

/// `None` for a form that does not restrict single rules.
pub fn shape(form: Form, cfg: &Cfg, alphabet: &Names) -> Option<Finding> {
    let grammar = &cfg.grammar;
    let first = |is_wrong: fn(&[Item]) -> bool| {
        let mut rules = grammar.rules.iter();
        rules.find(|rule| is_wrong(&rule.right))
    };
    let (rule, fault) = match form {
        Form::Cnf => (
            grammar.rule_outside(NormalForm::Chomsky),
            "has neither two variables nor one terminal",
        ),
        Form::Gnf => (
            grammar.rule_outside(NormalForm::Greibach),
            "is not a terminal followed by variables",
        ),
        Form::RightLinear => (
            first(|right| has_variable(right.iter().rev().skip(1))),
            "has a variable before its end",
        ),
        Form::LeftLinear => (
            first(|right| has_variable(right.iter().skip(1))),
            "has a variable after its start",
        ),
        Form::NoUnitRules => (
            first(|right| matches!(right, [Item::Variable(_)])),
            "is one",
        ),
        Form::NoEmptyRules => (grammar.forbidden_empty_rule(), ""),
        _ => return None,
    };
    let Some(rule) = rule else {
        return Some(Finding::holds());
    };
    let fault = match rule.right[..] {
        [] if rule.left == grammar.start => "is allowed only if its variable is on no right side",
        [] => "is allowed only for the start variable",
        _ => fault,
    };
    let evidence = format!("the rule {} {fault}", cfg.show_rule(rule, alphabet));
    Some(Finding::failed_at(place(grammar, rule), evidence))
}

fn has_variable<'a>(mut items: impl Iterator<Item = &'a Item>) -> bool {
    items.any(|item| item.variable().is_some())
}

pub fn place(grammar: &Grammar, rule: &Rule) -> usize {
    let place = grammar.rules.iter().position(|other| other == rule);
    place.unwrap_or_default()
}

pub fn useless(cfg: &Cfg) -> Finding {
    let grammar = &cfg.grammar;
    let productive = grammar.productive();
    let mut fruitful = grammar.clone();
    fruitful
        .rules
        .retain(|rule| rule.variables().all(|variable| productive[variable]));
    let reachable = fruitful.reachable();
    // The grammar of the empty language still needs a start variable.
    let is_exempt = |variable| variable == grammar.start && grammar.rules.is_empty();
    let mut variables = (0..grammar.variables).filter(|&variable| !is_exempt(variable));
    let barren = variables.clone().find(|&variable| !productive[variable]);
    let (variable, fault) = match (barren, variables.find(|&variable| !reachable[variable])) {
        (Some(variable), _) => (variable, "derives no word"),
        (None, Some(variable)) => (variable, "cannot be reached from the start variable"),
        (None, None) => return Finding::holds(),
    };
    let mentions = |rule: &Rule| rule.left == variable || rule.variables().any(|v| v == variable);
    Finding {
        place: grammar.rules.iter().position(mentions),
        ..Finding::failed(format!("{} {fault}", &cfg.variables[variable]))
    }
}

/// A cycle in the graph that has an edge from A to B where a rule of A starts with B, or with
/// nullable variables and then B.
pub fn left_recursion(cfg: &Cfg, alphabet: &Names) -> Finding {
    let grammar = &cfg.grammar;
    let nullable = grammar.nullable();
    let mut graph = DiGraph::<(), usize>::new();
    for _ in 0..grammar.variables {
        graph.add_node(());
    }
    for (index, rule) in grammar.rules.iter().enumerate() {
        for first in rule.right.iter().map_while(|item| item.variable()) {
            graph.add_edge(NodeIndex::new(rule.left), NodeIndex::new(first), index);
            if !nullable[first] {
                break;
            }
        }
    }
    let Some(cycle) = cycle(&graph) else {
        return Finding::holds();
    };
    let rules = cycle.iter().map(|&index| &grammar.rules[index]);
    let shown = rules.map(|rule| cfg.show_rule(rule, alphabet));
    let variable = &cfg.variables[grammar.rules[cycle[0]].left];
    let evidence = format!(
        "{variable} derives a form that starts with {variable}, by {}",
        listed(shown, cycle.len(), 8)
    );
    Finding::failed_at(cycle[0], evidence)
}

/// The labels of the edges of some cycle.
fn cycle(graph: &DiGraph<(), usize>) -> Option<Vec<usize>> {
    let (_, component_of) = components(graph);
    let mut edges = graph.raw_edges().iter();
    let closing = edges
        .find(|edge| component_of[edge.source().index()] == component_of[edge.target().index()])?;
    let is_goal = |node| node == closing.source();
    let (_, path) = petgraph::algo::astar(graph, closing.target(), is_goal, |_| 1, |_| 0)?;
    let back = path
        .windows(2)
        .filter_map(|step| graph.find_edge(step[0], step[1]));
    let labels = back.map(|edge| graph[edge]);
    Some(std::iter::once(closing.weight).chain(labels).collect())
}
