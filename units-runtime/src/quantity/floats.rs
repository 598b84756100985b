//! Tests and rounding of floats, which need nothing beyond `core`.

use core::cmp::Ordering;

use super::{Point, Quantity};
use crate::storage::maths::Maths;
use crate::storage::{Float, Scalar};

macro_rules! tests {
    ($($(#[$doc:meta])* $method:ident)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub fn $method(self) -> bool
        where
            T: Float,
        {
            T::Maths::$method(self.value)
        }
    )*};
}

macro_rules! roundings {
    ($($(#[$doc:meta])* $method:ident $note:literal)*) => {$(
        $(#[$doc])*
        #[deprecated(note = $note)]
        #[inline]
        pub fn $method(self) -> Self
        where
            T: Float,
        {
            self.map(T::Maths::$method)
        }
    )*};
}

macro_rules! floats {
    ($($wrapper:ident)*) => {$(
        /// Tests and rounding of floats.
        impl<U, T: Scalar> $wrapper<U, T> {
            tests! {
                /// Whether the number is NaN.
                is_nan
                /// Whether the number is neither infinite nor NaN.
                is_finite
                /// Whether the number is infinite.
                is_infinite
                /// Whether the number is finite, and neither zero nor subnormal.
                is_normal
                /// Whether the number has a minus sign, as -0 has.
                is_sign_negative
                /// Whether the number has no minus sign.
                is_sign_positive
            }

            roundings! {
                /// The nearest whole number of the unit `U`, with a half going away from zero.
                round "this rounds in whatever unit a formula left; name the unit with `to_rounded::<Unit>()`"
                /// Rounds down to a whole number of the unit `U`.
                floor "this rounds in whatever unit a formula left; name the unit with `to_floor::<Unit>()`"
                /// Rounds up to a whole number of the unit `U`.
                ceil "this rounds in whatever unit a formula left; name the unit with `to_ceil::<Unit>()`"
                /// Rounds towards zero, to a whole number of the unit `U`.
                trunc "this rounds in whatever unit a formula left; name the unit with `to_truncated::<Unit>()`"
            }

            /// The order of [`f64::total_cmp`], for sorting.
            ///
            /// ```
            /// # use units::prelude::*;
            /// let mut flows = [q!(3 L/min), q!(1 L/min)];
            /// flows.sort_by(Quantity::total_cmp);
            /// assert_eq!(flows[0], q!(1 L/min));
            /// ```
            #[inline]
            #[must_use]
            pub fn total_cmp(&self, other: &Self) -> Ordering
            where
                T: Float,
            {
                f64::total_cmp(&self.value.into(), &other.value.into())
            }
        }
    )*};
}

floats!(Quantity Point);
