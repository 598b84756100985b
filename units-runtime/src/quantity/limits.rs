//! Limits and averages. The result keeps the unit on the left, as `+=` does.

use core::borrow::Borrow;
use core::cmp::Ordering;

use super::between::{Between, BetweenPoints};
use super::{ConvertsTo, Point, PointConvertsTo, Quantity};
use crate::algebra::atom::UnitExpr;
use crate::storage::arithmetic::Arithmetic;
use crate::storage::maths::Maths;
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
        /// overflows as it does in `to`, and only if the result itself does not fit.
        impl<U, T: Scalar> $wrapper<U, T> {
            /// The lesser of the two, which is `<=` both even where converting rounds. If one is NaN, it is the other.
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
                let limit = || T::Arithmetic::limit::<$conversion<V, U>>(other.value, Ordering::Greater);
                if is_less || is_nan(self.value) { Self::wrap(limit()) } else { self }
            }

            /// The greater of the two, which is `>=` both even where converting rounds. If one is NaN, it is the other.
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
                let limit = || T::Arithmetic::limit::<$conversion<V, U>>(other.value, Ordering::Less);
                if is_greater || is_nan(self.value) { Self::wrap(limit()) } else { self }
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
            /// If `min` is above `max`, or either is NaN. Floats in two units may cross by a rounding error, as 0.07 m
            /// and 7 cm do. They count as equal, and the result is at most `max`.
            #[inline]
            #[track_caller]
            pub fn clamp<V: $converts<U, T>, W: $converts<U, T>>(self, min: $wrapper<V, T>, max: $wrapper<W, T>) -> Self
            where
                U: UnitExpr,
            {
                let in_order = T::Arithmetic::is_in_order::<$conversion<V, W>>(min.value, max.value);
                assert!(in_order, "the lower limit of `clamp` is above the upper one, or one of them is NaN");
                if is_nan(self.value) { self } else { self.max(min).min(max) }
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

            /// The mean, or `None` if there are no values. Their sum cannot overflow, and an integer rounds towards
            /// zero.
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
