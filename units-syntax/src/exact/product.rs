//! The plan that multiplies a product or a quotient of integers by a factor, and rounds once.

use core::cmp::Ordering;

use super::magnitude::Magnitude;
use super::natural::Natural;
use super::offset::Offset;
use super::primitive::{Primitive, Word, fit, from_parts, to_parts, wrap};
use super::wide::coefficients;

/// The largest coefficient, which leaves room to multiply by two operands.
const MAX_BITS: u32 = Natural::MAX_BITS - 256;

/// Works out `a * b * factor` or `a * factor / b` to the nearest integer, with no overflow on the way and no floats.
///
/// A rational factor is applied exactly. π and roots are taken to 384 bits, which decides the rounding of any result
/// that is more than 2⁻²⁵⁰ from a half.
#[derive(Clone, Copy, Debug)]
pub struct ProductScale {
    /// The numerator and the denominator, if they fit machine words.
    short: Option<(u128, u128)>,
    long: (Natural, Natural),
}

/// A quotient rounded down, and how the fraction that was cut off compares with 1/2.
type Floored = (u128, Ordering);

impl ProductScale {
    /// `None` if the numerator or the denominator of the factor has over 832 bits.
    #[inline]
    #[must_use]
    pub const fn new(factor: &Magnitude) -> Option<Self> {
        let short = factor.as_fraction();
        let long = if let Some((top, bottom)) = short {
            (Natural::new(top), Natural::new(bottom))
        } else {
            let plan = some!(coefficients(factor, &Offset::ZERO));
            (plan.multiplier, plan.divisor)
        };
        if long.0.bits() <= MAX_BITS && long.1.bits() <= MAX_BITS { Some(Self { short, long }) } else { None }
    }

    /// `left * right * factor`, with a half going away from zero. `None` if that does not fit `T`.
    #[cfg_attr(not(unoptimised), inline(always))]
    #[must_use]
    pub fn product<T: Primitive>(&self, left: T, right: T) -> Option<T> {
        let most = largest_size::<T>();
        self.nearest([left, right, wrap(1)], [most, most, 1])
    }

    /// `left * factor / right`, with a half going away from zero. `None` if `right` is 0, or that does not fit `T`.
    #[cfg_attr(not(unoptimised), inline(always))]
    #[must_use]
    pub fn quotient<T: Primitive>(&self, left: T, right: T) -> Option<T> {
        let most = largest_size::<T>();
        if right.to_wrapped() == 0 { None } else { self.nearest([left, wrap(1), right], [most, 1, most]) }
    }

    /// `significand * 2^exponent * factor`, with a half going to the even number. `None` if that does not fit.
    #[inline]
    #[must_use]
    pub fn binary(&self, significand: u64, exponent: i32) -> Option<u128> {
        let (size, half) = if let Some(power) = 1_u128.checked_shl(exponent.unsigned_abs()) {
            let (up, down) = if exponent < 0 { (1, power) } else { (power, 1) };
            self.floored([significand.into(), up, down])?
        } else {
            let (top, bottom) = (self.long.0.times(&Natural::new(significand.into())), self.long.1);
            // A shift is made only where the result is near the range of `u128`, so it stays within a `Natural`.
            match i64::from(top.bits()) + i64::from(exponent) - i64::from(bottom.bits()) {
                order if order < -1 || top.is_zero() => (0, Ordering::Less),
                // The order is right to within one, so this is surely past `u128`.
                order if order > i64::from(u128::BITS) + 1 => return None,
                _ if exponent < 0 => divide_long(&top, &bottom.shifted_left(exponent.unsigned_abs()))?,
                _ => divide_long(&top.shifted_left(exponent.unsigned_abs()), &bottom)?,
            }
        };
        size.checked_add((half.is_gt() || half.is_eq() && size % 2 == 1).into())
    }

    /// `a * b * factor / c`. The operands are at most `limits`, which are constant, so the optimiser keeps one branch.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn nearest<T: Primitive>(&self, operands: [T; 3], limits: [u128; 3]) -> Option<T> {
        if let Some(factor) = self.short
            && let Some((top, bottom)) = try_terms(factor, limits)
        {
            let is_signed = T::LEAST < 0;
            // The highest bit that a word must have for the largest operands, with one more for a sign.
            let highest_bit = top.saturating_add(bottom / 2).max(bottom).ilog2() + u32::from(is_signed);
            match (is_signed, highest_bit) {
                (false, ..32) => return in_word::<T, u32>(factor, operands),
                (true, ..32) => return in_word::<T, i32>(factor, operands),
                (false, ..64) => return in_word::<T, u64>(factor, operands),
                (true, ..64) => return in_word::<T, i64>(factor, operands),
                (false, ..127) => return in_word::<T, u128>(factor, operands),
                (true, ..128) => return in_word::<T, i128>(factor, operands),
                _ => {}
            }
        }
        let [a, b, c] = operands.map(to_parts);
        let (size, half) = self.floored([a.1, b.1, c.1])?;
        from_parts(a.0 ^ b.0 ^ c.0, size.checked_add(half.is_ge().into())?)
    }

    /// `a * b * factor / c`, for operands of any size.
    #[inline]
    fn floored(&self, operands: [u128; 3]) -> Option<Floored> {
        if let Some((top, bottom)) = self.short.and_then(|factor| try_terms(factor, operands)) {
            let (quotient, rest) = top.div_rem(bottom);
            return Some((quotient, rest.cmp(&(bottom - rest))));
        }
        let [a, b, c] = operands.map(Natural::new);
        divide_long(&self.long.0.times(&a.times(&b)), &self.long.1.times(&c))
    }
}

#[inline(always)]
fn largest_size<T: Primitive>() -> u128 {
    T::GREATEST.max(T::LEAST.unsigned_abs())
}

/// The numerator and the denominator of `a * b * factor / c`, if they fit.
#[inline(always)]
fn try_terms((top, bottom): (u128, u128), [a, b, c]: [u128; 3]) -> Option<(u128, u128)> {
    Some((a.checked_mul(b)?.checked_mul(top)?, c.checked_mul(bottom)?))
}

/// For a word that holds the denominator, and the numerator with half of that added to its size.
#[inline(always)]
fn in_word<T: Primitive, W: Word>(factor: (u128, u128), [a, b, c]: [T; 3]) -> Option<T> {
    let (top, bottom) = (wrap::<T, W>(a) * wrap(b) * wrap(factor.0), wrap::<T, W>(c) * wrap(factor.1));
    let half = bottom.div_rem(W::ONE + W::ONE).0;
    fit(if (top < W::ZERO) == (bottom < W::ZERO) { top + half } else { top - half }.div_rem(bottom).0)
}

#[inline]
fn divide_long(top: &Natural, bottom: &Natural) -> Option<Floored> {
    let (quotient, rest) = top.divided(bottom);
    Some((quotient.to_u128()?, rest.compare(&bottom.minus(&rest))))
}
