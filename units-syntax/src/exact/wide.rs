//! Integer conversions that need more than machine words.
//!
//! The factor and the offset are brought to one long denominator, and a value is converted by long division. π and
//! roots are rounded first, to so many bits that no result can tell the difference.

use core::cmp::Ordering;

use super::convergents::Convergents;
use super::magnitude::{Magnitude, PI};
use super::narrow::Narrow;
use super::natural::Natural;
use super::offset::Offset;
use super::real::{FULL, QUICK};
use super::rounding::Rounding;
use crate::Ratio;

/// The largest coefficient, which leaves room to multiply by an operand and add.
const MAX_BITS: u32 = Natural::MAX_BITS - 136;
/// The significant bits kept of an irrational number: far more than the 2 × 128 that tell it from every fraction of
/// two operands.
const IRRATIONAL_BITS: u32 = 384;
/// An operand, doubled so that halves count, is below 2 to this power.
const REACH: u32 = 130;

/// `(x * multiplier ± addend) / divisor`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wide {
    pub multiplier: Natural,
    /// Whether it is negative, and its size.
    pub addend: (bool, Natural),
    pub divisor: Natural,
    /// Whether the multiplier has only [`IRRATIONAL_BITS`] right.
    approximate: bool,
}

/// `digits * scale`, where the scale is rational.
#[derive(Clone, Copy)]
struct Term {
    digits: Natural,
    scale: Magnitude,
}

impl Term {
    const ONE: Self = Self { digits: Natural::ONE, scale: Magnitude::ONE };

    /// Rounds only π and the roots. Terms with a rational ratio get the same digits, so they still cancel exactly.
    #[inline]
    const fn new(value: &Magnitude) -> Option<Self> {
        let (mut scale, mut irrational, mut index) = (Magnitude::ONE, *value, 0);
        while index < value.powers().len() {
            let (base, exponent) = value.powers()[index];
            let whole = Ratio::whole(exponent.numerator().div_euclid(exponent.denominator()));
            if base != PI && !(scale.multiply(base, whole) && irrational.multiply(base, whole.negated())) {
                return None;
            }
            index += 1;
        }
        if irrational.is_one() { Some(Self { digits: Natural::ONE, scale }) } else { Self::rounded(&irrational, scale) }
    }

    /// `value * scale`, with the value rounded to [`IRRATIONAL_BITS`].
    #[inline]
    const fn rounded(value: &Magnitude, mut scale: Magnitude) -> Option<Self> {
        let value = value.approximate(FULL);
        let exponent = value.order() - IRRATIONAL_BITS as i64;
        // Rounding to nearest restores a root that is whole, as that of a base which is not prime can be.
        let digits = value.in_units_of(exponent - 1).plus(&Natural::ONE).shifted_right(1);
        let twos = digits.trailing_zeros();
        if scale.multiply(2, some!(Ratio::new(exponent + twos as i64, 1))) {
            Some(Self { digits: digits.shifted_right(twos as u64), scale })
        } else {
            None
        }
    }

    /// The term as a count of `unit`, which divides its scale. `None` if that is too large.
    #[inline]
    const fn count(mut self, unit: &Magnitude) -> Option<Natural> {
        if !self.scale.multiply_by(unit, Ratio::MINUS_ONE) {
            return None;
        }
        let (mut result, mut index) = (self.digits, 0);
        while index < self.scale.powers().len() {
            let (base, exponent) = self.scale.powers()[index];
            let (mut left, most) = (exponent.numerator() as u32, u128::MAX.ilog(base as u128));
            while left > 0 {
                let step = if left < most { left } else { most };
                result = result.times(&Natural::new((base as u128).pow(step)));
                if result.bits() > MAX_BITS {
                    return None;
                }
                left -= step;
            }
            index += 1;
        }
        Some(result)
    }
}

/// The coefficients of `x * factor + offset` on one divisor, with π and roots rounded. `None` if they are too large.
#[inline]
pub(super) const fn coefficients(factor: &Magnitude, offset: &Offset) -> Option<Wide> {
    Wide::over_common_divisor(&some!(Term::new(factor)), offset)
}

impl Wide {
    /// `None` if the coefficients are too large, and no smaller ones are known to give the same results.
    #[inline]
    pub const fn new(factor: &Magnitude, offset: &Offset) -> Option<Self> {
        let exact = if let Some(term) = Term::new(factor) { Self::over_common_divisor(&term, offset) } else { None };
        let plan = match exact {
            Some(plan) => plan,
            None => some!(Self::with_outsize_factor(factor, offset)),
        };
        if plan.approximate && plan.addend.1.is_zero() && !plan.is_decisive() { None } else { Some(plan) }
    }

