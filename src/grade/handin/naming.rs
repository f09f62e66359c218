//! Which problem the name of a file stands for.

use crate::grade::assignment::Assignment;
use crate::grade::assignment::keys::ProblemKeys;
use std::ops::Range;
use wildmatch::WildMatch;

/// Before the number of a problem.
const PROBLEM_WORDS: &[&str] = &[
    "p",
    "pr",
    "prob",
    "problem",
    "problema",
    "q",
    "question",
    "e",
    "ex",
    "exercise",
    "exercice",
    "exercicio",
    "ejercicio",
    "ej",
    "task",
    "part",
    "aufgabe",
    "no",
    "nr",
];
/// Before a number that is no problem's.
const OTHER_WORDS: &[&str] = &[
    "hw",
    "homework",
    "assignment",
    "assign",
    "asgn",
    "a",
    "lab",
    "sheet",
    "blatt",
    "week",
    "set",
    "pset",
    "ps",
    "quiz",
    "exam",
    "v",
    "ver",
    "version",
    "try",
    "attempt",
    "copy",
    "draft",
    "final",
    "untitled",
    "group",
    "team",
    "student",
    "line",
];
const EXTENSIONS: &[&str] = &[
    "jff", "jflap", "lisp", "lsp", "txt", "text", "md", "tex", "html", "htm", "xml", "dot", "gv",
    "yaml", "yml", "csv", "tsv", "cfg", "bnf", "regex", "rex", "dfa", "nfa", "pda", "tm", "zip",
    "tar", "tgz", "gz", "bz2", "xz", "7z", "rar", "pdf", "doc", "docx", "odt", "rtf", "png", "jpg",
    "jpeg",
];

/// Without the extensions of machines, archives and documents. Other dots may be part of a name.
pub fn stem(mut name: &str) -> &str {
    let is_extension = |text: &str| {
        EXTENSIONS
            .iter()
            .any(|known| known.eq_ignore_ascii_case(text))
    };
    while let Some((rest, _)) = name
        .rsplit_once('.')
        .filter(|cut| is_extension(cut.1) && !cut.0.is_empty())
    {
        name = rest;
    }
    name
}

/// Runs of letters and of digits, in lower case and without leading zeros: `myHW03` is `my`, `hw`
/// and `3`.
fn parts(name: &str) -> Vec<String> {
    let mut parts: Vec<String> = Vec::new();
    let mut last = ' ';
    for c in name.chars() {
        let turns = c.is_numeric() != last.is_numeric() || c.is_uppercase() && last.is_lowercase();
        if c.is_alphanumeric() && (turns || !last.is_alphanumeric()) {
            parts.push(String::new());
        }
        if let Some(part) = parts.last_mut().filter(|_| c.is_alphanumeric()) {
            if part == "0" {
                part.clear();
            }
            part.extend(c.to_lowercase());
        }
        last = c;
    }
    parts
}

/// A browser saves a second `p1.jff` as `p1 (1).jff`.
fn without_copy_number(stem: &str) -> &str {
    let cut = stem
        .trim_end()
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('));
    match cut {
        Some((rest, number)) if number.parse::<u8>().is_ok() && !rest.is_empty() => rest.trim_end(),
        _ => stem,
    }
}

/// Each number, with the part before it.
fn numbers(parts: &[String]) -> impl Iterator<Item = (&str, usize)> {
    let before = std::iter::once("").chain(parts.iter().map(String::as_str));
    before
        .zip(parts)
        .filter_map(|(before, part)| Some((before, part.parse().ok()?)))
}

fn announced(parts: &[String]) -> impl Iterator<Item = usize> {
    numbers(parts).filter_map(|(before, number)| PROBLEM_WORDS.contains(&before).then_some(number))
}

struct Name {
    id: String,
    parts: Vec<String>,
    /// That in its id or its title, or else its place in the assignment.
    number: usize,
    patterns: Vec<WildMatch>,
}

impl Name {
    fn new(keys: &ProblemKeys, place: usize) -> Name {
        let own = parts(&keys.id);
        let number = announced(&own)
            .next()
            .or_else(|| own.first()?.parse().ok())
            .or_else(|| announced(&parts(&keys.title)).next());
        let pattern = |text: &String| WildMatch::new_case_insensitive(text);
        Name {
            id: keys.id.to_lowercase(),
            number: number.unwrap_or(place),
            parts: own,
            patterns: keys.files.iter().map(pattern).collect(),
        }
    }

    /// Where whole parts of a name spell the id, however either is cut: `oddOnes` is `oddones`.
    fn places_in(&self, parts: &[String]) -> Vec<Range<usize>> {
        let is_numeral = |part: &String| part.starts_with(char::is_numeric);
        if self.parts.len() < 2 && self.parts.iter().all(is_numeral) {
            return Vec::new();
        }
        let id = self.parts.concat();
        let numerals = |parts: &[String]| parts.iter().filter(|part| is_numeral(part)).count();
        let from = |start: usize| {
            let mut rest = id.as_str();
            let length = parts[start..].iter().map_while(|part| {
                rest = rest.strip_prefix(part.as_str())?;
                Some(())
            });
            let place = start..start + length.count();
            (rest.is_empty() && numerals(&parts[place.clone()]) == numerals(&self.parts))
                .then_some(place)
        };
        (0..parts.len()).filter_map(from).collect()
    }
}

/// How plainly a name stands for a problem. The plainest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    Pattern,
    Exact,
    HoldsId,
    /// As in `Problem 2`.
    AnnouncedNumber,
    Number,
    Folder,
}

pub struct Naming(Vec<Name>);

impl Naming {
    pub fn new(assignment: &Assignment) -> Naming {
        Naming::of(assignment.problems.iter().map(|problem| &problem.keys))
    }

