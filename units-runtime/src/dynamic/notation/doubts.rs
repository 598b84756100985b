//! Text that the grammar could multiply or raise, but that its writer more likely meant otherwise.
//!
//! The strict reader gives up on it, and the lenient one reports it. The macros read it as it stands, since there a
//! wrong reading is a wrong type.

use units_syntax::Ratio;
use units_syntax::grammar::{Lexer, Span, Symbols, is_blank};

/// Where the text of a unit stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    Alone,
    /// After a value and a blank. It may not start with a number.
    AfterValue,
    /// Straight after a value, as in `6ft`, and whether that is a single digit.
    Attached {
        to_digit: bool,
    },
}

/// A second reading: the text at fault, what is wrong with it, and what to write.
pub struct Doubt(pub Span, pub &'static str, pub &'static str);

/// A doubt about the exponent of the symbol at `span`.
#[inline(always)]
pub fn about_exponent(text: &str, span: Span, position: Position) -> Option<Doubt> {
    match text.as_bytes()[span.end..] {
        [] | [b'/' | b'.' | b')', ..] | [b' ', b'a'..=b'z' | b'A'..=b'Z', ..] => None,
        // A square or a cube within a unit, as in `kg/m3` or `m2/s`.
        [b'2' | b'3'] | [b'2' | b'3', b'.' | b')', ..] | [b'2' | b'3', b'/', b'A'..=b'z', ..]
            if (span.start > 0 || position == Position::Alone) && !text[..span.end].ends_with("Nm") =>
        {
            None
        }
        _ => about_written_exponent(text, span, position),
    }
}

fn about_written_exponent(text: &str, span: Span, position: Position) -> Option<Doubt> {
    let (exponent, end) = Symbols::new(text, span.end).exponent(true).ok().filter(|raised| raised.1 > span.end)?;
    let (symbol, written, whole) = (&text[span.start..span.end], &text[span.end..end], Span { start: span.start, end });
    if let [b'/', b'2'..=b'9', rest @ ..] = &text.as_bytes()[end..]
        && !matches!(rest, [b'0'..=b'9', ..] | [b'.' | b'e' | b'_', b'0'..=b'9', ..])
        && !written.ends_with(')')
    {
        let advice = "write `m^(2/3)` for a root, or `(m^2)/3` for a division";
        return Some(Doubt(Span { end: end + 2, ..whole }, "is ambiguous", advice));
    }
    // One who writes out every operator, or a long product, means the symbols as they stand.
    let is_casual = !text[..span.start].ends_with(['*', '.']) && !written.ends_with(')');
    if is_casual && symbol == "Nm" && exponent == Ratio::whole(3) && !text.contains(' ') {
        let advice = "that is an amount of gas at stated conditions, so write `m3` and keep track of those";
        return Some(Doubt(whole, "is a normal cubic metre, not the cube of a torque", advice));
    }
    if is_casual && exponent.is_negative() && matches!(symbol, "ms" | "Ms" | "mms" | "Nm" | "Tm" | "gm") {
        return Some(Doubt(whole, "is ambiguous", "write `m/s` for two units, or `1/ms` for one"));
    }
    let is_bare = written.starts_with(|first: char| first.is_ascii_digit());
    (is_bare && !is_likely_power(text, whole, symbol, written, position)).then_some(Doubt(
        whole,
        "could be a power, or a unit and the last part of a value",
        "write `m^2` for a power, or give the last part its unit, as in `6 ft 1 in`",
    ))
}

