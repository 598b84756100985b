//! What floats need because of NaN and the infinities: tests for them, and an order that has room for them.

use core::cmp::Ordering;

use super::prelude::*;
use crate::quantity::estimate::Estimate;
use crate::storage::maths::Maths;
use crate::storage::{Float, Scalar};

/// Passes each test on to the number.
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

macro_rules! floats {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        /// Sorting.
        impl<U, T: Estimate> $Value<U, T> {
            /// An order to sort by. For floats it is that of [`f64::total_cmp`]. Measurements sort by their nominal
            /// values, and then by their uncertainties.
            ///
            /// ```
            /// # use units::prelude::*;
            /// let mut flows = [q!(3 L/min), q!(1 L/min)];
            /// flows.sort_by(Quantity::total_cmp);
            /// assert_eq!(flows[0], q!(1 L/min));
            /// ```
            #[inline]
            #[must_use]
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                T::order_of_estimates(&self.value, &other.value)
            }
        }

        /// Tests of floats.
        impl<U, T: Scalar> $Value<U, T> {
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
        }
    };
}

for_each_value_type!(floats);
