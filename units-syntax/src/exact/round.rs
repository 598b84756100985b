//! The one rounding of an exact number to a float.

use super::arithmetic::divide;
use super::fraction::Fraction;
use super::natural::Natural;
use super::real::{FULL, LOST, Real};

/// A binary floating-point format.
#[derive(Clone, Copy)]
pub(super) struct Format {
    /// The bits of the significand, the implied one included.
    pub digits: u32,
    /// The exponent of the smallest subnormal number.
    lowest: i64,
}

/// `significand * 2^exponent`. The significand has all of its format's digits unless the number is subnormal.
#[derive(Clone, Copy)]
pub(super) struct Rounded {
    pub significand: u64,
    pub exponent: i64,
}

impl Format {
    pub const F32: Self = Self { digits: 24, lowest: -149 };
    pub const F64: Self = Self { digits: 53, lowest: -1074 };

    /// The same precision, with no underflow.
    #[inline]
    pub const fn unbounded(self) -> Self {
        Self { digits: self.digits, lowest: i64::MIN / 2 }
    }

    /// Whether a positive whole number needs no rounding.
    #[inline]
    pub const fn holds(self, whole: u128) -> bool {
        whole >> whole.trailing_zeros() >> self.digits == 0
    }

    /// Whether this whole number and every smaller one need no rounding.
    #[inline]
    pub const fn holds_up_to(self, whole: u128) -> bool {
        whole >> self.digits == 0
    }

    /// The exponent of the largest power of two in range.
    #[inline]
    pub const fn highest_order(self) -> i64 {
        2 - self.lowest - self.digits as i64
    }

    /// Whether the encoding of a positive number is neither subnormal nor infinite.
    #[inline]
    pub const fn is_normal(self, encoding: u64) -> bool {
        encoding >> (self.digits - 1) != 0 && encoding < self.infinity()
    }

    /// The encoding of infinity.
    #[inline]
    pub const fn infinity(self) -> u64 {
        (2 * self.highest_order() as u64 + 1) << (self.digits - 1)
    }

    /// The IEEE 754 encoding: infinity if the number is too large.
    #[inline]
    pub const fn encode(self, number: Rounded) -> u64 {
        // The significand's leading bit adds the last 1 to the exponent field.
        let field = number.exponent - self.lowest;
        if field >= 2 * self.highest_order() {
            self.infinity()
        } else {
            ((field as u64) << (self.digits - 1)) + number.significand
        }
    }

    /// The number with this encoding, which is normal.
    #[inline]
    pub const fn decode(self, encoding: u64) -> Rounded {
        let field = (encoding >> (self.digits - 1)) - 1;
        Rounded { significand: encoding - (field << (self.digits - 1)), exponent: self.lowest + field as i64 }
    }

    /// Whether a fraction is negative, and the encoding of its size.
    #[inline]
    pub const fn encode_fraction(self, fraction: Fraction) -> (bool, u64) {
        if fraction.is_zero() {
            return (false, 0);
        }
        (fraction.is_negative(), self.encode_quotient(fraction.numerator(), fraction.denominator()))
    }

    /// The encoding of a positive fraction.
    #[inline]
    pub const fn encode_quotient(self, top: u128, bottom: u128) -> u64 {
        if self.digits == Self::F64.digits && self.holds_up_to(top | bottom) {
            // Both operands are exact, so the processor's division is the one rounding.
            return (top as i64 as f64 / bottom as i64 as f64).to_bits();
        }
        self.encode(self.round_fraction(top, bottom, 0))
    }

    /// Rounds `value * 2^exponent`, or a little more if `inexact`, half to even. The value is not zero, and has more
    /// bits than the format if it is inexact.
    #[inline]
    const fn round(self, value: u128, exponent: i64, inexact: bool) -> Rounded {
        let spare = value.leading_zeros();
        let (value, exponent) = (value << spare, exponent - spare as i64);
        let mut last = exponent + 128 - self.digits as i64;
        if last < self.lowest {
            last = self.lowest;
        }
        let dropped = last - exponent;
        if dropped > 128 {
            return Rounded { significand: 0, exponent: last };
        }
        // The result in halves of its last place, rounded down.
        let halves = (value >> (dropped - 1)) as u64;
        let (reaches_half, is_odd) = (halves & 1 != 0, halves & 2 != 0);
        let up = reaches_half && (inexact || is_odd || value << (129 - dropped) != 0);
        let significand = (halves >> 1) + up as u64;
        let carry = significand >> self.digits;
        Rounded { significand: significand >> carry, exponent: last + carry as i64 }
    }

    /// Rounds a positive `numerator / denominator * 2^exponent`.
    #[inline]
    pub const fn round_fraction(self, numerator: u128, denominator: u128, exponent: i64) -> Rounded {
        let (spare, twos) = (numerator.leading_zeros(), denominator.trailing_zeros());
        let (top, bottom) = (numerator << spare, denominator >> twos);
        let exponent = exponent - spare as i64 - twos as i64;
        // With so short a divisor, one division gives more bits than the format has. A longer one needs 64 more on top.
        if bottom >> (126 - self.digits) == 0 {
            let (quotient, rest) = divide(top, bottom);
            return self.round(quotient, exponent, rest != 0);
        }
        let (quotient, rest) = Natural::from_limbs(&[0, top as u64, (top >> 64) as u64]).divided(&Natural::new(bottom));
        self.round(quotient.low(), exponent - 64, !rest.is_zero())
    }

    #[inline]
    const fn round_natural(self, value: &Natural, exponent: i64) -> Rounded {
        let excess = value.bits().saturating_sub(128);
        self.round(value.shifted_right(excess as u64).low(), exponent + excess as i64, value.trailing_zeros() < excess)
    }

    /// Rounds a number that is within `2^doubt` units of `value`, which is larger than that.
    ///
    /// `Err` says that the bounds round differently, and holds the result if the number is exactly half way.
    #[inline]
    pub const fn round_within(self, value: &Real, doubt: u32) -> Result<Rounded, Rounded> {
        let error = Natural::ONE.shifted_left(doubt);
        let low = self.round_natural(&value.mantissa.minus(&error), value.exponent);
        let high = self.round_natural(&value.mantissa.plus(&error), value.exponent);
        if low.significand == high.significand && low.exponent == high.exponent {
            Ok(low)
        } else {
            Err(if low.significand & 1 == 0 { low } else { high })
        }
    }

    /// Rounds a number that was worked out to `precision` bits. `None` asks for [`FULL`] precision, where a number
    /// that agrees with a tie to over 460 bits is taken to be that tie.
    #[inline]
    pub const fn round_real(self, value: &Real, precision: u32) -> Option<Rounded> {
        let exponent = value.order() - precision as i64;
        match self.round_within(&Real { mantissa: value.in_units_of(exponent), exponent }, LOST) {
            Err(_) if precision < FULL => None,
            Ok(rounded) | Err(rounded) => Some(rounded),
        }
    }
}