    fn of<'a>(problems: impl Iterator<Item = &'a ProblemKeys>) -> Naming {
        Naming(
            problems
                .zip(1..)
                .map(|(keys, place)| Name::new(keys, place))
                .collect(),
        )
    }

    /// A name for a file with this `ending` that is taken to answer the problem at `index`.
    pub fn file_name(&self, index: usize, keys: &ProblemKeys, ending: &str) -> String {
        let by_id = format!("{}.{ending}", keys.id);
        let filled = |pattern: &String| {
            let file = pattern
                .rsplit('/')
                .next()
                .unwrap_or(pattern)
                .replace('?', "1");
            let [bare, with_id] = ["", &keys.id].map(|filler| file.replace('*', filler));
            let ended =
                [&bare, &with_id].map(|it| format!("{}.{ending}", it.trim_end_matches('.')));
            ended.into_iter().chain([bare, with_id])
        };
        let mut names = [by_id.clone()]
            .into_iter()
            .chain(keys.files.iter().flat_map(filled));
        let is_its_own = |name: &String| self.problem(name).is_some_and(|claim| claim.0 == index);
        names
            .find(|name| !name.starts_with('.') && is_its_own(name))
            .unwrap_or(by_id)
    }

    /// The problem that `path` names, if it names just one.
    pub fn problem(&self, path: &str) -> Option<(usize, Evidence)> {
        let mut names = path.rsplit('/');
        let file = names.next().unwrap_or(path);
        let fits = |pattern: &WildMatch| pattern.matches(file) || pattern.matches(path);
        let by_pattern = (0..self.0.len()).filter(|&index| self.0[index].patterns.iter().any(fits));
        let by_pattern = Some((by_pattern.collect::<Vec<_>>(), Evidence::Pattern));
        let by_folder = || {
            let mut named = names.filter_map(|folder| self.candidates(folder));
            let (problems, _) = named.find(|found| found.1 < Evidence::Number)?;
            Some((problems, Evidence::Folder))
        };
        let found = by_pattern.filter(|found| !found.0.is_empty());
        let (problems, evidence) = found.or_else(|| self.candidates(file)).or_else(by_folder)?;
        (problems.len() == 1).then(|| (problems[0], evidence))
    }

    /// The problems without patterns for which a name has the plainest evidence.
    fn candidates(&self, name: &str) -> Option<(Vec<usize>, Evidence)> {
        let stem = without_copy_number(stem(name));
        let parts = parts(stem);
        let places: Vec<_> = self.0.iter().map(|name| name.places_in(&parts)).collect();
        // `odd-ones` does not name `odd` as well.
        let is_inside_another = |place: &Range<usize>| {
            let mut others = places.iter().flatten().filter(|&other| other != place);
            others.any(|other| other.start <= place.start && place.end <= other.end)
        };
        let evidence = |(name, places): (&Name, &Vec<Range<usize>>)| {
            let mut befores = numbers(&parts).filter(|found| found.1 == name.number);
            if !name.patterns.is_empty() {
                None
            } else if stem.to_lowercase() == name.id {
                Some(Evidence::Exact)
            } else if !places.iter().all(is_inside_another) {
                Some(Evidence::HoldsId)
            } else if announced(&parts).any(|number| number == name.number) {
                Some(Evidence::AnnouncedNumber)
            } else {
                // A name that announces one number does not mean another.
                let is_open = announced(&parts).next().is_none();
                let holds = befores.any(|(before, _)| !OTHER_WORDS.contains(&before));
                (is_open && holds).then_some(Evidence::Number)
            }
        };
        let all: Vec<Option<Evidence>> = self.0.iter().zip(&places).map(evidence).collect();
        let best = *all.iter().flatten().min()?;
        Some((
            (0..all.len())
                .filter(|&index| all[index] == Some(best))
                .collect(),
            best,
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_names(ids: &[&str], cases: &[(&str, &str)]) {
        let keys = |id: &&str| {
            let mut keys = ProblemKeys::default();
            keys.id = id.to_string();
            keys
        };
        let naming = Naming::of(ids.iter().map(keys).collect::<Vec<_>>().iter());
        for (path, id) in cases {
            assert_eq!(
                naming.problem(path).map_or("", |found| ids[found.0]),
                *id,
                "{path}"
            );
        }
    }

    #[test]
    fn a_name_holds_the_id_or_the_number_as_a_whole_part() {
        assert_names(
            &["p1", "p2", "p3", "p10"],
            &[
                ("s1P2.jff", "p2"),
                ("a/HW3 - Problem 1.jff", "p1"),
                ("p2 (1).jff", "p2"),
                ("P02-1.jff.txt", "p2"),
                ("p10.jff", "p10"),
                ("hw1_3.jff", "p3"),
                ("p3/answer.jff", "p3"),
                ("hw2.jff", ""),
                ("p1-p2.jff", ""),
                ("s1_q7.jff", ""),
                ("answer (2).jff", ""),
                ("mp11.jff", ""),
            ],
        );
        assert_names(
            &["odd", "odd-ones", "mod3"],
            &[
                ("my_OddOnes.jff", "odd-ones"),
                ("odd2.jff", "odd"),
                ("todd.jff", ""),
                ("Question 2.jff", "odd-ones"),
                ("mod-3.jff", "mod3"),
            ],
        );
        assert_names(
            &["1", "3", "4a", "4b"],
            &[("HW3 Problem 1.jff", "1"), ("x4B.jff", "4b"), ("4.jff", "")],
        );
        assert_names(
            &["1.1", "11"],
            &[("ex 1-1.jff", "1.1"), ("ex 11.jff", "11")],
        );
    }
}
