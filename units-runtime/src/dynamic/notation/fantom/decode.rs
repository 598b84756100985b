//! A file's bytes as text.

use alloc::borrow::Cow;
use alloc::string::String;

use crate::dynamic::error::{Error, error};

/// Reads UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is an error rather than a guess.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(not_text("is UTF-32", "")),
        // Without a byte-order mark, the first character is ASCII in any real file, so one of its bytes is zero.
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes).map(Cow::Owned),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes).map(Cow::Owned),
        _ => core::str::from_utf8(bytes).map(Cow::Borrowed).map_err(|_| {
            let before = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            not_text("is not valid UTF-8, and may be in a legacy encoding", before)
        }),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, rest) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| not_text("is not valid UTF-16", &text))?);
    }
    if rest.is_empty() { Ok(text) } else { Err(not_text("ends within a character of UTF-16", &text)) }
}

fn not_text(fault: &str, before: &str) -> Error {
    error!(Syntax, "the file {fault}").advise(format_args!("save it as UTF-8")).on_line(lines(before).count())
}

/// The lines of a text, whether they end in LF, CRLF or CR. There is always at least one.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    // A file converted twice ends its lines in CR CR LF.
    text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'))
}
