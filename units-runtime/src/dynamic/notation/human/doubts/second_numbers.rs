//! Numbers after the value. Most are a tolerance, a footnote, a second value or a lost superscript, and no factor.
//!
//! A number is part of the unit only as a power of ten, as a divisor, or inside brackets that hold the whole unit.

use units_syntax::Ratio;
use units_syntax::grammar::{Decimal, Scanner, Span, closing, is_minus};

use super::doubt::Doubt;
use crate::catalogue::si::{Metre, Radian};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::human::place::{Position, UnitInText};
use crate::dynamic::notation::{Value, trim};
use crate::dynamic::rules::Dimension;
use crate::dynamic::unit::{DynUnit, Terms};

/// Smaller powers of ten are as likely to be a side of `20 × 100 mm` or a second value of `5 mg/10 mg`.
const LEAST_POWER_AS_FACTOR: i32 = 3;
const LEAST_POWER_AS_DIVISOR: i32 = 2;

const TIMES_SIGNS: [&str; 4] = ["×", "x", "X", "times"];

/// The units of ratings such as `230 V/50 Hz` and `12 V/7 Ah`, under any prefix.
const RATINGS: [&str; 9] = ["V", "A", "Hz", "W", "VA", "Ah", "Wh", "Ω", "rpm"];

/// What a number in a unit is.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Factor,
    /// It follows a slash, and is a factor unless [`about_pair`] finds two values.
    Divisor,
    Doubtful,
}

/// What the `number` at `span` is, which has `exponent` in the unit.
pub fn use_of(placed: UnitInText<'_>, number: Decimal, exponent: Ratio, span: Span) -> Use {
    let UnitInText { unit, position, .. } = placed;
    if position == Position::Alone || position == Position::AfterValue && is_bracketed_as_printed(unit) {
        return Use::Factor;
    }
    let written = &unit[span.start..span.end];
    let (before, after) = (trim(&unit[..span.start]), trim(&unit[span.end..]));
    let is_power_from = |least: i32| number.digits == 1 && number.exponent >= least && !written.contains(['e', 'E']);
    if is_unit_one(unit, written, after) || is_written_as_power(written, after) {
        return Use::Factor;
    }
    if !exponent.is_negative() {
        // Between two units, as in `2 m × 1000 mm`, it is a second value.
        let stands_at_an_end = TIMES_SIGNS.contains(&before) || after.is_empty();
        return if is_power_from(LEAST_POWER_AS_FACTOR) && stands_at_an_end { Use::Factor } else { Use::Doubtful };
    }
    // Brackets and the word `per` say that it is a divisor. So does π, as in `rad/2π`.
    let follows_slash = before.ends_with(['/', '÷', '\u{2044}', '\u{2215}']);
    let multiplies_pi = after.starts_with('π') || after.starts_with("pi");
    if !follows_slash || multiplies_pi || is_power_from(LEAST_POWER_AS_DIVISOR) { Use::Factor } else { Use::Divisor }
}

/// Whether a number is the `1` of `1/s`, or all of the unit.
fn is_unit_one(unit: &str, written: &str, after: &str) -> bool {
    let is_reciprocal = after.strip_prefix('/').is_some_and(|next| !trim(next).starts_with(char::is_numeric));
    written == "1" && (is_reciprocal || unit.trim_matches(['[', ']']) == "1")
}

/// Whether a number is the ten of `10^3` or `10³`, or is `1e3`. People write `10e3` for a thousand too, so that is not.
fn is_written_as_power(written: &str, after: &str) -> bool {
    let is_raised =
        after.starts_with('^') || after.starts_with("**") || Scanner::new(after).superscript_power().is_some();
    written == "10" && is_raised || written.starts_with("1e") || written.starts_with("1E")
}

/// Whether a `whole` unit such as `× 1000 mm` gives the second side of a size. `x1000 ft` is a scale on a dial.
pub fn about_size(placed: UnitInText<'_>, whole: &DynUnit) -> Option<Doubt> {
    let after_sign = TIMES_SIGNS.iter().find_map(|sign| placed.unit.strip_prefix(sign))?;
    let is_scale = placed.position == Position::AfterValue && after_sign.starts_with('1');
    if placed.position == Position::Alone || is_scale || !trim(after_sign).starts_with("100") {
        return None;
    }
    let is_like = |side: DynUnit| Dimension::is_shared(&whole.terms, &side.terms) == Ok(true);
    let is_side = is_like(DynUnit::of::<Metre>()) || is_like(DynUnit::of::<Radian>());
    let advice = "write each side by itself, or a power of ten as in `6 × 10^3`";
    is_side.then(|| Doubt::about_all(placed.unit, "could be a factor or the second side of a size", advice))
}

