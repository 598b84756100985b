//! Positive reals to a chosen precision: powers, roots and π.

use super::arithmetic::{divide, widening};
use super::logarithm::binary_logarithm;
use super::natural::Natural;
use crate::Ratio;

/// The precision in bits that settles nearly every rounding.
pub(super) const QUICK: u32 = 128;
/// The precision in bits for the rest.
pub(super) const FULL: u32 = 512;
/// How many of those bits may be wrong in a magnitude: an exponent of 2³¹ on each of 40 bases multiplies the few
/// units that each step loses by less than 2⁴⁴.
pub(super) const LOST: u32 = 48;

/// How many bits of [`Real::rough_root`] are right.
const ROUGH_BITS: u32 = 44;

/// `mantissa * 2^exponent`. Each operation truncates to the precision that it is given.
#[derive(Clone, Copy)]
pub(super) struct Real {
    pub mantissa: Natural,
    pub exponent: i64,
}

impl Real {
    pub const ONE: Self = Self::new(1);
    /// The first 512 bits of π.
    pub const PI: Self = Self {
        mantissa: Natural::from_limbs(&[
            0x4fe1_356d_6d51_c245,
            0x302b_0a6d_f25f_1437,
            0xef95_19b3_cd3a_431b,
            0x514a_0879_8e34_04dd,
            0x020b_bea6_3b13_9b22,
            0x2902_4e08_8a67_cc74,
            0xc4c6_628b_80dc_1cd1,
            0xc90f_daa2_2168_c234,
        ]),
        exponent: -510,
    };

    #[inline]
    pub const fn new(value: u128) -> Self {
        Self { mantissa: Natural::new(value), exponent: 0 }
    }

    /// The `n` for which the value is in `2^(n - 1)..2^n`.
    #[inline]
    pub const fn order(&self) -> i64 {
        self.exponent + self.mantissa.bits() as i64
    }

    /// The value as a whole number of `2^exponent`, rounded down.
    #[inline]
    pub const fn in_units_of(&self, exponent: i64) -> Natural {
        if exponent >= self.exponent {
            self.mantissa.shifted_right((exponent - self.exponent) as u64)
        } else {
            self.mantissa.shifted_left((self.exponent - exponent) as u32)
        }
    }

    #[inline]
    pub const fn truncated(self, precision: u32) -> Self {
        let exponent = self.order() - precision as i64;
        if exponent <= self.exponent { self } else { Self { mantissa: self.in_units_of(exponent), exponent } }
    }

    #[inline]
    pub const fn times(&self, other: &Self, precision: u32) -> Self {
        Self { mantissa: self.mantissa.times(&other.mantissa), exponent: self.exponent + other.exponent }
            .truncated(precision)
    }

    #[inline]
    pub const fn over(&self, other: &Self, precision: u32) -> Self {
        let exponent = self.order() - (precision + other.mantissa.bits()) as i64;
        let mantissa = self.in_units_of(exponent).divided(&other.mantissa).0;
        Self { mantissa, exponent: exponent - other.exponent }.truncated(precision)
    }

    /// This to the size of `exponent`, whose sign is ignored. A root is taken only of a number in `1..=2^64`.
    #[inline]
    pub const fn power(&self, exponent: Ratio, precision: u32) -> Self {
        let base = self.truncated(precision);
        let base = if exponent.is_whole() { base } else { base.root(exponent.denominator() as u32, precision) };
        base.whole_power(exponent.numerator().unsigned_abs(), precision)
    }

    /// This to a whole power, by repeated squaring.
    #[inline]
    pub const fn whole_power(&self, exponent: u32, precision: u32) -> Self {
        if exponent == 0 {
            return Self::ONE;
        }
        let (mut result, mut bit) = (*self, exponent.ilog2());
        while bit > 0 {
            bit -= 1;
            result = result.times(&result, precision);
            if exponent >> bit & 1 == 1 {
                result = result.times(self, precision);
            }
        }
        result
    }

    /// The root by Newton's method, in which a guess `y` becomes `((degree - 1) y + self / y^(degree - 1)) / degree`.
    ///
    /// That about doubles the right bits at each step, but only from a good start, which the logarithm gives.
    #[inline]
    const fn root(&self, degree: u32, precision: u32) -> Self {
        let (weight, count) = (Natural::new(degree as u128 - 1), Natural::new(degree as u128));
        let mut root = self.rough_root(degree);
        // A step squares the relative error and multiplies it by half the degree.
        let mut correct_bits = ROUGH_BITS;
        while correct_bits < precision {
            let exponent = root.order() - precision as i64 - 2;
            let other = self.over(&root.whole_power(degree - 1, precision), precision);
            let sum = root.in_units_of(exponent).times(&weight).plus(&other.in_units_of(exponent));
            root = Self { mantissa: sum.divided(&count).0, exponent }.truncated(precision);
            correct_bits = 2 * correct_bits - degree.ilog2() - 1;
        }
        root
    }

    /// The root to at least [`ROUGH_BITS`], as `2^(log2(self) / degree)` in fixed point with 56 fraction bits.
    #[inline]
    const fn rough_root(&self, degree: u32) -> Self {
        const POINT: u32 = 56;
        const LN_2: u64 = (core::f64::consts::LN_2 * (1_u64 << POINT) as f64) as u64;

        // The leading 64 bits give the logarithm's fraction, and the order gives its whole part.
        let leading = self.in_units_of(self.order() - 64).low() as u64;
        let fraction = binary_logarithm(leading, POINT) % (1 << POINT);
        let logarithm = divide(((self.order() - 1) as u128) << POINT | fraction, degree as u128).0;

        // Two to the power of the fraction is the exponential of that times ln 2, by its Taylor series.
        let argument = widening(logarithm as u64 % (1 << POINT), LN_2) >> POINT;
        let (mut sum, mut term, mut index) = (0, 1 << POINT, 1);
        while term != 0 {
            sum += term;
            term = divide(widening(term as u64, argument as u64) >> POINT, index).0;
            index += 1;
        }
        Self { mantissa: Natural::new(sum), exponent: (logarithm >> POINT) as i64 - POINT as i64 }
    }
}
