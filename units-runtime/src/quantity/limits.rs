//! Limits and averages. The result keeps the unit on the left, as `+=` does.

use core::borrow::Borrow;

use super::between::{Between, BetweenPoints};
use super::{ConvertsTo, Point, PointConvertsTo, Quantity};
use crate::algebra::atom::UnitExpr;
use crate::storage::maths::{Arithmetic, Maths};
use crate::storage::{Float, Scalar};

#[inline]
fn is_nan<T: Scalar>(value: T) -> bool {
    value.partial_cmp(&value).is_none()
}

#[inline]
fn interpolate<T: Float>(start: T, end: T, fraction: T) -> T {
    let (span, rest) = (end - start, T::one() - fraction);
    // Starting from the nearer end makes both ends exact.
    match (T::Maths::is_finite(span), fraction < rest) {
        (true, true) => start + span * fraction,
        (true, false) => end - span * rest,
        (false, _) => start * rest + end * fraction,
    }
}

macro_rules! between {
    ($wrapper:ident, $converts:ident, $conversion:ident) => {
        /// Limits and averages. An argument may be in any unit that [`to`](Self::to) converts to `U`. An integer
        /// overflows as `*` does, and only if the result itself does not fit.
        impl<U, T: Scalar> $wrapper<U, T> {
            /// The lesser of the two. If one is NaN, it is the other.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(30 m/s).min(q!(90 km/h)).to_string(), "25 m/s");
            /// ```
            #[inline]
            pub fn min<V: $converts<U, T>>(self, other: $wrapper<V, T>) -> Self
            where
                U: UnitExpr,
            {
                // An integer limit is converted only if it is the result, since it may not fit in this unit.
                let is_less = T::compare_scaled::<$conversion<V, U>, _>(&other.value, &self.value, T::lt);
                if is_less || is_nan(self.value) { other.to() } else { self }
            }

            /// The greater of the two. If one is NaN, it is the other.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(20 degC).max(q!(77 degF)), q!(25 degC));
            /// ```
            #[inline]
            pub fn max<V: $converts<U, T>>(self, other: $wrapper<V, T>) -> Self
            where
                U: UnitExpr,
            {
                let is_greater = T::compare_scaled::<$conversion<V, U>, _>(&other.value, &self.value, T::gt);
                if is_greater || is_nan(self.value) { other.to() } else { self }
            }

            /// The nearest value from `min` to `max`. NaN stays NaN.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(5200_i32 mV).clamp(q!(0_i32 V), q!(5_i32 V)).value(), 5000);
            /// ```
            ///
            /// # Panics
            ///
            /// If `min` is above `max`, or either is NaN.
            #[inline]
            #[track_caller]
            pub fn clamp<V: $converts<U, T>, W: $converts<U, T>>(self, min: $wrapper<V, T>, max: $wrapper<W, T>) -> Self
            where
                U: UnitExpr,
            {
                let in_order = T::compare_scaled::<$conversion<V, W>, _>(&min.value, &max.value, T::le);
                assert!(in_order, "the lower limit of `clamp` is above the upper one, or one of them is NaN");
                if T::compare_scaled::<$conversion<V, U>, _>(&min.value, &self.value, T::gt) {
                    min.to()
                } else if T::compare_scaled::<$conversion<W, U>, _>(&max.value, &self.value, T::lt) {
                    max.to()
                } else {
                    self
                }
            }

            /// Half way to `other`. The sum of the two cannot overflow, and an integer rounds towards zero.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(0 degC).midpoint(q!(212 degF)), q!(50 degC));
            /// ```
            #[inline]
            pub fn midpoint<V: $converts<U, T>>(self, other: $wrapper<V, T>) -> Self
            where
                U: UnitExpr,
            {
                Self::wrap(T::Arithmetic::midpoint::<$conversion<V, U>>(self.value, other.value))
            }

            /// The mean, or `None` if there are no values. Their sum cannot overflow, and an integer rounds towards zero.
            ///
            /// ```
            /// # use units::prelude::*;
            /// let readings = [q!(100_i8 degC), q!(110_i8 degC), q!(120_i8 degC)];
            /// assert_eq!(Point::mean(&readings), Some(q!(110_i8 degC)));
            /// assert_eq!(Quantity::mean([q!(1 m), q!(2 m)]), Some(q!(1.5 m)));
            /// ```
            #[must_use]
            pub fn mean(values: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
                T::Arithmetic::mean(values.into_iter().map(|value| Borrow::<Self>::borrow(&value).value))
                    .map(Self::wrap)
            }

            /// The value at `fraction` of the way to `other`: exactly `self` at 0, and exactly `other` at 1.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(20 degC).lerp(q!(60 degC), 0.25), q!(30 degC));
            /// ```
            #[inline]
            pub fn lerp<V: $converts<U, T>>(self, other: $wrapper<V, T>, fraction: T) -> Self
            where
                T: Float,
            {
                Self::wrap(interpolate(self.value, other.value_in::<U>(), fraction))
            }
        }
    };
}

between!(Quantity, ConvertsTo, Between);
between!(Point, PointConvertsTo, BetweenPoints);
