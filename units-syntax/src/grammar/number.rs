//! Decimal numbers, as values and as factors.

use super::{Cause, Decimal, MAX_EXPONENT, SyntaxError};

const MAX_DIGITS: u32 = 38;

/// The plain number that a text starts with, and the rest.
///
/// The number has an optional sign, digits with an optional point, and an optional exponent. Underscores may stand
/// between digits. An `e` with no digit after it is left for the unit, so `1eV` is `1` and `eV`.
#[inline]
pub fn split_value(text: &str) -> Option<(&str, &str)> {
    let bytes = text.as_bytes();
    let start = usize::from(matches!(bytes.first(), Some(b'+' | b'-')));
    let whole = digits_end(bytes, start);
    let mut end = whole;
    if bytes.get(end) == Some(&b'.') {
        end = digits_end(bytes, whole + 1);
    }
    if whole == start && end <= start + 1 {
        return None;
    }
    text.split_at_checked(power_end(bytes, end))
}

/// The end of a run of digits, which may have underscores inside it.
#[inline]
fn digits_end(bytes: &[u8], start: usize) -> usize {
    let (mut at, mut end) = (start, start);
    loop {
        match bytes.get(at) {
            Some(b'0'..=b'9') => end = at + 1,
            Some(b'_') if at > start => {}
            _ => return end,
        }
        at += 1;
    }
}

/// The end of the `e-3` at `at`, or `at` if there is none.
#[inline]
fn power_end(bytes: &[u8], at: usize) -> usize {
    if !matches!(bytes.get(at), Some(b'e' | b'E')) {
        return at;
    }
    let digits = at + 1 + usize::from(matches!(bytes.get(at + 1), Some(b'+' | b'-')));
    let end = digits_end(bytes, digits);
    if end == digits { at } else { end }
}

/// The end of the digits at `start`, with their point if digits follow it too.
pub(super) fn mantissa_end(bytes: &[u8], start: usize) -> usize {
    let whole = digits_end(bytes, start);
    match bytes.get(whole..) {
        Some([b'.', b'0'..=b'9', ..]) => digits_end(bytes, whole + 1),
        _ => whole,
    }
}

/// Digits with an optional point as a decimal, or `None` if there are too many. Zero has `digits` 0.
pub(super) fn mantissa(bytes: &[u8]) -> Option<Decimal> {
    let (mut digits, mut count, mut zeros, mut exponent, mut after_point) = (0_u128, 0, 0, 0, false);
    for &byte in bytes {
        after_point |= byte == b'.';
        if !byte.is_ascii_digit() {
            continue;
        }
        exponent -= i32::from(after_point);
        if byte == b'0' {
            zeros += u32::from(digits != 0);
            continue;
        }
        count += zeros + 1;
        if count > MAX_DIGITS {
            return None;
        }
        digits = digits * 10_u128.pow(zeros + 1) + u128::from(byte - b'0');
        zeros = 0;
    }
    Some(Decimal { digits, exponent: exponent + zeros.cast_signed() })
}

/// The factor that starts with the digit at `start`, and its end.
pub(super) fn factor(bytes: &[u8], start: usize) -> Result<(Decimal, usize), SyntaxError> {
    let middle = mantissa_end(bytes, start);
    let end = power_end(bytes, middle);
    Ok((scientific(bytes, start, middle, end)?, end))
}

/// The factor whose digits run from `start` to `middle`, and whose power of ten, if it has one, from there to `end`.
///
/// # Errors
///
/// If it is zero or past a limit.
pub fn scientific(bytes: &[u8], start: usize, middle: usize, end: usize) -> Result<Decimal, SyntaxError> {
    let mut decimal = mantissa(&bytes[start..middle]).ok_or_else(|| Cause::TooManyDigits.at(start, end))?;
    if decimal.digits == 0 {
        return Err(Cause::Zero.at(start, end));
    }
    let power = &bytes[middle..end];
    let digits = power.iter().filter(|byte| byte.is_ascii_digit());
    let size = digits.fold(0, |size, digit| (size * 10 + i32::from(digit - b'0')).min(2 * MAX_EXPONENT));
    decimal.exponent += if power.contains(&b'-') { -size } else { size };
    if decimal.exponent.abs() > MAX_EXPONENT {
        return Err(Cause::ExponentTooLarge.at(start, end));
    }
    Ok(decimal)
}
