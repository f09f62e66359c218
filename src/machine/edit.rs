//! Single edits of a machine: the slips that people make, and so the repairs that undo them.

use std::collections::BTreeSet;

use super::context_free::cfg::{Grammar, Item, Rule};
use super::context_free::pda::{self, Pda};
use super::definition::{Body, Machine};
use super::finite::nfa;
use super::finite::regex_edit::Rewrite;
use super::finite::transducer::{self, Transducer};
use super::turing::tm::{self, Action, Direction, Read, Tm};
use super::word::{State, Symbol, Word};

/// Replaces the move at an index, or deletes it, or adds one.
#[derive(Clone, Debug, PartialEq)]
pub struct Change<M> {
    pub index: Option<usize>,
    pub new: Option<M>,
}

impl<M: Clone> Change<M> {
    fn apply(&self, moves: &mut Vec<M>) {
        let place = self
            .index
            .map_or(moves.len()..moves.len(), |index| index..index + 1);
        moves.splice(place, self.new.clone());
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Start(State),
    /// Adds a start state to an NFA, or takes one away.
    FlipStart(State),
    /// Makes a state accepting, or no longer so.
    Flip(State),
    Dfa {
        from: State,
        read: Symbol,
        to: Option<State>,
    },
    Nfa(Change<nfa::Move>),
    Regex(Rewrite),
    Pda(Change<pda::Move>),
    Cfg(Change<Rule>),
    Tm(Change<tm::Move>),
    Transducer(Change<transducer::Move>),
    /// Gives a state of a Moore machine another output.
    Output(State, Word),
}

type Edits<'a, T = Edit> = Box<dyn Iterator<Item = T> + 'a>;

/// Deletes each move, and replaces it by each of its `variants`.
fn changes<'a, M: PartialEq, I: Iterator<Item = M> + 'a>(
    moves: &'a [M],
    variants: impl Fn(&'a M) -> I + 'a,
) -> impl Iterator<Item = Change<M>> + 'a {
    moves.iter().enumerate().flat_map(move |(index, old)| {
        let news = variants(old).filter(move |new| new != old).map(Some);
        std::iter::once(None).chain(news).map(move |new| Change {
            index: Some(index),
            new,
        })
    })
}

fn addition<M>(new: M) -> Change<M> {
    Change {
        index: None,
        new: Some(new),
    }
}

/// The empty string, and each symbol.
fn short_strings(symbols: usize) -> impl Iterator<Item = Word> + Clone {
    std::iter::once(Word::new()).chain((0..symbols).map(|symbol| vec![symbol]))
}

/// `string` with one item deleted, replaced or inserted, or two neighbours swapped.
fn neighbours<'a, T: Copy + 'a>(
    string: &'a [T],
    items: impl Iterator<Item = T> + Clone + 'a,
) -> impl Iterator<Item = Vec<T>> + 'a {
    let spliced =
        move |start: usize, end: usize, new: &[T]| [&string[..start], new, &string[end..]].concat();
    let swaps =
        (1..string.len()).map(move |at| spliced(at - 1, at + 1, &[string[at], string[at - 1]]));
    let places = (0..string.len())
        .map(|at| (at, at + 1))
        .chain((0..=string.len()).map(|at| (at, at)));
    let written = places
        .flat_map(move |(start, end)| items.clone().map(move |item| spliced(start, end, &[item])));
    (0..string.len())
        .map(move |at| spliced(at, at + 1, &[]))
        .chain(written)
        .chain(swaps)
}

fn grid(rows: usize, columns: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..rows).flat_map(move |row| (0..columns).map(move |column| (row, column)))
}

