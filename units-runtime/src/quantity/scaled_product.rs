//! Products and quotients in a unit that the caller names, so that an integer is rounded once.

use super::between::Between;
use super::product::{Divisor, Multiplier, bare_number};
use super::{Compatible, Quantity};
use crate::algebra::atom::UnitExpr;
use crate::algebra::{One, Quotient};
use crate::storage::Scalar;
use crate::storage::arithmetic::{Arithmetic, Outcome};

#[inline]
fn product<U: UnitExpr, V: UnitExpr, T: Scalar, R>(left: T, right: R) -> Outcome<T>
where
    R: Multiplier<T, Value = T, Unit<U>: UnitExpr>,
{
    T::Arithmetic::product::<Between<R::Unit<U>, V>>(left, bare_number(right))
}

#[inline]
fn quotient<U: UnitExpr, V: UnitExpr, T: Scalar, R>(left: T, right: R) -> Outcome<T>
where
    R: Divisor<T, Unit<U>: UnitExpr> + Multiplier<T, Value = T>,
{
    T::Arithmetic::quotient::<Between<<R as Divisor<T>>::Unit<U>, V>>(left, bare_number(right))
}

#[inline]
fn reciprocal<U: UnitExpr, V: UnitExpr, T: Scalar>(value: T) -> Outcome<T> {
    T::Arithmetic::quotient::<Between<Quotient<One, U>, V>>(T::one(), value)
}

/// Products and quotients in the unit `V`. An integer is worked out exactly, with no overflow on the way, and rounded
/// once: to the nearest, with a half going away from zero. A float gets what the operator and [`to`](Self::to) give.
impl<U, T: Scalar> Quantity<U, T> {
    /// The quotient by a quantity or a number, in the unit `V`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(5_i32 V).div_to::<u!(uA)>(q!(10_i32 kohm)), q!(500_i32 uA));
    /// assert_eq!(q!(1_u16 s).div_to::<u!(ms)>(3), q!(333_u16 ms));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer divisor is zero or the result does not fit the integer type, in release builds too.
    #[inline]
    #[track_caller]
    pub fn div_to<V: UnitExpr>(
        self,
        divisor: impl Divisor<T, Unit<U> = impl Compatible<V, T>> + Multiplier<T, Value = T>,
    ) -> Quantity<V, T>
    where
        U: UnitExpr,
    {
        Quantity::wrap(quotient::<U, V, T, _>(self.value, divisor).or_panic())
    }

    /// The product with a quantity or a number, in the unit `V`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(3300_u16 mV).mul_to::<u!(mW)>(q!(1500_u16 mA)), q!(4950_u16 mW));
    /// ```
    ///
    /// # Panics
    ///
    /// If the result does not fit the integer type, in release builds too.
    #[inline]
    #[track_caller]
    pub fn mul_to<V: UnitExpr>(
        self,
        factor: impl Multiplier<T, Value = T, Unit<U> = impl Compatible<V, T>>,
    ) -> Quantity<V, T>
    where
        U: UnitExpr,
    {
        Quantity::wrap(product::<U, V, T, _>(self.value, factor).or_panic())
    }

    /// One over this, in the unit `V`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(4_i32 ms).recip_to::<Hertz>(), q!(250_i32 Hz));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer is zero or the result does not fit its type, in release builds too.
    #[inline]
    #[track_caller]
    pub fn recip_to<V: UnitExpr>(self) -> Quantity<V, T>
    where
        U: UnitExpr,
        Quotient<One, U>: Compatible<V, T>,
    {
        Quantity::wrap(reciprocal::<U, V, T>(self.value).or_panic())
    }

    /// As [`div_to`](Self::div_to), or `None` where an integer would panic or a float would not be finite.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(5_u16 V).checked_div_to::<u!(mA)>(q!(0_u16 ohm)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_div_to<V: UnitExpr>(
        self,
        divisor: impl Divisor<T, Unit<U> = impl Compatible<V, T>> + Multiplier<T, Value = T>,
    ) -> Option<Quantity<V, T>>
    where
        U: UnitExpr,
    {
        quotient::<U, V, T, _>(self.value, divisor).checked().map(Quantity::wrap)
    }

    /// As [`mul_to`](Self::mul_to), or `None` where an integer would panic or a float would not be finite.
    #[inline]
    #[must_use]
    pub fn checked_mul_to<V: UnitExpr>(
        self,
        factor: impl Multiplier<T, Value = T, Unit<U> = impl Compatible<V, T>>,
    ) -> Option<Quantity<V, T>>
    where
        U: UnitExpr,
    {
        product::<U, V, T, _>(self.value, factor).checked().map(Quantity::wrap)
    }

    /// As [`recip_to`](Self::recip_to), or `None` where an integer would panic or a float would not be finite.
    #[inline]
    #[must_use]
    pub fn checked_recip_to<V: UnitExpr>(self) -> Option<Quantity<V, T>>
    where
        U: UnitExpr,
        Quotient<One, U>: Compatible<V, T>,
    {
        reciprocal::<U, V, T>(self.value).checked().map(Quantity::wrap)
    }
}
