//! Positive reals as products of powers.

use core::fmt;

use super::arithmetic::{self, multiply, reduced};
use super::real::{FULL, QUICK, Real};
use super::round::{Format, Rounded};
use crate::Ratio;

/// The base that stands for π. Any other base is the number itself.
pub const PI: u64 = 0;

/// A positive real number, as a product of bases to rational exponents.
///
/// Bases are normally primes or [`PI`]. With other bases every value is still right, but what is read from the
/// exponents ([`is_one`](Self::is_one), [`is_whole`](Self::is_whole), [`is_rational`](Self::is_rational),
/// [`common`](Self::common)) does not see that 10 cancels 2 and 5.
#[derive(Clone, Copy)]
pub struct Magnitude {
    /// The first `len` are in use, in ascending order of base.
    powers: [(u64, Ratio); Self::CAPACITY],
    len: usize,
}

impl Magnitude {
    /// The most bases that a magnitude holds.
    pub const CAPACITY: usize = 40;
    /// The empty product.
    pub const ONE: Self = Self { powers: [(1, Ratio::ZERO); Self::CAPACITY], len: 0 };

    /// Multiplies by `base^exponent`. Returns false, and changes nothing, if there is no room for another base or
    /// the exponent overflows.
    #[inline]
    #[must_use]
    pub const fn multiply(&mut self, base: u64, exponent: Ratio) -> bool {
        if base == 1 || exponent.is_zero() {
            return true;
        }
        let mut place = 0;
        while place < self.len && self.powers[place].0 < base {
            place += 1;
        }
        if place < self.len && self.powers[place].0 == base {
            let Some(sum) = self.powers[place].1.checked_add(exponent) else { return false };
            self.powers[place].1 = sum;
            if sum.is_zero() {
                self.len -= 1;
                while place < self.len {
                    self.powers[place] = self.powers[place + 1];
                    place += 1;
                }
            }
            return true;
        }
        if self.len == Self::CAPACITY {
            return false;
        }
        let mut index = self.len;
        while index > place {
            self.powers[index] = self.powers[index - 1];
            index -= 1;
        }
        self.powers[place] = (base, exponent);
        self.len += 1;
        true
    }

    /// Multiplies by `other^exponent`. Returns false, and changes nothing, if the result has too many bases or an
    /// exponent overflows.
    #[inline]
    #[must_use]
    pub const fn multiply_by(&mut self, other: &Self, exponent: Ratio) -> bool {
        let Some(product) = self.merged(other, Some(exponent)) else { return false };
        *self = product;
        true
    }

    /// The largest magnitude that divides both: the smallest exponent of each base, an absent one counting as 0.
    /// `None` if it has too many bases.
    #[inline]
    pub const fn common(&self, other: &Self) -> Option<Self> {
        self.merged(other, None)
    }

    /// Base by base, `left + right * weight`, or the smaller of the two exponents if there is no weight.
    #[inline]
    pub(super) const fn merged(&self, other: &Self, weight: Option<Ratio>) -> Option<Self> {
        let (mut result, mut mine, mut theirs) = (Self::ONE, 0, 0);
        while mine < self.len || theirs < other.len {
            let take_mine = theirs == other.len || (mine < self.len && self.powers[mine].0 <= other.powers[theirs].0);
            let take_theirs = !take_mine || (theirs < other.len && self.powers[mine].0 == other.powers[theirs].0);
            let (mut base, mut left, mut right) = (1, Ratio::ZERO, Ratio::ZERO);
            if take_mine {
                (base, left) = self.powers[mine];
                mine += 1;
            }
            if take_theirs {
                (base, right) = other.powers[theirs];
                theirs += 1;
            }
            let exponent = match weight {
                Some(weight) if take_theirs => some!(left.checked_add(some!(right.checked_mul(weight)))),
                None if right.compare(left).is_lt() => right,
                _ => left,
            };
            if !exponent.is_zero() {
                if result.len == Self::CAPACITY {
                    return None;
                }
                result.powers[result.len] = (base, exponent);
                result.len += 1;
            }
        }
        Some(result)
    }

