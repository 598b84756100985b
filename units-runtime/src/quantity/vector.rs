//! The methods of a quantity or a point that holds a vector.

use core::array;
use core::borrow::Borrow;

use super::{Point, Quantity};
use crate::algebra::Product;
use crate::algebra::atom::UnitExpr;
use crate::storage::vector::{HasAxis, HasLength, Vector};
#[cfg(any(feature = "std", feature = "libm"))]
use crate::storage::{
    Float,
    maths::{FloatOps, Maths},
};

macro_rules! components {
    ($wrapper:ident: $($axis:ident $index:literal $place:literal),*) => {
        /// The components of a [`Vector`].
        impl<U, T: Vector> $wrapper<U, T> {
            /// The vector with these components.
            #[inline]
            pub fn from_components<const N: usize>(components: [$wrapper<U, T::Component>; N]) -> Self
            where
                T: HasLength<N>,
            {
                Self::wrap(T::assemble(components.map(|component| component.value)))
            }

            /// Every component, in order.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!([3.0, 4.0] m).components(), [q!(3 m), q!(4 m)]);
            /// ```
            #[inline]
            pub fn components<const N: usize>(&self) -> [$wrapper<U, T::Component>; N]
            where
                T: HasLength<N>,
            {
                array::from_fn(|index| self.component(index))
            }

            /// The component at `index`, counted from 0.
            ///
            /// # Panics
            ///
            /// If the vector has no such component.
            #[inline]
            pub fn component(&self, index: usize) -> $wrapper<U, T::Component> {
                $wrapper::wrap(self.value.at(index))
            }

            $(
                #[doc = concat!("The ", $place, " component.")]
                #[inline]
                pub fn $axis(&self) -> $wrapper<U, T::Component>
                where
                    T: HasAxis<$index>,
                {
                    self.component($index)
                }
            )*
        }
    };
}

components!(Quantity: x 0 "first", y 1 "second", z 2 "third");
components!(Point: x 0 "first", y 1 "second", z 2 "third");

/// Products and lengths of a [`Vector`].
impl<U: UnitExpr, T: Vector> Quantity<U, T> {
    /// The dot product, in the product of the two units. `other` may be a value or a reference.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!([3.0, 4.0] N).dot(q!([2.0, 1.0] m)), q!(10 J));
    /// ```
    ///
    /// # Panics
    ///
    /// If the vectors have lengths chosen at run time, and these differ.
    #[inline]
    pub fn dot<V: UnitExpr>(&self, other: impl Borrow<Quantity<V, T>>) -> Quantity<Product<U, V>, T::Component> {
        Quantity::wrap(self.value.inner_product(&other.borrow().value))
    }

    /// The cross product of two vectors of three components, in the product of the two units.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!([2, 0, 0] m).cross(q!([0, 3, 0] N)), q!([0, 0, 6] N*m));
    /// ```
    #[inline]
    pub fn cross<V: UnitExpr>(&self, other: impl Borrow<Quantity<V, T>>) -> Quantity<Product<U, V>, T>
    where
        T: HasLength<3>,
    {
        let (left, right) = (&self.value, &other.borrow().value);
        let minor = |i, j| left.at(i) * right.at(j) - left.at(j) * right.at(i);
        Quantity::wrap(T::assemble([minor(1, 2), minor(2, 0), minor(0, 1)]))
    }

    /// The square of the length.
    #[inline]
    pub fn norm_squared(&self) -> Quantity<Product<U, U>, T::Component> {
        self.dot(self)
    }

    /// The length. Needs the feature `std` or `libm`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!([3.0, 4.0] km).norm(), q!(5 km));
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn norm(&self) -> Quantity<U, T::Component>
    where
        T::Component: Float,
    {
        Quantity::wrap(<T::Component as FloatOps>::Maths::sqrt(self.norm_squared().value))
    }

    /// The direction, as a bare vector of length 1. It is NaN for a vector of length 0. Needs the feature `std` or
    /// `libm`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!([3.0, 4.0] km).normalize(), [0.6, 0.8]);
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    #[must_use]
    pub fn normalize<const N: usize>(&self) -> T
    where
        T: HasLength<N, Component: Float>,
    {
        let norm = self.norm().value;
        T::assemble(array::from_fn(|index| self.value.at(index) / norm))
    }
}
