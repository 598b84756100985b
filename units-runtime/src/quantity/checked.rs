//! Integer arithmetic that cannot overflow.

use super::between::Between;
use super::product::{Divisor, Multiplier, bare_number};
use super::{AddsTo, Quantity};
use crate::algebra::Common;
use crate::algebra::atom::UnitExpr;
use crate::algebra::verdict::Accept;
use crate::storage::integer::{difference, extreme, sum};
use crate::storage::{Integer, Scalar};

type ToCommon<From, U, V> = Between<From, Common<U, V>>;

/// A right side of `/` whose bare number can be read, so that it can be checked for zero.
pub trait Divides<U, T>: Divisor<T> + Multiplier<T, Value = T> {}

impl<U: UnitExpr, T, R: Divisor<T, Verdict<U>: Accept> + Multiplier<T, Value = T>> Divides<U, T> for R {}

/// Checked and saturating arithmetic. Each takes the operands of its operator, and gives the same unit.
impl<U, T: Scalar> Quantity<U, T> {
    /// The sum, or `None` if it does not fit. Neither operand need fit in the [`Common`] unit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(33_i16 m).checked_add(q!(-500_i16 mm)), Some(q!(32500_i16 mm)));
    /// assert_eq!(q!(33_i16 m).checked_add(q!(500_i16 mm)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_add<V: UnitExpr>(self, other: Quantity<V, T>) -> Option<Quantity<Common<U, V>, T>>
    where
        U: AddsTo<V, T>,
        T: Integer,
    {
        sum::<ToCommon<U, U, V>, ToCommon<V, U, V>, T>(self.value, other.value).ok().map(Quantity::wrap)
    }

    /// The difference, or `None` if it does not fit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(800_u32 ms).checked_sub(q!(1_u32 s)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_sub<V: UnitExpr>(self, other: Quantity<V, T>) -> Option<Quantity<Common<U, V>, T>>
    where
        U: AddsTo<V, T>,
        T: Integer,
    {
        difference::<ToCommon<U, U, V>, ToCommon<V, U, V>, T>(self.value, other.value).ok().map(Quantity::wrap)
    }

    /// The sum, or the nearest value that fits.
    #[inline]
    pub fn saturating_add<V: UnitExpr>(self, other: Quantity<V, T>) -> Quantity<Common<U, V>, T>
    where
        U: AddsTo<V, T>,
        T: Integer,
    {
        let (Ok(value) | Err(value)) = sum::<ToCommon<U, U, V>, ToCommon<V, U, V>, T>(self.value, other.value);
        Quantity::wrap(value)
    }

    /// The difference, or the nearest value that fits.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(800_u32 ms).saturating_sub(q!(1_u32 s)), q!(0_u32 ms));
    /// ```
    #[inline]
    pub fn saturating_sub<V: UnitExpr>(self, other: Quantity<V, T>) -> Quantity<Common<U, V>, T>
    where
        U: AddsTo<V, T>,
        T: Integer,
    {
        let (Ok(value) | Err(value)) = difference::<ToCommon<U, U, V>, ToCommon<V, U, V>, T>(self.value, other.value);
        Quantity::wrap(value)
    }

    /// The product with a number or a quantity, or `None` if it does not fit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(12_u8 V).checked_mul(q!(20_u8 A)), Some(q!(240_u8 V*A)));
    /// assert_eq!(q!(12_u8 V).checked_mul(22), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_mul<R: Multiplier<T, Value = T>>(self, factor: R) -> Option<Quantity<R::Unit<U>, T>>
    where
        U: UnitExpr,
        T: Integer,
    {
        self.value.checked_mul(&bare_number(factor)).map(Quantity::wrap)
    }

    /// The product with a number or a quantity, or the nearest value that fits.
    #[inline]
    pub fn saturating_mul<R: Multiplier<T, Value = T>>(self, factor: R) -> Quantity<R::Unit<U>, T>
    where
        U: UnitExpr,
        T: Integer,
    {
        let factor = bare_number(factor);
        let is_negative = (self.value < T::zero()) != (factor < T::zero());
        Quantity::wrap(self.value.checked_mul(&factor).unwrap_or(extreme(is_negative)))
    }

    /// The quotient by a number or a quantity, or `None` if the divisor is zero or the quotient does not fit. Like `/`,
    /// it truncates in the unit of the quotient; [`checked_div_to`](Self::checked_div_to) rounds in a unit that you
    /// name.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(12_u8 m).checked_div(q!(0_u8 s)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_div<R>(self, divisor: R) -> Option<Quantity<<R as Divisor<T>>::Unit<U>, T>>
    where
        U: UnitExpr,
        T: Integer,
        R: Divides<U, T>,
    {
        self.value.checked_div(&bare_number(divisor)).map(Quantity::wrap)
    }

    /// The quotient by a number or a quantity, or the nearest value that fits.
    ///
    /// # Panics
    ///
    /// If the divisor is zero.
    #[inline]
    #[track_caller]
    pub fn saturating_div<R>(self, divisor: R) -> Quantity<<R as Divisor<T>>::Unit<U>, T>
    where
        U: UnitExpr,
        T: Integer,
        R: Divides<U, T>,
    {
        let divisor = bare_number(divisor);
        assert!(!divisor.is_zero(), "attempt to divide by zero");
        Quantity::wrap(self.value.checked_div(&divisor).unwrap_or(T::max_value()))
    }

    /// The negation, or `None` if it does not fit.
    #[inline]
    #[must_use]
    pub fn checked_neg(self) -> Option<Self>
    where
        T: Integer,
    {
        self.value.checked_neg().map(Self::wrap)
    }

    /// The negation, or the nearest value that fits.
    #[inline]
    pub fn saturating_neg(self) -> Self
    where
        T: Integer,
    {
        self.checked_neg().unwrap_or(Self::wrap(extreme(self.value > T::zero())))
    }

    /// The absolute value, or `None` if it does not fit.
    #[inline]
    #[must_use]
    pub fn checked_abs(self) -> Option<Self>
    where
        T: Integer,
    {
        if self.value < T::zero() { self.checked_neg() } else { Some(self) }
    }

    /// The absolute value, or the nearest value that fits.
    #[inline]
    pub fn saturating_abs(self) -> Self
    where
        T: Integer,
    {
        self.checked_abs().unwrap_or(Self::wrap(T::max_value()))
    }
}
