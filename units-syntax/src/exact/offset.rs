//! Signed sums of magnitudes: the distance between two origins.

use core::fmt;

use super::fraction::Fraction;
use super::magnitude::Magnitude;
use super::natural::Natural;
use super::real::{FULL, LOST, Real};
use super::round::Format;
use crate::Ratio;

/// The bits that may be wrong in a sum: those of a term, and some for scaling and adding the terms.
const DOUBT: u32 = LOST + 5;

/// An exact signed sum of magnitudes. A point converts as `x * factor + offset`.
#[derive(Clone, Copy)]
pub struct Offset {
    /// Each of the first `len` is whether the term is negative, and its size.
    terms: [(bool, Magnitude); Self::CAPACITY],
    len: usize,
}

impl Offset {
    /// The most terms that an offset holds.
    pub const CAPACITY: usize = 8;
    /// The empty sum.
    pub const ZERO: Self = Self { terms: [(false, Magnitude::ONE); Self::CAPACITY], len: 0 };

    /// Adds or subtracts `amount`, which cancels an equal and opposite term. Returns false, and changes nothing, if
    /// there is no room for another term.
    #[inline]
    #[must_use]
    pub const fn add(&mut self, negative: bool, amount: &Magnitude) -> bool {
        let mut index = 0;
        while index < self.len {
            if self.terms[index].0 != negative && self.terms[index].1.same_as(amount) {
                self.len -= 1;
                self.terms[index] = self.terms[self.len];
                return true;
            }
            index += 1;
        }
        if self.len == Self::CAPACITY {
            return false;
        }
        self.terms[self.len] = (negative, *amount);
        self.len += 1;
        true
    }

    /// This times `scale`, or `None` if a term is then past the limits of a magnitude.
    #[inline]
    pub const fn times(&self, scale: &Magnitude) -> Option<Self> {
        let (mut product, mut index) = (*self, 0);
        while index < self.len {
            if !product.terms[index].1.multiply_by(scale, Ratio::ONE) {
                return None;
            }
            index += 1;
        }
        Some(product)
    }

    /// Whether the terms add up to nothing.
    #[inline]
    pub const fn is_zero(&self) -> bool {
        if self.len < 2 {
            return self.len == 0;
        }
        match self.to_fraction() {
            Some(sum) => sum.is_zero(),
            None => self.approximate(&Magnitude::ONE).is_none(),
        }
    }

    /// The sum, if every term is rational and it fits.
    #[inline]
    pub const fn to_fraction(&self) -> Option<Fraction> {
        self.sum_of_products(&Magnitude::ONE)
    }

    /// The sum of each term times `scale`, if each of those is a fraction and all of it fits.
    #[inline]
    const fn sum_of_products(&self, scale: &Magnitude) -> Option<Fraction> {
        let (mut sum, mut index) = (Fraction::ZERO, 0);
        while index < self.len {
            let (is_negative, size) = &self.terms[index];
            let (top, bottom) = some!(some!(size.merged(scale, Some(Ratio::ONE))).as_fraction());
            let term = Fraction::in_lowest_terms(*is_negative, top, bottom);
            sum = if index == 0 { term } else { some!(sum.checked_add(term)) };
            index += 1;
        }
        Some(sum)
    }

    /// The nearest `f64`.
    #[inline]
    pub const fn to_f64(&self) -> f64 {
        let (negative, bits) = self.encoded(&Magnitude::ONE, Format::F64);
        if negative { -f64::from_bits(bits) } else { f64::from_bits(bits) }
    }

    #[inline]
    pub(super) const fn terms(&self) -> &[(bool, Magnitude)] {
        self.terms.split_at(self.len).0
    }

    /// `self * scale`, if it is a fraction that fits.
    #[inline]
    pub(super) const fn scaled_fraction(&self, scale: &Magnitude) -> Option<Fraction> {
        if self.len == 0 {
            return Some(Fraction::ZERO);
        }
        if let (Some(sum), Some((top, bottom))) = (self.to_fraction(), scale.as_fraction()) {
            return sum.checked_mul(Fraction::in_lowest_terms(false, top, bottom));
        }
        // The scale may cancel what is irrational or large in the terms.
        self.sum_of_products(scale)
    }

    /// Whether `self * scale` is negative, and the encoding of its size as a float.
    #[inline]
    pub(super) const fn encoded(&self, scale: &Magnitude, format: Format) -> (bool, u64) {
        if let Some(fraction) = self.scaled_fraction(scale) {
            return format.encode_fraction(fraction);
        }
        let Some((negative, size)) = self.approximate(scale) else { return (false, 0) };
        let (Ok(rounded) | Err(rounded)) = format.round_within(&size, DOUBT);
        (negative, format.encode(rounded))
    }

    /// The sign and size of `self * scale`, to within `2^DOUBT` units. `None` if the terms cancel to over 450 bits.
    #[inline]
    const fn approximate(&self, scale: &Magnitude) -> Option<(bool, Real)> {
        let scale = scale.approximate(FULL);
        let (mut sizes, mut exponent, mut index) = ([Real::ONE; Self::CAPACITY], i64::MIN, 0);
        while index < self.len {
            sizes[index] = self.terms[index].1.approximate(FULL).times(&scale, FULL);
            let last = sizes[index].order() - FULL as i64;
            if last > exponent {
                exponent = last;
            }
            index += 1;
        }
        let mut sum = (false, Natural::ZERO);
        while index > 0 {
            index -= 1;
            sum = Natural::signed_sum((sum.0, &sum.1), (self.terms[index].0, &sizes[index].in_units_of(exponent)));
        }
        if sum.1.bits() <= DOUBT + 1 { None } else { Some((sum.0, Real { mantissa: sum.1, exponent })) }
    }
}

impl fmt::Debug for Offset {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Offset").field(&self.terms()).finish()
    }
}
