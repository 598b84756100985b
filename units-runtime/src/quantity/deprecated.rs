//! Rounding that names no unit. Its result depends on whatever unit a formula left, so all of it is deprecated.

use super::{Point, Quantity};
use crate::storage::maths::Maths;
use crate::storage::{Float, Scalar};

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

macro_rules! deprecated_roundings {
    ($($Value:ident),*) => {$(
        /// Rounding that names no unit.
        impl<U, T: Scalar> $Value<U, T> {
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
        }
    )*};
}

deprecated_roundings!(Quantity, Point);

impl<U, T: Scalar> Quantity<U, T> {
    /// The part past a whole number of the unit `U`, whatever that is.
    #[deprecated(note = "this depends on whatever unit a formula left; name the unit with `to_fract::<Unit>()`")]
    #[inline]
    pub fn fract(self) -> Self
    where
        T: Float,
    {
        self.map(T::Maths::fract)
    }
}
