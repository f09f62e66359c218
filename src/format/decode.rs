//! Bytes to text, however the file was saved.

use crate::diagnostic::{Code, Diagnostic};
use crate::text::grouped;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use std::io::Read;
use std::path::Path;

/// What a file that is not Unicode may be in, likeliest first. They differ on `ε`, `λ`, quotes and
/// no-break spaces.
pub fn code_pages() -> [&'static Encoding; 7] {
    use encoding_rs::{BIG5, EUC_KR, GBK, MACINTOSH, SHIFT_JIS, WINDOWS_1252, WINDOWS_1253};
    [
        WINDOWS_1252,
        WINDOWS_1253,
        MACINTOSH,
        GBK,
        SHIFT_JIS,
        EUC_KR,
        BIG5,
    ]
}

pub fn too_large(name: &str, limit: u64) -> Diagnostic {
    Diagnostic::error(
        Code::Limit,
        format!(
            "the file is larger than the limit of {} bytes",
            grouped(limit)
        ),
    )
    .in_file(name)
}

/// Reads at most `limit` bytes, so that a device or a bomb cannot fill the memory.
pub fn read_limited(reader: impl Read, name: &str, limit: u64) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    let read = reader.take(limit + 1).read_to_end(&mut bytes);
    read.map_err(|error| Diagnostic::io(Path::new(name), "read the file", error))?;
    if bytes.len() as u64 > limit {
        Err(too_large(name, limit))
    } else {
        Ok(bytes)
    }
}

pub fn read_file(path: &Path, limit: u64) -> Result<Vec<u8>, Diagnostic> {
    #[cfg(not(target_family = "wasm"))]
    crate::atomic::note_input(path);
    let file =
        std::fs::File::open(path).map_err(|error| Diagnostic::io(path, "open the file", error))?;
    let name = path.display().to_string();
    if file.metadata().is_ok_and(|metadata| metadata.len() > limit) {
        return Err(too_large(&name, limit));
    }
    read_limited(file, &name, limit)
}

pub const ZIP: &str = "a zip archive";

/// What the file is, if its first bytes show that it holds no machine.
pub fn foreign_kind(bytes: &[u8]) -> Option<&'static str> {
    let holds = |part: &[u8]| {
        bytes[..bytes.len().min(4096)]
            .windows(part.len())
            .any(|window| window == part)
    };
    Some(match bytes {
        [b'%', b'P', b'D', b'F', b'-', ..] => "a PDF document",
        [b'{', b'\\', b'r', b't', b'f', ..] => "an RTF (rich text) document",
        [b'P', b'K', 3, 4, ..] if holds(b"word/") || holds(b"[Content_Types]") => {
            "a Word or other Office document"
        }
        [b'P', b'K', 3, 4, ..] if holds(b"opendocument") => "an OpenDocument file",
        [b'P', b'K', 3 | 5, 4 | 6, ..] => ZIP,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "a Word or other Office document",
        [0x89, b'P', b'N', b'G', ..] => "a PNG image",
        [0xff, 0xd8, 0xff, ..] => "a JPEG image",
        [b'G', b'I', b'F', b'8', ..] => "a GIF image",
        [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => "a TIFF image",
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => "a BMP image",
        [b'R', b'I', b'F', b'F', ..] if holds(b"WEBP") => "a WebP image",
        [0, 0, _, _, b'f', b't', b'y', b'p', ..] => "a HEIC image or a video",
        [0xfd, b'7', b'z', b'X', b'Z', ..] | [b'B', b'Z', b'h', b'1'..=b'9', b'1', ..] => {
            "a compressed archive"
        }
        [0x1f, 0x8b, ..] | [b'R', b'a', b'r', b'!', ..] | [b'7', b'z', 0xbc, 0xaf, ..] => {
            "a compressed archive"
        }
        [0xac, 0xed, ..] => "a file from JFLAP 3 or another Java program",
        _ => return None,
    })
}

pub fn not_a_machine(name: &str, kind: &str) -> Diagnostic {
    Diagnostic::error(Code::Unsupported, format!("this is {kind}, not a machine"))
        .in_file(name)
        .help("hand in the .jff file that JFLAP saves, or a plain text file, with rules such as `S -> aSb | ε`")
}

