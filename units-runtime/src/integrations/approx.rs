//! Approximate equality, for the two versions of `approx` that are in use.
//!
//! Tolerances are bare numbers: `approx` gives `epsilon` and `max_relative` one type, and a relative tolerance has no
//! unit. So that the order of the operands does not matter, floats are compared in the finer of their two units, and
//! the default `epsilon` counts in that unit. An `epsilon` that the caller gives is in the unit on the left.

use core::fmt::Display;
use core::marker::PhantomData;

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::{Absolute, Origin, OriginOf};
use crate::algebra::relation::{Distinct, Identical, Relates};
use crate::quantity::between::Between;
use crate::quantity::{Compatible, ConvertsTo, Point, PointConvertsTo, Quantity};
use crate::storage::conversion::{Exact, TOO_COMPLEX};
use crate::storage::factors::FactorRules;
use crate::storage::{Conversion, Storage};

/// How two operands of type `T`, with tolerances of type `E`, come to one unit. `From` and `To` are their origins.
pub trait Approximates<T, E, From, To> {
    fn default_epsilon(epsilon: E) -> E;
    fn aligned(left: T, right: T, epsilon: E) -> (T, T, E);
}

impl<T, E, From, To> Approximates<T, E, From, To> for Identical {
    fn default_epsilon(epsilon: E) -> E {
        epsilon
    }

    fn aligned(left: T, right: T, epsilon: E) -> (T, T, E) {
        (left, right, epsilon)
    }
}

impl<U: UnitExpr, V: UnitExpr, T: Storage, E: Storage, From: Origin, To: Origin> Approximates<T, E, From, To>
    for Distinct<U, V>
{
    fn default_epsilon(epsilon: E) -> E {
        epsilon.scale::<DefaultToLeft<Between<U, V, From, To>, T>>()
    }

    fn aligned(left: T, right: T, epsilon: E) -> (T, T, E) {
        type Left<C, T> = ToFiner<C, C, T, true>;
        (
            left.scale_point::<Left<Between<U, V, From, To>, T>>(),
            right.scale_point::<ToFiner<Between<V, U, To, From>, Between<U, V, From, To>, T, false>>(),
            epsilon.scale::<Left<Between<U, V, From, To>, T>>(),
        )
    }
}

/// Whether it is the left operand that converts, by `C`. Of two scales with one step, the lower zero counts as finer.
/// Integers and fractions convert exactly, and may do so only to the left.
const fn converts_left<C: Conversion, T: Storage>() -> bool {
    T::Factors::TAKES_IRRATIONALS && (C::FACTOR > 1.0 || C::FACTOR == 1.0 && C::OFFSET > 0.0)
}

/// The conversion `Own` if this operand is the one that converts, and otherwise none.
struct ToFiner<Own, LeftToRight, T, const IS_LEFT: bool>(PhantomData<(Own, LeftToRight, T)>);

impl<Own: Exact, C: Exact, T: Storage, const IS_LEFT: bool> Exact for ToFiner<Own, C, T, IS_LEFT> {
    const EXACT_FACTOR: Magnitude = if converts_left::<C, T>() == IS_LEFT { Own::EXACT_FACTOR } else { Magnitude::ONE };
    const EXACT_OFFSET: Offset = if converts_left::<C, T>() == IS_LEFT { Own::EXACT_OFFSET } else { Offset::ZERO };
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = Own::UNIT_NAMES;
}

/// Takes the default tolerance from the finer unit to the one on the left.
///
/// It comes back with a rounding error, and it is a power of two, which the difference of two floats often equals
/// exactly. A margin of 125/124 keeps that error from deciding the result.
struct DefaultToLeft<LeftToRight, T>(PhantomData<(LeftToRight, T)>);

impl<C: Exact, T: Storage> Exact for DefaultToLeft<C, T> {
    const EXACT_FACTOR: Magnitude = {
        let mut factor = ToFiner::<C, C, T, true>::EXACT_FACTOR.reciprocal();
        if T::Factors::TAKES_IRRATIONALS {
            let fits = factor.multiply(5, Ratio::whole(3))
                && factor.multiply(2, Ratio::whole(-2))
                && factor.multiply(31, Ratio::MINUS_ONE);
            assert!(fits, "{}", TOO_COMPLEX);
        }
        factor
    };
    const EXACT_OFFSET: Offset = Offset::ZERO;
}

macro_rules! approximate {
    ($approx:ident: $($default:ident)?) => {
        approximate!(@ $approx, Quantity, ConvertsTo, Absolute, Absolute: $($default)?);
        approximate!(@ $approx, Point, PointConvertsTo, OriginOf<U>, OriginOf<V>: $($default)?);
    };
    (@ $approx:ident, $wrapper:ident, $converts:ident, $from:ty, $to:ty: $($default:ident)?) => {
        /// `epsilon` is a bare number in the unit on the left. By default it is that of `T` in the finer unit.
        impl<U, V, T> $approx::AbsDiffEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T> + Relates<V, Relation: Approximates<T, T::Epsilon, $from, $to>>,
            V: $converts<U, T>,
            T: $approx::AbsDiffEq + Clone,
        {
            type Epsilon = T::Epsilon;

            fn default_epsilon() -> T::Epsilon {
                U::Relation::default_epsilon(T::default_epsilon())
            }

            fn abs_diff_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon) -> bool {
                approximate!(@test self, other, abs_diff_eq(epsilon))
            }
        }

        impl<U, V, T> $approx::RelativeEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T> + Relates<V, Relation: Approximates<T, T::Epsilon, $from, $to>>,
            V: $converts<U, T>,
            T: $approx::RelativeEq + Clone,
        {
            fn default_max_relative() -> T::Epsilon {
                T::default_max_relative()
            }

            $(fn $default() -> T::Epsilon {
                U::Relation::default_epsilon(T::$default())
            })?

            fn relative_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon, max_relative: T::Epsilon) -> bool {
                approximate!(@test self, other, relative_eq(epsilon, max_relative))
            }
        }

        impl<U, V, T> $approx::UlpsEq<$wrapper<V, T>> for $wrapper<U, T>
        where
            U: Compatible<V, T> + Relates<V, Relation: Approximates<T, T::Epsilon, $from, $to>>,
            V: $converts<U, T>,
            T: $approx::UlpsEq + Clone,
        {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &$wrapper<V, T>, epsilon: T::Epsilon, max_ulps: u32) -> bool {
                approximate!(@test self, other, ulps_eq(epsilon, max_ulps))
            }
        }
    };
    (@test $left:ident, $right:ident, $test:ident($epsilon:ident $(, $tolerance:ident)?)) => {{
        let (left, right, epsilon) = U::Relation::aligned($left.value.clone(), $right.value.clone(), $epsilon);
        // Only a finite number is within a tolerance of itself. One that converting made infinite must equal no other.
        let is_finite = |number: &T| number.abs_diff_eq(number, T::default_epsilon());
        let has_overflowed = is_finite(&left) != is_finite(&$left.value) || is_finite(&right) != is_finite(&$right.value);
        !has_overflowed && left.$test(&right, epsilon $(, $tolerance)?)
    }};
}

#[cfg(feature = "approx")]
approximate!(approx:);
#[cfg(feature = "approx-07")]
approximate!(approx_07: default_relative_epsilon);
