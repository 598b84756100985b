//! Fractions of up to a thousand bits, for the number types that are converted exactly and then rounded once: decimals and
//! fixed point.

use core::cmp::Ordering;

use super::fraction::Fraction;
use super::magnitude::Magnitude;
use super::natural::Natural;
use super::offset::Offset;
use super::wide::{Wide, coefficients};

/// A signed fraction that is never reduced, since it lives for only a few operations. An operation gives `None` if its
/// result would have too many bits.
#[derive(Clone, Copy, Debug)]
pub struct LongFraction {
    is_negative: bool,
    numerator: Natural,
    denominator: Natural,
}

/// The product, if it leaves a bit to spare for a sum.
#[inline]
fn product(left: &Natural, right: &Natural) -> Option<Natural> {
    if left.bits() + right.bits() < Natural::MAX_BITS { Some(left.times(right)) } else { None }
}

impl LongFraction {
    /// The same number, with room to grow.
    #[inline]
    #[must_use]
    pub const fn new(fraction: Fraction) -> Self {
        Self {
            is_negative: fraction.is_negative(),
            numerator: Natural::new(fraction.numerator()),
            denominator: Natural::new(fraction.denominator()),
        }
    }

    /// `self * base^exponent`, for a `base` of at least 2.
    #[inline]
    #[must_use]
    pub fn times_power(mut self, base: u8, exponent: i32) -> Option<Self> {
        let base = u128::from(base);
        let scaled = if exponent < 0 { &mut self.denominator } else { &mut self.numerator };
        let (mut left, most_at_once) = (exponent.unsigned_abs(), u128::MAX.ilog(base));
        while left > 0 && !scaled.is_zero() {
            let step = left.min(most_at_once);
            *scaled = product(scaled, &Natural::new(base.pow(step)))?;
            left -= step;
        }
        Some(self)
    }

    /// `-self`.
    #[inline]
    #[must_use]
    pub const fn negated(self) -> Self {
        Self { is_negative: !self.is_negative, ..self }
    }

    /// `self + other`.
    #[inline]
    #[must_use]
    pub fn checked_add(&self, other: &Self) -> Option<Self> {
        let (left, right, denominator) = self.on_common_denominator(other)?;
        let (is_negative, numerator) = Natural::signed_sum((self.is_negative, &left), (other.is_negative, &right));
        Some(Self { is_negative, numerator, denominator })
    }

    /// `self % other`, which has the sign of `self`. `None` too if `other` is zero.
    #[inline]
    #[must_use]
    pub fn checked_rem(&self, other: &Self) -> Option<Self> {
        let (left, right, denominator) = self.on_common_denominator(other)?;
        if right.is_zero() {
            return None;
        }
        Some(Self { is_negative: self.is_negative, numerator: left.divided(&right).1, denominator })
    }

    /// How it compares with zero.
    #[inline]
    #[must_use]
    pub const fn sign(&self) -> Ordering {
        if self.numerator.is_zero() {
            Ordering::Equal
        } else if self.is_negative {
            Ordering::Less
        } else {
            Ordering::Greater
        }
    }

    /// The nearest whole number, with a half going away from zero. `None` if its size does not fit a `u128`.
    #[inline]
    #[must_use]
    pub fn rounded(&self) -> Option<Fraction> {
        let (quotient, rest) = self.numerator.divided(&self.denominator);
        let goes_outwards = rest.compare(&self.denominator.minus(&rest)).is_ge();
        Some(Fraction::whole(self.is_negative, quotient.to_u128()?.checked_add(goes_outwards.into())?))
    }

    /// The two numerators, and then the denominator.
    #[inline]
    fn on_common_denominator(&self, other: &Self) -> Option<(Natural, Natural, Natural)> {
        Some((
            product(&self.numerator, &other.denominator)?,
            product(&other.numerator, &self.denominator)?,
            product(&self.denominator, &other.denominator)?,
        ))
    }
}

/// Works out `x * factor + offset` on a [`LongFraction`]. It is exact, except that π and roots are taken to 384 bits.
#[derive(Clone, Copy, Debug)]
pub struct LongScale(Wide);

impl LongScale {
    /// `None` if the factor and the offset have too many bits.
    #[inline]
    #[must_use]
    pub const fn new(factor: &Magnitude, offset: &Offset) -> Option<Self> {
        Some(Self(some!(coefficients(factor, offset))))
    }

    /// `x * factor + offset`.
    #[inline]
    #[must_use]
    pub fn apply(&self, x: &LongFraction) -> Option<LongFraction> {
        let Wide { multiplier, addend: (is_addend_negative, addend), divisor, .. } = &self.0;
        let (is_negative, numerator) = Natural::signed_sum(
            (x.is_negative, &product(&x.numerator, multiplier)?),
            (*is_addend_negative, &product(addend, &x.denominator)?),
        );
        Some(LongFraction { is_negative, numerator, denominator: product(&x.denominator, divisor)? })
    }
}
