//! The text of a message as HTML, in which quoted words and code stand out.

use crate::text::escaped;

/// `"0110"` becomes a word and `` `q0` `` code. Nothing within either is looked at again.
pub fn prose(text: &str) -> String {
    let (mut html, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(['"', '`']) {
        let (before, sign, after) = (&rest[..start], &rest[start..=start], &rest[start + 1..]);
        html += &plain(before);
        // A sign that has no partner, or is itself what is quoted, stays as it is.
        let first = after.ceil_char_boundary(1);
        let Some(length) = after[first..].find(sign).map(|at| first + at) else {
            html += &escaped(sign);
            rest = after;
            continue;
        };
        let inside = escaped(&after[..length]);
        html += &match sign {
            "`" => format!("<code>{inside}</code>"),
            _ => format!("<span class=\"word\">&quot;{inside}&quot;</span>"),
        };
        rest = &after[length + 1..];
    }
    html + &plain(rest)
}

fn plain(text: &str) -> String {
    escaped(&text.replace(" -> ", " → ").replace(" => ", " ⇒ "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_quoted_stays_text() {
        assert_eq!(
            prose("`<b>` on \"a`b\" => ``` \""),
            "<code>&lt;b&gt;</code> on <span class=\"word\">&quot;a`b&quot;</span> ⇒ <code>`</code> &quot;"
        );
    }
}
