//! Absolute values, signs and remainders.

use super::between::Between;
use super::{AddsTo, Compatible, ConvertsTo, Quantity};
use crate::algebra::Common;
use crate::algebra::atom::UnitExpr;
use crate::storage::arithmetic::Arithmetic;
use crate::storage::maths::Maths;
use crate::storage::real::Number;
use crate::storage::{Float, Scalar};

impl<U, T: Number> Quantity<U, T> {
    /// The absolute value. The least value of a signed integer overflows as it does for `-`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(-3 mm).abs(), q!(3 mm));
    /// ```
    #[inline]
    pub fn abs(self) -> Self {
        self.map(T::number_without_sign)
    }
}

/// Signs and remainders.
impl<U, T: Scalar> Quantity<U, T> {
    /// The sign as a bare number, as the `signum` of `T` gives it.
    #[inline]
    #[must_use]
    pub fn signum(self) -> T {
        T::Arithmetic::signum(self.value)
    }

    /// The greater minus the lesser, in the [`Common`] unit. It keeps the type `T`, and overflows as `-` does.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(300_u16 mm).abs_diff(q!(1_u16 m)).to_string(), "700 mm");
    /// ```
    #[inline]
    pub fn abs_diff<V: UnitExpr>(self, other: Quantity<V, T>) -> Quantity<Common<U, V>, T>
    where
        U: AddsTo<V, T>,
    {
        let (left, right) = (self.value, other.value);
        let difference = if T::compare_scaled::<Between<U, V>, _>(&left, &right, T::lt) {
            T::subtract_scaled::<Between<V, Common<U, V>>, Between<U, Common<U, V>>>(right, left)
        } else {
            T::subtract_scaled::<Between<U, Common<U, V>>, Between<V, Common<U, V>>>(left, right)
        };
        // Rounding can still leave the difference of two floats just below zero.
        Quantity::wrap(T::Arithmetic::abs(difference))
    }

    /// This size with the sign of `sign`, which may measure anything.
    #[inline]
    pub fn copysign<V>(self, sign: Quantity<V, T>) -> Self
    where
        T: Float,
    {
        if self.is_sign_negative() == sign.is_sign_negative() { self } else { -self }
    }

    /// What [`to_truncated`](Self::to_truncated) cuts off: the part past a whole number of the unit `V`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(90 min).to_fract::<Hour>(), q!(0.5 h));
    /// ```
    #[inline]
    pub fn to_fract<V: UnitExpr>(self) -> Quantity<V, T>
    where
        U: Compatible<V, T>,
        T: Float,
    {
        let (converted, whole) = (self.value.scale::<Between<U, V>>(), self.to_truncated::<V>());
        let rest =
            if self == whole && whole.is_finite() { T::zero() } else { T::Arithmetic::abs(converted - whole.value) };
        // A number just short of a whole one may convert to it, and its fraction must still be below 1.
        let below_one = T::one() - T::Maths::epsilon() / <T as From<f32>>::from(2.0);
        Quantity::wrap(if rest > below_one { below_one } else { rest }).copysign(self)
    }

    /// The remainder that is never negative. It is worked out in the [`Common`] unit, as `%` is, and given in `U`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(-90 deg).rem_euclid(q!(1 rev)), q!(270 deg));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer divisor is zero.
    #[inline]
    pub fn rem_euclid<V: ConvertsTo<U, T>>(self, divisor: Quantity<V, T>) -> Self
    where
        U: UnitExpr,
    {
        Self::wrap(T::Arithmetic::rem_euclid::<Between<V, U>>(self.value, divisor.value))
    }
}