impl Machine {
    /// The edits of what is already there.
    pub(crate) fn alterations(&self) -> Edits<'_> {
        let (symbols, count) = (
            self.alphabet.len(),
            self.states().map_or(0, |states| states.len()),
        );
        let starts = move |start: State| {
            (0..count)
                .filter(move |&state| state != start)
                .map(Edit::Start)
        };
        let flips = (0..count).map(Edit::Flip);
        match &*self.body {
            Body::Regex(regex) => {
                Box::new(regex.rewrites(symbols, self.is_jflap()).map(Edit::Regex))
            }
            Body::Dfa(dfa) => {
                let targets = (0..count)
                    .map(Some)
                    .chain(self.is_free_form().then_some(None));
                let moves = grid(count, symbols).flat_map(move |(from, read)| {
                    targets
                        .clone()
                        .filter(move |&to| to != dfa.table.next(from, read))
                        .map(move |to| Edit::Dfa { from, read, to })
                });
                Box::new(flips.chain(moves).chain(starts(dfa.table.start)))
            }
            Body::Nfa(nfa) => {
                let variants = move |old: &nfa::Move| {
                    let (old, (from, to)) = (old.clone(), (old.from, old.to));
                    (0..count)
                        .map(move |to| nfa::Move { to, ..old.clone() })
                        .chain(short_strings(symbols).map(move |read| nfa::Move { from, read, to }))
                };
                let of_moves = flips.chain(changes(&nfa.moves, variants).map(Edit::Nfa));
                match nfa.starts[..] {
                    [only] => Box::new(of_moves.chain(starts(only))),
                    _ => Box::new(of_moves.chain((0..count).map(Edit::FlipStart))),
                }
            }
            Body::Pda(pda) => Box::new(
                flips
                    .chain(
                        changes(&pda.moves, move |old| pda_variants(pda, symbols, old))
                            .map(Edit::Pda),
                    )
                    .chain(starts(pda.start)),
            ),
            Body::Cfg(cfg) => {
                let grammar = &cfg.grammar;
                let changed = changes(&grammar.rules, move |old| {
                    let rights =
                        neighbours(&old.right, items(grammar, symbols)).map(|right| Rule {
                            left: old.left,
                            right,
                        });
                    rights.chain((0..count).map(|left| Rule {
                        left,
                        right: old.right.clone(),
                    }))
                });
                Box::new(changed.map(Edit::Cfg).chain(starts(grammar.start)))
            }
            Body::Tm(tm) => {
                // A `gen-tm` has exactly one accept state.
                let marks = flips
                    .filter(|_| self.is_free_form())
                    .chain(starts(tm.start));
                let top_level = marks.filter(|edit| matches!(edit, Edit::Flip(state) | Edit::Start(state) if tm.nesting[*state].parent.is_none()));
                Box::new(
                    changes(&tm.moves, move |old| {
                        tm_variants(tm, self.is_free_form(), old)
                    })
                    .map(Edit::Tm)
                    .chain(top_level),
                )
            }
            Body::Transducer(transducer) => {
                Box::new(transducer_edits(transducer, symbols).chain(starts(transducer.start)))
            }
        }
    }

    /// The edits that add a move from, or a rule for, `from`. There are many more of these.
    pub(crate) fn additions(&self, from: State) -> Edits<'_> {
        let (symbols, count) = (
            self.alphabet.len(),
            self.states().map_or(0, |states| states.len()),
        );
        let arrows =
            (0..count).flat_map(move |to| short_strings(symbols).map(move |read| (read, to)));
        match &*self.body {
            Body::Dfa(_) | Body::Regex(_) => Box::new(std::iter::empty()),
            Body::Nfa(_) => Box::new(
                arrows.map(move |(read, to)| Edit::Nfa(addition(nfa::Move { from, read, to }))),
            ),
            Body::Pda(pda) => {
                let strings = short_strings(pda.stack.len());
                // JFLAP's habit is to push a symbol on top of the one just popped.
                let pushes = move |pop: Word| {
                    let on_top = (0..pda.stack.len())
                        .filter(|_| self.is_free_form())
                        .map(move |symbol| [&[symbol], &pop[..]].concat());
                    short_strings(pda.stack.len()).chain(on_top.filter(|push| push.len() > 1))
                };
                let effects = strings
                    .flat_map(move |pop| pushes(pop.clone()).map(move |push| (pop.clone(), push)));
                Box::new(effects.flat_map(move |(pop, push)| {
                    arrows.clone().map(move |(read, to)| {
                        Edit::Pda(addition(pda::Move {
                            from,
                            read,
                            pop: pop.clone(),
                            push: push.clone(),
                            to,
                        }))
                    })
                }))
            }
            Body::Cfg(cfg) => {
                let items: Vec<Item> = items(&cfg.grammar, symbols).collect();
                let words = super::explore::all_words(items.len())
                    .take_while(|word| word.len() <= 4)
                    .take(3_000);
                Box::new(words.map(move |word| {
                    Edit::Cfg(addition(Rule {
                        left: from,
                        right: word.iter().map(|&item| items[item]).collect(),
                    }))
                }))
            }
            Body::Transducer(transducer) => {
                Box::new(transducer_additions(transducer, symbols, from))
            }
            Body::Tm(tm) if tm.tapes > 1 || tm.halts_in(from) => Box::new(std::iter::empty()),
            Body::Tm(tm) => {
                let free = (0..tm.tape.len()).filter(move |&read| is_free(tm, from, read));
                let moves = free.flat_map(move |read| {
                    grid(count, tm.tape.len()).map(move |(to, write)| (read, to, write))
                });
                Box::new(
                    moves
                        .filter(move |step| tm.nesting[step.1].parent == tm.nesting[from].parent)
                        .flat_map(move |(read, to, write)| {
                            directions(self.is_free_form()).map(move |direction| {
                                Edit::Tm(addition(tm::Move {
                                    from,
                                    actions: vec![Action::plain(read, write, direction)],
                                    to,
                                }))
                            })
                        }),
                )
            }
        }
    }

    /// `edit` must be one of this machine's.
    pub(crate) fn edited(&self, edit: &Edit) -> Machine {
        if let (Edit::Regex(rewrite), Body::Regex(regex)) = (edit, &*self.body) {
            return self.with_body(Body::Regex(regex.rewritten(rewrite)));
        }
        let mut body = (*self.body).clone();
        let (start, accept) = match &mut body {
            Body::Dfa(dfa) => (&mut dfa.table.start, &mut dfa.table.accept[..]),
            Body::Nfa(nfa) => (&mut nfa.starts[0], &mut nfa.accept[..]),
            Body::Pda(pda) => (&mut pda.start, &mut pda.accept[..]),
            Body::Tm(tm) => (&mut tm.start, &mut tm.accept[..]),
            Body::Cfg(cfg) => (&mut cfg.grammar.start, &mut [][..]),
            Body::Transducer(transducer) => (&mut transducer.start, &mut [][..]),
            Body::Regex(_) => return self.clone(),
        };
        match *edit {
            Edit::Start(state) => *start = state,
            Edit::Flip(state) => accept[state] = !accept[state],
            _ => {}
        }
        match (edit, &mut body) {
            (&Edit::Dfa { from, read, to }, Body::Dfa(dfa)) => dfa.table.set(from, read, to),
            (&Edit::FlipStart(state), Body::Nfa(nfa)) => match nfa.starts.binary_search(&state) {
                Ok(place) => drop(nfa.starts.remove(place)),
                Err(place) => nfa.starts.insert(place, state),
            },
            (Edit::Nfa(change), Body::Nfa(nfa)) => change.apply(&mut nfa.moves),
            (Edit::Pda(change), Body::Pda(pda)) => change.apply(&mut pda.moves),
            (Edit::Cfg(change), Body::Cfg(cfg)) => change.apply(&mut cfg.grammar.rules),
            (Edit::Tm(change), Body::Tm(tm)) => change.apply(&mut tm.moves),
            (Edit::Transducer(change), Body::Transducer(it)) => change.apply(&mut it.moves),
            (Edit::Output(state, output), Body::Transducer(moore)) => {
                if let Some(outputs) = &mut moore.state_outputs {
                    outputs[*state].clone_from(output);
                }
            }
            _ => {}
        }
        self.with_body(body)
    }
}

