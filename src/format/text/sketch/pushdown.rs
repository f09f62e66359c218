//! Pushdown automata. A pushed string has its top first.

use super::graph::{Label, Sketch};
use super::input::{self, Inputs};
use crate::diagnostic::{Code, Span};
use crate::format::symbols::longest_name;
use crate::format::text::headers::Key;
use crate::format::text::reader::Reader;
use crate::format::text::{fields, prose, signs};
use crate::limits;
use crate::machine::context_free::pda::{Move, Pda};
use crate::machine::{Body, Names, State, Word};
use rustc_hash::FxHashSet;

/// The stack symbols of several characters: those declared, and such as `Z0` where `Z` is none.
fn long_names(stacks: &[(&str, Span)], reader: &Reader) -> Names {
    let pieces = || stacks.iter().flat_map(|field| field.0.split(' '));
    let singles: Names = pieces()
        .filter(|piece| piece.chars().count() == 1)
        .collect();
    let is_name = |piece: &&str| {
        let mut characters = piece.chars();
        let first = characters.next().map(String::from).unwrap_or_default();
        let index = characters.as_str();
        let is_indexed = index.starts_with(|c| c == '_' || signs::is_subscript(c))
            && index.chars().count() <= 2
            || !index.is_empty()
                && index.chars().all(|c| c.is_ascii_digit() || c == '\'')
                && singles.exact(&first).is_none()
                && first.contains(char::is_alphabetic);
        is_indexed || prose::is_word(piece) && singles.exact(&first).is_none()
    };
    let declared = [Key::WorkSymbols, Key::Stack]
        .into_iter()
        .flat_map(|key| reader.headers.symbols(key));
    let popped = stacks
        .iter()
        .step_by(2)
        .flat_map(|field| field.0.split(' '));
    declared.chain(popped.filter(is_name)).collect()
}

impl Sketch {
    pub(super) fn pda(self, start: State, accept: Vec<bool>, reader: &mut Reader) -> Option<Body> {
        let mut stacks = Vec::new();
        for arrow in &self.arrows {
            let (pop, push) = match &arrow.label {
                Label::Stack([_, pop, push]) => (pop.as_str(), push.as_str()),
                _ => ("", ""),
            };
            stacks.extend([(pop, arrow.span), (push, arrow.span)]);
        }
        let mut inputs = Inputs::new(&self.reads(), &stacks, reader);
        let (names, mut stack) = (long_names(&stacks, reader), Names::default());
        let longest = longest_name(&names);
        let bottom = reader
            .headers
            .symbols(Key::Stack)
            .next()
            .map(|name| stack.add(name));
        if let Some(header) = reader.headers.get(Key::Stack).cloned()
            && fields::filled(fields::split(header.members(), fields::GAPS)).len() > 1
        {
            reader.unread(
                header.span,
                "the stack starts with one symbol, and here are several",
                "list the stack's symbols as `stack alphabet: …`",
            );
        }
        let is_order = |field: &&(&str, Span)| {
            field.0.split(' ').any(|word| {
                ["pop", "push", "nop", "none", "top"].contains(&word.to_lowercase().as_str())
            })
        };
        for &(field, span) in stacks.iter().filter(is_order).take(limits::DIAGNOSTICS) {
            reader.unread(
                span,
                format!("`{field}` is no string of stack symbols"),
                "write what takes the place of the top: ε pops it, and AX pushes A onto X",
            );
        }
        let (mut moves, mut seen, mut size) = (Vec::new(), FxHashSet::default(), 0);
        for (index, read) in self.words(&mut inputs, reader)? {
            let arrow = &self.arrows[index];
            let [pop, push] = [0, 1].map(|side| -> Word {
                let field =
                    Some(stacks[2 * index + side].0).filter(|field| !inputs.is_epsilon(field));
                let field = field.filter(|field| !signs::is_one_of(field, signs::EMPTY_SETS));
                let symbols = input::string(field.unwrap_or(""), &names, longest).into_iter();
                symbols.map(|symbol| stack.add(symbol)).collect()
            });
            size += 1 + read.len() + pop.len() + push.len();
            reader
                .notes
                .limit(size, limits::MOVES, "moves and symbols in them", arrow.span)?;
            let step = Move {
                from: arrow.from,
                read,
                pop,
                push,
                to: arrow.to,
            };
            if seen.insert(step.clone()) {
                moves.push(step);
                reader.origin.moves.push(arrow.span);
            }
        }
        reader.notes.limit(
            stack.len(),
            limits::SYMBOLS,
            "stack symbols",
            reader.origin.form,
        )?;
        let mut pda = Pda {
            states: self.states,
            stack,
            start,
            accept,
            bottom,
            by_empty_stack: by_empty_stack(reader),
            moves,
        };
        if self.is_picture && !reader.headers.has(Key::Stack) {
            take_a_bottom(&mut pda, reader);
            take_the_top_last(&mut pda, reader);
        }
        doubt_order(&pda, reader);
        // A symbol that no move pops may be a word that was not understood, and an empty field a `$`
        // that LaTeX took.
        let mut is_popped = vec![false; pda.stack.len()];
        pda.moves
            .iter()
            .flat_map(|step| &step.pop)
            .chain(&pda.bottom)
            .for_each(|&symbol| is_popped[symbol] = true);
        let has_gap = self.arrows.iter().any(
            |arrow| matches!(&arrow.label, Label::Stack(fields) if fields.contains(&String::new())),
        );
        if is_popped.contains(&false) || has_gap {
            reader.doubt();
        }
        Some(Body::Pda(pda))
    }
}

