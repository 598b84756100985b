//! `min`, `max` and `clamp`. The result keeps the unit on the left, as `+=` does.

use core::cmp::Ordering;

use super::prelude::*;
use crate::storage::Scalar;
use crate::storage::arithmetic::Arithmetic;

#[inline]
fn is_nan<T: Scalar>(value: T) -> bool {
    value.partial_cmp(&value).is_none()
}

macro_rules! limits {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        /// Limits. An argument may be in any unit that [`to`](Self::to) converts to `U`. An integer overflows as it does
        /// in `to`, and only if the result itself does not fit.
        impl<U, T: Scalar> $Value<U, T> {
            /// The lesser of the two, which is `<=` both even where converting rounds. If one is NaN, it is the other.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(30 m/s).min(q!(90 km/h)).to_string(), "25 m/s");
            /// ```
            #[inline]
            pub fn min<V: $ConvertsTo<U, T>>(self, other: $Value<V, T>) -> Self
            where
                U: $Unit,
            {
                // An integer limit is converted only if it is the result, since it may not fit in this unit.
                let is_less = T::compare_scaled::<$Between<V, U>, _>(&other.value, &self.value, T::lt);
                let limit = || T::Arithmetic::limit::<$Between<V, U>>(other.value, Ordering::Greater);
                if is_less || is_nan(self.value) { Self::wrap(limit()) } else { self }
            }

            /// The greater of the two, which is `>=` both even where converting rounds. If one is NaN, it is the other.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(20 degC).max(q!(77 degF)), q!(25 degC));
            /// ```
            #[inline]
            pub fn max<V: $ConvertsTo<U, T>>(self, other: $Value<V, T>) -> Self
            where
                U: $Unit,
            {
                let is_greater = T::compare_scaled::<$Between<V, U>, _>(&other.value, &self.value, T::gt);
                let limit = || T::Arithmetic::limit::<$Between<V, U>>(other.value, Ordering::Less);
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
            pub fn clamp<V: $ConvertsTo<U, T>, W: $ConvertsTo<U, T>>(self, min: $Value<V, T>, max: $Value<W, T>) -> Self
            where
                U: $Unit,
            {
                let in_order = T::Arithmetic::is_in_order::<$Between<V, W>>(min.value, max.value);
                assert!(in_order, "the lower limit of `clamp` is above the upper one, or one of them is NaN");
                if is_nan(self.value) { self } else { self.max(min).min(max) }
            }
        }
    };
}

for_each_value_type!(limits);
