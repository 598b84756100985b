//! A number as decimal digits, so that a change of prefix moves the point and rounds nothing.

use core::fmt::{self, Display, Formatter, Write};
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

#[deferred]
impl Decimal {
    pub(in crate::format) const ZERO: Self =
        Self { digits: [0; CAPACITY], length: 0, point: 0, negative: false, inexact: false };

    /// The finite number that `text` prints, without an exponent.
    pub(super) fn read(text: fmt::Arguments<'_>) -> Self {
        struct Reader {
            number: Decimal,
            in_fraction: bool,
        }

        #[deferred]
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
        reader.number.trimmed()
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

    fn trimmed(mut self) -> Self {
        self.length = self.digits().iter().rposition(|&digit| digit != 0).map_or(0, |last| last + 1);
        self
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
        let length = i64::try_from(places).ok().and_then(|places| usize::try_from(self.point + places + 1).ok());
        length == Some(self.length) && self.digits().last() == Some(&5)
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
        let count = |count: usize| i64::try_from(count).map_err(|_| fmt::Error);
        let places = match places {
            Some(places) => count(places)?,
            None if self.is_zero() => 0,
            None => count(self.length)? - self.point,
        };
        f.write_str(if places > 0 { "." } else { "" })?;
        (0..places).try_for_each(|place| f.write_char(char::from(b'0' + self.digit(self.point + place))))
    }

    /// This times a product of powers. `None` if that is irrational or far too long.
    pub(super) fn times(mut self, powers: &(impl Iterator<Item = (u64, Ratio)> + Clone)) -> Option<Self> {
        // Multiplying before dividing keeps the result exact whenever it has a finite number of digits.
        for dividing in [false, true] {
            for (base, power) in powers.clone().filter(|(_, power)| power.is_negative() == dividing) {
                if base == PI || !power.is_whole() || power.numerator().unsigned_abs() > HIGHEST_POWER {
                    return None;
                }
                self = self.scaled(base, power.numerator().into());
            }
        }
        Some(self)
    }

    /// This times `base` to the power `exponent`.
    pub(super) fn scaled(mut self, base: u64, exponent: i64) -> Self {
        if base == 10 {
            self.point += exponent;
            return self;
        }
        let mut left = exponent.unsigned_abs();
        while left > 0 {
            let step = u64::MAX.ilog(base).min(left.try_into().unwrap_or(u32::MAX));
            let operand = u128::from(base.pow(step));
            self = if exponent < 0 { self.divided(operand) } else { self.multiplied(operand) };
            left -= u64::from(step);
        }
        self
    }

    fn multiplied(&self, factor: u128) -> Self {
        /// The digits of the largest factor.
        const GROWTH: u8 = 20;
        let (mut product, mut carry) = ([0; CAPACITY + GROWTH as usize], 0);
        let product = &mut product[..self.length + usize::from(GROWTH)];
        let mut digits = self.digits().iter().rev();
        for place in product.iter_mut().rev() {
            carry += factor * u128::from(digits.next().copied().unwrap_or(0));
            (*place, carry) = ((carry % 10) as u8, carry / 10);
        }
        let mut result = Self { length: 0, point: self.point + i64::from(GROWTH), ..*self };
        for &digit in &*product {
            result.push(digit);
        }
        result.trimmed()
    }

    fn divided(&self, divisor: u128) -> Self {
        let (mut result, mut rest, mut digits) = (Self { length: 0, ..*self }, 0, self.digits().iter());
        while (digits.len() > 0 || rest != 0) && result.length < CAPACITY {
            rest = rest * 10 + u128::from(digits.next().copied().unwrap_or(0));
            result.push((rest / divisor % 10) as u8);
            rest %= divisor;
        }
        result.inexact |= rest != 0;
        result.trimmed()
    }

    /// Rounded to `places` after the point. A half goes to the even digit, as it does when Rust prints a float.
    fn rounded(mut self, places: i64) -> Self {
        let end = self.point + places;
        let Ok(kept) = usize::try_from(end) else { return Self { length: 0, ..self } };
        let is_past_half = self.length > kept + 1 || self.inexact;
        let goes_up = self.digit(end) > 5 || self.digit(end) == 5 && (is_past_half || self.digit(end - 1) % 2 == 1);
        self.length = self.length.min(kept);
        if goes_up {
            if let Some(last) = self.digits().iter().rposition(|&digit| digit != 9) {
                self.digits[last] += 1;
                self.length = last + 1;
            } else {
                (self.digits[0], self.length, self.point) = (1, 1, self.point + 1);
            }
        }
        self.trimmed()
    }

    /// The nearest float.
    pub(super) fn to_float<F: FromStr>(self) -> Option<F> {
        struct Buffer([u8; CAPACITY + 32], usize);

        #[deferred]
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

/// Prints as a float does. A width always pads with zeros, since that is all that the layout of a quantity asks.
#[deferred]
impl Display for Decimal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let count = |count: usize| i64::try_from(count).map_err(|_| fmt::Error);
        let places = match f.precision() {
            Some(places) => count(places)?,
            None if self.is_zero() => 0,
            None => (count(self.length)? - self.point).max(0),
        };
        let number = self.rounded(places);
        let sign = if number.negative {
            "-"
        } else if f.sign_plus() {
            "+"
        } else {
            ""
        };
        let room = count(f.width().unwrap_or(0))? - count(sign.len())? - places - i64::from(places > 0);
        let whole_digits = room.max(if number.reaches_one() { number.point } else { 1 });
        f.write_str(sign)?;
        (-whole_digits..places).try_for_each(|place| {
            f.write_str(if place == 0 { "." } else { "" })?;
            f.write_char(char::from(b'0' + number.digit(number.point + place)))
        })
    }
}
