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

/// Reads a unit of short symbols, such as `kg.m2/s^3`, `1/min` or `J/(kg K)`, whether or not it follows a value.
///
/// `None` if the text is anything else, or `each` gives `None`.
#[expect(clippy::inline_always, reason = "inlined, what `each` gathers stays in registers")]
#[inline(always)]
pub fn parse_simple(text: &str, mut each: impl FnMut(SimpleFactor) -> Option<()>) -> Option<()> {
    let (mut rest, mut side) = match text.as_bytes() {
        _ if text.len() > MAX_LENGTH => return None,
        [b'1', b'/', rest @ ..] => (rest, -1),
        all => (all, 1),
    };
    // The exponent of the open group, or 0 outside one.
    let (mut group, mut is_loose) = (0, false);
    loop {
        if let ([b'(', inside @ ..], 0) = (rest, group) {
            (group, rest) = (side, inside);
        }
        let start = text.len() - rest.len();
        let bytes = symbol(&mut rest)?;
        let span = Span { start, end: text.len() - rest.len() };
        each(SimpleFactor { bytes, span, exponent: side * power(&mut rest), is_loose })?;
        if let ([b')', after @ ..], -1 | 1) = (rest, group) {
            (side, group, rest) = (group, 0, after);
        }
        let outer = if group == 0 { 1 } else { group };
        (side, is_loose, rest) = match rest {
            [] => return (group == 0).then_some(()),
            [b'/', after @ ..] => (-outer, false, after),
            [b'*', after @ ..] => (outer, false, after),
            [b'.' | b' ', after @ ..] => (side, true, after),
            // `·`.
            [0xc2, 0xb7, after @ ..] => (side, false, after),
            _ => return None,
        };
    }
}

/// Takes a symbol of ASCII letters, `%`, `°`, `µ` and `Ω`, and gives its bytes.
#[inline]
fn symbol(rest: &mut &[u8]) -> Option<u64> {
    let (mut symbol, mut shift) = (0_u64, 0_u32);
    loop {
        while let [byte, after @ ..] = *rest
            && byte.is_ascii_alphabetic()
        {
            symbol |= u64::from(*byte).wrapping_shl(shift);
            (shift, *rest) = (shift + 8, after);
        }
        let (bytes, bits, after) = match *rest {
            [b'%', after @ ..] => (*b"%\0", 8, after),
            [first @ 0xc2, second @ (0xb0 | 0xb5), after @ ..] | [first @ 0xce, second @ 0xa9, after @ ..] => {
                ([*first, *second], 16, after)
            }
            _ => break,
        };
        symbol |= u64::from(u16::from_le_bytes(bytes)).wrapping_shl(shift);
        (shift, *rest) = (shift + bits, after);
    }
    ((8..=64).contains(&shift) && symbol != u64::from(u16::from_le_bytes(*b"pi"))).then_some(symbol)
}

/// Takes the exponent, which is 1 if there is none.
#[inline]
fn power(rest: &mut &[u8]) -> i8 {
    let value = |digit: &u8| (digit - b'0').cast_signed();
    let power;
    (power, *rest) = match *rest {
        [digit @ b'1'..=b'9', after @ ..] | [b'^', digit @ b'1'..=b'9', after @ ..] => (value(digit), after),
        [b'-', digit @ b'1'..=b'9', after @ ..] | [b'^', b'-', digit @ b'1'..=b'9', after @ ..] => {
            (-value(digit), after)
        }
        // `²` and `³`.
        [0xc2, 0xb2, after @ ..] => (2, after),
        [0xc2, 0xb3, after @ ..] => (3, after),
        unchanged => (1, unchanged),
    };
    power
}
