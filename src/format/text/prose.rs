//! Tells a machine's lines from the sentences and titles around it.

use super::line::Line;
use super::signs;

const PROBLEM_WORDS: &[&str] = &[
    "problem",
    "question",
    "exercise",
    "task",
    "part",
    "aufgabe",
    "ejercicio",
    "exercice",
];
/// What else heads a sheet, and says nothing of the machine.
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
    "answer",
    "solution",
    "grammar",
    "cfg",
    "dfa",
    "nfa",
    "pda",
    "tm",
    "regex",
    "course",
];

fn letter_runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
        .filter(|run| !run.is_empty())
}

/// A run of letters that is too varied to be a string of an exercise's symbols.
pub fn is_word(run: &str) -> bool {
    let is_late = |c: char| !"abcdABCD".contains(c);
    let mut letters: Vec<char> = run.chars().take(30).collect();
    letters.sort_unstable();
    letters.dedup();
    let has_one_case = !run.chars().skip(1).any(char::is_uppercase);
    letters.len() >= 3
        && run.contains(is_late)
        && run.contains(|c: char| "aeiouy".contains(c) || !c.is_ascii())
        && has_one_case
        && !signs::is_epsilon(run)
}

pub fn count_words(text: &str) -> usize {
    letter_runs(text).filter(|run| is_word(run)).count()
}

/// Whether it could be the words of a comment.
pub fn is_remark(text: &str) -> bool {
    count_words(text) > 0 && !text.contains('|') || count_words(text) > 2
}

/// `Problem 2` in a line that starts so, and what follows.
pub fn numbered_title(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start_matches(['#', '*', '/', '%', '=', '-', ' ', '\t']);
    let word = text.split(|c: char| !c.is_alphabetic()).next()?;
    PROBLEM_WORDS
        .iter()
        .find(|known| known.eq_ignore_ascii_case(word))?;
    let number = text[word.len()..].trim_start_matches([' ', '#']);
    let rest = number.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
    let title = text[..text.len() - rest.len()].trim_end_matches('.');
    let rest = rest.trim_start_matches([':', ')', '*', '=', '-', ' ', '\t']);
    number
        .starts_with(|c: char| c.is_ascii_digit())
        .then_some((title, rest))
}

/// Also a line that only rules something off.
pub fn is_title(text: &str) -> bool {
    let first = letter_runs(text)
        .next()
        .filter(|word| text.starts_with(*word));
    let is_known = |word: &str| {
        TITLE_WORDS
            .iter()
            .any(|known| known.eq_ignore_ascii_case(word))
    };
    let is_rule = text.len() >= 3 && text.chars().all(|c| "-=_*~ ".contains(c));
    is_rule || first.is_some_and(is_known) && text.split_whitespace().count() <= 6
}

fn is_sentence(text: &str) -> bool {
    let has_arrow = signs::ARROWS.iter().any(|arrow| text.contains(arrow));
    let least = if has_arrow { 4 } else { 1 };
    count_words(text) >= least && !text.ends_with([';', '{'])
}

/// Some lines, told apart.
pub struct Sorted<'a> {
    /// Each of them has to be understood.
    pub machine: Vec<&'a Line>,
    /// The sentences before and after it.
    pub remarks: Vec<&'a Line>,
}

/// `None` unless half of the lines that are no prose pass `is_own`. That keeps source code out.
pub fn sort<'a>(lines: &[&'a Line], is_own: impl Fn(&Line) -> bool) -> Option<Sorted<'a>> {
    let own: Vec<usize> = (0..lines.len())
        .filter(|&index| is_own(lines[index]))
        .collect();
    let extent = *own.first()?..=*own.last()?;
    let (mut machine, mut remarks, mut others) = (Vec::new(), Vec::new(), 0);
    for (index, &line) in lines.iter().enumerate() {
        let is_own = own.binary_search(&index).is_ok();
        if !is_own && is_title(&line.text) {
            continue;
        }
        if !extent.contains(&index) && is_sentence(&line.text) {
            remarks.push(line);
        } else {
            machine.push(line);
        }
        others += usize::from(!is_own && (is_code(&line.text) || !is_sentence(&line.text)));
    }
    (own.len() >= others).then_some(Sorted { machine, remarks })
}

fn is_code(text: &str) -> bool {
    text.contains(" = ") || text.contains("()") || text.ends_with("):")
}