/// Whether brackets hold the whole unit, as in `3 (8/125 m)`. A decimal or a percentage there is a spread, as in
/// `3.5 (0.2 m)`.
fn is_bracketed_as_printed(unit: &str) -> bool {
    let has_decimals = unit.as_bytes().windows(3).any(|three| matches!(three, [b'0'..=b'9', b'.', b'0'..=b'9']));
    unit.starts_with('(') && closing(unit, 0, 0) == Ok(unit.len() - 1) && !has_decimals && !unit.ends_with("%)")
}

/// The doubt about a number that is [`Use::Doubtful`].
pub fn about_number(unit: &str, span: Span) -> Doubt {
    let before = trim(&unit[..span.start]);
    if before.ends_with(['(', '[']) {
        let advice = "leave out a tolerance or a footnote, or multiply the value by a factor";
        return Doubt::new(span, "could be a factor or a remark", advice);
    }
    let advice = "write one number, and a power of ten as in `6 × 10^6`";
    Doubt::new(
        span,
        "could be a factor, a power of ten that lost its superscript, or the second side of a size",
        advice,
    )
}

/// Whether the [`Use::Divisor`] at `span` starts a second value, as in `46%/62%`, `120 mmHg/80` and `230 V/50 Hz`.
///
/// `read` reads a part of the unit by itself.
pub fn about_pair(unit: &str, span: Span, read: impl Fn(&str) -> Option<DynUnit>) -> Option<Doubt> {
    let mut before_slash = trim(&unit[..span.start]).chars();
    before_slash.next_back();
    let (above, below) = (trim(before_slash.as_str()), trim(&unit[span.end..]));
    let is_like = |left: &Terms, right: &Terms| Dimension::is_shared(left, right) == Ok(true);
    let is_second_value = |divisor: DynUnit| {
        let is_share = !divisor.terms.is_empty() && is_like(&divisor.terms, &Terms::default());
        let is_rating = divisor.terms.lone().is_some_and(|entry| RATINGS.contains(&entry.symbol()));
        is_share || is_rating || read(above).is_some_and(|first| is_like(&first.terms, &divisor.terms))
    };
    let is_pair = below.is_empty() || read(below).is_some_and(is_second_value);
    let advice = "write each value by itself, or a rate with brackets, as in `V/(50 Hz)`";
    is_pair.then(|| Doubt::about_all(unit, "could be a rate or a pair of values", advice))
}

/// A doubt about a number at the very start of the unit of a value, as in `3.3/5 V`, `1 / 2 in` or `1.23(4)`.
#[inline]
pub fn about_start(unit: &str, position: Position) -> Option<Doubt> {
    match (unit.as_bytes(), position) {
        (_, Position::Alone) => None,
        ([b'/', ..], _) => about_leading_divisor(unit),
        ([b'(', inside @ .., b')'], Position::Attached { .. }) if inside.iter().all(u8::is_ascii_digit) => {
            Some(Doubt::about_all(unit, "is an uncertainty, not a factor", "write the value without it"))
        }
        _ => None,
    }
}

fn about_leading_divisor(unit: &str) -> Option<Doubt> {
    let mut scanner = Scanner::new(unit);
    scanner.take_text("/");
    scanner.skip_blanks();
    let digits = scanner.digits()?;
    // Rates are given per 100 km or per 10^6 people.
    let is_raised = scanner.rest().starts_with(['^', '*', '³', '⁶', '⁹']);
    if digits.trim_end_matches('0') == "1" && (digits.len() >= "100".len() || is_raised) {
        return None;
    }
    Some(Doubt::new(
        Span { start: 0, end: unit.len() - scanner.rest().len() },
        "could make a fraction, a second value or a rate",
        "write one number, or a rate as in `3 per 24 h`",
    ))
}

/// Refuses `2-3 tbsp`, `2 – 3 m` and `2 to 3 m`. `rest` is what follows the first `value` of `text`.
pub fn refuse_range(text: &str, value: &Value<'_>, rest: &str) -> Result<(), Error> {
    // A unit that starts with a letter is the usual thing, and is spared the rest.
    if matches!(rest.as_bytes(), [b' ', first, ..] if first.is_ascii_alphabetic() && *first != b't') {
        return Ok(());
    }
    let mut scanner = Scanner::new(rest);
    scanner.skip_blanks();
    let is_joined =
        scanner.take(|next| is_minus(next) || matches!(next, '~' | '…')).is_some() || scanner.take_text("to");
    scanner.skip_blanks();
    scanner.sign();
    if !is_joined || !scanner.rest().starts_with(char::is_numeric) {
        return Ok(());
    }
    let error = error!(Syntax, "{} starts a range, and a quantity is one value", Quoted(value.text));
    Err(error.at(text, value.text).advise(format_args!("write each end by itself, with its unit")))
}
