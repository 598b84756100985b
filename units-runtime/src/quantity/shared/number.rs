//! The bare number inside a value: reading it, changing its type, and the traits that pass straight through to it.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::prelude::*;
use crate::storage::Scalar;
use crate::storage::cast::{cast, try_cast};

/// Gives `value()` to quantities, points and levels whose number is not `Copy`. The prelude brings it into scope.
///
/// The inherent method of that name is `const`, which Rust allows only for a type with no destructor.
pub trait IntoValue<T>: Sealed {
    /// The bare number, in the unit of `self`.
    fn value(self) -> T;
}

pub trait Sealed {}

macro_rules! number_methods {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        /// The range of the number type, and changes of that type.
        impl<U, T: Scalar> $Value<U, T> {
            /// The least finite number of the type `T`, in the unit `U`.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(Point::<Celsius, i8>::MIN, q!(-128_i8 degC));
            /// ```
            pub const MIN: Self = Self::wrap(T::PRIMITIVE_NUMBER_MIN);

            /// The greatest finite number of the type `T`, in the unit `U`.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(Quantity::<u!(mV), i16>::MAX, q!(32767_i16 mV));
            /// ```
            pub const MAX: Self = Self::wrap(T::PRIMITIVE_NUMBER_MAX);

            /// Changes the number type as `as` does, so it may wrap, saturate or round. From a float to an integer it
            /// truncates in the unit `U`, whatever that is, so call [`to_rounded`](Self::to_rounded) first.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(5_u32 km).cast::<u64>().value_in::<u!(um)>(), 5_000_000_000);
            /// ```
            #[inline]
            pub fn cast<S: Scalar>(self) -> $Value<U, S> {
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
            pub fn try_cast<S: Scalar>(self) -> Option<$Value<U, S>> {
                try_cast(self.value).map($Value::wrap)
            }
        }

        /// The bare number, whatever its type.
        impl<U, T> $Value<U, T> {
            /// As `new`, but it does not ask the type checker whether `U` is a unit.
            #[inline(always)]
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
            pub fn map<S>(self, f: impl FnOnce(T) -> S) -> $Value<U, S> {
                $Value::wrap(f(self.value))
            }
        }
    };
}

for_each_value_type!(number_methods);

// `derive` would ask the unit for each of these traits too.
macro_rules! number_traits {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        impl<U, T> Sealed for $Value<U, T> {}

        impl<U, T> IntoValue<T> for $Value<U, T> {
            #[inline]
            fn value(self) -> T {
                self.value
            }
        }

        impl<U, T: Clone> Clone for $Value<U, T> {
            #[inline(always)]
            fn clone(&self) -> Self {
                Self::wrap(self.value.clone())
            }
        }

        impl<U, T: Copy> Copy for $Value<U, T> {}

        impl<U, T: Default> Default for $Value<U, T> {
            #[inline]
            fn default() -> Self {
                Self::wrap(T::default())
            }
        }

        impl<U, T: Hash> Hash for $Value<U, T> {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.value.hash(state);
            }
        }
    };
}

for_each_value_type!(number_traits);
