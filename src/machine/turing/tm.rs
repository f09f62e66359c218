//! Turing machines with all that JFLAP allows, and the plain table of those with one tape and no
//! choices.

use crate::limits;
use crate::machine::explore::Numbering;
use crate::machine::names::{BLANK_SIGN, Names};
use crate::machine::word::{State, Symbol};

pub use crate::machine::names::BLANK_NAME;

/// Tape symbol 0 is the blank, and input symbol `a` is tape symbol `a + 1`.
pub const BLANK: Symbol = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    Left,
    Right,
    Stay,
}

impl Direction {
    pub fn offset(self) -> isize {
        match self {
            Direction::Left => -1,
            Direction::Right => 1,
            Direction::Stay => 0,
        }
    }

    pub fn letter(self) -> &'static str {
        ["L", "S", "R"][(self.offset() + 1) as usize]
    }

    pub fn from_letter(letter: &str) -> Option<Direction> {
        [Direction::Left, Direction::Right, Direction::Stay]
            .into_iter()
            .find(|d| d.letter().eq_ignore_ascii_case(letter))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Read {
    Symbol(Symbol),
    Any,
    Not(Symbol),
    OneOf(Vec<Symbol>),
    /// A wildcard that gives way to the moves that name a symbol.
    NoneOf(Vec<Symbol>),
}

impl Read {
    #[inline]
    pub fn matches(&self, symbol: Symbol) -> bool {
        match self {
            Read::Symbol(only) => *only == symbol,
            Read::Any => true,
            Read::Not(other) => *other != symbol,
            Read::OneOf(symbols) => symbols.contains(&symbol),
            Read::NoneOf(symbols) => !symbols.contains(&symbol),
        }
    }

    /// The symbols that it matches, of `count` in all.
    pub fn symbols(&self, count: usize) -> Vec<Symbol> {
        match self {
            Read::Any | Read::Not(_) | Read::NoneOf(_) => {
                (0..count).filter(|&a| self.matches(a)).collect()
            }
            listed => listed.named().to_vec(),
        }
    }

    /// The symbols that it spells out.
    pub fn named(&self) -> &[Symbol] {
        match self {
            Read::Symbol(symbol) | Read::Not(symbol) => std::slice::from_ref(symbol),
            Read::Any => &[],
            Read::OneOf(symbols) | Read::NoneOf(symbols) => symbols,
        }
    }
}

/// What a move does on one tape.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Action {
    pub read: Read,
    /// From now on, writing this symbol writes the one just read: JFLAP's `a,b}w`.
    pub bind: Option<Symbol>,
    /// `None` leaves the cell as it is.
    pub write: Option<Symbol>,
    pub direction: Direction,
}

/// JFLAP's variables and their values, sorted.
pub type Bindings = Vec<(Symbol, Symbol)>;

impl Action {
    pub fn plain(read: Symbol, write: Symbol, direction: Direction) -> Self {
        Action {
            read: Read::Symbol(read),
            bind: None,
            write: Some(write),
            direction,
        }
    }

