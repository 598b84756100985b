//! Approximate equality, for the two versions of `approx` that are in use.
//!
//! The right side is converted to the unit on the left, and tolerances are bare numbers. `approx` gives `epsilon` and
//! `max_relative` one type, and a relative tolerance has no unit.

use crate::quantity::{Compatible, ConvertsTo, Point, PointConvertsTo, Quantity};

macro_rules! approximate {
    ($approx:ident: $($default:ident)*) => {
        approximate!(@ $approx, Quantity, ConvertsTo: $($default)*);
        approximate!(@ $approx, Point, PointConvertsTo: $($default)*);
    };
    (@ $approx:ident, $wrapper:ident, $converts:ident: $($default:ident)*) => {
        /// `epsilon` is a bare number in the unit on the left.
        impl<U, V, T> $approx::AbsDiffEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T>,
            V: $converts<U, T>,
            T: $approx::AbsDiffEq + Clone,
        {
            type Epsilon = T::Epsilon;

            fn default_epsilon() -> T::Epsilon {
                T::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon) -> bool {
                self.value.abs_diff_eq(&other.clone().value_in::<U>(), epsilon)
            }
        }

        impl<U, V, T> $approx::RelativeEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T>,
            V: $converts<U, T>,
            T: $approx::RelativeEq + Clone,
        {
            $(fn $default() -> T::Epsilon {
                T::$default()
            })*

            fn relative_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon, max_relative: T::Epsilon) -> bool {
                self.value.relative_eq(&other.clone().value_in::<U>(), epsilon, max_relative)
            }
        }

        impl<U, V, T> $approx::UlpsEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T>,
            V: $converts<U, T>,
            T: $approx::UlpsEq + Clone,
        {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon, max_ulps: u32) -> bool {
                self.value.ulps_eq(&other.clone().value_in::<U>(), epsilon, max_ulps)
            }
        }
    };
}

#[cfg(feature = "approx")]
approximate!(approx: default_max_relative);
#[cfg(feature = "approx-07")]
approximate!(approx_07: default_max_relative default_relative_epsilon);
