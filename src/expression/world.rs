//! The machines that expressions can name, and the spelling of every symbol.

use super::value::{Atom, Value};
use crate::diagnostic::name_of;
use crate::format::word::is_epsilon;
use crate::machine::tm::BLANK_NAME;
use crate::machine::{BLANK_SIGN, Machine, Model, Names, Runner, Semantics, Symbol, WordSet};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// A machine, under the names by which expressions know it.
pub struct Named {
    pub names: Vec<String>,
    pub machine: Machine,
    pub semantics: Semantics,
    /// The words that a variable of type `NAME-word` ranges over.
    pub inputs: Arc<WordSet>,
    /// Its model is fixed, so that `accept-dfa` on a PDA is a mistake in the expression.
    pub typed: bool,
    /// The names of its states are kept out of messages.
    pub secret: bool,
}

impl Named {
    /// Of a fixed model, not secret, and for every word.
    pub fn new(names: Vec<String>, machine: Machine, semantics: Semantics) -> Named {
        let inputs = Arc::new(WordSet::everything(machine.alphabet.len()));
        Named {
            names,
            machine,
            semantics,
            inputs,
            typed: true,
            secret: false,
        }
    }
}

pub struct Bound {
    pub named: Named,
    pub runner: Runner,
    pub alphabet: Vec<Value>,
    pub states: Vec<Value>,
    pub tape: Vec<Value>,
    /// The blank, which is no atom, is under `None`.
    symbols: FxHashMap<Option<Atom>, Symbol>,
}

impl Bound {
    pub fn symbol(&self, value: &Value) -> Option<Symbol> {
        let is_symbol = value.atom().is_some() || !value.holds();
        self.symbols
            .get(&value.atom())
            .copied()
            .filter(|_| is_symbol)
    }
}

/// The machines in scope, and the spelling of every symbol.
#[derive(Default)]
pub struct World {
    pub machines: Vec<Bound>,
    /// Lower-case names that some machine declares in two letter cases, and where case therefore
    /// counts.
    twins: FxHashSet<String>,
    keys: Names,
    spellings: Vec<String>,
    secrets: FxHashSet<Atom>,
}

impl World {
    pub fn new(machines: Vec<Named>) -> World {
        let mut world = World::default();
        for machine in machines.iter().map(|named| &named.machine) {
            for names in [
                Some(&*machine.alphabet),
                machine.states(),
                machine.tm().map(|tm| &tm.tape),
            ]
            .into_iter()
            .flatten()
            {
                let mut seen = FxHashSet::default();
                world.twins.extend(
                    names
                        .iter()
                        .map(str::to_lowercase)
                        .filter(|name| !seen.insert(name.clone())),
                );
            }
        }
        for named in machines {
            let machine = &named.machine;
            let mut values = |names: Option<&Names>| {
                names
                    .into_iter()
                    .flat_map(Names::iter)
                    .map(|name| world.atom(name))
                    .collect::<Vec<_>>()
            };
            let (alphabet, tape, states) = (
                values(Some(&machine.alphabet)),
                values(machine.tm().map(|tm| &tm.tape)),
                values(machine.states()),
            );
            let symbols = alphabet
                .iter()
                .enumerate()
                .map(|(symbol, value)| (value.atom(), symbol))
                .collect();
            let runner = Runner::new(machine, named.semantics);
            world.machines.push(Bound {
                named,
                runner,
                alphabet,
                states,
                tape,
                symbols,
            });
        }
        let (hidden, open): (Vec<&Bound>, Vec<&Bound>) =
            world.machines.iter().partition(|bound| bound.named.secret);
        let public: FxHashSet<Atom> = open
            .iter()
            .flat_map(|bound| bound.states.iter().chain(&bound.alphabet))
            .filter_map(Value::atom)
            .collect();
        let states = hidden
            .iter()
            .flat_map(|bound| &bound.states)
            .filter_map(Value::atom);
        world.secrets = states
            .filter(|atom| matches!(atom, Atom::Symbol(_)) && !public.contains(atom))
            .collect();
        world
    }

