//! A number as decimal digits, so that a change of prefix moves the point and rounds nothing.

use core::fmt::{self, Formatter, Write};
use core::ops::Range;
use core::str::FromStr;

use units_syntax::Ratio;
use units_syntax::exact::PI;

/// The highest power of a number that is multiplied out.
const HIGHEST_POWER: u32 = 1000;

/// Enough for any integer divided by any binary prefix that leaves it above 1.
const CAPACITY: usize = 160;

/// `0.d₁d₂… × 10^point`. The digits neither start nor end with a zero, and zero has none.
#[derive(Clone, Copy)]
pub(in crate::format) struct Decimal {
    digits: [u8; CAPACITY],
    length: usize,
    point: i64,
    negative: bool,
    /// Whether digits past the capacity were cut off.
    inexact: bool,
}

impl Decimal {
    pub(in crate::format) const ZERO: Self =
        Self { digits: [0; CAPACITY], length: 0, point: 0, negative: false, inexact: false };

    pub(super) fn whole(negative: bool, size: u128) -> Self {
        let mut number = Self { length: 1, point: 1, negative, ..Self::ZERO };
        number.digits[0] = 1;
        number.multiply(size);
        number
    }

    /// The finite number that `text` prints, without an exponent.
    pub(super) fn read(text: fmt::Arguments<'_>) -> Self {
        struct Reader {
            number: Decimal,
            in_fraction: bool,
        }

        impl Write for Reader {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                for byte in text.bytes() {
                    match byte {
                        b'-' => self.number.negative = true,
                        b'.' => self.in_fraction = true,
                        _ => {
                            self.number.point += i64::from(!self.in_fraction);
                            self.number.push(byte - b'0');
                        }
                    }
                }
                Ok(())
            }
        }