/// The text with `\n` line ends. Gives the bytes back if nothing in them says what their encoding
/// is.
pub fn unicode(bytes: Vec<u8>) -> Result<String, Vec<u8>> {
    let utf32 = |unit: fn([u8; 4]) -> u32| {
        let units = bytes[4..].as_chunks().0.iter();
        units
            .map(|&four| char::from_u32(unit(four)).unwrap_or(char::REPLACEMENT_CHARACTER))
            .collect()
    };
    let zeros = |parity| {
        bytes
            .iter()
            .take(2048)
            .skip(parity)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let many = bytes.len().min(2048) / 4;
    let marked = Encoding::for_bom(&bytes).map(|found| found.0);
    let text = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] => utf32(u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(u32::from_be_bytes),
        _ => match marked {
            Some(encoding) => encoding.decode(&bytes).0.into_owned(),
            None if zeros(1) > many && zeros(0) < many => UTF_16LE.decode(&bytes).0.into_owned(),
            None if zeros(0) > many && zeros(1) < many => UTF_16BE.decode(&bytes).0.into_owned(),
            None => match String::from_utf8(bytes) {
                Ok(text) => text,
                Err(error) => match declared_encoding(error.as_bytes()) {
                    Some(encoding) => encoding.decode(error.as_bytes()).0.into_owned(),
                    None => return Err(error.into_bytes()),
                },
            },
        },
    };
    Ok(with_plain_line_ends(text))
}

/// The encoding in an XML declaration. UTF-8 is not believed, since the bytes have just failed as
/// that.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(100)]);
    let label = head
        .strip_prefix("<?xml")?
        .split("encoding=")
        .nth(1)?
        .split(['"', '\''])
        .nth(1)?;
    Encoding::for_label(label.as_bytes())
        .filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8)
}

pub fn from_code_page(bytes: &[u8], encoding: &'static Encoding) -> String {
    with_plain_line_ends(encoding.decode_without_bom_handling(bytes).0.into_owned())
}

pub fn guessed(name: &str, encoding: &'static Encoding) -> Diagnostic {
    let message = format!(
        "the file is not UTF-8, so it was read as {}",
        encoding.name()
    );
    Diagnostic::warning(Code::Encoding, message)
        .in_file(name)
        .help("save it as UTF-8")
}

/// The text, in the code page under which it holds the most of `words`, and a warning that names it.
pub fn text_with(name: &str, bytes: Vec<u8>, words: &[&str]) -> (String, Option<Diagnostic>) {
    use encoding_rs::{
        WINDOWS_1250, WINDOWS_1251, WINDOWS_1254, WINDOWS_1255, WINDOWS_1256, WINDOWS_1257,
    };
    let bytes = match unicode(bytes) {
        Ok(text) => return (text, None),
        Err(bytes) => bytes,
    };
    let others = [
        WINDOWS_1250,
        WINDOWS_1251,
        WINDOWS_1254,
        WINDOWS_1255,
        WINDOWS_1256,
        WINDOWS_1257,
    ];
    let telling = words.iter().filter(|word| !word.is_ascii()).take(50);
    let misses = |&encoding: &&'static Encoding| {
        let text = from_code_page(&bytes, encoding);
        telling
            .clone()
            .filter(|&&word| !text.contains(word))
            .count()
    };
    let best = code_pages().into_iter().chain(others).min_by_key(misses);
    let encoding = best.unwrap_or(code_pages()[0]);
    (
        from_code_page(&bytes, encoding),
        Some(guessed(name, encoding)),
    )
}

/// For files other than machines, where there is no way to tell a right guess from a wrong one.
pub fn text(bytes: Vec<u8>) -> String {
    unicode(bytes).unwrap_or_else(|bytes| from_code_page(&bytes, code_pages()[0]))
}

fn with_plain_line_ends(text: String) -> String {
    const OTHERS: [char; 4] = ['\r', '\u{85}', '\u{2028}', '\u{2029}'];
    let text = if text.contains("\r\n") {
        text.replace("\r\n", "\n")
    } else {
        text
    };
    let plain = if text.is_ascii() {
        !text.contains('\r')
    } else {
        !text.contains(OTHERS)
    };
    if plain {
        text
    } else {
        text.replace(OTHERS, "\n")
    }
}

pub fn is_space(c: char) -> bool {
    c.is_whitespace()
        || matches!(
            c,
            '\0' | '\x1a' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}'
        )
}
