//! Conversions that round or may fail.

use units_syntax::exact::Rounding;

use super::prelude::*;
use crate::storage::arithmetic::Arithmetic;
use crate::storage::{Conversion, Integer, Scalar};

#[inline]
#[track_caller]
fn rounded<C: Conversion, T: Scalar>(value: T, rounding: Rounding) -> T {
    // `expect` formats its message, which would bring `core::fmt` into firmware.
    let Some(rounded) = T::Arithmetic::convert::<C>(value, rounding) else {
        panic!("attempt to convert with overflow: the result does not fit the integer type")
    };
    rounded
}

macro_rules! rounding {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        /// Conversions that round, or that may fail.
        impl<U, T: Scalar> $Value<U, T> {
            /// The nearest whole number of the unit `V`, with a half going away from zero. Any factor will do.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(1500_i32 m).to_rounded::<u!(km)>().value(), 2);
            /// assert_eq!(q!(70 degF).to_rounded::<Celsius>().value(), 21.0);
            /// ```
            ///
            /// # Panics
            ///
            /// If the result does not fit the integer type, in release builds too. Nothing overflows on the way to it.
            #[inline]
            #[track_caller]
            pub fn to_rounded<V: $Unit>(self) -> $Value<V, T>
            where
                U: $Compatible<V, T>,
            {
                $Value::wrap(rounded::<$Between<U, V>, T>(self.value, Rounding::Nearest))
            }

            /// As [`to_rounded`](Self::to_rounded), but towards zero.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(-119 s).to_truncated::<Minute>(), q!(-1 min));
            /// ```
            ///
            /// # Panics
            ///
            /// If the result does not fit the integer type, in release builds too.
            #[inline]
            #[track_caller]
            pub fn to_truncated<V: $Unit>(self) -> $Value<V, T>
            where
                U: $Compatible<V, T>,
            {
                $Value::wrap(rounded::<$Between<U, V>, T>(self.value, Rounding::Truncate))
            }

            /// As [`to_rounded`](Self::to_rounded), but downwards.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!((q!(1 h) / q!(7 min)).to_floor::<One>().value(), 8.0);
            /// ```
            ///
            /// # Panics
            ///
            /// If the result does not fit the integer type, in release builds too.
            #[inline]
            #[track_caller]
            pub fn to_floor<V: $Unit>(self) -> $Value<V, T>
            where
                U: $Compatible<V, T>,
            {
                $Value::wrap(rounded::<$Between<U, V>, T>(self.value, Rounding::Floor))
            }

            /// As [`to_rounded`](Self::to_rounded), but upwards.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(5000_u32 B).to_ceil::<u!(KiB)>(), q!(5_u32 KiB));
            /// ```
            ///
            /// # Panics
            ///
            /// If the result does not fit the integer type, in release builds too.
            #[inline]
            #[track_caller]
            pub fn to_ceil<V: $Unit>(self) -> $Value<V, T>
            where
                U: $Compatible<V, T>,
            {
                $Value::wrap(rounded::<$Between<U, V>, T>(self.value, Rounding::Ceil))
            }

            /// The same integer in the unit `V`, or `None` if that would overflow or leave a remainder.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(2000_i32 m).checked_to::<u!(km)>(), Some(q!(2_i32 km)));
            /// assert_eq!(q!(33_i32 degF).checked_to::<Celsius>(), None);
            /// ```
            #[inline]
            #[must_use]
            pub fn checked_to<V: $Unit>(self) -> Option<$Value<V, T>>
            where
                U: $Compatible<V, T>,
                T: Integer,
            {
                T::Arithmetic::convert::<$Between<U, V>>(self.value, Rounding::Exact).map($Value::wrap)
            }

            /// As [`to_rounded`](Self::to_rounded), or `None` if the result does not fit the integer type.
            #[inline]
            #[must_use]
            pub fn checked_to_rounded<V: $Unit>(self) -> Option<$Value<V, T>>
            where
                U: $Compatible<V, T>,
                T: Integer,
            {
                T::Arithmetic::convert::<$Between<U, V>>(self.value, Rounding::Nearest).map($Value::wrap)
            }
        }
    };
}

for_each_value_type!(rounding);
