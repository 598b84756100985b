//! `==` and `<`, across any two units that agree.

use core::cmp::Ordering;

use crate::algebra::{LevelUnit, Unit};
use crate::quantity::level::relation::{ComparesLevels, CompatibleLevel};
use crate::quantity::relation::Compares;
use crate::quantity::{Compatible, Level, Point, Quantity};

/// `$compare` is the function of the units' relation that brings the two numbers to one scale.
macro_rules! comparisons {
    ($Value:ident, $Unit:ident, $Compatible:ident, $compare:ident) => {
        impl<U: $Compatible<V, T>, V, T: PartialEq> PartialEq<$Value<V, T>> for $Value<U, T> {
            comparisons!(@methods $compare, $Value<V, T>: eq -> bool);
        }

        impl<U: $Compatible<V, T>, V, T: PartialOrd> PartialOrd<$Value<V, T>> for $Value<U, T> {
            comparisons!(@methods $compare, $Value<V, T>: partial_cmp -> Option<Ordering>);
            comparisons!(@methods $compare, $Value<V, T>: lt -> bool, le -> bool, gt -> bool, ge -> bool);
        }

        impl<U: $Unit, T: Eq> Eq for $Value<U, T> {}

        impl<U: $Unit, T: Ord> Ord for $Value<U, T> {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.value.cmp(&other.value)
            }
        }
    };
    (@methods $compare:ident, $Other:ty: $($method:ident -> $Result:ty),*) => {$(
        #[inline(always)]
        fn $method(&self, other: &$Other) -> $Result {
            U::Comparer::$compare(&self.value, &other.value, T::$method)
        }
    )*};
}

comparisons!(Quantity, Unit, Compatible, compare);
comparisons!(Point, Unit, Compatible, compare_points);
comparisons!(Level, LevelUnit, CompatibleLevel, compare);
