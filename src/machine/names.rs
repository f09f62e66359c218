//! Tables of names: states, variables and alphabets.

use hashbrown::{DefaultHashBuilder, HashMap, HashTable};
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::OnceLock;

/// The name of the blank on a tape.
pub const BLANK_NAME: &str = "nil";
/// The blank as people write it. As the last symbol of an alphabet, it is a blank inside an input.
pub const BLANK_SIGN: &str = "□";

/// Symbols of one word in a message.
const MOST_SHOWN: usize = 200;

/// Distinct names, numbered in the order of their declaration. They share one buffer, since there
/// may be millions.
#[derive(Clone, Debug, Default)]
pub struct Names {
    text: String,
    ends: Vec<u32>,
    /// So many names at the front are one stem and their own number, as programs name states: `q0`,
    /// `q1` and so on. They are found without `index`, whose cache misses are half of reading.
    numbered: usize,
    index: HashTable<u32>,
    hasher: DefaultHashBuilder,
    /// By lower-case spelling; `None` where several names share it.
    folded: OnceLock<HashMap<String, Option<usize>>>,
}

fn spelling<'a>(text: &'a str, ends: &[u32], id: usize) -> &'a str {
    let start = if id == 0 { 0 } else { ends[id - 1] };
    &text[start as usize..ends[id] as usize]
}

impl Names {
    /// `prefix0`, `prefix1` and so on.
    pub fn numbered(prefix: &str, count: usize) -> Self {
        (0..count).map(|id| format!("{prefix}{id}")).collect()
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len()).map(|id| &self[id])
    }

    pub fn reserve(&mut self, more: usize) {
        let Names {
            text,
            ends,
            index,
            hasher,
            ..
        } = self;
        index.reserve(more, |&id| {
            hasher.hash_one(spelling(text, ends, id as usize))
        });
    }

    /// The number of `name`, which is added if it is new.
    pub fn add(&mut self, name: &str) -> usize {
        self.exact(name).unwrap_or_else(|| {
            let continues_numbering = match self.len() {
                0 => name.ends_with('0'),
                next => next == self.numbered && self.number_in(name) == Some(next),
            };
            let Names {
                text,
                ends,
                index,
                hasher,
                folded,
                numbered,
            } = self;
            text.push_str(name);
            ends.push(text.len() as u32);
            folded.take();
            if continues_numbering {
                *numbered += 1;
                return ends.len() - 1;
            }
            let rehash = |&id: &u32| hasher.hash_one(spelling(text, ends, id as usize));
            index.insert_unique(hasher.hash_one(name), ends.len() as u32 - 1, rehash);
            ends.len() - 1
        })
    }

    /// Adds a new name: `stem` if it is free, else `stem` with a number.
    pub fn fresh(&mut self, stem: &str) -> usize {
        let numbered = (self.len()..).map(|number| format!("{stem}_{number}"));
        let name = std::iter::once(stem.to_string())
            .chain(numbered)
            .find(|name| self.exact(name).is_none());
        self.add(&name.unwrap_or_default())
    }

    /// The number in a name that is spelled like those at the front.
    fn number_in(&self, name: &str) -> Option<usize> {
        let stem = &self.text[..*self.ends.first()? as usize].strip_suffix('0')?;
        let digits = name.strip_prefix(stem)?;
        let is_plain = digits == "0" || !digits.starts_with(['0', '+']);
        digits.parse().ok().filter(|_| is_plain)
    }

    pub fn exact(&self, name: &str) -> Option<usize> {
        if let Some(id) = self.number_in(name).filter(|&id| id < self.numbered) {
            return Some(id);
        }
        self.index
            .find(self.hasher.hash_one(name), |&id| &self[id as usize] == name)
            .map(|&id| id as usize)
    }

    /// Ignores letter case, except between names that differ in nothing else.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.exact(name).or_else(|| {
            let folded = self.folded.get_or_init(|| {
                let mut folded = HashMap::with_capacity(self.len());
                for (id, name) in self.iter().enumerate() {
                    folded
                        .entry(name.to_lowercase())
                        .and_modify(|only| *only = None)
                        .or_insert(Some(id));
                }
                folded
            });
            *folded.get(&name.to_lowercase())?
        })
    }

    /// Where `other` has our name `id`, in any letter case, provided that no other of our names
    /// claims that place.
    pub fn counterpart(&self, id: usize, other: &Names) -> Option<usize> {
        other
            .find(&self[id])
            .filter(|&found| self.find(&other[found]) == Some(id))
    }

    /// An alphabet without the blank that may be its last symbol.
    pub fn without_blank(&self) -> Names {
        let has_blank = self.iter().last() == Some(BLANK_SIGN);
        self.iter()
            .take(self.len() - usize::from(has_blank))
            .collect()
    }

    pub fn spell(&self, ids: &[usize]) -> Vec<String> {
        ids.iter().map(|&id| self[id].to_string()).collect()
    }

    /// A string of these symbols as a person would write it.
    pub fn show(&self, ids: &[usize]) -> String {
        show_word(&self.spell(ids))
    }

    /// The same for a sentence.
    pub fn quote(&self, ids: &[usize]) -> String {
        quote_word(&self.spell(ids))
    }
}

