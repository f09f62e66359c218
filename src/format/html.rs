//! An answer that was typed into a platform's text box, which stores it as HTML.

use super::decode::is_space;
use html5gum::{DefaultEmitter, Token, Tokenizer};

/// Elements that end a line.
const BLOCKS: &[&str] = &[
    "html",
    "head",
    "body",
    "p",
    "div",
    "pre",
    "blockquote",
    "ul",
    "ol",
    "li",
    "table",
    "tr",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "meta",
];
const INLINE: &[&str] = &["br", "span", "code", "strong", "em", "font"];
/// The first three strike text out.
const UNSEEN: &[&str] = &["s", "del", "strike", "script", "style", "title"];

fn is_html(text: &str) -> bool {
    let Some(tag) = text.trim_start_matches(is_space).strip_prefix('<') else {
        return false;
    };
    let head = tag[..tag.floor_char_boundary(2_000)].to_ascii_lowercase();
    let (name, rest) = head.split_at(head.find([' ', '>', '/', '\n']).unwrap_or(0));
    // A rule of BNF, such as `<p> ::= …`, starts like a tag.
    let is_rule = ["::=", "->", "→"]
        .iter()
        .any(|sign| rest.trim_start_matches(['>', ' ']).starts_with(sign));
    let is_page = head.starts_with("!doctype html") || name == "?xml" && head.contains("<html");
    is_page || (BLOCKS.contains(&name) || INLINE.contains(&name)) && !is_rule
}

#[derive(Default)]
struct Text {
    text: String,
    /// The element whose content is being passed over.
    unseen: Option<String>,
    /// The elements of the same name that are open inside that.
    nested: usize,
    /// Otherwise an `<h1>` is passed over, since it mostly names the assignment or the student.
    shows_headings: bool,
    is_preformatted: bool,
    has_link: bool,
    /// A cell of this row has been opened, so a paragraph ends no line.
    is_in_row: bool,
}

impl Text {
    fn end_line(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with('\n') && !self.is_in_row {
            self.text.push('\n');
        }
    }

    fn open(&mut self, tag: &str) {
        match tag {
            _ if let Some(open) = &self.unseen => self.nested += usize::from(open == tag),
            _ if UNSEEN.contains(&tag) => self.unseen = Some(tag.to_string()),
            "h1" if !self.shows_headings => self.unseen = Some(tag.to_string()),
            "br" => self.text.push('\n'),
            "sup" => self.text += "^{",
            "td" | "th" => self
                .text
                .extend(std::mem::replace(&mut self.is_in_row, true).then_some('\t')),
            "tr" => {
                self.is_in_row = false;
                self.end_line();
            }
            // A picture is something that went unread, and so must not look like an empty page.
            "img" | "iframe" | "object" | "embed" | "video" => self.text += "\n[picture]\n",
            "a" => self.has_link = true,
            _ if BLOCKS.contains(&tag) => self.end_line(),
            _ => {}
        }
        self.is_preformatted |= tag == "pre";
    }

    fn close(&mut self, tag: &str) {
        match tag {
            _ if self.nested > 0 => self.nested -= usize::from(self.unseen.as_deref() == Some(tag)),
            _ if self.unseen.is_some() => drop(self.unseen.take_if(|open| open == tag)),
            "sup" => self.text.push('}'),
            "tr" | "table" => {
                self.is_in_row = false;
                self.end_line();
            }
            _ if BLOCKS.contains(&tag) => self.end_line(),
            _ => {}
        }
        self.is_preformatted &= tag != "pre";
    }

    fn add(&mut self, piece: &str) {
        let is_layout = piece.contains('\n') && piece.trim_ascii().is_empty();
        if self.unseen.is_some() || is_layout && !self.is_preformatted {
            return;
        }
        // A plain text box stores line ends as they are, so those are kept.
        let piece = match self.text.ends_with('\n') && !self.is_preformatted {
            true => piece.trim_start_matches('\n'),
            false => piece,
        };
        self.text += &piece.replace('\u{a0}', " ");
    }
}

/// What a reader sees of `html`, if that is HTML.
pub fn text_of(html: &str) -> Option<String> {
    // Canvas gives even an empty text box a title, and repeats that as a heading.
    let has_title = html.contains("<title");
    is_html(html).then(|| match seen(html, false) {
        text if text.trim().is_empty() && !has_title => seen(html, true),
        text => text,
    })
}

/// Whether italics start right after an operand. An editor makes those of the stars in `a*ba*`.
pub fn may_have_lost_stars(html: &str) -> bool {
    let follows_operand = |(at, _): (usize, &str)| {
        let before = &html[..at];
        before.ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c))
            || before.ends_with("</span>")
    };
    ["<em>", "<em ", "<i>", "<i "]
        .iter()
        .any(|tag| html.match_indices(tag).any(follows_operand))
}

/// What a reader sees of text with tags and entities.
pub fn of_fragment(html: &str) -> String {
    seen(html, true)
}

fn seen(html: &str, shows_headings: bool) -> String {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut seen = Text {
        shows_headings,
        ..Text::default()
    };
    let strikes_out = html.contains("</s>");
    for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
        match token {
            Token::StartTag(tag) => {
                let name = String::from_utf8_lossy(&tag.name);
                // An `<S>` that is never closed is a variable of BNF.
                if name == "s" && !strikes_out {
                    seen.add("<S>");
                    continue;
                }
                // Canvas shows a formula as a picture, and keeps its LaTeX.
                if let Some(formula) = tag.attributes.get(&b"data-equation-content"[..]) {
                    seen.add(&format!("${}$", String::from_utf8_lossy(formula)));
                    continue;
                }
                let mut values = tag.attributes.values();
                let is_struck =
                    values.any(|value| String::from_utf8_lossy(value).contains("line-through"));
                seen.open(&name);
                if is_struck {
                    seen.unseen.get_or_insert(name.to_string());
                }
            }
            Token::EndTag(tag) => seen.close(&String::from_utf8_lossy(&tag.name)),
            Token::String(piece) => seen.add(&String::from_utf8_lossy(&piece)),
            _ => {}
        }
    }
    if seen.has_link && seen.text.trim().is_empty() {
        seen.text += "[link]";
    }
    seen.text
}
