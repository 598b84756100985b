//! What [`Quantity`] and [`Point`] have in common: each is a number, and a unit that exists only as a type.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{AddAssign, RemAssign, SubAssign};

use super::relation::{Accumulates, Compares};
use super::{Compatible, Point, Quantity};
use crate::algebra::Unit;
use crate::algebra::atom::UnitExpr;
use crate::algebra::relation::Relates;
use crate::format::{Constant, Notation, reading, write_suffixed};

/// Gives `value()` to quantities and points whose number is not `Copy`. The prelude brings it into scope.
///
/// The inherent method of that name is `const`, which Rust allows only for a type with no destructor.
pub trait IntoValue<T>: Sealed {
    /// The bare number, in the unit of `self`.
    fn value(self) -> T;
}

pub trait Sealed {}

macro_rules! comparison {
    ($compare:ident, $other:ty: $($method:ident -> $result:ty),*) => {$(
        #[inline]
        fn $method(&self, other: &$other) -> $result {
            U::Comparer::$compare(&self.value, &other.value, T::$method)
        }
    )*};
}

macro_rules! formatting {
    ($wrapper:ident, $reading:ident: $($style:ident => $notation:expr),*) => {$(
        impl<U: UnitExpr, T: $style> $style for $wrapper<U, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let notation: fn(&Formatter<'_>) -> Notation = $notation;
                write_suffixed(f, &|f| self.value.fmt(f), Constant::<reading::$reading<U>>::SUFFIX.text(notation(f)))
            }
        }
    )*};
}

macro_rules! accumulation {
    ($wrapper:ident: $($operator:ident $method:ident $accumulate:ident),*) => {$(
        /// Keeps the unit on the left.
        impl<U: Relates<V, Relation: Accumulates<T>>, V, T: $operator> $operator<Quantity<V, T>> for $wrapper<U, T> {
            #[inline]
            fn $method(&mut self, other: Quantity<V, T>) {
                U::Relation::$accumulate(&mut self.value, other.value);
            }
        }

        impl<U, V, T> $operator<&Quantity<V, T>> for $wrapper<U, T>
        where
            U: Relates<V, Relation: Accumulates<T>>,
            T: $operator + Clone,
        {
            #[inline]
            fn $method(&mut self, other: &Quantity<V, T>) {
                U::Relation::$accumulate(&mut self.value, other.value.clone());
            }
        }
    )*};
}

macro_rules! wrapper {
    ($wrapper:ident, $compare:ident, $reading:ident) => {
        impl<U, T> $wrapper<U, T> {
            #[inline]
            pub(crate) const fn wrap(value: T) -> Self {
                Self { value, unit: PhantomData }
            }

            /// A reference to the bare number, in the unit `U`.
            #[inline]
            pub const fn as_value(&self) -> &T {
                &self.value
            }

            /// A mutable reference to the bare number, in the unit `U`.
            #[inline]
            pub const fn as_value_mut(&mut self) -> &mut T {
                &mut self.value
            }

            /// Applies `f` to the bare number and keeps the unit, to pick a component or change the number type.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(200_u8 mV).map(f32::from), q!(200_f32 mV));
            /// ```
            #[inline]
            pub fn map<S>(self, f: impl FnOnce(T) -> S) -> $wrapper<U, S> {
                $wrapper::wrap(f(self.value))
            }
        }

        impl<U, T> Sealed for $wrapper<U, T> {}

        impl<U, T> IntoValue<T> for $wrapper<U, T> {
            #[inline]
            fn value(self) -> T {
                self.value
            }
        }

        impl<U, T: Clone> Clone for $wrapper<U, T> {
            #[inline]
            fn clone(&self) -> Self {
                Self::wrap(self.value.clone())
            }
        }

        impl<U, T: Copy> Copy for $wrapper<U, T> {}

        impl<U, T: Default> Default for $wrapper<U, T> {
            #[inline]
            fn default() -> Self {
                Self::wrap(T::default())
            }
        }

        impl<U, T: Hash> Hash for $wrapper<U, T> {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.value.hash(state);
            }
        }

        impl<U: Compatible<V, T>, V, T: PartialEq> PartialEq<$wrapper<V, T>> for $wrapper<U, T> {
            comparison!($compare, $wrapper<V, T>: eq -> bool);
        }

        impl<U: Compatible<V, T>, V, T: PartialOrd> PartialOrd<$wrapper<V, T>> for $wrapper<U, T> {
            comparison!(
                $compare, $wrapper<V, T>: partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool
            );
        }

        impl<U: Unit, T: Eq> Eq for $wrapper<U, T> {}

        impl<U: Unit, T: Ord> Ord for $wrapper<U, T> {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.value.cmp(&other.value)
            }
        }

        // `{:#?}` asks for a pretty structure, not for ASCII.
        formatting!(
            $wrapper, $reading:
            Display => Notation::of, LowerExp => Notation::of, UpperExp => Notation::of, Debug => |_| Notation::Unicode
        );
        accumulation!($wrapper: AddAssign add_assign add_assign, SubAssign sub_assign subtract_assign);
    };
}

wrapper!(Quantity, compare, Difference);
wrapper!(Point, compare_points, Point);
accumulation!(Quantity: RemAssign rem_assign remainder_assign);

/// The three forms of an operator with references, from its form with values.
macro_rules! by_reference {
    ($operator:ident $method:ident: $left:ident, $right:ident) => {
        $crate::quantity::shared::by_reference!(@ $operator $method: $left, $right, &$left<U, T>, $right<V, T>);
        $crate::quantity::shared::by_reference!(@ $operator $method: $left, $right, $left<U, T>, &$right<V, T>);
        $crate::quantity::shared::by_reference!(@ $operator $method: $left, $right, &$left<U, T>, &$right<V, T>);
    };
    (@ $operator:ident $method:ident: $left:ident, $right:ident, $this:ty, $other:ty) => {
        impl<U, V, T: Clone> $operator<$other> for $this
        where
            $left<U, T>: $operator<$right<V, T>>,
        {
            type Output = <$left<U, T> as $operator<$right<V, T>>>::Output;

            #[inline]
            fn $method(self, other: $other) -> Self::Output {
                $left::<U, T>::wrap(self.value.clone()).$method($right::<V, T>::wrap(other.value.clone()))
            }
        }
    };
}
pub(crate) use by_reference;