/// How an answer accepts is for its question to say.
fn by_empty_stack(reader: &mut Reader) -> bool {
    let Some(header) = reader.headers.get(Key::AcceptBy).cloned() else {
        return false;
    };
    match header
        .value
        .to_lowercase()
        .replace(['-', '_'], " ")
        .trim_start_matches("by ")
    {
        "final state" | "final" | "accept state" => false,
        "empty stack" | "empty" if reader.is_answer => {
            reader.guessed(
                header.span,
                "the problem says how a PDA accepts, so this line was passed over",
                "accept in the way that it asks for",
            );
            false
        }
        "empty stack" | "empty" => true,
        _ => {
            reader.notes.error(
                Code::Syntax,
                header.span,
                "a PDA accepts by `final state` or by `empty stack`",
                "write one of the two",
            );
            false
        }
    }
}

/// Hopcroft's pictures pop a `Z₀` that no move has pushed.
fn take_a_bottom(pda: &mut Pda, reader: &mut Reader) {
    let stackable = pda.stackable();
    let is_popped = |symbol: &usize| pda.moves.iter().any(|step| step.pop.last() == Some(symbol));
    let markers = signs::BOTTOMS
        .iter()
        .filter_map(|name| pda.stack.exact(name));
    pda.bottom = markers.filter(is_popped).find(|&symbol| !stackable[symbol]);
    if let Some(bottom) = pda.bottom {
        let name = &pda.stack[bottom];
        reader.took(
            reader.origin.form,
            format!("the stack was taken to start with `{name}`, which no move pushes first"),
            format!("say so in a comment `counterword stack: {name}`"),
        );
    }
}

/// In a picture whose every push has the first stack symbol in front, the top comes last.
fn take_the_top_last(pda: &mut Pda, reader: &mut Reader) {
    let mut onto_bottom = pda
        .moves
        .iter()
        .filter(|step| {
            step.push.len() > 1 && pda.bottom.is_some_and(|bottom| step.push.contains(&bottom))
        })
        .peekable();
    if onto_bottom.peek().is_some()
        && onto_bottom.all(|step| step.push.last() != pda.bottom.as_ref())
    {
        pda.moves.iter_mut().for_each(|step| step.push.reverse());
        reader.guessed(
            reader.origin.form,
            "a string that is pushed was read with its top last",
            "write the new top first, as in AZ",
        );
    }
}

/// Who writes the top last pushes `ZA` onto `Z`.
fn doubt_order(pda: &Pda, reader: &mut Reader) {
    let is_marker = |symbol: &&usize| signs::BOTTOMS.contains(&&pda.stack[**symbol]);
    let buries = |step: &Move| {
        let bottom = pda.bottom.as_ref().or(step.pop.first().filter(is_marker));
        step.push.len() > 1 && step.push.first() == bottom && step.push.last() != bottom
    };
    if let Some(index) = pda.moves.iter().position(buries) {
        let message = format!(
            "`{}` was read with its top first, so `{}` lands on top",
            pda.stack.show(&pda.moves[index].push),
            &pda.stack[pda.moves[index].push[0]]
        );
        reader.guessed(
            reader.origin.moves[index],
            message,
            "write the new top first, as in AZ",
        );
    }
}
