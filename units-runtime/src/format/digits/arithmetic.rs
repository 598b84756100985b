//! Exact products and quotients of [`Digits`], by long multiplication and division, and the way back to a float.

use core::fmt::{self, Write};
use core::str::FromStr;

use units_syntax::Ratio;
use units_syntax::exact::PI;

use super::decimal::{Digits, USUAL_CAPACITY, count};

/// The highest power of a number that is multiplied out.
const HIGHEST_POWER: u32 = 1000;

impl Digits {
    pub(super) fn whole(negative: bool, size: u128) -> Self {
        let mut number = Self { length: 1, point: 1, negative, ..Self::ZERO };
        number.buffer[0] = 1;
        number.multiply(size);
        number
    }

    /// Multiplies by a product of powers. Returns false, with this spoiled, if that is irrational or far too long.
    pub(in crate::format) fn multiply_out(&mut self, powers: &[(u64, Ratio)]) -> bool {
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
    pub(in crate::format) fn scale(&mut self, base: u64, exponent: i64) {
        if base == 10 {
            self.move_point(exponent);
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
        let (mut reversed, mut length, mut carry) = ([0; USUAL_CAPACITY + GROWTH], 0, 0);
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
        while (index < length || rest != 0) && self.length < USUAL_CAPACITY {
            rest = rest * 10 + u128::from(if index < length { self.buffer[index] } else { 0 });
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

    /// The nearest float.
    pub(super) fn to_float<F: FromStr>(self) -> Option<F> {
        /// The digits, with room for a sign, `0.` and any exponent.
        const TEXT_LENGTH: usize = USUAL_CAPACITY + 32;

        struct Buffer([u8; TEXT_LENGTH], usize);

        impl Write for Buffer {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                let start = self.1;
                self.1 += text.len();
                self.0.get_mut(start..self.1).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
                Ok(())
            }
        }

        let mut text = Buffer([0; TEXT_LENGTH], 0);
        text.write_str(if self.negative { "-0." } else { "0." }).ok()?;
        self.digits().iter().try_for_each(|digit| text.write_char(char::from(b'0' + digit))).ok()?;
        write!(text, "e{}", self.point).ok()?;
        str::from_utf8(&text.0[..text.1]).ok()?.parse().ok()
    }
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
