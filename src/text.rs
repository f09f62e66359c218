//! Small helpers for the wording of messages.

/// `1234567` as `1,234,567`.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 state`, `2 states`.
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = grouped(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// `a, b, c`, ending in `and 7 more` past the first `most` of `total` items.
pub fn listed<T: AsRef<str>>(
    items: impl IntoIterator<Item = T>,
    total: usize,
    most: usize,
) -> String {
    let shown: Vec<String> = items
        .into_iter()
        .take(most)
        .map(|item| clipped(item.as_ref(), 60))
        .collect();
    match total.saturating_sub(shown.len()) {
        0 => shown.join(", "),
        rest => format!("{} and {} more", shown.join(", "), grouped(rest)),
    }
}

/// The first `most` characters, with an ellipsis if there were more.
pub fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_string(),
    }
}

/// With a capital and a full stop.
pub fn sentence(clause: &str) -> String {
    let mut characters = clause.chars();
    let first = characters.next().map(|c| c.to_ascii_uppercase());
    let stop = if clause.ends_with(['.', '?']) {
        ""
    } else {
        "."
    };
    String::from_iter(first) + characters.as_str() + stop
}

/// Whether a terminal would obey it, or it would reorder the text around it.
fn is_command(c: char) -> bool {
    let reorders = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    c != '\n' && (c.is_control() || reorders || matches!(c, '\u{fffe}' | '\u{ffff}'))
}

fn with_commands_as(text: &str, spell: impl Fn(char) -> String) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        if is_command(c) {
            safe += &spell(c);
        } else {
            safe.push(c);
        }
    }
    safe
}

/// Spells out the characters that a terminal would obey. Line ends stay.
pub fn printable(text: &str) -> String {
    with_commands_as(text, |c| c.escape_unicode().to_string())
}

/// The same JSON, with escapes also for the control characters that JSON allows bare.
pub fn printable_json(json: &str) -> String {
    with_commands_as(json, |c| format!("\\u{:04x}", u32::from(c)))
}

/// Text for XML or HTML, in an element or an attribute.
pub fn escaped(text: &str) -> String {
    let entities = [
        ('&', "&amp;"),
        ('<', "&lt;"),
        ('>', "&gt;"),
        ('"', "&quot;"),
        ('\'', "&#39;"),
    ];
    entities.iter().fold(printable(text), |text, (c, entity)| {
        text.replace(*c, entity)
    })
}

/// Text for a CSV cell. A spreadsheet would run one that starts like a formula, so that gets an
/// apostrophe.
pub fn inert(text: &str) -> String {
    let text = printable(text);
    // A lone dash is Moodle's empty date.
    if text != "-"
        && text
            .trim_start()
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    {
        format!("'{text}")
    } else {
        text
    }
}

/// The candidate that `word` most likely misspells.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let (word, length) = (clipped(word, 64).to_lowercase(), word.chars().count());
    // A file may ask for thousands of suggestions, so each gets a bounded number of table cells.
    let mut cells = 0;
    let near = candidates
        .into_iter()
        .take(2_000)
        .filter(|candidate| candidate.len() <= 64)
        .take_while(|candidate| {
            cells += word.len() * candidate.len();
            cells < 30_000
        });
    let scored = near.map(|candidate| {
        (
            strsim::osa_distance(&word, &candidate.to_lowercase()),
            candidate,
        )
    });
    let best = scored.min_by_key(|&(distance, _)| distance)?;
    (best.0 <= (length / 3).max(1) && best.0 < length).then_some(best.1)
}

/// `did you mean X?`, or else the choices.
pub fn suggestion<'a>(
    word: &str,
    choices: impl ExactSizeIterator<Item = &'a str> + Clone,
) -> String {
    match closest(word, choices.clone()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None if choices.len() == 0 => "there is none to choose from".to_string(),
        None => format!(
            "the choices are {}",
            listed(choices.clone(), choices.len(), 14)
        ),
    }
}

/// Puts `margin` before each line.
pub fn indented(text: &str, margin: &str) -> String {
    text.lines()
        .map(|line| {
            if line.is_empty() {
                "\n".to_string()
            } else {
                format!("{margin}{line}\n")
            }
        })
        .collect()
}

/// Rows of cells as lines with the columns lined up. A row of one cell takes no part in that.
pub fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| {
        rows.iter()
            .filter(|row| row.len() > 1)
            .filter_map(|row| row.get(column))
            .map(|cell| cell.chars().count())
            .max()
    };
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let line = |row: &Vec<String>| {
        let padded = row.iter().enumerate().map(|(column, cell)| {
            format!("{cell:<0$}  ", widths.get(column).copied().unwrap_or(0))
        });
        padded.collect::<String>().trim_end().to_string()
    };
    rows.iter().map(line).collect()
}

/// Lower-case hexadecimal.
pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wording() {
        assert_eq!(counted(131_071, "word"), "131,071 words");
        assert_eq!(counted(1, "word"), "1 word");
        assert_eq!(listed(["a", "b", "c"], 3, 2), "a, b and 1 more");
        assert_eq!(closest("evn", ["odd", "even"]), Some("even"));
        assert_eq!(closest("2", ["0", "1"]), None);
        assert_eq!(printable("a\x1b[2J\n"), "a\\u{1b}[2J\n");
    }
}