    /// The value that a name stands for in data.
    pub fn atom(&mut self, name: &str) -> Value {
        let lower = name.to_lowercase();
        let key = if self.twins.contains(&lower) {
            name
        } else {
            &lower
        };
        match (key, key.parse::<i64>()) {
            (BLANK_NAME | BLANK_SIGN, _) => false.into(),
            ("t", _) => true.into(),
            (_, Ok(number)) if number.to_string() == key => number.into(),
            _ => {
                let id = self.keys.add(key);
                self.spellings
                    .extend((id == self.spellings.len()).then(|| name.to_string()));
                Value::Atom(Atom::Symbol(id))
            }
        }
    }

    /// The value of a tape symbol of a machine that is not in this world. Letter case is ignored
    /// unless it tells two of its symbols apart. A name that nothing here knows equals nothing
    /// here.
    pub fn foreign_symbol(&self, tape: &Names, symbol: Symbol) -> Value {
        let name = &tape[symbol];
        let lower = name.to_lowercase();
        let key = if self.twins.contains(&lower) {
            name
        } else {
            &lower
        };
        let known = match key.parse::<i64>() {
            Ok(number) if number.to_string() == key => Some(Atom::Int(number)),
            _ if key == "t" => Some(Atom::True),
            _ => self.keys.exact(key).map(Atom::Symbol),
        };
        let is_meant = |atom: &Atom| tape.find(&self.name(*atom)) == Some(symbol);
        Value::Atom(
            known
                .filter(is_meant)
                .unwrap_or(Atom::Symbol(self.spellings.len() + symbol)),
        )
    }

    /// `*name*` or `name`.
    pub fn find(&self, name: &str) -> Option<usize> {
        let name = name
            .strip_prefix('*')
            .and_then(|name| name.strip_suffix('*'))
            .unwrap_or(name);
        self.machines
            .iter()
            .position(|bound| bound.named.names.iter().any(|own| own == name))
    }

    pub fn name(&self, atom: Atom) -> String {
        match atom {
            Atom::True => "t".to_string(),
            Atom::Int(number) => number.to_string(),
            Atom::Symbol(id) => self
                .spellings
                .get(id)
                .map_or("?", String::as_str)
                .to_string(),
            Atom::Machine(id) => format!("*{}*", self.machines[id].named.names[0]),
        }
    }

    fn spell(&self, atom: Atom) -> String {
        match self.name(atom) {
            _ if self.secrets.contains(&atom) => "<state>".to_string(),
            name if is_epsilon(&name) => format!("#\\{name}"),
            name => name,
        }
    }

    /// As Lisp prints it, with long lists cut short.
    pub fn show(&self, value: &Value) -> String {
        fn datum(world: &World, value: &Value, room: &mut usize) -> lexpr::Value {
            match value {
                Value::Atom(atom) => lexpr::Value::symbol(world.spell(*atom)),
                Value::List(list) if list.is_empty() => lexpr::Value::symbol("nil"),
                Value::List(list) => {
                    let item = |item| {
                        *room = room.checked_sub(1)?;
                        Some(datum(world, item, room))
                    };
                    let mut items: Vec<lexpr::Value> = list.iter().map_while(item).collect();
                    items.extend((items.len() < list.len()).then(|| lexpr::Value::symbol("…")));
                    lexpr::Value::list(items)
                }
            }
        }
        crate::text::clipped(&datum(self, value, &mut 100).to_string(), 400)
    }
}

/// `student`, `student-dfa`, `student-pda` and so on.
pub fn aliases(stem: &str) -> impl Iterator<Item = String> {
    let variants = <Model as clap::ValueEnum>::value_variants()
        .iter()
        .map(move |&model| format!("{stem}-{}", name_of(model)));
    std::iter::once(stem.to_string()).chain(variants)
}
