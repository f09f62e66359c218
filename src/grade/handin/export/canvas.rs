//! `<name>[_LATE]_<user id>_<upload id>_<file>`, or `[LATE_]anon_<id>_<upload id>_<file>`.
//!
//! A group's name may end in a number, and a file's may start with one. So three numbers in a row
//! have two readings, between which the rest of the export decides.

use super::upload::{Export, Upload, Uploads, is_number};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone)]
struct Reading<'a> {
    name: String,
    user: &'a str,
    /// A typed answer or a link has none.
    number: Option<&'a str>,
    file: String,
}

impl Reading<'_> {
    fn is_anonymous(&self) -> bool {
        self.name == "anon"
    }
}

/// At most two, the one with the shorter name first.
fn readings(entry: &str) -> Vec<Reading<'_>> {
    let parts: Vec<&str> = entry.split('_').collect();
    let reading = |at: usize| {
        let (number, file) = match *parts.get(at + 1..)? {
            [page @ ("text.html" | "link.html")] => (None, page.to_string()),
            [number, ref file @ ..] if is_number(number) && !file.is_empty() => {
                (Some(number), file.join("_"))
            }
            _ => return None,
        };
        let name: Vec<&str> = parts[..at]
            .iter()
            .copied()
            .filter(|&part| part != "LATE")
            .collect();
        let reading = Reading {
            name: name.join("_"),
            user: parts[at],
            number,
            file,
        };
        (is_number(parts[at]) || reading.is_anonymous()).then_some(reading)
    };
    let Some((at, first)) = (1..parts.len()).find_map(|at| Some((at, reading(at)?))) else {
        return Vec::new();
    };
    let is_settled = parts[at - 1] == "LATE" || first.is_anonymous();
    std::iter::once(first)
        .chain(reading(at + 1).filter(|_| !is_settled))
        .collect()
}

/// What the whole export says of names and numbers.
struct Habits<'a> {
    certain: BTreeSet<(&'a str, &'a str)>,
    uses_of_number: BTreeMap<&'a str, usize>,
    digits_of_user: Option<usize>,
}

impl<'a> Habits<'a> {
    fn new(all: &'a [(&str, Vec<Reading>)]) -> Self {
        let certain = all.iter().filter(|(_, readings)| readings.len() == 1);
        let certain: BTreeSet<_> = certain
            .map(|(_, only)| (&only[0].name[..], only[0].user))
            .collect();
        let mut digits: Vec<usize> = certain.iter().map(|(_, user)| user.len()).collect();
        digits.sort_unstable();
        let mut uses_of_number = BTreeMap::new();
        for number in all
            .iter()
            .flat_map(|(_, readings)| readings)
            .filter_map(|it| it.number)
        {
            *uses_of_number.entry(number).or_insert(0) += 1;
        }
        Habits {
            certain,
            uses_of_number,
            digits_of_user: digits.get(digits.len() / 2).copied(),
        }
    }

    /// Less is likelier. Ids have more digits than the number of a group.
    fn oddness(&self, reading: &Reading) -> (bool, bool, usize, bool) {
        let is_new = !self.certain.contains(&(&reading.name[..], reading.user));
        let is_shared = reading
            .number
            .is_some_and(|number| self.uses_of_number[number] > 1);
        let distance = self
            .digits_of_user
            .map_or(0, |digits| digits.abs_diff(reading.user.len()));
        let is_short = reading.user.len().min(reading.number.map_or(3, str::len)) < 3;
        (is_new, is_shared, distance / 2, is_short)
    }
}

/// Canvas adds one to a name that the student has used many times.
fn without_uuid(file: &str) -> String {
    const FORM: &[u8] = b"-00000000-0000-0000-0000-000000000000";
    let fits = |(byte, form): (&u8, &u8)| {
        if *form == b'0' {
            byte.is_ascii_hexdigit()
        } else {
            byte == form
        }
    };
    match file
        .as_bytes()
        .windows(FORM.len())
        .position(|text| text.iter().zip(FORM).all(fits))
    {
        Some(at) => [&file[..at], &file[at + FORM.len()..]].concat(),
        None => file.to_string(),
    }
}

/// Before that, it turns `odd.jff.txt` into `odd-1.jff.txt`.
fn without_copy_number(file: &str) -> Option<String> {
    let (stem, extensions) = file.split_at(file.find('.').unwrap_or(file.len()));
    let (original, number) = stem.rsplit_once('-')?;
    is_number(number).then(|| format!("{original}{extensions}"))
}

/// A plain name can look like one of Canvas's by chance, but not most of the `total` entries, with
/// uploads that all differ. `is_named` says whether a file is named after a problem.
pub fn uploads<'a>(
    files: impl Iterator<Item = &'a str>,
    total: usize,
    is_named: impl Fn(&str) -> bool,
) -> Uploads {
    let all: Vec<_> = files.map(|entry| (entry, readings(entry))).collect();
    let habits = Habits::new(&all);
    let mut numbers = BTreeSet::new();
    let mut uploads = Uploads::new();
    for (entry, readings) in &all {
        let Some(reading) = readings
            .iter()
            .min_by_key(|reading| habits.oddness(reading))
        else {
            continue;
        };
        numbers.insert(reading.number.unwrap_or(entry));
        let file = without_uuid(&reading.file);
        let original = without_copy_number(&file).filter(|old| !is_named(&file) && is_named(old));
        let export = if reading.is_anonymous() {
            Export::AnonymousCanvas
        } else {
            Export::Canvas
        };
        let upload = Upload::new(
            export,
            &reading.name,
            reading.user,
            &original.unwrap_or(file),
        );
        uploads.insert(entry.to_string(), upload);
    }
    uploads.retain(|_, _| 2 * numbers.len() > total);
    uploads
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_reads(cases: &[(&str, &str, &str)]) {
        let uploads = uploads(cases.iter().map(|case| case.0), cases.len(), |_| false);
        for (entry, student, file) in cases {
            assert_eq!(
                (&uploads[*entry].student()[..], &uploads[*entry].file[..]),
                (*student, *file)
            );
        }
    }

    #[test]
    fn names_of_entries() {
        assert_reads(&[(
            "de_la_cruz_LATE_12_345_my_odd.jff",
            "de_la_cruz_12",
            "my_odd.jff",
        )]);
        assert_reads(&[("LATE_anon_aB3xY_77_odd.jff", "anon_aB3xY", "odd.jff")]);
        assert_reads(&[("team_3_103_text.html", "team_3_103", "text.html")]);
        assert_reads(&[("team_3_103_9005_p1.jff", "team_3_103", "p1.jff")]);
        assert_reads(&[("team_3_LATE_103_9005_1_a.jff", "team_3_103", "1_a.jff")]);
        assert_reads(&[("ann_101_9001_1_a.jff", "ann_101", "1_a.jff")]);
        assert_reads(&[("ann_101_9001_20261234_a.jff", "ann_101", "20261234_a.jff")]);
        assert_reads(&[
            ("class_2026_104_9006_a.jff", "class_2026_104", "a.jff"),
            ("class_2026_104_9007_b.jff", "class_2026_104", "b.jff"),
        ]);
    }
}