/// In quotation marks, so that it stands out from a sentence. `ε` needs none.
pub fn quote_word(word: &[String]) -> String {
    quoted(word, show_word(word))
}

pub fn quote_output(output: &[String]) -> String {
    quoted(output, show_output(output))
}

fn quoted(word: &[String], shown: String) -> String {
    match shown.rsplit_once(" (") {
        _ if word.is_empty() => shown,
        Some((ends, length)) if word.len() > MOST_SHOWN => format!("\"{ends}\" ({length}"),
        _ => format!("\"{shown}\""),
    }
}

/// `0110`, or `if then` where symbols are longer, or `ε`. The middle of a very long word is left
/// out.
pub fn show_word(word: &[String]) -> String {
    if word.len() > MOST_SHOWN {
        let (head, tail) = (
            show_word(&word[..MOST_SHOWN / 2]),
            show_word(&word[word.len() - MOST_SHOWN / 2..]),
        );
        return format!("{head}…{tail} ({} symbols)", word.len());
    }
    let visible = |symbol: &String| match symbol.as_str() {
        " " => "␣".to_string(),
        "ε" => "'ε'".to_string(),
        _ => crate::text::clipped(symbol, 40),
    };
    let gap = if word.iter().all(|symbol| symbol.chars().count() == 1) {
        ""
    } else {
        " "
    };
    if word.is_empty() {
        "ε".to_string()
    } else {
        word.iter().map(visible).collect::<Vec<_>>().join(gap)
    }
}

impl std::ops::Index<usize> for Names {
    type Output = str;

    fn index(&self, id: usize) -> &str {
        spelling(&self.text, &self.ends, id)
    }
}

impl<S: AsRef<str>> FromIterator<S> for Names {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        let mut table = Names::default();
        for name in names {
            table.add(name.as_ref());
        }
        table
    }
}

impl PartialEq for Names {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text && self.ends == other.ends
    }
}

impl Hash for Names {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.text, &self.ends).hash(state);
    }
}

/// An output, with its blanks as they look on a tape.
pub fn show_output(output: &[String]) -> String {
    let visible = |symbol: &String| {
        if symbol == BLANK_NAME {
            BLANK_SIGN.to_string()
        } else {
            symbol.clone()
        }
    };
    show_word(&output.iter().map(visible).collect::<Vec<_>>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_found_where_a_search_finds_it() {
        let all = [
            "q0", "q1", "q2", "q3", "q01", "q+1", "q", "0", "1", "q00", "q10", "Q1",
        ];
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2_000 {
            let others = std::iter::repeat_with(|| all[rng.usize(..all.len())]).take(5);
            let others: Vec<&str> = others.collect();
            let names: Names = all[..rng.usize(..4)].iter().chain(&others).collect();
            for name in all {
                assert_eq!(names.exact(name), names.iter().position(|own| own == name));
            }
        }
    }

    #[test]
    fn case_matters_only_between_twins() {
        let names: Names = ["Even", "ab", "AB"].into_iter().collect();
        assert_eq!(
            ["EVEN", "ab", "AB", "Ab"].map(|name| names.find(name)),
            [Some(0), Some(1), Some(2), None]
        );
        let other: Names = ["ab", "even"].into_iter().collect();
        assert_eq!(
            [0, 1, 2].map(|id| names.counterpart(id, &other)),
            [Some(1), Some(0), None]
        );
    }
}
