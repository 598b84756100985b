//! Numbers as people write them: `−40`, `1 500`, `1.500,5`, `2.5 × 10⁻⁸`, `1 1/2`, `¾`.

mod digit_groups;
mod fractions;

use units_syntax::grammar::{Numeral, Scanner};

pub use self::digit_groups::DecimalMark;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::Value;
use crate::dynamic::unit::SAVES_FLASH;

/// A number as Rust writes one, and the rest of `text`, if people's habits cannot make more of that number.
///
/// Gives the number as it was written too. Most values are no more than this.
#[inline(always)]
pub fn split_plain_value(text: &str) -> Option<(&str, Numeral<'_>, &str)> {
    let start = Scanner::new(text);
    let mut scanner = start;
    let numeral = scanner.numeral()?;
    ends_number(scanner.rest()).then(|| (scanner.since(start), numeral, scanner.rest()))
}

/// Whether `rest` is nothing, or starts with a unit. Anything else may be a group of digits, a fraction or a power.
#[inline(always)]
fn ends_number(rest: &str) -> bool {
    let bytes = rest.as_bytes();
    match bytes.strip_prefix(b" ").unwrap_or(bytes) {
        [] | [b'e' | b'E', b'A'..=b'Z' | b'a'..=b'z', ..] => true,
        // These may start an exponent, or `x 10^3`.
        [b'e' | b'E' | b'x' | b'X', ..] => false,
        [b'A'..=b'Z' | b'a'..=b'z' | b'%', ..] => true,
        _ => rest.strip_prefix(' ').unwrap_or(rest).starts_with(['°', '\u{b5}', '\u{3bc}', '\u{3a9}', '\u{2126}', 'Δ']),
    }
}

/// The number at the start of `part`, which is a slice of `text`, and the rest.
///
/// With no `mark` given, a point or a comma is read only where it has one meaning.
pub fn read_value<'a>(text: &str, part: &'a str, mark: Option<DecimalMark>) -> Result<(Value<'a>, &'a str), Error> {
    if !SAVES_FLASH
        && mark != Some(DecimalMark::Comma)
        && let Some((written, numeral, rest)) = split_plain_value(part)
    {
        return Ok((Value::decimal(written, numeral).map_err(|error| error.at(text, written))?, rest));
    }
    let start = Scanner::new(part);
    let mut scanner = start;
    let value = scan_value(&mut scanner, mark);
    let written = scanner.since(start);
    let value = value.map_err(|error| error.at(text, if written.is_empty() { part } else { written }))?;
    refuse_further_mark(text, start, scanner, mark)?;
    // Otherwise `0x10` would be nought times ten.
    if matches!(part.trim_start_matches(['+', '-']).as_bytes(), [b'0', b'x' | b'X', b'0'..=b'9', ..]) {
        return Err(error!(Syntax, "a number cannot be hexadecimal").at(text, written));
    }
    Ok((value, scanner.rest()))
}

/// Refuses a number, from `start` to `end`, that a point or a comma and more digits follow.
fn refuse_further_mark(
    text: &str,
    start: Scanner<'_>,
    end: Scanner<'_>,
    mark: Option<DecimalMark>,
) -> Result<(), Error> {
    let mut ahead = end;
    let Some(found) = ahead.take(|next| matches!(next, ',' | '.')) else { return Ok(()) };
    if ahead.digits().is_none() {
        return Ok(());
    }
    let number = ahead.since(start);
    let error = match mark {
        None => {
            let found = if found == ',' { "comma" } else { "second point" };
            error!(Syntax, "the {found} in {} could mark decimals or thousands", Quoted(number))
                .advise(format_args!("use a point for decimals, and nothing or a space between thousands"))
        }
        Some(mark) => error!(Syntax, "{} is no number with a decimal {}", Quoted(number), mark.name()),
    };
    Err(error.at(text, number))
}

fn scan_value<'a>(scanner: &mut Scanner<'a>, mark: Option<DecimalMark>) -> Result<Value<'a>, Error> {
    let start = *scanner;
    let is_negative = scanner.sign();
    scanner.skip_blanks();
    if let Some(size) = scanner.attempt(not_finite) {
        return Ok(Value::not_finite(scanner.since(start), if is_negative { -size } else { size }));
    }
    if let Some(fraction) = scanner.attempt(fractions::scan) {
        return fraction.alone(scanner.since(start), is_negative);
    }
    if let Some(tens) = scanner.attempt(power_of_ten) {
        return Value::decimal(scanner.since(start), Numeral { is_negative, digits: "1", tens });
    }
    let first_digit = *scanner;
    let found_mark = digit_groups::whole_part(scanner, mark);
    let whole = Numeral { is_negative, digits: scanner.since(first_digit), tens: 0 };
    if found_mark.is_some()
        && let Some(fraction) = scanner.attempt(fractions::scan_after_whole)
    {
        return fraction.after(whole, scanner.since(start));
    }
    let places = digit_groups::decimal_places(scanner, found_mark.or(mark).unwrap_or(DecimalMark::Point));
    if found_mark.is_none() && places == 0 {
        return Err(error!(Syntax, "expected a number"));
    }
    let digits = scanner.since(first_digit);
    let tens = scanner.attempt(exponent).unwrap_or(0) + scanner.attempt(times_power_of_ten).unwrap_or(0) - places;
    Value::decimal(scanner.since(start), Numeral { is_negative, digits, tens })
}

/// `∞`, or one of the words that Rust reads as an infinity or NaN.
fn not_finite(scanner: &mut Scanner<'_>) -> Option<f64> {
    if scanner.take_text("∞") {
        return Some(f64::INFINITY);
    }
    let start = *scanner;
    while scanner.take(|next| next.is_ascii_alphabetic()).is_some() {}
    scanner.since(start).parse().ok()
}

/// `e-3`, with any kind of minus.
fn exponent(scanner: &mut Scanner<'_>) -> Option<i32> {
    scanner.attempt(Scanner::ascii_exponent).or_else(|| {
        scanner.take(|next| matches!(next, 'e' | 'E'))?;
        scanner.signed_power()
    })
}

/// `× 10⁻⁸`, or the ` 10^9` of a blood count.
fn times_power_of_ten(scanner: &mut Scanner<'_>) -> Option<i32> {
    scanner.skip_blanks();
    scanner.take(|next| matches!(next, '×' | 'x' | 'X' | '*' | '·' | '⋅' | '∙'));
    scanner.skip_blanks();
    power_of_ten(scanner)
}

/// `10^3`, `10**3`, `10^(-3)` or `10³`.
fn power_of_ten(scanner: &mut Scanner<'_>) -> Option<i32> {
    if !scanner.take_text("10") {
        return None;
    }
    if !scanner.take_text("^") && !scanner.take_text("**") {
        return scanner.superscript_power();
    }
    let is_bracketed = scanner.take(|next| matches!(next, '(' | '{')).is_some();
    let power = scanner.signed_power()?;
    if is_bracketed {
        scanner.take(|next| matches!(next, ')' | '}'))?;
    }
    Some(power)
}