    /// One over this.
    #[inline]
    pub const fn reciprocal(mut self) -> Self {
        let mut index = 0;
        while index < self.len {
            self.powers[index].1 = self.powers[index].1.negated();
            index += 1;
        }
        self
    }

    /// The bases in ascending order, each with its exponent, which is never 0.
    #[inline]
    pub const fn powers(&self) -> &[(u64, Ratio)] {
        self.powers.split_at(self.len).0
    }

    /// Whether there are no powers.
    #[inline]
    pub const fn is_one(&self) -> bool {
        self.len == 0
    }

    /// Whether this is a whole number, of any size.
    #[inline]
    pub const fn is_whole(&self) -> bool {
        let mut index = 0;
        while index < self.len && !self.powers[index].1.is_negative() {
            index += 1;
        }
        index == self.len && self.is_rational()
    }

    /// Whether there is neither π nor a root.
    #[inline]
    pub const fn is_rational(&self) -> bool {
        let mut index = 0;
        while index < self.len && self.powers[index].0 != PI && self.powers[index].1.is_whole() {
            index += 1;
        }
        index == self.len
    }

    /// Whether both have the same powers.
    #[inline]
    pub(super) const fn same_as(&self, other: &Self) -> bool {
        matches!(self.merged(other, Some(Ratio::MINUS_ONE)), Some(Self { len: 0, .. }))
    }

    /// The numerator and the denominator in lowest terms, if this is rational and both fit.
    #[inline]
    pub const fn as_fraction(&self) -> Option<(u128, u128)> {
        let (mut top, mut bottom, mut index) = (1_u128, 1_u128, 0);
        while index < self.len {
            let (base, exponent) = self.powers[index];
            if base == PI || !exponent.is_whole() {
                return None;
            }
            let power = some!(arithmetic::power(base as u128, exponent.numerator().unsigned_abs()));
            if exponent.is_negative() {
                bottom = some!(multiply(bottom, power));
            } else {
                top = some!(multiply(top, power));
            }
            index += 1;
        }
        // Bases that are not prime may share a factor.
        Some(reduced((top, bottom)))
    }

    /// The nearest `f64`: 0 or infinity out of range.
    #[inline]
    pub const fn to_f64(&self) -> f64 {
        f64::from_bits(Format::F64.encode(self.rounded(Format::F64)))
    }

    /// The nearest `f32`: 0 or infinity out of range.
    #[inline]
    pub const fn to_f32(&self) -> f32 {
        f32::from_bits(Format::F32.encode(self.rounded(Format::F32)) as u32)
    }

    /// Rounds correctly by Ziv's method: a quick approximation decides, unless it is too close to a tie to tell.
    #[inline]
    pub(super) const fn rounded(&self, format: Format) -> Rounded {
        if let Some((top, bottom)) = self.as_fraction() {
            return format.round_fraction(top, bottom, 0);
        }
        let mut precision = QUICK;
        loop {
            if let Some(rounded) = format.round_real(&self.approximate(precision), precision) {
                return rounded;
            }
            precision = FULL;
        }
    }

    /// The value, of whose `precision` bits the last [`LOST`](super::real::LOST) may be wrong.
    #[inline]
    pub(super) const fn approximate(&self, precision: u32) -> Real {
        let (mut top, mut bottom, mut index) = (Real::ONE, Real::ONE, 0);
        while index < self.len {
            let (base, exponent) = self.powers[index];
            index += 1;
            if base == 2 && exponent.is_whole() {
                top.exponent += exponent.numerator() as i64;
                continue;
            }
            let power = if base == PI { Real::PI } else { Real::new(base as u128) }.power(exponent, precision);
            if exponent.is_negative() {
                bottom = bottom.times(&power, precision);
            } else {
                top = top.times(&power, precision);
            }
        }
        top.over(&bottom, precision)
    }
}

impl PartialEq for Magnitude {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.powers() == other.powers()
    }
}

impl Eq for Magnitude {}

impl fmt::Debug for Magnitude {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Magnitude").field(&self.powers()).finish()
    }
}
