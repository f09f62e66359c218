//! The many ways to write ε, an arrow, the blank and a direction.

use crate::machine::turing::tm::Direction;

/// Where one starts another, the longer comes first.
pub const ARROWS: &[&str] = &[
    "---->", "--->", "⭢", "-->", "->", "—>", "–>", "−>", "→", "⟶", "➔", "➝", "🡪", "🡢", "\u{f0e0}",
    "↦", "==>", "=>", "⇒",
];

pub const EPSILONS: &[char] = &[
    'ε', 'ϵ', 'ɛ', 'Ɛ', 'ℇ', 'є', 'Є', '𝜀', '𝜖', '𝛆', '𝜺', 'λ', 'Λ', '𝜆',
];
/// Where one starts another, the longer comes first.
pub const EPSILON_WORDS: &[&str] = &["varepsilon", "epsilon", "lambda", "eps"];
/// What people type who have no ε on their keyboard. Each is also a symbol to others.
pub const EPSILON_STAND_INS: &[&str] = &[
    "e", "E", "_", "&", "!", "~", "^", "€", "∈", "#", "$", "@", "?", "-",
];

pub const EMPTY_SETS: &[char] = &['∅', 'Ø', 'ø', 'φ', 'ϕ', 'Φ', '⌀'];
pub const SIGMAS: &[char] = &['Σ', '∑', '𝛴'];

/// The likeliest first.
pub const BLANKS: &[&str] = &[
    "□", "⊔", "␣", "▢", "☐", "◻", "⎵", "⌴", "␢", "◇", "♢", "space", "blank", "Blank", "BLANK",
    "nil", "_", "Δ", "∆",
];
/// Blanks in some books, and symbols in others.
pub const BLANK_STAND_INS: &[&str] = &["B", "β", "λ", "Λ", "ε", "#", "b"];

/// What marks the bottom of a stack.
pub const BOTTOMS: &[&str] = &[
    "Z0", "Z₀", "Z_0", "z0", "z₀", "z_0", "Z", "z", "$", "⊥", "#",
];

pub fn is_one_of(field: &str, signs: &[char]) -> bool {
    field.strip_prefix(signs) == Some("")
}

pub fn is_epsilon(field: &str) -> bool {
    let word = field.trim_matches(['<', '>']);
    is_one_of(field, EPSILONS)
        || ["\"\"", "''", ":e", "%empty"].contains(&field)
        || ["null", "nil", "empty"]
            .iter()
            .any(|known| known.eq_ignore_ascii_case(word))
        || EPSILON_WORDS
            .iter()
            .any(|known| known.eq_ignore_ascii_case(word))
}

/// Where a move is missing.
pub fn is_nothing(field: &str) -> bool {
    const WORDS: &[&str] = &[
        "",
        "-",
        "--",
        "–",
        "—",
        "/",
        "{}",
        "{ }",
        "undefined",
        "none",
        "null",
    ];
    is_one_of(field, EMPTY_SETS) || WORDS.contains(&field)
}

pub fn direction(field: &str) -> Option<Direction> {
    match field.to_lowercase().as_str() {
        "l" | "left" | "<" | "<-" | "←" | "-1" => Some(Direction::Left),
        "r" | "right" | ">" | "->" | "→" | "+1" => Some(Direction::Right),
        "s" | "n" | "stay" | "-" | "↓" => Some(Direction::Stay),
        _ => None,
    }
}

pub fn is_subscript(c: char) -> bool {
    ('₀'..='ₜ').contains(&c)
}

/// Whether it can be part of the name of a state or a variable.
pub fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || is_subscript(c) || "_'′’".contains(c)
}

/// `S` for the `𝑆` of a word processor's formula.
pub fn upright(c: char) -> char {
    const LETTERS: &[u8; 52] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    match c {
        '𝐀'..='𝚣' => char::from(LETTERS[(c as usize - '𝐀' as usize) % LETTERS.len()]),
        _ => c,
    }
}
