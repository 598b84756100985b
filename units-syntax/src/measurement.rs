//! The ways to write a measurement that have two readings. `q!` and the run-time reader both refuse them.

use crate::grammar::{Scanner, is_blank};

/// What may stand between a value and its uncertainty.
pub const PLUS_MINUS_SIGNS: [&str; 5] = ["±", "+/-", "+/−", "+-", "+−"];

/// What starts the power of ten in a number, as in `2e3`, `2 × 10³` and `10^3`.
const EXPONENT_MARKS: [char; 10] = ['e', 'E', '×', 'x', 'X', '*', '·', '⋅', '∙', '^'];

/// Whether the exponent of an uncertainty may have been meant for the value too, given both numbers as they are written.
///
/// That is so in `6.674 ± 0.001e-11` and `5 ± 1 × 10³`. It is not so where the value is zero or has an exponent of its
/// own, nor in `1.5 ± 2e-3`, which is the usual way to write a small uncertainty.
pub fn may_share_exponent(value: &str, uncertainty: &str) -> bool {
    let Some(start) = uncertainty.find(EXPONENT_MARKS) else { return false };
    if is_zero(value) || value.contains(EXPONENT_MARKS) {
        return false;
    }
    let (mantissa, exponent) = uncertainty.split_at(start);
    let has_places_of_value = mantissa.contains('.') && decimal_places(mantissa) == decimal_places(value);
    let is_small = exponent.starts_with("e-") || exponent.starts_with("E-");
    has_places_of_value || mantissa.starts_with('0') || !is_small
}

/// The first word of the unit after an uncertainty, if more words follow it.
///
/// Should that word be a share such as `%`, it has two readings: `230 ± 10 % V` is 230 V give or take a tenth, but by
/// the grammar it is 230 hundredths of a volt.
pub fn possible_share(unit: &str) -> Option<&str> {
    unit.trim_matches(is_blank).split_once(is_blank).map(|(first, _)| first)
}

/// How many digits follow the point, if the number has no exponent, no fraction and no other mark.
pub fn decimal_places(number: &str) -> Option<i32> {
    let unsigned = without_sign(number);
    let (whole, places) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let is_plain = |character: char| character.is_ascii_digit() || character == '_' || character.is_whitespace();
    if !whole.chars().chain(places.chars()).all(is_plain) {
        return None;
    }
    places.bytes().filter(u8::is_ascii_digit).count().try_into().ok()
}

fn is_zero(number: &str) -> bool {
    let mut scanner = Scanner::new(without_sign(number));
    scanner.numeral().is_some_and(|numeral| numeral.is_zero() && scanner.rest().is_empty())
}

fn without_sign(number: &str) -> &str {
    number.trim_start_matches(['+', '-', '−'])
}
