//! The plan that converts and compares integers exactly.
//!
//! It works in machine words wherever it can ([`Narrow`]), and by long division otherwise ([`Wide`]). A long or
//! irrational factor is replaced by a short fraction that gives the same result for every operand of the type.

use core::cmp::Ordering;

use super::fraction::Fraction;
use super::magnitude::Magnitude;
use super::narrow::Narrow;
use super::offset::Offset;
use super::primitive::{Primitive, from_parts, to_parts};
use super::rounding::Rounding;
use super::wide::Wide;

/// The operand widths that have a plan of their own.
const WIDTHS: [u32; 3] = [16, 32, 64];

/// Works out `x * factor + offset` on integers, exactly, with no overflow on the way and no floats.
#[derive(Clone, Copy, Debug)]
pub struct IntegerScale {
    /// The conversion itself, if its coefficients fit machine words.
    narrow: Option<Narrow>,
    /// The conversion otherwise, if it is supported.
    wide: Option<Wide>,
    /// For each of [`WIDTHS`], smaller coefficients that give the same results.
    stand_ins: [Option<Narrow>; 3],
    whole_factor: Option<u128>,
    whole_offset: Option<i128>,
}

impl IntegerScale {
    /// The plan for `x * factor + offset`.
    #[inline]
    pub const fn new(factor: &Magnitude, offset: &Offset) -> Self {
        let factor_fraction = factor.as_fraction();
        let offset_fraction = match offset.to_fraction() {
            None if offset.is_zero() => Some(Fraction::ZERO),
            fraction => fraction,
        };
        let narrow = match (factor_fraction, offset_fraction) {
            (Some(factor), Some(offset)) => Narrow::new(factor, offset),
            _ => None,
        };
        let wide = if narrow.is_none() { Wide::new(factor, offset) } else { None };
        let stand_ins = match (narrow, &wide) {
            (Some(plan), _) if plan.divisor > i64::MAX as u128 => Wide::from_narrow(plan).stand_ins(WIDTHS),
            (_, Some(plan)) => plan.stand_ins(WIDTHS),
            _ => [None; 3],
        };
        Self {
            narrow,
            wide,
            stand_ins,
            whole_factor: if let Some((whole, 1)) = factor_fraction { Some(whole) } else { None },
            whole_offset: if let Some(offset) = offset_fraction { offset.to_i128() } else { None },
        }
    }

    /// Whether the plan gives results. It does unless an offset and its factor need over 950 bits on a common
    /// denominator, or an irrational or very long factor is too close to a fraction to tell from it in 384 bits.
    #[inline]
    pub const fn is_supported(&self) -> bool {
        self.narrow.is_some() || self.wide.is_some()
    }

    /// The factor, if it is a whole number that fits.
    #[inline]
    pub const fn whole_factor(&self) -> Option<u128> {
        self.whole_factor
    }

    /// The offset, if it is a whole number that fits.
    #[inline]
    pub const fn whole_offset(&self) -> Option<i128> {
        self.whole_offset
    }

    /// `x * factor + offset`, rounded. `None` if that does not fit `T`, if it is not whole and the rounding is
    /// [`Rounding::Exact`], or if the plan is not [supported](Self::is_supported).
    #[cfg_attr(not(unoptimised), inline(always))]
    pub fn convert<T: Primitive>(&self, x: T, rounding: Rounding) -> Option<T> {
        if let Some(plan) = self.narrow_for::<T>()
            && let Ok(result) = plan.convert(x, rounding)
        {
            return result;
        }
        let (negative, size) = self.convert_wide(to_parts(x), rounding)?;
        from_parts(negative, size)
    }

    /// As [`convert`](Self::convert), for an operand given by its sign and size, which need not fit `T`.
    #[inline]
    pub fn convert_parts<T: Primitive>(&self, negative: bool, size: u128, rounding: Rounding) -> Option<T> {
        let (negative, size) = self.convert_any(negative, size, rounding)?;
        from_parts(negative, size)
    }

    /// How `left * factor + offset` compares with `right`.
    ///
    /// # Panics
    ///
    /// If the plan is not [supported](Self::is_supported).
    #[cfg_attr(not(unoptimised), inline(always))]
    pub fn compare<T: Primitive>(&self, left: T, right: T) -> Ordering {
        if let Some(plan) = self.narrow_for::<T>()
            && let Ok(ordering) = plan.compare(left, right)
        {
            return ordering;
        }
        self.compare_wide(to_parts(left), to_parts(right))
    }

    /// The plan in machine words for operands of this type, if there is one.
    #[inline(always)]
    fn narrow_for<T: Primitive>(&self) -> Option<Narrow> {
        let stand_in = match T::WIDTH {
            ..=16 => self.stand_ins[0],
            32 => self.stand_ins[1],
            64 => self.stand_ins[2],
            _ => None,
        };
        if stand_in.is_some() { stand_in } else { self.narrow }
    }

    #[inline]
    fn widened(&self) -> Option<Wide> {
        self.narrow.map(Wide::from_narrow).or(self.wide)
    }

    #[inline]
    fn convert_any(&self, negative: bool, size: u128, rounding: Rounding) -> Option<(bool, u128)> {
        let quick = self.narrow.zip(from_parts::<i128>(negative, size));
        match quick.and_then(|(plan, x)| plan.convert_checked(x, rounding).ok()) {
            Some(result) => result.map(to_parts),
            None => self.convert_wide((negative, size), rounding),
        }
    }

    #[inline]
    fn convert_wide(&self, x: (bool, u128), rounding: Rounding) -> Option<(bool, u128)> {
        self.widened()?.convert(x, rounding)
    }

    #[inline]
    fn compare_wide(&self, left: (bool, u128), right: (bool, u128)) -> Ordering {
        let Some(plan) = self.widened() else { panic!("these two units cannot be compared exactly as integers") };
        plan.compare(left, right)
    }
}