    /// The symbol written over `scanned`.
    #[inline]
    pub fn apply(&self, scanned: Symbol, bindings: &mut Bindings) -> Symbol {
        let place = |bindings: &Bindings, variable| {
            bindings.binary_search_by_key(&variable, |binding| binding.0)
        };
        if let Some(variable) = self.bind {
            match place(bindings, variable) {
                Ok(known) => bindings[known].1 = scanned,
                Err(new) => bindings.insert(new, (variable, scanned)),
            }
        }
        self.write.map_or(scanned, |symbol| {
            place(bindings, symbol).map_or(symbol, |known| bindings[known].1)
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    pub from: State,
    pub actions: Vec<Action>,
    pub to: State,
}

/// The place of a state among JFLAP's building blocks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash)]
pub struct Nesting {
    /// The block that it lies in.
    pub parent: Option<State>,
    /// If it is a block, the state that control enters.
    pub entry: Option<State>,
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Tm {
    pub states: Names,
    pub tape: Names,
    /// The size of the input alphabet, without the blank if inputs may hold one.
    pub inputs: usize,
    pub tapes: usize,
    pub start: State,
    pub accept: Vec<bool>,
    pub reject: Option<State>,
    pub nesting: Vec<Nesting>,
    pub moves: Vec<Move>,
}

/// A machine's moves, sorted by state and by the symbol read from the first tape. Wildcards come
/// last.
pub struct MoveIndex {
    by_state: Vec<Vec<(Symbol, usize)>>,
}

const WILDCARD: Symbol = Symbol::MAX;

#[inline]
fn cell(input: Symbol, inputs: usize) -> Symbol {
    if input < inputs { input + 1 } else { BLANK }
}

impl Tm {
    pub fn index(&self) -> MoveIndex {
        let mut by_state = vec![Vec::new(); self.states.len()];
        for (id, step) in self.moves.iter().enumerate() {
            by_state[step.from].push((
                if let Read::Symbol(a) = step.actions[0].read {
                    a
                } else {
                    WILDCARD
                },
                id,
            ));
        }
        by_state.iter_mut().for_each(|moves| moves.sort_unstable());
        MoveIndex { by_state }
    }

    /// The tape symbol that an input symbol starts as.
    #[inline]
    pub fn cell(&self, input: Symbol) -> Symbol {
        cell(input, self.inputs)
    }

    /// For each tape symbol, whether some move writes it over another.
    pub fn written_anew(&self) -> Vec<bool> {
        let mut written = vec![false; self.tape.len()];
        for action in self.moves.iter().flat_map(|step| &step.actions) {
            if let Some(symbol) = action.write {
                written[symbol] |= action.read != Read::Symbol(symbol);
            }
        }
        written
    }

    /// Whether some move reads symbols that it does not name.
    pub fn has_wildcard(&self) -> bool {
        let is_wild = |step: &Move| {
            matches!(
                step.actions[0].read,
                Read::Any | Read::Not(_) | Read::NoneOf(_)
            )
        };
        self.moves.iter().any(is_wild)
    }

    /// For a machine that declares no inputs: what it reads from its first tape, but the blank.
    pub fn symbols_read(&self) -> Names {
        let read = self
            .moves
            .iter()
            .flat_map(|step| step.actions[0].read.named());
        let mut names: Vec<&str> = read
            .filter(|&&symbol| symbol != BLANK)
            .map(|&symbol| &self.tape[symbol])
            .collect();
        names.sort_unstable();
        names.into_iter().collect()
    }

    /// With the tape symbols of the same names as its inputs.
    pub fn with_inputs(&self, alphabet: &Names) -> Tm {
        let places: Vec<_> = self
            .tape
            .iter()
            .skip(1)
            .map(|name| alphabet.exact(name))
            .collect();
        self.over(alphabet, &places)
    }

    /// Whether circles and arrows show all of it: it has none of JFLAP's blocks and variables.
    pub fn is_drawable(&self) -> bool {
        let mut actions = self.moves.iter().flat_map(|step| &step.actions);
        let is_plain =
            |action: &Action| action.bind.is_none() && !matches!(action.read, Read::OneOf(_));
        actions.all(is_plain) && self.nesting.iter().all(|nesting| nesting.entry.is_none())
    }

    pub fn halts_in(&self, state: State) -> bool {
        self.accept[state] || self.reject == Some(state)
    }

    /// Puts the moves that apply into `found`, and returns how many it had to look at.
    /// Control stays in a block while an inner move applies, and there the first one in the file
    /// wins.
    #[inline]
    pub fn applicable(
        &self,
        index: &MoveIndex,
        mut state: State,
        scanned: &[Symbol],
        found: &mut Vec<usize>,
    ) -> usize {
        found.clear();
        while let Some(entry) = self.nesting[state].entry {
            state = entry;
        }
        let mut looked = 0;
        loop {
            let moves = &index.by_state[state];
            let exact = moves[moves.partition_point(|entry| entry.0 < scanned[0])..].iter();
            let wild = moves.iter().rev().take_while(|entry| entry.0 == WILDCARD);
            for &(_, id) in exact.take_while(|entry| entry.0 == scanned[0]).chain(wild) {
                looked += 1 + self.moves[id].actions[0].read.named().len() / 16;
                if self.moves[id]
                    .actions
                    .iter()
                    .zip(scanned)
                    .all(|(action, &symbol)| action.read.matches(symbol))
                {
                    found.push(id);
                }
            }
            found.sort_unstable();
            match self.nesting[state].parent {
                Some(parent) if found.is_empty() => state = parent,
                Some(_) => break found.truncate(1),
                None => break,
            }
        }
        looked
    }

    pub fn symbol_name(&self, symbol: Symbol) -> &str {
        if symbol == BLANK {
            BLANK_SIGN
        } else {
            &self.tape[symbol]
        }
    }

    /// What an action reads and writes, in JFLAP's notation.
    pub fn spell(&self, action: &Action) -> [String; 2] {
        let name = |&symbol: &Symbol| self.symbol_name(symbol);
        let read = match &action.read {
            Read::Any => "~".to_string(),
            Read::Not(symbol) => format!("!{}", name(symbol)),
            Read::NoneOf(symbols) => {
                format!("!{}", Vec::from_iter(symbols.iter().map(name)).join(",!"))
            }
            listed => listed
                .named()
                .iter()
                .map(name)
                .collect::<Vec<_>>()
                .join(","),
        };
        let bind = action
            .bind
            .map(|variable| format!("}}{}", name(&variable)))
            .unwrap_or_default();
        [
            read + &bind,
            action.write.as_ref().map_or("~", name).to_string(),
        ]
    }

    /// `read -> write, direction` for each tape.
    pub fn label(&self, step: &Move) -> String {
        let part = |action: &Action| {
            format!(
                "{}, {}",
                self.spell(action).join(" -> "),
                action.direction.letter()
            )
        };
        step.actions
            .iter()
            .map(part)
            .collect::<Vec<_>>()
            .join(" | ")
    }

    /// For a machine that declares no inputs: the place in `alphabet` of each tape symbol but the
    /// blank. Letter case is ignored only where it differs throughout, since `A` is often the mark
    /// for an `a`.
    pub fn inputs_in(&self, alphabet: &Names) -> Vec<Option<Symbol>> {
        let is_letter = |name: &&str| name.to_lowercase() != name.to_uppercase();

        let exact = alphabet
            .iter()
            .filter(is_letter)
            .any(|name| self.tape.exact(name).is_some())
            || self.has_wildcard();
        let place = |symbol| {
            if exact {
                alphabet.exact(&self.tape[symbol])
            } else {
                self.tape.counterpart(symbol, alphabet)
            }
        };
        (1..self.tape.len()).map(place).collect()
    }

    /// Moves the symbols of `alphabet` to the front of the tape alphabet. `map` places the tape
    /// symbols after the blank in it, and all others become work symbols, under a new name if need
    /// be.
    pub fn over(&self, alphabet: &Names, map: &[Option<Symbol>]) -> Tm {
        let mut tape: Names = std::iter::once(BLANK_NAME).chain(alphabet.iter()).collect();
        let mut place = vec![BLANK];
        for symbol in 1..self.tape.len() {
            let input = map.get(symbol - 1).copied().flatten();
            place.push(input.map_or_else(|| tape.fresh(&self.tape[symbol]), |a| a + 1));
        }
        let mut tm = Tm {
            tape,
            inputs: alphabet.len(),
            ..self.clone()
        };
        for action in tm.moves.iter_mut().flat_map(|step| &mut step.actions) {
            let read = match &mut action.read {
                Read::Symbol(symbol) | Read::Not(symbol) => std::slice::from_mut(symbol),
                Read::Any => &mut [],
                Read::OneOf(symbols) | Read::NoneOf(symbols) => &mut symbols[..],
            };
            read.iter_mut()
                .chain(&mut action.bind)
                .chain(&mut action.write)
                .for_each(|symbol| *symbol = place[*symbol]);
        }
        tm
    }

    /// Spells out wildcards, variables and blocks. The error says why the machine has no table.
    pub fn table(&self) -> Result<Table, &'static str> {
        if self.tapes > 1 {
            return Err("has several tapes");
        }
        let (index, symbols) = (self.index(), self.tape.len());
        let mut controls = Numbering::default();
        controls.number((self.start, Bindings::new()));
        let mut table = Table {
            symbols,
            inputs: self.inputs,
            entries: Vec::new(),
            accept: Vec::new(),
            origin: Vec::new(),
        };
        let (mut found, mut size) = (Vec::new(), 0);
        while let Some((state, bindings)) = controls.get(table.accept.len()).cloned() {
            table.accept.push(self.accept[state]);
            table.origin.push(state);
            for scanned in 0..symbols {
                size += 4 + bindings.len() + self.applicable(&index, state, &[scanned], &mut found);
                let mut entry = |&id: &usize| {
                    let (step, mut bindings) = (&self.moves[id], bindings.clone());
                    let write = step.actions[0].apply(scanned, &mut bindings);
                    Entry {
                        to: controls.number((step.to, bindings)),
                        write,
                        direction: step.actions[0].direction,
                    }
                };
                let choices: Vec<Entry> = found
                    .iter()
                    .filter(|_| !self.halts_in(state))
                    .map(&mut entry)
                    .collect();
                if choices.iter().any(|choice| *choice != choices[0]) {
                    return Err("is nondeterministic");
                }
                table.entries.push(choices.first().copied());
            }
            if size > limits::TABLE / 2 {
                return Err("has too many states once its variables and blocks are spelled out");
            }
        }
        Ok(table)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub to: State,
    pub write: Symbol,
    pub direction: Direction,
}

/// A deterministic one-tape machine that starts in state 0 and halts where it has no entry.
#[derive(Clone, Debug)]
pub struct Table {
    pub symbols: usize,
    inputs: usize,
    entries: Vec<Option<Entry>>,
    pub accept: Vec<bool>,
    /// The author's state that each state stands for.
    pub origin: Vec<State>,
}

impl Table {
    /// The tape symbol that an input symbol starts as.
    pub fn cell(&self, input: Symbol) -> Symbol {
        cell(input, self.inputs)
    }

    pub fn entry(&self, state: State, scanned: Symbol) -> Option<Entry> {
        self.entries[state * self.symbols + scanned]
    }
}
