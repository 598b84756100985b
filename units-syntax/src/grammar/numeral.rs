//! A decimal number, as it was written and as its value.

use super::{Cause, MAX_EXPONENT};

/// Any number of so many digits fits a `u128`.
const MAX_DIGITS: u32 = 38;

/// `digits` × 10^`exponent`. From a [`Numeral`], `digits` is no multiple of ten, unless it is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    /// The significant digits.
    pub digits: u128,
    /// The power of ten.
    pub exponent: i32,
}

/// A decimal number that is still text, so that it may have any number of digits.
///
/// For `-1 500.25e3`, `digits` is `"1 500.25"` and `tens` is 1: the size is 150025 × 10¹.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeral<'a> {
    /// Whether a minus was written, even before a zero.
    pub is_negative: bool,
    /// The ASCII digits in this make one whole number, whatever stands between them.
    pub digits: &'a str,
    /// The power of ten that multiplies that whole number.
    pub tens: i32,
}

impl Numeral<'_> {
    /// The value of each digit, from the left.
    #[inline]
    pub fn digit_values(self) -> impl Iterator<Item = u8> {
        self.digits.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0')
    }

    /// Whether the number is really zero. `1e-999` is not, although it becomes zero as a float.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.digit_values().all(|digit| digit == 0)
    }

    /// The whole number that the digits make, if it fits.
    #[inline]
    pub fn significand(self) -> Option<u64> {
        /// So many digits always fit, and adding them up with no checks is quicker.
        const ALWAYS_FITS: usize = u64::MAX.ilog10() as usize;

        if self.digits.len() <= ALWAYS_FITS {
            return Some(self.digit_values().fold(0, |number, digit| number * 10 + u64::from(digit)));
        }
        self.digit_values().try_fold(0_u64, |number, digit| number.checked_mul(10)?.checked_add(digit.into()))
    }

    /// The size of the number, if it has at most 38 significant digits.
    pub fn decimal(self) -> Option<Decimal> {
        // Zeros are held back until another digit follows, since those at the end go into the exponent.
        let (mut digits, mut count, mut held_zeros) = (0_u128, 0, 0);
        for digit in self.digit_values() {
            if digit == 0 {
                held_zeros += u32::from(digits != 0);
                continue;
            }
            count += held_zeros + 1;
            if count > MAX_DIGITS {
                return None;
            }
            // On a microcontroller, this loop takes far less flash than `pow`.
            for _ in 0..=held_zeros {
                digits *= 10;
            }
            digits += u128::from(digit);
            held_zeros = 0;
        }
        Some(Decimal { digits, exponent: self.tens + held_zeros.cast_signed() })
    }

    /// The size of the number as the factor of a unit.
    ///
    /// # Errors
    ///
    /// If it is zero or past a limit.
    pub fn factor(self) -> Result<Decimal, Cause> {
        let decimal = self.decimal().ok_or(Cause::TooManyDigits)?;
        if decimal.digits == 0 {
            return Err(Cause::Zero);
        }
        if decimal.exponent.abs() > MAX_EXPONENT {
            return Err(Cause::ExponentTooLarge);
        }
        Ok(decimal)
    }
}
