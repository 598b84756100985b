//! Values that lie between others. The result keeps the unit on the left, as `+=` does.

use core::borrow::Borrow;

use super::prelude::*;
use crate::quantity::estimate::Estimate;
use crate::storage::Float;
use crate::storage::maths::Maths;

#[inline]
fn interpolate<T: Float>(start: T, end: T, fraction: T) -> T {
    let (span, rest) = (end - start, T::one() - fraction);
    if !T::Maths::is_finite(span) {
        return start * rest + end * fraction;
    }
    // Starting from the nearer end makes both ends exact.
    if fraction < rest { start + span * fraction } else { end - span * rest }
}

macro_rules! averages {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        /// Averages. An argument may be in any unit that [`to`](Self::to) converts to `U`. For levels these average the
        /// decibels, while `Level::power_mean` averages the powers.
        impl<U, T: Estimate> $Value<U, T> {
            /// Half way to `other`. The sum of the two cannot overflow, and an integer rounds towards zero.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(0 degC).midpoint(q!(212 degF)), q!(50 degC));
            /// ```
            #[inline]
            pub fn midpoint<V: $ConvertsTo<U, T>>(self, other: $Value<V, T>) -> Self
            where
                U: $Unit,
            {
                Self::wrap(T::midpoint_of_estimates::<$Between<V, U>>(self.value, other.value))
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
            pub fn mean(values: impl IntoIterator<Item = impl Borrow<Self>>) -> Option<Self> {
                let numbers = values.into_iter().map(|value| Borrow::<Self>::borrow(&value).value.clone());
                T::mean_of_estimates(numbers).map(Self::wrap)
            }

            /// The value at `fraction` of the way to `other`: exactly `self` at 0, and exactly `other` at 1.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(20 degC).lerp(q!(60 degC), 0.25), q!(30 degC));
            /// ```
            #[inline]
            pub fn lerp<V: $ConvertsTo<U, T>>(self, other: $Value<V, T>, fraction: T) -> Self
            where
                T: Float,
            {
                Self::wrap(interpolate(self.value, other.value_in::<U>(), fraction))
            }
        }
    };
}

for_each_value_type!(averages);