    /// Counts the factor, each term of the offset and 1 in the largest unit that divides them all.
    #[inline]
    const fn over_common_divisor(factor: &Term, offset: &Offset) -> Option<Self> {
        let mut terms = [*factor; Offset::CAPACITY];
        let (mut unit, mut index) = (some!(factor.scale.common(&Magnitude::ONE)), 0);
        while index < offset.terms().len() {
            terms[index] = some!(Term::new(&offset.terms()[index].1));
            unit = some!(unit.common(&terms[index].scale));
            index += 1;
        }
        let mut addend = (false, Natural::ZERO);
        while index > 0 {
            index -= 1;
            let size = some!(terms[index].count(&unit));
            addend = Natural::signed_sum((addend.0, &addend.1), (offset.terms()[index].0, &size));
        }
        Some(Self {
            multiplier: some!(factor.count(&unit)),
            addend,
            divisor: some!(Term::ONE.count(&unit)),
            // A root that turned out whole has lost its trailing zeros, and is far shorter than a rounded number.
            approximate: factor.digits.bits() > IRRATIONAL_BITS - u64::BITS,
        })
    }

    /// Past a certain size only the sign of `x` matters, so a power of two can stand in for the factor.
    #[inline]
    const fn with_outsize_factor(factor: &Magnitude, offset: &Offset) -> Option<Self> {
        let mut plan = some!(Self::over_common_divisor(&Term::ONE, offset));
        let (order, divisor_bits, addend_bits) =
            (factor.approximate(QUICK).order(), plan.divisor.bits(), plan.addend.1.bits());
        let huge = addend_bits.saturating_sub(divisor_bits) + REACH;
        if order > huge as i64 + 1 && divisor_bits + huge <= MAX_BITS {
            // Every operand but 0 overflows.
            plan.multiplier = plan.divisor.shifted_left(huge);
        } else if order < -((divisor_bits + REACH) as i64) && divisor_bits + huge <= MAX_BITS {
            // No operand can move the result by as much as the offset's last place.
            plan.multiplier = Natural::ONE;
            plan.addend.1 = plan.addend.1.shifted_left(REACH);
            plan.divisor = plan.divisor.shifted_left(REACH);
        } else if addend_bits == 0 {
            // The factor is of ordinary size but very long, so it is rounded as an irrational one is.
            plan = some!(Self::over_common_divisor(&some!(Term::rounded(factor, Magnitude::ONE)), &Offset::ZERO));
            plan.approximate = true;
        } else {
            return None;
        }
        Some(plan)
    }

    #[inline]
    pub const fn from_narrow(plan: Narrow) -> Self {
        Self {
            multiplier: Natural::new(plan.multiplier),
            addend: (plan.addend < 0, Natural::new(plan.addend.unsigned_abs())),
            divisor: Natural::new(plan.divisor),
            approximate: false,
        }
    }

    /// Whether the error in the factor is too small to change any result. It could only matter by carrying the factor
    /// past a fraction of two operands, and the nearest of those is a convergent of the continued fraction.
    #[inline]
    const fn is_decisive(&self) -> bool {
        if self.multiplier.bits() > self.divisor.bits() + REACH {
            return true;
        }
        let mut walk = Convergents::new(self.multiplier, self.divisor);
        while walk.step_within(REACH - 1) {}
        // The distance to the convergent is `rest / (divisor * denominator)`.
        let error_bits = (self.multiplier.bits() + walk.denominators.1.bits() + 2).saturating_sub(IRRATIONAL_BITS);
        walk.rests.1.bits() > error_bits
    }

    /// For operands of up to each of `widths` bits, in ascending order, the simplest fraction that gives the same
    /// results as the factor: no fraction whose denominator is an operand, or twice one, lies between the two.
    #[inline]
    pub const fn stand_ins<const N: usize>(&self, widths: [u32; N]) -> [Option<Narrow>; N] {
        let (mut plans, mut index) = ([None; N], 0);
        if !self.addend.1.is_zero() {
            return plans;
        }
        let mut walk = Convergents::new(self.multiplier, self.divisor);
        while index < N {
            let width = widths[index];
            plans[index] = if self.multiplier.bits() > self.divisor.bits() + width {
                // Only 0 converts, whatever the factor is.
                Some(Narrow { multiplier: 1 << width, addend: 0, divisor: 1 })
            } else {
                while walk.step_within(width + 1) {}
                walk.simplest_beyond(width + 1)
            };
            index += 1;
        }
        plans
    }

    #[inline]
    fn numerator(&self, negative: bool, size: u128) -> (bool, Natural) {
        Natural::signed_sum((negative, &self.multiplier.times(&Natural::new(size))), (self.addend.0, &self.addend.1))
    }

    /// Operand and result are each whether the number is negative, and its size.
    #[inline]
    pub fn convert(&self, (negative, size): (bool, u128), rounding: Rounding) -> Option<(bool, u128)> {
        let (negative, top) = self.numerator(negative, size);
        let (quotient, rest) = top.divided(&self.divisor);
        let outwards =
            !rest.is_zero() && rounding.goes_outwards(negative, rest.shifted_left(1).compare(&self.divisor))?;
        Some((negative, quotient.to_u128()?.checked_add(u128::from(outwards))?))
    }

    #[inline]
    pub fn compare(&self, left: (bool, u128), right: (bool, u128)) -> Ordering {
        let (negative, top) = self.numerator(left.0, left.1);
        match Natural::signed_sum((negative, &top), (!right.0, &self.divisor.times(&Natural::new(right.1)))) {
            (true, _) => Ordering::Less,
            (false, difference) if difference.is_zero() => Ordering::Equal,
            (false, _) => Ordering::Greater,
        }
    }
}
