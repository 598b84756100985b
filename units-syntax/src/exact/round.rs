//! The one rounding of an exact number to a float.

use super::arithmetic::{divide, multiply, power, widening};
use super::fraction::Fraction;
use super::natural::Natural;
use super::real::{FULL, LOST, QUICK, Real};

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
        if self.digits == Self::F64.digits && (top | bottom) >> Self::F64.digits == 0 {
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
        let halves = (value >> (dropped - 1)) as u64;
        let up = halves & 1 == 1 && (inexact || halves & 2 != 0 || value << (129 - dropped) != 0);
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

/// The powers of five that fit `u64`.
pub(super) const FIVES: [u64; 28] = {
    let (mut powers, mut index) = ([1; 28], 1);
    while index < powers.len() {
        powers[index] = powers[index - 1] * 5;
        index += 1;
    }
    powers
};

/// `numerator / denominator * 10^power_of_ten`, correctly rounded: 0 or infinity out of range.
///
/// A zero denominator gives what float division does.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub const fn fraction_to_f64(numerator: u128, denominator: u128, power_of_ten: i32) -> f64 {
    let count = power_of_ten.unsigned_abs() as usize;
    if count < FIVES.len() && (numerator | denominator) >> 53 == 0 {
        let (up, down) = if power_of_ten < 0 { (1, FIVES[count]) } else { (FIVES[count], 1) };
        let (top, bottom) = (widening(numerator as u64, up), widening(denominator as u64, down));
        if (top | bottom) >> 53 == 0 {
            // Both operands are exact, and so is the scaling by a power of two: only the division rounds.
            return top as i64 as f64 / bottom as i64 as f64 * f64::from_bits(((1023 + power_of_ten) as u64) << 52);
        }
    }
    long_fraction_to_f64(numerator, denominator, power_of_ten)
}

#[cold]
#[inline]
const fn long_fraction_to_f64(numerator: u128, denominator: u128, power_of_ten: i32) -> f64 {
    if numerator == 0 || denominator == 0 {
        return numerator as f64 / denominator as f64;
    }
    let (format, count, down) = (Format::F64, power_of_ten.unsigned_abs(), power_of_ten < 0);
    if let Some(fives) = power(5, count)
        && let Some(scaled) = multiply(fives, if down { denominator } else { numerator })
    {
        let (top, bottom) = if down { (numerator, scaled) } else { (scaled, denominator) };
        return f64::from_bits(format.encode(format.round_fraction(top, bottom, power_of_ten as i64)));
    }
    let mut precision = QUICK;
    loop {
        let fives = Real::new(5).whole_power(count, precision);
        let (top, bottom) = (Real::new(numerator), Real::new(denominator));
        let mut value = if down {
            top.over(&bottom.times(&fives, precision), precision)
        } else {
            top.times(&fives, precision).over(&bottom, precision)
        };
        value.exponent += power_of_ten as i64;
        if let Some(rounded) = format.round_real(&value, precision) {
            return f64::from_bits(format.encode(rounded));
        }
        precision = FULL;
    }
}
