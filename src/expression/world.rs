//! The machines that expressions can name, and the spelling of every symbol.

use super::value::{Atom, Value};
use crate::diagnostic::name_of;
use crate::format::word::is_epsilon;
use crate::machine::turing::tm::BLANK_NAME;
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
        if !is_symbol {
            return None;
        }
        self.symbols.get(&value.atom()).copied()
    }
}

/// The machines in scope, and the spelling of every symbol.
#[derive(Default)]
pub struct World {
    pub machines: Vec<Bound>,
    /// Lower-case names that some machine declares in two letter cases, and where case therefore
    /// counts.
    case_sensitive: FxHashSet<String>,
    keys: Names,
    spellings: Vec<String>,
    secrets: FxHashSet<Atom>,
}

impl World {
    pub fn new(machines: Vec<Named>) -> World {
        let mut world = World::default();
        // How a name is read depends on all the machines, so this comes before any is bound.
        for named in &machines {
            world.note_case_sensitive_names(&named.machine);
        }
        for named in machines {
            world.bind(named);
        }
        world.secrets = world.secret_states();
        world
    }

    fn note_case_sensitive_names(&mut self, machine: &Machine) {
        let tape = machine.output_symbols();
        let declared = [Some(&*machine.alphabet), machine.states(), tape];
        for names in declared.into_iter().flatten() {
            let mut seen = FxHashSet::default();
            for lower in names.iter().map(str::to_lowercase) {
                if !seen.insert(lower.clone()) {
                    self.case_sensitive.insert(lower);
                }
            }
        }
    }

    fn bind(&mut self, named: Named) {
        let machine = &named.machine;
        let alphabet = self.atoms(Some(&machine.alphabet));
        let tape = self.atoms(machine.output_symbols());
        let states = self.atoms(machine.states());
        let symbols = alphabet
            .iter()
            .enumerate()
            .map(|(symbol, value)| (value.atom(), symbol))
            .collect();
        let runner = Runner::new(machine, named.semantics);
        self.machines.push(Bound {
            named,
            runner,
            alphabet,
            states,
            tape,
            symbols,
        });
    }

    fn atoms(&mut self, names: Option<&Names>) -> Vec<Value> {
        let names = names.into_iter().flat_map(Names::iter);
        names.map(|name| self.atom(name)).collect()
    }

    /// The states of secret machines, less the names that some other machine makes public.
    fn secret_states(&self) -> FxHashSet<Atom> {
        let (hidden, open): (Vec<&Bound>, Vec<&Bound>) =
            self.machines.iter().partition(|bound| bound.named.secret);
        let public: FxHashSet<Atom> = open
            .iter()
            .flat_map(|bound| bound.states.iter().chain(&bound.alphabet))
            .filter_map(Value::atom)
            .collect();
        hidden
            .iter()
            .flat_map(|bound| &bound.states)
            .filter_map(Value::atom)
            .filter(|atom| matches!(atom, Atom::Symbol(_)) && !public.contains(atom))
            .collect()
    }

    /// What `name` is looked up by: its lower case, unless case counts for it.
    fn key(&self, name: &str) -> String {
        let lower = name.to_lowercase();
        if self.case_sensitive.contains(&lower) {
            name.to_string()
        } else {
            lower
        }
    }

    /// The value that a name stands for in data.
    pub fn atom(&mut self, name: &str) -> Value {
        let key = self.key(name);
        if key == BLANK_NAME || key == BLANK_SIGN {
            return false.into();
        }
        if key == "t" {
            return true.into();
        }
        if let Some(number) = canonical_integer(&key) {
            return number.into();
        }
        let id = self.keys.add(&key);
        let is_new = id == self.spellings.len();
        if is_new {
            self.spellings.push(name.to_string());
        }
        Value::Atom(Atom::Symbol(id))
    }

    /// The value of a tape symbol of a machine that is not in this world. Letter case is ignored
    /// unless it tells two of its symbols apart. A name that nothing here knows equals nothing
    /// here.
    pub fn foreign_symbol(&self, tape: &Names, symbol: Symbol) -> Value {
        let key = self.key(&tape[symbol]);
        let known = match canonical_integer(&key) {
            Some(number) => Some(Atom::Int(number)),
            None if key == "t" => Some(Atom::True),
            None => self.keys.exact(&key).map(Atom::Symbol),
        };
        let is_meant = |atom: &Atom| tape.find(&self.name(*atom)) == Some(symbol);
        let fresh = Atom::Symbol(self.spellings.len() + symbol);
        Value::Atom(known.filter(is_meant).unwrap_or(fresh))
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
        if self.secrets.contains(&atom) {
            return "<state>".to_string();
        }
        let name = self.name(atom);
        if is_epsilon(&name) {
            format!("#\\{name}")
        } else {
            name
        }
    }

    /// As Lisp prints it, with long lists cut short.
    pub fn show(&self, value: &Value) -> String {
        let mut room = 100;
        let datum = self.datum(value, &mut room);
        crate::text::clipped(&datum.to_string(), 400)
    }

    /// `room` is how many more items may be shown, in all lists together.
    fn datum(&self, value: &Value, room: &mut usize) -> lexpr::Value {
        match value {
            Value::Atom(atom) => lexpr::Value::symbol(self.spell(*atom)),
            Value::List(list) if list.is_empty() => lexpr::Value::symbol("nil"),
            Value::List(list) => {
                let mut items = Vec::new();
                for item in list.iter() {
                    if *room == 0 {
                        items.push(lexpr::Value::symbol("…"));
                        break;
                    }
                    *room -= 1;
                    items.push(self.datum(item, room));
                }
                lexpr::Value::list(items)
            }
        }
    }
}

/// The number that prints as `text`. Other spellings, such as `00` and `+1`, are symbols.
fn canonical_integer(text: &str) -> Option<i64> {
    let number: i64 = text.parse().ok()?;
    (number.to_string() == text).then_some(number)
}

/// `student`, `student-dfa`, `student-pda` and so on.
pub fn aliases(stem: &str) -> impl Iterator<Item = String> {
    let variants = <Model as clap::ValueEnum>::value_variants()
        .iter()
        .map(move |&model| format!("{stem}-{}", name_of(model)));
    std::iter::once(stem.to_string()).chain(variants)
}
