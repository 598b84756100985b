//! Turns the bytes of a file into text, in the encodings that spreadsheets save.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub fn text_of(bytes: &[u8]) -> Result<String, String> {
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark_length..]) {
        Some(text) => Ok(text.into_owned()),
        None => Err(format!("the file starts as {} does, but is not in that encoding", encoding.name())),
    }
}

/// The encoding of a file with no byte-order mark.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, one of the two bytes of an ASCII character is zero.
    match bytes {
        [0, _, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
