//! A unit multiplied out into machine words, so that most conversions need no exact lists.

use units_syntax::Ratio;
use units_syntax::exact::{PI, ShortMagnitude, ShortOffset};
use units_syntax::grammar::Decimal;

use super::base_dimensions;
use crate::model::{self, Base, Powers};

/// The size, the dimension and the zero of a unit, in machine words.
///
/// Nearly every unit has an outline, and the product of two costs a few multiplications. A unit that has none, such as
/// a currency, a root or one of a user's own dimension, converts by the exact lists of its entries, to the same result.
///
/// Each method that multiplies gives false if the product does not fit, and the outline is then of no use.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(Debug, PartialEq))]
pub struct Outline {
    size: ShortMagnitude,
    /// The exponent of each of the [`base_dimensions`], at its place.
    dimension: [i16; PLACES],
    /// No exponent of the size or the dimension is larger than this. The exponents are added with no check of their own,
    /// and one check of this rules out an overflow of any.
    bound: u16,
    /// How far the scale starts from absolute zero, in the coherent unit. Multiplying leaves it as it is.
    pub zero: ShortOffset,
}

/// Processors multiply eight exponents at once, so the places are filled up to a multiple of that.
const PLACES: usize = base_dimensions::COUNT.next_multiple_of(8);

impl Outline {
    /// The empty product.
    pub const ONE: Self = Self { size: ShortMagnitude::ONE, dimension: [0; PLACES], bound: 0, zero: ShortOffset::ZERO };

    /// What the outline of one unit starts from. Its bound is 1, so that the bound of a product also covers the exponent
    /// of a unit that is a pure number.
    pub const FACTOR: Self = Self { bound: 1, ..Self::ONE };

    /// The outline of a declared unit or of a unit type, if it fits.
    pub const fn of_declared(size: Powers, dimension: Powers, zero: Option<&model::Zero>) -> Option<Self> {
        let Some(zero) = short_zero(zero) else { return None };
        let mut outline = Self { zero, ..Self::FACTOR };
        let fits = outline.multiply_powers(size, Ratio::ONE) && outline.multiply_powers(dimension, Ratio::ONE);
        if fits { Some(outline) } else { None }
    }

    /// True only if no unit has been multiplied into it.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.bound == 0
    }

    /// Multiplies by a power of a product in constant data.
    pub const fn multiply_powers(&mut self, mut powers: Powers, exponent: Ratio) -> bool {
        while let Some(link) = powers.0 {
            let Some(power) = link.exponent.checked_mul(exponent) else { return false };
            if !self.multiply_base(link.base, power) {
                return false;
            }
            powers = link.rest;
        }
        true
    }

    /// Multiplies by a power of a number, of a base dimension, or of the size of a unit.
    #[expect(clippy::cast_possible_truncation, reason = "`raise_bound` checks the range")]
    pub const fn multiply_base(&mut self, base: Base, exponent: Ratio) -> bool {
        let sum = match base {
            Base::Number(2) => &mut self.size.twos,
            Base::Number(5) => &mut self.size.fives,
            Base::Number(PI) => &mut self.size.pis,
            Base::Number(number) => return exponent.is_whole() && self.multiply_whole(number, exponent.numerator()),
            Base::Dimension(dimension) => match base_dimensions::place(dimension) {
                Some(place) => &mut self.dimension[place],
                None => return false,
            },
            Base::Unit(None, unit) => return self.multiply_powers(unit.magnitude, exponent),
            Base::Unit(Some(prefix), unit) => {
                return self.multiply_powers(prefix.magnitude, exponent)
                    && self.multiply_powers(unit.magnitude, exponent);
            }
            Base::Kind(_) => return true,
        };
        *sum = sum.wrapping_add(exponent.numerator() as i16);
        self.raise_bound(1, exponent)
    }

    /// Multiplies by a power of a number from a text.
    #[inline]
    pub fn multiply_decimal(&mut self, number: Decimal, exponent: Ratio) -> bool {
        let (Ok(digits), Some(tens)) =
            (u64::try_from(number.digits), Ratio::whole(number.exponent).checked_mul(exponent))
        else {
            return false;
        };
        self.multiply_base(Base::Number(digits), exponent)
            && self.multiply_base(Base::Number(2), tens)
            && self.multiply_base(Base::Number(5), tens)
    }

    /// Multiplies by `other^exponent`.
    #[inline(always)]
    #[expect(clippy::cast_possible_truncation, reason = "`raise_bound` checks the range")]
    pub fn multiply(&mut self, other: &Self, exponent: Ratio) -> bool {
        for (sum, step) in self.dimension.iter_mut().zip(other.dimension) {
            *sum = sum.wrapping_add(step.wrapping_mul(exponent.numerator() as i16));
        }
        self.multiply_size(&other.size, other.bound, exponent)
    }

    /// As [`multiply`](Self::multiply), for a pure number whose exponents are at most `bound`.
    #[inline(always)]
    #[expect(clippy::cast_possible_truncation, reason = "`raise_bound` checks the range")]
    pub fn multiply_size(&mut self, other: &ShortMagnitude, bound: u16, exponent: Ratio) -> bool {
        let power = exponent.numerator();
        let ShortMagnitude { twos, fives, pis, .. } = &mut self.size;
        for (sum, step) in [(twos, other.twos), (fives, other.fives), (pis, other.pis)] {
            *sum = sum.wrapping_add(step.wrapping_mul(power as i16));
        }
        self.raise_bound(bound, exponent)
            && (other.above == 1 || self.multiply_whole(other.above, power))
            && (other.below == 1 || self.multiply_whole(other.below, -power))
    }

    #[inline]
    const fn multiply_whole(&mut self, number: u64, power: i32) -> bool {
        let (factor, overflowed) =
            if power.abs() == 1 { (number, false) } else { number.overflowing_pow(power.unsigned_abs()) };
        let side = if power < 0 { &mut self.size.below } else { &mut self.size.above };
        let (product, is_too_large) = side.overflowing_mul(factor);
        *side = product;
        !overflowed && !is_too_large
    }

    /// Raises the bound for a power of a factor whose own is `bound`. False if an exponent may have overflowed.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "the result says whether it fits")]
    const fn raise_bound(&mut self, bound: u16, exponent: Ratio) -> bool {
        let sum = self.bound as u64 + bound as u64 * exponent.numerator().unsigned_abs() as u64;
        self.bound = sum as u16;
        exponent.is_whole() && sum <= i16::MAX as u64
    }

    #[inline]
    pub const fn size(&self) -> ShortMagnitude {
        self.size
    }

    /// How many of `other` make this. `None` if their dimensions differ, or it does not fit.
    #[inline(always)]
    pub fn over(&self, other: &Self) -> Option<ShortMagnitude> {
        let mut quotient = *self;
        let fits =
            self.dimension == other.dimension && quotient.multiply_size(&other.size, other.bound, Ratio::MINUS_ONE);
        fits.then_some(quotient.size)
    }
}

/// The distance of a declared zero from absolute zero, if it fits machine words.
pub const fn short_zero(zero: Option<&model::Zero>) -> Option<ShortOffset> {
    let Some(zero) = zero else { return Some(ShortOffset::ZERO) };
    let mut distance = Outline::ONE;
    match short_zero(zero.from) {
        Some(start) if distance.multiply_powers(zero.distance, Ratio::ONE) => start.plus(zero.negative, &distance.size),
        _ => None,
    }
}
