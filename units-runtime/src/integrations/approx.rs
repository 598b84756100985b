//! Approximate equality, for the two versions of `approx` that are in use.
//!
//! Tolerances are bare numbers: `approx` gives `epsilon` and `max_relative` one type, and a relative tolerance has no
//! unit. An `epsilon` that the caller gives is in the unit on the left. So that the order of the operands does not
//! matter, the default one counts in the finer of the two units, and floats are compared in that unit.
//!
//! Generic callers promise only that the right side converts to the left. So floats are told from other numbers by
//! their type, and not by a bound.

use core::marker::PhantomData;

use castaway::cast;
use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use crate::quantity::between::{Between, BetweenPoints};
use crate::quantity::{Compatible, ConvertsTo, Point, PointConvertsTo, Quantity};
use crate::storage::conversion::{Exact, FactorOf, TOO_COMPLEX, is_unchanged};
use crate::storage::{Conversion, Storage};

/// Whether `C` leads to a finer unit. Of two scales with one step, the lower zero counts as finer.
const fn leads_to_finer_unit<C: Conversion>() -> bool {
    C::FACTOR > 1.0 || C::FACTOR == 1.0 && C::OFFSET > 0.0
}

/// Applies `C` if `T` is `f32` or `f64`, and tells whether it is.
fn convert_if_float<C: Conversion, T>(number: &mut T) -> bool {
    if let Ok(double) = cast!(&mut *number, &mut f64) {
        *double = double.scale_point::<C>();
    } else if let Ok(single) = cast!(number, &mut f32) {
        *single = single.scale_point::<C>();
    } else {
        return false;
    }
    true
}

/// The default tolerance of the number type, which counts in the finer unit, as a number in the unit on the left.
fn default_epsilon<LeftToRight: Exact, E>(mut epsilon: E) -> E {
    convert_if_float::<DefaultToLeft<LeftToRight>, E>(&mut epsilon);
    epsilon
}

/// Takes the default tolerance from the finer unit to the one on the left.
///
/// It comes back with a rounding error, and it is a power of two, which the difference of two floats often equals
/// exactly. A margin of 125/124 keeps that error from deciding the result.
struct DefaultToLeft<LeftToRight>(PhantomData<LeftToRight>);

impl<C: Exact> Exact for DefaultToLeft<C> {
    const EXACT_FACTOR: Magnitude = {
        let mut factor = if leads_to_finer_unit::<C>() { C::EXACT_FACTOR.reciprocal() } else { Magnitude::ONE };
        if !is_unchanged::<C>() {
            // The margin of 125/124 is 5³ / (2² × 31).
            let fits = factor.multiply(5, Ratio::whole(3))
                && factor.multiply(2, Ratio::whole(-2))
                && factor.multiply(31, Ratio::MINUS_ONE);
            assert!(fits, "{}", TOO_COMPLEX);
        }
        factor
    };
    const EXACT_OFFSET: Offset = Offset::ZERO;
}

/// Runs the test of the number type on two values, once both are in one unit.
macro_rules! test_in_one_unit {
    ($between:ident, $left:ident, $right:ident, $test:ident($epsilon:ident $(, $tolerance:ident)?)) => {{
        let (mut left, mut epsilon) = ($left.value.clone(), $epsilon);
        let is_in_right_unit =
            const { leads_to_finer_unit::<$between<U, V>>() } && convert_if_float::<$between<U, V>, _>(&mut left);
        let right = if is_in_right_unit {
            convert_if_float::<FactorOf<$between<U, V>>, _>(&mut epsilon);
            $right.value.clone()
        } else {
            $right.clone().value_in::<U>()
        };
        // Only a finite number is within a tolerance of itself. One that converting made infinite must equal no other.
        let is_finite = |number: &T| number.abs_diff_eq(number, T::default_epsilon());
        let has_overflowed = is_finite(&left) != is_finite(&$left.value) || is_finite(&right) != is_finite(&$right.value);
        !has_overflowed && left.$test(&right, epsilon $(, $tolerance)?)
    }};
}

/// Implements the three traits of one version of `approx`. The later one has a further default, whose method is named.
macro_rules! approximate {
    ($approx:ident: $($default:ident)?) => {
        approximate!(@ $approx, Quantity, ConvertsTo, Between: $($default)?);
        approximate!(@ $approx, Point, PointConvertsTo, BetweenPoints: $($default)?);
    };
    (@ $approx:ident, $wrapper:ident, $converts:ident, $between:ident: $($default:ident)?) => {
        /// `epsilon` is a bare number in the unit on the left. By default it is that of `T` in the finer unit.
        impl<U, V, T> $approx::AbsDiffEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T>,
            V: $converts<U, T>,
            T: $approx::AbsDiffEq + Clone,
        {
            type Epsilon = T::Epsilon;

            fn default_epsilon() -> T::Epsilon {
                default_epsilon::<$between<U, V>, _>(T::default_epsilon())
            }

            fn abs_diff_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon) -> bool {
                test_in_one_unit!($between, self, other, abs_diff_eq(epsilon))
            }
        }

        impl<U, V, T> $approx::RelativeEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T>,
            V: $converts<U, T>,
            T: $approx::RelativeEq + Clone,
        {
            fn default_max_relative() -> T::Epsilon {
                T::default_max_relative()
            }

            $(fn $default() -> T::Epsilon {
                default_epsilon::<$between<U, V>, _>(T::$default())
            })?

            fn relative_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon, max_relative: T::Epsilon) -> bool {
                test_in_one_unit!($between, self, other, relative_eq(epsilon, max_relative))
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
                test_in_one_unit!($between, self, other, ulps_eq(epsilon, max_ulps))
            }
        }
    };
}

#[cfg(feature = "approx")]
approximate!(approx:);
#[cfg(feature = "approx-07")]
approximate!(approx_07: default_relative_epsilon);
