//! Guesses where an unbalanced parenthesis belongs, from the shape of the form and from its
//! indentation.

use super::form::Form;
use super::head::{is_keyword, model_of};
use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::text::counted;

/// The last character before `span` that is no white space.
fn before(source: &Source, span: Span) -> Span {
    let end = source.text[..span.start as usize].trim_end().len();
    (source.text.floor_char_boundary(end.saturating_sub(1))..end).into()
}

pub fn stray(source: &Source, item: Span) -> Diagnostic {
    Diagnostic::error(
        Code::Syntax,
        "a `)` is probably missing here: only one item may follow a dot",
    )
    .at(source, before(source, item))
    .help("close the pair before the next item begins; a dot that is a symbol is written #\\.")
}

/// `form` was still open `count` times at its end.
pub fn missing(form: Form, source: &Source, count: usize, stray: Option<Span>) -> Diagnostic {
    let nested_keyword = || {
        let mut inner = form
            .items()
            .filter(|item| item.is_list())
            .flat_map(Form::descendants);
        inner.find(|&item| is_keyword(item)).map(Form::span)
    };
    let earliest = [stray, nested_keyword(), swallowed_row(form)]
        .into_iter()
        .flatten()
        .min_by_key(|span| span.start);
    let end = Span {
        start: form.span().end,
        end: form.span().end,
    };
    let place = earliest.or_else(|| misaligned(form, source)).unwrap_or(end);
    let opened = source.line(form.span().start as usize).0;
    Diagnostic::error(Code::Syntax, "a `)` is probably missing here")
        .at(source, before(source, place))
        .help(format!(
            "the form that opens on line {opened} lacks {}",
            counted(count, "closing bracket")
        ))
}

/// A row that was not closed holds the next row: something that starts with `((`, or has a dot,
/// past its own dot.
fn swallowed_row(form: Form) -> Option<Span> {
    model_of(form)?;
    let rows = form
        .items()
        .filter(|item| item.is_list())
        .flat_map(Form::items);
    let has_dot = |item: Form| item.descendants().skip(1).any(Form::follows_dot);
    rows.filter(|row| row.is_list()).find_map(|row| {
        let key = row.items().next()?;
        let unclosed_key = key.descendants().find(|item| item.follows_dot());
        unclosed_key
            .or_else(|| row.items().skip(1).find(|&item| has_dot(item)))
            .map(Form::span)
    })
}

/// The first list that starts a line exactly under the opening parenthesis of a list that is still
/// open.
fn misaligned(form: Form, source: &Source) -> Option<Span> {
    let (mut open, mut line_start, mut seen) = (Vec::<(u32, usize)>::new(), None, 0);
    for list in form.descendants().filter(|item| item.is_list()) {
        let start = list.span().start as usize;
        let newline = source.text[seen..start].rfind('\n').map(|at| seen + at + 1);
        (line_start, seen) = (newline.or(line_start), start);
        let column = start - line_start.unwrap_or(0);
        while open.pop_if(|&mut (end, _)| end as usize <= start).is_some() {}
        if newline.is_some_and(|at| source.text[at..start].trim().is_empty())
            && open.iter().any(|outer| outer.1 == column)
        {
            return Some(list.span());
        }
        open.push((list.span().end, column));
    }
    None
}

/// The `)` at `here` closes nothing. `following` is the form that it probably belongs to, and what
/// came after.
pub fn extra<'a>(
    source: &Source,
    following: Option<impl Iterator<Item = Form<'a>>>,
    here: Span,
) -> Diagnostic {
    let suspect = following.and_then(|mut forms| {
        let machine = forms.next().filter(|&form| model_of(form).is_some())?;
        // A list that ended early leaves its other items where keywords belong.
        let mut keys = machine.items().skip(1).step_by(2);
        let spilt = keys.find(|key| key.plain().is_none_or(|text| !text.starts_with(':')));
        Some(before(source, spilt.or_else(|| forms.next())?.span()))
    });
    Diagnostic::error(Code::Syntax, "there is probably one `)` too many here")
        .at(source, suspect.unwrap_or(here))
        .help(format!(
            "the `)` on line {} closes nothing",
            source.line(here.start as usize).0
        ))
}
