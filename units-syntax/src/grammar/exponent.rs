//! The ways to write an exponent: `m2`, `s-1`, `m^2`, `m**2`, `m²`, `m^0.5` and `Hz^(1/2)`.

use super::lexer::ExponentAndEnd;
use super::symbol::{Class, char_at, class_at, skip_spaces};
use super::{Cause, MAX_EXPONENT, Scanner, SyntaxError, within_limit};
use crate::Ratio;

type Outcome = Result<ExponentAndEnd, SyntaxError>;

/// The [`exponent`] of a factor that has none, or one of a single digit. Most factors are so.
#[inline(always)]
pub(super) fn simple_exponent(text: &str, at: usize, bare: bool) -> Option<ExponentAndEnd> {
    match text.as_bytes()[at..] {
        [] | [b'/' | b'.' | b')', ..] | [b' ', b'a'..=b'z' | b'A'..=b'Z', ..] => Some((Ratio::ONE, at)),
        [digit @ b'0'..=b'9'] | [digit @ b'0'..=b'9', b'/' | b'.' | b')', ..] if bare => {
            Some((Ratio::whole((digit - b'0').into()), at + 1))
        }
        _ => None,
    }
}

/// The exponent at `at`, just after an operand, or 1 if there is none. Only symbols and groups take `bare` digits.
pub(super) fn exponent(text: &str, at: usize, bare: bool) -> Outcome {
    let (exponent, end) = match class_at(text, at) {
        (Class::Digit, _) if bare => whole(text, at, Scanner::power)?,
        (Class::Minus, length) if bare && class_at(text, at + length).0 == Class::Digit => {
            whole(text, at, Scanner::signed_power)?
        }
        (Class::Superscript, _) => whole(text, at, Scanner::superscript_power)?,
        _ => match after_caret(text, at) {
            Some(start) => raised(text, start, bare)?,
            None => return Ok((Ratio::ONE, at)),
        },
    };
    let second = match class_at(text, end) {
        (Class::Superscript | Class::Digit, length) => Some(end + length),
        _ => after_caret(text, end),
    };
    match second {
        Some(second_end) => Err(Cause::SecondExponent.at(end, second_end)),
        None => Ok((exponent, end)),
    }
}

/// The end of the `^` or `**` that comes next, if one does.
fn after_caret(text: &str, at: usize) -> Option<usize> {
    let at = skip_spaces(text, at);
    match text.as_bytes().get(at..)? {
        [b'^', ..] => Some(at + 1),
        [b'*', b'*', ..] => Some(at + 2),
        _ => None,
    }
}

/// The whole exponent at `start`, which `scan` takes.
fn whole<'a>(text: &'a str, start: usize, scan: impl FnOnce(&mut Scanner<'a>) -> Option<i32>) -> Outcome {
    let mut scanner = Scanner::new(&text[start..]);
    let Some(power) = scan(&mut scanner) else {
        return Err(Cause::MissingExponent.at(start, start + char_at(text, start).len_utf8()));
    };
    let end = text.len() - scanner.rest().len();
    if power.abs() > MAX_EXPONENT {
        return Err(Cause::ExponentTooLarge.at(start, end));
    }
    Ok((Ratio::whole(power), end))
}

/// What follows the `^` that ends at `caret`.
fn raised(text: &str, caret: usize, of_unit: bool) -> Outcome {
    let (negative, open) = sign(text, caret);
    if class_at(text, open).0 != Class::Open {
        let (exponent, end) = decimal(text, caret)?;
        if of_unit && looks_like_root(exponent, &text.as_bytes()[end..]) {
            return Err(Cause::BareFractionalExponent.at(caret, end + 2));
        }
        return Ok((exponent, end));
    }
    let (mut exponent, mut end) = decimal(text, open + 1)?;
    end = skip_spaces(text, end);
    if let (Class::Slash, length) = class_at(text, end) {
        let (divisor, divisor_end) = decimal(text, end + length)?;
        let inverse = Ratio::new(divisor.denominator().into(), divisor.numerator().into())
            .ok_or_else(|| Cause::ExponentOverZero.at(end + length, divisor_end))?;
        exponent = product(exponent, inverse).ok_or_else(|| Cause::ExponentTooLarge.at(open, divisor_end))?;
        end = skip_spaces(text, divisor_end);
    }
    match class_at(text, end) {
        (Class::Close, _) => Ok((if negative { exponent.negated() } else { exponent }, end + 1)),
        (Class::End, _) => Err(Cause::Unclosed.at(open, open + 1)),
        (_, length) => Err(Cause::Unexpected(char_at(text, end)).at(end, end + length)),
    }
}

/// Whether `^n` and the text after it are `^1/3` or `^3/2`, which few mean as a division.
fn looks_like_root(exponent: Ratio, rest: &[u8]) -> bool {
    match rest {
        // A longer number is a divisor, as in `m^3/100`.
        [b'/', _, b'0'..=b'9' | b'.' | b'_' | b'e', ..] => false,
        [b'/', b'2', ..] => exponent.numerator() % 2 != 0,
        [b'/', b'3'..=b'9', ..] => exponent.numerator().abs() == 1,
        _ => false,
    }
}

/// Whether a minus comes next, and the place after any sign and blanks.
fn sign(text: &str, at: usize) -> (bool, usize) {
    let at = skip_spaces(text, at);
    match class_at(text, at) {
        (Class::Minus, length) => (true, skip_spaces(text, at + length)),
        _ if char_at(text, at) == '+' => (false, skip_spaces(text, at + 1)),
        _ => (false, at),
    }
}

/// A signed decimal, after the one-byte `^`, `(` or other operator that ends at `at`.
fn decimal(text: &str, at: usize) -> Outcome {
    let (negative, start) = sign(text, at);
    let Some(numeral) = Scanner::new(&text[start..]).mantissa() else {
        let operator = text[..at].chars().next_back().map_or(0, char::len_utf8);
        return Err(Cause::MissingExponent.at(at - operator, at));
    };
    let end = start + numeral.digits.len();
    let exponent = numeral.decimal().and_then(|decimal| {
        let digits = i64::try_from(decimal.digits).ok()?;
        let scale = if digits == 0 { 1 } else { 10_i64.checked_pow(decimal.exponent.unsigned_abs())? };
        if decimal.exponent < 0 { Ratio::new(digits, scale) } else { Ratio::new(digits.checked_mul(scale)?, 1) }
    });
    let exponent = exponent.filter(|&it| within_limit(it)).ok_or_else(|| Cause::ExponentTooLarge.at(start, end))?;
    Ok((if negative { exponent.negated() } else { exponent }, end))
}

/// The product of two exponents, if it is within the limit.
#[inline]
pub(super) fn product(left: Ratio, right: Ratio) -> Option<Ratio> {
    if left == Ratio::ONE {
        Some(right)
    } else if left == Ratio::MINUS_ONE {
        Some(right.negated())
    } else {
        left.checked_mul(right).filter(|&exponent| within_limit(exponent))
    }
}
