//! Digits that the grammar takes for an exponent or a factor: `6ft1`, `m^2/3`, `ms-1`, `10*3/uL`.

use units_syntax::Ratio;
use units_syntax::grammar::{Lexer, Span, Symbols};

use super::doubt::Doubt;
use crate::dynamic::notation::human::place::Position;

/// Before a negative exponent, these are more often two units than a prefix and one: `ms-1` is metres per second.
const RUN_TOGETHER: [&str; 6] = ["ms", "Ms", "mms", "Nm", "Tm", "gm"];

/// A doubt about the exponent of the symbol at `span`.
#[inline(always)]
pub fn about_exponent(unit: &str, span: Span, position: Position) -> Option<Doubt> {
    let may_be_last_part = span.start == 0 && position != Position::Alone;
    match unit.as_bytes()[span.end..] {
        // There is no exponent.
        [] | [b'/' | b'.' | b')', ..] | [b' ', b'a'..=b'z' | b'A'..=b'Z', ..] => None,
        // A square or a cube within a unit, as in `kg/m3` or `m2/s`.
        [b'2' | b'3'] | [b'2' | b'3', b'.' | b')', ..] | [b'2' | b'3', b'/', b'A'..=b'z', ..]
            if !may_be_last_part && !unit[..span.end].ends_with("Nm") =>
        {
            None
        }
        _ => about_written_exponent(unit, span, position),
    }
}

fn about_written_exponent(unit: &str, span: Span, position: Position) -> Option<Doubt> {
    let (exponent, end) = Symbols::new(unit, span.end).exponent(true).ok().filter(|&(_, end)| end > span.end)?;
    let (symbol, written) = (&unit[span.start..span.end], &unit[span.end..end]);
    let factor = Span { start: span.start, end };
    let is_bracketed = written.ends_with(')');
    if !is_bracketed && is_divided_by_digit(&unit[end..]) {
        let advice = "write `m^(2/3)` for a root, or `(m^2)/3` for a division";
        return Some(Doubt::new(Span { end: end + "/3".len(), ..factor }, "is ambiguous", advice));
    }
    // One who writes out every operator, or a long product, means the symbols as they stand.
    let is_casual = !is_bracketed && !unit[..span.start].ends_with(['*', '.']);
    if is_casual && symbol == "Nm" && exponent == Ratio::whole(3) && !unit.contains(' ') {
        let advice = "that is an amount of gas at stated conditions, so write `m3` and keep track of those";
        return Some(Doubt::new(factor, "is a normal cubic metre, not the cube of a torque", advice));
    }
    if is_casual && exponent.is_negative() && RUN_TOGETHER.contains(&symbol) {
        return Some(Doubt::new(factor, "is ambiguous", "write `m/s` for two units, or `1/ms` for one"));
    }
    let is_bare = written.starts_with(|first: char| first.is_ascii_digit());
    if is_bare && !is_likely_power(unit, factor, symbol, written, position) {
        let advice = "write `m^2` for a power, or give the last part its unit, as in `6 ft 1 in`";
        return Some(Doubt::new(factor, "could be a power, or a unit and the last part of a value", advice));
    }
    None
}

/// Whether `rest` starts with a slash and a number of one digit, from 2 up.
fn is_divided_by_digit(rest: &str) -> bool {
    let [b'/', b'2'..=b'9', after @ ..] = rest.as_bytes() else { return false };
    !matches!(after, [b'0'..=b'9', ..] | [b'.' | b'e' | b'_', b'0'..=b'9', ..])
}

/// Whether the bare digits after a symbol are its exponent, as they are not in `1h30`, `6ft1` or `3V3`.
fn is_likely_power(unit: &str, factor: Span, symbol: &str, digits: &str, position: Position) -> bool {
    let is_whole_unit = factor.start == 0 && factor.end == unit.len();
    match (digits.as_bytes(), position) {
        ([b'0', ..], _) => false,
        (_, Position::Alone) => true,
        ([_, _, ..], _) => false,
        // Only a list of powers spells out a first one: `kg1.m2.s-2`.
        ([b'1'], _) => factor.start > 0 || unit[factor.end..].starts_with(['.', '*', '·', '/', ' ']),
        (_, Position::Attached { to_digit }) if is_whole_unit => {
            // `5ft3` is a height, and `100ft2` an area.
            let is_length =
                symbol.ends_with('m') || matches!(symbol, "in" | "yd" | "mi") || symbol == "ft" && !to_digit;
            is_length && matches!(digits, "2" | "3" | "4")
        }
        _ => true,
    }
}

/// The `10*` of `10*3/uL` or the `10E` of `10E3/uL`, which are a thousand in laboratory data but not to the grammar.
pub fn about_power_of_ten(unit: &str) -> Option<Doubt> {
    let bytes = unit.as_bytes();
    let start = (0..bytes.len()).find(|&at| is_laboratory_power(&bytes[..at], &bytes[at..]))?;
    let advice = "write a power as `10^3`, and a product as one number";
    Some(Doubt::new(Span { start, end: start + "10*".len() }, "could be a product or a power of ten", advice))
}

fn is_laboratory_power(before: &[u8], rest: &[u8]) -> bool {
    let [b'1', b'0', sign @ (b'*' | b'E' | b'e'), b'0'..=b'9', after @ ..] = rest else { return false };
    let is_within_number = matches!(before, [.., b'0'..=b'9' | b'.' | b'^' | b'-']);
    let is_power = match after.iter().find(|byte| !byte.is_ascii_digit()) {
        Some(b'/') => true,
        // `10*3^(1/2)` is a product.
        Some(b'^') => false,
        _ => *sign == b'*',
    };
    is_power && !is_within_number
}
