//! One pass over the commonest texts, for a parser that has to be quick.
//!
//! This reads a subset of the grammar, and gives up on all else rather than say what is wrong. Tests hold it to
//! [`parse_unit`](super::parse_unit).

use super::{MAX_LENGTH, Span};

/// A symbol of up to eight bytes, to a power of one digit.
#[derive(Clone, Copy, Debug)]
pub struct SimpleFactor {
    /// The bytes of the symbol, the first lowest.
    pub bytes: u64,
    /// Where the symbol stands.
    pub span: Span,
    /// The exponent, negated after `/`. Never zero.
    pub exponent: i8,
    /// Whether a blank or a full stop is what joins it to the factor before.
    pub is_loose: bool,
}

const MIDDLE_DOT: [u8; 2] = [0xc2, 0xb7];

/// Reads a unit of short symbols, such as `kg.m2/s^3`, `1/min` or `J/(kg K)`, whether or not it follows a value.
///
/// `None` if the text is anything else, or `each` gives `None`.
#[expect(clippy::inline_always, reason = "inlined, what `each` gathers stays in registers")]
#[inline(always)]
pub fn parse_simple(text: &str, mut each: impl FnMut(SimpleFactor) -> Option<()>) -> Option<()> {
    let bytes = Some(text.as_bytes()).filter(|bytes| bytes.len() <= MAX_LENGTH)?;
    let (mut at, mut side) = if matches!(bytes, [b'1', b'/', ..]) { (2, -1) } else { (0, 1) };
    // The exponent of the open group, or 0 outside one.
    let (mut group, mut is_loose) = (0, false);
    loop {
        if group == 0 && bytes.get(at) == Some(&b'(') {
            (group, at) = (side, at + 1);
        }
        let (symbol, end) = symbol(bytes, at)?;
        let (power, length) = power(&bytes[end..]);
        each(SimpleFactor { bytes: symbol, span: Span { start: at, end }, exponent: side * power, is_loose })?;
        at = end + length;
        if group != 0 && bytes.get(at) == Some(&b')') {
            (side, group, at) = (group, 0, at + 1);
        }
        let outer = if group == 0 { 1 } else { group };
        (side, is_loose, at) = match bytes[at..] {
            [] => return (group == 0).then_some(()),
            [b'/', ..] => (-outer, false, at + 1),
            [b'*', ..] => (outer, false, at + 1),
            [b'.' | b' ', ..] => (side, true, at + 1),
            [first, second, ..] if [first, second] == MIDDLE_DOT => (side, false, at + 2),
            _ => return None,
        };
    }
}

/// The bytes and the end of a symbol of ASCII letters, `%`, `°`, `µ` and `Ω`.
#[inline]
fn symbol(bytes: &[u8], start: usize) -> Option<(u64, usize)> {
    let (mut symbol, mut shift, mut at) = (0_u64, 0_u32, start);
    while let Some(&byte) = bytes.get(at) {
        if byte.is_ascii_alphabetic() || byte == b'%' {
            symbol |= u64::from(byte).wrapping_shl(shift);
            (shift, at) = (shift + 8, at + 1);
        } else if !byte.is_ascii()
            && let [0xc2, second @ (0xb0 | 0xb5), ..] | [0xce, second @ 0xa9, ..] = bytes[at..]
        {
            symbol |= u64::from(u16::from_le_bytes([byte, second])).wrapping_shl(shift);
            (shift, at) = (shift + 16, at + 2);
        } else {
            break;
        }
    }
    ((8..=64).contains(&shift) && symbol != u64::from(u16::from_le_bytes(*b"pi"))).then_some((symbol, at))
}

/// The exponent at the start, and its length.
#[inline]
fn power(bytes: &[u8]) -> (i8, usize) {
    let value = |digit: u8| (digit - b'0').cast_signed();
    match *bytes {
        [digit @ b'1'..=b'9', ..] => (value(digit), 1),
        [b'^', digit @ b'1'..=b'9', ..] => (value(digit), 2),
        [b'-', digit @ b'1'..=b'9', ..] => (-value(digit), 2),
        [b'^', b'-', digit @ b'1'..=b'9', ..] => (-value(digit), 3),
        // `²` and `³`.
        [0xc2, 0xb2, ..] => (2, 2),
        [0xc2, 0xb3, ..] => (3, 2),
        _ => (1, 0),
    }
}