fn items(grammar: &Grammar, symbols: usize) -> impl Iterator<Item = Item> + Clone + use<> {
    (0..symbols)
        .map(Item::Terminal)
        .chain((0..grammar.variables).map(Item::Variable))
}

fn pda_variants<'a>(
    pda: &'a Pda,
    symbols: usize,
    old: &'a pda::Move,
) -> impl Iterator<Item = pda::Move> + 'a {
    let targets = (0..pda.states.len()).map(|to| pda::Move { to, ..old.clone() });
    let reads = short_strings(symbols).map(|read| pda::Move {
        read,
        ..old.clone()
    });
    let pops = short_strings(pda.stack.len()).map(|pop| pda::Move { pop, ..old.clone() });
    let pushes = neighbours(&old.push, 0..pda.stack.len()).map(|push| pda::Move {
        push,
        ..old.clone()
    });
    let sources = (0..pda.states.len()).map(|from| pda::Move {
        from,
        ..old.clone()
    });
    targets
        .chain(reads)
        .chain(pops)
        .chain(pushes)
        .chain(sources)
}

fn transducer_edits(transducer: &Transducer, symbols: usize) -> impl Iterator<Item = Edit> {
    let outputs = 0..transducer.outputs.len();
    let of_states = transducer.state_outputs.iter().flatten().enumerate();
    let of_states = of_states.flat_map({
        let outputs = outputs.clone();
        move |(state, old)| {
            let news = neighbours(old, outputs.clone()).filter(move |new| new != old);
            news.map(move |new| Edit::Output(state, new))
        }
    });
    let of_moves = changes(&transducer.moves, move |old| {
        let is_mealy = transducer.state_outputs.is_none();
        let writes = neighbours(&old.write, outputs.clone()).filter(move |_| is_mealy);
        let reads = neighbours(&old.read, 0..symbols).filter(|read| read.len() == old.read.len());
        (0..transducer.states.len())
            .map(|to| transducer::Move { to, ..old.clone() })
            .chain(writes.map(|write| transducer::Move {
                write,
                ..old.clone()
            }))
            .chain(reads.map(|read| transducer::Move {
                read,
                ..old.clone()
            }))
    });
    of_states.chain(of_moves.map(Edit::Transducer))
}