/// Whether the bare digits after a symbol are its exponent, as they are not in `1h30`, `6ft1` or `3V3`.
fn is_likely_power(text: &str, factor: Span, symbol: &str, digits: &str, position: Position) -> bool {
    let is_alone = factor.start == 0 && factor.end == text.len();
    match (digits.as_bytes(), position) {
        ([b'0', ..], _) => false,
        (_, Position::Alone) => true,
        ([_, _, ..], _) => false,
        // Only a list of powers spells out a first one: `kg1.m2.s-2`.
        ([b'1'], _) => factor.start > 0 || text[factor.end..].starts_with(['.', '*', '·', '/', ' ']),
        (_, Position::Attached { to_digit }) if is_alone => {
            // `5ft3` is a height, and `100ft2` an area.
            let is_length =
                symbol.ends_with('m') || matches!(symbol, "in" | "yd" | "mi") || symbol == "ft" && !to_digit;
            is_length && matches!(digits, "2" | "3" | "4")
        }
        _ => true,
    }
}

/// Whether two symbols with only a gap between them may be one phrase, or a unit and a remark on it.
///
/// `deg C` is not a degree times a coulomb, nor `fl oz` a femtolitre times an ounce. `bar g` is no bar gram, and `kg C`
/// no kilogram coulomb.
#[inline]
pub fn may_be_phrase(first: &str, second: &str, is_last: bool) -> bool {
    let starts_phrase = |symbol: &str| matches!(symbol, "deg" | "°" | "º" | "˚" | "fl");
    starts_phrase(first)
        || starts_phrase(second)
        || is_last && matches!(second, "g" | "G" | "ac")
        || (first, second) == ("U", "S")
        || is_element(second) && first.ends_with(['g', 't'])
}

/// The elements whose mass is commonly reported, and whose symbols are units too.
#[inline]
pub fn is_element(symbol: &str) -> bool {
    matches!(symbol, "C" | "N" | "P" | "S")
}

/// A doubt about a number at the start of the unit of a value, as in `3.3/5 V`, `1 / 2 in` or `1.23(4)`.
#[inline]
pub fn about_start(text: &str, position: Position) -> Option<Doubt> {
    match (text.as_bytes(), position) {
        (_, Position::Alone) => None,
        ([b'/', ..], _) => about_divisor(text),
        ([b'(', inside @ .., b')'], Position::Attached { .. }) if inside.iter().all(u8::is_ascii_digit) => Some(Doubt(
            Span { start: 0, end: text.len() },
            "is an uncertainty, not a factor",
            "write the value without it",
        )),
        _ => None,
    }
}

fn about_divisor(text: &str) -> Option<Doubt> {
    let number = text.strip_prefix('/')?.trim_start_matches(is_blank);
    let rest = number.trim_start_matches(|it: char| it.is_ascii_digit());
    let digits = &number[..number.len() - rest.len()];
    // Rates are given per 100 km or per 10^6 people.
    let is_round =
        digits.trim_end_matches('0') == "1" && (digits.len() > 2 || rest.starts_with(['^', '*', '³', '⁶', '⁹']));
    (!digits.is_empty() && !is_round).then_some(Doubt(
        Span { start: 0, end: text.len() - rest.len() },
        "could make a fraction, a second value or a rate",
        "write one number, or a rate as in `3 per 24 h`",
    ))
}

/// The `10*` of `10*3/uL` or the `10E` of `10E3/uL`, which are a thousand in laboratory data but not to the grammar.
/// `10*3^(1/2)` is a product.
pub fn about_power_of_ten(text: &str) -> Option<Doubt> {
    let bytes = text.as_bytes();
    let is_at = |&at: &usize| {
        matches!(bytes[at..], [b'1', b'0', b'*' | b'E' | b'e', b'0'..=b'9', ..])
            && !matches!(bytes[..at], [.., b'0'..=b'9' | b'.' | b'^' | b'-'])
            && match bytes[at + 3..].iter().find(|byte| !byte.is_ascii_digit()) {
                Some(b'/') => true,
                Some(b'^') => false,
                _ => bytes[at + 2] == b'*',
            }
    };
    let start = (bytes.iter().position(|&byte| byte == b'1')?..bytes.len()).find(is_at)?;
    let advice = "write a power as `10^3`, and a product as one number";
    Some(Doubt(Span { start, end: start + 3 }, "could be a product or a power of ten", advice))
}
