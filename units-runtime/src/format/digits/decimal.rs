//! The type [`Digits`]: reading a number into decimal digits, rounding them and printing them.

use core::fmt::{self, Formatter, Write};
use core::ops::Range;

/// Enough digits for any integer divided by any binary prefix that leaves it above 1.
pub(super) const USUAL_CAPACITY: usize = 160;

/// `0.d₁d₂… × 10^point`. The digits neither start nor end with a zero, and zero has none.
#[derive(Clone, Copy)]
pub(crate) struct Digits<const CAPACITY: usize = USUAL_CAPACITY> {
    pub(super) buffer: [u8; CAPACITY],
    pub(super) length: usize,
    pub(super) point: i64,
    pub(super) negative: bool,
    /// Whether digits past the capacity were cut off.
    pub(super) inexact: bool,
}

impl<const CAPACITY: usize> Digits<CAPACITY> {
    pub(crate) const ZERO: Self = Self { buffer: [0; CAPACITY], length: 0, point: 0, negative: false, inexact: false };

    /// The finite number that `text` prints, without an exponent.
    pub(crate) fn read(text: fmt::Arguments<'_>) -> Self {
        struct Reader<const CAPACITY: usize> {
            number: Digits<CAPACITY>,
            in_fraction: bool,
        }

        impl<const CAPACITY: usize> Write for Reader<CAPACITY> {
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

    pub(super) fn push(&mut self, digit: u8) {
        if self.length == 0 && digit == 0 {
            self.point -= 1;
        } else if self.length < CAPACITY {
            self.buffer[self.length] = digit;
            self.length += 1;
        } else {
            self.inexact |= digit != 0;
        }
    }

    pub(super) fn trim(&mut self) {
        while self.digits().last() == Some(&0) {
            self.length -= 1;
        }
    }

    pub(super) fn digits(&self) -> &[u8] {
        &self.buffer[..self.length]
    }

    /// The digit at this index, with zeros on either side.
    fn digit(&self, index: i64) -> u8 {
        usize::try_from(index).ok().and_then(|index| self.digits().get(index).copied()).unwrap_or(0)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.length == 0
    }

    pub(super) fn is_exact(&self) -> bool {
        !self.inexact
    }

    /// How many significant digits it has.
    pub(crate) fn length(&self) -> usize {
        self.length
    }

    /// The power of ten that the first digit counts in: 1 for 12.3, and −2 for 0.04. Zero has none.
    pub(crate) fn first_place(&self) -> Option<i64> {
        if self.is_zero() { None } else { Some(self.point - 1) }
    }

    /// Multiplies by ten to this power.
    pub(crate) fn move_point(&mut self, exponent: i64) {
        self.point += exponent;
    }

    /// Whether it lies half way between two numbers with this many places after the point.
    pub(super) fn is_tie(&self, places: usize) -> bool {
        count(self.length) == self.point + count(places) + 1 && self.digits().last() == Some(&5)
    }

    /// Whether the size is 1 or more.
    pub(in crate::format) fn reaches_one(&self) -> bool {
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
    pub(crate) fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let places = self.places(f.precision());
        let has_sign = self.negative || f.sign_plus();
        if has_sign {
            f.write_char(if self.negative { '-' } else { '+' })?;
        }
        let room_before_point = count(f.width().unwrap_or(0)) - i64::from(has_sign) - places - i64::from(places > 0);
        let whole_digits = if self.reaches_one() { self.point } else { 1 };
        self.write_places(f, -room_before_point.max(whole_digits)..places)
    }

    /// Rounds to so many significant digits.
    pub(crate) fn round_to_length(&mut self, length: usize) {
        self.round(count(length) - self.point);
    }

    /// Rounds to `places` after the point, or before it if they are negative. A half goes to the even digit, as it does
    /// when Rust prints a float.
    pub(crate) fn round(&mut self, places: i64) {
        let was_inexact = core::mem::take(&mut self.inexact);
        if self.point + places >= count(self.length) {
            return;
        }
        let Ok(kept) = usize::try_from(self.point + places) else {
            // Even the first digit is less than a tenth of the last place.
            self.length = 0;
            return;
        };
        let first_cut = self.buffer[kept];
        let is_past_half = self.length > kept + 1 || was_inexact;
        self.length = kept;
        let is_odd = self.digits().last().is_some_and(|digit| digit % 2 == 1);
        if first_cut > 5 || first_cut == 5 && (is_past_half || is_odd) {
            if let Some(last) = self.digits().iter().rposition(|&digit| digit != 9) {
                self.buffer[last] += 1;
                self.length = last + 1;
            } else {
                (self.buffer[0], self.length, self.point) = (1, 1, self.point + 1);
            }
        }
        self.trim();
    }
}

/// A number of digits, a width or a precision.
#[expect(clippy::cast_possible_wrap, reason = "each of those fits 16 bits")]
pub(super) fn count(count: usize) -> i64 {
    count as i64
}