/// A move on a symbol that `from` has none for, or on a label that only other states have.
fn transducer_additions(
    transducer: &Transducer,
    symbols: usize,
    from: State,
) -> impl Iterator<Item = Edit> {
    let steps = transducer.steps();
    let labels = transducer.moves.iter().map(|step| step.read.clone());
    let mut reads: BTreeSet<Word> = labels.chain(short_strings(symbols)).collect();
    reads.retain(|read| steps.path(from, read).count() < read.len());
    let writable = match transducer.state_outputs {
        Some(_) => 0,
        None => transducer.outputs.len(),
    };
    reads.into_iter().flat_map(move |read| {
        let targets = 0..transducer.states.len();
        let effects = targets.flat_map(move |to| short_strings(writable).map(move |w| (w, to)));
        effects.map(move |(write, to)| {
            let read = read.clone();
            Edit::Transducer(addition(transducer::Move {
                from,
                read,
                write,
                to,
            }))
        })
    })
}

fn directions(stay: bool) -> impl Iterator<Item = Direction> {
    [Direction::Left, Direction::Right]
        .into_iter()
        .chain(stay.then_some(Direction::Stay))
}

/// Whether a one-tape machine stays deterministic with a new move on `read`.
fn is_free(tm: &Tm, from: State, read: Symbol) -> bool {
    tm.tapes > 1
        || !tm
            .moves
            .iter()
            .any(|step| step.from == from && step.actions[0].read.matches(read))
}

fn tm_variants<'a>(
    tm: &'a Tm,
    stay: bool,
    old: &'a tm::Move,
) -> impl Iterator<Item = tm::Move> + 'a {
    let siblings =
        (0..tm.states.len()).filter(|&to| tm.nesting[to].parent == tm.nesting[old.from].parent);
    let actions = old
        .actions
        .iter()
        .enumerate()
        .flat_map(move |(tape, action)| {
            let turns = directions(stay).map(|direction| Action {
                direction,
                ..action.clone()
            });
            let writes = (0..tm.tape.len()).map(|write| Action {
                write: Some(write),
                ..action.clone()
            });
            let reads = (0..tm.tape.len())
                .filter(|&read| is_free(tm, old.from, read))
                .map(|read| Action {
                    read: Read::Symbol(read),
                    ..action.clone()
                });
            turns.chain(writes).chain(reads).map(move |action| {
                let mut step = old.clone();
                step.actions[tape] = action;
                step
            })
        });
    siblings
        .map(|to| tm::Move { to, ..old.clone() })
        .chain(actions)
}
