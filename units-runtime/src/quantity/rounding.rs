//! Conversions that round or may fail, and changes of number type.

use units_syntax::exact::Rounding;

use super::between::{Between, BetweenPoints};
use super::{Compatible, Point, Quantity};
use crate::algebra::atom::UnitExpr;
use crate::storage::arithmetic::Arithmetic;
use crate::storage::cast::{cast, try_cast};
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
    ($wrapper:ident, $conversion:ident) => {
        /// Rounding and casts.
        impl<U, T: Scalar> $wrapper<U, T> {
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
            pub fn to_rounded<V: UnitExpr>(self) -> $wrapper<V, T>
            where
                U: Compatible<V, T>,
            {
                $wrapper::wrap(rounded::<$conversion<U, V>, T>(self.value, Rounding::Nearest))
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
            pub fn to_truncated<V: UnitExpr>(self) -> $wrapper<V, T>
            where
                U: Compatible<V, T>,
            {
                $wrapper::wrap(rounded::<$conversion<U, V>, T>(self.value, Rounding::Truncate))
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
            pub fn to_floor<V: UnitExpr>(self) -> $wrapper<V, T>
            where
                U: Compatible<V, T>,
            {
                $wrapper::wrap(rounded::<$conversion<U, V>, T>(self.value, Rounding::Floor))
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
            pub fn to_ceil<V: UnitExpr>(self) -> $wrapper<V, T>
            where
                U: Compatible<V, T>,
            {
                $wrapper::wrap(rounded::<$conversion<U, V>, T>(self.value, Rounding::Ceil))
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
            pub fn checked_to<V: UnitExpr>(self) -> Option<$wrapper<V, T>>
            where
                U: Compatible<V, T>,
                T: Integer,
            {
                T::Arithmetic::convert::<$conversion<U, V>>(self.value, Rounding::Exact).map($wrapper::wrap)
            }

            /// As [`to_rounded`](Self::to_rounded), or `None` if the result does not fit the integer type.
            #[inline]
            #[must_use]
            pub fn checked_to_rounded<V: UnitExpr>(self) -> Option<$wrapper<V, T>>
            where
                U: Compatible<V, T>,
                T: Integer,
            {
                T::Arithmetic::convert::<$conversion<U, V>>(self.value, Rounding::Nearest).map($wrapper::wrap)
            }

            /// Changes the number type as `as` does, so it may wrap, saturate or round. From a float to an integer it
            /// truncates in the unit `U`, whatever that is, so call [`to_rounded`](Self::to_rounded) first.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(5_u32 km).cast::<u64>().value_in::<u!(um)>(), 5_000_000_000);
            /// ```
            #[inline]
            pub fn cast<S: Scalar>(self) -> $wrapper<U, S> {
                self.map(cast)
            }

            /// Changes the number type, or gives `None` unless `S` holds exactly this number.
            ///
            /// So it refuses what is out of range, a fraction or NaN as an integer, and any number that a float would
            /// have to round. Between floats, NaN and the infinities stay as they are.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(200 m).try_cast::<u8>(), Some(q!(200_u8 m)));
            /// assert_eq!(q!(2.5 m).try_cast::<u8>(), None);
            /// assert_eq!(q!(16_777_217_i32 m).try_cast::<f32>(), None);
            /// ```
            #[inline]
            #[must_use]
            pub fn try_cast<S: Scalar>(self) -> Option<$wrapper<U, S>> {
                try_cast(self.value).map($wrapper::wrap)
            }
        }
    };
}

rounding!(Quantity, Between);
rounding!(Point, BetweenPoints);
