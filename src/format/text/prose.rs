//! The words of sentences, titles and labels, as against the symbols of a machine.

use super::signs;

const PROBLEM_WORDS: &[&str] = &[
    "problem",
    "prob",
    "question",
    "exercise",
    "task",
    "part",
    "aufgabe",
    "ejercicio",
    "exercice",
];
/// What announces a machine on its own line.
const LABELS: &[&str] = &[
    "answer",
    "ans",
    "my answer",
    "the answer",
    "final answer",
    "solution",
    "sol",
    "grammar",
    "cfg",
    "dfa",
    "nfa",
    "pda",
    "tm",
    "regex",
    "regular expression",
    "the regular expression",
    "the grammar",
];
/// What heads a sheet, and says nothing of the machine.
const TITLE_WORDS: &[&str] = &[
    "name",
    "student",
    "author",
    "date",
    "id",
    "homework",
    "hw",
    "assignment",
    "sheet",
    "title",
    "course",
];
/// What few sentences hold, and most lines of a machine.
const MACHINE_SIGNS: &[char] = &['>', '→', '⟶', '=', '|', '*', '∪', '+', 'δ', '^'];

fn is_among(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(word))
}

fn letter_runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
        .filter(|run| !run.is_empty())
}

/// A run of letters that is too varied to be a string of an exercise's symbols.
pub fn is_word(run: &str) -> bool {
    if !(3..=60).contains(&run.len()) {
        return false;
    }
    let is_late = |c: char| !"abcdABCDελ".contains(c);
    let is_new = |&(at, c): &(usize, char)| !run[..at].contains(c);
    let has_one_case = !run.chars().skip(1).any(char::is_uppercase);
    run.char_indices().filter(is_new).nth(2).is_some()
        && run.contains(is_late)
        && run.contains(|c: char| "aeiouyAEIOU".contains(c) || !c.is_ascii())
        && has_one_case
        && !signs::is_epsilon(run)
}

pub fn count_words(text: &str) -> usize {
    letter_runs(text).filter(|run| is_word(run)).count()
}

pub fn has_machine_signs(text: &str) -> bool {
    text.contains(MACHINE_SIGNS)
}

/// Whether it could be the words of a comment.
pub fn is_remark(text: &str) -> bool {
    count_words(text) > if text.contains('|') { 2 } else { 0 }
}

/// What stands before a remark in parentheses at the end of `text`, and that remark.
pub fn aside(text: &str) -> Option<(&str, &str)> {
    let (before, remark) = text.strip_suffix(')')?.rsplit_once(" (")?;
    let is_expression = remark.contains(['|', '∪', '*', '(', ')'])
        || remark.contains(" + ")
        || remark.starts_with(['\'', '"']);
    (count_words(remark) >= 2 && !is_expression).then_some((before.trim_end(), remark))
}

/// Without `Answer:` or `The answer is` in front.
pub fn unlabelled(text: &str) -> &str {
    let start = text.trim_start();
    let head = &start[..start.floor_char_boundary(30)];
    let cuts = [":", " is:", " is "]
        .into_iter()
        .filter_map(|sign| Some((head.split_once(sign)?.0, sign)));
    let mut labels = cuts.filter(|(label, _)| is_among(label.trim_matches(['*', ' ']), LABELS));
    let rest = labels
        .next()
        .map(|(label, sign)| &start[label.len() + sign.len()..]);
    rest.filter(|rest| !rest.starts_with(":="))
        .map_or(text, |rest| rest.strip_prefix("**").unwrap_or(rest))
}

/// Without `(5 points)` or `[10]` in front.
fn without_points(text: &str) -> &str {
    let inside = text
        .strip_prefix(['(', '['])
        .and_then(|rest| rest.split_once([')', ']']));
    let is_points = |note: &str| {
        note.trim_end_matches(char::is_alphabetic)
            .trim()
            .parse::<f32>()
            .is_ok()
            && (note.contains('p') || text.starts_with('[') && !note.starts_with('0'))
    };
    inside
        .filter(|cut| is_points(cut.0) && !cut.1.starts_with(['*', '^', '+']))
        .filter(|cut| {
            cut.0.contains('p')
                || !cut
                    .1
                    .starts_with(|c: char| c.is_alphanumeric() || "[(".contains(c))
        })
        .map_or(text, |cut| cut.1)
}

/// `Problem 2`, `Q2` or `## 2` in a line that starts so, and what else it says of a machine.
pub fn numbered_title(line: &str) -> Option<(&str, &str)> {
    const GAPS: [char; 7] = [':', ')', '*', '=', '-', ' ', '\t'];
    let text = line.trim_start_matches(['#', '*', '/', '%', '=', '-', ' ', '\t']);
    let word = text.split(|c: char| !c.is_alphabetic()).next()?;
    let number = text[word.len()..].trim_start_matches([' ', '#', '.']);
    let rest = number.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
    let title = text[..text.len() - rest.len()].trim_end_matches('.');
    let is_alone = rest.trim_matches(GAPS).is_empty();
    let is_title = match word {
        "Q" => {
            is_alone
                || (rest.starts_with([':', ')']) || text[title.len()..].starts_with('.'))
                    && !rest.contains('Q')
        }
        "" | "p" | "P" | "q" => is_alone && line.starts_with('#'),
        _ => is_among(word, PROBLEM_WORDS),
    };
    let rest = without_points(rest.trim_start_matches(GAPS)).trim_start_matches(GAPS);
    let is_heading = is_remark(rest) && !has_machine_signs(rest) && !rest.contains(':')
        || rest.len() == 3 && rest.starts_with('(');
    (is_title && number.starts_with(|c: char| c.is_ascii_digit()))
        .then_some((title, if is_heading { "" } else { rest }))
}

/// Also a line that only rules something off.
pub fn is_title(text: &str) -> bool {
    let first = letter_runs(text)
        .next()
        .filter(|word| text.starts_with(*word));
    let is_known = first.is_some_and(|word| is_among(word, TITLE_WORDS) || is_among(word, LABELS));
    let is_rule = text.len() >= 3 && text.chars().all(|c| "-=_*~ ".contains(c));
    is_rule || is_known && !has_machine_signs(text) && text.split_whitespace().count() <= 6
}

pub fn is_sentence(text: &str) -> bool {
    let has_arrow = signs::ARROWS.iter().any(|arrow| text.contains(arrow));
    let least = if has_arrow { 4 } else { 1 };
    count_words(text) >= least && !text.ends_with([';', '{']) && !text.starts_with(['|', 'δ'])
}

pub fn is_code(text: &str) -> bool {
    text.contains(" = ") || text.contains("()") || text.ends_with("):")
}
