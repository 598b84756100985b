//! The arrays of `ndarray` as storage. One unit holds for every element, and conversions work in place.

use ndarray::{ArrayBase, ArrayView, Data, DataMut, Dimension, NdIndex, RawDataClone};

use crate::algebra::Product;
use crate::algebra::atom::UnitExpr;
use crate::quantity::{ConvertsTo, Point, Quantity};
use crate::storage::comparison::align;
use crate::storage::{Conversion, Scalar, Storage};

/// `Array`, `ArcArray` and `CowArray`.
impl<T: Storage, S: DataMut<Elem = T> + RawDataClone, D: Dimension> Storage for ArrayBase<S, D> {
    type Factors = T::Factors;

    #[inline]
    fn scale<C: Conversion>(self) -> Self {
        if const { C::EXACT_FACTOR.is_one() } { self } else { self.mapv_into(T::scale::<C>) }
    }

    #[inline]
    fn scale_point<C: Conversion>(self) -> Self {
        self.mapv_into(T::scale_point::<C>)
    }

    fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
        let (mut left, mut right) = (left.clone(), right.clone());
        align::<C, T>(left.iter_mut(), right.iter_mut());
        test(&left, &right)
    }
}

macro_rules! elements {
    ($($wrapper:ident)*) => {$(
        /// The elements of an array of `ndarray`.
        impl<U, T, S: Data<Elem = T>, D: Dimension> $wrapper<U, ArrayBase<S, D>> {
            /// The element at `index`, if there is one.
            #[inline]
            pub fn get(&self, index: impl NdIndex<D>) -> Option<$wrapper<U, T>>
            where
                T: Clone,
            {
                self.value.get(index).cloned().map($wrapper::wrap)
            }

            /// Every element, in the array's logical order.
            #[inline]
            pub fn elements(&self) -> impl ExactSizeIterator<Item = $wrapper<U, T>>
            where
                T: Clone,
            {
                self.value.iter().cloned().map($wrapper::wrap)
            }

            /// A view of the array, in the same unit.
            #[inline]
            pub fn view(&self) -> $wrapper<U, ArrayView<'_, T, D>> {
                $wrapper::wrap(self.value.view())
            }

            /// Adds `factor * other` in place, with no array in between: `position.scaled_add(step, &velocity)`.
            ///
            /// # Panics
            ///
            /// If `other` cannot be broadcast to the shape of `self`.
            #[inline]
            pub fn scaled_add<F: UnitExpr, V: UnitExpr>(
                &mut self,
                factor: Quantity<F, T>,
                other: &Quantity<V, ArrayBase<impl Data<Elem = T>, impl Dimension>>,
            ) where
                T: Scalar,
                S: DataMut,
                Product<F, V>: ConvertsTo<U, T>,
            {
                self.value.zip_mut_with(&other.value, |sum, &element| {
                    *sum += Quantity::<Product<F, V>, T>::wrap(factor.value * element).value_in::<U>();
                });
            }
        }
    )*};
}

elements!(Quantity Point);