        let mut reader = Reader { number: Self::ZERO, in_fraction: false };
        // Neither this reader nor a number fails.
        let _ = reader.write_fmt(text);
        reader.number.trim();
        reader.number
    }

    fn push(&mut self, digit: u8) {
        if self.length == 0 && digit == 0 {
            self.point -= 1;
        } else if self.length < CAPACITY {
            self.digits[self.length] = digit;
            self.length += 1;
        } else {
            self.inexact |= digit != 0;
        }
    }

    fn trim(&mut self) {
        while self.digits().last() == Some(&0) {
            self.length -= 1;
        }
    }

    fn digits(&self) -> &[u8] {
        &self.digits[..self.length]
    }

    /// The digit at this index, with zeros on either side.
    fn digit(&self, index: i64) -> u8 {
        usize::try_from(index).ok().and_then(|index| self.digits().get(index).copied()).unwrap_or(0)
    }

    pub(in crate::format) fn is_zero(&self) -> bool {
        self.length == 0
    }

    pub(super) fn is_exact(&self) -> bool {
        !self.inexact
    }

    /// How many significant digits it has.
    pub(super) fn length(&self) -> usize {
        self.length
    }

    /// Whether it lies half way between two numbers with this many places after the point.
    pub(super) fn is_tie(&self, places: usize) -> bool {
        count(self.length) == self.point + count(places) + 1 && self.digits().last() == Some(&5)
    }

    /// Whether the size is 1 or more.
    pub(super) fn reaches_one(&self) -> bool {
        !self.is_zero() && self.point > 0
    }

    /// The size without its fraction, if that fits.
    pub(in crate::format) fn whole_part(&self) -> Option<u128> {
        (0..self.point).try_fold(0_u128, |whole, index| whole.checked_mul(10)?.checked_add(self.digit(index).into()))
    }

    /// Writes the point and the digits after it: all of them, or as many as `places`.
    pub(in crate::format) fn write_fraction(&self, f: &mut Formatter<'_>, places: Option<usize>) -> fmt::Result {
        self.write_places(f, 0..self.places(places))
    }

    /// How many digits print after the point.
    fn places(&self, precision: Option<usize>) -> i64 {
        match precision {
            Some(places) => count(places),
            None if self.is_zero() => 0,
            None => (count(self.length) - self.point).max(0),
        }
    }

    /// Place 0 is the first after the point.
    fn write_places(&self, f: &mut Formatter<'_>, places: Range<i64>) -> fmt::Result {
        for place in places {
            if place == 0 {
                f.write_char('.')?;
            }
            f.write_char(char::from(b'0' + self.digit(self.point + place)))?;
        }
        Ok(())
    }

    /// Prints as a float does, but cuts off what is past the precision. A width always pads with zeros, since that is all
    /// that the layout of a quantity asks.
    pub(super) fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let places = self.places(f.precision());
        let has_sign = self.negative || f.sign_plus();
        if has_sign {
            f.write_char(if self.negative { '-' } else { '+' })?;
        }
        let room = count(f.width().unwrap_or(0)) - i64::from(has_sign) - places - i64::from(places > 0);
        self.write_places(f, -room.max(if self.reaches_one() { self.point } else { 1 })..places)
    }

    /// Multiplies by a product of powers. Returns false, with this spoiled, if that is irrational or far too long.
    pub(super) fn multiply_out(&mut self, powers: &[(u64, Ratio)]) -> bool {
        // Multiplying before dividing keeps the result exact whenever it has a finite number of digits.
        for dividing in [false, true] {
            for &(base, power) in powers {
                if base == PI || !power.is_whole() || power.numerator().unsigned_abs() > HIGHEST_POWER {
                    return false;
                }
                if power.is_negative() == dividing {
                    self.scale(base, power.numerator().into());
                }
            }
        }
        true
    }

    /// Multiplies by `base` to the power `exponent`.
    pub(super) fn scale(&mut self, base: u64, exponent: i64) {
        if base == 10 {
            self.point += exponent;
            return;
        }
        let mut left = exponent.unsigned_abs();
        while left > 0 {
            let mut operand = 1_u64;
            while let Some(larger) = operand.checked_mul(base).filter(|_| left > 0) {
                (operand, left) = (larger, left - 1);
            }
            if exponent < 0 { self.divide(operand.into()) } else { self.multiply(operand.into()) }
        }
    }

    /// Ten times the factor must fit a `u128`, unless this is 1.
    fn multiply(&mut self, factor: u128) {
        /// The digits of the largest factor.
        const GROWTH: usize = 39;
        let (mut reversed, mut length, mut carry) = ([0; CAPACITY + GROWTH], 0, 0);
        let mut digits = self.digits().iter().rev();
        while digits.len() > 0 || carry != 0 {
            carry += factor * u128::from(digits.next().copied().unwrap_or(0));
            reversed[length] = take_last_digit(&mut carry);
            length += 1;
        }
        (self.length, self.point) = (0, self.point + count(length - self.length));
        for &digit in reversed[..length].iter().rev() {
            self.push(digit);
        }
        self.trim();
    }

    fn divide(&mut self, divisor: u128) {
        let (length, mut rest, mut index) = (core::mem::take(&mut self.length), 0, 0);
        // The quotient overwrites only digits that have been read.
        while (index < length || rest != 0) && self.length < CAPACITY {
            rest = rest * 10 + u128::from(if index < length { self.digits[index] } else { 0 });
            let mut digit = 0;
            while rest >= divisor {
                (rest, digit) = (rest - divisor, digit + 1);
            }
            self.push(digit);
            index += 1;
        }
        self.inexact |= rest != 0;
        self.trim();
    }

    /// Rounds to `places` after the point. A half goes to the even digit, as it does when Rust prints a float.
    pub(super) fn round(&mut self, places: usize) {
        let was_inexact = core::mem::take(&mut self.inexact);
        let Ok(kept) = usize::try_from(self.point + count(places)) else {
            // All the digits are past the places, or else far before the point.
            self.length = if self.point > 0 { self.length } else { 0 };
            return;
        };
        let Some(&first_cut) = self.digits().get(kept) else { return };
        let is_past_half = self.length > kept + 1 || was_inexact;
        self.length = kept;
        let is_odd = self.digits().last().is_some_and(|digit| digit % 2 == 1);
        if first_cut > 5 || first_cut == 5 && (is_past_half || is_odd) {
            if let Some(last) = self.digits().iter().rposition(|&digit| digit != 9) {
                self.digits[last] += 1;
                self.length = last + 1;
            } else {
                (self.digits[0], self.length, self.point) = (1, 1, self.point + 1);
            }
        }
        self.trim();
    }

    /// The nearest float.
    pub(super) fn to_float<F: FromStr>(self) -> Option<F> {
        struct Buffer([u8; CAPACITY + 32], usize);

        impl Write for Buffer {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                let start = self.1;
                self.1 += text.len();
                self.0.get_mut(start..self.1).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
                Ok(())
            }
        }

        let mut text = Buffer([0; CAPACITY + 32], 0);
        text.write_str(if self.negative { "-0." } else { "0." }).ok()?;
        self.digits().iter().try_for_each(|digit| text.write_char(char::from(b'0' + digit))).ok()?;
        write!(text, "e{}", self.point).ok()?;
        str::from_utf8(&text.0[..text.1]).ok()?.parse().ok()
    }
}

/// A number of digits, a width or a precision.
#[expect(clippy::cast_possible_wrap, reason = "each of those fits 16 bits")]
fn count(count: usize) -> i64 {
    count as i64
}

/// Divides by ten, and gives the remainder. A division of 128 bits would link a kilobyte of code on a small processor.
#[expect(clippy::cast_possible_truncation, reason = "the remainder is below ten, so each quotient fits a byte")]
fn take_last_digit(number: &mut u128) -> u8 {
    let (mut bytes, mut rest) = (number.to_le_bytes(), 0_u16);
    for byte in bytes.iter_mut().rev() {
        rest = rest << 8 | u16::from(*byte);
        (*byte, rest) = ((rest / 10) as u8, rest % 10);
    }
    *number = u128::from_le_bytes(bytes);
    rest as u8
}
