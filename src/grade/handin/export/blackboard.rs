//! `<assignment>_<user name>_attempt_<time>_<file>`, and for each attempt a receipt that ends in
//! `<time>.txt`.

use super::upload::{Export, Upload, Uploads};
use crate::format::Document;
use std::collections::BTreeMap;

const TIME: &[u8] = b"_0000-00-00-00-00-00";

struct Name<'a> {
    /// The assignment and the user name, either of which may hold underscores.
    whose: &'a str,
    attempt: u64,
    /// `None` for a receipt.
    file: Option<&'a str>,
}

fn parse(entry: &str) -> Option<Name<'_>> {
    let fits = |(byte, form): (&u8, &u8)| {
        if *form == b'0' {
            byte.is_ascii_digit()
        } else {
            byte == form
        }
    };
    let at = entry
        .as_bytes()
        .windows(TIME.len())
        .position(|text| text.iter().zip(TIME).all(fits))?;
    let (time, rest) = entry[at + 1..].split_at(TIME.len() - 1);
    // The word for an attempt may be translated.
    let (whose, _) = entry[..at]
        .rsplit_once('_')
        .filter(|cut| cut.1.chars().all(char::is_alphabetic))?;
    let file = if rest == ".txt" {
        None
    } else {
        Some(rest.strip_prefix('_')?)
    };
    let attempt = time.replace('-', "").parse().ok()?;
    whose.contains('_').then_some(Name {
        whose,
        attempt,
        file,
    })
}

pub fn is_upload(entry: &str) -> bool {
    parse(entry).is_some()
}

pub fn is_receipt(entry: &str) -> bool {
    parse(entry).is_some_and(|name| name.file.is_none())
}

/// The full name and the user name.
fn author(receipt: &str) -> Option<(&str, &str)> {
    let (_, line) = receipt.lines().next()?.split_once(':')?;
    let (name, user) = line.trim().strip_suffix(')')?.rsplit_once('(')?;
    Some((name.trim(), user))
}

/// What was typed into the text box, or else a machine that was pasted among the comments.
pub fn typed(receipt: &str) -> Option<&str> {
    let (_, rest) = receipt.split_once("\nSubmission Field:")?;
    let (field, rest) = rest.rsplit_once("\nComments:").unwrap_or((rest, ""));
    let comments = rest
        .rsplit_once("\nFiles:")
        .map_or(rest, |cut| cut.0)
        .trim();
    let is_filled = |field: &&str| !field.is_empty() && !field.starts_with("There is no student");
    let is_machine = |text: &&str| !Document::parse("", text.to_string()).definitions.is_empty();
    Some(field.trim())
        .filter(is_filled)
        .or(Some(comments).filter(is_machine))
}

/// The entries that the receipt called `entry` lists. A student's own text could name another's
/// entry, so it speaks only for its attempt.
pub fn listed<'a>(entry: &'a str, receipt: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
    originals(receipt).filter(|(file, _)| file.starts_with(entry.trim_end_matches(".txt")))
}

/// The name of each entry, with the name that the student gave it.
fn originals(receipt: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = receipt.lines().map(str::trim);
    lines
        .clone()
        .zip(lines.skip(1))
        .filter_map(|(first, second)| {
            Some((
                second.strip_prefix("Filename: ")?,
                first.strip_prefix("Original filename: ")?,
            ))
        })
}

/// The assignment with its underscore: by a receipt, or else as far as all names agree.
fn assignment<'a>(
    names: &[(&str, Name<'a>)],
    receipts: &BTreeMap<String, String>,
) -> Option<&'a str> {
    let stated = names.iter().find_map(|(entry, name)| {
        let rest = name.whose.strip_suffix(author(receipts.get(*entry)?)?.1);
        rest.filter(|rest| rest.ends_with('_'))
    });
    let first = names.first()?.1.whose;
    let prefixes = first.rmatch_indices('_').map(|(at, _)| &first[..=at]);
    let is_shared = |prefix: &&str| names.iter().all(|(_, name)| name.whose.starts_with(prefix));
    stated.into_iter().chain(prefixes).find(is_shared)
}

/// `receipts` has their texts. A receipt is an upload without a file.
pub fn uploads<'a>(
    entries: impl Iterator<Item = &'a str>,
    receipts: &BTreeMap<String, String>,
) -> Uploads {
    let names: Vec<_> = entries
        .filter_map(|entry| Some((entry, parse(entry)?)))
        .collect();
    let assignment = assignment(&names, receipts).unwrap_or("");
    let authors = receipts.values().filter_map(|receipt| author(receipt));
    let full_names: BTreeMap<&str, &str> = authors.map(|(name, user)| (user, name)).collect();
    let own_files = receipts
        .iter()
        .flat_map(|(entry, receipt)| listed(entry, receipt));
    let originals: BTreeMap<&str, &str> = own_files.collect();
    let upload = |(entry, name): &(&str, Name)| {
        let user = &name.whose[assignment.len()..];
        let file = originals.get(entry).copied().or(name.file).unwrap_or("");
        let upload = Upload::new(
            Export::Blackboard,
            full_names.get(user).unwrap_or(&""),
            user,
            file,
        );
        (
            entry.to_string(),
            Upload {
                attempt: Some(name.attempt),
                ..upload
            },
        )
    };
    names.iter().map(upload).collect()
}
