//! The size and the dimension of a unit, multiplied out in advance.

use units_syntax::Ratio;
use units_syntax::exact::{PI, Short};

use crate::catalogue::STANDARD;
use crate::model::{Base, Dimension, Powers};

/// The catalogue's base dimensions in the order of their base units, as many as fit `N`, and how many there are.
const fn base_dimensions<const N: usize>() -> ([Option<&'static Dimension>; N], usize) {
    let (mut dimensions, mut count, mut units) = ([None; N], 0, STANDARD.units);
    while let [unit, rest @ ..] = units {
        if let Some(link) = unit.dimension.0
            && let (Base::Dimension(dimension), None) = (link.base, link.rest.0)
            && lane(&dimensions, dimension).is_none()
        {
            if count < N {
                dimensions[count] = Some(dimension);
            }
            count += 1;
        }
        units = rest;
    }
    (dimensions, count)
}

/// No catalogue has more base dimensions than units.
const BASES: usize = base_dimensions::<{ STANDARD.units.len() }>().1;
pub static BASE_DIMENSIONS: [Option<&Dimension>; BASES] = base_dimensions().0;

const fn lane(dimensions: &[Option<&Dimension>], wanted: &Dimension) -> Option<usize> {
    let mut lane = 0;
    while lane < dimensions.len()
        && let Some(known) = dimensions[lane]
    {
        if known.id == wanted.id {
            return Some(lane);
        }
        lane += 1;
    }
    None
}

/// A size that fits machine words, and a dimension that is small whole powers of the catalogue's bases.
///
/// Nearly every unit has one, and a product of these costs a few multiplications. A unit that has none, such as a
/// currency or a root, converts by the exact lists of its entries, to the same result.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(Debug, PartialEq))]
pub struct Measure {
    size: Short,
    /// The exponents of the [`BASE_DIMENSIONS`].
    dimension: [i16; LANES],
    /// At least the size of the largest exponent, so that one check rules out an overflow of any.
    pub bound: u16,
}

/// Processors multiply eight exponents at once.
const LANES: usize = BASES.next_multiple_of(8);

impl Measure {
    pub const ONE: Self =
        Self { size: Short { above: 1, below: 1, twos: 0, fives: 0, pis: 0 }, dimension: [0; LANES], bound: 0 };

    /// The start of one factor. Its bound is 1, so that the bound of a product covers the exponents of its units too.
    pub const FACTOR: Self = Self { bound: 1, ..Self::ONE };

    /// The measure of a size and a dimension in constant data.
    pub const fn of(size: Powers, dimension: Powers) -> Option<Self> {
        let mut measure = Self::FACTOR;
        if measure.multiply_powers(size, Ratio::ONE) && measure.multiply_powers(dimension, Ratio::ONE) {
            Some(measure)
        } else {
            None
        }
    }

    pub const fn multiply_powers(&mut self, mut powers: Powers, exponent: Ratio) -> bool {
        while let Some(link) = powers.0 {
            if !matches!(link.exponent.checked_mul(exponent), Some(power) if self.multiply_base(link.base, power)) {
                return false;
            }
            powers = link.rest;
        }
        true
    }

    /// Multiplies by a power of a number, of a base dimension, or of the size of a unit. False if that does not fit.
    #[expect(clippy::cast_possible_truncation, reason = "`widen` checks the range")]
    pub const fn multiply_base(&mut self, base: Base, exponent: Ratio) -> bool {
        let sum = match base {
            Base::Number(2) => &mut self.size.twos,
            Base::Number(5) => &mut self.size.fives,
            Base::Number(PI) => &mut self.size.pis,
            Base::Number(number) => return exponent.is_whole() && self.multiply_whole(number, exponent.numerator()),
            Base::Dimension(dimension) => match lane(&BASE_DIMENSIONS, dimension) {
                Some(lane) => &mut self.dimension[lane],
                None => return false,
            },
            Base::Unit(prefix, unit) => {
                return !matches!(prefix, Some(prefix) if !self.multiply_powers(prefix.magnitude, exponent))
                    && self.multiply_powers(unit.magnitude, exponent);
            }
            Base::Kind(_) => return true,
        };
        *sum = sum.wrapping_add(exponent.numerator() as i16);
        self.widen(1, exponent)
    }

    /// Multiplies by `other^exponent`. False if that does not fit, and this is then of no use.
    #[inline(always)]
    #[expect(clippy::cast_possible_truncation, reason = "`widen` checks the range")]
    pub fn multiply(&mut self, other: &Self, exponent: Ratio) -> bool {
        for (sum, step) in self.dimension.iter_mut().zip(other.dimension) {
            *sum = sum.wrapping_add(step.wrapping_mul(exponent.numerator() as i16));
        }
        self.multiply_size(&other.size, other.bound, exponent)
    }

    /// As [`multiply`](Self::multiply), for a pure number whose exponents are at most `bound`.
    #[inline(always)]
    #[expect(clippy::cast_possible_truncation, reason = "`widen` checks the range")]
    pub fn multiply_size(&mut self, other: &Short, bound: u16, exponent: Ratio) -> bool {
        let power = exponent.numerator();
        let Short { twos, fives, pis, .. } = &mut self.size;
        for (sum, step) in [(twos, other.twos), (fives, other.fives), (pis, other.pis)] {
            *sum = sum.wrapping_add(step.wrapping_mul(power as i16));
        }
        self.widen(bound, exponent)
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
    const fn widen(&mut self, bound: u16, exponent: Ratio) -> bool {
        let sum = self.bound as u64 + bound as u64 * exponent.numerator().unsigned_abs() as u64;
        self.bound = sum as u16;
        exponent.is_whole() && sum <= i16::MAX as u64
    }

    #[inline]
    pub const fn size(&self) -> Short {
        self.size
    }

    /// How many of `other` make this. `None` if their dimensions differ, or it does not fit.
    #[inline(always)]
    pub fn over(&self, other: &Self) -> Option<Short> {
        let mut quotient = *self;
        (self.dimension == other.dimension && quotient.multiply_size(&other.size, other.bound, Ratio::MINUS_ONE))
            .then_some(quotient.size)
    }
}
